package org.wetgas.metering;

import static org.wetgas.internal.Numbers.brief;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wetgas.internal.Checks;

/** What is known of the liquid when a reading is corrected. */
public final class LiquidAmount {
    enum Kind {
        MASS_RATE,
        MASS_RATIO,
        VOLUME_FRACTION,
        LOCKHART_MARTINELLI,
        PRESSURE_LOSS,
        MODEL_LOSS,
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

    /** The gas's share of the volume rate at line conditions, above 0 and at most 1. */
    public static LiquidAmount gasVolumeFraction(double gvf) {
        return new LiquidAmount(
                Kind.VOLUME_FRACTION, Checks.between("gvf", Checks.positive("gvf", gvf, ""), "", 0, 1), 0);
    }

    /** X = (m_l/m_g) √(ρ_g/ρ_l). */
    public static LiquidAmount lockhartMartinelli(double x) {
        return new LiquidAmount(Kind.LOCKHART_MARTINELLI, Checks.notNegative("lockhart_martinelli", x, ""), 0);
    }

    /** A Venturi's permanent pressure loss in Pa, from which ISO/TR 11583 estimates X. */
    public static LiquidAmount pressureLoss(double loss) {
        return new LiquidAmount(Kind.PRESSURE_LOSS, Checks.notNegative("pressure_loss", loss, "Pa"), 0);
    }

    /**
     * A Venturi's permanent pressure loss in Pa, which the flow model that corrects the reading must give too. The
     * divergent is 7.5° unless the meter says otherwise.
     */
    public static LiquidAmount pressureLossByModel(double loss) {
        return new LiquidAmount(Kind.MODEL_LOSS, Checks.between("pressure_loss", loss, "Pa", -2e8, 2e8), 0);
    }

    /** The reading in m³/s of a vortex meter in the same pipe and at the same state, corrected by Zhang's method. */
    public static LiquidAmount vortexReading(double volumeRate, double bluffBodyRatio) {
        return new LiquidAmount(
                Kind.VORTEX_READING, Checks.notNegative("vortex_volume_rate", volumeRate, "m3/s"), bluffBodyRatio);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LiquidAmount that
                && Objects.equals(kind, that.kind)
                && Double.compare(value, that.value) == 0
                && Double.compare(bluffBodyRatio, that.bluffBodyRatio) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(kind, value, bluffBodyRatio);
    }

    @Override
    public String toString() {
        return switch (kind) {
            case MASS_RATE -> "liquid_mass_rate = " + brief(value, "kg/s");
            case MASS_RATIO -> "liquid_gas_mass_ratio = " + brief(value);
            case VOLUME_FRACTION -> "gvf = " + brief(value);
            case LOCKHART_MARTINELLI -> "lockhart_martinelli = " + brief(value);
            case MODEL_LOSS -> "pressure_loss = " + brief(value, "Pa") + ", by the model";
            case PRESSURE_LOSS -> "pressure_loss = " + brief(value, "Pa");
            case VORTEX_READING -> "vortex_volume_rate = " + brief(value, "m3/s");
        };
    }
}
