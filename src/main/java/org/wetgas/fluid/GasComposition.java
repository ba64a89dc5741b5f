package org.wetgas.fluid;

import org.wetgas.internal.Checks;

/** A named gas whose density and viscosity follow from its absolute pressure (Pa) and temperature (K). */
public sealed interface GasComposition permits SimpleGas, NaturalGas {
    /** Dry air. */
    static GasComposition air() {
        return SimpleGas.AIR;
    }

    static GasComposition nitrogen() {
        return SimpleGas.NITROGEN;
    }

    /** Sweet natural gas of a gravity (molar mass over that of air) from 0.55 to 1.2. */
    static GasComposition naturalGas(double gravity) {
        return new NaturalGas(Checks.between("gas_gravity", gravity, "", 0.55, 1.2));
    }

    /** In kg/mol. */
    double molarMass();

    /** Z = p M/(ρ R T). Refused near the critical point, where the equations do not hold. */
    double compressibility(double pressure, double temperature);

    /** In Pa s, at a density in kg/m³. */
    double viscosity(double density, double temperature);

    /** A typical value, not a function of the state. */
    double isentropicExponent();

    /** Where density and viscosity come from, and how far to trust them. */
    String accuracy();

    /** In kg/m³. */
    default double density(double pressure, double temperature) {
        return idealDensity(pressure, temperature) / compressibility(pressure, temperature);
    }

    /** The density for Z = 1, in kg/m³. */
    default double idealDensity(double pressure, double temperature) {
        return Checks.positive("pressure", pressure, "Pa")
                * molarMass()
                / (8.314462618 * Checks.positive("temperature", temperature, "K"));
    }

    /** The gas in this state, with its viscosity and isentropic exponent. */
    default Gas at(double pressure, double temperature) {
        double density = density(pressure, temperature);
        return Gas.of(pressure, density)
                .withViscosity(viscosity(density, temperature))
                .withIsentropicExponent(isentropicExponent());
    }
}
