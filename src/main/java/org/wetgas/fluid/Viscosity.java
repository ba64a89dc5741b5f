package org.wetgas.fluid;

import java.util.List;
import org.wetgas.internal.Constants;

/** The viscosity of a gas and of a condensate, in Pa s. */
final class Viscosity {
    private static final int HYDROGEN = Composition.NAMES.indexOf("hydrogen");
    private static final int HELIUM = Composition.NAMES.indexOf("helium");

    private Viscosity() {}

    /** 1/ξ in Pa s, from a critical point in K and Pa and a molar mass in kg/mol. */
    static double perXi(double temperature, double pressure, double molarMass) {
        double atmospheres = pressure / Constants.ATMOSPHERE;
        return 1e-3
                * Math.sqrt(1000
                        * molarMass
                        * Math.cbrt(atmospheres * atmospheres * atmospheres * atmospheres / temperature));
    }

    /** Lohrenz, Bray and Clark's, at a density in mol/m³. */
    static double ofGas(List<Species> species, double[] x, double density, double temperature) {
        double criticalTemperature = 0;
        double criticalPressure = 0;
        double molarMass = 0;
        double r = 0;
        for (int i = 0; i < x.length; i++) {
            Species one = species.get(i);
            criticalTemperature += x[i] * one.temperature;
            criticalPressure += x[i] * one.pressure;
            molarMass += x[i] * one.molarMass;
            r += x[i] * one.volume * density;
        }
        double root = 0.1023 + r * (0.023364 + r * (0.058533 + r * (-0.040758 + r * 0.0093324)));
        return dilute(species, x, temperature)
                + (root * root * root * root - 1e-4) * perXi(criticalTemperature, criticalPressure, molarMass);
    }

    /** The one-parameter friction theory of Quiñones-Cisneros, at Peng and Robinson's unshifted molar volume. */
    static double ofLiquid(List<Species> species, double[] x, double volume, double pressure, double temperature) {
        double covolume = 0;
        for (int i = 0; i < x.length; i++) {
            covolume += x[i] * species.get(i).covolume;
        }
        double repulsive = Species.GAS_CONSTANT * temperature / (volume - covolume);
        double attractive = pressure - repulsive;
        double sum = 0;
        double weights = 0;
        for (int i = 0; i < x.length; i++) {
            Species one = species.get(i);
            double excess = one.temperature / temperature - 1;
            double psi = 1e6 * Species.GAS_CONSTANT * one.temperature / one.pressure;
            double e = Math.exp(excess);
            double ka = -0.140464
                    - 0.0489197 * excess
                    + (0.270572 - 1.10473e-4 * psi) * (e - 1)
                    + (-0.0448111 + psi * (4.08972e-5 - 5.79765e-9 * psi)) * (e * e - 1);
            double kr = 0.0119902
                    - 0.357875 * excess
                    + (0.637572 - 6.02128e-5 * psi) * (e - 1)
                    + (-0.079024 + psi * (3.72408e-5 - 5.65610e-9 * psi)) * (e * e - 1);
            double krr = 8.55115e-4 + 1.37290e-8 * psi * (e * e * Math.E * Math.E - 1) * excess * excess;
            double reduced = repulsive / one.pressure;
            sum += x[i]
                    * one.frictionWeight
                    * one.criticalViscosity
                    * (ka * attractive / one.pressure + reduced * (kr + krr * reduced));
            weights += x[i] * one.frictionWeight;
        }
        return dilute(species, x, temperature) + sum / weights;
    }

    /** Mixed by Herning and Zipperer's rule. */
    private static double dilute(List<Species> species, double[] x, double temperature) {
        double sum = 0;
        double weights = 0;
        for (int i = 0; i < x.length; i++) {
            if (x[i] > 0) {
                Species one = species.get(i);
                sum += x[i] * one.rootMass * dilute(one, temperature);
                weights += x[i] * one.rootMass;
            }
        }
        return sum / weights;
    }

    /**
     * Stiel and Thodos's. Hydrogen and helium do not follow corresponding states, so theirs are powers of the
     * temperature, fitted to their reference correlations from 200 to 450 K.
     */
    private static double dilute(Species one, double temperature) {
        if (one.index == HYDROGEN || one.index == HELIUM) {
            return (one.index == HYDROGEN ? 8.94e-6 : 19.95e-6) * Math.pow(temperature / 300, 0.69);
        }
        double t = temperature / one.temperature;
        return one.perXi * (t <= 1.5 ? 34e-5 * Math.pow(t, 0.94) : 17.78e-5 * Math.pow(4.58 * t - 1.67, 0.625));
    }
}
