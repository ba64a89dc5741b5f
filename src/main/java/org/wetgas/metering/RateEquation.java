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
import org.wetgas.model.FlowModel;
import org.wetgas.model.solve.StepBudget;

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

    /** The r of 1e-4 in Δp, which is twice the fast solver's worst error. It cannot tell rates apart that are this close. */
    static final double RESOLUTION = 5e-5;

    /** The steps beyond the usual that the marches of one search may take. A thousand cost about as much as 25 predictions. */
    private static final int STEPS = 25_000;

    /** The same for those in a pool that only make sure of there being no other solution, or whose X is above 1. */
    private static final int SPARE_STEPS = 600;

    /** Below this Froude number the liquid lies in a pool, and a march may take thousands of steps. */
    private static final double POOL_FROUDE = 0.15;

    /** Near choking r rises as the root of the distance from it, but by no more than this times that root. */
    private static final double RISE_TO_CHOKING = 1.5;

    /** As a share of the rate. The solver cannot place the choking any better. */
    private static final double NEAREST_TO_CHOKING = 1e-5;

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
    private final StepBudget budget = new StepBudget(STEPS);
    private final StepBudget spare = new StepBudget(SPARE_STEPS);

    /** Whether the meter has been seen to choke before it gives the reading. */
    private boolean chokesFirst;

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
        return rate == last.rate
                ? last
                : at(rate, Math.abs(last.residual) < NEARLY && !last.solves() && stepsTaken() < SPARE_STEPS);
    }

    /** By the reading alone. Empty if there is no work left for it, as there soon is for a rate that nothing points to. */
    Optional<Trial> survey(double rate, boolean needed) {
        if (!needed && budget.taken() > STEPS / 2) {
            return Optional.empty();
        }
        int taken = stepsTaken();
        Trial trial = at(rate, false, needed);
        return hasGivenUp() && Double.isNaN(trial.residual) && stepsTaken() > taken
                ? Optional.empty()
                : Optional.of(trial);
    }

    /** By the whole prediction or else by the reading alone, which costs less. */
    Trial at(double rate, boolean whole) {
        return at(rate, whole, true);
    }

    private Trial at(double rate, boolean whole, boolean needed) {
        double liquid = liquidAt(rate);
        if (liquid == Double.POSITIVE_INFINITY) {
            last = new Trial(rate, liquid, null, null);
            return last;
        }
        try {
            OperatingPoint point = measurement.at(rate, liquid);
            Prediction prediction = whole ? method.predict(point) : null;
            double reading = prediction != null ? prediction.reading() : readingAt(point, needed);
            double ratio = (reading - atRest) / (measurement.reading() - atRest);
            double asRate = isDp() ? Math.copySign(Math.sqrt(Math.abs(ratio)), ratio) : ratio;
            last = new Trial(rate, asRate - 1, prediction, null);
        } catch (NoSolutionException e) {
            boolean choked = e.reason() == NoSolutionException.Reason.CHOKED;
            last = new Trial(rate, choked ? Double.POSITIVE_INFINITY : Double.NaN, null, e);
        }
        return last;
    }

    private double readingAt(OperatingPoint point, boolean needed) {
        if (!(method instanceof FlowModel model)) {
            return method.reading(point);
        }
        boolean spared = point.gasFroude() < POOL_FROUDE && (!needed || point.lockhartMartinelli() > 1);
        return (spared ? spare : budget).reading(model, point);
    }

    private int stepsTaken() {
        return budget.taken() + spare.taken();
    }

    boolean isInPool(double rate) {
        return measurement.at(rate, 0).gasFroude() < POOL_FROUDE;
    }

    /** Whether some trial was ended for want of work. */
    boolean hasGivenUp() {
        return budget.isSpent() || spare.isSpent();
    }

    boolean chokesFirst() {
        return chokesFirst;
    }

    /** Whether each trial is a march, so that trials are worth saving. */
    boolean marches() {
        return method.traits().contains(Trait.RESOLVES_FLOW) && isDp();
    }

    /** X at a gas rate. */
    double loadAt(double rate) {
        return liquidAt(rate)
                / rate
                * Math.sqrt(measurement.gas().density() / measurement.liquid().density());
    }

    /**
     * The r of the least liquid that goes with any gas rate from this one up, if it flowed alone. Gas only adds to that Δp. The liquid would read as X
     * times the gas if it expanded as the gas does. Downhill there is no such bound, since its weight takes from the reading.
     */
    double liquidAlone(double rate) {
        DpMeter meter = (DpMeter) measurement.meter();
        double dp = measurement.reading() - atRest;
        double share =
                Math.min(loadAt(rate) * rate / apparent, loadAt(apparent)) * meter.expansibility(measurement.gas(), dp);
        return meter.pipe().sinInclination() < 0 ? -1 : share - 1;
    }

    /** Where r changes sign between two trials, which may be a step. Empty if the method fails between them, or chokes before r is 0. */
    Optional<Trial> crossing(Trial a, Trial b) {
        if (marches() && (a.failure != null || b.failure != null)) {
            return a.rate < b.rate ? belowChoking(a, b) : belowChoking(b, a);
        }
        DoubleUnaryOperator residual = rate -> at(rate).failure != null && marches() ? Double.NaN : last.residual;
        try {
            return Optional.of(at(Roots.between(residual, a.rate, a.residual, b.rate, b.residual, TOLERANCE)));
        } catch (NoSolutionException e) {
            Trial lower = a.rate < b.rate ? a : b;
            return last.residual == Double.POSITIVE_INFINITY && lower.residual < 0
                    ? belowChoking(lower, last)
                    : Optional.empty();
        }
    }

    /** Marches near choking are long, so the span is halved only while r may still reach 0 in it. */
    private Optional<Trial> belowChoking(Trial passed, Trial choked) {
        double span = Math.abs(choked.rate / passed.rate - 1);
        chokesFirst |= !(passed.residual + RISE_TO_CHOKING * Math.sqrt(span) > 0 && span > NEAREST_TO_CHOKING);
        if (chokesFirst) {
            return Optional.empty();
        }
        Trial middle = at((passed.rate + choked.rate) / 2);
        return middle.residual < 0
                ? crossing(middle, choked)
                : middle.residual > 0 ? crossing(passed, middle) : Optional.empty();
    }

    /**
     * The solution at a crossing; empty if that is a step across the reading. Near choking r is so steep that
     * a march's own rounding may jump over the tolerance. Its nearer side then serves, if that is within the
     * {@link #RESOLUTION}. A step that the method declares is real, and never serves.
     */
    Optional<Trial> solutionAt(Trial crossing, List<Double> steps) {
        if (crossing.solves()) {
            return Optional.of(crossing);
        }
        if (!marches() || isNear(crossing.rate, steps)) {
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
