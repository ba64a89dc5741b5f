package org.wetgas.metering;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wetgas.NoSolutionException;
import org.wetgas.flow.Method;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.flow.Prediction;
import org.wetgas.flow.Trait;
import org.wetgas.internal.Amount;
import org.wetgas.internal.Roots;
import org.wetgas.meter.DpMeter;

/**
 * The equation that a correction solves for the gas rate m, where the liquid's rate is a known function of m:
 *
 * <pre>
 *   r(m) = √((Δp(m) − Δp₀)/(Δp − Δp₀)) − 1 = 0
 * </pre>
 *
 * Δp(m) is what the method predicts, Δp what was read, and Δp₀ the reading at rest. The root makes r a relative error
 * in flow rate, and nearly straight in m. A vortex meter's reading needs none. Not thread-safe.
 */
final class RateEquation {
    /** A rate is a solution if |r| is within this. */
    static final double TOLERANCE = 5e-8;

    /** The r of 1e-4 in Δp, which is the fast solver's own error. It cannot tell rates apart that are this close. */
    static final double RESOLUTION = 5e-5;

    /** From an r below this, one more step usually ends a search. */
    private static final double NEARLY = 2e-4;

    /** So far from a step, as a share of its rate, a rate is surely on one side of it. */
    static final double BESIDE = 1e-9;

    /**
     * The equation at one rate.
     *
     * @param residual infinite where the rate is too high to have a reading, and NaN where it has none for another reason
     * @param prediction the whole of it, if that was made
     */
    record Trial(
            double rate,
            double residual,
            @Nullable Prediction prediction,
            @Nullable NoSolutionException failure) {
        boolean solves() {
            return Math.abs(residual) <= TOLERANCE;
        }
    }

    final Method method;
    final Measurement measurement;

    /** The gas rate by the dry meter equation. */
    final double apparent;

    private final DoubleUnaryOperator liquidRate;
    private final double atRest;
    private Trial last = new Trial(0, Double.NaN, null, null);

    RateEquation(Method method, Measurement measurement, double apparent, DoubleUnaryOperator liquidRate) {
        this.method = method;
        this.measurement = measurement;
        this.apparent = apparent;
        this.liquidRate = liquidRate;
        this.atRest = measurement.meter().readingAtRest(measurement.gas());
    }

    /** For the same reading by another method. */
    RateEquation by(Method other) {
        return new RateEquation(other, measurement, apparent, liquidRate);
    }

    /** Infinite where no amount of liquid would do. */
    double liquidAt(double rate) {
        return liquidRate.applyAsDouble(rate);
    }

    OperatingPoint pointAt(double rate) {
        return measurement.at(rate, liquidAt(rate));
    }

    /** The whole prediction, which the trial may hold already. */
    Prediction prediction(Trial trial) {
        return trial.prediction != null ? trial.prediction : method.predict(pointAt(trial.rate));
    }

    /** By the reading alone, unless this will probably be the solution. */
    Trial at(double rate) {
        return rate == last.rate ? last : at(rate, Math.abs(last.residual) < NEARLY && !last.solves());
    }

    /** By the whole prediction or else by the reading alone, which costs less. */
    Trial at(double rate, boolean whole) {
        double liquid = liquidAt(rate);
        if (liquid == Double.POSITIVE_INFINITY) {
            last = new Trial(rate, liquid, null, null);
            return last;
        }
        try {
            OperatingPoint point = measurement.at(rate, liquid);
            Prediction prediction = whole ? method.predict(point) : null;
            double reading = prediction != null ? prediction.reading() : method.reading(point);
            double ratio = (reading - atRest) / (measurement.reading() - atRest);
            double asRate = isDp() ? Math.copySign(Math.sqrt(Math.abs(ratio)), ratio) : ratio;
            last = new Trial(rate, asRate - 1, prediction, null);
        } catch (NoSolutionException e) {
            boolean choked = e.reason() == NoSolutionException.Reason.CHOKED;
            last = new Trial(rate, choked ? Double.POSITIVE_INFINITY : Double.NaN, null, e);
        }
        return last;
    }

    /** Where r changes sign between two trials, which may be a step. Empty if the method fails between them. */
    Optional<Trial> crossing(Trial a, Trial b) {
        try {
            return Optional.of(
                    at(Roots.between(rate -> at(rate).residual, a.rate, a.residual, b.rate, b.residual, TOLERANCE)));
        } catch (NoSolutionException e) {
            return Optional.empty();
        }
    }

    /**
     * The solution at a crossing; empty if that is a step across the reading. A march ripples by about 1e-6 where its
     * steps are cut anew, so it may jump over the tolerance. Its nearer side then serves, if that is within the
     * {@link #RESOLUTION}. A step that the method declares is real, and never serves.
     */
    Optional<Trial> solutionAt(Trial crossing, List<Double> steps) {
        if (crossing.solves()) {
            return Optional.of(crossing);
        }
        if (!method.traits().contains(Trait.RESOLVES_FLOW) || isNear(crossing.rate, steps)) {
            return Optional.empty();
        }
        return Stream.of(crossing, at(crossing.rate * (1 - BESIDE)), at(crossing.rate * (1 + BESIDE)))
                .filter(side -> Math.abs(side.residual) <= RESOLUTION)
                .min(Comparator.comparingDouble(side -> Math.abs(side.residual)));
    }

    /** Whether one of these steps may lie between a rate and another that cannot be told from it. */
    static boolean isNear(double rate, List<Double> steps) {
        return steps.stream().anyMatch(step -> Math.abs(step / rate - 1) < 10 * RESOLUTION);
    }

    /** The reading at which the residual would be this one. For 0 it is what was read. */
    Amount reading(double residual) {
        double reading =
                measurement.reading() + (measurement.reading() - atRest) * (Math.pow(1 + residual, isDp() ? 2 : 1) - 1);
        return isDp() ? Amount.of("dp", reading, "Pa") : Amount.of("vortex_volume_rate", reading, "m3/s");
    }

    private boolean isDp() {
        return measurement.meter() instanceof DpMeter;
    }
}
