package org.wetgas.fluid;

import static org.wetgas.internal.Numbers.brief;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.internal.Amount;
import org.wetgas.internal.Checks;
import org.wetgas.internal.Constants;
import org.wetgas.internal.Problem;
import org.wetgas.internal.Substance;

/**
 * What a gas gives when it burns, by ISO 6976:2016. Immutable.
 *
 * <pre>
 * Z = 1 − (p/p0)(Σ x s)²      gross = Σ x H      net = gross − L Σ x b/2      by volume: p/(Z R T) times that
 * G = (M/M_air)(Z_air/Z)      Wobbe index = gross by volume/√G
 * </pre>
 *
 * <p>Here s is a summation factor, H a molar calorific value, b a count of hydrogen atoms and L water's heat of
 * condensation. A plus fraction counts as the normal alkanes that are nearest to its molar mass.
 *
 * @since 0.3
 */
public final class CalorificValue {
    private static final double GAS_CONSTANT = 8.3144621;

    /** The standard has figures for these, in K. The base cannot be at the last. */
    private static final double[] TEMPERATURES = {273.15, 288.15, Constants.SIXTY_FAHRENHEIT, 293.15, 298.15};

    private static final List<String> HEADINGS = List.of("0", "15", "15.55", "20", "25");
    private static final double[] AIR_COMPRESSIBILITY = {0.999419, 0.999595, 0.999601, 0.999645};

    /** 60 °F is also written as 15.55, 15.56 and 15.6 °C. */
    private static final double SAME_TEMPERATURE = 0.05;

    /** A second virial coefficient describes nothing denser. */
    private static final double LEAST_COMPRESSIBILITY = 0.9;

    private static final double[][] GROSS = columns("gross_", TEMPERATURES.length);
    private static final double[][] SUMMATION = columns("s_", AIR_COMPRESSIBILITY.length);
    private static final double[] HYDROGENS = column("hydrogen_atoms");

    /** From n-heptane to n-pentadecane. */
    private static final List<Substance> HEAVY = Substance.ALL.stream()
            .filter(one -> one.name().startsWith("n-") && one.carbons() >= 7)
            .toList();

    private final double molarMass;
    private final double gross;
    private final double net;
    private final double compressibility;
    private final double relativeDensity;

    /** In mol/m³. */
    private final double density;

    private CalorificValue(Composition gas, int burnt, double pressure, int metered) {
        double[] x = gas.bySubstance();
        addPlusFraction(gas, x);
        double mass = 0;
        double heat = 0;
        double hydrogens = 0;
        double summation = 0;
        for (int i = 0; i < x.length; i++) {
            mass += x[i] * Substance.ALL.get(i).molarMass();
            heat += x[i] * GROSS[burnt][i];
            hydrogens += x[i] * HYDROGENS[i];
            summation += x[i] * SUMMATION[metered][i];
        }
        double atmospheres = pressure / Constants.ATMOSPHERE;
        molarMass = mass;
        gross = 1000 * heat;
        net = 1000 * (heat - hydrogens / 2 * GROSS[burnt][Composition.WATER]);
        compressibility = 1 - atmospheres * summation * summation;
        density = pressure / (compressibility * GAS_CONSTANT * TEMPERATURES[metered]);
        relativeDensity = mass
                / Constants.AIR_MOLAR_MASS
                * (1 - atmospheres * (1 - AIR_COMPRESSIBILITY[metered]))
                / compressibility;
    }

    /**
     * Of a gas that is burnt at 0, 15, 20 or 25 °C or 60 °F, and measured at a base pressure in Pa and at any of those
     * but 25 °C. Temperatures are in K, and any other is an error.
     */
    public static CalorificValue of(
            Composition gas, double combustionTemperature, double basePressure, double baseTemperature) {
        CalorificValue value = new CalorificValue(
                gas,
                place("combustion_temperature", combustionTemperature, GROSS.length, "0, 15, 20 or 25"),
                Checks.between("base_pressure", basePressure, "Pa", 8e4, 1.2e5),
                place("base_temperature", baseTemperature, SUMMATION.length, "0, 15 or 20"));
        if (!(value.compressibility > LEAST_COMPRESSIBILITY)) {
            throw new InvalidInputException(
                    "composition", "the composition is too heavy to be a gas at the base, so ISO 6976 does not apply");
        }
        return value;
    }

    /** Whether the standard has figures for a base at this temperature, in K. */
    public static boolean hasBaseAt(double temperature) {
        return find(temperature, SUMMATION.length) >= 0;
    }

    private static int find(double temperature, int count) {
        for (int i = 0; i < count; i++) {
            if (Math.abs(temperature - TEMPERATURES[i]) <= SAME_TEMPERATURE) {
                return i;
            }
        }
        return -1;
    }

    private static int place(String quantity, double temperature, int count, String choices) {
        int place = find(temperature, count);
        if (place >= 0) {
            return place;
        }
        throw Problem.with(Amount.of(quantity, temperature, "K"), " is not a reference condition of ISO 6976")
                .remedy("use " + choices + " degC, or 60 degF")
                .invalid();
    }

    /** Beyond the table's ends the last two alkanes are extrapolated, since each CH₂ adds the same. */
    private static void addPlusFraction(Composition gas, double[] x) {
        double step = HEAVY.get(1).molarMass() - HEAVY.get(0).molarMass();
        double place = (gas.plusMolarMass() - HEAVY.get(0).molarMass()) / step;
        int lighter = Math.max(0, Math.min(HEAVY.size() - 2, (int) place));
        x[HEAVY.get(lighter).index()] += gas.fraction(Composition.PLUS) * (1 - (place - lighter));
        x[HEAVY.get(lighter + 1).index()] += gas.fraction(Composition.PLUS) * (place - lighter);
    }

    private static double[][] columns(String stem, int count) {
        return HEADINGS.stream().limit(count).map(at -> column(stem + at)).toArray(double[][]::new);
    }

    private static double[] column(String heading) {
        return Substance.FIGURES.stream()
                .mapToDouble(row -> row.number(heading))
                .toArray();
    }

    /** In J for each m³ of the real gas at the base, with the water that forms as a liquid. */
    public double gross() {
        return gross * density;
    }

    /** The same, with the water as a vapour. */
    public double net() {
        return net * density;
    }

    /** In J/kg. */
    public double grossByMass() {
        return gross / molarMass;
    }

    /** In kg/mol. */
    public double molarMass() {
        return molarMass;
    }

    /** Z at the base. */
    public double compressibility() {
        return compressibility;
    }

    /** The real gas's density over dry air's, both at the base. */
    public double relativeDensity() {
        return relativeDensity;
    }

    /** The gross one, in J/m³. */
    public double wobbeIndex() {
        return gross() / Math.sqrt(relativeDensity);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CalorificValue that && figures().equals(that.figures());
    }

    @Override
    public int hashCode() {
        return figures().hashCode();
    }

    private List<Double> figures() {
        return List.of(molarMass, gross, net, compressibility, relativeDensity, density);
    }

    @Override
    public String toString() {
        return "gross " + brief(gross() / 1e6, "MJ/m3") + ", net " + brief(net() / 1e6, "MJ/m3");
    }
}
