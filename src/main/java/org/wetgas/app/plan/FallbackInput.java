package org.wetgas.app.plan;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.wetgas.app.vocabulary.Dimension;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Role;
import org.wetgas.app.vocabulary.Unit;

/**
 * An input that no column gives, so that the run falls back on the case or a default.
 *
 * @param usual what it is taken to be, in SI; NaN if the case gives an alternative, or nothing
 * @param typed the unit in which the case gives it; empty if there is none
 * @param onlyByName whether a column is suspected only if its heading suggests this input
 */
record FallbackInput(Quantity quantity, double usual, String typed, boolean onlyByName) {
    // How many times the usual value a column may be: an input that changes from row to row; a constant of the well
    // under a unit or in a joined table; and one with no unit in a log.
    private static final double CHANGING = 10;
    private static final double CONSTANT = 5;
    private static final double BARE_CONSTANT = 1.5;

    /** An input with no usual value is less likely than one whose value is this near. */
    private static final double UNKNOWN_DISTANCE = 0.05;

    /** More liquid than this, in kg/s or l/s, is a gas rate. */
    private static final double MOST_LIQUID = 100;

    /** A month may be so much longer than the usual one, and a day too. */
    private static final double LONGER_INTERVAL = 1.15;

    /** What may complete a column's unit: bar may be barg, a report's bbl is for a day, and a manometer's cm is of water. */
    private static final List<String> ENDINGS = List.of("", "a", "g", "/d", "H2O");

    /** The units in which the column could be this input, the likeliest first; none if it could not. */
    List<Unit> unitsFor(UnusedColumn column) {
        boolean named = column.suggested().contains(quantity);
        if ((onlyByName && !named) || isRuledOutByGas(column)) {
            return List.of();
        }
        // A report may leave the S out of a gas's Sm3.
        Stream<Unit> stated = column.units().stream()
                .flatMap(own -> column.words().contains("gas") ? Stream.of(own, "S" + own) : Stream.of(own))
                .filter(own -> column.units().contains(own) || quantity.dimension() == Dimension.STANDARD_RATE)
                .flatMap(own -> ENDINGS.stream().flatMap(ending -> quantity.dimension().unit(own + ending).stream()))
                .filter(unit -> fits(column, unit, named, true));
        Stream<Unit> guessed = (column.isBare() && !column.numbers().isEmpty() && (named || !column.known())
                        ? usualUnits()
                        : Stream.<String>empty())
                .flatMap(name -> name.isEmpty() ? Stream.of(Unit.SI) : quantity.dimension().unit(name).stream())
                .filter(unit -> fits(column, unit, named, false));
        Set<Unit> seen = new HashSet<>();
        return Stream.concat(stated, guessed)
                .filter(unit -> quantity.takes(unit) && seen.add(unit.named("")))
                .toList();
    }

    /** How unlikely the column is to be this input in this unit: by its numbers, and more in a unit that is only a guess. */
    double distance(UnusedColumn column, Unit unit) {
        boolean guess =
                column.isBare() && !List.of("", typed, quantity.usualUnit()).contains(unit.name());
        return (guess ? 1 : 0)
                + column.numbers().stream()
                        .mapToDouble(number -> Math.abs(Math.log(ratio(unit.toSi(number), unit))))
                        .filter(Double::isFinite)
                        .min()
                        .orElse(usual == 0 ? 0 : UNKNOWN_DISTANCE);
    }

    /** To the usual value. Any small number of degrees API is some oil's density, so those are compared as they are. */
    private double ratio(double number, Unit unit) {
        return unit.basis() == Unit.Basis.API ? unit.fromSi(number) / unit.fromSi(usual) : number / usual;
    }

    private Stream<String> usualUnits() {
        Stream<String> offered = quantity == Quantity.FLOW_TIME
                ? Stream.of("min", "s")
                : quantity == Quantity.ATMOSPHERIC_PRESSURE
                        ? Stream.of("kPa", "hPa", "psia", "mmHg", "inHg")
                        : quantity.dimension() == Dimension.DENSITY
                                ? Stream.of("g/cm3", "lb/ft3")
                                : quantity.dimension().offered().stream();
        return Stream.concat(Stream.of(typed, quantity.usualUnit()), offered)
                .filter(name -> !name.isEmpty() || quantity.dimension().si().isEmpty());
    }

