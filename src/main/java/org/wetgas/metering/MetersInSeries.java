package org.wetgas.metering;

import static org.wetgas.internal.Numbers.brief;

import java.util.OptionalDouble;
import org.wetgas.InvalidInputException;
import org.wetgas.NoSolutionException;
import org.wetgas.correlation.Correlations;
import org.wetgas.flow.Method;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.internal.Checks;
import org.wetgas.internal.Roots;
import org.wetgas.meter.DpMeter;
import org.wetgas.meter.VortexMeter;

/**
 * Both rates from a differential-pressure meter and a vortex meter in one pipe. Liquid makes the first over-read far
 * more than the second, so there is one ratio of liquid to gas at which they agree on the gas rate.
 */
final class MetersInSeries {
    private static final double TOLERANCE = 2e-7;
    private static final double HIGHEST_X = 2;

    private final Method method;
    private final Method vortexMethod = Correlations.named("zhang");
    private final Measurement measurement;
    private final VortexMeter vortex;
    private final double volumeRate;

    MetersInSeries(Method method, Measurement measurement, LiquidAmount liquid) {
        if (!(measurement.meter() instanceof DpMeter)) {
            throw new InvalidInputException(
                    "vortex_volume_rate", "vortex_volume_rate gives the liquid only beside a dp meter");
        }
        this.method = method;
        this.measurement = measurement;
        this.vortex = new VortexMeter(measurement.meter().pipe(), liquid.bluffBodyRatio);
        this.volumeRate = Checks.positive("vortex_volume_rate", liquid.value, "m3/s");
    }

    Correction solve() {
        double low = 0;
        double atLow = mismatch(low);
        if (Math.abs(atLow) <= TOLERANCE) {
            return at(0);
        }
        if (atLow < 0) {
            throw noSolution("is more than the " + brief(volumeRate * (1 + atLow), "m3/s")
                    + " that the dp gives for dry gas; check the meters against each other");
        }
        double massPerX = 1 / Math.sqrt(measurement.at(1, 0).densityRatio());
        for (double x = 0.02; x <= HIGHEST_X; x *= 2) {
            double atHigh = mismatch(x * massPerX);
            if (atHigh <= 0) {
                double ratio = Roots.between(this::mismatch, low, atLow, x * massPerX, atHigh, 1e-9);
                if (Math.abs(mismatch(ratio)) > TOLERANCE) {
                    throw noSolution("falls in a step of one of the two methods");
                }
                return at(ratio);
            }
            low = x * massPerX;
            atLow = atHigh;
        }
        throw noSolution("is too small beside the dp for any wet gas");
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
                vortexMethod.predict(onVortex(correction)).warnings(), OptionalDouble.empty());
    }

    private OperatingPoint onVortex(Correction rates) {
        return new OperatingPoint(
                vortex, measurement.gas(), measurement.liquid(), rates.gasMassRate(), rates.liquidMassRate());
    }

    private NoSolutionException noSolution(String why) {
        return new NoSolutionException(
                NoSolutionException.Reason.NO_ROOT,
                "no solution: vortex_volume_rate = " + brief(volumeRate, "m3/s") + " " + why);
    }
}
