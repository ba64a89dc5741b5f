package org.wetgas.metering;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.fluid.Gas;
import org.wetgas.internal.Power;
import org.wetgas.meter.DpMeter;
import org.wetgas.meter.Meter;

/**
 * What the last readings of a log say about where to start on the next. With g and x the logarithms of the gas rate and
 * of the liquid's ratio to it, each over the first point's, it takes the method's reading, as a mass rate, to be
 *
 * <pre>
 *   ln m_apparent = g + w · (1, g, x, Δρ_g/ρ_g, Δp/p, Δρ_l/ρ_l, ΔWLR, x², xg, g², x³)
 * </pre>
 *
 * A Kalman filter learns the weights w. It only ever gives a first guess and a slope. Not thread-safe.
 */
final class WarmStart {
    /** How large each term may be before anything is known: the level, six slopes, and the bends. */
    private static final double[] PRIOR = {0.2, 0.05, 0.1, 0.05, 0.02, 0.05, 0.05, 0.05, 0.03, 0.03, 0.01};

    private static final int TERMS = PRIOR.length;
    /** The variance of what the polynomial cannot follow, and of the drift from one reading to the next. */
    private static final double NOISE = 4e-11;

    private static final double DRIFT = 2e-12;
    /** The logarithmic distance from the first point beyond which nothing is claimed. */
    private static final double REACH = 0.7;

    /** A bore may grow by this share with the temperature, and still be the same meter's. */
    private static final double SAME_BORE = 1e-3;

    /** What is left of a miss after each reading. */
    private static final double FADING = 0.8;

    /** The error of the slope is taken as this many of its standard deviations, and this many times the recent miss. */
    private static final double ERROR_PER_DEVIATION = 10;

    private static final double ERROR_PER_MISS = 50;

    private final double[] weights = new double[TERMS];
    private final double[] covariance = new double[TERMS * TERMS];
    private final double[] terms = new double[TERMS];
    private final double[] gain = new double[TERMS];
    private @Nullable OperatingPoint origin;
    /** The logarithm of the measured reading, as a mass rate but for a constant factor. */
    private double measured;
    /** The largest of its recent errors, which fades. */
    private double missed;

    /** Forgets everything, and starts from a point that gives this measurement. */
    void restart(Measurement measurement, OperatingPoint solution) {
        origin = solution.isDry() ? null : solution;
        Arrays.fill(weights, 0);
        Arrays.fill(covariance, 0);
        for (int i = 0; i < TERMS; i++) {
            covariance[i * (TERMS + 1)] = PRIOR[i] * PRIOR[i];
        }
        if (takeUp(measurement) && place(solution.gasMassRate(), solution.liquidMassRate())) {
            weights[0] = measured;
            learn(0);
        }
    }

    /** Turns to a measurement; false if it is unlike those before it. */
    boolean takeUp(Measurement measurement) {
        OperatingPoint first = origin;
        Meter meter = measurement.meter();
        if (first == null || meter.type() != first.meter().type()) {
            return false;
        }
        Gas gas = measurement.gas();
        double net = measurement.reading() - meter.readingAtRest(gas);
        measured = meter instanceof DpMeter ? 0.5 * Power.log(gas.density() * net) : Power.log(gas.density() * net);
        terms[0] = 1;
        terms[3] = gas.density() / first.gas().density() - 1;
        terms[4] = gas.pressure() / first.gas().pressure() - 1;
        terms[5] = measurement.liquid().density() / first.liquid().density() - 1;
        terms[6] = measurement.liquid().waterLiquidRatio() - first.liquid().waterLiquidRatio();

        return net > 0
                && Math.abs(terms[3]) < REACH
                && Math.abs(meter.pipe().diameter() / first.meter().pipe().diameter() - 1) < SAME_BORE
                && Math.abs(beta(meter) / beta(first.meter()) - 1) < SAME_BORE;
    }

    private static double beta(Meter meter) {
        return meter instanceof DpMeter narrowed ? narrowed.beta() : 1;
    }

    /** The gas rate that would give the measurement if the over-reading were the first point's. */
    double start() {
        return requireNonNull(origin).gasMassRate() * Math.exp(measured - weights[0]);
    }

    /**
     * The logarithm of the reading to be expected at these rates over the measured one; NaN if they are out of
     * reach.
     */
    double expected(double gasRate, double liquidRate) {
        return place(gasRate, liquidRate) ? expected() : Double.NaN;
    }

    /** Takes in what that logarithm really is, at the rates last asked about. */
    void learn(double found) {
        double miss = found - expected();
        missed = Math.max(Math.abs(miss), FADING * missed);
        covariance[0] += DRIFT;
        double variance = NOISE;
        for (int i = 0; i < TERMS; i++) {
            double sum = 0;
            for (int j = 0; j < TERMS; j++) {
                sum += covariance[i * TERMS + j] * terms[j];
            }
            gain[i] = sum;
            variance += sum * terms[i];
        }
        double perVariance = 1 / variance;
        for (int i = 0; i < TERMS; i++) {
            double share = gain[i] * perVariance;
            weights[i] += share * miss;
            for (int j = 0; j < TERMS; j++) {
                covariance[i * TERMS + j] -= share * gain[j];
            }
        }
    }

    /** A generous guess at the relative error of its slope against the gas rate, at most 1. */
    double slopeError() {
        double deviation = Math.sqrt(Math.abs(covariance[TERMS + 1] + covariance[2 * (TERMS + 1)]));
        return Math.min(1, ERROR_PER_DEVIATION * deviation + ERROR_PER_MISS * missed);
    }

    private double expected() {
        double sum = terms[1] - measured;
        for (int i = 0; i < TERMS; i++) {
            sum += weights[i] * terms[i];
        }
        return sum;
    }

    private boolean place(double gasRate, double liquidRate) {
        OperatingPoint first = requireNonNull(origin);
        double gas = Power.log(gasRate / first.gasMassRate());
        double load = Power.log(liquidRate / first.liquidMassRate()) - gas;
        terms[1] = gas;
        terms[2] = load;
        terms[7] = load * load;
        terms[8] = load * gas;
        terms[9] = gas * gas;
        terms[10] = load * load * load;
        return Math.abs(gas) < REACH && Math.abs(load) < REACH;
    }
}
