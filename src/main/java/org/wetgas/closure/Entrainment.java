package org.wetgas.closure;

import org.wetgas.internal.Checks;

/** How much of the liquid arrives at the meter as droplets. */
@FunctionalInterface
public interface Entrainment {
    /** The droplets' share of the liquid rate, 0 to 1. */
    double fraction(PipeFlow flow);

    /**
     * Ishii and Mishima's E = tanh(7.25e-7 We^1.25 Re_l^0.25), with We = (ρ_g j_g² D/σ)(Δρ/ρ_g)^(1/3) and Re_l = ρ_l
     * j_l D/μ_l.
     *
     * <p>All groups are pure numbers. Range: developed vertical annular flow near atmospheric pressure; at high
     * pressure it soon entrains everything. Source: as given by Gajan, Decaudin and Couput, Flomeko 2013.
     */
    static Entrainment ishii() {
        return new IshiiEntrainment();
    }

    /**
     * Sawant's E = E_max tanh(2.31e-4 Re_l^−0.35 We^1.25), with We = (ρ_g j_g² D/σ)(Δρ/ρ_g)^0.25 and E_max = 1 − (250
     * ln Re_l − 1265)/Re_l, held within 0 to 1.
     *
     * <p>All groups are pure numbers. Range: developed upward annular flow in small tubes. Source: Mwinyi (2025), Eq.
     * 32, which lacks the D.
     */
    static Entrainment sawant() {
        return new SawantEntrainment();
    }

    /**
     * Cioncolini and Thome's (2012) E = (1 + 279.6 We_c^−0.8395)^−2.209, with We_c = ρ_core j_g² D/σ. A predictor takes
     * the gas density for the core's, and one corrector adds the droplets.
     *
     * <p>All groups are pure numbers. Range: annular flow, mostly vertical; it knows nothing of inclination. Source:
     * the usual textbook form; the original was not consulted.
     */
    static Entrainment cioncoliniThome() {
        return new CioncoliniThomeEntrainment();
    }

    /**
     * Entrainment that knows the inclination. Upright, it is {@link #cioncoliniThome} with the density of the whole
     * mixture for the core's. Off the vertical, droplets also settle out, the more so as their own weight layers the
     * core and damps its turbulence. So the odds E/(1 − E) are divided by 1 + cos θ ((1 + m_l/m_g) Fr_e/Fr)², with Fr_e
     * the {@code settlingFroude}.
     *
     * <p>All are pure numbers. Range: compared with measurements in level pipes at Fr 1 to 1.9, and in upward steam and
     * water. Source: this project, docs/theory/model.md.
     */
    static Entrainment settling(double settlingFroude) {
        return new SettlingEntrainment(Checks.notNegative("settling_froude", settlingFroude, ""), false);
    }

    /**
     * The same as {@link #settling} in level and in upright flow, and smooth between them: the odds are divided by (1 +
     * ((1 + m_l/m_g) Fr_e/Fr)²) to the power cos² θ. A tilt to the left is a tilt to the right, so its first effect is
     * of the second order.
     *
     * <p>All are pure numbers. Range: as for {@link #settling}; no data lie between the two ends. Source: this project,
     * docs/theory/model.md.
     *
     * @since 0.3
     */
    static Entrainment smoothSettling(double settlingFroude) {
        return new SettlingEntrainment(Checks.notNegative("settling_froude", settlingFroude, ""), true);
    }

    /** A share that is known or assumed, as behind a blind tee. */
    static Entrainment fixed(double fraction) {
        Checks.between("entrainment", fraction, "", 0, 1);
        return flow -> fraction;
    }
}
