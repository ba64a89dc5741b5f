package org.wetgas.app.validation;

import static org.wetgas.internal.Numbers.brief;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wetgas.app.page.Chart;
import org.wetgas.app.page.Page;
import org.wetgas.app.page.PageTable;
import org.wetgas.correlation.Correlations;
import org.wetgas.flow.Method;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.fluid.Inversion;
import org.wetgas.internal.Numbers;
import org.wetgas.metering.TestPoint;
import org.wetgas.model.FlowModel;

/** The over-reading from oil to water, against the two things that Gajan et al. (2013) say of their CEESI tests. */
final class InversionScores {
    private static final double SEEN_AT = 0.7;
    private static final int STEPS = 200;
    private static final List<Double> WLRS =
            IntStream.rangeClosed(0, STEPS).mapToObj(i -> (double) i / STEPS).toList();

    /** How far the tests lay from each of two correlations, at most. */
    private static final double BAND = 0.02;

    /** The over-readings at each of {@link #WLRS}. */
    private record Curve(List<Double> values) {
        static Curve of(Method model, double gasVelocity, double gvf) {
            return new Curve(WLRS.stream()
                    .map(wlr -> model.predict(Envelope.ceesi(gasVelocity, gasVelocity * (1 / gvf - 1), wlr))
                            .overReading())
                    .toList());
        }

        double at(double wlr) {
            return values.get((int) Math.round(wlr * STEPS));
        }

        double peakWlr() {
            return WLRS.stream().max(Comparator.comparingDouble(this::at)).orElseThrow();
        }

        double largestChange() {
            return IntStream.rangeClosed(1, STEPS)
                    .mapToDouble(i -> Math.abs(values.get(i) / values.get(i - 1) - 1))
                    .max()
                    .orElseThrow();
        }
    }

    private InversionScores() {}

    static void add(Page page, Scores scores) {
        page.text(
                "In the CEESI tests of Gajan et al. (2013) the over-reading rose with the WLR, peaked near 0.7 and then fell."
                        + " That sentence is the only measurement, and the inversion point of physics was fitted to it, so the peak's place is no test.");
        List<String> places = List.of("Over-reading at 0", "At the peak", "At 0.9", "At 1");
        PageTable table =
                page.table("Method", "Gas [m/s]", "GVF", "Peak at WLR", places, "Largest change for 0.005 of WLR");
        List<Curve> curves = new ArrayList<>();
        Chart chart = new Chart(
                        "Over-reading from oil to water, at a GVF of 97 %",
                        "Water-liquid ratio [-]", "Over-reading [-]")
                .mark("seen", SEEN_AT);
        for (double gas : new double[] {6, 8.6, 14}) {
            for (double gvf : new double[] {0.95, 0.97}) {
                Curve curve = Curve.of(FlowModel.physics(), gas, gvf);
                curves.add(curve);
                addRow(table, "physics", gas, gvf, curve);
            }
            chart.add("physics, " + brief(gas, "m/s"), Chart.Style.LINE, WLRS, curves.get(curves.size() - 1).values);
        }
        for (FlowModel stepping : Scorecard.MODELS.stream()
                .filter(model -> model.constantsInUse().getOrDefault("inversion_width", 0.0) == 0)
                .toList()) {
            Curve curve = Curve.of(stepping, 8.6, 0.97);
            double odozi = Inversion.odozi().waterLiquidRatio(8.6);
            scores.put(
                    stepping.info().name() + "_step_at_inversion",
                    curve.at(odozi + 0.005) / curve.at(odozi - 0.005) - 1);
            if (Scorecard.SHOWN.contains(stepping)) {
                addRow(table, stepping.info().name(), 8.6, 0.97, curve);
                chart.add(stepping.info().name() + ", 8.6 m/s", Chart.Style.LINE, WLRS, curve.values);
            }
        }
        BiConsumer<String, ToDoubleFunction<Curve>> worst = (name, error) -> scores.put(
                "physics_inversion_" + name,
                curves.stream().mapToDouble(error).max().orElseThrow());
        worst.accept("peak_off", curve -> Math.abs(curve.peakWlr() - SEEN_AT));
        worst.accept("largest_change", Curve::largestChange);
        worst.accept("past_peak", curve -> Math.max(curve.at(0.9), curve.at(1)) / curve.at(curve.peakWlr()) - 1);
        page.chart(chart);
        addBands(page, scores);
    }

    private static void addRow(PageTable table, String method, double gas, double gvf, Curve curve) {
        Stream<String> values = Stream.of(0.0, curve.peakWlr(), 0.9, 1.0).map(wlr -> Numbers.rounded(curve.at(wlr), 4));
        String change = Numbers.percent(curve.largestChange(), 2);
        table.row(method, gas, Numbers.percent(gvf, 0), curve.peakWlr(), values, change);
    }

    private static void addBands(Page page, Scores scores) {
        Method deLeeuw = Correlations.named("de-leeuw");
        Method iso = Envelope.CEESI.fit();
        List<OperatingPoint> points = FitScores.sample(Envelope.CEESI).stream()
                .filter(point -> Math.abs(Envelope.CEESI.error(deLeeuw, point)) < 2 * BAND)
                .toList();
        page.text(
                "They also say that the tests lay within about 2 % of both ISO's and de Leeuw's correlation. Those two bands overlap at "
                        + points.size()
                        + " points of the ceesi envelope. Nothing was fitted to this, but the forms of the laws were chosen with it in view.");
        PageTable table = page.table("Method", "Inside both", "Above", "Below");
        for (FlowModel model : Scorecard.MODELS) {
            int above = 0;
            int below = 0;
            for (OperatingPoint point : points) {
                TestPoint read = new TestPoint(point, model.reading(point));
                above += Math.max(read.error(iso), read.error(deLeeuw)) > BAND ? 1 : 0;
                below += Math.min(read.error(iso), read.error(deLeeuw)) < -BAND ? 1 : 0;
            }
            double count = points.size();
            scores.put(model.info().name() + "_outside_ceesi_bands", (above + below) / count);
            if (Scorecard.SHOWN.contains(model)) {
                table.row(
                        model.info().name(),
                        Stream.of(points.size() - above - below, above, below)
                                .map(part -> Numbers.percent(part / count, 0)));
            }
        }
    }
}
