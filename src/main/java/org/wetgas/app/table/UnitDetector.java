package org.wetgas.app.table;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wetgas.app.plan.Decision;
import org.wetgas.app.plan.Decision.Severity;
import org.wetgas.app.plan.Setting;
import org.wetgas.app.vocabulary.Dimension;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Role;
import org.wetgas.app.vocabulary.Unit;
import org.wetgas.app.vocabulary.Value;

/** Decides how each quantity's unit is known, and warns of one that is missing or is given twice. */
final class UnitDetector {
    /** Bare numbers that never reach these in SI are as likely to be in another unit. Greater ones are seldom in any other. */
    private static final Map<Quantity, Double> SMALL =
            Map.of(Quantity.DP, 2000.0, Quantity.PRESSURE, 5e4, Quantity.TEMPERATURE, 230.0);

    private static final Pattern SAYS_GAUGE =
            Pattern.compile("(?i)gau?ge|\\brel(ative)?\\b|überdruck|[ _(]g\\)?$|^pg$");
    private static final Pattern SAYS_ABSOLUTE = Pattern.compile("(?i)absolut|(\\b|_|^p)abs(\\b|_)");

    /** A month may be so much longer than the usual one, and a day too. */
    private static final double LONGER_INTERVAL = 1.15;

    private static final double DAY = 86_400;

    private final Columns table;
    private final boolean ofWorkbook;
    private final double wait;
    private final List<String> titles;
    private final Map<Integer, String> repeated = new HashMap<>();

    /** {@code wait} is the usual time from one row to the next, in seconds; 0 if it is not known. */
    UnitDetector(Columns table, boolean ofWorkbook, double wait, List<String> titles) {
        this.titles = titles;
        this.table = table;
        this.ofWorkbook = ofWorkbook;
        this.wait = wait;
    }

    /** By column, what a workbook shows after each number where that only repeats the column's unit. */
    Map<Integer, String> repeated() {
        return repeated;
    }

    /** {@code beside} are the table's columns of quantities. */
    void decide(Column column, Collection<Column> beside) {
        int index = column.index();
        Quantity quantity = column.quantity();
        Unit unit = column.unit();
        if (unit == null) {
            decideBare(index, quantity, beside);
            return;
        }
        String meaning = Column.heading(quantity, unit.name());
        table.decide(index, meaning, "by its heading");
        Column.Heading heading = Column.Heading.of(table.heading(index));
        String own = heading.unit();
        String shown = ofWorkbook ? table.unitOfCells(index).replace("%", "") : "";
        boolean mapped = !table.names.mappedUnit(table.heading(index)).isEmpty();
        boolean asShown = !shown.isEmpty() && agrees(quantity, shown, unit);
        boolean asHeaded = !Dimension.isUnit(own) || agrees(quantity, own, unit);
        boolean rival =
                !asShown && !shown.isEmpty() && quantity.dimension().unit(shown).isPresent();
        if (!shown.isEmpty() && (mapped || !rival)) {
            repeated.put(index, shown);
        }
        if (mapped && !asShown && (!asHeaded || (rival && own.isEmpty()))) {
            String other = asHeaded ? shown : own;
            String why = "the file has " + table.quoted(index) + " in " + other + ", but its mapping says "
                    + unit.name() + ", which is used";
            Stream<String> fitting = Stream.of("", "a", "g")
                    .map(ending -> other + ending)
                    .filter(name -> quantity.dimension()
                            .unit(name)
                            .filter(quantity::takes)
                            .isPresent());
            List<Setting> choices = fitting.map(
                            name -> table.line(index, name.equals(other) ? quantity : Column.heading(quantity, name)))
                    .toList();
            table.decide(
                    index,
                    Decision.stated(table.line(index, meaning), why)
                            .ambiguous(
                                    Severity.EVERY_ROW,
                                    choices.isEmpty()
                                            ? new Setting[] {table.line(index, "")}
                                            : choices.toArray(Setting[]::new)));
        } else if (rival && !mapped) {
            addAmbiguity(
                    index,
                    quantity,
                    shown,
                    "the cells under " + table.quoted(index) + " are shown in " + shown + ", which is used",
                    Severity.EVERY_ROW,
                    List.of(shown, unit.name()));
        } else if (quantity.role() == Role.LINE_PRESSURE) {
            checkGaugeOrAbsolute(column, unit, heading.name());
        }
    }

    /** The lines that would settle a unit which does not fit: as absolute or gauge if it can be, and else the usual ones. */
    Setting[] insteadOf(int index, Quantity quantity, String unit) {
        Stream<String> meanings = quantity.dimension().unit(unit + "g").isPresent()
                ? Stream.of(unit + "a", unit + "g")
                        .filter(name -> quantity.dimension()
                                .unit(name)
                                .filter(quantity::takes)
                                .isPresent())
                        .map(name -> Column.heading(quantity, name))
                : Stream.concat(
                        quantity.offeredUnits().stream().map(name -> Column.heading(quantity, name)), Stream.of(""));
        return meanings.map(meaning -> table.line(index, meaning)).toArray(Setting[]::new);
    }

