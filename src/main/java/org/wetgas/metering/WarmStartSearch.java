package org.wetgas.metering;

import java.util.List;
import java.util.Optional;
import org.wetgas.internal.Power;
import org.wetgas.metering.RateEquation.Trial;

/**
 * The way to the gas rate in a log, which usually takes one prediction. With f = ln(1 + r), Newton's method
 *
 * <pre>
 *   ln m ← ln m − f/f′
 * </pre>
 *
 * runs first on the {@link WarmStart}'s estimate of f, which costs nothing, and then on the method's own. The last step is
 * taken on trust if it is shorter than the solver can tell, and its slope is known well enough.
 */
final class WarmStartSearch {
    /** The estimate is nearly straight in ln m, so this many steps bring its f within {@link #ESTIMATE_SOLVED}. */
    private static final int ESTIMATE_STEPS = 2;

    private static final double ESTIMATE_SOLVED = 1e-7;

    /** In ln m, for the estimate's slope. */
    private static final double NUDGE = 1e-4;

    /** Past this many, a search from scratch is as quick. */
    private static final int MOST_PREDICTIONS = 4;

    /** An estimate that is this far out in f no longer describes the log. */
    private static final double ASTRAY = 0.03;

    /** f′ is near 1. Outside this factor of it, r has a bend or a step here. */
    private static final double STEEPEST = 2;

    /** A secant's slope is out by about this, and by {@link #ERROR_PER_LENGTH} times its own length. */
    private static final double SECANT_ERROR = 0.004;

    private static final double ERROR_PER_LENGTH = 10;

    /** What the error of the slope may leave in ln m. */
    private static final double MOST_ERROR = 2e-7;

    private final RateEquation equation;
    private final WarmStart warmStart;

    WarmStartSearch(RateEquation equation, WarmStart warmStart) {
        this.equation = equation;
        this.warmStart = warmStart;
    }

    /** Empty wherever the warm start does not lead straight to the solution, or leads near one of these steps. */
    Optional<Trial> solve(List<Double> steps) {
        if (!warmStart.takeUp(equation.measurement)) {
            return Optional.empty();
        }
        double rate = warmStart.start();
        double expected = expected(rate);
        double slope = 1;
        for (int i = 0; i < ESTIMATE_STEPS && Math.abs(expected) > ESTIMATE_SOLVED; i++) {
            rate *= Math.exp(-expected / slope);
            double atNext = expected(rate);
            slope *= 1 - atNext / expected;
            expected = atNext;
        }
        return finish(rate, (expected(rate * (1 + NUDGE)) - expected) / NUDGE, steps);
    }

    private Optional<Trial> finish(double guess, double estimatedSlope, List<Double> steps) {
        double rate = guess;
        double step = 0;
        double before = 0;
        for (int i = 0; i < MOST_PREDICTIONS && Math.abs(expected(rate)) < ASTRAY; i++) {
            Trial trial = equation.at(rate, true);
            if (!(Math.abs(trial.residual()) < ASTRAY)) {
                break;
            }
            double found = Power.log(1 + trial.residual());
            warmStart.learn(found);
            if (trial.solves()) {
                return Optional.of(trial);
            }
            double slopeError = i == 0 ? warmStart.slopeError() : SECANT_ERROR + ERROR_PER_LENGTH * Math.abs(step);
            double slope = i == 0 ? estimatedSlope : (found - before) / step;
            if (!(slope > 1 / STEEPEST && slope < STEEPEST)) {
                break;
            }
            step = -found / slope;
            before = found;
            rate *= Math.exp(step);
            if (Math.abs(step) <= RateEquation.RESOLUTION
                    && Math.abs(step) * slopeError <= MOST_ERROR
                    && !RateEquation.isNear(rate, steps)) {
                return Optional.of(new Trial(rate, 0, trial.prediction(), null));
            }
        }
        return Optional.empty();
    }

    private double expected(double rate) {
        return warmStart.expected(rate, equation.liquidAt(rate));
    }
}
