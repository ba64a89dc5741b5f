package org.wetgas.metering.fit;

import java.util.Map;
import org.wetgas.flow.Constant;
import org.wetgas.flow.Method;
import org.wetgas.internal.Checks;

/**
 * A number to be fitted, and its limits, either of which may be infinite. It is searched by the logarithm of its
 * distance from the lower limit over that from the upper, so the search cannot pass them.
 */
public record FreeParameter(String name, double value, double low, double high) {
    /** How far that logarithm may go: a number that heads for a limit stops where it no longer matters. */
    private static final double FARTHEST = 12;

    /** One of a method's own constants, from its present value. */
    public static FreeParameter of(Method method, String name) {
        // This refuses a name that the method lacks.
        double value = method.constants().getOrDefault(name, 0.0);
        Constant.Domain domain = method.withConstants(Map.of(name, value)).fittable().stream()
                .filter(constant -> constant.name().equals(name))
                .map(Constant::domain)
                .findFirst()
                .orElse(Constant.Domain.REAL);
        return new FreeParameter(
                name,
                value,
                domain == Constant.Domain.REAL ? Double.NEGATIVE_INFINITY : 0,
                domain == Constant.Domain.SHARE ? 1 : Double.POSITIVE_INFINITY);
    }

    FreeParameter from(double start) {
        return new FreeParameter(name, start, low, high);
    }

    /** How much it changes for a unit step of the search. */
    double scale() {
        return isLinear() ? size() : (value - low) * (Double.isFinite(high) ? (high - value) / (high - low) : 1);
    }

    /** Its value after so many steps. */
    double after(double steps) {
        if (isLinear()) {
            return Checks.between(name, value + size() * steps, "", low, high);
        }
        double growth = Math.exp(Math.max(-FARTHEST, Math.min(FARTHEST, steps)));
        return low + (value - low) * growth / (1 + (value - low) / (high - low) * (growth - 1));
    }

    /** A number of either sign, whose limits are far away, is searched as it is. */
    private boolean isLinear() {
        return low < 0 && Math.min(value - low, high - value) > 10 * size();
    }

    private double size() {
        return Math.max(0.1, Math.abs(value));
    }
}
