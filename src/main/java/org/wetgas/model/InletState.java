package org.wetgas.model;

import org.wetgas.closure.PipeFlow;

/**
 * The flow at the upstream tap: developed, but for what was measured.
 *
 * @param entrainedFraction the droplets' share of the liquid rate
 * @param wettedShare the share of the wall that the film covers
 * @param filmThickness the film's thickness if it were spread round the whole wall; 0 without a film
 * @param dropletDiameter 0 without droplets
 * @param gasVelocity the velocity of the gas, and of the droplets with it
 */
public record InletState(
        PipeFlow flow,
        double entrainedFraction,
        double wettedShare,
        double filmThickness,
        double dropletDiameter,
        double gasVelocity) {
    /** The share of the pipe's section that the film fills. */
    public double filmHoldup() {
        double relative = filmThickness / flow.diameter();
        return 4 * relative * (1 - relative);
    }

    /** The share of the pipe's section that film and droplets fill together. */
    public double holdup() {
        return filmHoldup() + entrainedFraction * flow.liquidVelocity() / gasVelocity;
    }
}
