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

    /** A film that slumps to {@code layerShare} of the wall as the Froude number falls below {@code froude}. */
    static Wetting stratifying(double froude, double layerShare) {
        return new StratifyingWetting(
                Checks.notNegative("stratification_froude", froude, ""),
                Checks.between("layer_wetted_share", layerShare, "", 0.01, 1));
    }
}
