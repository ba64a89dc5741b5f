package org.wetgas.closure;

import org.wetgas.internal.Checks;

/** How many of the droplets that head for the convergent's wall hit it and join the film. */
@FunctionalInterface
public interface Impaction {
    /** The share that fails to turn with the gas, 0 to 1, at the Stokes number τ j_g/D of the inlet droplets. */
    double efficiency(double stokes);

    /** Every droplet follows the gas. */
    static Impaction none() {
        return new InertialImpaction(Double.POSITIVE_INFINITY);
    }

    /**
     * The share St/(St + St_50), with St_50 the {@code halfStokes}: small droplets follow the gas, and heavy ones fly
     * straight.
     *
     * <p>All are pure numbers. Range: that of the flow model. Source: this project, docs/reference/methods.md.
     */
    static Impaction inertial(double halfStokes) {
        return new InertialImpaction(Checks.positive("impaction_stokes", halfStokes, ""));
    }
}
