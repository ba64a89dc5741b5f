package org.wetgas.closure;

/**
 * The share (1 + s k)/(1 + k), k = (cos θ (Fr_s/Fr)²)²: a smooth step from a ring to a layer that wets the share s, as
 * gravity across the pipe overtakes the gas's inertia. A vertical pipe is wetted all round.
 */
record StratifyingWetting(double froude, double layerShare) implements Wetting {
    @Override
    public double share(PipeFlow flow) {
        double ratio = froude / flow.gasFroude();
        double gravity = flow.cosInclination() * ratio * ratio;
        return (1 + layerShare * gravity * gravity) / (1 + gravity * gravity);
    }
}
