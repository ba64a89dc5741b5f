package org.wetgas.fluid;

/** The named laws of {@link MixtureViscosity}. They differ only in how well mixed they take the liquids to be. */
enum MixingLaw implements MixtureViscosity {
    LINEAR,
    BRINKMAN,
    PAN;

    @Override
    public double viscosity(double continuous, double dispersed, double dispersedFraction, double reynolds) {
        double mixed = switch (this) {
            case LINEAR -> 0;
            case BRINKMAN -> 1;
            case PAN -> -Math.expm1(-reynolds / 15_000);
        };
        double rest = 1 - dispersedFraction;
        double emulsion = continuous / (rest * rest * Math.sqrt(rest));
        return mixed * emulsion + (1 - mixed) * (rest * continuous + dispersedFraction * dispersed);
    }
}
