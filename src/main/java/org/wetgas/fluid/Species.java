package org.wetgas.fluid;

import java.util.ArrayList;
import java.util.List;
import org.wetgas.internal.Published;

/** A component or a cut, as Peng and Robinson's equation and the viscosity laws see it. In SI. Immutable. */
final class Species {
    static final double GAS_CONSTANT = 8.314462618;
    static final double OMEGA_A = 0.4572355289;
    static final double OMEGA_B = 0.0777960739;

    /** In the order of {@link Composition#NAMES}. */
    static final List<Species> PURE = pure();

    /** Its place in {@link Composition#NAMES}. */
    final int index;

    final double molarMass;
    final double temperature;
    final double pressure;
    final double omega;

    /** The slope m of √α. */
    final double slope;

    final double volume;

    /** The co-volume b. */
    final double covolume;

    /** What is taken off the equation's molar volume. */
    final double shift;

    /** In (mN/m)^¼ cm³/mol. */
    final double parachor;

    // What the viscosity laws need, worked out once.
    final double perXi;
    final double rootMass;
    final double frictionWeight;
    final double criticalViscosity;

    /** Its critical point, and its shift as a share of b. */
    Species(
            int index,
            double molarMass,
            double temperature,
            double pressure,
            double omega,
            double slope,
            double volume,
            double shift,
            double parachor) {
        this.index = index;
        this.molarMass = molarMass;
        this.temperature = temperature;
        this.pressure = pressure;
        this.omega = omega;
        this.slope = slope;
        this.volume = volume;
        this.covolume = OMEGA_B * GAS_CONSTANT * temperature / pressure;
        this.shift = shift * covolume;
        this.parachor = parachor;
        perXi = Viscosity.perXi(temperature, pressure, molarMass);
        rootMass = Math.sqrt(molarMass);
        frictionWeight = Math.pow(molarMass, -0.3);
        criticalViscosity = 1e-7 * 0.597556 * pressure / 1e5 * Math.pow(1000 * molarMass, 0.601652);
    }

    private static List<Species> pure() {
        List<Species> all = new ArrayList<>();
        for (Published row : Published.table("pr_components")) {
            double w = row.number("omega");
            all.add(new Species(
                    all.size(),
                    row.number("molar_mass_g_mol") / 1000,
                    row.number("Tc_K"),
                    1e5 * row.number("Pc_bar"),
                    w,
                    0.37464 + w * (1.54226 - 0.26992 * w),
                    1e-6 * row.number("Vc_cm3_mol"),
                    row.number("shift_s"),
                    row.number("parachor")));
        }
        return List.copyOf(all);
    }

    /** √a at a temperature. */
    double rootAttraction(double at) {
        return GAS_CONSTANT
                * temperature
                * Math.sqrt(OMEGA_A / pressure)
                * Math.abs(1 + slope * (1 - Math.sqrt(at / temperature)));
    }

    /** Wilson's estimate of ln K. */
    double wilson(double atPressure, double atTemperature) {
        return Math.log(pressure / atPressure) + 5.373 * (1 + omega) * (1 - temperature / atTemperature);
    }
}
