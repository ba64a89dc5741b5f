package org.wetgas.fluid;

import org.wetgas.internal.Checks;

/** A named gas whose density and viscosity follow from its absolute pressure (Pa) and temperature (K). */
public sealed interface GasComposition permits SimpleGas, NaturalGas, RealGas {
    /**
     * Dry air: Z by Lee and Kesler, and viscosity by Sutherland with the dense-gas term of Jossi, Stiel and Thodos.
     *
     * <p>In SI. Range: 260 to 400 K and 300 bara; see {@link #accuracy}. Source: textbook forms, checked against the
     * equations of Lemmon et al. (2000).
     */
    static GasComposition air() {
        return SimpleGas.AIR;
    }

    /**
     * Nitrogen, by the laws of {@link #air} and over the same range. Checked against the equation of Span et al.
     * (2000).
     */
    static GasComposition nitrogen() {
        return SimpleGas.NITROGEN;
    }

    /**
     * Sweet natural gas by its gravity (molar mass over that of air): Sutton's pseudo-critical point, Z by Dranchuk and
     * Abou-Kassem, and viscosity by Lee, Gonzalez and Eakin.
     *
     * <p>In SI. Range: gravity 0.55 to 1.2, from 1.1 times the pseudo-critical temperature; see {@link #accuracy}.
     * Source: textbook forms, checked for methane only.
     */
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
