package org.wetgas.app.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.NoSolutionException;
import org.wetgas.app.point.Calculation;
import org.wetgas.app.point.Calculator;
import org.wetgas.app.point.InputReader;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.ResultQuantity;
import org.wetgas.app.vocabulary.Role;
import org.wetgas.closure.LawCatalogue;

/** The effect on one result of each input, constant and choice of law, one at a time. */
public final class Elasticities {
    /** A share of the value. It is far above the solver's noise, and small enough to give a slope. */
    private static final double STEP = 0.005;

    /**
     * One effect.
     *
     * @param tried the law or the number that was put in its place; null if the elasticity is a slope
     * @param elasticity (Δresult/result)/(Δvalue/value), or else the relative change of the result
     */
    public record Effect(
            Quantity name,
            String kind,
            Object value,
            @Nullable Object tried,
            double elasticity) {}

    /** The largest first. */
    public final List<Effect> effects = new ArrayList<>();

    /** What could not be tried. */
    public final List<String> notes = new ArrayList<>();

    private final Calculator calculator;
    private final Calculation base;
    private final ResultQuantity result;

    /** Of a result that the calculation has. */
    public Elasticities(Calculator calculator, Calculation base, ResultQuantity result) {
        this.calculator = calculator;
        this.base = base;
        this.result = result;
        if (base.value(result) == 0) {
            throw new InvalidInputException(
                    "",
                    result
                            + " is 0 in this case, so it has no relative change: choose another result or another case, or give ranges");
        }
        Map<Quantity, InputReader.Used> used = base.inputs();
        Set<Quantity> names = new TreeSet<>(used.keySet());
        names.add(Quantity.DISCHARGE_COEFFICIENT);
        for (Quantity name : names) {
            InputReader.Used own = used.get(name);
            OptionalDouble number = base.valueOf(name);
            String kind = own != null && own.source() == InputReader.Source.COMPUTED
                    ? "computed"
                    : name.isModelChoice() ? "constant" : "input";
            if (number.isPresent() && name.role() != Role.MEASURED) {
                addNumber(
                        name,
                        kind,
                        number.getAsDouble(),
                        own != null && !own.value().isWord());
            } else if (own != null && LawCatalogue.names().containsKey(name.toString())) {
                addLaw(name, own.value().word());
            }
        }
        effects.sort(Comparator.comparingDouble(effect -> -Math.abs(effect.elasticity)));
    }

    /** {@code read} if the calculation reads it as a number, which may then be moved where it is computed too. */
    private void addNumber(Quantity name, String kind, double value, boolean read) {
        DoubleUnaryOperator moved = by -> !name.allows(value + by) && name.allows(value)
                ? Double.NaN
                : read
                        ? change(base.given(), Map.of(name, by))
                        : change(base.given().with(name, value + by), Map.of());
        double elasticity;
        if (value == 0) {
            elasticity = moved.applyAsDouble(name.typical());
        } else {
            // A GVF of 99.9 % moves by a share of its 0.1 %.
            double room = name.nearestAllowed(Double.POSITIVE_INFINITY) - value;
            double step = STEP * Math.min(Math.abs(value), room > 0 ? room : Math.abs(value));
            double[] around = DoubleStream.of(step, -step).map(moved).toArray();
            double slope = Double.isNaN(around[0] - around[1])
                    ? (Double.isNaN(around[0])
                            ? moved.applyAsDouble(0) - around[1]
                            : around[0] - moved.applyAsDouble(0))
                    : (around[0] - around[1]) / 2;
            elasticity = slope * value / step;
        }
        if (Double.isNaN(elasticity)) {
            notes.add(name + " is not ranked, since the case has no solution when it is changed");
        } else if (!kind.equals("computed") || (elasticity != 0 && value != 0)) {
            effects.add(new Effect(name, kind, value, value == 0 ? name.typical() : null, elasticity));
        }
    }

    private void addLaw(Quantity closure, String law) {
        Effect largest = null;
        for (String other :
                closure.words().stream().filter(word -> !word.equals(law)).toList()) {
            double change = change(base.given().with(closure, other), Map.of());
            if (Double.isNaN(change)) {
                notes.add(closure + " = " + other + " is not ranked, since the case has no result with it");
            } else if (largest == null || Math.abs(change) > Math.abs(largest.elasticity)) {
                largest = new Effect(closure, "law", law, other, change);
            }
        }
        effects.addAll(largest == null ? List.of() : List.of(largest));
    }

    /** The relative change of the result; NaN if there is none. */
    private double change(Inputs inputs, Map<Quantity, Double> deviations) {
        try {
            return calculator
                                    .runMoved(base.task(), inputs, deviations, true)
                                    .number(result)
                                    .orElse(Double.NaN)
                            / base.value(result)
                    - 1;
        } catch (InvalidInputException | NoSolutionException e) {
            return Double.NaN;
        }
    }
}
