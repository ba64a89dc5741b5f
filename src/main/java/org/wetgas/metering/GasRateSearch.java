package org.wetgas.metering;

import static org.wetgas.internal.Numbers.brief;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.wetgas.NoSolutionException;
import org.wetgas.correlation.Correlations;
import org.wetgas.flow.InverseHints;
import org.wetgas.flow.Method;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.flow.Prediction;
import org.wetgas.flow.Trait;
import org.wetgas.internal.Numbers;
import org.wetgas.internal.Power;
import org.wetgas.internal.Roots;
import org.wetgas.meter.DpMeter;
import org.wetgas.meter.Venturi;

/**
 * Finds every gas rate at which a method gives a reading. Most readings have one, which a few secant steps bracket and
 * settle. Where that fails, or the method says that there may be more, the whole range is scanned for brackets.
 */
final class GasRateSearch {
    /** A rate is a solution only if it gives the reading to within this, as a share of the apparent rate. */
    private static final double TOLERANCE = 5e-8;

    /** In gas rate. It is 1e-4 in Δp, the fast solver's own tolerance. */
    private static final double NEAR_ENOUGH = 5e-5;

    private static final double NEARLY = 2e-4;
    private static final int SECANT_STEPS = 12;
    private static final int SCAN_POINTS = 48;
    /** Ends the refinement of a reading that is ragged everywhere. */
    private static final int MOST_SCANNED = 2000;

    private static final double BESIDE = 1e-9;

    private final Method method;
    private final Measurement measurement;
    private final double apparent;
    private final DoubleUnaryOperator liquidRate;
    private final double atRest;

    private double lastRate = -1;
    private double lastResidual;

    /** Whether the next rate will probably be the solution, so that its whole prediction is worth making. */
    private boolean nextIsLast;

    private double predictedRate = -1;
    private @Nullable Prediction lastPrediction;
    private @Nullable Trend trend;
    private @Nullable NoSolutionException firstFailure;
    private double stepAcrossReading;

    GasRateSearch(Method method, Measurement measurement, double apparent, DoubleUnaryOperator liquidRate) {
        this.method = method;
        this.measurement = measurement;
        this.apparent = apparent;
        this.liquidRate = liquidRate;
        this.atRest = measurement.meter().readingAtRest(measurement.gas());
    }

    /** Starts from a log's trend, and finishes by one step of Newton's method from a prediction that is near enough. */
    GasRateSearch following(Trend log) {
        trend = log;
        return this;
    }

    /** The solutions, highest first; never empty. */
    List<Double> solutions() {
        double liquid = liquidRate.applyAsDouble(apparent);
        InverseHints hints =
                Double.isFinite(liquid) ? method.hints(measurement.at(apparent, liquid)) : InverseHints.NONE;
        OptionalDouble near =
                hints.mayTurnBack() || trend == null ? OptionalDouble.empty() : follow(trend, hints.steps());
        if (near.isEmpty() && !hints.mayTurnBack()) {
            near = near(hints);
            if (trend != null && near.isPresent()) {
                trend.restart(measurement, pointAt(near.getAsDouble()));
            }
        }
        if (near.isPresent() && !secondBeyondStep(near.getAsDouble(), hints.steps())) {
            return List.of(near.getAsDouble());
        }
        return scan(apparent / 64, 4 * apparent, SCAN_POINTS, hints.steps());
    }

    /** The solutions within one per cent of a known one, highest first. */
    List<Double> solutionsAround(double rate) {
        return scan(0.99 * rate, 1.0102 * rate, 12, List.of());
    }

    /** The point at a gas rate. */
    OperatingPoint pointAt(double rate) {
        return measurement.at(rate, liquidRate.applyAsDouble(rate));
    }

    /** The method's prediction at a gas rate, which the search may have made already. */
    Prediction predictionAt(double rate) {
        return rate == predictedRate && lastPrediction != null ? lastPrediction : method.predict(pointAt(rate));
    }

    private double remember(OperatingPoint point) {
        lastPrediction = method.predict(point);
        predictedRate = point.gasMassRate();
        return lastPrediction.reading();
    }

    /** Empty wherever the trend does not lead straight to the solution, which is then found as if there were no log. */
    private OptionalDouble follow(Trend log, List<Double> steps) {
        if (!log.takeUp(measurement)) {
            return OptionalDouble.empty();
        }
        double rate = log.start();
        double expected = expected(log, rate);
        double slope = 1;
        for (int i = 0; i < 2 && Math.abs(expected) > 1e-7; i++) {
            double next = rate * Math.exp(-expected / slope);
            double atNext = expected(log, next);
            slope *= 1 - atNext / expected;
            rate = next;
            expected = atNext;
        }
        slope = (expected(log, rate * (1 + 1e-4)) - expected) / 1e-4;
        OptionalDouble found = finish(log, rate, slope, steps);
        firstFailure = null;
        return found;
    }

