package org.wetgas.closure;

/** See {@link Atomisation#stripping}. */
record StrippingAtomisation(double criticalWeber, double limit) implements Atomisation {
    /** Salque's 1.2 over the geometric mean of Pearce's wave heights for water and oil. */
    private static final double RATE = 1.2 / Math.sqrt(1.1 * 5.6);

    @Override
    public double fraction(PipeFlow flow, double throatDiameter, double filmVelocity, double shear) {
        double weber = Math.sqrt(filmVelocity * throatDiameter * flow.liquidViscosity() * Math.abs(shear))
                / flow.surfaceTension();
        double share = RATE * Math.max(0, weber - criticalWeber);
        return share / (1 + share / limit);
    }
}
