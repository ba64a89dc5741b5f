package org.wetgas.fluid;

/** See {@link Inversion#odozi()}. */
record OdoziInversion() implements Inversion {
    @Override
    public double waterLiquidRatio(double gasVelocity) {
        return 0.3372 * Math.pow(gasVelocity, 0.2219);
    }
}
