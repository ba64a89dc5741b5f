package org.wetgas.metering.check;

import java.util.Arrays;
import java.util.Optional;
import org.wetgas.InvalidInputException;
import org.wetgas.NoSolutionException;
import org.wetgas.correlation.PressureLoss;
import org.wetgas.flow.Method;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.flow.Prediction;
import org.wetgas.fluid.Gas;
import org.wetgas.fluid.Liquid;
import org.wetgas.fluid.OilAndWater;
import org.wetgas.fluid.SingleLiquid;
import org.wetgas.internal.Amount;
import org.wetgas.internal.Phrase;
import org.wetgas.internal.Roots;
import org.wetgas.meter.Venturi;
import org.wetgas.metering.Correction;
import org.wetgas.metering.Corrector;
import org.wetgas.metering.LiquidAmount;
import org.wetgas.metering.Measurement;

/** The liquid that would account for a change in a meter's permanent loss. More liquid is taken to be water, and less to be of the same kind. */
public final class LossCause {
    private static final SingleLiquid FRESH_WATER =
            SingleLiquid.water(1000).withViscosity(7e-4).withSurfaceTension(0.06);

    /** The X that are added in turn, until the loss is reached. */
    private static final double[] ADDED = {0.003, 0.01, 0.03, 0.07, 0.15, 0.3};

    private static final double TOLERANCE = 2e-4;

    /**
     * A liquid at which the reading is the same.
     *
     * @param liquid in kg/s
     * @param water the m³/s of water that were added; 0 if the liquid is less
     * @param gasError the corrected gas over the gas beside this liquid, less one
     * @param deviation the logarithm of its loss over the expected one
     * @param reached false if no liquid gives the whole change, and this one comes nearest
     */
    public record Liquids(double liquid, double water, double gasError, double deviation, boolean reached) {}

    private final Method method;
    private final OperatingPoint point;
    private final double reading;
    private final double loss;

    /** At the flow of a row, with the meter and the fluids of another point of the same log. */
    private LossCause(Method method, OperatingPoint like, LogRow row) {
        this.method = method;
        Gas gas = Gas.of(like.gas().pressure() * row.gasDensity() / like.gas().density(), row.gasDensity())
                .withIsentropicExponent(like.gas().isentropicExponent());
        point = new OperatingPoint(
                like.meter(),
                like.gas().hasViscosity() ? gas.withViscosity(like.gas().viscosity()) : gas,
                row.liquidRatio() == 0 ? like.liquid() : withWater(like, row.waterLiquidRatio()),
                row.gas(),
                row.gas() * row.liquidRatio());
        Prediction prediction = method.predict(point);
        reading = prediction.reading();
        loss = expectedLoss(point, prediction);
    }

    /** In Pa: a flow model's own, or else ISO/TR 11583's for a Venturi; otherwise NaN. */
    public static double expectedLoss(OperatingPoint point, Prediction prediction) {
        return prediction
                .pressureLoss()
                .orElseGet(() -> point.meter() instanceof Venturi
                        ? PressureLoss.expectedAt(point).ratio()
                                * (prediction.reading() - point.meter().readingAtRest(point.gas()))
                        : Double.NaN);
    }

    /** For a deviation, which is the logarithm of the measured loss over the expected one. Empty if the method has no answer. */
    static Optional<Liquids> of(Method method, OperatingPoint like, LogRow row, double deviation) {
        try {
            return Optional.of(new LossCause(method, like, row).solve(deviation));
        } catch (InvalidInputException | NoSolutionException e) {
            return Optional.empty();
        }
    }

    private static SingleLiquid waterOf(OperatingPoint point) {
        return point.liquid() instanceof OilAndWater both
                ? both.water()
                : !point.isDry() && point.liquid().waterLiquidRatio() == 1
                        ? (SingleLiquid) point.liquid()
                        : FRESH_WATER;
    }