    /** A quarter of the numbers will do, since a shut-in well or a dead transmitter may give the rest. */
    private boolean fits(UnusedColumn column, Unit unit, boolean named, boolean stated) {
        List<Double> numbers = column.numbers().stream()
                .filter(number -> number != 0)
                .map(unit::toSi)
                .toList();
        if (quantity == Quantity.FLOW_TIME) {
            double most = numbers.stream().mapToDouble(each -> each).max().orElse(0);
            return most <= LONGER_INTERVAL * usual
                    && (stated || named || Math.abs(most / usual - 1) < 0.05)
                    && column.numbers().stream().anyMatch(number -> unit.toSi(number) < usual);
        }
        if (numbers.isEmpty()) {
            return (stated || named) && (column.numbers().isEmpty() || quantity.allows(unit.toSi(0)));
        }
        // In a log a bore is the same in many rows, or somewhere the case's, and a pure number is seldom whole.
        boolean unlike = quantity.dimension().si().isEmpty()
                ? unit.scale() == 1 && column.numbers().stream().allMatch(number -> number == Math.rint(number))
                : !stated
                        && !isChanging()
                        && !column.joined()
                        && 2 * column.texts().size() > column.numbers().size() + 1
                        && numbers.stream().noneMatch(number -> Math.abs(number / usual - 1) < 1e-3);
        long fitting = numbers.stream()
                .filter(number -> isPossible(number) && (named || isLikely(column, number, unit, stated)))
                .count();
        return (named || !unlike) && 4 * fitting >= numbers.size();
    }

    private boolean isPossible(double number) {
        return quantity.allows(number)
                && !(quantity.isLiquidRate()
                        && number * (quantity.dimension() == Dimension.VOLUME_RATE ? 1000 : 1) > MOST_LIQUID);
    }

    private boolean isLikely(UnusedColumn column, double number, Unit unit, boolean stated) {
        Quantity.Slider range = quantity.slider();
        boolean pure = quantity.dimension().si().isEmpty();
        if (quantity == Quantity.INCLINATION) {
            return stated || Math.abs(number) == range.to();
        }
        if (stated && (isChanging() || !(usual > 0)) && !(pure && Double.isNaN(usual))) {
            return true;
        }
        if (quantity == Quantity.TEMPERATURE) {
            return usual > 0 && number > 220 && number < 475;
        }
        if (!(usual > 0)) {
            // A pure number is judged by its usual range, and a rate that is 0 in the case may be anything.
            return pure
                    ? (stated || unit.scale() == 1)
                            && (range.relative() ? number < 2 : number >= range.from() && number <= range.to())
                    : usual == 0 && isChanging();
        }
        double times = isChanging() ? CHANGING : stated || column.joined() ? CONSTANT : BARE_CONSTANT;
        return Math.abs(Math.log(ratio(number, unit))) <= Math.log(times);
    }

    /** Whether a log would hold it as a matter of course. */
    private boolean isChanging() {
        return quantity.group() == Role.Group.FLOW
                || quantity.isReading()
                || quantity == Quantity.ATMOSPHERIC_PRESSURE
                || quantity == Quantity.WLR
                || quantity.alternatives().contains(Quantity.LOCKHART_MARTINELLI);
    }

    /** A flow computer's own gas rate has the unit of a liquid's, and may have the numbers of anything. */
    private boolean isRuledOutByGas(UnusedColumn column) {
        String words = String.join(" ", column.words());
        return quantity.group() != Role.Group.FLOW
                && !words.matches(".*(liq|cond|oil|water).*")
                && words.matches(
                        quantity.isLiquidRate()
                                ? ".*\\b(gas|air\\b).*"
                                : ".*\\bgas ?(mass )?(flow ?rate|flow|rate|volume)");
    }
}
