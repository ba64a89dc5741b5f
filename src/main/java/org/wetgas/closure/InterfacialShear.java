package org.wetgas.closure;

import org.wetgas.internal.Checks;

/** How much rougher than a dry wall the film is to the gas. */
@FunctionalInterface
public interface InterfacialShear {
    /**
     * The interfacial friction factor over the dry wall's; 1 for a film of no thickness.
     *
     * @param relativeThickness δ/D
     * @param reynolds the gas's Reynolds number
     * @param dryFactor the dry wall's Fanning factor
     */
    double multiplier(double relativeThickness, double reynolds, double dryFactor);

    /** Wallis's 1 + 300 δ/D, as given by Gajan et al. (2013). */
    static InterfacialShear wallis() {
        return new WallisShear();
    }

    /** Wallis's law plus the drag of ripples, which rises to {@code rippleFriction} times the dry friction. */
    static InterfacialShear wetWall(double rippleFriction) {
        return new WetWallShear(Checks.notNegative("ripple_friction", rippleFriction, ""));
    }
}
