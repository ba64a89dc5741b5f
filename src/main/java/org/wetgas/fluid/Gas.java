package org.wetgas.fluid;

import static org.wetgas.internal.Numbers.brief;

import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.internal.Checks;

/** The gas at the upstream tap. Immutable. */
public final class Gas {
    private final double pressure;
    private final double density;
    private final OptionalDouble viscosity;
    private final double isentropicExponent;

    private Gas(double pressure, double density, OptionalDouble viscosity, double isentropicExponent) {
        this.pressure = Checks.positive("pressure", pressure, "Pa");
        this.density = Checks.positive("gas_density", density, "kg/m3");
        this.viscosity = viscosity;
        this.isentropicExponent = Checks.between("isentropic_exponent", isentropicExponent, "", 1, 10);
    }

    /** A gas at an absolute pressure in Pa and a density in kg/m³, with an isentropic exponent of 1.3. */
    public static Gas of(double pressure, double density) {
        return new Gas(pressure, density, OptionalDouble.empty(), 1.3);
    }

    /** With a viscosity in Pa s, which the flow model and an orifice's discharge coefficient need. */
    public Gas withViscosity(double value) {
        return new Gas(
                pressure,
                density,
                OptionalDouble.of(Checks.positive("gas_viscosity", value, "Pa s")),
                isentropicExponent);
    }

    /** With another κ, from 1 to 10. */
    public Gas withIsentropicExponent(double value) {
        return new Gas(pressure, density, viscosity, value);
    }

    /** Absolute, in Pa. */
    public double pressure() {
        return pressure;
    }

    /** In kg/m³. */
    public double density() {
        return density;
    }

    /** The viscosity; an {@link InvalidInputException} if none was given. */
    public double viscosity() {
        return Checks.given("gas_viscosity", viscosity);
    }

    /** Whether a viscosity was given. */
    public boolean hasViscosity() {
        return viscosity.isPresent();
    }

    /** κ, which sets how the gas expands in the meter. */
    public double isentropicExponent() {
        return isentropicExponent;
    }

    @Override
    public String toString() {
        return "gas of " + brief(density, "kg/m3") + " at " + brief(pressure, "Pa");
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Gas that
                && Double.compare(pressure, that.pressure) == 0
                && Double.compare(density, that.density) == 0
                && Objects.equals(viscosity, that.viscosity)
                && Double.compare(isentropicExponent, that.isentropicExponent) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(pressure, density, viscosity, isentropicExponent);
    }
}
