package org.wetgas.closure;

import org.wetgas.internal.Power;

/**
 * E = (1 + 279.6 We_c^−0.8395)^−2.209, We_c = ρ_core j_g² D/σ: Cioncolini and Thome's law of 2012. A predictor takes
 * the gas density for the core's, and one corrector adds the predicted droplets.
 */
record CioncoliniThomeEntrainment() implements Entrainment {
    private static final Power INNER = new Power(-0.8395);
    private static final Power OUTER = new Power(-2.209);

    @Override
    public double fraction(PipeFlow flow) {
        double weber = flow.gasWeber();
        double droplets = atWeber(weber) * flow.liquidVelocity() / flow.gasVelocity();
        return atWeber(weber * (1 + droplets * flow.liquidDensity() / flow.gasDensity()) / (1 + droplets));
    }

    static double atWeber(double weber) {
        return OUTER.of(1 + 279.6 * INNER.of(weber));
    }
}
