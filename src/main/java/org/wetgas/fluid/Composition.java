package org.wetgas.fluid;

import static org.wetgas.internal.Numbers.brief;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.internal.Checks;
import org.wetgas.internal.Constants;
import org.wetgas.internal.Names;
import org.wetgas.internal.Published;
import org.wetgas.internal.Substance;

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

    private static final double[] NO_TRACES = {};
    private static final Map<String, Integer> PLACES = new HashMap<>(Map.of("c7-plus", PLUS));

    /** The components of ISO 6976 that the equations of state lack, and the place of each one's neighbour. */
    private static final List<Substance> TRACES = Substance.ALL.subList(PLUS, Substance.ALL.size());

    private static final int[] NEIGHBOURS =
            TRACES.stream().mapToInt(trace -> NAMES.indexOf(trace.neighbour())).toArray();

    static {
        Substance.ALL.forEach(one -> PLACES.put(one.name(), one.index() < PLUS ? one.index() : one.index() + 1));
    }

    /** Each includes the traces that it stands for. */
    private final double[] fractions;

    /** Each trace's share of its neighbour's fraction, which a flash leaves as it is. Empty if there are none. */
    private final double[] traces;

    private final double plusMolarMass;
    private final double plusDensity;

    private Composition(double[] fractions, double[] traces, double plusMolarMass, double plusDensity) {
        this.fractions = fractions;
        this.traces = traces;
        this.plusMolarMass = plusMolarMass;
        this.plusDensity = plusDensity;
    }

    /**
     * From mole fractions or per cent, which are normalised if they sum to within 3 % of 1 or 100. A plus fraction
     * is like n-heptane until it is {@link #withPlusFraction described}. Any other component of ISO 6976, such as
     * benzene, counts as a neighbour in the equations of state, and keeps its own molar mass and calorific value.
     */
    public static Composition of(Map<String, ? extends Number> amounts) {
        double[] fractions = new double[NAMES.size()];
        double[] traces = NO_TRACES;
        BitSet given = new BitSet();
        for (Map.Entry<String, ? extends Number> entry : amounts.entrySet()) {
            int place = place(entry.getKey());
            int trace = place - NAMES.size();
            String name = trace < 0 ? NAMES.get(place) : TRACES.get(trace).name();
            if (given.get(place)) {
                throw new InvalidInputException(name, name + " is given twice");
            }
            given.set(place);
            double amount = Checks.notNegative(name, entry.getValue().doubleValue(), "");
            if (trace < 0) {
                fractions[place] = amount;
            } else if (amount > 0) {
                traces = traces.length == 0 ? new double[TRACES.size()] : traces;
                traces[trace] = amount;
            }
        }
        for (int k = 0; k < traces.length; k++) {
            fractions[NEIGHBOURS[k]] += traces[k];
        }
        for (int k = 0; k < traces.length; k++) {
            traces[k] = traces[k] == 0 ? 0 : traces[k] / fractions[NEIGHBOURS[k]];
        }
        double sum = Arrays.stream(fractions).sum();
        if (!(Math.abs(sum - 1) <= Constants.SUM_SLACK || Math.abs(sum / 100 - 1) <= Constants.SUM_SLACK)) {
            throw new InvalidInputException(
                    "composition", "the composition sums to " + brief(sum) + ": it must be within 3 % of 1, or of 100");
        }
        return new Composition(normalised(fractions), traces, 0.10020194, 688);
    }

    /** A phase of this, with other fractions and a plus fraction of another molar mass. */
    Composition phase(double[] others, double otherPlusMolarMass) {
        return new Composition(others, traces, otherPlusMolarMass, plusDensity);
    }

    /** The name in {@link #NAMES} of one such as C1, CO2 or iC4, whatever its case. */
    public static Optional<String> nameOf(String synonym) {
        return Substance.nameOf(synonym).filter(NAMES::contains);
    }

    /** With the plus fraction's molar mass, 0.095 to 0.4 kg/mol, and its density at 15 °C, 650 to 1000 kg/m³. */
    public Composition withPlusFraction(double molarMass, double density) {
        return new Composition(
                fractions,
                traces,
                Checks.between("c7_plus_molar_mass", molarMass, "kg/mol", 0.095, 0.4),
                Checks.between("c7_plus_density", density, "kg/m3", 650, 1000));
    }

    /**
     * The same without its water. An error if it has nothing else.
     *
     * @since 0.3
     */
    public Composition withoutWater() {
        if (fractions[WATER] == 1) {
            throw new InvalidInputException("composition", "the composition is only water");
        }
        double[] dry = fractions.clone();
        dry[WATER] = 0;
        return phase(normalised(dry), plusMolarMass);
    }

    /** The mole fraction of a component. */
    public double fraction(String name) {
        int place = place(name);
        return place == PLUS || (place < PLUS && traces.length == 0)
                ? fractions[place]
                : bySubstance()[place < PLUS ? place : place - 1];
    }

    /** The mole fractions in the order of {@link Substance#ALL}. */
    double[] bySubstance() {
        double[] own = new double[Substance.ALL.size()];
        System.arraycopy(fractions, 0, own, 0, PLUS);
        for (int k = 0; k < traces.length; k++) {
            own[PLUS + k] = traces[k] * fractions[NEIGHBOURS[k]];
            own[NEIGHBOURS[k]] = Math.max(0, own[NEIGHBOURS[k]] - own[PLUS + k]);
        }
        return own;
    }

    /** What the traces weigh more than their neighbours would, in kg for each mole of the whole. */
    double massOfTraces() {
        double mass = 0;
        for (int k = 0; k < traces.length; k++) {
            mass += traces[k]
                    * fractions[NEIGHBOURS[k]]
                    * (TRACES.get(k).molarMass()
                            - Substance.ALL.get(NEIGHBOURS[k]).molarMass());
        }
        return mass;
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

    /** The place in {@link #NAMES} of the component in a cell of a table of constants. */
    static int namedIn(Published row, String heading) {
        return NAMES.indexOf(row.text(heading));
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

    /** In {@link #NAMES}, or after them in {@link #TRACES}. */
    private static int place(String name) {
        return Substance.nameOf(name)
                .map(PLACES::get)
                .orElseThrow(() -> new InvalidInputException(
                        "composition", Names.quote(name) + " is not a component: " + remedy(name)));
    }

    private static String remedy(String name) {
        if (Substance.nameOf(name).isPresent()) {
            return "share it between n-hexane, n-heptane and n-octane, as your contract says";
        }
        return Names.squeeze(name).matches(".*(\\+|plus)")
                ? "give it as its lightest member, or as c7-plus with its molar mass"
                : Names.suggestion(
                        name, PLACES.keySet().stream().sorted().toList(), "choose from " + String.join(", ", NAMES));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Composition that
                && Arrays.equals(fractions, that.fractions)
                && Arrays.equals(traces, that.traces)
                && plusMolarMass == that.plusMolarMass
                && plusDensity == that.plusDensity;
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(fractions);
    }

    @Override
    public String toString() {
        return Stream.concat(NAMES.stream(), TRACES.stream().map(Substance::name))
                .filter(name -> fraction(name) > 0)
                .map(name -> name + " " + brief(100 * fraction(name), "%"))
                .collect(Collectors.joining(", "));
    }
}
