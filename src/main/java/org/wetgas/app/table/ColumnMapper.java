package org.wetgas.app.table;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.app.vocabulary.Dimension;
import org.wetgas.app.vocabulary.Field;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Unit;
import org.wetgas.app.vocabulary.Value;
import org.wetgas.flow.Warning;
import org.wetgas.internal.Names;

/**
 * Decides what each column of one header is, from its heading and the first cells under it, and says what it
 * decided.
 */
final class ColumnMapper {
    private static final Set<String> HEADLINES =
            Field.in(Field.Group.HEADLINE).stream().map(Field::toString).collect(Collectors.toSet());

    private static final Pattern UNKNOWN_COMPONENT =
            Pattern.compile("((c[689]|c10|hexanes?)(\\+|plus)|neo(c5|pentane)|benzene|toluene).*");

    private final ColumnNames names;
    private final FileRows.Options options;

    /** Those that this header lacks are null. */
    private final List<@Nullable String> headings;

    private final List<String[]> sample;
    private final Map<Quantity, Column> columns = new LinkedHashMap<>();
    private final List<Flag> flags = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();
    private final Map<Integer, String> passed = new TreeMap<>();
    private final List<String> notes = new ArrayList<>();

    ColumnMapper(ColumnNames names, FileRows.Options options, List<@Nullable String> headings, List<String[]> sample) {
        this.names = names;
        this.options = options;
        this.headings = headings;
        this.sample = sample;
    }

    /** {@code times} are the columns that are read as the time. */
    RowFormat bind(Cells source, List<Integer> times, Collection<String> told) {
        // In a table that wetgas wrote, the results hold rates and ratios that would rival the inputs before them.
        boolean ownOutput = headings.contains("status") && headings.contains("message");
        boolean inResults = false;
        List<Integer> aliases = new ArrayList<>();
        for (int i = 0; i < headings.size(); i++) {
            String text = headings.get(i);
            if (text == null || times.contains(i)) {
                continue;
            }
            inResults |= ownOutput && HEADLINES.contains(Column.Heading.of(text).name());
            if (inResults && names.mapping(text) == null) {
                passed.put(i, "");
            } else if (isFlag(i, text)) {
                flags.add(Flag.of(i, text, names.mappedUnit(text)));
            } else if (names.alias(text).isPresent()) {
                aliases.add(i);
            } else {
                bindNamed(i, text);
            }
        }
        aliases.forEach(this::bindAlias);
        passRivals();
        passStrayComponents();
        if (columns.isEmpty()) {
            throw new InvalidInputException("", "no column is an input of this command");
        }
        doubtTheCasesReading();
        doubtTheAnalysis();
        List<Column> bound = columns.values().stream()
                .sorted(Comparator.comparingInt(Column::index))
                .toList();
        tell(bound, told);
        List<String> numbers =
                bound.stream().flatMap(column -> cells(column.index()).stream()).toList();
        Decimals decimals =
                options.decimal().map(mark -> new Decimals(mark, true)).orElseGet(() -> source.decimals(numbers));
        return new RowFormat(bound, flags, decimals, warnings, false);
    }

    private boolean isFlag(int index, String text) {
        String before = Names.squeeze(text).replaceFirst("[./:]?(quality|status|flag)$", "");
        boolean usual = names.isUsualFor(text, ColumnRole.QUALITY_FLAG)
                || (names.mapping(text) == null
                        && before.length() < Names.squeeze(text).length()
                        && names.quantity(before).isPresent());
        return names.isMappedTo(text, ColumnRole.QUALITY_FLAG)
                || (usual
                        && cells(index).stream().anyMatch(Flag::isTelling)
                        && !(names.quantity(text).isPresent()
                                && cells(index).stream().anyMatch(cell -> Value.fits(Quantity.QUALITY, cell, null))));
    }

    private void bindNamed(int index, String text) {
        Column.Heading mapped = names.mapping(text);
        Quantity quantity = names.quantity(text).orElse(null);
        String own = Column.Heading.of(text).unit();
        if (quantity == null || options.ignored().test(quantity)) {
            passed.put(index, quantity == null && mapped == null ? names.hint(text) : "");
        } else if (mapped == null
                && quantity.dimension() == Dimension.MOLE_FRACTION
                && !own.isEmpty()
                && quantity.dimension().unit(own).isEmpty()) {
            passed.put(index, "");
        } else if (mapped == null && isNamedByChance(index, quantity, own)) {
            passed.put(index, " (no cell could be " + quantity + ")");
        } else {
            String unit = names.unit(text);
            Column column = add(index, quantity, unit);
            if (!unit.equals(own)
                    && Dimension.isUnit(own)
                    && column.unit() != null
                    && !agrees(quantity, own, column.unit())) {
                warn(
                        quantity,
                        "the file has " + Names.quote(text) + " in " + own + ", but its mapping says " + unit
                                + ", which is used. To use the file's, leave the unit out of the mapping");
            }
            if (mapped == null
                    && quantity == Quantity.QUALITY
                    && own.isEmpty()
                    && cells(index).contains("1")
                    && cells(index).stream().allMatch(cell -> cell.equals("1") || !Value.fits(quantity, cell, null))) {
                String why = " is read as the gas's share of the mass, so 1 is dry gas, but it looks like a flag";
                doubt(quantity, text, why, "quality_flag", "quality");
            }
        }
    }

