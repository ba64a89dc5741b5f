package org.wetgas.flow;

import org.wetgas.internal.Checks;
import org.wetgas.internal.Limits;

/** The values of one parameter over which a method was fitted or checked, ends included. */
public record Range(Parameter parameter, double min, double max) {
    /** Whether the value is in the range, give or take rounding. */
    public boolean contains(double value) {
        return Checks.isWithin(value, min, max);
    }

    @Override
    public String toString() {
        return parameter + " " + Limits.of(parameter.toString(), min, max, parameter.unit());
    }
}
