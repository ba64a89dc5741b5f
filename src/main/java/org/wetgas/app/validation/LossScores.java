package org.wetgas.app.validation;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.wetgas.app.page.Chart;
import org.wetgas.app.page.ErrorCharts;
import org.wetgas.app.page.Page;
import org.wetgas.app.page.PageTable;
import org.wetgas.correlation.Correlations;
import org.wetgas.correlation.PressureLoss;
import org.wetgas.flow.Method;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.flow.Prediction;
import org.wetgas.fluid.Liquid;
import org.wetgas.internal.Numbers;
import org.wetgas.meter.Pipe;
import org.wetgas.meter.Venturi;
import org.wetgas.metering.Agreement;
import org.wetgas.metering.Correction;
import org.wetgas.metering.Corrector;
import org.wetgas.metering.LiquidAmount;
import org.wetgas.metering.Measurement;
import org.wetgas.model.FlowModel;

/** The permanent loss of {@code physics} against the law of ISO/TR 11583, and both rates found from it. */
final class LossScores {
    private static final Method ISO = Correlations.named("iso-11583");

    /** In m. */
    static final double[] BORES = {0.055, 0.125, 0.2};

    private static final List<String> HEADERS = List.of("Points", "Bias", "RMS", "Worst", "No answer");

    private LossScores() {}

    /** Each point has one of these bores. */
    static List<OperatingPoint> sample(int count, long seed, double... bores) {
        Random r = new Random(seed);
        return drawn(count, () -> {
            Venturi tube = Venturi.of(Pipe.of(bores[r.nextInt(bores.length)]), r.nextDouble(0.4, 0.75));
            return flow(r, tube.withDivergentAngle(7.5), Envelope.either(r));
        });
    }

    private static List<OperatingPoint> drawn(int count, Supplier<OperatingPoint> draw) {
        return Stream.generate(draw).filter(Envelope.ISO::modestDp).limit(count).toList();
    }

    private static OperatingPoint flow(Random r, Venturi tube, Liquid liquid) {
        return Envelope.inNitrogen(
                tube, liquid, r.nextDouble(0.02, 0.09), r.nextDouble(1.5, 5), 0.003 * Math.pow(100, r.nextDouble()));
    }

    /** The same, with the fluids and the geometry drawn from all the ranges inside which the loss has no warning. */
    private static List<OperatingPoint> varied(int count, long seed) {
        Random r = new Random(seed);
        return drawn(count, () -> {
            Venturi tube = FieldPoints.anyTube(r, Pipe.of(r.nextDouble(0.05, 0.2)), r.nextDouble(0.4, 0.75), 1e-4);
            tube = tube.withDivergentAngle(r.nextDouble(7, 8))
                    .withThroatLength(tube.throatDiameter() * r.nextDouble(0.6, 1.2))
                    .withDownstreamTapDistance(tube.pipe().diameter() * r.nextDouble(5, 7));
            return flow(r, tube, FieldPoints.anyLiquid(r));
        });
    }

    /** The loss over Δp. */
    static double ratio(Method model, OperatingPoint point) {
        Prediction prediction = model.predict(point);
        return prediction.pressureLoss().orElseThrow() / prediction.reading();
    }

    private static double expected(OperatingPoint point) {
        return PressureLoss.expectedAt(point).ratio();
    }

    static double error(Method model, OperatingPoint point) {
        return ratio(model, point) - expected(point);
    }

    static void add(Page page, Scores scores) {
        FlowModel model = FlowModel.physics();
        List<OperatingPoint> points = sample(1200, FitScores.SEED, BORES);
        List<OperatingPoint> telling = points.stream()
                .filter(point -> PressureLoss.expectedAt(point).saturation(point) < 0.65)
                .toList();
        ToDoubleFunction<OperatingPoint> share = point -> ratio(model, point) / expected(point) - 1;
        Agreement loss = Agreement.over(points, point -> error(model, point));
        Agreement relative = Agreement.over(points, share);
        Agreement rates =
                Agreement.over(telling, point -> fromIsoReadings(model, point).gasMassRate() / point.gasMassRate() - 1);
        Agreement varied = Agreement.over(varied(600, FitScores.SEED), share);
        scores.put("physics_loss_varied_relative_rms", varied.rms());
        long warned = telling.stream()
                .filter(point -> ErrorCharts.orGap(() ->
                                fromIsoReadings(model, point).uncertainty().orElse(0))
                        == 0)
                .count();
        scores.put("physics_loss_rms", loss.rms());
        scores.put("physics_loss_relative_rms", relative.rms());
        scores.put("physics_loss_failures", loss.failures());
        scores.put("physics_rate_from_loss_rms", rates.rms());
        scores.put("physics_rate_from_loss_failures", rates.failures());
        page.text(
                "The permanent loss of physics against the law of ISO/TR 11583, to which its three constants were fitted at 50, 100 and 200 mm: level flow, beta 0.4 to 0.75, r 0.02 to 0.09, Fr 1.5 to 5, X 0.003 to 0.3 in even ratios, a divergent of 7.5 deg and a tap 6 D after it.");
        addByBore(page, scores, points);
        page.table("physics, at all three bores", HEADERS)
                .row("Loss over dp, less ISO's", cells(loss))
                .row("The same, relative", cells(relative))
                .row("Relative, with the liquids and the geometry varied over the ranges of physics", cells(varied))
                .row("Gas rate from ISO's dp and loss, where Y/Ymax is below 0.65", cells(rates));
        page.text(warned + " of those last points get a warning in place of an uncertainty.");
        List<OperatingPoint> drawn = points.subList(0, 300);

        Chart chart = new Chart("Permanent loss: parity", "Loss over dp by ISO/TR 11583 [-]", "By physics [-]");
        page.chart(ErrorCharts.withParity(chart, Chart.values(drawn, LossScores::expected))
                .points("physics", drawn, LossScores::expected, point -> ratio(model, point)));
    }

    private static void addByBore(Page page, Scores scores, List<OperatingPoint> points) {
        PageTable table = page.table("Loss over dp, less ISO's", HEADERS);
        for (double bore : BORES) {
            List<OperatingPoint> own = points.stream()
                    .filter(point -> point.meter().pipe().diameter() == bore)
                    .toList();
            for (FlowModel model : List.of(FlowModel.physics(), FlowModel.physics2())) {
                Agreement agreement = Agreement.over(own, point -> error(model, point));
                String name = model.info().name();
                scores.put(name + "_loss_rms_at_" + Math.round(1000 * bore), agreement.rms());
                if (Scorecard.SHOWN.contains(model)) {
                    table.row(Math.round(1000 * bore) + " mm, " + name, cells(agreement));
                }
            }
        }
    }

    private static Correction fromIsoReadings(Method model, OperatingPoint point) {
        double dp = ISO.reading(point);
        return Corrector.correct(
                model,
                new Measurement(point.meter(), point.gas(), point.liquid(), dp),
                LiquidAmount.pressureLossByModel(dp * expected(point)));
    }

    private static List<Object> cells(Agreement agreement) {
        Stream<String> errors =
                Stream.of(agreement.bias(), agreement.rms(), agreement.worst()).map(error -> Numbers.rounded(error, 2));
        return List.of(agreement.count(), errors, agreement.failures());
    }
}