    /** A mapping may say whether the file's bar or psi is gauge or absolute. */
    private static boolean agrees(Quantity quantity, String own, Unit mapped) {
        return Stream.of("", "g", "a")
                .flatMap(ending -> quantity.dimension().unit(own + ending).stream())
                .anyMatch(unit -> unit.scale() == mapped.scale() && unit.offset() == mapped.offset());
    }

    /** A number's column is never passed over for its cells, since its rows would then take the case's value. */
    private boolean isNamedByChance(int index, Quantity quantity, String unit) {
        List<String> cells = cells(index);
        if (quantity.isNumeric() && !quantity.words().isEmpty() && !unit.isEmpty()) {
            return quantity.dimension().unit(unit).isEmpty();
        }
        if (cells.isEmpty()
                || (quantity.isNumeric()
                        && quantity.words().isEmpty()
                        && (quantity != Quantity.QUALITY || !unit.isEmpty()))) {
            return false;
        }
        return cells.stream()
                        .noneMatch(
                                cell -> quantity == Quantity.METHOD ? HeaderRows.isMethod(cell) : fits(quantity, cell))
                && (quantity != Quantity.QUALITY || cells.stream().noneMatch(cell -> cell.matches(".*\\d[.,]\\d.*")));
    }

    /** A name in common use gives way to anything that names the same thing outright. */
    private void bindAlias(int index) {
        String text = heading(index);
        Quantity quantity = names.alias(text).orElseThrow();
        String unit = names.aliasUnit(text);
        boolean taken = quantity.alternatives().stream()
                .anyMatch(
                        other -> columns.containsKey(other) || options.inputs().layerOf(other) == Inputs.Layer.COMMAND);
        boolean unclear = unit.isEmpty()
                && !cells(index).stream().filter(HeaderRows::startsAsNumber).allMatch(cell -> fits(quantity, cell));
        if (taken || unclear || options.ignored().test(quantity)) {
            passed.put(index, unclear ? " (is it " + quantity + " in %?)" : "");
        } else {
            add(index, quantity, unit);
        }
    }

    /** A table may hold the whole liquid beside its parts, or both pressures. */
    private void passRivals() {
        for (Quantity quantity : List.copyOf(columns.keySet())) {
            quantity.alternatives().stream()
                    .filter(other -> other.rank() < quantity.rank() && columns.containsKey(other))
                    .min(Comparator.comparingInt(Quantity::rank))
                    .ifPresent(winner ->
                            passed.put(requireNonNull(columns.remove(quantity)).index(), " (" + winner + " is used)"));
        }
    }

    /**
     * A column such as CO2 or C1 is a component only beside a composition in the case, or in an analysis that adds
     * up.
     */
    private void passStrayComponents() {
        List<Column> found = Quantity.COMPONENTS.stream()
                .flatMap(component -> Stream.ofNullable(columns.get(component)))
                .toList();
        boolean inCase = options.inputs().hasAny(Quantity.COMPONENTS);
        boolean addsUp = found.size() > 1
                && sample.stream()
                        .mapToDouble(row -> found.stream()
                                .mapToDouble(column -> share(column, row))
                                .sum())
                        .anyMatch(sum -> Math.abs(sum - 1) < 0.2 || Math.abs(sum - 100) < 20);
        for (Column column : found) {
            String text = heading(column.index());
            // Water is more often a rate or a cut.
            boolean doubtful = column.quantity() == Quantity.WATER && !addsUp && !text.matches("(?i).*(mol|ppm|h2o).*");
            if (names.mapping(text) == null && (doubtful || !(inCase || addsUp))) {
                columns.remove(column.quantity());
                passed.put(column.index(), doubtful ? names.hint(text) : " (not part of a whole composition)");
            }
        }
    }

    private static double share(Column column, String[] row) {
        String cell = column.index() < row.length ? row[column.index()].replace(',', '.') : "";
        return Value.fits(column.quantity(), cell, column.unit())
                ? Value.parse(column.quantity(), cell, column.unit()).number()
                : 0;
    }

