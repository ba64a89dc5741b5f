package org.wetgas.metering;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.wetgas.NoSolutionException;
import org.wetgas.flow.InverseHints;
import org.wetgas.internal.Amount;
import org.wetgas.internal.Phrase;
import org.wetgas.internal.Problem;
import org.wetgas.metering.RateEquation.Trial;

/**
 * The way to every gas rate in a range. It tries rates in even ratios, up and then down from the apparent one, and both sides of each known step. A span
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

    /** How many spans ahead r is followed in a straight line, to see whether it reaches 0. */
    private static final int REACH = 12;

    /** Ends the halving for a reading that is ragged everywhere. */
    private static final int MOST_TRIALS = 300;

    private final RateEquation equation;
    private final List<Double> steps;
    private final boolean mayTurnBack;
    private final NavigableMap<Double, Trial> trials = new TreeMap<>();

    ScanSearch(RateEquation equation, InverseHints hints) {
        this.equation = equation;
        steps = hints.steps();
        mayTurnBack = hints.mayTurnBack();
    }

    /** The solutions, highest first, with one that is known already; never empty. */
    List<Trial> solve(double lowest, double highest, int spans, Optional<Trial> known) {
        for (double step : steps) {
            add(step * (1 - RateEquation.BESIDE), true);
            add(step * (1 + RateEquation.BESIDE), true);
        }
        double ratio = Math.pow(highest / lowest, 1.0 / spans);
        int below =
                (int) Math.max(0, Math.min(spans, Math.round(Math.log(equation.apparent / lowest) / Math.log(ratio))));
        double start = lowest * Math.pow(ratio, below);
        walk(start, ratio, spans - below, this::isBeyond);
        walk(start, 1 / ratio, below, this::isBeneath);
        known.ifPresent(solution -> trials.put(solution.rate(), solution));
        return solutions(List.copyOf(trials.descendingMap().values()));
    }

    /** Goes over so many spans. The next trial is needed while r, if it went on as over the last span, would soon reach 0. */
    private void walk(double start, double ratio, int spans, Predicate<Trial> isLast) {
        Optional<Trial> here = add(start, true);
        boolean needed = true;
        for (int i = 1; i <= spans && here.isPresent() && !(equation.marches() && isLast.test(here.get())); i++) {
            Trial before = here.get();
            double rate = start * Math.pow(ratio, i);
            here = add(rate, needed);
            List<Trial> inside =
                    List.copyOf(trials.subMap(Math.min(rate, before.rate()), true, Math.max(rate, before.rate()), true)
                            .values());
            for (int k = 1; k < inside.size(); k++) {
                refine(inside.get(k - 1), inside.get(k));
            }
            double residual = here.map(Trial::residual).orElse(Double.NaN);
            needed = residual * (residual + Math.min(REACH, spans - i) * (residual - before.residual())) < 0;
        }
    }

    /**
     * Marches are costly, so none is made above a rate at which the gas alone gives far more than the reading. Only downhill can
     * the liquid take much of that away.
     */
    private boolean isBeyond(Trial trial) {
        return equation.measurement.meter().pipe().sinInclination() >= 0
                ? trial.residual() > FAR
                : trial.residual() > 1 && (trial.failure() != null || equation.loadAt(trial.rate()) < 1);
    }

    /**
     * None is made below a rate that gives a sixteenth of the reading, or if the meter chokes before it gives the reading. Where
     * the liquid's weight can turn the Δp back, they go on until even a pool gives less than a quarter of it.
     */
    private boolean isBeneath(Trial trial) {
        return mayTurnBack
                ? trial.residual() < -0.5 && equation.isInPool(trial.rate())
                : trial.residual() < (equation.chokesFirst() ? 0 : -0.75);
    }

    /** Empty if it is not needed, and there is no work left for it. */
    private Optional<Trial> add(double rate, boolean needed) {
        return Optional.ofNullable(trials.computeIfAbsent(
                rate, unused -> equation.survey(rate, needed).orElse(null)));
    }

    /** A solution may lie just short of where the method stops having a reading, as with a measured film that is too thick for faster gas. */
    private void closeIn(Trial answered, Trial failed) {
        if (Math.abs(answered.residual()) < FAR
                && !equation.hasGivenUp()
                && Math.abs(failed.rate() / answered.rate() - 1) > RateEquation.RESOLUTION) {
            add((answered.rate() + failed.rate()) / 2, false).ifPresent(middle -> {
                if (Double.isNaN(middle.residual())) {
                    closeIn(answered, middle);
                } else if (middle.residual() * answered.residual() > 0) {
                    closeIn(middle, failed);
                }
            });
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
        add((low.rate() + high.rate()) / 2, false)
                .filter(middle -> Math.abs(middle.residual() - straight)
                        > Math.max(LEAST_BEND, BEND * Math.min(nearest, Math.abs(middle.residual()))))
                .ifPresent(middle -> {
                    refine(low, middle);
                    refine(middle, high);
                });
    }

    private List<Trial> solutions(List<Trial> falling) {
        List<Trial> found = new ArrayList<>();
        Optional<Trial> step = Optional.empty();
        for (int i = 0; i < falling.size(); i++) {
            Trial above = falling.get(Math.max(0, i - 1));
            Trial below = falling.get(i);
            if (below.solves() && isApart(below, found)) {
                found.add(below);
            } else if (!above.solves()
                    && !below.solves()
                    && !Double.isNaN(above.residual())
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
            throw noSolution(equation, whyNone(step));
        }
        return found;
    }

    static NoSolutionException noSolution(RateEquation equation, Phrase why) {
        Amount reading = equation.reading(0);
        return Problem.about(
                        reading.name(),
                        "no solution: no gas rate gives {} = {} by {}: {}",
                        reading.name(),
                        reading,
                        equation.method.info().name(),
                        why)
                .measured(reading, Optional.empty())
                .noSolution(NoSolutionException.Reason.NO_ROOT);
    }

    static Phrase atLeast(RateEquation equation, double residual) {
        return Phrase.of(
                "with this much liquid the reading is at least about {}. Check the amount of liquid, or set dp_cutoff if the well is shut in",
                equation.reading(residual).rounded(3));
    }

    /** Crossings that the solver cannot tell apart are one solution. */
    private static boolean isApart(Trial solution, List<Trial> higher) {
        return higher.isEmpty() || higher.get(higher.size() - 1).rate() / solution.rate() - 1 > RateEquation.RESOLUTION;
    }

    private Phrase whyNone(Optional<Trial> step) {
        if (step.isPresent()) {
            return Phrase.of(
                    "the method's reading jumps past it, as at oil/water inversion, at a gas rate of {}",
                    Amount.of("corrected_gas_mass_rate", step.get().rate(), "kg/s"));
        }
        if (equation.hasGivenUp()) {
            return Phrase.of(
                    equation.isInPool(0.5 * (trials.isEmpty() ? equation.apparent : trials.firstKey()))
                            ? "the gas would be so slow that the liquid lies in a pool, which the model cannot follow. The well may be shut in"
                            : "the fast solver reached its limit of steps before it found one. Try the reference solver, which has no such limit");
        }
        double least = trials.values().stream()
                .mapToDouble(Trial::residual)
                .filter(Double::isFinite)
                .min()
                .orElse(0);
        if (least > 0) {
            return atLeast(equation, least);
        }
        return trials.values().stream()
                .filter(trial -> trial.failure() != null)
                .min(Comparator.comparingDouble(trial -> Math.abs(Math.log(trial.rate() / equation.apparent))))
                .map(trial -> Phrase.of("{}", Problem.of(requireNonNull(trial.failure()))))
                .orElse(Phrase.of("the search did not converge"));
    }
}
