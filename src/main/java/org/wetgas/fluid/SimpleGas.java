package org.wetgas.fluid;

import org.wetgas.internal.Constants;

/**
 * Air or nitrogen: Z by Lee and Kesler's corresponding states; viscosity by Sutherland's law with the dense-gas term
 * of Jossi, Stiel and Thodos. The critical point is in K, Pa and kg/m³, and the dilute viscosity is at 273.15 K.
 */
record SimpleGas(
        double molarMass,
        double criticalTemperature,
        double criticalPressure,
        double criticalDensity,
        double acentricFactor,
        double diluteViscosity,
        double sutherlandTemperature)
        implements GasComposition {
    static final SimpleGas AIR =
            new SimpleGas(Constants.AIR_MOLAR_MASS, 132.53, 3.786e6, 342.68, 0.0335, 1.716e-5, 110.4);
    static final SimpleGas NITROGEN = new SimpleGas(0.02801348, 126.192, 3.3958e6, 313.3, 0.0372, 1.663e-5, 107);

    @Override
    public double compressibility(double pressure, double temperature) {
        Isotherm.requireGas(pressure, temperature, criticalTemperature);
        double t = criticalTemperature / temperature;
        double t3 = t * t * t;
        double ideal = pressure / criticalPressure * t;
        double simple = new Isotherm(
                        0.1181193 - 0.265728 * t - 0.15479 * t * t - 0.030323 * t3,
                        0.0236744 - 0.0186984 * t,
                        0.155488e-4 + 0.623689e-4 * t,
                        0.042724 * t3,
                        0.65392,
                        0.060167)
                .compressibility(ideal);
        double octane = new Isotherm(
                        0.2026579 - 0.331511 * t - 0.027655 * t * t - 0.203488 * t3,
                        0.0313385 - 0.0503618 * t + 0.016901 * t3,
                        0.48736e-4 + 0.0740336e-4 * t,
                        0.041577 * t3,
                        1.226,
                        0.03754)
                .compressibility(ideal);
        return simple + acentricFactor / 0.3978 * (octane - simple);
    }

    @Override
    public double viscosity(double density, double temperature) {
        double ratio = temperature / 273.15;
        double dilute = diluteViscosity
                * ratio
                * Math.sqrt(ratio)
                * (273.15 + sutherlandTemperature)
                / (temperature + sutherlandTemperature);
        double x = density / criticalDensity;
        double root = 1.023 + x * (0.23364 + x * (0.58533 + x * (-0.40758 + x * 0.093324)));
        double micropoise = Math.sqrt(1000 * molarMass)
                * Math.pow(criticalPressure / Constants.ATMOSPHERE, 2.0 / 3)
                / Math.pow(criticalTemperature, 1.0 / 6);
        return dilute + 1e-7 * micropoise * (Math.pow(root, 4) - Math.pow(1.023, 4));
    }

    @Override
    public double isentropicExponent() {
        return 1.4;
    }

    @Override
    public String accuracy() {
        return "at 260 to 400 K, density within 1 % up to 300 bara; viscosity within 3 % up to 100 bara, and 7 % up to 300";
    }
}
