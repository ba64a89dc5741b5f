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

    /**
     * Wallis's f_i/f = 1 + 300 δ/D.
     *
     * <p>δ and D are in the same unit. Range: annular films with δ/D to about 0.04. Source: as given by Gajan, Decaudin
     * and Couput, Flomeko 2013.
     */
    static InterfacialShear wallis() {
        return new WallisShear();
    }

    /**
     * Wallis's law plus the drag of ripples: f_i/f = 1 + 300 δ/D + c δ⁺/(δ⁺ + 30), with c the {@code rippleFriction}.
     *
     * <p>δ⁺ is the film's thickness in the gas's wall units. Range: that of the flow model. It overstates the friction
     * of a straight pipe. Source: this project, docs/physics.md.
     */
    static InterfacialShear wetWall(double rippleFriction) {
        return new WetWallShear(Checks.notNegative("ripple_friction", rippleFriction, ""));
    }
}
