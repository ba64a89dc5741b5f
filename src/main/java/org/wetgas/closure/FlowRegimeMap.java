package org.wetgas.closure;

import static org.wetgas.internal.Constants.GRAVITY;

import org.wetgas.internal.Power;
import org.wetgas.internal.Roots;

/**
 * A flow regime map built on Taitel and Dukler's level stratified layer.
 *
 * <ol>
 *   <li>A layer that runs downhill fast enough throws liquid over the top of the pipe: annular (Barnea's criterion).
 *   <li>A layer whose waves cannot grow by Kelvin-Helmholtz suction stays: stratified.
 *   <li>Otherwise the gas must both lift the liquid along the pipe (a Kutateladze number) and spread it round the wall
 *       (a Froude number that rises with the liquid rate): annular if it can.
 *   <li>If it cannot, a shallow layer stays wavy and a deep one bridges the pipe: stratified or intermittent.
 * </ol>
 *
 * The thresholds of the last two rules were chosen on Shoham's observations; validation/flow-patterns.md has the scores.
 */
final class FlowRegimeMap {
    private static final double LIFTING_KUTATELADZE = 2.3;
    private static final double SPREADING_FROUDE = 0.5;
    private static final double SPREADING_PER_LIQUID_FROUDE = 0.6;
    private static final double BRIDGING_LEVEL = 0.25;

    private static final Power TURBULENT = new Power(-0.2);

    private final PipeFlow flow;

    // The layer last tried: its share of the section, its level and its interface's width over D, and its friction.
    private double holdup;
    private double level;
    private double width;
    private double liquidFactor;

    FlowRegimeMap(PipeFlow flow) {
        this.flow = flow;
    }

    FlowRegime regime() {
        double cos = flow.cosInclination();
        boolean carried = gasCarriesFilm();
        // Above this Froude number only a layer of less than 0.15 % of the section is stable, which is as good as mist.
        if (carried && flow.gasFroude() * flow.gasFroude() > 4 * cos) {
            return FlowRegime.ANNULAR;
        }
        settleLayer(carried);
        double speed = flow.liquidVelocity() / holdup;
        if (flow.sinInclination() < 0 && speed * speed * liquidFactor > GRAVITY * flow.diameter() * (1 - level) * cos) {
            return FlowRegime.ANNULAR;
        }
        if (isStable()) {
            return FlowRegime.STRATIFIED;
        }
        if (carried) {
            return FlowRegime.ANNULAR;
        }
        return level < BRIDGING_LEVEL && cos > 0.5 ? FlowRegime.STRATIFIED : FlowRegime.INTERMITTENT;
    }

    /** Whether waves cannot grow on the layer last tried. If they can, they can on any deeper one. */
    private boolean isStable() {
        double gasShare = 1 - holdup;
        return flow.gasFroude()
                < (1 - level) * gasShare * Math.sqrt(flow.cosInclination() * Math.PI / 4 * gasShare / width);
    }

    private boolean gasCarriesFilm() {
        double weight = GRAVITY * flow.densityDifference();

        double liquidFroude = flow.liquidVelocity() * Math.sqrt(flow.liquidDensity() / (weight * flow.diameter()));
        return flow.kutateladze() > LIFTING_KUTATELADZE * Math.sqrt(Math.sqrt(Math.max(0, flow.sinInclination())))
                && flow.gasFroude()
                        > SPREADING_FROUDE * Math.sqrt(flow.cosInclination())
                                + SPREADING_PER_LIQUID_FROUDE * liquidFroude;
    }

    /**
     * Finds the shallowest layer in balance, by the half-angle that it subtends at the pipe's axis. If the gas can carry a film,
     * a shallower layer that is already unstable tells as much.
     */
    private void settleLayer(boolean carried) {
        double low = 0.1;
        double atLow = imbalance(low);
        while (atLow > 0 && low > 1e-3) {
            low /= 3;
            atLow = imbalance(low);
        }
        while (atLow < 0 && low < 3.1 && (!carried || isStable())) {
            double high = Math.min(3.1, low * (flow.sinInclination() > 0 ? 1.2 : 2));
            double atHigh = imbalance(high);
            if (atHigh >= 0) {
                imbalance(Roots.between(this::imbalance, low, atLow, high, atHigh, 1e-3));
                return;
            }
            low = high;
            atLow = atHigh;
        }
    }

    /** The forces that thin a layer less those that thicken it, over their sum: −1 to 1. */
    private double imbalance(double angle) {
        width = Math.sin(angle);
        double cos = Math.cos(angle);
        level = (1 - cos) / 2;
        holdup = (angle - width * cos) / Math.PI;
        double diameter = flow.diameter();
        double dryWall = Math.PI - angle;
        double gasFactor = fanning(flow.gasDensity()
                * flow.gasVelocity()
                * Math.PI
                * diameter
                / ((dryWall + width) * flow.gasViscosity()));
        liquidFactor = fanning(flow.liquidReynolds() * Math.PI / angle);
        double gasSpeed = flow.gasVelocity() / (1 - holdup);
        double liquidSpeed = flow.liquidVelocity() / holdup;
        double slip = gasSpeed - liquidSpeed;
        double gas = gasFactor
                * flow.gasDensity()
                * (gasSpeed * gasSpeed * dryWall + slip * Math.abs(slip) * width / holdup)
                / (1 - holdup);
        double wall = liquidFactor * flow.liquidDensity() * liquidSpeed * liquidSpeed * angle / holdup;
        double weight = Math.PI / 2 * diameter * flow.densityDifference() * GRAVITY * flow.sinInclination();
        return (gas - wall - weight) / (Math.abs(gas) + wall + Math.abs(weight));
    }

    private static double fanning(double reynolds) {
        return Math.max(16 / reynolds, 0.046 * TURBULENT.of(reynolds));
    }
}