    private OptionalDouble finish(Trend log, double guess, double guessedSlope, List<Double> steps) {
        double rate = guess;
        double slope = guessedSlope;
        double step = 0;
        double before = 0;
        for (int i = 0; i < 4 && Math.abs(expected(log, rate)) < 0.03; i++) {
            double residual = residual(this::remember, rate);
            if (!(Math.abs(residual) < 0.03)) {
                break;
            }
            double found = Power.log(1 + residual);
            log.learn(found);
            if (Math.abs(residual) <= TOLERANCE) {
                return OptionalDouble.of(rate);
            }
            // A secant's slope is out by about its own length.
            double doubt = i == 0 ? log.doubt() : 0.004 + 10 * Math.abs(step);
            slope = i == 0 ? slope : (found - before) / step;
            if (!(slope > 0.5 && slope < 2)) {
                break;
            }
            step = -found / slope;
            before = found;
            rate *= Math.exp(step);
            if (Math.abs(step) <= NEAR_ENOUGH && Math.abs(step) * doubt <= 2e-7 && !isNear(rate, steps)) {
                predictedRate = rate;
                return OptionalDouble.of(rate);
            }
        }
        return OptionalDouble.empty();
    }

    private double expected(Trend log, double rate) {
        return log.expected(rate, liquidRate.applyAsDouble(rate));
    }

    private boolean isNear(double rate, List<Double> steps) {
        return steps.stream().anyMatch(step -> Math.abs(step / rate - 1) < 10 * NEAR_ENOUGH);
    }

    private OptionalDouble near(InverseHints hints) {
        double rate = hints.gasMassRate().orElse(apparent);
        double slope = 1 / rate;
        if (hints.gasMassRate().isEmpty()) {
            boolean marches = method.traits().contains(Trait.RESOLVES_FLOW) && measurement.meter() instanceof Venturi;
            Optional<FirstGuess> guess =
                    marches ? byCorrelation() : FirstGuess.of(method, measurement, apparent, liquidRate, TOLERANCE);
            if (guess.isPresent()) {
                rate = guess.get().rate();
                slope = guess.get().slope();
                nextIsLast = !marches;
            }
        }
        double residual = residual(rate);
        for (int i = 0; i < SECANT_STEPS && Double.isFinite(residual) && slope > 0; i++) {
            if (Math.abs(residual) <= TOLERANCE) {
                return OptionalDouble.of(rate);
            }
            double next = Math.max(0.5 * rate, Math.min(2 * rate, rate - residual / slope));
            double nextResidual = residual(next);
            if (nextResidual * residual < 0) {
                return settle(rate, residual, next, nextResidual);
            }
            slope = (nextResidual - residual) / (next - rate);
            rate = next;
            residual = nextResidual;
        }
        return OptionalDouble.empty();
    }

    /** A correlation costs a twentieth of the flow model, and lands within a few per cent of it. */
    private Optional<FirstGuess> byCorrelation() {
        Method guide = Correlations.named("iso-11583");
        double atApparent = residual(guide::reading, apparent);
        double guess = apparent / (1 + atApparent);
        double atGuess = Double.isFinite(atApparent) ? residual(guide::reading, guess) : Double.NaN;
        firstFailure = null;
        double slope = (atApparent - atGuess) / (apparent - guess);
        return atApparent > 1e-3 && atGuess < atApparent && atGuess < 0.5
                ? Optional.of(new FirstGuess(Math.max(0.5 * guess, guess - atGuess / slope), slope))
                : Optional.empty();
    }

    /** Whether the reading is met again on the far side of a step near the solution. */
    private boolean secondBeyondStep(double rate, List<Double> steps) {
        for (double step : steps) {
            double side = Math.signum(step - rate);
            if (step > 0.7 * rate && step < 1.4 * rate && !(side * residual(step * (1 + side * BESIDE)) > 0)) {
                return true;
            }
        }
        return false;
    }

    private List<Double> scan(double lowest, double highest, int spans, List<Double> steps) {
        TreeMap<Double, Double> residuals = new TreeMap<>();
        for (int i = 0; i <= spans; i++) {
            double rate = lowest * Math.pow(highest / lowest, (double) i / spans);
            residuals.put(rate, residual(rate));
        }

        for (double step : steps) {
            residuals.put(step * (1 - BESIDE), residual(step * (1 - BESIDE)));
            residuals.put(step * (1 + BESIDE), residual(step * (1 + BESIDE)));
        }
        List<Map.Entry<Double, Double>> coarse = List.copyOf(new TreeMap<>(residuals).entrySet());
        for (int i = 1; i < coarse.size(); i++) {
            refine(
                    residuals,
                    coarse.get(i - 1).getKey(),
                    coarse.get(i - 1).getValue(),
                    coarse.get(i).getKey(),
                    coarse.get(i).getValue());
        }
        List<Double> found = new ArrayList<>();
        List<Double> rates = new ArrayList<>(residuals.descendingKeySet());
        List<Double> values = new ArrayList<>(residuals.descendingMap().values());
        for (int i = 1; i < rates.size(); i++) {
            double above = values.get(i - 1);
            double below = values.get(i);
            if (!Double.isNaN(above) && !Double.isNaN(below) && (above > 0) != (below > 0)) {
                settle(rates.get(i - 1), above, rates.get(i), below).ifPresent(found::add);
            }
        }
        if (found.isEmpty()) {
            throw noSolution(values);
        }
        return found;
    }

