package org.wetgas.app.form;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wetgas.app.vocabulary.Dimension;
import org.wetgas.app.vocabulary.NumberText;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Role;
import org.wetgas.app.vocabulary.Unit;
import org.wetgas.app.vocabulary.Units;
import org.wetgas.internal.Names;
import org.wetgas.internal.Numbers;

/**
 * The units of one field, which holds an input or the uncertainty of one.
 *
 * @param spread whether it is an uncertainty, and so a difference or a share of the value
 */
record FieldUnits(Quantity quantity, boolean spread, Units units) {
    static final String UNCERTAINTY = "uncertainty.";

    /** A number is converted with as few digits as keep it this near, so that one which is converted back is as it was typed. */
    private static final double NEAR = 5e-7;

    private static final String SHARE = "%";

    /** A number as it is written, and its unit. Where there is no number, the first is the whole text. */
    record Typed(String number, Optional<String> unit) {}

    /** Empty for a key that takes no number of a quantity. */
    static Optional<FieldUnits> of(String key, Units units) {
        boolean spread = key.startsWith(UNCERTAINTY);
        return Quantity.find(spread ? key.substring(UNCERTAINTY.length()) : key)
                .filter(quantity -> quantity.isNumeric() || (spread && quantity == Quantity.METHOD))
                .map(quantity -> new FieldUnits(quantity, spread, units));
    }

    private Dimension dimension() {
        return spread && quantity.dimension() == Dimension.LINE_PRESSURE
                ? Dimension.PRESSURE_DIFFERENCE
                : quantity.dimension();
    }

    /** That of an empty field. */
    String usual() {
        if (!spread && quantity == Quantity.OIL_STANDARD_DENSITY && units.set().equals("field")) {
            return "API";
        }
        return spread
                ? SHARE
                : quantity.role() == Role.COMPONENT
                        ? ""
                        : units.forPeople(quantity).name();
    }

    /** Those to choose from, of which an empty one is a plain number. */
    List<String> offered(String shown) {
        if (quantity.role() == Role.COMPONENT && !spread) {
            return List.of(shown);
        }
        Stream<String> own = Stream.of(
                quantity.usualUnit(), inSystem(""), units.forPeople(quantity).name(), "API");
        Stream<String> plain = dimension().si().isEmpty() ? Stream.of("") : Stream.empty();
        Stream<String> fitting = Stream.of(own, dimension().offered().stream(), plain)
                .flatMap(names -> names)
                .filter(name -> unit(name).isPresent());
        return Stream.concat(Stream.concat(Stream.of(usual()), fitting), Stream.of(shown))
                .distinct()
                .toList();
    }

    /** A bare number in a case is SI. */
    Typed split(String text) {
        String trimmed = Names.trim(text);
        int length = NumberText.length(trimmed);
        String rest = Names.trim(trimmed.substring(length));
        return length == 0 || (!rest.isEmpty() && unit(rest).isEmpty() && !(spread && rest.equals(SHARE)))
                ? new Typed(trimmed, Optional.empty())
                : new Typed(
                        trimmed.substring(0, length),
                        Optional.of(rest.isEmpty() ? dimension().si() : rest));
    }

    /** As it is at the case's site. */
    Optional<Unit> unit(String name) {
        if (name.isEmpty()) {
            return dimension().si().isEmpty() ? Optional.of(Unit.SI) : Optional.empty();
        }
        return dimension()
                .unit(name)
                .filter(unit ->
                        quantity.takes(unit) && !(spread && (name.equals(SHARE) || unit.basis() == Unit.Basis.API)))
                .map(units.site()::apply);
    }

    /** Where a liquid's volume is taken, as words to follow it; empty for any other field. */
    String where(String name) {
        return dimension() != Dimension.VOLUME_RATE || spread
                ? ""
                : unit(name).filter(own -> own.basis() == Unit.Basis.STOCK_TANK).isPresent()
                        ? " in the tank"
                        : " in the line";
    }

    /** Whether a number can be converted from one to the other, and mean the same. */
    boolean areAlike(String one, String other) {
        return unit(one).isPresent() && unit(other).isPresent() && where(one).equals(where(other));
    }

    /** The same amount in another unit. A share of the value has none, so there the number stays. */
    String converted(Typed typed, String to) {
        Optional<Unit> from = typed.unit.flatMap(this::unit);
        Optional<Unit> next = unit(to);
        if (from.isEmpty() || next.isEmpty()) {
            return typed.unit.isEmpty() ? typed.number : written(typed.number, to);
        }
        double number = NumberText.parse(typed.number);
        DoubleUnaryOperator toSi = spread ? value -> value * next.get().scale() : next.get()::toSi;
        double si = spread ? number * from.get().scale() : from.get().toSi(number);
        double exact = spread ? si / next.get().scale() : next.get().fromSi(si);
        // A value at its limit, such as 90 degrees, may not be rounded past it.
        boolean inside = !spread && quantity.allows(si);
        String shortest = IntStream.rangeClosed(1, 17)
                .mapToObj(digits -> Numbers.rounded(Math.abs(exact) < 1e-12 && si > 1 ? 0 : exact, digits))
                .filter(NumberText::isNumber)
                .filter(each -> {
                    double back = toSi.applyAsDouble(NumberText.parse(each));
                    return Math.abs(back - si) <= NEAR * Math.abs(si) && (!inside || quantity.allows(back));
                })
                .findFirst()
                .orElse("");
        return shortest.isEmpty() ? written(typed.number, from.get().name()) : written(shortest, to);
    }

    /**
     * What the chosen system has in place of a unit. A gauge pressure stays one, and so does a unit that says more than a
     * size, as API and stb do.
     */
    String inSystem(String name) {
        Unit.Basis basis = unit(name).map(Unit::basis).orElse(Unit.Basis.NONE);
        String set = units.set();
        if (dimension().si().isEmpty()
                || (spread && name.equals(SHARE))
                || basis == Unit.Basis.API
                || basis == Unit.Basis.STOCK_TANK) {
            return name;
        }
        if (basis == Unit.Basis.GAUGE) {
            return set.equals("field") ? "psig" : set.equals("si") ? "kPag" : "barg";
        }
        return spread ? units.forDifference(quantity).name() : usual();
    }

    static String written(String number, String unit) {
        return unit.isEmpty() ? number : number + " " + unit;
    }
}
