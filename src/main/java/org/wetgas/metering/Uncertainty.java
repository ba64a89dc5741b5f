package org.wetgas.metering;

import static org.wetgas.internal.Numbers.brief;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.RectangularCholeskyDecomposition;
import org.hipparchus.random.Well19937c;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.NoSolutionException;
import org.wetgas.internal.Checks;

/**
 * Propagates the normal, possibly correlated, uncertainties of some inputs through a calculation, to first order as in
 * the GUM or by Monte Carlo. A calculation maps the inputs' <i>deviations</i> from their values to its outputs, and
 * throws this library's exceptions for deviations that are impossible. Immutable.
 */
public final class Uncertainty {
    /** An uncertain input, with its standard uncertainty in the input's own unit. */
    public record Input(String name, double standardUncertainty) {
        public Input {
            Checks.notNegative(name, standardUncertainty, "");
        }
    }

    /**
     * One input's part in an output's uncertainty.
     *
     * @param sensitivity the output's derivative by the input
     * @param share of the output's variance. The shares add up to 1; a correlation can make one negative
     */
    public record Contribution(Input input, double sensitivity, double share) {}

    /** One output's first-order uncertainty. */
    public record Budget(double value, double standardUncertainty, List<Contribution> contributions) {
        public Budget {
            contributions = List.copyOf(contributions);
        }
    }

    /**
     * One output's spread over the draws.
     *
     * @param low the 2.5 % point
     * @param high the 97.5 % point
     * @param rejected how many draws were impossible or had no solution, and are left out
     */
    public record Interval(double standardDeviation, double low, double high, int rejected) {}

    private final List<Input> inputs;
    private final RealMatrix correlation;

    private Uncertainty(List<Input> inputs, RealMatrix correlation) {
        this.inputs = inputs;
        this.correlation = correlation;
    }

    /** Independent inputs; at least one. */
    public static Uncertainty of(List<Input> inputs) {
        if (inputs.isEmpty()) {
            throw new InvalidInputException("uncertainty", "uncertainty names no input that this calculation uses");
        }
        return new Uncertainty(List.copyOf(inputs), MatrixUtils.createRealIdentityMatrix(inputs.size()));
    }

    /** With a correlation coefficient between two of the inputs. */
    public Uncertainty withCorrelation(String first, String second, double coefficient) {
        int i = indexOf(first);
        int j = indexOf(second);
        if (i == j) {
            throw new InvalidInputException(
                    "correlation", "correlation names " + first + " twice: it needs two inputs");
        }
        RealMatrix changed = correlation.copy();
        changed.setEntry(i, j, Checks.between("correlation", coefficient, "", -1, 1));
        changed.setEntry(j, i, coefficient);
        return new Uncertainty(inputs, changed);
    }

    /** A budget for each output, with sensitivities taken over one standard uncertainty either way. */
    public List<Budget> budgets(UnaryOperator<double[]> calculation) {
        root();
        int count = inputs.size();
        double[] values = calculation.apply(new double[count]);
        double[][] sensitivities = new double[count][];
        for (int i = 0; i < count; i++) {
            sensitivities[i] = sensitivities(calculation, values, i);
        }
        List<Budget> budgets = new ArrayList<>();
        for (int output = 0; output < values.length; output++) {
            RealVector effects = new ArrayRealVector(count);
            for (int i = 0; i < count; i++) {
                effects.setEntry(i, sensitivities[i][output] * inputs.get(i).standardUncertainty());
            }
            RealVector coupled = correlation.operate(effects);
            double variance = Math.max(0, effects.dotProduct(coupled));
            List<Contribution> contributions = new ArrayList<>();
            for (int i = 0; i < count; i++) {
                double share = variance > 0 ? effects.getEntry(i) * coupled.getEntry(i) / variance : 0;
                contributions.add(new Contribution(inputs.get(i), sensitivities[i][output], share));
            }
            budgets.add(new Budget(values[output], Math.sqrt(variance), contributions));
        }
        return budgets;
    }

