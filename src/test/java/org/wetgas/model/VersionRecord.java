package org.wetgas.model;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wetgas.NoSolutionException;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.flow.Warning;
import org.wetgas.fluid.Gas;
import org.wetgas.fluid.Liquid;
import org.wetgas.fluid.OilAndWater;
import org.wetgas.fluid.SingleLiquid;
import org.wetgas.meter.Pipe;
import org.wetgas.meter.Venturi;
import org.wetgas.metering.Methods;

/**
 * Prints what a flow model gives on seeded points, by the reference solver. It needs nothing but a release's jar. The
 * stored records rest on these very points, so they must never change.
 */
public final class VersionRecord {
    private static final int POINTS = 400;

    private VersionRecord() {}

    /** Takes the name of the method. */
    public static void main(String[] args) {
        FlowModel model = ((FlowModel) Methods.named(args[0]))
                .toBuilder().solver(Solver.REFERENCE).build();
        System.out.println("dp,loss,uncertainty,loss_uncertainty,basis,warnings");
        points().forEach(point -> System.out.println(line(model, point)));
    }

    /** A warning is its owner, its quantity and its limits, without the words or the model's name. */
    static String line(FlowModel model, OperatingPoint point) {
        try {
            FlowPrediction flow = model.predict(point);
            return String.join(
                    ",",
                    text(OptionalDouble.of(flow.reading())),
                    text(flow.pressureLoss()),
                    text(flow.uncertainty()),
                    text(flow.pressureLossUncertainty()),
                    flow.uncertaintyInParts().map(own -> own.basis().toString()).orElse(""),
                    flow.warnings().stream()
                            .map(VersionRecord::text)
                            .collect(Collectors.joining("; "))
                            .replace(model.info().name(), "model"));
        } catch (NoSolutionException e) {
            return ",,,,," + e.reason();
        }
    }

    private static String text(OptionalDouble number) {
        return number.isPresent() ? String.format(Locale.ROOT, "%.8g", number.getAsDouble()) : "";
    }

    private static String text(Warning warning) {
        return warning.method() + " " + warning.quantity()
                + (warning.value().isPresent()
                        ? String.format(Locale.ROOT, " %.4g %.4g", warning.min(), warning.max())
                        : "");
    }

    /** The first half are standard tubes inside the compared range. The rest may leave it in any input. */
    static List<OperatingPoint> points() {
        Random random = new Random(87);
        return Stream.iterate(0, i -> i < POINTS, i -> i + 1)
                .map(i -> new Draw(random, i >= POINTS / 2).point())
                .toList();
    }

    private record Draw(Random random, boolean wide) {
        /** Within the first two limits, or one time in five for a wide point within the last two. */
        double of(double low, double high, double lowest, double highest) {
            boolean far = wide && random.nextInt(5) == 0;
            double from = far ? lowest : low;
            return from * StrictMath.pow((far ? highest : high) / from, random.nextDouble());
        }

        boolean oneIn(int count) {
            return random.nextInt(count) == 0;
        }

        OperatingPoint point() {
            Venturi meter = meter();
            Liquid liquid = liquid();
            double density = of(0.021, 0.09, 0.004, 0.3) * liquid.density();
            Gas gas = Gas.of(1.2e5 * density, density)
                    .withViscosity(of(1e-5, 2e-5, 6e-6, 5e-5))
                    .withIsentropicExponent(of(1.2, 1.5, 1.05, 2.5));
            OperatingPoint unit = new OperatingPoint(meter, gas, liquid, 1, 0);
            double rate = of(1, 4.5, 0.3, 9) / unit.gasFroude();
            double load = oneIn(12) ? 0 : of(0.005, 0.3, 1e-4, 0.45);
            return unit.withRates(rate, rate * load / Math.sqrt(unit.densityRatio()));
        }

        Venturi meter() {
            double bore = of(0.05, 0.2, 0.025, 0.5);
            double beta = of(0.45, 0.75, 0.35, 0.8);
            Pipe pipe = Pipe.of(bore)
                    .withInclination(wide && oneIn(4) ? 180 * random.nextDouble() - 90 : oneIn(3) ? 90 : 0)
                    .withRoughness(oneIn(2) ? 0 : bore * of(1e-5, 1e-4, 1e-4, 4e-3));
            pipe = wide && oneIn(4) ? pipe.withStraightRun(bore * of(5, 400, 1, 400)) : pipe;
            Venturi meter = Venturi.of(pipe, beta)
                    .withConvergentAngle(of(20, 22, 8, 60))
                    .withTapDistances(bore * of(0.3, 0.7, 0.05, 2), beta * bore * of(0.4, 0.6, 0.05, 1));
            if (!oneIn(3)) {
                meter = meter.withDivergentAngle(of(7, 8, 5, 20))
                        .withThroatLength(beta * bore * of(1, 1.2, 1, 5))
                        .withDownstreamTapDistance(bore * of(5, 7, 0.5, 12));
            }
            meter = oneIn(6) ? meter.withImpulseLineDensity(998) : meter;
            meter = oneIn(6) ? meter.withFinish(List.of(Venturi.Finish.values()).get(random.nextInt(3))) : meter;
            return oneIn(6) ? meter.withDischargeCoefficient(0.98) : meter;
        }

        Liquid liquid() {
            SingleLiquid oil = SingleLiquid.oil(of(600, 900, 450, 950))
                    .withViscosity(of(3e-4, 4e-3, 1e-4, 0.05))
                    .withSurfaceTension(of(0.008, 0.03, 1e-3, 0.035));
            SingleLiquid water = (wide && oneIn(8)
                            ? SingleLiquid.of(SingleLiquid.Kind.STEAM_WATER, 900)
                            : SingleLiquid.water(1020))
                    .withViscosity(of(4e-4, 1.5e-3, 1e-4, 0.01))
                    .withSurfaceTension(of(0.05, 0.075, 0.02, 0.085));
            return oneIn(3) ? oil : oneIn(2) ? water : new OilAndWater(oil, water, random.nextDouble());
        }
    }
}
