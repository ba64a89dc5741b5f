package org.wetgas.app.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.app.plan.Plan;
import org.wetgas.app.vocabulary.Advice;
import org.wetgas.app.vocabulary.ComponentHeading;
import org.wetgas.app.vocabulary.Dimension;
import org.wetgas.app.vocabulary.LogSettings;
import org.wetgas.app.vocabulary.NumberText;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.UserTerms;
import org.wetgas.internal.Names;
import org.wetgas.internal.Origin;
import org.wetgas.internal.Problem;

/** Says what a heading stands for: by a mapping of the user's, by its own name, or by a name in common use. */
final class ColumnNames {

    /** A name in common use, and the quantities that it may be, by its unit. */
    private record Alias(Pattern names, String ownUnit, List<Quantity> quantities) {
        Alias(String names, String ownUnit, Quantity... quantities) {
            this(Pattern.compile(names), ownUnit, List.of(quantities));
        }
    }

    private static final List<Alias> ALIASES = List.of(
            new Alias("watercut|wc|wct|bs&w|bsw", "", Quantity.WLR),
            new Alias(
                    "(oil|condensate|cond)(rate|flow|flowrate)?", "", Quantity.OIL_VOLUME_RATE, Quantity.OIL_MASS_RATE),
            new Alias("water(rate|flow|flowrate)?", "", Quantity.WATER_VOLUME_RATE, Quantity.WATER_MASS_RATE),
            new Alias("liquid(rate|flow|flowrate)?", "", Quantity.LIQUID_VOLUME_RATE, Quantity.LIQUID_MASS_RATE),
            new Alias(
                    "(onstream|flow|flowing|producing)(hrs|hours)|(hrs|hours)on(stream|line)?",
                    "h",
                    Quantity.FLOW_TIME),
            new Alias("c7\\+(mw|molarmass|mol(ecular|\\.)?(weight|wt|mass))", "g/mol", Quantity.C7_PLUS_MOLAR_MASS),
            new Alias("c7\\+density", "", Quantity.C7_PLUS_DENSITY),
            new Alias("onstream|timeonstream|onstreamtime|flowingtime|uptime", "", Quantity.FLOW_TIME));

    /** These hold only in a table of well tests. */
    private static final Alias GAS_OF_TEST = new Alias(
            "(test|sep|separator|total)?(gas|qg|qgas)(standard|mass)?(rate|flow|flowrate)?",
            "",
            Quantity.REFERENCE_GAS_STANDARD_RATE,
            Quantity.REFERENCE_GAS_MASS_RATE);

    private static final List<Alias> LENGTHS_OF_TEST = List.of(
            new Alias("(test)?(hours|hrs)|(hours|hrs)(tested|ontest)", "h", Quantity.FLOW_TIME),
            new Alias("(test)?(duration|length)", "", Quantity.FLOW_TIME));

    private final List<Alias> aliases = new ArrayList<>(ALIASES);

    /** What each mapped heading stands for: {@code name [unit]}, or nothing if it is only to be passed through. */
    private final Map<String, Column.Heading> mappings = new LinkedHashMap<>();

    /** The same for those that are written FILE:HEADING, and name this file. They come first. */
    private final Map<String, Column.Heading> own = new LinkedHashMap<>();

    /** Of the mappings. Every cell near the top of a file is compared with them. */
    private final Map<String, Spelling> keys = new ConcurrentHashMap<>();

    /** What a column of the permanent loss is read as. */
    private final Quantity loss;

    private final String file;
    private final Set<String> required;
    private final UserTerms terms;

    /** The mappings of the case come after those of the table, and may name headings that it lacks. */
    ColumnNames(ReadOptions options) {
        terms = options.inputs().terms();
        loss = options.comparesLoss() ? Quantity.measuredLoss() : Quantity.PRESSURE_LOSS;
        file = options.name();
        Map<String, String> ofTable = options.columns();
        required = ofTable.keySet().stream().map(Names::trim).collect(Collectors.toSet());
        for (Map<String, String> source : List.of(ofTable, options.log().columns())) {
            source.forEach((heading, meaning) -> {
                Column.Heading target = Column.Heading.of(meaning);
                if (!target.name().isEmpty() && ColumnRole.named(target.name()).isEmpty()) {
                    Optional<String> misplaced = LogSettings.misplaced(heading, meaning);
                    if (source != ofTable && misplaced.isPresent()) {
                        throw new InvalidInputException("", misplaced.get());
                    }
                    Quantity.named(target.name(), ColumnRole.NAMES);
                }
                // A quantity that the table's own mapping gives is not taken from the case's as well.
                Optional<Quantity> gives = Quantity.find(target.name());
                Predicate<String> rival =
                        tag -> matches(tag, heading) || (gives.isPresent() && gives.equals(named(tag)));
                if (source == ofTable || required.stream().noneMatch(rival)) {
                    mappings.put(Names.trim(heading), target);
                    inFile(heading, file).ifPresent(bare -> own.put(bare, target));
                }
            });
        }
    }

