package org.wetgas.metering;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.wetgas.NoSolutionException;
import org.wetgas.flow.Method;

/**
 * Where a search for the gas rate starts.
 *
 * @param slope how the apparent rate, as a share of the measured one, rises with the gas rate there
 */
record FirstGuess(double rate, double slope) {
    private static final int MOST_STEPS = 8;

    /**
     * The rate that the method's quick over-reading turns into the apparent one. Empty if the method has no quick over-reading, or secant steps do not lead straight to a rate.
     *
     * @param tolerance as a share of the rate
     */
    static Optional<FirstGuess> of(
            Method method, Measurement measurement, double apparent, DoubleUnaryOperator liquidRate, double tolerance) {
        double rate = apparent;
        double step = 0;
        double before = 0;
        try {
            for (int i = 0; i < MOST_STEPS; i++) {
                double liquid = liquidRate.applyAsDouble(rate);
                double overReading = Double.isFinite(liquid)
                        ? method.quickOverReading(measurement.at(rate, liquid)).orElse(0)
                        : 0;
                double excess = overReading * rate - apparent;
                double slope = i == 0 ? overReading : (excess - before) / step;
                double next = -excess / slope;
                if (!(overReading > 0 && slope > 0 && Math.abs(next) < 0.6 * rate)) {
                    break;
                }
                // What is left after a secant step is at most about a tenth of the product of the last two.
                if (Math.abs(next * (i == 0 ? rate : step)) <= 10 * tolerance * rate * rate) {
                    return Optional.of(new FirstGuess(rate + next, slope / apparent));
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
