package org.wetgas.closure;

/** See {@link Atomisation#stripping}. */
record StrippingAtomisation(double criticalWeber, double rate, double limit) implements Atomisation {
    @Override
    public double fraction(PipeFlow flow, double throatDiameter, double filmVelocity, double shear) {
        double weber = Math.sqrt(filmVelocity * throatDiameter * flow.liquidViscosity() * Math.abs(shear))
                / flow.surfaceTension();
        double share = rate * Math.max(0, weber - criticalWeber);
        return share / (1 + share / limit);
    }
}