    /** Solutions may hide at a dip or a jump between two scanned rates: halves a span while it bends towards zero. */
    private void refine(Map<Double, Double> residuals, double low, double atLow, double high, double atHigh) {
        double nearest = Math.min(Math.abs(atLow), Math.abs(atHigh));
        if (!(nearest < 0.2 && Double.isFinite(atLow + atHigh))
                || high - low < 1e-7 * high
                || residuals.size() > MOST_SCANNED) {
            return;
        }
        double middle = (low + high) / 2;
        double atMiddle = residual(middle);
        residuals.put(middle, atMiddle);
        if (Math.abs(atMiddle - (atLow + atHigh) / 2)
                > Math.max(10 * TOLERANCE, 0.2 * Math.min(nearest, Math.abs(atMiddle)))) {
            refine(residuals, low, atLow, middle, atMiddle);
            refine(residuals, middle, atMiddle, high, atHigh);
        }
    }

    /** The root in a bracket, if its residual shows it to be one and not a step. */
    private OptionalDouble settle(double a, double atA, double b, double atB) {
        double rate;
        try {
            rate = Roots.between(this::residual, a, atA, b, atB, TOLERANCE);
        } catch (NoSolutionException e) {
            return OptionalDouble.empty();
        }
        if (Math.abs(residual(rate)) <= TOLERANCE) {
            return OptionalDouble.of(rate);
        }
        if (Double.isFinite(atA + atB)) {
            stepAcrossReading = rate;
        }
        return OptionalDouble.empty();
    }

    private double residual(double rate) {
        if (rate != lastRate) {
            lastResidual = residual(nextIsLast ? this::remember : method::reading, rate);
            lastRate = rate;
            nextIsLast = Math.abs(lastResidual) < NEARLY && Math.abs(lastResidual) > TOLERANCE;
        }
        return lastResidual;
    }

    /**
     * The predicted reading over the measured one, less one, on the scale of a flow rate. Infinite where the rate is
     * too high to have a reading, and NaN where the method has none for another reason.
     */
    private double residual(ToDoubleFunction<OperatingPoint> reading, double rate) {
        double liquid = liquidRate.applyAsDouble(rate);
        if (liquid == Double.POSITIVE_INFINITY) {
            return liquid;
        }
        try {
            double ratio =
                    (reading.applyAsDouble(measurement.at(rate, liquid)) - atRest) / (measurement.reading() - atRest);
            return (measurement.meter() instanceof DpMeter ? Math.copySign(Math.sqrt(Math.abs(ratio)), ratio) : ratio)
                    - 1;
        } catch (NoSolutionException e) {
            if (firstFailure == null) {
                firstFailure = e;
            }
            return e.reason() == NoSolutionException.Reason.CHOKED ? Double.POSITIVE_INFINITY : Double.NaN;
        }
    }

    private NoSolutionException noSolution(List<Double> residuals) {
        boolean dp = measurement.meter() instanceof DpMeter;
        String reading = dp
                ? "dp = " + brief(measurement.reading(), "Pa")
                : "vortex_volume_rate = " + brief(measurement.reading(), "m3/s");
        double least = residuals.stream()
                .mapToDouble(r -> r)
                .filter(Double::isFinite)
                .min()
                .orElse(0);
        String why;
        if (stepAcrossReading > 0) {
            why = "it falls in a step of the method, such as oil/water inversion, at a gas rate of "
                    + brief(stepAcrossReading, "kg/s");
        } else if (least > 0) {
            double lowest = atRest + (measurement.reading() - atRest) * Math.pow(1 + least, dp ? 2 : 1);
            why = "with this much liquid the reading is at least about " + Numbers.rounded(lowest, 3)
                    + (dp ? " Pa" : " m3/s");
        } else {
            why = firstFailure == null ? "the search did not converge" : firstFailure.getMessage();
        }
        return new NoSolutionException(
                NoSolutionException.Reason.NO_ROOT,
                "no solution: no gas rate gives " + reading + " by "
                        + method.info().name() + ": " + why);
    }
}
