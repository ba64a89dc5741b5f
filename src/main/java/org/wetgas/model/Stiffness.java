package org.wetgas.model;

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

    /** Takes everything from the section last evaluated, for a step of length {@code h}. */
    void measure(Balances balances, double h) {
        Section s = balances.section;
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

    private void weigh(Section s, double perMomentum, double h) {
        filmWeight = (s.filmRate * s.filmVelocity + 2 * s.onWetWall * h) * perMomentum + s.filmArea * s.perGasArea;
        dropletWeight = s.dropletRate * s.dropletVelocity * perMomentum + s.dropletArea * s.perGasArea;
        atomisedWeight = 0.5 * (s.atomisedRate * s.atomisedVelocity * perMomentum + s.atomisedArea * s.perGasArea);
        pressureWeight = s.area * perMomentum;
    }

    /** The film's relaxation rate at the section last evaluated; 0 without a film. */
    static double ofFilm(Balances balances) {
        Section s = balances.section;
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
