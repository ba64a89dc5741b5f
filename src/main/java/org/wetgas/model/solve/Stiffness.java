package org.wetgas.model.solve;

/**
 * What an integrator needs to know of the balances besides their slopes: how fast each liquid unknown returns to
 * balance, which is nearly the diagonal of the Jacobian, and what an error in it costs. Mutable, and reused.
 */
final class Stiffness {
    // The relaxation rates in 1/m.
    double film;
    double droplets;
    /** In 1/s: divide by a velocity to have it per metre. */
    double atomised;
    /** How the friction term's slope answers to the film's unknown. */
    double frictionByFilm;

    // What a relative error in each liquid unknown, or an error in Pa, costs relative to the flow's momentum.
    double filmWeight;
    double dropletWeight;
    double atomisedWeight;
    double pressureWeight;

    /**
     * Takes everything from the section last evaluated, for a step of length {@code h}. Droplets that feel the pull
     * P ∝ (u_g − u)ⁿ for each kg, and fill the share b of the gas's area, relax at
     *
     * <pre>
     *   λ = [n (1 + b) P/(u_g − u) + (P − g sin θ)/u]/u − (dA/dz)/A
     * </pre>
     *
     * The atomised ones keep only n P/(u_g − u). The wall's drag W on the film goes as u_f², so dW/du_f = 2W/u_f.
     */
    void measure(Balances balances, double h) {
        SectionState s = balances.section;
        film = ofFilm(balances);
        droplets = Math.max(
                0,
                (s.dropletDrag * s.dropletStokesRate * steepening(s.dropletDrag) * (1 + s.dropletArea * s.perGasArea)
                                        + (s.dropletPull - balances.gravity) * s.perDropletVelocity)
                                * s.perDropletVelocity
                        - s.widening);
        atomised = s.atomisedDrag * s.atomisedStokesRate * steepening(s.atomisedDrag);
        frictionByFilm = 2 * s.onWetWall * s.perArea * s.perFilmVelocity * s.speedUp;
        weigh(s, 1 / (balances.gasRate * s.gasVelocity + s.liquidMomentum()), h);
    }

    private void weigh(SectionState s, double perMomentum, double h) {
        filmWeight = (s.filmRate * s.filmVelocity + 2 * s.onWetWall * h) * perMomentum + s.filmArea * s.perGasArea;
        dropletWeight = s.dropletRate * s.dropletVelocity * perMomentum + s.dropletArea * s.perGasArea;
        atomisedWeight = 0.5 * (s.atomisedRate * s.atomisedVelocity * perMomentum + s.atomisedArea * s.perGasArea);
        pressureWeight = s.area * perMomentum;
    }

    /**
     * Corrects slopes that were found at one state for a small move to another, by the rates above and by what the terms of
     * Δp take from the two speeds. A part's term gains m (dA/dz)/A² for each m/s. The gas has more room and a lower pressure, so
     * du_g/u_g = (m_k/(A κp) − A_k/(A_g u_k)) du_k, which leaves out its own small effect on that pressure.
     */
    void moveSlopes(Balances balances, double[] from, double[] to, double[] slopes) {
        SectionState s = balances.section;
        double filmGain = to[Balances.FILM] - from[Balances.FILM];
        double dropletGain = to[Balances.DROPLETS] - from[Balances.DROPLETS];
        slopes[Balances.FILM] -= film * filmGain;
        slopes[Balances.DROPLETS] -= droplets * dropletGain;
        slopes[Balances.ATOMISED] -=
                atomised * s.perAtomisedVelocity * (to[Balances.ATOMISED] - from[Balances.ATOMISED]);
        slopes[Balances.FRICTION] += frictionByFilm * filmGain;
        double lever = s.widening * s.perArea * s.speedUp;
        double roomForGas =
                s.filmArea * s.perFilmVelocity * filmGain + s.dropletArea * s.perDropletVelocity * dropletGain;
        slopes[Balances.FILM_REMAINDER] += lever * s.filmRate * filmGain;
        slopes[Balances.DROPLET_REMAINDER] += lever * s.dropletRate * dropletGain;
        double expansion =
                (s.filmRate * filmGain + s.dropletRate * dropletGain) * s.perArea / (s.perCompliance * s.yielding);
        slopes[Balances.GAS_REMAINDER] +=
                lever * balances.gasRate * s.gasVelocity * (expansion - s.perGasArea * roomForGas);
    }

    /**
     * The film's relaxation rate at the section last evaluated; 0 without a film. A faster film is thinner and slips less,
     * so for each unit of ln u_f its net force falls by
     *
     * <pre>
     *   F = I (2 u_f/(u_g − u_f) + 1 − f/f_i + 2b) + 2W + S u_f − A_f (ρ_l g sin θ + G (1 + 3b))
     *   λ = [o F/m_f − 3 (1 − o) du_f/dz]/u_f − (dA/dz)/A
     * </pre>
     *
     * I is the gas's drag, W the wall's, b = A_f/A_g, and o the film's inertia over that which it seems to have. S and G are
     * as in {@link Balances}.
     */
    static double ofFilm(Balances balances) {
        SectionState s = balances.section;
        if (!(s.filmRate > 0)) {
            return 0;
        }
        double blockage = s.filmArea * s.perGasArea;
        double slip = Math.max(Math.abs(s.gasVelocity - s.filmVelocity), 0.1 * s.gasVelocity);
        double drag = Math.abs(s.onFilm - s.waveDrag);
        // Waves take the share q of the load, so they answer to it by 2q − q², and undo q² of a change in the drag.
        double q = s.waveDrag > 0 ? 2 / (1 + Math.sqrt(1 + 4 * drag / s.waveDrag)) : 0;
        double resisting = (1 - q * q) * drag * (2 * s.filmVelocity / slip + 1 - 1 / s.shearMultiplier + 2 * blockage)
                + (2 - q) * s.waveDrag
                + 2 * s.onWetWall
                + s.deposition * s.filmVelocity
                - s.filmArea * (balances.liquidDensity * balances.gravity + s.frozenGradient * (1 + 3 * blockage));
        return Math.max(
                0,
                (s.ownShare * resisting * (1 / s.filmRate) - 3 * (1 - s.ownShare) * s.filmAcceleration)
                                * s.perFilmVelocity
                        - s.widening);
    }

    /** The local power of slip in the drag: 1 in Stokes flow, and about 1.7 far above it. */
    private static double steepening(double overStokes) {
        return overStokes > 0 ? 1.7 - 0.7 / overStokes : 0;
    }
}
