package org.wetgas.fluid;

import static org.wetgas.internal.Numbers.brief;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A real gas at one pressure and temperature. Immutable.
 *
 * @since 0.2
 */
public final class GasState {
    private final double pressure;
    private final double density;
    private final double compressibility;
    private final double isentropicExponent;
    private final double isochoricHeatCapacity;
    private final double isobaricHeatCapacity;

    GasState(
            double pressure,
            double density,
            double compressibility,
            double isentropicExponent,
            double isochoricHeatCapacity,
            double isobaricHeatCapacity) {
        this.pressure = pressure;
        this.density = density;
        this.compressibility = compressibility;
        this.isentropicExponent = isentropicExponent;
        this.isochoricHeatCapacity = isochoricHeatCapacity;
        this.isobaricHeatCapacity = isobaricHeatCapacity;
    }

    /** In Pa. */
    public double pressure() {
        return pressure;
    }

    /** In kg/m³. */
    public double density() {
        return density;
    }

    /** Z. */
    public double compressibility() {
        return compressibility;
    }

    /** κ = (ρ/p)(∂p/∂ρ) at constant entropy, which is what ISO 5167 wants. It is not c_p/c_v. */
    public double isentropicExponent() {
        return isentropicExponent;
    }

    /** In m/s. */
    public double speedOfSound() {
        return Math.sqrt(isentropicExponent * pressure / density);
    }

    /** c_v in J/(mol K). */
    public double isochoricHeatCapacity() {
        return isochoricHeatCapacity;
    }

    /** c_p in J/(mol K). */
    public double isobaricHeatCapacity() {
        return isobaricHeatCapacity;
    }

    private List<Double> content() {
        return List.of(pressure, density, compressibility, isentropicExponent, isochoricHeatCapacity);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof GasState that && content().equals(that.content());
    }

    @Override
    public int hashCode() {
        return content().hashCode();
    }

    @Override
    public String toString() {
        return brief(density, "kg/m3") + " at " + brief(pressure, "Pa") + ", Z " + brief(compressibility) + ", kappa "
                + brief(isentropicExponent);
    }
}
