package org.wetgas.fluid;

import static org.wetgas.internal.Numbers.brief;

import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wetgas.internal.Amount;
import org.wetgas.internal.Checks;
import org.wetgas.internal.Constants;
import org.wetgas.internal.Problem;
import org.wetgas.internal.Published;

/**
 * Water, which may hold sodium chloride or monoethylene glycol. Pressures are in Pa and temperatures in K. Immutable. docs/theory/fluids.md gives the laws and how far to trust them.
 *
 * @since 0.2
 */
public final class Water {
    /** With nothing in it. */
    public static final Water FRESH = new Water(0, 0);

    private static final double CRITICAL_TEMPERATURE = 647.096;
    private static final double PSI = 6894.757293;

    private static final class Tables {
        static final RealGas PURE = RealGas.of(Composition.of(Map.of("water", 1)));
        static final double[] DILUTE = new double[4];
        static final double[][] DENSE = new double[6][7];
        static final double[][] GLYCOL_DENSITY = new double[4][6];
        static final double[][] GLYCOL_VISCOSITY = new double[4][6];
        static final double[] SALT = salt();

        static {
            for (Published row : Published.table("water_viscosity_iapws2008")) {
                if (row.text("part").equals("dilute")) {
                    DILUTE[row.whole("i")] = row.number("H");
                } else {
                    DENSE[row.whole("i")][row.whole("j")] = row.number("H");
                }
            }
            for (Published row : Published.table("meg_melinder")) {
                GLYCOL_DENSITY[row.whole("i_T")][row.whole("j_w")] = row.number("density");
                GLYCOL_VISCOSITY[row.whole("i_T")][row.whole("j_w")] = row.number("ln_viscosity");
            }
        }

        private static double[] salt() {
            Published row = Published.table("brine_laliberte").get(0);
            return Stream.of("c0", "c1", "c2", "c3", "c4", "v1", "v2", "v3", "v4", "v5", "v6")
                    .mapToDouble(row::number)
                    .toArray();
        }
    }

    private record Fresh(double pressure, double temperature, double density) {}

    /** Density, viscosity and tension all need it, and are asked for in turn. A race only costs a repeat. */
    private Fresh lastFresh = new Fresh(0, 0, 0);

    private final double salinity;
    private final double glycol;

    private Water(double salinity, double glycol) {
        this.salinity = salinity;
        this.glycol = glycol;
    }

    /** With these mass fractions of NaCl, up to 0.26, and of MEG. Density and viscosity are known for MEG up to 0.6. */
    public static Water of(double salinity, double megFraction) {
        return new Water(
                Checks.between("salinity", salinity, "", 0, 0.26),
                Checks.between("meg_fraction", megFraction, "", 0, 1 - salinity));
    }

    /**
     * The mole fraction of water in a sweet gas that this has saturated, by Bukacek. It is 1 or more where water
     * boils. MEG lowers it by Raoult's law.
     */
    public double content(double pressure, double temperature) {
        double fresh = vapourPressure(temperature) / Checks.positive("pressure", pressure, "Pa")
                + Math.pow(10, 6.69449 - 3083.87 / (1.8 * temperature)) / 47_484;
        double moles = (1 - glycol - salinity) / 18.015;
        return fresh * (1 - salinity * (0.492 + 1.7672 * salinity)) * moles / (moles + glycol / 62.068);
    }

    /** In kg/m³: water by GERG-2008, salt by Laliberté, and MEG by Melinder. */
    public double density(double pressure, double temperature) {
        double fresh = freshDensity(pressure, temperature);
        double solvent = glycol == 0 ? fresh : fresh * glycolFactor(Tables.GLYCOL_DENSITY, temperature, false);
        if (salinity == 0) {
            return solvent;
        }
        double[] c = Tables.SALT;
        double t = temperature - 273.15;
        return 1
                / ((1 - salinity) / solvent
                        + salinity
                                * (salinity + c[2] + c[3] * t)
                                / ((c[0] * salinity + c[1]) * Math.exp(1e-6 * (t + c[4]) * (t + c[4]))));
    }

    /** In Pa s: water by IAPWS (2008), salt by Laliberté, and MEG by Melinder. */
    public double viscosity(double pressure, double temperature) {
        double fresh = freshViscosity(freshDensity(pressure, temperature), held(temperature));
        double solvent = glycol == 0 ? fresh : fresh * glycolFactor(Tables.GLYCOL_VISCOSITY, temperature, true);
        if (salinity == 0) {
            return solvent;
        }
        double[] v = Tables.SALT;
        double salt = 1e-3
                * Math.exp((v[5] * Math.pow(salinity, v[6]) + v[7]) / (v[8] * (temperature - 273.15) + 1))
                / (v[9] * Math.pow(salinity, v[10]) + 1);
        return Math.pow(solvent, 1 - salinity) * Math.pow(salt, salinity);
    }

