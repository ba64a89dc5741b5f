package org.wetgas.metering;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wetgas.InvalidInputException;
import org.wetgas.NoSolutionException;
import org.wetgas.correlation.Correlations;
import org.wetgas.flow.Method;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.internal.Amount;
import org.wetgas.internal.Checks;
import org.wetgas.internal.Phrase;
import org.wetgas.internal.Problem;
import org.wetgas.internal.Roots;
import org.wetgas.meter.DpMeter;
import org.wetgas.meter.VortexMeter;

/**
 * Both rates from a differential-pressure meter and a vortex meter in one pipe. At each ratio R of liquid to gas a
 * {@link GasRateSearch} gives the rates that fit the Δp, and with Q the vortex meter's reading, this solves
 *
 * <pre>
 *   Q(R)/Q − 1 = 0
 * </pre>
 *
 * Liquid makes the first meter over-read far more than the second, so Q(R) falls. But a trace of liquid makes a film
 * that is thick for its rate, and at first moves the vortex meter more. That hump can give two solutions near dry gas.
 * The wetter is then given, unless dry gas fits exactly.
 */
final class MetersInSeries {
    /** Of the mismatch. It is a few times what the search for the gas rate leaves. */
    private static final double TOLERANCE = 2e-7;

    /** What a root is closed in to, if that search's noise allows. */
    private static final double AIM = 1e-9;

    private static final double LOWEST_X = 1e-5;

    /** X grows by the first factor through a trace of liquid, and then by the second, so as not to stride the hump. */
    private static final double TRACE_X = 1e-3;

    private static final double TRACE_STRIDE = 4;
    private static final double STRIDE = 1.4;
    private static final double PAST_HUMP_X = 0.1;
    private static final double HIGHEST_X = 2;

    private final Method method;
    private final Method vortexMethod = Correlations.named("zhang");
    private final Measurement measurement;
    private final VortexMeter vortex;
    private final double volumeRate;

    MetersInSeries(Method method, Measurement measurement, LiquidAmount liquid) {
        if (!(measurement.meter() instanceof DpMeter)) {
            throw new InvalidInputException(
                    "vortex_volume_rate",
                    "vortex_volume_rate gives the amount of liquid only with a dp meter in series");
        }
        this.method = method;
        this.measurement = measurement;
        this.vortex = new VortexMeter(measurement.meter().pipe(), liquid.bluffBodyRatio);
        this.volumeRate = Checks.positive("vortex_volume_rate", liquid.value, "m3/s");
    }

    Correction solve() {
        double atDry = mismatch(0);
        List<Double> ratios = new ArrayList<>();
        double massPerX = 1 / Math.sqrt(measurement.at(1, 0).densityRatio());
        double low = 0;
        double atLow = atDry;
        // Once the mismatch is negative past the hump, it only falls.
        for (double x = LOWEST_X;
                x <= HIGHEST_X && (atLow > 0 || x < PAST_HUMP_X);
                x *= x < TRACE_X ? TRACE_STRIDE : STRIDE) {
            double high = x * massPerX;
            double atHigh = mismatch(high);
            if ((atLow > 0) != (atHigh > 0) && (low > 0 || Math.abs(atDry) > TOLERANCE)) {
                double ratio = Roots.between(this::mismatch, low, atLow, high, atHigh, AIM);
                if (Math.abs(mismatch(ratio)) <= TOLERANCE) {
                    ratios.add(0, ratio);
                }
            }
            low = high;
            atLow = atHigh;
        }
        if (Math.abs(atDry) <= TOLERANCE) {
            ratios.add(0, 0.0);
        }
        if (ratios.isEmpty()) {
            throw noSolution(
                    atDry < 0
                            ? Phrase.of(
                                    "is more than any wet gas gives with this dp, and dry gas gives {}; check the meters against each other",
                                    asReading(volumeRate * (1 + atDry)))
                            : Phrase.of(
                                    "is too small for any wet gas with this dp, or lies where a method's result jumps; check the meters against each other"));
        }
        Correction best = at(ratios.get(0));
        if (ratios.size() == 1) {
            return best;
        }
        List<Amount> others = ratios.stream()
                .skip(1)
                .map(ratio -> Amount.of("corrected_liquid_mass_rate", at(ratio).liquidMassRate(), "kg/s"))
                .toList();
        Problem second = Problem.about(
                "corrected_liquid_mass_rate",
                "two solutions: so near dry gas, the readings also fit a liquid rate of {}",
                Phrase.anyOf(others));
        return best.withWarnings(List.of(Correction.warning(vortexMethod, second)), Optional::empty);
    }

    /** The vortex reading that the other meter implies at this mass ratio, over the one measured, less one. */
    private double mismatch(double ratio) {
        return vortexMethod.reading(onVortex(Corrector.correct(method, measurement, LiquidAmount.massRatio(ratio))))
                        / volumeRate
                - 1;
    }

    private Correction at(double ratio) {
        Correction correction = Corrector.correct(method, measurement, LiquidAmount.massRatio(ratio));
        return correction.withWarnings(
                vortexMethod.predict(onVortex(correction)).warnings(), Optional::empty);
    }

    private OperatingPoint onVortex(Correction rates) {
        return new OperatingPoint(
                vortex, measurement.gas(), measurement.liquid(), rates.gasMassRate(), rates.liquidMassRate());
    }

    private NoSolutionException noSolution(Phrase why) {
        return Problem.about(
                        "vortex_volume_rate", "no solution: vortex_volume_rate = {} {}", asReading(volumeRate), why)
                .measured(asReading(volumeRate), Optional.empty())
                .noSolution(NoSolutionException.Reason.NO_ROOT);
    }

    private static Amount asReading(double value) {
        return Amount.of("vortex_volume_rate", value, "m3/s");
    }
}
