package org.wetgas.closure;

import org.wetgas.internal.Checks;

/** How much of the film is torn off, at the throat entry and on the way to it. */
@FunctionalInterface
public interface Atomisation {
    /**
     * The share of the film's mass rate that becomes droplets, 0 to 1.
     *
     * @param filmVelocity the film's superficial velocity in the throat
     * @param shear the interfacial shear stress there, in Pa
     */
    double fraction(PipeFlow flow, double throatDiameter, double filmVelocity, double shear);

    /**
     * The power n of the section A by which the film's rate falls along the convergent, m_f ∝ Aⁿ: 0, unless it is torn
     * off there. What is torn off joins the inlet droplets, and the gas brings it up to their speed.
     *
     * @since 0.3
     */
    default double convergentTearing(PipeFlow flow) {
        return 0;
    }

    /**
     * The same for the film that is at the upstream tap. Unless a law says otherwise, that film makes no difference.
     *
     * @param filmShare its share of the liquid's rate
     * @since 0.4
     */
    default double convergentTearing(PipeFlow flow, double filmShare) {
        return convergentTearing(flow);
    }

    /**
     * Salque's share min(1, 1.2 max(0, We − We_c)), with We = √(j_film d μ_l τ_i)/(σA). Pearce's A is 1.1 for water and
     * 5.6 for oil.
     *
     * <p>All groups are pure numbers. Range: thin films, of which a few per cent are torn off; a thick one is taken
     * whole. Source: as given by Gajan, Decaudin and Couput, Flomeko 2013.
     */
    static Atomisation salque(double criticalWeber) {
        return new SalqueAtomisation(Checks.notNegative("critical_weber", criticalWeber, ""));
    }

    /**
     * The share s/(1 + s/limit), with s that of {@link #salque} before it is capped.
     *
     * <p>All are pure numbers. Range: that of the flow model. Source: this project, docs/reference/methods.md.
     */
    static Atomisation saturating(double criticalWeber, double limit) {
        return new SaturatingAtomisation(
                new SalqueAtomisation(Checks.notNegative("critical_weber", criticalWeber, "")),
                Checks.between("atomisation_limit", limit, "", 1e-6, 1));
    }

    /**
     * The share s/(1 + s/limit), with s that of {@link #salque} for one wave height, A = √(1.1 × 5.6), whether the
     * liquid is oil or water. The throat's edge strips the waves, and the base film stays.
     *
     * <p>All are pure numbers. Range: that of the flow model. Source: this project, docs/theory/model.md.
     */
    static Atomisation stripping(double criticalWeber, double limit) {
        return new StrippingAtomisation(
                Checks.notNegative("critical_weber", criticalWeber, ""),
                Checks.between("stripping_limit", limit, "", 1e-6, 1));
    }

    /**
     * The film's waves were in balance with the gas in the pipe, so each rise in its speed tears more of them off: n =
     * c We/(We + We_t), with We = ρ_g j_g² D/σ, c the {@code filmTearing} and We_t the {@code tearingWeber}, below which
     * surface tension holds the waves. The throat's edge then {@link #stripping strips} at most 6 % of what is left,
     * which is what Gajan et al. (2013) compute for their test.
     *
     * <p>All are pure numbers. Range: that of the flow model. Source: this project, docs/theory/model.md.
     *
     * @since 0.3
     */
    static Atomisation tearing(double criticalWeber, double filmTearing, double tearingWeber) {
        return new TearingAtomisation(
                stripping(criticalWeber, 0.06),
                Checks.between("film_tearing", filmTearing, "", 0, 2),
                Checks.notNegative("tearing_weber", tearingWeber, ""));
    }

    /** The film stays whole. */
    static Atomisation none() {
        return (flow, throatDiameter, filmVelocity, shear) -> 0;
    }
}
