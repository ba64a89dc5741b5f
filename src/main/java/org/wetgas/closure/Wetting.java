package org.wetgas.closure;

import org.wetgas.internal.Checks;

/** How much of the wall the film covers. It keeps that share through the meter, having no time to climb. */
@FunctionalInterface
public interface Wetting {
    /** The wetted share of the perimeter, above 0 and at most 1. */
    double share(PipeFlow flow);

    /**
     * The same for a film that fills this share of the section. Unless a law says otherwise, that makes no difference.
     */
    default double share(PipeFlow flow, double holdup) {
        return share(flow);
    }

    /** A ring around the whole wall. */
    static Wetting full() {
        return new StratifyingWetting(0, 1);
    }

    /**
     * The share 1 − (1 − s) a²/((1 + a²)(1 + b²)), with a = cos θ (Fr_s/Fr)² and b = max(0, sin θ)(Fr_s/Fr)². Fr_s is
     * the {@code froude} and s the {@code layerShare}.
     *
     * <p>All are pure numbers. Range: that of the flow model. Source: this project, docs/reference/methods.md.
     */
    static Wetting stratifying(double froude, double layerShare) {
        return new StratifyingWetting(
                Checks.notNegative("stratification_froude", froude, ""),
                Checks.between("layer_wetted_share", layerShare, "", 0.01, 1));
    }

    /**
     * A level layer in slow gas, a ring in fast gas, and a crescent between: ω = 1 − (1 − ω_l) a/((1 + a)(1 + b²)). ω_l
     * is the arc under a level layer of the same holdup, a = cos θ (Fr_s/Fr)² and b = max(0, sin θ)(Fr_s/Fr)², with
     * Fr_s the {@code spreadingFroude}.
     *
     * <p>All are pure numbers. Range: compared with measurements within 2° of level at Fr 0.24 to 1.9. Source: this
     * project, docs/theory/model.md.
     */
    static Wetting layerToRing(double spreadingFroude) {
        return new LayerToRing(Checks.notNegative("spreading_froude", spreadingFroude, ""), false);
    }

    /**
     * The same as {@link #layerToRing}, with a = cos² θ (Fr_s/Fr)², which has no corner at the vertical.
     *
     * <p>All are pure numbers. Range: as for {@link #layerToRing}. Source: this project, docs/theory/model.md.
     *
     * @since 0.3
     */
    static Wetting smoothRing(double spreadingFroude) {
        return new LayerToRing(Checks.notNegative("spreading_froude", spreadingFroude, ""), true);
    }
}
