package org.wetgas.app.map;

import org.wetgas.InvalidInputException;
import org.wetgas.app.run.Axis;
import org.wetgas.app.vocabulary.Advice;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Role;
import org.wetgas.app.vocabulary.Site;
import org.wetgas.app.vocabulary.Task;
import org.wetgas.app.vocabulary.Unit;
import org.wetgas.app.vocabulary.Value;
import org.wetgas.internal.Numbers;
import org.wetgas.metering.MeterMap;

/**
 * One input of a map, with its ends in SI.
 *
 * @param unit that in which it was typed
 */
record MapRange(Quantity quantity, double low, double high, Unit unit) {
    static MapRange parse(String option, Inputs inputs) {
        Axis axis = Axis.parseEnds(option).at(Site.of(inputs));
        Quantity quantity = axis.quantity();
        if (Task.CORRECT.ignores(quantity)) {
            throw new InvalidInputException(
                    "",
                    Advice.VARY.in(inputs.terms()) + " " + quantity
                            + " would change nothing, since a meter map starts from a reading. Give a range of the reading instead");
        }
        if (quantity.role() == Role.COMPONENT
                && (axis.unit().name().isEmpty() || axis.unit().isByMass())) {
            throw new InvalidInputException(
                    "", "the range of " + quantity + " needs a unit of moles, as in '" + quantity + "=1:3 mol%'");
        }
        boolean inApi = axis.first().unit().basis() == Unit.Basis.API;
        boolean falls = inApi && axis.first().number() > axis.last().number();
        return new MapRange(
                quantity,
                (falls ? axis.last() : axis.first()).number(),
                (falls ? axis.first() : axis.last()).number(),
                inApi ? axis.first().unit() : axis.unit());
    }

    /** Whether the typed number falls as the value rises, as an API gravity does. */
    boolean isReversed() {
        return unit.basis() == Unit.Basis.API;
    }

    /** The lower or the upper end, as it was typed. */
    double typedEnd(boolean upper) {
        return Double.parseDouble(Numbers.rounded(shown().fromSi(upper == isReversed() ? low : high), 12));
    }

    MeterMap.Input input() {
        return new MeterMap.Input(
                quantity.toString(), low, high, quantity.dimension().si());
    }

    Inputs.Entry entry(double value) {
        return new Inputs.Entry(new Value(value, "", unit), Inputs.Layer.COMMAND);
    }

    /** The SI unit, with what the user must know to give it. */
    String si() {
        String si = quantity.dimension().si().isEmpty()
                ? "a plain ratio"
                : quantity.dimension().si();
        return si
                + (quantity.role() == Role.LINE_PRESSURE
                        ? ", absolute"
                        : unit.basis() == Unit.Basis.STOCK_TANK ? ", at base conditions" : "");
    }

    /** As it was typed, or else SI. */
    Unit shown() {
        return unit.name().isEmpty() ? Unit.SI.named(quantity.dimension().si()) : unit;
    }

    @Override
    public String toString() {
        return (Numbers.rounded(typedEnd(false), 12) + " to " + Numbers.rounded(typedEnd(true), 12) + " "
                        + shown().name())
                .strip();
    }
}
