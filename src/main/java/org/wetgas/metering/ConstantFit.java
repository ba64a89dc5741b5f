package org.wetgas.metering;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.wetgas.InvalidInputException;
import org.wetgas.NoSolutionException;
import org.wetgas.flow.Constant;
import org.wetgas.flow.Method;
import org.wetgas.internal.NamedValues;

/** Least squares over some of a method's constants, by Levenberg-Marquardt. */
final class ConstantFit {
    private static final double STEP = 1e-3;

    /** The residual given to constants for which the method has no answer, which turns the search back. */
    private static final double PENALTY = 1e3;

    /** How far a logarithm may go: a constant that heads for 0 or infinity stops where it no longer matters. */
    private static final double FARTHEST = 12;

    private final Method start;
    private final List<String> names;
    private final Function<Method, double[]> residuals;

    /** A positive constant is searched by its logarithm, and a share by that of its odds. */
    private final Map<String, Constant.Domain> domains = new HashMap<>();

    /** A fit of the named constants, starting from the method's own, that makes the residuals small. */
    ConstantFit(Method start, List<String> names, Function<Method, double[]> residuals) {
        this.start = start.withConstants(NamedValues.of(
                names,
                names.stream()
                        .mapToDouble(name -> start.constants().getOrDefault(name, 0.0))
                        .toArray()));
        this.names = List.copyOf(names);
        this.residuals = residuals;
        this.start.fittable().forEach(constant -> domains.put(constant.name(), constant.domain()));
    }

    /** The method with the best constants. */
    Method solve() {
        int count = residuals.apply(start).length;
        try {
            return at(new LevenbergMarquardtOptimizer()
                    .withInitialStepBoundFactor(1)
                    .withCostRelativeTolerance(1e-7)
                    .withParameterRelativeTolerance(1e-7)
                    .optimize(new LeastSquaresBuilder()
                            .start(new double[names.size()])
                            .target(new double[count])
                            .model(
                                    x -> residualsAt(x, count),
                                    x -> jacobian(x, count).getData())
                            .maxEvaluations(2000)
                            .maxIterations(1000)
                            .build())
                    .getPoint()
                    .toArray());
        } catch (MathRuntimeException e) {
            throw new NoSolutionException(
                    NoSolutionException.Reason.NOT_CONVERGED,
                    "the fit of " + String.join(", ", names)
                            + " did not converge: fit fewer constants, or check the points");
        }
    }

    /** The residuals' derivatives at the start, by each constant in units of its {@link #scale}. */
    RealMatrix jacobian() {
        return jacobian(new double[names.size()], residuals.apply(start).length);
    }

    /** How much a constant changes for a unit step of the search. */
    double scale(String name) {
        double value = value(name);
        return switch (domains.getOrDefault(name, Constant.Domain.REAL)) {
            case REAL -> Math.max(0.1, Math.abs(value));
            case POSITIVE -> value;
            case SHARE -> value * (1 - value);
        };
    }

    private double value(String name) {
        return requireNonNull(start.constants().get(name));
    }

    private Method at(double[] x) {
        double[] values = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            String name = names.get(i);
            double value = value(name);
            double growth = Math.exp(Math.max(-FARTHEST, Math.min(FARTHEST, x[i])));
            values[i] = switch (domains.getOrDefault(name, Constant.Domain.REAL)) {
                case REAL -> value + scale(name) * x[i];
                case POSITIVE -> value * growth;
                case SHARE -> value * growth / (1 + value * (growth - 1));
            };
        }
        return start.withConstants(NamedValues.of(names, values));
    }

    private double[] residualsAt(double[] x, int count) {
        try {
            return residuals.apply(at(x));
        } catch (InvalidInputException | NoSolutionException e) {
            double[] penalty = new double[count];
            Arrays.fill(penalty, PENALTY);
            return penalty;
        }
    }

    private RealMatrix jacobian(double[] x, int count) {
        RealMatrix jacobian = MatrixUtils.createRealMatrix(count, x.length);
        for (int k = 0; k < x.length; k++) {
            double[] moved = x.clone();
            moved[k] = x[k] + STEP;
            double[] above = residualsAt(moved, count);
            moved[k] = x[k] - STEP;
            double[] below = residualsAt(moved, count);
            double span = 2 * STEP;
            if (above[0] == PENALTY || below[0] == PENALTY) {
                double[] here = residualsAt(x, count);
                above = above[0] == PENALTY ? here : above;
                below = below[0] == PENALTY ? here : below;
                span = STEP;
            }
            jacobian.setColumnVector(
                    k,
                    new ArrayRealVector(above)
                            .subtract(new ArrayRealVector(below))
                            .mapDivide(span));
        }
        return jacobian;
    }
}