    /**
     * In N/m, against a gas of a density in kg/m³: IAPWS's, times (Δρ/ρ)^1.5 after Firoozabadi and Ramey. Salt is
     * by Sharqawy, and MEG is weighted by mass.
     */
    public double surfaceTension(double pressure, double temperature, double gasDensity) {
        double density = freshDensity(pressure, temperature);
        if (Checks.notNegative("gas_density", gasDensity, "kg/m3") > 0.6 * density) {
            throw Problem.about(
                            "gas_density",
                            "the water's surface tension cannot be computed, since the gas is as dense as a liquid here: gas_density = {}, and the law holds up to {}",
                            Amount.of("gas_density", gasDensity, "kg/m3"),
                            Amount.of("gas_density", 0.6 * density, "kg/m3"))
                    .remedy("Give a measured water_surface_tension, or for one liquid surface_tension")
                    .invalid();
        }
        double t = temperature - 273.15;
        double plain = (1 - glycol) * freshTension(temperature) + glycol * 1e-3 * (50.21 - 0.089 * t);
        return plain
                * (1 + (2.2637334337e-4 * t + 9.4579521377e-3) * Math.log1p(33.104954843 * salinity))
                * Math.pow(1 - gasDensity / density, 1.4964);
    }

    private static double vapourPressure(double temperature) {
        double t = 1.8 * Checks.positive("temperature", temperature, "K");
        return PSI * Math.exp(69.103501 - 13_064.76 / t - 7.3037 * Math.log(t) + 1.2856e-6 * t * t);
    }

    /** Below freezing, a glycol has its own law and takes only the effect of pressure from water. */
    private double held(double temperature) {
        return glycol > 0 ? Math.max(273.15, temperature) : temperature;
    }

    private double freshDensity(double pressure, double temperature) {
        Checks.between("temperature", temperature, "K", glycol > 0 ? 223.15 : 253.15, 600);
        if (pressure < 0.9 * vapourPressure(temperature)) {
            throw Checks.invalid(
                    "pressure",
                    pressure,
                    "Pa",
                    "at least {} for water to be liquid at this temperature",
                    Amount.of("pressure", vapourPressure(temperature), "Pa"));
        }
        Fresh last = lastFresh;
        if (last.pressure != pressure || last.temperature != held(temperature)) {
            last = new Fresh(pressure, held(temperature), Tables.PURE.liquidDensity(pressure, held(temperature)));
            lastFresh = last;
        }
        return last.density;
    }

    static double freshTension(double temperature) {
        double u = 1 - temperature / CRITICAL_TEMPERATURE;
        return 0.2358 * Math.pow(u, 1.256) * (1 - 0.625 * u);
    }

    static double freshViscosity(double density, double temperature) {
        double t = temperature / CRITICAL_TEMPERATURE;
        double d = density / 322;
        return 1e-4
                * Math.sqrt(t)
                / series(Tables.DILUTE, 1 / t)
                * Math.exp(d * series(Tables.DENSE, 1 / t - 1, d - 1));
    }

    /** Melinder's value over fresh water's, at one atmosphere. Above 100 °C it stays as it is there. */
    private double glycolFactor(double[][] table, double temperature, boolean viscous) {
        if (glycol > 0.6 + 1e-9) {
            throw Checks.invalid(
                    "meg_fraction",
                    glycol,
                    "",
                    "at most 0.6 for the water's density and viscosity to be computed; otherwise give them");
        }
        double at = Math.min(373.15, temperature);
        double density = Tables.PURE.liquidDensity(Constants.ATMOSPHERE, held(at));
        double value = series(table, at - 304.878, glycol - 0.308462);
        return viscous ? Math.exp(value) / freshViscosity(density, held(at)) : value / density;
    }

    private static double series(double[][] coefficients, double x, double y) {
        double sum = 0;
        for (int i = coefficients.length - 1; i >= 0; i--) {
            sum = sum * x + series(coefficients[i], y);
        }
        return sum;
    }

    private static double series(double[] coefficients, double x) {
        double sum = 0;
        for (int i = coefficients.length - 1; i >= 0; i--) {
            sum = sum * x + coefficients[i];
        }
        return sum;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Water that && salinity == that.salinity && glycol == that.glycol;
    }

    @Override
    public int hashCode() {
        return Objects.hash(salinity, glycol);
    }

    @Override
    public String toString() {
        return "water with " + brief(100 * salinity, "%") + " NaCl and " + brief(100 * glycol, "%") + " MEG";
    }
}
