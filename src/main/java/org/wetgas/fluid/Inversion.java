package org.wetgas.fluid;

import org.wetgas.internal.Checks;

/** Where an oil/water mixture turns from oil-continuous to water-continuous. */
@FunctionalInterface
public interface Inversion {
    /** The water-liquid ratio above which water is continuous, at a superficial gas velocity in m/s. */
    double waterLiquidRatio(double gasVelocity);

    /**
     * Odozi's WLR = 0.3372 j_g^0.2219.
     *
     * <p>j_g is in m/s. Range: not stated; it passes 1 above 134 m/s. Source: as given by Gajan, Decaudin and Couput,
     * Flomeko 2013.
     */
    static Inversion odozi() {
        return new OdoziInversion();
    }

    /** The same ratio at every gas velocity. */
    static Inversion at(double waterLiquidRatio) {
        Checks.between("inversion", waterLiquidRatio, "", 0, 1);
        return gasVelocity -> waterLiquidRatio;
    }
}
