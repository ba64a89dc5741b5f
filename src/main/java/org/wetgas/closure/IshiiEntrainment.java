package org.wetgas.closure;

/** E = tanh(7.25e-7 We^1.25 Re_l^0.25), We = (ρ_g j_g² D/σ)(Δρ/ρ_g)^(1/3), as given by Gajan et al. (2013). */
record IshiiEntrainment() implements Entrainment {
    @Override
    public double fraction(PipeFlow flow) {
        double weber = flow.ishiiWeber();
        double argument = 7.25e-7 * weber * Math.sqrt(Math.sqrt(weber * flow.liquidReynolds()));
        return 1 - 2 / (Math.exp(2 * argument) + 1);
    }
}
