package org.wetgas.app.vocabulary;

import static org.wetgas.internal.Numbers.brief;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.wetgas.InvalidInputException;
import org.wetgas.internal.Constants;
import org.wetgas.internal.Substance;

/** Shares of some components, each of the moles or of the mass, while they are put together into a composition. */
public final class Amounts {

    private static final int[] PLACES =
            Quantity.FIXED.stream().mapToInt(Quantity.COMPONENTS::indexOf).toArray();
    private static final double[] MOLAR_MASSES = new double[Quantity.COMPONENTS.size()];

    private static final int[] CARBONS = new int[MOLAR_MASSES.length];

    static {
        for (Substance one : Substance.ALL) {
            int place = PLACES[Quantity.named(one.name()).place()];
            MOLAR_MASSES[place] = one.molarMass();
            CARBONS[place] = one.carbons();
        }
        CARBONS[PLACES[Quantity.C6_PLUS.place()]] = 6;
        CARBONS[PLACES[Quantity.C7_PLUS.place()]] = 7;
    }

    private final double[] moles = new double[MOLAR_MASSES.length];
    private final double[] masses = new double[MOLAR_MASSES.length];
    private final BitSet given = new BitSet();

    public static boolean isWhole(double sum) {
        return Math.abs(sum - 1) <= Constants.SUM_SLACK;
    }

    /** In kg/mol; 0 for a plus fraction. */
    public static double molarMass(Quantity component) {
        return MOLAR_MASSES[PLACES[component.place()]];
    }

    /** The carbon atoms of a hydrocarbon, or of the lightest in a plus fraction; otherwise 0. */
    public static int carbons(Quantity component) {
        return CARBONS[PLACES[component.place()]];
    }

    public void add(Quantity component, double share, boolean byMass) {
        int place = PLACES[component.place()];
        (byMass ? masses : moles)[place] += share;
        given.set(place);
    }

    public int count() {
        return given.cardinality();
    }

    public List<Quantity> components() {
        List<Quantity> components = new ArrayList<>(count());
        for (int i = given.nextSetBit(0); i >= 0; i = given.nextSetBit(i + 1)) {
            components.add(Quantity.COMPONENTS.get(i));
        }
        return components;
    }

    /** Of the moles. */
    public double share(Quantity component) {
        return moles[PLACES[component.place()]];
    }

    public double sum() {
        return sum(moles) + sum(masses);
    }

    private double sum(double[] shares) {
        double sum = 0;
        for (int i = given.nextSetBit(0); i >= 0; i = given.nextSetBit(i + 1)) {
            sum += shares[i];
        }
        return sum;
    }

    /** Drops what another gives. */
    public Amounts without(Amounts other) {
        given.andNot(other.given);
        return this;
    }

    /** Takes in so many times what another gives and this does not. */
    public Amounts fill(Amounts other, double times) {
        for (int i = other.given.nextSetBit(0); i >= 0; i = other.given.nextSetBit(i + 1)) {
            if (!given.get(i)) {
                moles[i] = times * other.moles[i];
                masses[i] = times * other.masses[i];
                given.set(i);
            }
        }
        return this;
    }

    /**
     * Turns a whole analysis into shares of the moles, with about the same sum. A trace in the other basis is converted
     * by the molar mass of the rest.
     */
    public Amounts toMoles(ToDoubleFunction<Quantity> molarMass) {
        double byMole = sum(moles);
        double byMass = sum(masses);
        if (Math.min(byMole, byMass) > Constants.SUM_SLACK) {
            throw new InvalidInputException(
                    "composition",
                    "the composition has " + brief(100 * byMole, "%") + " by mole and " + brief(100 * byMass, "%")
                            + " by mass: give it all in one basis");
        }
        return byMass == 0
                ? this
                : convert(byMole > byMass ? mass(molarMass) / byMole : byMass / molesOfMass(molarMass), molarMass);
    }

    /**
     * Keeps these shares, and scales the rest, which is by mole, to make up the whole. With x by mole, w by mass and the
     * rest of molar mass M_r, the whole has M = (Σ x M + (1 − Σ x) M_r)/(1 − Σ w + M_r Σ w/M).
     */
    public Amounts makeUp(Amounts rest, ToDoubleFunction<Quantity> molarMass) {
        if (sum(masses) > 0) {
            double ofRest = rest.mass(molarMass) / rest.sum();
            convert(
                    (mass(molarMass) + (1 - sum(moles)) * ofRest) / (1 - sum(masses) + ofRest * molesOfMass(molarMass)),
                    molarMass);
        }
        return fill(rest, Math.max(0, 1 - sum()) / rest.sum());
    }

    private Amounts convert(double ofWhole, ToDoubleFunction<Quantity> molarMass) {
        for (int i = given.nextSetBit(0); i >= 0; i = given.nextSetBit(i + 1)) {
            moles[i] += masses[i] == 0 ? 0 : masses[i] * ofWhole / molarMass.applyAsDouble(Quantity.COMPONENTS.get(i));
            masses[i] = 0;
        }
        return this;
    }

    private double mass(ToDoubleFunction<Quantity> molarMass) {
        return given.stream()
                .filter(i -> moles[i] > 0)
                .mapToDouble(i -> moles[i] * molarMass.applyAsDouble(Quantity.COMPONENTS.get(i)))
                .sum();
    }

    private double molesOfMass(ToDoubleFunction<Quantity> molarMass) {
        return given.stream()
                .filter(i -> masses[i] > 0)
                .mapToDouble(i -> masses[i] / molarMass.applyAsDouble(Quantity.COMPONENTS.get(i)))
                .sum();
    }
}
