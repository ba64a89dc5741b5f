package org.wetgas.app.table;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.wetgas.InvalidInputException;
import org.wetgas.app.plan.Decision;
import org.wetgas.app.plan.Decision.Severity;
import org.wetgas.app.plan.Setting;
import org.wetgas.app.vocabulary.Analysis;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Role;
import org.wetgas.app.vocabulary.Task;
import org.wetgas.app.vocabulary.Value;
import org.wetgas.internal.Names;

/** Decides which columns are quantities, from their headings and the first cells under them. */
final class ColumnMapper {
    private final Columns table;
    private final Cells source;
    private final UnitDetector units;
    private final AnalysisDetector analysis;
    private final ColumnNames names;
    private final ReadOptions options;
    private final Map<Quantity, Column> columns = new LinkedHashMap<>();

    /** {@code wait} is the usual time from one row to the next, in seconds; 0 if it is not known. */
    ColumnMapper(Columns table, Exports file, double wait) {
        source = file.lines.cells();
        units = new UnitDetector(table, source instanceof XlsxCells, wait, file.titles);
        analysis = new AnalysisDetector(table);
        this.table = table;
        names = table.names;
        options = table.options;
    }

    /** Takes the columns that are quantities. */
    RowFormat bind() {
        List<Integer> aliases = table.free(i -> names.alias(table.heading(i)).isPresent());
        table.free(i -> !aliases.contains(i)).forEach(this::bindNamed);
        aliases.forEach(this::bindAlias);
        if (options.isJoined()) {
            bindWellTest();
        }
        passRivals();
        columns.values().forEach(column -> units.decide(column, columns.values()));
        List<Column> components = analysis.bind(units);
        if (columns.isEmpty() && components.isEmpty()) {
            table.refuse(
                    -1,
                    new InvalidInputException(
                            "",
                            "no column is an input of this command: " + names.howToMap("map one, as in", "PDT-101")));
        }
        List<Column> bound = Stream.concat(columns.values().stream(), components.stream())
                .sorted(Comparator.comparingInt(Column::index))
                .toList();
        bound.forEach(this::checkQuality);
        tellDisplaced(bound);
        List<String> numbers = bound.stream()
                .flatMap(column -> table.cells(column.index()).stream())
                .toList();
        return new RowFormat(bound, source.decimals(numbers).decide(table, numbers), units.repeated(), analysis.kind());
    }

    private void bindNamed(int index) {
        String text = table.heading(index);
        Quantity quantity = table.quantity(index).orElse(null);
        String own = Column.Heading.of(text).unit();
        if (quantity == null || quantity.role() == Role.COMPONENT) {
            return;
        }
        if (!table.isMapped(index) && isNamedByChance(index, quantity, own)) {
            table.passed.put(
                    index,
                    quantity == Quantity.GAS
                            ? "it does not hold the name of a gas. If it is a test's gas rate, map it to "
                                    + Quantity.REFERENCE_GAS_STANDARD_RATE
                            : "its heading suggests " + quantity + ", but its values do not fit that");
        } else {
            add(index, quantity, names.unit(text));
        }
    }

    /** A number's column is never passed over for its cells, since its rows would then take the case's value. */
    private boolean isNamedByChance(int index, Quantity quantity, String unit) {
        List<String> cells = table.cells(index);
        // An export may have it by mass, or in a unit that it does not name.
        if (quantity == Quantity.GROSS_CALORIFIC_VALUE && !options.inputs().has(quantity)) {
            return unit.isEmpty()
                    ? cells.stream().noneMatch(cell -> fits(quantity, cell))
                    : quantity.dimension().unit(unit).isEmpty();
        }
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
        String text = table.heading(index);
        Quantity quantity = names.alias(text).orElseThrow();
        String unit = names.aliasUnit(text);
        boolean unclear = unit.isEmpty()
                && !table.cells(index).stream()
                        .filter(HeaderRows::startsAsNumber)
                        .allMatch(cell -> fits(quantity, cell));
        if (!isGiven(quantity) && !unclear && !options.ignored().test(quantity)) {
            add(index, quantity, unit);
        }
    }

