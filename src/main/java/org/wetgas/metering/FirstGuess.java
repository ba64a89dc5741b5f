package org.wetgas.metering;

import java.util.Optional;
import org.wetgas.NoSolutionException;
import org.wetgas.correlation.Correlations;
import org.wetgas.flow.InverseHints;
import org.wetgas.meter.Venturi;

/**
 * Where a {@link SecantSearch} starts.
 *
 * @param slope of the residual against the gas rate there
 * @param isSettled whether it is probably the solution already
 */
record FirstGuess(double rate, double slope, boolean isSettled) {
    private static final int MOST_STEPS = 8;

    /** A step of more than this share of the rate is not leading straight to a solution. */
    private static final double LONGEST_STEP = 0.6;

    /** What is left after a secant step is at most about this share of the product of the last two. */
    private static final double LEFT_OVER = 0.1;

    /** A guide that over-reads by less than this has nothing to add to the apparent rate. */
    private static final double NEARLY_DRY = 1e-3;

    /** A guide that is still this far out after one step is outside its range. */
    private static final double ASTRAY = 0.5;

    /** The method's own hint, or else something cheaper than the method, or else the apparent rate. */
    static FirstGuess of(RateEquation equation, InverseHints hints) {
        double rate = hints.gasMassRate().orElse(equation.apparent);
        FirstGuess plain = new FirstGuess(rate, 1 / rate, false);
        if (hints.gasMassRate().isPresent()) {
            return plain;
        }
        if (!equation.marches()) {
            return byQuickOverReading(equation).orElse(plain);
        }
        // Gas and liquid in separate streams would read as (1 + X) times the gas.
        double load = equation.loadAt(rate);
        FirstGuess separate =
                Double.isFinite(load) ? new FirstGuess(rate / (1 + load), (1 + load) / rate, false) : plain;
        return equation.measurement.meter() instanceof Venturi
                ? byCorrelation(equation).orElse(separate)
                : separate;
    }

    /**
     * A correlation costs a twentieth of a march, and lands within a few per cent of it. Its r gives
     * m₁ = m_apparent/(1 + r), and one secant step follows, which may at most halve the rate.
     */
    private static Optional<FirstGuess> byCorrelation(RateEquation equation) {
        RateEquation guide = equation.by(Correlations.named("iso-11583"));
        double atApparent = guide.at(guide.apparent, false).residual();
        double guess = guide.apparent / (1 + atApparent);
        double atGuess = Double.isFinite(atApparent) ? guide.at(guess, false).residual() : Double.NaN;
        double slope = (atApparent - atGuess) / (guide.apparent - guess);
        return atApparent > NEARLY_DRY && atGuess < atApparent && atGuess < ASTRAY
                ? Optional.of(new FirstGuess(Math.max(guess / 2, guess - atGuess / slope), slope, false))
                : Optional.empty();
    }

    /** Solves OR(m) m = m_apparent by secant steps, where OR is the method's quick over-reading, if it has one. */
    private static Optional<FirstGuess> byQuickOverReading(RateEquation equation) {
        double rate = equation.apparent;
        double step = 0;
        double before = 0;
        try {
            for (int i = 0; i < MOST_STEPS; i++) {
                double liquid = equation.liquidAt(rate);
                double overReading = Double.isFinite(liquid)
                        ? equation.method
                                .quickOverReading(equation.measurement.at(rate, liquid))
                                .orElse(0)
                        : 0;
                double excess = overReading * rate - equation.apparent;
                double slope = i == 0 ? overReading : (excess - before) / step;
                double next = -excess / slope;
                if (!(overReading > 0 && slope > 0 && Math.abs(next) < LONGEST_STEP * rate)) {
                    break;
                }
                if (LEFT_OVER * Math.abs(next * (i == 0 ? rate : step)) <= RateEquation.TOLERANCE * rate * rate) {
                    return Optional.of(new FirstGuess(rate + next, slope / equation.apparent, true));
                }
                rate += next;
                step = next;
                before = excess;
            }
        } catch (NoSolutionException e) {
            // The search meets the same rates, and says why they fail.
        }
        return Optional.empty();
    }
}
