package org.wetgas.fluid;

import static org.wetgas.internal.Numbers.brief;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.internal.Checks;
import org.wetgas.internal.Names;

/**
 * The mole fractions of a gas or a well stream, which sum to 1. Immutable.
 *
 * <pre>{@code
 * Composition gas = Composition.of(Map.of("methane", 90.0, "C2", 7.0, "CO2", 3.0));
 * }</pre>
 *
 * @since 0.2
 */
public final class Composition {
    /** The 21 components of GERG-2008, and the plus fraction. */
    public static final List<String> NAMES = List.of(
            "methane",
            "nitrogen",
            "carbon-dioxide",
            "ethane",
            "propane",
            "isobutane",
            "n-butane",
            "isopentane",
            "n-pentane",
            "n-hexane",
            "n-heptane",
            "n-octane",
            "n-nonane",
            "n-decane",
            "hydrogen",
            "oxygen",
            "carbon-monoxide",
            "water",
            "hydrogen-sulfide",
            "helium",
            "argon",
            "c7-plus");

    static final int HEPTANE = 10;
    static final int DECANE = 13;
    static final int WATER = 17;
    static final int PLUS = 21;

    private static final List<String> SYNONYMS = List.of(
            "c1 ch4",
            "n2",
            "co2",
            "c2 c2h6",
            "c3 c3h8",
            "ic4 ibutane",
            "nc4 butane",
            "ic5 ipentane",
            "nc5 pentane",
            "c6 nc6 hexane hexanes",
            "c7 nc7 heptane",
            "c8 nc8 octane",
            "c9 nc9 nonane",
            "c10 nc10 decane",
            "h2",
            "o2",
            "co",
            "h2o",
            "h2s hydrogensulphide",
            "he",
            "ar",
            "c7+ heptanesplus heptaneplus heptanes+");

    private static final Map<String, String> BY_SPELLING = new HashMap<>();

    static {
        for (int i = 0; i < NAMES.size(); i++) {
            BY_SPELLING.put(Names.squeeze(NAMES.get(i)), NAMES.get(i));
            for (String synonym : SYNONYMS.get(i).split(" ", -1)) {
                BY_SPELLING.put(synonym, NAMES.get(i));
            }
        }
    }

    /** How far from 1 or 100 a sum may be, as a share. */
    private static final double SLACK = 0.03 + 1e-9;

    private final double[] fractions;
    private final double plusMolarMass;
    private final double plusDensity;

    Composition(double[] fractions, double plusMolarMass, double plusDensity) {
        this.fractions = fractions;
        this.plusMolarMass = plusMolarMass;
        this.plusDensity = plusDensity;
    }

    /**
     * From mole fractions or per cent, which are normalised if they sum to within 3 % of 1 or 100. A plus fraction
     * is like n-heptane until it is {@link #withPlusFraction described}.
     */
    public static Composition of(Map<String, ? extends Number> amounts) {
        double[] fractions = new double[NAMES.size()];
        boolean[] given = new boolean[NAMES.size()];
        amounts.forEach((name, amount) -> {
            int index = index(name);
            if (given[index]) {
                throw new InvalidInputException(NAMES.get(index), NAMES.get(index) + " is given twice");
            }
            given[index] = true;
            fractions[index] = Checks.notNegative(NAMES.get(index), amount.doubleValue(), "");
        });
        double sum = Arrays.stream(fractions).sum();
        if (!(Math.abs(sum - 1) <= SLACK || Math.abs(sum / 100 - 1) <= SLACK)) {
            throw new InvalidInputException(
                    "composition", "the composition sums to " + brief(sum) + ": it must be within 3 % of 1, or of 100");
        }
        return new Composition(normalised(fractions), 0.10020194, 688);
    }

    /** The name in {@link #NAMES} of one such as C1, CO2 or iC4, whatever its case. */
    public static Optional<String> nameOf(String synonym) {
        return Optional.ofNullable(BY_SPELLING.get(Names.squeeze(synonym)));
    }

    /** With the plus fraction's molar mass, 0.095 to 0.4 kg/mol, and its density at 15 °C, 650 to 1000 kg/m³. */
    public Composition withPlusFraction(double molarMass, double density) {
        return new Composition(
                fractions,
                Checks.between("c7_plus_molar_mass", molarMass, "kg/mol", 0.095, 0.4),
                Checks.between("c7_plus_density", density, "kg/m3", 650, 1000));
    }

    /** The mole fraction of a component. */
    public double fraction(String name) {
        return fractions[index(name)];
    }

    double fraction(int index) {
        return fractions[index];
    }

    double plusMolarMass() {
        return plusMolarMass;
    }

    double plusDensity() {
        return plusDensity;
    }

    /** Scales them in place to a sum of 1. */
    static double[] normalised(double[] amounts) {
        double sum = 0;
        for (double amount : amounts) {
            sum += amount;
        }
        for (int i = 0; i < amounts.length; i++) {
            amounts[i] /= sum;
        }
        return amounts;
    }

    private static int index(String name) {
        return NAMES.indexOf(nameOf(name)
                .orElseThrow(() -> new InvalidInputException(
                        "composition",
                        Names.quote(name) + " is not a component: "
                                + (Names.squeeze(name).matches("c6(\\+|plus)")
                                        ? "share it between n-hexane, n-heptane and n-octane, as your contract says"
                                        : Names.suggestion(name, NAMES, "choose from " + String.join(", ", NAMES))))));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Composition that
                && Arrays.equals(fractions, that.fractions)
                && plusMolarMass == that.plusMolarMass
                && plusDensity == that.plusDensity;
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(fractions);
    }

    @Override
    public String toString() {
        return IntStream.range(0, fractions.length)
                .filter(i -> fractions[i] > 0)
                .mapToObj(i -> NAMES.get(i) + " " + brief(100 * fractions[i], "%"))
                .collect(Collectors.joining(", "));
    }
}
