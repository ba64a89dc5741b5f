package org.wetgas.closure;

/** The share s/(1 + s/limit), with s Salque's: the edge strips the waves, and the base film under them stays. */
record SaturatingAtomisation(SalqueAtomisation salque, double limit) implements Atomisation {
    @Override
    public double fraction(PipeFlow flow, double throatDiameter, double filmVelocity, double shear) {
        double share = salque.unbounded(flow, throatDiameter, filmVelocity, shear);
        return share / (1 + share / limit);
    }
}
