package org.wetgas.model.solve;

import org.wetgas.meter.contour.Segment;

/** Carries the unknowns of the balances across one segment. */
public abstract class Integrator {
    Integrator() {}

    /**
     * Advances {@code y} by a length from the start of the segment. If the balances have an observer, it is told of points
     * strictly inside that length, which does not change the result.
     *
     * @throws NoSolutionException if the flow cannot get through
     */
    abstract void cross(Segment segment, double length, Balances balances, double[] y);

    /** Whether the dry Δp of a wet point takes a march too, in place of {@link DryFlow}. */
    boolean marchesDryGas() {
        return true;
    }

    /** Divides the tolerance by this from now on, unless it is tight already; says whether it did. */
    boolean tighten(double factor) {
        return false;
    }
}
