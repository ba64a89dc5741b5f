package org.wetgas.app.point;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.wetgas.InvalidInputException;
import org.wetgas.NoSolutionException;
import org.wetgas.internal.fit.ChebyshevSeries;
import org.wetgas.internal.fit.SurrogateCache;
import org.wetgas.internal.fit.TargetFunction;
import org.wetgas.metering.Uncertainty;

/** A calculation for Monte Carlo, which takes its outputs from checked surrogates wherever many draws fall. Not thread-safe. */
final class SurrogateDraws implements UnaryOperator<double[]> {
    /** The first surrogate reaches this many standard uncertainties either way. */
    private static final double REACH = 4;

    /** Of an output's standard uncertainty. It is the chance error of an interval's end after two million draws. */
    private static final double TOLERANCE = 2e-3;

    /** Of its value: what a search for the gas rate leaves. */
    private static final double NOISE = 2e-7;

    private final UnaryOperator<double[]> calculation;
    private final double[] standards;
    private final SurrogateCache cache;

    /** For inputs with these standard uncertainties, and outputs with these budgets. */
    SurrogateDraws(UnaryOperator<double[]> calculation, double[] standards, List<Uncertainty.Budget> budgets) {
        this.calculation = calculation;
        this.standards = standards;
        TargetFunction.Tolerance tolerance =
                (output, value) -> TOLERANCE * budgets.get(output).standardUncertainty() + NOISE * Math.abs(value);
        cache = new SurrogateCache(new TargetFunction(this::outputsAt, tolerance), new SurrogateCache.Account());
    }

    @Override
    public double[] apply(double[] deviations) {
        double[] point = new double[standards.length];
        for (int i = 0; i < point.length; i++) {
            point[i] = 0.5 + (standards[i] == 0 ? 0 : deviations[i] / (2 * REACH * standards[i]));
        }
        ChebyshevSeries series = cache.visit(point);
        double[] outputs = series == null ? new double[0] : series.at(point);
        return outputs.length > 0 ? outputs : calculation.apply(deviations);
    }

    private double[] outputsAt(double[] point) {
        double[] deviations = new double[point.length];
        Arrays.setAll(deviations, i -> (point[i] - 0.5) * 2 * REACH * standards[i]);
        try {
            return calculation.apply(deviations);
        } catch (InvalidInputException | NoSolutionException e) {
            return new double[0];
        }
    }
}
