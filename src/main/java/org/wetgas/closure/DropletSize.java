package org.wetgas.closure;

import org.wetgas.internal.Checks;

/** The size of droplets torn from the film, in the pipe or at the throat entry. */
@FunctionalInterface
public interface DropletSize {
    /**
     * The diameter in m.
     *
     * @param bore the local diameter of the pipe or throat
     * @param gasDensity the local gas density
     * @param gasVelocity j_g in the pipe, or the gas's own velocity at the throat entry
     * @param concentration the volume rate of the droplets from upstream over that of the gas
     */
    double diameter(PipeFlow flow, double bore, double gasDensity, double gasVelocity, double concentration);

    /**
     * What is left of the inlet droplets' diameter where the section has closed to this share of the pipe's: 1,
     * unless they break up.
     */
    default double afterBreakUp(double areaRatio) {
        return 1;
    }

    /**
     * The inlet droplets' diameter in m where the section has closed to a share of the pipe's, and the gas has gained
     * speed at up to this many m/s². Unless a law says otherwise, the acceleration makes no difference.
     *
     * @since 0.3
     */
    default double afterBreakUp(PipeFlow flow, double diameter, double areaRatio, double acceleration) {
        return diameter * afterBreakUp(areaRatio);
    }

    /**
     * What is left in m of a droplet that is torn off into gas that passes it at {@code slip}: all of it, unless it
     * shatters.
     *
     * @since 0.3
     */
    default double afterShattering(PipeFlow flow, double diameter, double gasDensity, double slip) {
        return diameter;
    }

    /**
     * An effective diameter d_e in m for the droplets' lag in the pipe; 0 if they lag only by their own size. It
     * shrinks with the section, and the gas drags droplets of the diameter d as it would drops of √(d² + d_e²).
     *
     * @param dropletLoad the mass rate of the inlet droplets over the gas's
     * @since 0.3
     */
    default double clusterDiameter(PipeFlow flow, double dropletLoad) {
        return 0;
    }

    /**
     * Azzopardi and Govan's first term: d = 15.4 λ/We^0.58, with λ = √(σ/(ρ_l g)) and We = ρ_l u² λ/σ.
     *
     * <p>d is in m. Range: annular flow in small tubes; it has no pipe size in it. Source: as given by Gajan, Decaudin
     * and Couput, Flomeko 2013, whose sizes match this term alone.
     */
    static DropletSize azzopardiGovan() {
        return new AzzopardiGovanSize(0);
    }

    /**
     * Azzopardi and Govan's whole law: d = λ (15.4/We^0.58 + 3.5 Q_drop/Q_gas), with λ and We as in {@link
     * #azzopardiGovan}.
     *
     * <p>d is in m. Range: annular flow in small tubes. Source: as given by Gajan, Decaudin and Couput, Flomeko 2013.
     */
    static DropletSize azzopardiGovanWithConcentration() {
        return new AzzopardiGovanSize(3.5);
    }

    /**
     * d = c D/√We, with We = ρ_g u² D/σ and c the {@code coefficient}.
     *
     * <p>d is in m. Range: that of the flow model. Source: this project, docs/reference/methods.md.
     */
    static DropletSize weberScaled(double coefficient) {
        return new WeberScaledSize(Checks.positive("droplet_size_coefficient", coefficient, ""));
    }

    /**
     * d = c D A/A₁, with D the pipe's diameter, A/A₁ the local section over the pipe's, and c the {@code ratio}. In
     * the pipe, droplets are torn from waves whose size is set by the pipe's. In the convergent they break up, and
     * their size falls as the gas's speed rises. They do not grow again.
     *
     * <p>d is in m. Range: that of the flow model. It is the size that gives the droplets their lag, and no
     * measured size tests it. Source: this project, docs/theory/model.md.
     */
    static DropletSize boreScaled(double ratio) {
        return new BoreScaledSize(Checks.between("droplet_bore_ratio", ratio, "", 1e-9, 0.1));
    }

    /**
     * Droplets that break up, with a fitted, effective diameter for their lag. They are made at the size d₀ of {@link #azzopardiGovan}, but slow
     * gas takes up none that would fall at more than half its speed, which limits d₀ to ρ_g u²/(12 Δρ g).
     *
     * <p>A droplet bursts above a Weber number ρ_g s² d/σ of 12, s being its slip. In gas that accelerates at a, drag
     * brings it there at d_max = 2 √(σ/(Δρ a)). The mean is taken as a third of that, so 1/d² = 1/d₀² + (3/d_max)². One
     * that is torn off at the throat meets the whole slip at once: 1/d² = 1/d₀² + (ρ_g s²/(12 σ))².
     *
     * <p>Droplets of that size alone would lag too little behind fast gas to match the published fits. The effective
     * diameter makes up the rest, and is no droplet's size: d_e = c D L^(1/3), with c the {@code clusterRatio} and L the droplets' mass rate over the gas's.
     *
     * <p>d is in m. Range: that of the flow model; no measured size tests it. Source: this project, docs/theory/model.md.
     *
     * @since 0.3
     */
    static DropletSize clustered(double clusterRatio) {
        return new ClusteredSize(Checks.between("cluster_ratio", clusterRatio, "", 0, 0.1));
    }

    /** One diameter in m for both classes of droplet. */
    static DropletSize fixed(double diameter) {
        Checks.between("droplet_size", diameter, "m", 1e-9, 0.05);
        return (flow, bore, gasDensity, gasVelocity, concentration) -> diameter;
    }
}