    /** A plain kPa is absolute, unless the heading says otherwise. Only a mapping that spells it out settles that. */
    private void checkGaugeOrAbsolute(Column column, Unit unit, String name) {
        boolean gauge = unit.basis() == Unit.Basis.GAUGE;
        String plain = unit.name().replaceFirst("(?i)(?<=pa|bar|psi|hg|torr|2|²)[ -]*\\(?(a|abs|g|gauge)\\)?$", "");
        boolean spelt = !plain.equals(unit.name())
                && !table.names.mappedUnit(table.heading(column.index())).isEmpty();
        if (!spelt
                && (gauge ? SAYS_ABSOLUTE : SAYS_GAUGE).matcher(name).find()
                && column.quantity().dimension().unit(plain + "g").isPresent()) {
            addAmbiguity(
                    column.index(),
                    column.quantity(),
                    unit.name(),
                    table.quoted(column.index()) + " is read as " + (gauge ? "gauge" : "absolute")
                            + " by its unit, but its name says otherwise",
                    Severity.EVERY_ROW,
                    List.of(plain + "g", plain + "a"));
        }
    }

    /** A mapping may complete the file's unit: its bar may be barg, its bbl bbl/d, and a manometer's cm of water. */
    private static boolean agrees(Quantity quantity, String own, Unit mapped) {
        boolean foreign = quantity.dimension().unit(own).isEmpty();
        return own.matches("[-ag]")
                || (foreign && Dimension.areAlike("S" + own, mapped.name()))
                || (foreign
                        && Stream.of("/h", "Hg", "H2O", "/d")
                                .anyMatch(ending -> Dimension.areAlike(own + ending, mapped.name())))
                || Stream.of("", "g", "a")
                        .flatMap(ending -> quantity.dimension().unit(own + ending).stream())
                        .anyMatch(unit -> unit.scale() == mapped.scale()
                                && unit.offset() == mapped.offset()
                                && (!unit.isShare() || unit.basis() == mapped.basis()));
    }

    private void decideBare(int index, Quantity quantity, Collection<Column> beside) {
        String si = quantity.dimension().si();
        OptionalDouble largest = table.numbers(index, true).stream()
                .mapToDouble(number -> number)
                .max();
        if (si.isEmpty() || largest.isEmpty()) {
            table.decide(index, quantity, "by its heading");
            return;
        }
        String why = table.quoted(index) + " has no unit, so it is read as " + si;
        List<String> others =
                largest.getAsDouble() > 0 ? otherUnits(quantity, largest.getAsDouble(), beside) : List.of();
        if (others.isEmpty()) {
            Decision taken = Decision.assumed(table.line(index, Column.heading(quantity, si)), why);
            table.decide(index, quantity.role() == Role.MEASURED ? taken.asWarning() : taken.asNote());
        } else {
            boolean possible = quantity.allows(largest.getAsDouble());
            addAmbiguity(
                    index,
                    quantity,
                    si,
                    why
                            + (possible
                                    ? ", but its numbers would fit another unit too"
                                    : ", but its numbers are impossible in that unit"),
                    quantity == Quantity.FLOW_TIME ? Severity.TIMES : Severity.EVERY_ROW,
                    Stream.concat(others.stream(), Stream.of(si).filter(unused -> possible))
                            .toList());
        }
    }

    private void addAmbiguity(
            int index, Quantity quantity, String taken, String why, Severity severity, List<String> units) {
        Function<String, Setting> line = unit -> table.line(index, Column.heading(quantity, unit));
        table.decide(
                index,
                Decision.assumed(line.apply(taken), why)
                        .asNote()
                        .ambiguous(severity, units.stream().map(line).toArray(Setting[]::new)));
    }

    /** A program writes all in SI. Beside columns in other units, or under a title that names one, a bare number is ambiguous. */
    private List<String> otherUnits(Quantity quantity, double largest, Collection<Column> beside) {
        if (quantity == Quantity.FLOW_TIME) {
            return Stream.of("d", "h", "min")
                    .filter(name ->
                            Value.unit(quantity, name).toSi(largest) <= LONGER_INTERVAL * (wait > 0 ? wait : DAY))
                    .toList();
        }
        boolean mixed = Stream.concat(
                        beside.stream(), table.options.joinedTo().stream().flatMap(log -> log.columns().stream()))
                .map(Column::unit)
                .anyMatch(unit -> unit != null && !unit.isLike(Unit.SI));
        boolean mayNotBeSi = SMALL.containsKey(quantity)
                ? largest < SMALL.get(quantity) * (mixed && quantity == Quantity.DP ? 5 : 1)
                : mixed;
        Stream<String> inTitles = titles.stream()
                .filter(title -> title.matches("(?i).*unit.*"))
                .flatMap(title -> Stream.of(title.split("[\\s:=]+", -1)))
                .filter(word -> word.length() > 1);
        return Stream.concat(
                        inTitles,
                        mayNotBeSi || !quantity.allows(largest) ? quantity.offeredUnits().stream() : Stream.empty())
                .distinct()
                .filter(name -> quantity.dimension()
                        .unit(name)
                        .filter(unit ->
                                !unit.isLike(Unit.SI) && quantity.takes(unit) && quantity.allows(unit.toSi(largest)))
                        .isPresent())
                .toList();
    }
}
