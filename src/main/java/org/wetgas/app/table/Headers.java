package org.wetgas.app.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.app.point.Outcome;
import org.wetgas.app.vocabulary.Field;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Value;
import org.wetgas.internal.Names;

/** Says which quantity each heading stands for, by its name or by a {@code --column} mapping. */
final class Headers {
    private static final Set<String> HEADLINES =
            Outcome.HEADLINES.stream().map(Field::toString).collect(Collectors.toSet());

    /** What each mapped heading stands for: {@code name [unit]}, or nothing if it is only to be passed through. */
    private final Map<String, Column.Heading> mappings = new LinkedHashMap<>();

    Headers(List<String> columnOptions) {
        for (String option : columnOptions) {
            int equals = option.lastIndexOf('=');
            if (equals <= 0) {
                throw new InvalidInputException(
                        "",
                        "--column " + Names.quote(option) + ": write HEADING=NAME, as in --column 'PDT-101=dp [mbar]'");
            }
            Column.Heading target = Column.Heading.of(option.substring(equals + 1));
            if (!target.name().isEmpty()) {
                Quantity.named(target.name());
            }
            mappings.put(Names.trim(option.substring(0, equals)), target);
        }
    }

    /** How many cells of a row name a quantity. */
    int recognised(String[] row) {
        return (int) Arrays.stream(row)
                .filter(cell -> cell.length() < 200
                        && (mapping(cell) != null
                                || Quantity.find(Column.Heading.of(cell).name()).isPresent()))
                .count();
    }

    /** The columns that are quantities. What is passed through instead is added to {@code notes}. */
    List<Column> bind(List<String> headings, Predicate<Quantity> ignored, List<String> notes) {
        for (String tag : mappings.keySet()) {
            if (headings.stream().noneMatch(heading -> matches(tag, heading))) {
                throw new InvalidInputException(
                        "",
                        "--column names " + Names.quote(tag) + ", which is not a heading: "
                                + Names.suggestion(tag, headings, "the headings are " + String.join(", ", headings)));
            }
        }
        Map<Quantity, Column> columns = new LinkedHashMap<>();
        List<String> passed = new ArrayList<>();
        // In a table that wetgas wrote, the results hold rates and ratios that would rival the inputs before them.
        boolean ownOutput = headings.contains("status") && headings.contains("message");
        boolean inResults = false;
        for (int i = 0; i < headings.size(); i++) {
            String text = headings.get(i);
            Column.Heading heading = Column.Heading.of(text);
            Column.Heading mapped = mapping(text);
            inResults |= ownOutput && HEADLINES.contains(heading.name());
            Optional<Quantity> quantity =
                    Quantity.find(mapped != null ? mapped.name() : inResults ? "" : heading.name());
            if (quantity.isEmpty() || ignored.test(quantity.get())) {
                passed.add(Names.quote(text)
                        + (quantity.isPresent() || mapped != null || inResults ? "" : hint(heading.name())));
                continue;
            }
            String unit = mapped != null && !mapped.unit().isEmpty() ? mapped.unit() : heading.unit();
            Column other = columns.put(
                    quantity.get(),
                    new Column(i, quantity.get(), unit.isEmpty() ? null : Value.unit(quantity.get(), unit)));
            if (other != null) {
                throw new InvalidInputException(
                        "",
                        "columns " + (other.index() + 1) + " and " + (i + 1) + " both give " + quantity.get()
                                + ": keep one, or pass one through with --column 'HEADING='");
            }
        }
        if (!passed.isEmpty()) {
            notes.add("columns passed through unused: " + String.join(", ", passed));
        }
        return List.copyOf(columns.values());
    }

    private static String hint(String name) {
        return name.length() < 3
                ? ""
                : Names.nearest(name, Quantity.keys())
                        .map(near -> " (is it " + near + "?)")
                        .orElse("");
    }

    private Column.@Nullable Heading mapping(String heading) {
        for (Map.Entry<String, Column.Heading> mapping : mappings.entrySet()) {
            if (matches(mapping.getKey(), heading)) {
                return mapping.getValue();
            }
        }
        return null;
    }

    private static boolean matches(String tag, String heading) {
        String squeezed = Names.squeeze(tag);
        return squeezed.equals(Names.squeeze(heading))
                || squeezed.equals(Names.squeeze(Column.Heading.of(heading).name()));
    }
}
