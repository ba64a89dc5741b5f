package org.wetgas.model.solve;

/**
 * What an integrator needs to know of the balances besides their slopes: how fast each liquid unknown returns to
 * balance, which is nearly the diagonal of the Jacobian, and how the terms of Δp answer to them. Mutable, and reused.
 */
final class Stiffness {
    private static final double NUDGE = 1e-3;

    // The relaxation rates in 1/m.
    double film;
    double droplets;
    double atomised;

    /** The power of the film's thickness in f_i/f − 1. It changes slowly. */
    private double shearPower = 1;

    /** Takes that power from the law itself, at the section last evaluated. */
    void measureShear(Balances balances) {
        SectionState s = balances.section;
        if (s.filmRate > 0 && s.shearMultiplier != 1) {
            shearPower = (balances.shearMultiplier(1 + NUDGE) - s.shearMultiplier) / (NUDGE * (s.shearMultiplier - 1));
        }
    }

    /**
     * Takes the rates from the section last evaluated, and from its slopes. Droplets that feel the pull
     * P ∝ (u_g − u)ⁿ for each kg, and fill the share b of the gas's area, relax at
     *
     * <pre>
     *   λ = [n (1 + b) P/(u_g − u) + (P − g sin θ)/u]/u
     * </pre>
     *
     * The atomised ones keep only the first term, without b. But they may be so slow that they have a share c of the compliance.
     * Their slope is then (1 − c) of what it would be, and 1 − c goes as u³.
     */
    void measure(Balances balances, double[] slopes) {
        SectionState s = balances.section;
        film = ofFilm(balances, shearPower);
        droplets = notNegative((s.dropletStokesRate * steepened(s.dropletDrag) * (1 + s.dropletArea * s.perGasArea)
                        + (s.dropletPull - balances.gravity) * s.perDropletVelocity)
                * s.perDropletVelocity);
        double perSquare = s.perAtomisedVelocity * s.perAtomisedVelocity;
        double share = s.atomisedArea * perSquare * balances.perLiquid * s.perCompliance;
        atomised = notNegative((1 - share) * s.atomisedStokesRate * steepened(s.atomisedDrag) * s.perAtomisedVelocity
                - 1.5 * share * slopes[Balances.ATOMISED] * perSquare);
    }

    /**
     * Corrects the slopes of the terms of Δp for small gains in the speeds of film and droplets. The wall's drag W on the film
     * goes as u_f², so dW/du_f = 2W/u_f. A part's term gains m (dA/dz)/A² for each m/s. The gas has more room and a lower pressure, so
     * du_g/u_g = (m_k/(A κp) − A_k/(A_g u_k)) du_k, which leaves out its own small effect on that pressure.
     */
    void moveTerms(Balances balances, double filmGain, double dropletGain, double[] slopes) {
        SectionState s = balances.section;
        slopes[Balances.FRICTION] += 2 * s.onWetWall * s.perArea * s.perFilmVelocity * filmGain;
        if (s.widening != 0) {
            double lever = s.widening * s.perArea;
            double ofGas = lever * balances.gasRate * s.gasVelocity;
            double expansion = s.perArea / (s.perCompliance * s.yielding);
            slopes[Balances.FILM_REMAINDER] += lever * s.filmRate * filmGain;
            slopes[Balances.DROPLET_REMAINDER] += lever * s.dropletRate * dropletGain;
            slopes[Balances.GAS_REMAINDER] +=
                    ofGas * (s.filmRate * expansion - s.perGasArea * s.filmArea * s.perFilmVelocity) * filmGain
                            + ofGas
                                    * (s.dropletRate * expansion - s.perGasArea * s.dropletArea * s.perDropletVelocity)
                                    * dropletGain;
        }
    }

    /**
     * The film's relaxation rate at the section last evaluated; 0 without a film. A faster film is thinner and slips less,
     * so for each unit of ln u_f its net force falls by
     *
     * <pre>
     *   F = I (2 u_f/(u_g − u_f) + n (1 − f/f_i) + 2b) + 2W + S u_f − A_f (ρ_l g sin θ + G (1 + 3b))
     *   λ = [o F/m_f − 3 (1 − o) du_f/dz]/u_f − (dA/dz)/A
     * </pre>
     *
     * I is the gas's drag, W the wall's, b = A_f/A_g, n the {@code shearPower}, and o the film's inertia over that which it seems to have. S and G are
     * as in {@link Balances}.
     */
    static double ofFilm(Balances balances, double shearPower) {
        SectionState s = balances.section;
        if (!(s.filmRate > 0)) {
            return 0;
        }
        double blockage = s.filmArea * s.perGasArea;
        double slip = 0.1 * s.gasVelocity + notNegative(Math.abs(s.gasVelocity - s.filmVelocity) - 0.1 * s.gasVelocity);
        double drag = Math.abs(s.onFilm - s.waveDrag);
        // Waves take the share q of the load, so they answer to it by 2q − q², and undo q² of a change in the drag.
        double q = s.waveShare;
        double resisting = (1 - q * q)
                        * drag
                        * (2 * s.filmVelocity / slip + shearPower * (1 - 1 / s.shearMultiplier) + 2 * blockage)
                + (2 - q) * s.waveDrag
                + 2 * s.onWetWall
                + s.deposition * s.filmVelocity
                - s.filmArea * (balances.liquidDensity * balances.gravity + s.frozenGradient * (1 + 3 * blockage));
        return notNegative((s.ownShare * resisting * (1 / s.filmRate) - 3 * (1 - s.ownShare) * s.filmAcceleration)
                        * s.perFilmVelocity
                - s.widening);
    }

    /** The drag over Stokes's, times the local power of slip in it: 1 in Stokes flow, and about 1.7 far above it. */
    private static double steepened(double overStokes) {
        return overStokes > 0 ? 1.7 * overStokes - 0.7 : 0;
    }

    /** {@link Math#max} is several times slower, since it must tell −0 from 0. */
    private static double notNegative(double x) {
        return 0.5 * (x + Math.abs(x));
    }
}
