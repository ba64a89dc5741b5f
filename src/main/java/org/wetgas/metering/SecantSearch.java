package org.wetgas.metering;

import java.util.Optional;
import org.wetgas.flow.InverseHints;
import org.wetgas.metering.RateEquation.Trial;

/**
 * The usual way to the gas rate. From a {@link FirstGuess} it takes secant steps,
 *
 * <pre>
 *   m ← m − r(m)/s,   s = the slope of r between the last two rates
 * </pre>
 *
 * until r is within the tolerance or changes sign. A change of sign is then closed in on.
 */
final class SecantSearch {
    /** Three or four are usual. More than this means that r is far from straight. */
    private static final int MOST_STEPS = 12;

    /** A step may at most double or halve the rate, since a flat stretch of r would send it anywhere. */
    private static final double STRIDE = 2;

    /** After a first guess at which the meter chokes, this share of it is tried. */
    private static final double BACK_OFF = 0.9;

    private SecantSearch() {}

    /** Empty where r falls, levels out above 0, has no value, or steps across the reading. */
    static Optional<Trial> solve(RateEquation equation, InverseHints hints) {
        FirstGuess guess = FirstGuess.of(equation, hints);
        Trial trial = equation.at(guess.rate(), guess.isSettled());
        double choked = Double.POSITIVE_INFINITY;
        for (int i = 0; i < MOST_STEPS && trial.residual() == Double.POSITIVE_INFINITY; i++) {
            choked = trial.rate();
            trial = equation.at(BACK_OFF * choked);
        }
        double slope = guess.slope();
        for (int i = 0; i < MOST_STEPS && Double.isFinite(trial.residual()) && slope > 0; i++) {
            if (trial.solves()) {
                return Optional.of(trial);
            }
            double rate = trial.rate();
            double aim = rate - trial.residual() / slope;
            if (aim <= 0 && i > 0) {
                break;
            }
            double highest = Math.min(rate * STRIDE, (rate + choked) / 2);
            Trial next = equation.at(Math.max(rate / STRIDE, Math.min(highest, aim)));
            if (next.residual() * trial.residual() < 0) {
                return equation.crossing(trial, next).flatMap(crossing -> equation.solutionAt(crossing, hints.steps()));
            }
            slope = (next.residual() - trial.residual()) / (next.rate() - rate);
            trial = next;
        }
        return Optional.empty();
    }
}
