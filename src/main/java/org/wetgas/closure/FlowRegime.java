package org.wetgas.closure;

import java.util.Locale;

/** How gas and liquid share the pipe. */
public enum FlowRegime {
    /** No liquid. */
    DRY,
    /** A film around the wall and droplets in the core, or mist alone. */
    ANNULAR,
    /** A layer along the bottom, smooth or wavy. */
    STRATIFIED,
    /** Slugs, churn or bubbles. */
    INTERMITTENT;

    /** The regime by a mechanistic map for any inclination. */
    public static FlowRegime of(PipeFlow flow) {
        return flow.liquidVelocity() == 0 ? DRY : new FlowRegimeMap(flow).regime();
    }

    private final String key = name().toLowerCase(Locale.ROOT);

    @Override
    public String toString() {
        return key;
    }
}