    /** From now on it also knows the headings of a well test's gas and length. */
    void knowWellTests() {
        aliases.add(GAS_OF_TEST);
        aliases.addAll(LENGTHS_OF_TEST);
    }

    /** What follows FILE: in a mapping's key, if that is this file's name, with or without its folders. */
    private static Optional<String> inFile(String key, String file) {
        String path = "/" + file.replace('\\', '/');
        return IntStream.range(1, key.length())
                .filter(at -> key.charAt(at) == ':'
                        && path.endsWith("/"
                                + Names.trim(key.substring(0, at))
                                        .replace('\\', '/')
                                        .replaceFirst("^\\.?/", "")))
                .mapToObj(at -> Names.trim(key.substring(at + 1)))
                .findFirst();
    }

    /** The key of a mapping that is for this file alone if that is asked for, or if the heading has such a one. */
    String key(String heading, boolean alone) {
        return alone || find(own, heading) != null
                ? file.replaceFirst(".*[/\\\\]", "") + ":" + Names.trim(heading)
                : heading;
    }

    static void requireShort(String heading) {
        if (heading.length() > 1000) {
            throw new InvalidInputException(
                    "", "the heading or tag " + Names.quote(heading) + " is past the limit of 1,000 characters");
        }
    }

    /** How this user would map a heading. */
    String advice(String heading, String meaning) {
        return Advice.column(Names.trim(key(heading, false)), meaning).in(terms) + Advice.where(terms);
    }

    /** How to map a table in which nothing is understood, with this heading as the example. */
    String howToMap(String lead, String heading) {
        return terms == UserTerms.FIELDS
                ? "say under Holds what each column holds"
                : lead + " " + advice(heading, "dp [mbar]");
    }

    /** How many cells of a row are a header's. A time or a tag alone does not make one. */
    int recognised(String[] row) {
        return isLong(row)
                ? 1000
                : isKeyAndValue(row)
                        ? 0
                        : (int) Arrays.stream(row)
                                .filter(cell -> quantity(cell).isPresent())
                                .count();
    }

    /** Whether a row is like "Pressure, 65 bara" in a title. */
    boolean isKeyAndValue(String[] row) {
        for (int i = 0; i + 1 < row.length; i++) {
            String next = Names.trim(row[i + 1]);
            int digits = NumberText.length(next);
            if (digits > 0
                    && HeaderRows.startsAsNumber(next)
                    && mapping(next) == null
                    && quantity(row[i]).isPresent()
                    && (digits == next.length()
                            || next.charAt(digits) == ','
                            || Dimension.isUnit(next.substring(digits)))) {
                return true;
            }
        }
        return false;
    }

    /** Whether a row is the header of a file with one value to a line. */
    boolean isLong(String[] row) {
        return hasTagAndValue(row) && Arrays.stream(row).anyMatch(this::isTime);
    }

    /** The same but for its time, whose heading may be any. */
    boolean hasTagAndValue(String[] row) {
        return find(row, ColumnRole.TAG) >= 0
                && find(row, ColumnRole.VALUE) >= 0
                && Arrays.stream(row)
                        .noneMatch(cell ->
                                quantity(cell).filter(ColumnNames::leads).isPresent());
    }

    /** Whether a quantity is what a table is for: a reading or a gas rate. */
    static boolean leads(Quantity quantity) {
        return quantity.isFlowReading() || Quantity.GAS_RATES.contains(quantity);
    }

    /** The index of the column that a table is for, or else of its first; −1 if it has none. */
    static int leader(List<Column> columns) {
        return columns.stream()
                .min(Comparator.comparing(column -> !leads(column.quantity())))
                .map(Column::index)
                .orElse(-1);
    }

    /** The column that is mapped to a role, or else the first whose name is usual for it; −1 if there is none. */
    int find(String[] row, ColumnRole role) {
        int usual = -1;
        for (int i = row.length - 1; i >= 0; i--) {
            if (isMappedTo(row[i], role)) {
                return i;
            }
            usual = isUsualFor(row[i], role) ? i : usual;
        }
        return usual;
    }

    private boolean isTime(String heading) {
        return isUsualFor(heading, ColumnRole.TIME)
                || ColumnRole.OF_TIME.stream().anyMatch(role -> isMappedTo(heading, role));
    }

    /** Whether a heading means anything. */
    boolean isKnown(String heading) {
        return quantity(heading).isPresent() || isTime(heading) || isUsualFor(heading, ColumnRole.METER_ID);
    }

    boolean isMappedTo(String heading, ColumnRole role) {
        Column.Heading mapped = mapping(heading);
        return mapped != null && ColumnRole.named(mapped.name()).orElse(null) == role;
    }

    boolean isUsualFor(String heading, ColumnRole role) {
        return heading.length() < 200
                && mapping(heading) == null
                && role.usual
                        .matcher(Names.squeeze(Column.Heading.of(heading).name()))
                        .matches();
    }

    Optional<Quantity> quantity(String text) {
        return named(text).map(quantity -> quantity == Quantity.PRESSURE_LOSS ? loss : quantity);
    }

