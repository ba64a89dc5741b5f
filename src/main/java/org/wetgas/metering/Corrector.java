package org.wetgas.metering;

import static org.wetgas.internal.Numbers.brief;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.wetgas.NoSolutionException;
import org.wetgas.correlation.PressureLoss;
import org.wetgas.flow.Method;
import org.wetgas.flow.MethodUncertainty;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.internal.Amount;
import org.wetgas.internal.Checks;
import org.wetgas.internal.Problem;
import org.wetgas.meter.Venturi;

/** Turns a reading into true gas and liquid rates, by any method. */
public final class Corrector {
    private Corrector() {}

    /**
     * Finds the rates at which the method predicts the reading. Where several do, it returns the one with the most gas
     * and names the others in a warning. A reading of no flow gives no flow.
     *
     * @throws NoSolutionException if no rates give the reading
     */
    public static Correction correct(Method method, Measurement measurement, LiquidAmount liquid) {
        return correct(method, measurement, liquid, null);
    }

    static Correction correct(
            Method method, Measurement measurement, LiquidAmount liquid, @Nullable WarmStart warmStart) {
        double apparent = measurement.apparentMassRate();
        // Checks the fluids, whatever the reading.
        OperatingPoint unit = measurement.at(1, 0);
        if (apparent == 0) {
            return Correction.NO_FLOW;
        }
        Function<DoubleUnaryOperator, Correction> with = liquidRate ->
                GasRateSearch.solve(new RateEquation(method, measurement, apparent, liquidRate), warmStart);
        return switch (liquid.kind) {
            case MASS_RATE -> with.apply(gas -> liquid.value);
            case MASS_RATIO -> with.apply(gas -> liquid.value * gas);
            case VOLUME_FRACTION -> with.apply(gas -> (1 - liquid.value) / (liquid.value * unit.densityRatio()) * gas);
            case LOCKHART_MARTINELLI -> with.apply(gas -> liquid.value / Math.sqrt(unit.densityRatio()) * gas);
            case PRESSURE_LOSS -> fromPressureLoss(method, measurement, unit.withRates(apparent, 0), liquid.value);
            case MODEL_LOSS -> new LossSearch(method, measurement, liquid.value).solve();
            case VORTEX_READING -> new MetersInSeries(method, measurement, liquid).solve();
        };
    }

    /** ISO/TR 11583 gives X from the loss over Δp and the gas rate, so the liquid is again a function of that rate. */
    private static Correction fromPressureLoss(
            Method method, Measurement measurement, OperatingPoint apparent, double loss) {
        Venturi venturi = LossSearch.venturi(measurement);
        double dp = measurement.reading() - venturi.readingAtRest(measurement.gas());
        if (loss >= dp) {
            throw Checks.invalid("pressure_loss", loss, "Pa", "below the dp of {}", Amount.of("dp", dp, "Pa"));
        }
        PressureLoss law = new PressureLoss(loss / dp);
        double massPerX = 1 / Math.sqrt(apparent.densityRatio());
        Correction correction;
        try {
            DoubleUnaryOperator liquidRate = gas -> gas * massPerX * law.lockhartMartinelli(apparent.withRates(gas, 0));
            correction = GasRateSearch.solve(
                    new RateEquation(method, measurement, apparent.gasMassRate(), liquidRate), null);
        } catch (NoSolutionException e) {
            if (law.saturation(apparent) < 1) {
                throw e;
            }
            throw Problem.with(
                            Amount.of("pressure_loss", loss, "Pa"),
                            " is more than any liquid gives: Y/Ymax is {}, and the method holds up to 0.65",
                            brief(law.saturation(apparent)))
                    .noSolution(NoSolutionException.Reason.NO_ROOT);
        }
        OperatingPoint point = correction.point().orElseThrow();
        OptionalDouble published = law.uncertainty(method, point);
        Optional<MethodUncertainty> uncertainty =
                published.isPresent() && correction.uncertainty().isPresent()
                        ? Optional.of(MethodUncertainty.of(MethodUncertainty.Basis.PUBLISHED, published.getAsDouble()))
                        : Optional.empty();
        return correction.withWarnings(law.check(point), () -> uncertainty);
    }
}
