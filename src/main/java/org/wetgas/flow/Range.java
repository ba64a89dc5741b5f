package org.wetgas.flow;

import static org.wetgas.internal.Numbers.brief;

/** The values of one parameter over which a method was fitted or checked, ends included. */
public record Range(Parameter parameter, double min, double max) {
    /** Rounding must not put a point that was typed at a limit outside it. */
    private static final double SLACK = 1e-9;

    public boolean contains(double value) {
        return value >= min - SLACK * Math.abs(min) && value <= max + SLACK * Math.abs(max);
    }

    @Override
    public String toString() {
        return parameter + " " + limits(min, max, parameter.unit());
    }

    static String limits(double min, double max, String unit) {
        if (Double.isInfinite(min)) {
            return "up to " + brief(max, unit);
        }
        return Double.isInfinite(max) ? "from " + brief(min, unit) : brief(min) + " to " + brief(max, unit);
    }
}
