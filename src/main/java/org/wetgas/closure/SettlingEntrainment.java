package org.wetgas.closure;

/** See {@link Entrainment#settling}. */
record SettlingEntrainment(double froude) implements Entrainment {
    @Override
    public double fraction(PipeFlow flow) {
        double liquid = flow.liquidVelocity() / flow.gasVelocity();
        double loaded = 1 + liquid * flow.liquidDensity() / flow.gasDensity();
        double upright = CioncoliniThomeEntrainment.atWeber(flow.gasWeber() * loaded / (1 + liquid));
        double settling = loaded * froude / flow.gasFroude();
        return upright / (upright + (1 - upright) * (1 + flow.cosInclination() * settling * settling));
    }
}
