package org.wetgas.app.point;

import static java.util.Objects.requireNonNull;
import static org.wetgas.internal.Numbers.brief;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wetgas.InvalidInputException;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Value;
import org.wetgas.fluid.Composition;
import org.wetgas.internal.Names;

/** The composition that a case or a row gives, in mole fractions or per cent. */
final class GasAnalysis {
    private final InputReader in;

    // The components that were laid over the case, and the case's own.
    private final List<Quantity> upper = new ArrayList<>();
    private final List<Quantity> lower = new ArrayList<>();

    private GasAnalysis(InputReader in) {
        this.in = in;
        for (Quantity component : Quantity.COMPONENTS) {
            if (in.has(component)) {
                (in.inputs().layerOf(component) == Inputs.Layer.CASE ? lower : upper).add(component);
            }
        }
    }

    /** Whether there is one, and no gas or gravity has been laid over it. */
    static boolean isGiven(Inputs inputs) {
        if (!inputs.hasAny(Quantity.COMPONENTS)) {
            return false;
        }
        for (Quantity component : Quantity.COMPONENTS) {
            if (inputs.has(component)
                    && !inputs.overrides(Quantity.GAS_GRAVITY, component)
                    && !inputs.overrides(Quantity.GAS, component)) {
                return true;
            }
        }
        return false;
    }

    /** {@code whole} if it is of a well stream, whose plus fraction must be described. */
    static Composition of(InputReader in, boolean whole) {
        Composition composition = new GasAnalysis(in).read();
        if (composition.fraction("c7-plus") == 0) {
            return composition;
        }
        if (!whole) {
            // The equations of a gas need only its molar mass.
            return composition.withPlusFraction(
                    in.number(Quantity.C7_PLUS_MOLAR_MASS, 0.1002),
                    in.inputs().number(Quantity.C7_PLUS_DENSITY).orElse(750));
        }
        for (Quantity needed : List.of(Quantity.C7_PLUS_MOLAR_MASS, Quantity.C7_PLUS_DENSITY)) {
            if (!in.has(needed)) {
                throw MissingInputs.error(needed, "the c7-plus of a well stream needs it");
            }
        }
        return composition.withPlusFraction(
                in.number(Quantity.C7_PLUS_MOLAR_MASS), in.number(Quantity.C7_PLUS_DENSITY));
    }

    private Composition read() {
        // The sum of those with a unit, and of the bare numbers, which may be fractions or per cent.
        double[] above = sums(upper);
        double[] below = sums(lower);
        double lowerScale = caseIsInPerCent() ? 0.01 : 1;
        double rest = below[0] + lowerScale * below[1];
        double upperScale = above[1] > 1.5 || (lowerScale < 1 && upper.size() <= 2 && !lower.isEmpty()) ? 0.01 : 1;
        double changed = above[0] + upperScale * above[1];
        double fill = 1;
        if (!upper.isEmpty() && rest > 0 && changed < 1 && (upper.size() <= 2 || rest > 0.5)) {
            fill = (1 - changed) / rest;
            in.note("the case's other components are scaled to make room for " + Names.list(upper));
        } else {
            if (lowerScale == 1 && Math.abs(changed + below[0] + 0.01 * below[1] - 1) < Math.abs(changed + rest - 1)) {
                lowerScale = 0.01;
                rest = below[0] + lowerScale * below[1];
            }
            if (!upper.isEmpty() && rest > 0) {
                in.note("the case still gives " + Names.list(lower));
            }
        }
        double sum = changed + fill * rest;
        if (!(Math.abs(sum - 1) <= 0.03 + 1e-9)) {
            throw new InvalidInputException(
                    "composition",
                    "the composition sums to " + brief(100 * sum, "%")
                            + ": it must be from 97 to 103 %, as fractions or per cent");
        }
        if (Math.abs(sum - 1) > 1e-6) {
            in.note(
                    upper.isEmpty()
                            ? "the composition sums to " + brief(100 * sum, "%") + ", and is normalised"
                            : "a composition that does not sum to 100 % is normalised");
        }
        Map<String, Double> amounts = new HashMap<>();
        double total = put(amounts, upper, upperScale, 1 / sum) + put(amounts, lower, lowerScale, fill / sum);
        amounts.replaceAll((name, amount) -> amount / total);
        return Composition.of(amounts);
    }

    /** Judged from all of its bare numbers, since the few that are not replaced may look like fractions. */
    private boolean caseIsInPerCent() {
        double sum = 0;
        for (Quantity component : Quantity.COMPONENTS) {
            Inputs.Entry own = in.inputs().ofCase(component);
            sum += own != null && isBare(own.value()) ? own.value().number() : 0;
        }
        return sum > 1.5;
    }

    private double[] sums(List<Quantity> components) {
        double[] sums = new double[2];
        for (Quantity component : components) {
            Value value = value(component);
            sums[isBare(value) ? 1 : 0] += value.number();
        }
        return sums;
    }

    private double put(Map<String, Double> amounts, List<Quantity> components, double bareScale, double scale) {
        double total = 0;
        for (Quantity component : components) {
            Value value = value(component);
            double fraction = in.rescaled(component, value.number() * scale * (isBare(value) ? bareScale : 1));
            amounts.put(component.toString(), fraction);
            total += fraction;
        }
        return total;
    }

    private static boolean isBare(Value value) {
        return value.unit().name().isEmpty();
    }

    private Value value(Quantity component) {
        return requireNonNull(in.inputs().get(component)).require();
    }
}
