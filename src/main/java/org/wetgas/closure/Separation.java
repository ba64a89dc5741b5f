package org.wetgas.closure;

import org.wetgas.internal.Checks;

/**
 * How much of the gas's pressure recovery is lost in the divergent, where its boundary layer leaves the wall.
 *
 * @since 0.2
 */
@FunctionalInterface
public interface Separation {
    /**
     * The share that is lost, 0 to 1.
     *
     * @param taper the divergent's dD/dz
     * @param extraFriction the gas's mean friction round the wall at the end of the throat, over a dry wall's, less one
     */
    double share(PipeFlow flow, double taper, double extraFriction);

    /**
     * The same for a meter of this β, with this share of the liquid in droplets at the end of the throat. Unless a law
     * says otherwise, neither makes a difference.
     *
     * @since 0.3
     */
    default double share(PipeFlow flow, double taper, double extraFriction, double beta, double dropletShare) {
        return share(flow, taper, extraFriction);
    }

    /**
     * The share k = k_d + (1 − k_d) S max(0, 1 − m √r)², with r = ρ_g/ρ_l.
     *
     * <p>k_d = c t/(1 + c t) is a dry cone's, with t the taper and c the {@code coneLoss}. S = Γ⁴/(Γ⁴ + Γ_s⁴) is how
     * far the wall has stalled: a rough film thickens the boundary layer, which must then climb a pressure that rises
     * with the taper, so Γ is the extra friction times t and Γ_s is the {@code stallOnset}. The film's surface moves at
     * m √r of the gas's speed, with m the {@code surfaceSpeed}, and the gas loses only its speed over that surface.
     *
     * <p>All are pure numbers. Range: compared with the loss of ISO/TR 11583, for divergents of 7 to 8° in level flow.
     * Source: this project, docs/theory/model.md.
     */
    static Separation stall(double coneLoss, double stallOnset, double surfaceSpeed) {
        return new Stall(
                Checks.notNegative("cone_loss", coneLoss, ""),
                Checks.positive("stall_onset", stallOnset, ""),
                Checks.notNegative("film_surface_speed", surfaceSpeed, ""));
    }

    /**
     * The share of {@link #stall}, with S = Γ/(Γ + Γ_s) and Γ = t (1 − β²) E X/Fr. The droplets, which are the share E
     * of the liquid, outrun the slowing gas and rain out on the wall, where they load its boundary layer unless fast gas
     * sweeps them on. That layer must lose the share 1 − β² of its speed, at a rate set by the taper t. Γ_s is the
     * {@code stallLoad}. Without β and E, all the liquid is taken to be in droplets and the cone to be long.
     *
     * <p>All are pure numbers. Range: compared with the loss of ISO/TR 11583 in pipes of 50 to 200 mm, for divergents of
     * 7 to 8° in level flow. Source: this project, docs/theory/model.md.
     *
     * @since 0.3
     */
    static Separation rainOut(double coneLoss, double stallLoad, double surfaceSpeed) {
        return new RainOut(
                Checks.notNegative("cone_loss", coneLoss, ""),
                Checks.positive("stall_load", stallLoad, ""),
                Checks.notNegative("film_surface_speed", surfaceSpeed, ""));
    }

    /** A share that is known or assumed; 0 for an ideal divergent. */
    static Separation fixed(double share) {
        Checks.between("separation", share, "", 0, 1);
        return (flow, taper, extraFriction) -> share;
    }
}
