package org.wetgas.closure;

/**
 * The share 1 − (1 − s) a²/((1 + a²)(1 + b²)): a smooth step from a ring to a layer that wets the share s. Here
 * a = cos θ (Fr_s/Fr)² is gravity across the pipe over the gas's inertia, which makes the film slump, and
 * b = sin θ (Fr_s/Fr)² is gravity against an uphill flow, which makes a layer roll back and be thrown round the wall.
 */
record StratifyingWetting(double froude, double layerShare) implements Wetting {
    @Override
    public double share(PipeFlow flow) {
        double ratio = froude / flow.gasFroude();
        double across = flow.cosInclination() * ratio * ratio;
        double against = Math.max(0, flow.sinInclination()) * ratio * ratio;
        return 1 - (1 - layerShare) * across * across / ((1 + across * across) * (1 + against * against));
    }
}
