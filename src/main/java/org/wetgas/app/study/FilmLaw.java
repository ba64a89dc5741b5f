package org.wetgas.app.study;

import java.util.function.DoubleUnaryOperator;
import org.wetgas.closure.Entrainment;
import org.wetgas.closure.PipeFlow;
import org.wetgas.internal.Roots;

/**
 * Published laws for the thickness of an annular film, as given by Mwinyi (2025), with the film's rate by Sawant. His
 * Eq. 44 prints 6.95 for the usual 6.59; Eq. 47 and 50 are garbled, and are taken here from the force balance.
 */
enum FilmLaw {
    HENSTOCK_HANRATTY("Henstock-Hanratty"),
    OKAWA("Okawa"),
    ISHII_GROLMES("Ishii-Grolmes"),
    BERNA("Berna");

    private final String label;

    FilmLaw(String label) {
        this.label = label;
    }

    /** In m. */
    double thickness(PipeFlow flow) {
        double share = 1 - Entrainment.sawant().fraction(flow);
        double film = share * flow.liquidReynolds();
        double gas = flow.gasDensity() * flow.gasVelocity() * flow.diameter() / flow.gasViscosity();
        double densities = Math.sqrt(flow.liquidDensity() / flow.gasDensity());
        double velocities = flow.liquidVelocity() / flow.gasVelocity();
        return flow.diameter()
                * switch (this) {
                    case HENSTOCK_HANRATTY -> {
                        double gamma = Math.pow(
                                Math.pow(0.707 * Math.sqrt(film), 2.5) + Math.pow(0.0379 * Math.pow(film, 0.9), 2.5),
                                0.4);
                        double f =
                                gamma * flow.liquidViscosity() / flow.gasViscosity() / densities * Math.pow(gas, -0.9);
                        yield 6.59 * f / Math.sqrt(1 + 1400 * f);
                    }
                    case OKAWA ->
                        underWallisShear(0.25 * Math.sqrt(Math.max(16 / film, 0.005)) * densities * share * velocities);
                    case ISHII_GROLMES ->
                        underWallisShear(0.347
                                * Math.pow(film, 2.0 / 3)
                                * Math.sqrt(2)
                                * densities
                                * velocities
                                / flow.liquidReynolds());
                    case BERNA ->
                        7.165
                                * Math.pow(gas, -1.07)
                                * Math.pow(flow.liquidReynolds(), 0.48)
                                * Math.pow(velocities, -0.24);
                };
    }

    /** Solves δ/D = c/√f_i, with Wallis's f_i = 0.005 (1 + 300 δ/D). */
    private static double underWallisShear(double c) {
        DoubleUnaryOperator excess = thickness -> thickness * Math.sqrt(0.005 * (1 + 300 * thickness)) / c - 1;
        double thickest = c / Math.sqrt(0.005);
        return c > 0 ? Roots.between(excess, 0, -1, thickest, excess.applyAsDouble(thickest), 1e-12) : 0;
    }

    @Override
    public String toString() {
        return label;
    }
}