    /** An interval for each output from 100 to 10 million draws. One seed always gives the same intervals. */
    public List<Interval> intervals(UnaryOperator<double[]> calculation, int draws, long seed) {
        Checks.between("samples", draws, "", 100, 1e7);
        RealMatrix root = root();
        Well19937c random = new Well19937c(seed);
        Draws[] outputs = new Draws[calculation.apply(new double[inputs.size()]).length];
        Arrays.setAll(outputs, i -> new Draws(draws));
        int kept = 0;
        for (int draw = 0; draw < draws; draw++) {
            double[] normal = new double[root.getColumnDimension()];
            Arrays.setAll(normal, i -> random.nextGaussian());
            double[] deviations = root.operate(normal);
            Arrays.setAll(deviations, i -> deviations[i] * inputs.get(i).standardUncertainty());
            double[] result = attempt(calculation, deviations);
            if (result != null) {
                for (int output = 0; output < result.length; output++) {
                    outputs[output].add(result[output]);
                }
                kept++;
            }
        }
        if (kept < draws / 5) {
            throw new NoSolutionException(
                    NoSolutionException.Reason.NO_ROOT,
                    "only " + kept + " of " + draws
                            + " Monte Carlo draws have a solution: the uncertainties are too wide for this point");
        }
        List<Interval> intervals = new ArrayList<>();
        for (Draws output : outputs) {
            intervals.add(output.interval());
        }
        return intervals;
    }

    private double[] sensitivities(UnaryOperator<double[]> calculation, double[] values, int index) {
        Input input = inputs.get(index);
        double[] slopes = new double[values.length];
        double step = input.standardUncertainty();
        if (step == 0) {
            return slopes;
        }
        double[] deviations = new double[inputs.size()];
        deviations[index] = step;
        double[] above = attempt(calculation, deviations);
        deviations[index] = -step;
        double[] below = attempt(calculation, deviations);
        if (above == null && below == null) {
            throw new NoSolutionException(
                    NoSolutionException.Reason.NO_ROOT,
                    "the uncertainty of " + input.name() + ", " + brief(step)
                            + ", is too wide: neither side of its value has a solution");
        }
        // At a limit, such as a water-liquid ratio of 1, the difference is one-sided.
        double span = above == null || below == null ? step : 2 * step;
        for (int k = 0; k < values.length; k++) {
            slopes[k] = ((above == null ? values : above)[k] - (below == null ? values : below)[k]) / span;
        }
        return slopes;
    }

    private static double @Nullable [] attempt(UnaryOperator<double[]> calculation, double[] deviations) {
        try {
            return calculation.apply(deviations);
        } catch (InvalidInputException | NoSolutionException e) {
            return null;
        }
    }

    /** A matrix whose product with its transpose is the correlation matrix. */
    private RealMatrix root() {
        try {
            RealMatrix root = new RectangularCholeskyDecomposition(correlation, 1e-10).getRootMatrix();
            if (root.multiplyTransposed(root).subtract(correlation).getFrobeniusNorm() < 1e-6) {
                return root;
            }
        } catch (MathRuntimeException e) {
            throw contradictory();
        }
        throw contradictory();
    }

    private static InvalidInputException contradictory() {
        return new InvalidInputException(
                "correlation",
                "the correlation coefficients contradict one another: their matrix must be positive semi-definite");
    }

    private int indexOf(String name) {
        for (int i = 0; i < inputs.size(); i++) {
            if (inputs.get(i).name().equals(name)) {
                return i;
            }
        }
        throw new InvalidInputException("correlation", "correlation names " + name + ", which has no uncertainty");
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Uncertainty that
                && Objects.equals(inputs, that.inputs)
                && Objects.equals(correlation, that.correlation);
    }

    @Override
    public int hashCode() {
        return Objects.hash(inputs, correlation);
    }

    @Override
    public String toString() {
        return "uncertainty of " + inputs.stream().map(Input::name).collect(Collectors.joining(", "));
    }
}