    private Optional<Quantity> named(String text) {
        if (text.length() >= 200) {
            return Optional.empty();
        }
        Column.Heading mapped = mapping(text);
        if (mapped != null) {
            return Quantity.find(mapped.name());
        }
        // Most cells that are asked about are plain numbers.
        if (NumberText.isNumber(text)) {
            return Optional.empty();
        }
        return alias(text)
                .or(() -> Quantity.find(Column.Heading.of(text).name()))
                .or(() -> HeaderRows.startsAsNumber(text)
                        ? Optional.empty()
                        : ComponentHeading.of(text).component());
    }

    /** The quantity that a name in common use stands for, if its unit fits. */
    Optional<Quantity> alias(String text) {
        String unit = aliasUnit(text);
        return aliases(text)
                .flatMap(alias -> alias.quantities.stream())
                .filter(quantity ->
                        quantity.dimension().unit(unit).isPresent() || (unit.isEmpty() && quantity == Quantity.WLR))
                .findFirst();
    }

    /** The unit that a heading states, or that its name implies. */
    String aliasUnit(String text) {
        String own = Column.Heading.of(text).unit();
        return own.isEmpty() ? aliases(text).map(Alias::ownUnit).findFirst().orElse("") : own;
    }

    private Stream<Alias> aliases(String text) {
        String name = Names.squeeze(Column.Heading.of(text).name());
        return name.length() > 30 || mapping(text) != null
                ? Stream.empty()
                : aliases.stream().filter(alias -> alias.names.matcher(name).matches());
    }

    /** The inputs that a heading is a common name for, or else the one whose name it is close to. */
    List<Quantity> suggested(String text) {
        String name = Column.Heading.of(text).name();
        List<Quantity> common =
                aliases(text).flatMap(alias -> alias.quantities.stream()).toList();
        return !common.isEmpty() || name.length() < 3 || name.length() > 60
                ? common
                : Names.nearest(name, Quantity.keys())
                        .map(Quantity::named)
                        .filter(near -> near.isReading()
                                || 2 * name.length() >= near.toString().length())
                        .stream()
                        .toList();
    }

    /** Refuses a mapping of the table's that names none of these, and remarks on those of the case. */
    void check(Map<String, List<String>> byFile, String kind, Plan plan) {
        List<String> absent = new ArrayList<>();
        List<String> headings = byFile.values().stream().flatMap(List::stream).toList();
        mappings.forEach((tag, target) -> {
            if (byFile.entrySet().stream()
                    .noneMatch(table -> table.getValue().stream()
                            .anyMatch(heading ->
                                    matches(inFile(tag, table.getKey()).orElse(tag), heading)))) {
                if (required.contains(tag)) {
                    String hint =
                            Names.suggestion(tag, headings, "the " + kind + "s are " + String.join(", ", headings));
                    throw Problem.about("", "--column names {}, which is not a {}: {}", Names.quote(tag), kind, hint)
                            .at(Origin.of(plan.file()))
                            .invalid();
                }
                absent.add(Names.quote(tag));
            }
        });
        if (!absent.isEmpty()) {
            plan.remark("the case's [columns] names " + String.join(", ", absent) + ", which this table does not have");
        }
    }

    Column.@Nullable Heading mapping(String heading) {
        Column.Heading found = find(own, heading);
        return found != null ? found : find(mappings, heading);
    }

    private Column.@Nullable Heading find(Map<String, Column.Heading> mappings, String heading) {
        if (mappings.isEmpty()) {
            return null;
        }
        Spelling asked = Spelling.of(heading);
        Column.Heading found = null;
        for (Map.Entry<String, Column.Heading> mapping : mappings.entrySet()) {
            Spelling key = keys.computeIfAbsent(mapping.getKey(), Spelling::of);
            if (key.whole.equals(asked.whole)) {
                return mapping.getValue();
            }
            found = found == null && key.matches(asked) ? mapping.getValue() : found;
        }
        return found;
    }

    /** The unit that a heading's mapping gives; empty if there is none. */
    String mappedUnit(String heading) {
        Column.Heading mapped = mapping(heading);
        return mapped == null ? "" : mapped.unit();
    }

    /** That of its mapping, or else its own. */
    String unit(String heading) {
        return mappedUnit(heading).isEmpty() ? Column.Heading.of(heading).unit() : mappedUnit(heading);
    }

    private static boolean matches(String tag, String heading) {
        return Spelling.of(tag).matches(Spelling.of(heading));
    }

    /** A heading and its parts, without the case and the spaces that do not count. */
    private record Spelling(String whole, String name, String unit) {
        static Spelling of(String heading) {
            Column.Heading parts = Column.Heading.of(heading);
            String name = Names.squeeze(parts.name());
            return new Spelling(
                    parts.name().equals(heading) ? name : Names.squeeze(heading), name, Names.squeeze(parts.unit()));
        }

        /** Either may lack the other's unit, since that may be in a row of its own. */
        boolean matches(Spelling other) {
            return name.equals(other.name) && (unit.isEmpty() || other.unit.isEmpty() || unit.equals(other.unit));
        }
    }
}