    /** Beside a liquid, a gas rate is that of a well test. The test's length matters only with one. */
    private void bindWellTest() {
        if (options.task() == Task.CORRECT
                && columns.keySet().stream()
                        .anyMatch(quantity -> quantity.role().isAmount())) {
            names.knowWellTests();
            table.free(i -> columns.values().stream().noneMatch(column -> column.index() == i)
                            && names.alias(table.heading(i)).isPresent())
                    .forEach(this::bindAlias);
        }
        if (Collections.disjoint(columns.keySet(), Quantity.REFERENCES)) {
            columns.remove(Quantity.FLOW_TIME);
        }
    }

    /** By a column or an option, itself or by an alternative. */
    private boolean isGiven(Quantity quantity) {
        return quantity.alternatives().stream()
                .anyMatch(
                        other -> columns.containsKey(other) || options.inputs().layerOf(other) == Inputs.Layer.COMMAND);
    }

    /** A table may hold the whole liquid beside its parts, or both pressures. */
    private void passRivals() {
        for (Quantity quantity : List.copyOf(columns.keySet())) {
            quantity.alternatives().stream()
                    .filter(other -> other.rank() < quantity.rank() && columns.containsKey(other))
                    .min(Comparator.comparingInt(Quantity::rank))
                    .ifPresent(winner ->
                            table.pass(requireNonNull(columns.remove(quantity)).index(), winner + " is used"));
        }
    }

    private void add(int index, Quantity quantity, String unit) {
        Column column;
        try {
            column = new Column(index, quantity, unit.isEmpty() ? null : Value.unit(quantity, unit));
        } catch (InvalidInputException e) {
            table.refuse(index, e, units.insteadOf(index, quantity, unit));
            return;
        }
        Column other = columns.putIfAbsent(quantity, column);
        if (other != null) {
            String why = "columns " + (other.index() + 1) + " and " + (index + 1) + " both give " + quantity
                    + ": remove one, or leave one unused with " + names.advice(table.heading(index), "");
            table.refuse(
                    index, new InvalidInputException("", why), table.line(index, ""), table.line(other.index(), ""));
        }
    }

    private void checkQuality(Column column) {
        int index = column.index();
        List<String> cells = table.cells(index);
        if (column.quantity() == Quantity.QUALITY
                && column.unit() == null
                && !table.isMapped(index)
                && cells.contains("1")
                && cells.stream().allMatch(cell -> cell.equals("1") || !Value.fits(Quantity.QUALITY, cell, null))) {
            String why = " is read as the gas mass fraction, where 1 is dry gas, but it looks like a quality flag";
            Setting line = table.line(index, Quantity.QUALITY);
            table.decide(
                    index,
                    Decision.assumed(line, table.quoted(index) + why)
                            .ambiguous(
                                    Severity.EVERY_ROW,
                                    table.line(index, ColumnRole.QUALITY_FLAG),
                                    table.line(index, "quality_flag [0]"),
                                    line));
        }
    }

    private void tellDisplaced(List<Column> bound) {
        List<Quantity> over = bound.stream()
                .map(Column::quantity)
                .filter(options.inputs()::has)
                .filter(quantity -> quantity.role() != Role.COMPONENT || analysis.kind() != Analysis.Kind.WHOLE)
                .distinct()
                .toList();
        if (!over.isEmpty()) {
            table.plan.add(Decision.fact("the columns replace the case's " + Names.list(over))
                    .asNote());
        }
        bound.forEach(column -> column.quantity().alternatives().stream()
                .filter(other -> options.inputs().layerOf(other) == Inputs.Layer.CASE
                        && !columns.containsKey(other)
                        && !options.ignored().test(other))
                .filter(other ->
                        column.quantity() != Quantity.VORTEX_VOLUME_RATE && other != Quantity.VORTEX_VOLUME_RATE)
                .forEach(other -> table.plan.add(Decision.fact(column.quantity() + " replaces the case's " + other)
                        .asNote())));
    }

    /** Warns of the columns that are left and look like components. */
    void passTheRest() {
        table.free(i -> !table.isMapped(i) && !table.passed.containsKey(i)).forEach(analysis::checkLeftOver);
    }

    /** Whatever its decimal mark. */
    private static boolean fits(Quantity quantity, String cell) {
        return Value.fits(quantity, cell.replace(',', '.'), null);
    }
}
