package org.wetgas.flow;

import java.util.ArrayList;
import java.util.List;
import org.wetgas.internal.Problem;
import org.wetgas.meter.DpMeter;
import org.wetgas.meter.Meter;
import org.wetgas.meter.MeterType;

/**
 * What a method is, where it comes from and where it holds.
 *
 * @param meters the meters that it was made for
 * @param law its equation, in a line
 * @param ranges where it was fitted or checked, for the first of {@code meters}
 */
public record MethodInfo(String name, List<MeterType> meters, String law, String source, List<Range> ranges) {
    /** The discharge coefficient that a result rests on, which decides the limits of ISO 5167 that bear on it. */
    public enum Basis {
        /** The meter's dry C: the calibrated one, or else the standard's. */
        DRY_COEFFICIENT,
        /** One that the method works out. */
        OWN_COEFFICIENT
    }

    public MethodInfo {
        meters = List.copyOf(meters);
        ranges = List.copyOf(ranges);
    }

    /**
     * A warning for each way in which a point and its reading leave this method's range or that of the dry meter
     * equation. The method's own range does not limit dry gas.
     */
    public List<Warning> check(OperatingPoint point, double reading) {
        return check(point, reading, Basis.DRY_COEFFICIENT);
    }

    /** The same, for a result that may not rest on the meter's dry C. */
    public List<Warning> check(OperatingPoint point, double reading, Basis basis) {
        List<Warning> warnings = new ArrayList<>(0);
        Meter meter = point.meter();
        if (!point.isDry()) {
            if (!meters.contains(meter.type())) {
                warnings.add(Warning.about(
                        name,
                        "meter",
                        "meter = " + meter.type() + ": " + name + " was made for " + meters.get(0)
                                + " meters, so its result may be far out: choose a method for this meter"));
            }
            for (int i = 0; i < ranges.size(); i++) {
                Range range = ranges.get(i);
                Parameter parameter = range.parameter();
                double value = parameter.of(point);
                if (!range.contains(value)) {
                    warnings.add(Problem.withRemedy(
                            Warning.outside(
                                    name, parameter.toString(), value, parameter.unit(), range.min(), range.max()),
                            Problem.EXTRAPOLATED));
                }
            }
        }
        if (meter instanceof DpMeter dpMeter) {
            DryLimits.check(dpMeter, point, reading, basis, warnings);
        }
        return warnings;
    }
}
