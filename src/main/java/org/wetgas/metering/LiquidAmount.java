package org.wetgas.metering;

import org.wetgas.internal.Checks;

/** What is known of the liquid when a reading is corrected. */
public final class LiquidAmount {
    enum Kind {
        MASS_RATE,
        MASS_RATIO,
        PRESSURE_LOSS,
        VORTEX_READING
    }

    final Kind kind;
    final double value;
    final double bluffBodyRatio;

    private LiquidAmount(Kind kind, double value, double bluffBodyRatio) {
        this.kind = kind;
        this.value = value;
        this.bluffBodyRatio = bluffBodyRatio;
    }

    /** Its mass rate in kg/s, as from a tracer or a test separator. */
    public static LiquidAmount massRate(double rate) {
        return new LiquidAmount(Kind.MASS_RATE, Checks.notNegative("liquid_mass_rate", rate, "kg/s"), 0);
    }

    /** Its mass rate over the gas's. A quality, a volume fraction and X each fix this ratio. */
    public static LiquidAmount massRatio(double ratio) {
        return new LiquidAmount(Kind.MASS_RATIO, Checks.notNegative("liquid_gas_mass_ratio", ratio, ""), 0);
    }

    /** A Venturi's permanent pressure loss in Pa, from which ISO/TR 11583 estimates X. */
    public static LiquidAmount pressureLoss(double loss) {
        return new LiquidAmount(Kind.PRESSURE_LOSS, Checks.notNegative("pressure_loss", loss, "Pa"), 0);
    }

    /** The reading in m³/s of a vortex meter in the same pipe and at the same state, corrected by Zhang's method. */
    public static LiquidAmount vortexReading(double volumeRate, double bluffBodyRatio) {
        return new LiquidAmount(
                Kind.VORTEX_READING, Checks.notNegative("vortex_volume_rate", volumeRate, "m3/s"), bluffBodyRatio);
    }
}
