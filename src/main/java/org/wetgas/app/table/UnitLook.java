package org.wetgas.app.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.wetgas.app.plan.Decision;
import org.wetgas.app.plan.Decision.Stake;
import org.wetgas.app.plan.Setting;
import org.wetgas.app.vocabulary.Dimension;
import org.wetgas.app.vocabulary.NumberText;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Unit;
import org.wetgas.app.vocabulary.Value;
import org.wetgas.internal.Names;

/** Decides what stands behind each quantity's unit, and doubts one that is missing or is given twice. */
final class UnitLook {
    /** Bare numbers that never reach these in SI are as likely to be in another unit, of which these are the usual ones. */
    private static final Map<Quantity, Small> SMALL = Map.of(
            Quantity.DP, new Small(2000, List.of("mbar", "kPa", "inH2O")),
            Quantity.PRESSURE, new Small(5e4, List.of("kPa", "kPag")),
            Quantity.TEMPERATURE, new Small(230, List.of("degF", "degC")));

    /** A month may be so much longer than the usual one, and a day too. */
    private static final double LONGER_INTERVAL = 1.15;

    private static final double DAY = 86_400;

    private record Small(double limit, List<String> units) {}

    private final Columns table;
    private final boolean ofWorkbook;
    private final double wait;
    private final Map<Integer, String> repeated = new HashMap<>();

    /** {@code wait} is the usual time from one row to the next, in seconds; 0 if it is not known. */
    UnitLook(Columns table, boolean ofWorkbook, double wait) {
        this.table = table;
        this.ofWorkbook = ofWorkbook;
        this.wait = wait;
    }

    /** By column, what a workbook shows after each number where that only repeats the column's unit. */
    Map<Integer, String> repeated() {
        return repeated;
    }

    void decide(Column column) {
        int index = column.index();
        Quantity quantity = column.quantity();
        Unit unit = column.unit();
        if (unit == null) {
            decideBare(index, quantity);
            return;
        }
        String meaning = Column.heading(quantity, unit.name());
        table.decide(index, meaning, "by its heading");
        String own = Column.Heading.of(table.heading(index)).unit();
        String shown = ofWorkbook ? shownUnit(index) : "";
        boolean mapped = !table.names.mappedUnit(table.heading(index)).isEmpty();
        boolean asShown = !shown.isEmpty() && agrees(quantity, shown, unit);
        boolean asHeaded = !Dimension.isUnit(own) || agrees(quantity, own, unit);
        boolean rival =
                !asShown && !shown.isEmpty() && quantity.dimension().unit(shown).isPresent();
        if (!shown.isEmpty() && (mapped || !rival)) {
            repeated.put(index, shown);
        }
        if (mapped && !asShown && (!asHeaded || (rival && own.isEmpty()))) {
            String why = "the file has " + table.quoted(index) + " in " + (asHeaded ? shown : own)
                    + ", but its mapping says " + unit.name() + ", which is used";
            table.decide(
                    index,
                    Decision.stated(table.line(index, meaning), why)
                            .risking(Stake.EVERY_ROW, table.line(index, quantity)));
        } else if (rival && !mapped) {
            Setting asCells = table.line(index, Column.heading(quantity, shown));
            String why = "the cells under " + table.quoted(index) + " are shown in " + shown + ", which is used";
            table.decide(
                    index,
                    Decision.assumed(asCells, why).risking(Stake.EVERY_ROW, asCells, table.line(index, meaning)));
        }
    }

    private String shownUnit(int index) {
        return table.cells(index).stream()
                .filter(cell -> NumberText.length(cell) > 0 && cell.startsWith(" ", NumberText.length(cell)))
                .map(cell -> Names.trim(cell.substring(NumberText.length(cell))))
                .filter(Dimension::isUnit)
                .findFirst()
                .orElse("");
    }

    /** A mapping may say whether the file's bar or psi is gauge or absolute. */
    private static boolean agrees(Quantity quantity, String own, Unit mapped) {
        return Stream.of("", "g", "a")
                .flatMap(ending -> quantity.dimension().unit(own + ending).stream())
                .anyMatch(unit -> unit.scale() == mapped.scale()
                        && unit.offset() == mapped.offset()
                        && (!unit.isShare() || unit.basis() == mapped.basis()));
    }

    private DoubleStream bareNumbers(int index) {
        return table.cells(index).stream()
                .map(cell ->
                        cell.replace(" ", "").replaceAll("[.,](?=.*[.,])", "").replace(',', '.'))
                .filter(NumberText::isNumber)
                .mapToDouble(NumberText::parse);
    }

    /** Whether a column's numbers fit into their rows' intervals, and would not simply fill them all. */
    boolean mayBeTimeOnStream(int index) {
        double least = bareNumbers(index).min().orElse(0);
        List<String> fitting =
                otherUnits(Quantity.FLOW_TIME, bareNumbers(index).max().orElse(0));
        return !fitting.isEmpty()
                && Value.unit(Quantity.FLOW_TIME, fitting.get(0)).toSi(least) < wait;
    }

    private void decideBare(int index, Quantity quantity) {
        String si = quantity.dimension().si();
        OptionalDouble largest = bareNumbers(index).max();
        if (si.isEmpty() || largest.isEmpty()) {
            table.decide(index, quantity, "by its heading");
            return;
        }
        Setting line = table.line(index, Column.heading(quantity, si));
        String why = table.quoted(index) + " has no unit, so it is read as " + si;
        List<String> others = largest.getAsDouble() > 0 ? otherUnits(quantity, largest.getAsDouble()) : List.of();
        if (others.isEmpty()) {
            table.decide(index, Decision.assumed(line, why).tell());
            return;
        }
        Setting[] choices = Stream.concat(
                        others.stream().map(unit -> table.line(index, Column.heading(quantity, unit))), Stream.of(line))
                .toArray(Setting[]::new);
        // A program writes the quantity's own name, and SI. A log with times is seldom a program's.
        boolean onlyInALog =
                quantity == Quantity.FLOW_TIME || table.heading(index).equals(quantity.toString());
        table.decide(
                index,
                Decision.assumed(line, why + ", though another would fit too")
                        .tell()
                        .risking(onlyInALog ? Stake.TIMES : Stake.EVERY_ROW, choices));
    }

    private List<String> otherUnits(Quantity quantity, double largest) {
        if (quantity == Quantity.FLOW_TIME) {
            return Stream.of("d", "h", "min")
                    .filter(name ->
                            Value.unit(quantity, name).toSi(largest) <= LONGER_INTERVAL * (wait > 0 ? wait : DAY))
                    .toList();
        }
        Small small = SMALL.get(quantity);
        return small != null && largest < small.limit && quantity.allows(largest) ? small.units : List.of();
    }
}
