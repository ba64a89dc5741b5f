package org.wetgas.app.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntToDoubleFunction;
import org.wetgas.InvalidInputException;
import org.wetgas.NoSolutionException;
import org.wetgas.app.point.Calculation;
import org.wetgas.app.point.Calculator;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.ResultQuantity;
import org.wetgas.app.vocabulary.Value;
import org.wetgas.internal.Names;
import org.wetgas.internal.Numbers;
import org.wetgas.internal.Problem;
import org.wetgas.metering.fit.SobolIndices;

/** Sobol's indices of one result, over uniform ranges of some inputs. */
public final class VarianceShares {
    public final List<Axis> ranges;
    public final SobolIndices indices;
    public final List<String> warnings = new ArrayList<>();

    private final Calculation middle;
    private final ResultQuantity result;
    private final AtomicInteger warned = new AtomicInteger();
    private final Set<String> warnedOf = new ConcurrentSkipListSet<>();

    /** {@code middle} is the calculation at the middle of the ranges, and has the result. */
    public VarianceShares(Calculator calculator, Calculation middle, ResultQuantity result, List<Axis> ranges) {
        this.middle = middle;
        this.result = result;
        this.ranges = ranges;
        // The method's uncertainty costs more marches, so it is found only where the result needs it.
        boolean whole = calculator
                .runMoved(middle.task(), middle.given(), Map.of(), false)
                .number(result)
                .isEmpty();
        indices = SobolIndices.of(
                ranges.size(),
                () -> {
                    Calculator own = calculator.copy();
                    return shares -> at(own, laid(middle.given(), ranges, i -> shares[i]), whole);
                },
                1);
        if (indices.standardDeviation() <= 1e-9 * Math.abs(indices.mean())) {
            throw new InvalidInputException(
                    "", result + " does not change over these ranges, so it has no Sobol indices: vary other inputs");
        }
        if (warned.get() > 0) {
            warnings.add(Numbers.rounded(100.0 * warned.get() / indices.evaluations(), 2)
                    + " % of the points have a warning, about " + Names.list(warnedOf)
                    + ". A sweep over the same ranges shows where");
        }
        if (indices.widest() > 2 * SobolIndices.WANTED) {
            warnings.add("some indices are known only to ±" + Numbers.rounded(indices.widest(), 2)
                    + ": narrow the ranges, or vary fewer inputs");
        }
    }

    /** The inputs with each range's at a share of the way along it. */
    public static Inputs laid(Inputs inputs, List<Axis> ranges, IntToDoubleFunction share) {
        Inputs laid = inputs;
        for (int i = 0; i < ranges.size(); i++) {
            Axis range = ranges.get(i);
            double value = range.first().number()
                    + share.applyAsDouble(i)
                            * (range.last().number() - range.first().number());
            laid = laid.with(
                    range.quantity(), new Inputs.Entry(new Value(value, "", range.unit()), Inputs.Layer.COMMAND));
        }
        return laid;
    }

    private double at(Calculator calculator, Inputs inputs, boolean whole) {
        try {
            Calculation found = calculator.runMoved(middle.task(), inputs, Map.of(), whole);
            warned.addAndGet(found.warnings().isEmpty() ? 0 : 1);
            found.warnings().forEach(warning -> warnedOf.add(warning.quantity()));
            return found.number(result)
                    .orElseThrow(
                            () -> new NoSolutionException(NoSolutionException.Reason.NO_ROOT, "it has no " + result));
        } catch (InvalidInputException | NoSolutionException e) {
            throw placed(e, inputs, ranges);
        }
    }

    /** An error at one point of the ranges, with where that is. */
    public static RuntimeException placed(RuntimeException error, Inputs point, List<Axis> ranges) {
        List<String> place = ranges.stream()
                .map(Axis::quantity)
                .map(name -> name + " = "
                        + point.units().show(name, point.number(name).orElseThrow()))
                .toList();
        return Problem.about(
                        "",
                        "every point of the ranges needs a result, so narrow the ranges. At {}: {}",
                        Names.list(place),
                        String.valueOf(error.getMessage()))
                .like(error);
    }
}
