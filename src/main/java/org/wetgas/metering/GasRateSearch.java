package org.wetgas.metering;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wetgas.flow.InverseHints;
import org.wetgas.flow.Prediction;
import org.wetgas.flow.Warning;
import org.wetgas.internal.Amount;
import org.wetgas.internal.Phrase;
import org.wetgas.internal.Problem;
import org.wetgas.metering.RateEquation.Trial;
import org.wetgas.model.FlowPrediction;

/**
 * Finds every solution of a {@link RateEquation}, by the cheapest search that can be trusted: a {@link WarmStartSearch} in
 * a log, or else a {@link SecantSearch}, or a {@link ScanSearch} if those fail or there may be a second solution.
 */
final class GasRateSearch {
    /** The scan's range, over the apparent rate. Only a downward meter reads less than its gas gives. */
    private static final double LOWEST = 1.0 / 64;

    private static final double HIGHEST = 4;
    private static final int SPANS = 48;

    /** An X. Below it, the liquid's own Δp has not been seen to give a second solution. */
    private static final double HEAVY_LOAD = 0.4;

    /** No step of a method is so high that one outside this range, over the solution, could hide a second. */
    private static final double LOWEST_STEP = 0.7;

    private static final double HIGHEST_STEP = 1.4;

    /** As the last of the film is atomised its drag falls away, and for a moment Δp falls as the gas rate rises. */
    private static final double LAST_OF_FILM = 0.98;

    /** The range of that moment, over the solution. It is lopsided so that no scanned rate is the solution itself. */
    private static final double JUST_BELOW = 0.99;

    private static final double JUST_ABOVE = 1.0102;
    private static final int SPANS_AROUND = 12;

    private GasRateSearch() {}

    /** The solution with the most gas, and a warning that names any others. {@code warmStart} is null outside a log. */
    static Correction solve(RateEquation equation, @Nullable WarmStart warmStart) {
        List<Trial> found = solutions(equation, warmStart);
        double rate = found.get(0).rate();
        Prediction prediction = equation.prediction(found.get(0));
        if (found.size() == 1
                && atomised(prediction) > LAST_OF_FILM
                && atomised(equation.method.predict(equation.pointAt(JUST_BELOW * rate))) < 1) {
            found = new ScanSearch(equation, InverseHints.NONE)
                    .solve(JUST_BELOW * rate, JUST_ABOVE * rate, SPANS_AROUND, Optional.empty());
            prediction = equation.prediction(found.get(0));
        }
        List<Double> others = found.size() == 1
                ? List.of()
                : found.stream().skip(1).map(Trial::rate).toList();
        List<Warning> warnings = new ArrayList<>(prediction.warnings());
        if (!others.isEmpty()) {
            warnings.add(Correction.warning(
                    equation.method,
                    Problem.about(
                            "corrected_gas_mass_rate",
                            "{} solutions: the reading also fits a gas rate of {}, and the highest rate is given. Choose between them by the readings before and after",
                            others.size() == 1 ? "two" : found.size(),
                            Phrase.anyOf(others.stream()
                                    .map(other -> Amount.of("corrected_gas_mass_rate", other, "kg/s")
                                            .rounded(7))
                                    .toList()))));
        }
        return new Correction(
                equation.pointAt(found.get(0).rate()), prediction, others, warnings, prediction::uncertaintyInParts);
    }

    private static List<Trial> solutions(RateEquation equation, @Nullable WarmStart warmStart) {
        double apparent = equation.apparent;
        double liquid = equation.liquidAt(apparent);
        double alone = equation.marches() && Double.isFinite(liquid) ? equation.liquidAlone(LOWEST * apparent) : -1;
        if (alone > 0) {
            throw ScanSearch.noSolution(equation, ScanSearch.atLeast(equation, alone));
        }
        InverseHints hints = Double.isFinite(liquid)
                ? equation.method.hints(equation.measurement.at(apparent, liquid))
                : InverseHints.NONE;
        Optional<Trial> one = hints.mayTurnBack() ? Optional.empty() : nearest(equation, hints, warmStart);
        if (one.isPresent()
                && !isHeavilyLoaded(equation, one.get().rate())
                && !hasSecond(equation, one.get().rate(), hints.steps())) {
            return List.of(one.get());
        }
        return new ScanSearch(equation, hints).solve(LOWEST * apparent, HIGHEST * apparent, SPANS, one);
    }

    private static Optional<Trial> nearest(RateEquation equation, InverseHints hints, @Nullable WarmStart warmStart) {
        Optional<Trial> found =
                warmStart == null ? Optional.empty() : new WarmStartSearch(equation, warmStart).solve(hints.steps());
        if (found.isEmpty()) {
            found = SecantSearch.solve(equation, hints);
            if (warmStart != null && found.isPresent()) {
                warmStart.restart(
                        equation.measurement, equation.pointAt(found.get().rate()));
            }
        }
        return found;
    }

    /** Whether a fixed rate of liquid makes so much of the Δp that slower gas, which carries it less well, may give the same. */
    private static boolean isHeavilyLoaded(RateEquation equation, double rate) {
        return equation.marches()
                && equation.loadAt(rate) > HEAVY_LOAD
                && equation.loadAt(rate / 2) > 1.5 * equation.loadAt(rate);
    }

    /** Whether r is back on the wrong side of zero just beyond a step near the solution. */
    private static boolean hasSecond(RateEquation equation, double rate, List<Double> steps) {
        for (double step : steps) {
            double side = Math.signum(step - rate);
            if (step > LOWEST_STEP * rate
                    && step < HIGHEST_STEP * rate
                    && !(side
                                    * equation.at(step * (1 + side * RateEquation.BESIDE))
                                            .residual()
                            > 0)) {
                return true;
            }
        }
        return false;
    }

    private static double atomised(Prediction prediction) {
        return prediction instanceof FlowPrediction flow ? flow.atomisedFraction() : 0;
    }
}
