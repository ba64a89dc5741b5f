package org.wetgas.closure;

/**
 * E = E_max tanh(a We^1.25), with We = (ρ_g j_g² D/σ)(Δρ/ρ_g)^0.25, a = 2.31e-4 Re_l^−0.35 and
 * E_max = 1 − (250 ln Re_l − 1265)/Re_l held within 0 to 1, as given by Mwinyi (2025), whose Eq. 32 lacks the D.
 */
record SawantEntrainment() implements Entrainment {
    @Override
    public double fraction(PipeFlow flow) {
        double weber = flow.gasWeber() * Math.pow(flow.densityDifference() / flow.gasDensity(), 0.25);
        double reynolds = flow.liquidReynolds();
        return maximum(reynolds) * Math.tanh(coefficient(reynolds) * Math.pow(weber, 1.25));
    }

    static double maximum(double liquidReynolds) {
        return Math.max(0, Math.min(1, 1 - (250 * Math.log(liquidReynolds) - 1265) / liquidReynolds));
    }

    static double coefficient(double liquidReynolds) {
        return 2.31e-4 * Math.pow(liquidReynolds, -0.35);
    }
}
