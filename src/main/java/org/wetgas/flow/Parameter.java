package org.wetgas.flow;

import java.util.Locale;
import org.wetgas.meter.DpMeter;

/** A property of an operating point that a method's range can limit. Later versions may add more. */
public enum Parameter {
    PIPE_DIAMETER("m"),
    BETA(""),
    INCLINATION("deg"),
    PRESSURE("Pa"),
    DENSITY_RATIO(""),
    GAS_FROUDE(""),
    /** Fr/β^2.5. */
    THROAT_FROUDE(""),
    GAS_SUPERFICIAL_VELOCITY("m/s"),
    LIQUID_SUPERFICIAL_VELOCITY("m/s"),
    LOCKHART_MARTINELLI(""),
    QUALITY("");

    private final String unit;
    private final String key = name().toLowerCase(Locale.ROOT);

    Parameter(String unit) {
        this.unit = unit;
    }

    /** The unit of {@link #of}; empty for a pure number. */
    public String unit() {
        return unit;
    }

    /** The value at a point. A vortex meter counts as β = 1. */
    public double of(OperatingPoint point) {
        return switch (this) {
            case PIPE_DIAMETER -> point.meter().pipe().diameter();
            case BETA -> point.meter() instanceof DpMeter meter ? meter.beta() : 1;
            case INCLINATION -> point.meter().pipe().inclination();
            case PRESSURE -> point.gas().pressure();
            case DENSITY_RATIO -> point.densityRatio();
            case GAS_FROUDE -> point.gasFroude();
            case THROAT_FROUDE -> {
                double beta = BETA.of(point);
                yield point.gasFroude() / (beta * beta * Math.sqrt(beta));
            }
            case GAS_SUPERFICIAL_VELOCITY -> point.gasSuperficialVelocity();
            case LIQUID_SUPERFICIAL_VELOCITY -> point.liquidSuperficialVelocity();
            case LOCKHART_MARTINELLI -> point.lockhartMartinelli();
            case QUALITY -> point.quality();
        };
    }

    /** The range from {@code min} to {@code max}; either may be infinite. */
    public Range within(double min, double max) {
        return new Range(this, min, max);
    }

    /** The range with no upper limit. */
    public Range atLeast(double min) {
        return within(min, Double.POSITIVE_INFINITY);
    }

    /** The range with no lower limit. */
    public Range atMost(double max) {
        return within(Double.NEGATIVE_INFINITY, max);
    }

    /** The name in a case file. */
    @Override
    public String toString() {
        return key;
    }
}
