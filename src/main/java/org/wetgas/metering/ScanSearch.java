package org.wetgas.metering;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.wetgas.NoSolutionException;
import org.wetgas.internal.Amount;
import org.wetgas.internal.Phrase;
import org.wetgas.internal.Problem;
import org.wetgas.metering.RateEquation.Trial;

/**
 * The way to every gas rate in a range. It tries rates in even ratios, and both sides of each known step. A span
 * whose middle bends towards zero,
 *
 * <pre>
 *   |r(middle) − (r(low) + r(high))/2| &gt; BEND min |r|
 * </pre>
 *
 * may hide a dip or a jump, and is halved. Each change of sign is then closed in on. One instance serves one scan.
 */
final class ScanSearch {
    /** A span whose ends are both further from zero than this hides no solution. */
    private static final double FAR = 0.2;

    private static final double BEND = 0.2;

    /** A smaller bend is the noise of the residual. */
    private static final double LEAST_BEND = 10 * RateEquation.TOLERANCE;

    /** As a share of the rate. */
    private static final double SHORTEST_SPAN = 1e-7;

    /** Ends the halving for a reading that is ragged everywhere. */
    private static final int MOST_TRIALS = 2000;

    private final RateEquation equation;
    private final List<Double> steps;
    private final NavigableMap<Double, Trial> trials = new TreeMap<>();

    ScanSearch(RateEquation equation, List<Double> steps) {
        this.equation = equation;
        this.steps = steps;
    }

    /** The solutions, highest first; never empty. */
    List<Trial> solve(double lowest, double highest, int spans) {
        for (int i = 0; i <= spans; i++) {
            add(lowest * Math.pow(highest / lowest, (double) i / spans));
        }
        for (double step : steps) {
            add(step * (1 - RateEquation.BESIDE));
            add(step * (1 + RateEquation.BESIDE));
        }
        List<Trial> coarse = List.copyOf(trials.values());
        for (int i = 1; i < coarse.size(); i++) {
            refine(coarse.get(i - 1), coarse.get(i));
        }
        return solutions(List.copyOf(trials.descendingMap().values()));
    }

    private Trial add(double rate) {
        Trial trial = equation.at(rate);
        trials.put(rate, trial);
        return trial;
    }

    /** A solution may lie just short of where the method stops having a reading, as with a measured film that is too thick for faster gas. */
    private void closeIn(Trial answered, Trial failed) {
        if (Math.abs(answered.residual()) < FAR
                && Math.abs(failed.rate() / answered.rate() - 1) > RateEquation.RESOLUTION) {
            Trial middle = add((answered.rate() + failed.rate()) / 2);
            if (Double.isNaN(middle.residual())) {
                closeIn(answered, middle);
            } else if (middle.residual() * answered.residual() > 0) {
                closeIn(middle, failed);
            }
        }
    }

    private void refine(Trial low, Trial high) {
        if (Double.isNaN(low.residual()) != Double.isNaN(high.residual())) {
            boolean lowFailed = Double.isNaN(low.residual());
            closeIn(lowFailed ? high : low, lowFailed ? low : high);
            return;
        }
        double nearest = Math.min(Math.abs(low.residual()), Math.abs(high.residual()));
        double straight = (low.residual() + high.residual()) / 2;
        if (!(nearest < FAR && Double.isFinite(straight))
                || high.rate() - low.rate() < SHORTEST_SPAN * high.rate()
                || trials.size() > MOST_TRIALS) {
            return;
        }
        Trial middle = add((low.rate() + high.rate()) / 2);
        if (Math.abs(middle.residual() - straight)
                > Math.max(LEAST_BEND, BEND * Math.min(nearest, Math.abs(middle.residual())))) {
            refine(low, middle);
            refine(middle, high);
        }
    }

    private List<Trial> solutions(List<Trial> falling) {
        List<Trial> found = new ArrayList<>();
        Optional<Trial> step = Optional.empty();
        for (int i = 1; i < falling.size(); i++) {
            Trial above = falling.get(i - 1);
            Trial below = falling.get(i);
            if (!Double.isNaN(above.residual())
                    && !Double.isNaN(below.residual())
                    && (above.residual() > 0) != (below.residual() > 0)) {
                Optional<Trial> crossing = equation.crossing(above, below);
                crossing.flatMap(at -> equation.solutionAt(at, steps))
                        .filter(at -> isApart(at, found))
                        .ifPresent(found::add);
                step = crossing.isPresent() && Double.isFinite(above.residual() + below.residual()) ? crossing : step;
            }
        }
        if (found.isEmpty()) {
            Amount reading = equation.reading(0);
            throw Problem.about(
                            reading.name(),
                            "no solution: no gas rate gives {} = {} by {}: {}",
                            reading.name(),
                            reading,
                            equation.method.info().name(),
                            whyNone(step))
                    .measured(reading, Optional.empty())
                    .noSolution(NoSolutionException.Reason.NO_ROOT);
        }
        return found;
    }

    /** A ripple of the solver crosses the reading more than once, and is one solution. */
    private static boolean isApart(Trial solution, List<Trial> higher) {
        return higher.isEmpty() || higher.get(higher.size() - 1).rate() / solution.rate() - 1 > RateEquation.RESOLUTION;
    }

    private Phrase whyNone(Optional<Trial> step) {
        if (step.isPresent()) {
            return Phrase.of(
                    "it falls in a step of the method, such as oil/water inversion, at a gas rate of {}",
                    Amount.of("corrected_gas_mass_rate", step.get().rate(), "kg/s"));
        }
        double least = trials.values().stream()
                .mapToDouble(Trial::residual)
                .filter(Double::isFinite)
                .min()
                .orElse(0);
        if (least > 0) {
            return Phrase.of(
                    "with this much liquid the reading is at least about {}",
                    equation.reading(least).rounded(3));
        }
        return trials.values().stream()
                .filter(trial -> trial.failure() != null)
                .min(Comparator.comparingDouble(trial -> Math.abs(Math.log(trial.rate() / equation.apparent))))
                .map(trial -> Phrase.of("{}", Problem.of(requireNonNull(trial.failure()))))
                .orElse(Phrase.of("the search did not converge"));
    }
}