    /** A log whose readings are passed over would repeat the case's one reading in every row. */
    private void doubtTheCasesReading() {
        if (columns.containsKey(Quantity.DP)
                || options.inputs().layerOf(Quantity.DP) != Inputs.Layer.CASE
                || options.ignored().test(Quantity.DP)) {
            return;
        }
        notes.add("no column is dp, so every row has the case's");
        unmapped()
                .filter(text -> names.guess(text).orElse(null) == Quantity.DP)
                .findFirst()
                .ifPresent(text -> doubt(Quantity.DP, text, " looks like the reading, but is not used", "dp", ""));
    }

    /** A component that is passed over leaves the others to be normalised without it. */
    private void doubtTheAnalysis() {
        if (Quantity.COMPONENTS.stream().filter(columns::containsKey).count() > 2) {
            unmapped()
                    .filter(text ->
                            UNKNOWN_COMPONENT.matcher(Names.squeeze(text)).matches())
                    .forEach(text -> warn(
                            Quantity.METHANE,
                            Names.quote(text)
                                    + " is not a component that wetgas has, so the composition lacks it. Map it to the nearest, as in "
                                    + names.advice(text, "n-hexane") + ", or pass it through with "
                                    + names.advice(text, "")));
        }
    }

    /** The headings that are passed through without the user's say. */
    private Stream<String> unmapped() {
        return passed.keySet().stream()
                .map(index -> Names.trim(heading(index)))
                .filter(text -> names.mapping(text) == null);
    }

    private Column add(int index, Quantity quantity, String unit) {
        Column column = new Column(index, quantity, unit.isEmpty() ? null : Value.unit(quantity, unit));
        Column other = columns.put(quantity, column);
        if (other != null) {
            throw new InvalidInputException(
                    "",
                    "columns " + (other.index() + 1) + " and " + (index + 1) + " both give " + quantity
                            + ": keep one, or pass one through with " + names.advice("HEADING", ""));
        }
        if (unit.isEmpty()
                && !quantity.dimension().si().isEmpty()
                && cells(index).stream().anyMatch(cell -> cell.matches("[-+\\d.,eE ]+"))) {
            String text = Names.trim(heading(index));
            notes.add(Names.quote(text) + " has no unit, so it is read as "
                    + quantity.dimension().si() + ". If that is wrong, say so with "
                    + names.advice(text, Column.heading(quantity, quantity.usualUnit())));
        }
        return column;
    }

    private void doubt(Quantity quantity, String text, String why, String ifSo, String ifNot) {
        warn(
                quantity,
                Names.quote(text) + why + ". If it is, map it with " + names.advice(text, ifSo) + "; if not, with "
                        + names.advice(text, ifNot));
    }

    private void warn(Quantity quantity, String message) {
        warnings.add(Warning.about("", quantity.toString(), message));
        notes.add(message);
    }

    private String describe(Column column) {
        Quantity quantity = column.quantity();
        String text = Names.trim(heading(column.index()));
        String meaning = Column.heading(
                quantity,
                column.unit() == null
                        ? quantity.dimension().si()
                        : column.unit().name());
        return (text.equals(meaning) ? meaning : Names.quote(text) + " as " + meaning)
                + (options.inputs().has(quantity) ? " over the case's" : "");
    }

    private void tell(List<Column> bound, Collection<String> told) {
        told.add("columns: " + Names.list(bound.stream().map(this::describe).toList()));
        for (Column column : bound) {
            column.quantity().alternatives().stream()
                    .filter(other -> other != column.quantity()
                            && options.inputs().layerOf(other) == Inputs.Layer.CASE
                            && !columns.containsKey(other)
                            && !options.ignored().test(other)
                            && column.quantity() != Quantity.VORTEX_VOLUME_RATE
                            && other != Quantity.VORTEX_VOLUME_RATE)
                    .forEach(other -> told.add(column.quantity() + " replaces the case's " + other));
        }
        flags.forEach(flag -> told.add(flag.toString()));
        told.addAll(notes);
        StringJoiner unused = new StringJoiner(", ");
        passed.forEach((index, hint) -> {
            if (!Names.trim(heading(index)).isEmpty() || !cells(index).isEmpty()) {
                unused.add(Names.quote(heading(index)) + hint);
            }
        });
        if (unused.length() > 0) {
            told.add("columns passed through unused: " + unused);
        }
    }

    private List<String> cells(int index) {
        return Cells.column(sample, index).toList();
    }

    private String heading(int index) {
        return requireNonNull(headings.get(index));
    }

    /** Whatever its decimal mark. */
    private static boolean fits(Quantity quantity, String cell) {
        return Value.fits(quantity, cell.replace(',', '.'), null);
    }
}
