package org.wetgas.metering.fit;

import java.util.Arrays;
import java.util.LinkedHashMap;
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
import org.wetgas.internal.Names;

/** The values that make some residuals least, by Levenberg-Marquardt. */
public final class LeastSquares {
    private static final double STEP = 1e-3;

    /** The residual given to values for which there is no answer, which turns the search back. */
    private static final double PENALTY = 1e3;

    private final List<FreeParameter> unknowns;
    private final Function<Map<String, Double>, double[]> residuals;

    /** A search that starts from the unknowns' own values. */
    public LeastSquares(List<FreeParameter> unknowns, Function<Map<String, Double>, double[]> residuals) {
        this.unknowns = List.copyOf(unknowns);
        this.residuals = residuals;
    }

    /** The best values, by name. */
    public Map<String, Double> solve() {
        int count = residuals.apply(start()).length;
        try {
            return at(new LevenbergMarquardtOptimizer()
                    .withInitialStepBoundFactor(1)
                    .withCostRelativeTolerance(1e-7)
                    .withParameterRelativeTolerance(1e-7)
                    .optimize(new LeastSquaresBuilder()
                            .start(new double[unknowns.size()])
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
            throw notConverged("");
        }
    }

    NoSolutionException notConverged(String how) {
        return new NoSolutionException(
                NoSolutionException.Reason.NOT_CONVERGED,
                "the fit of " + Names.list(start().keySet()) + " did not converge" + how
                        + ". Check the measurements and their units, start from other values, or fit fewer numbers");
    }

    /** The residuals' derivatives at the start, by each unknown in units of its scale. */
    RealMatrix jacobian() {
        return jacobian(new double[unknowns.size()], residuals.apply(start()).length);
    }

    /** The sum of squares at the start; infinite if there is no answer. */
    double cost() {
        try {
            return Math.pow(new ArrayRealVector(residuals.apply(start())).getNorm(), 2);
        } catch (InvalidInputException | NoSolutionException e) {
            return Double.POSITIVE_INFINITY;
        }
    }

    Map<String, Double> start() {
        Map<String, Double> values = new LinkedHashMap<>();
        unknowns.forEach(unknown -> values.put(unknown.name(), unknown.value()));
        return values;
    }

    private Map<String, Double> at(double[] x) {
        Map<String, Double> values = new LinkedHashMap<>();
        for (int i = 0; i < x.length; i++) {
            values.put(unknowns.get(i).name(), unknowns.get(i).after(x[i]));
        }
        return values;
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
