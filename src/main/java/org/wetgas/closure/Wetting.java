package org.wetgas.closure;

import org.wetgas.internal.Checks;

/** How much of the wall the film covers. It keeps that share through the meter, having no time to climb. */
@FunctionalInterface
public interface Wetting {
    /** The wetted share of the perimeter, above 0 and at most 1. */
    double share(PipeFlow flow);

    /** A ring around the whole wall. */
    static Wetting full() {
        return new StratifyingWetting(0, 1);
    }

    /**
     * The share 1 − (1 − s) a²/((1 + a²)(1 + b²)), with a = cos θ (Fr_s/Fr)² and b = max(0, sin θ)(Fr_s/Fr)². Fr_s is
     * the {@code froude} and s the {@code layerShare}.
     *
     * <p>All are pure numbers. Range: that of the flow model. Source: this project, docs/physics.md.
     */
    static Wetting stratifying(double froude, double layerShare) {
        return new StratifyingWetting(
                Checks.notNegative("stratification_froude", froude, ""),
                Checks.between("layer_wetted_share", layerShare, "", 0.01, 1));
    }
}
