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
     * The same for a film on part of a wall that may be closing in. Unless a law says otherwise, neither makes a difference.
     *
     * @param contraction −(D/A) dA/dz where that is positive, and otherwise 0
     */
    default double multiplier(
            double relativeThickness, double reynolds, double dryFactor, double wettedShare, double contraction) {
        return multiplier(relativeThickness, reynolds, dryFactor);
    }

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
     * of a straight pipe. Source: this project, docs/reference/methods.md.
     */
    static InterfacialShear wetWall(double rippleFriction) {
        return new WetWallShear(Checks.notNegative("ripple_friction", rippleFriction, ""));
    }

    /**
     * f_i/f = 1 + (300 ω δ/D + c δ⁺/(δ⁺ + 70))(1 + K a), with ω the wetted share of the wall and δ⁺ the thickness in
     * the gas's wall units. The first term is Wallis's for a ring, and far less for a layer, whose waves gravity holds
     * down. The second, with c the {@code rippleDrag}, is that of ripples. Where the wall closes in at the rate a =
     * −(D/A) dA/dz, the gas's boundary layer is pressed thin and the waves stand out of it; K is the {@code
     * convergentDrag}.
     *
     * <p>δ is the mean thickness round the whole wall. Range: compared with measured gradients in pipes of 9 to 156 mm,
     * and with fits for a convergent of 21°. Source: this project, docs/theory/model.md.
     */
    static InterfacialShear partialWallis(double rippleDrag, double convergentDrag) {
        return new PartialWallisShear(
                Checks.notNegative("ripple_drag", rippleDrag, ""),
                Checks.notNegative("convergent_wave_drag", convergentDrag, ""));
    }
}
