package org.wetgas.model.evidence;

import java.util.List;
import org.wetgas.flow.Warning;
import org.wetgas.model.version.ModelVersion;

/**
 * How far a point lies outside what was compared, read from its warnings. Each input counts by the logarithm of its
 * value over the limit that it has passed, and the inputs add as squares. So the distance is 0 at the edge of the range
 * and grows without a jump.
 */
final class ExtrapolationDistance {
    /** An input of 0, such as a tap's distance, counts as this many times below its limit. */
    private static final double FARTHEST = 1e3;

    private ExtrapolationDistance() {}

    /** @param waterShare of the liquid's surface, by which oil and water count */
    static double of(ModelVersion version, List<Warning> warnings, double waterShare) {
        double squares = 0;
        for (Warning warning : warnings) {
            double distance = weight(version, warning, waterShare) * beyond(warning);
            squares += distance * distance;
        }
        return Math.sqrt(squares);
    }

    /** Of a tilt that is this many degrees from level or from upward flow. */
    static double ofTilt(ModelVersion version, double degrees) {
        return Math.max(0, degrees - version.compared.get("tilt")) / version.uncertainty.get("tilt_per_unit");
    }

    /** Another kind of liquid, or another shape, is one unit. */
    private static double beyond(Warning warning) {
        if (warning.value().isEmpty()) {
            return warning.quantity().equals("liquid") || warning.quantity().equals(ComparedRange.CONTOUR) ? 1 : 0;
        }
        double value = warning.value().getAsDouble();
        return Math.log(Math.min(FARTHEST, value > warning.max() ? value / warning.max() : warning.min() / value));
    }

    private static double weight(ModelVersion version, Warning warning, double waterShare) {
        String quantity = warning.quantity();
        if (quantity.equals("inclination") || quantity.equals("straight_run")) {
            // Each has a measure of its own.
            return 0;
        }
        double share = quantity.startsWith("oil_") ? 1 - waterShare : quantity.startsWith("water_") ? waterShare : 1;
        String key = quantity.endsWith("surface_tension") ? "surface_tension" : quantity;
        boolean above = warning.value().orElse(0) > warning.max();
        return share * version.weight.get(key, 1) * (above ? version.weightAbove : version.weightBelow).get(key, 1);
    }
}
