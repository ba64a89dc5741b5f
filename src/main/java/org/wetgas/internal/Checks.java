package org.wetgas.internal;

import java.util.Optional;
import java.util.OptionalDouble;
import org.wetgas.InvalidInputException;

/** Input checks. Each returns the value it was given, and refuses NaN and infinity. */
public final class Checks {
    private static final double SLACK = 1e-9;

    private Checks() {}

    public static double positive(String quantity, double value, String unit) {
        if (!(value > 0 && value < Double.POSITIVE_INFINITY)) {
            throw invalid(quantity, value, unit, "above 0");
        }
        return value;
    }

    public static double notNegative(String quantity, double value, String unit) {
        if (!(value >= 0 && value < Double.POSITIVE_INFINITY)) {
            throw invalid(quantity, value, unit, "0 or more");
        }
        return value;
    }

    public static double between(String quantity, double value, String unit, double min, double max) {
        if (!(value >= min && value <= max)) {
            throw outside(Amount.of(quantity, value, unit), min, max, "");
        }
        return value;
    }

    /** The error for a value that is not as {@code rule} says, as in "it must be <i>above 0</i>". */
    public static InvalidInputException invalid(
            String quantity, double value, String unit, String rule, Object... parts) {
        return Problem.with(Amount.of(quantity, value, unit), "")
                .remedy("it must be " + rule, parts)
                .invalid();
    }

    /** The error for a value that must be from min to max, which {@code why} may explain. */
    public static InvalidInputException outside(Amount value, double min, double max, String why) {
        Limits limits = Limits.of(value.name(), min, max, value.unit());
        return Problem.with(value, "")
                .measured(value, Optional.of(limits))
                .remedy("it must be from {}{}", limits, why)
                .invalid();
    }

    /** The value of an optional property that the calculation at hand cannot do without. */
    public static double given(String quantity, OptionalDouble value) {
        if (value.isEmpty()) {
            throw Problem.about(quantity, "{} is missing", quantity)
                    .remedy("this method needs it")
                    .invalid();
        }
        return value.getAsDouble();
    }

    /** Whether a value is from min to max. Rounding must not put one that was typed at a limit outside it. */
    public static boolean isWithin(double value, double min, double max) {
        return value >= min - SLACK * Math.abs(min) && value <= max + SLACK * Math.abs(max);
    }
}