    private static Liquid withWater(OperatingPoint point, double share) {
        if (share == 1 || point.isDry() || point.liquid().waterLiquidRatio() == 1) {
            return waterOf(point);
        }
        SingleLiquid oil = point.liquid() instanceof OilAndWater both ? both.oil() : (SingleLiquid) point.liquid();
        return share == 0 ? oil : new OilAndWater(oil, waterOf(point), share);
    }

    private Liquids solve(double deviation) {
        double ratio = point.liquidMassRate() / point.gasMassRate();
        double[] tries = deviation < 0
                ? new double[] {-ratio}
                : Arrays.stream(ADDED)
                        .map(x -> x / Math.sqrt(point.densityRatio()))
                        .toArray();
        Liquids nearest = new Liquids(point.liquidMassRate(), 0, 0, 0, false);
        double before = 0;
        for (double added : tries) {
            Liquids tried = with(added, false);
            if (tried.deviation / deviation >= 1) {
                return with(
                        Roots.between(
                                each -> with(each, false).deviation - deviation,
                                before,
                                nearest.deviation - deviation,
                                added,
                                tried.deviation - deviation,
                                TOLERANCE),
                        true);
            }
            if (tried.deviation / deviation <= nearest.deviation / deviation) {
                break;
            }
            nearest = tried;
            before = added;
        }
        return nearest;
    }

    /** With so many kg of liquid more for each kg of gas. */
    private Liquids with(double added, boolean reached) {
        double ratio = point.liquidMassRate() / point.gasMassRate();
        double volume = ratio / point.liquid().density();
        double water = Math.max(0, added) / waterOf(point).density();
        Liquid liquid = added <= 0
                ? point.liquid()
                : withWater(point, (point.liquid().waterLiquidRatio() * volume + water) / (volume + water));
        Correction found = Corrector.correct(
                method,
                new Measurement(point.meter(), point.gas(), liquid, reading),
                LiquidAmount.massRatio(Math.max(0, ratio + added)));
        OperatingPoint at = found.point().orElseThrow();
        return new Liquids(
                at.liquidMassRate(),
                water * at.gasMassRate(),
                point.gasMassRate() / at.gasMassRate() - 1,
                Math.log(expectedLoss(at, found.prediction().orElseThrow()) / loss),
                reached);
    }

    /** Both explanations of a change. */
    static Phrase explained(double deviation, LogRow row, Optional<Liquids> found) {
        String drift = "A drifting transmitter would explain it"
                + (found.filter(Liquids::reached).isPresent() ? " too" : "")
                + ". Either the dp reads " + Finding.worded(Math.expm1(-deviation), "high", "low")
                + ", which puts the gas "
                + Finding.worded(Math.expm1(-deviation / 2), "high", "low") + ", or the loss reads "
                + Finding.worded(Math.expm1(deviation), "high", "low") + ", which changes no rate";
        return Phrase.of(
                "the permanent loss is {} what is expected with the test's liquid. {}. {}",
                Finding.worded(Math.expm1(deviation), "above", "below"),
                found.map(liquids -> ofLiquid(liquids, row))
                        .orElse(Phrase.of("No amount of liquid explains that by this method")),
                drift);
    }

    private static Phrase ofLiquid(Liquids found, LogRow row) {
        Amount was = Amount.of("liquid_mass_rate", row.gas() * row.liquidRatio(), "kg/s")
                .rounded(3);
        Amount now = Amount.of("liquid_mass_rate", found.liquid, "kg/s").rounded(3);
        String gas = Finding.worded(found.gasError, "high", "low");
        if (!found.reached) {
            return Phrase.of(
                    "No amount of liquid gives all of that. The nearest is {} in place of {}, at which the corrected gas is {}",
                    now,
                    was,
                    gas);
        }
        return Phrase.of(
                "{} would explain it, for {} of liquid in place of {}. The corrected gas is then {}",
                found.water > 0 ? Phrase.of("A further {} of water", asWater(found)) : "Less liquid",
                now,
                was,
                gas);
    }

    static Amount asWater(Liquids found) {
        return Amount.of("corrected_water_standard_rate", found.water, "m3/s").rounded(2);
    }
}
