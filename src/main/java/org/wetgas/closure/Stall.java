package org.wetgas.closure;

/** See {@link Separation#stall}. */
record Stall(double coneLoss, double onset, double surfaceSpeed) implements Separation {
    @Override
    public double share(PipeFlow flow, double taper, double extraFriction) {
        double dry = coneLoss * taper / (1 + coneLoss * taper);
        double load = extraFriction * taper / onset;
        double stalled = 1 - 1 / (1 + (load * load) * (load * load));
        double slip = Math.max(0, 1 - surfaceSpeed * Math.sqrt(flow.gasDensity() / flow.liquidDensity()));
        return dry + (1 - dry) * stalled * slip * slip;
    }
}
