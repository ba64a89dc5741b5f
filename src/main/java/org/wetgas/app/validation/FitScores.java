package org.wetgas.app.validation;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.wetgas.app.page.Chart;
import org.wetgas.app.page.ErrorCharts;
import org.wetgas.app.page.Page;
import org.wetgas.app.page.PageTable;
import org.wetgas.app.vocabulary.ResultField;
import org.wetgas.flow.Method;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.flow.Parameter;
import org.wetgas.flow.Range;
import org.wetgas.internal.Numbers;
import org.wetgas.meter.MeterType;
import org.wetgas.metering.Agreement;
import org.wetgas.metering.Methods;
import org.wetgas.model.FlowModel;

/** Do the flow models agree with the published fits, each on its own rig? And do the fits agree with one another? */
final class FitScores {
    /** Not the seed of {@link PhysicsFit}, so no point here was fitted. */
    static final long SEED = 2;

    private static final int POINTS = 1000;
    private static final int DRAWN_POINTS = 250;
    private static final int LEAST_OVERLAP = 50;
    private static final Map<Envelope, List<OperatingPoint>> SAMPLES = new EnumMap<>(Envelope.class);

    static {
        for (Envelope envelope : Envelope.values()) {
            SAMPLES.put(envelope, envelope.sample(POINTS, SEED));
        }
    }

    private FitScores() {}

    static Agreement agreement(Envelope envelope, Method method) {
        return Agreement.over(sample(envelope), point -> envelope.error(method, point));
    }

    static List<OperatingPoint> sample(Envelope envelope) {
        return requireNonNull(SAMPLES.get(envelope));
    }

    static void add(Page page, Scores scores) {
        page.heading("3. Agreement with published Venturi fits");
        page.text(
                "This is not validation against measurements: no public table of wet-gas Venturi points has been found, so each fit stands in for the data behind it."
                        + " An error is the gas rate that the fit gives for a method's dp, at the true X and Fr, over the true rate, less one. Each envelope has "
                        + POINTS
                        + " uniform points, kept where the fit's dp is below a quarter of the pressure, as ISO 5167 asks. physics was fitted to other points of the iso, pan, graham, de-leeuw and xu envelopes, so those are no test of it; section 6 leaves each out in turn. ceesi is the iso fit again, on other fluids. Nothing was fitted to steven, he-bai or chinello, but their scores were in view when the forms of the laws were chosen. So were those of ceesi.");
        PageTable table = page.table("Envelope", "Method", ErrorCharts.HEADERS);
        addRigs(page, Envelope.VENTURIS);
        for (Envelope envelope : Envelope.VENTURIS) {
            for (FlowModel model : Scorecard.MODELS) {
                Agreement agreement = agreement(envelope, model);
                String name = model.info().name() + "_" + envelope;
                scores.put(name + "_rms", agreement.rms());
                scores.put(name + "_failures", agreement.failures());
                if (envelope == Envelope.ISO) {
                    scores.put(name + "_beyond_3_percent", 1 - agreement.withinThreePercent());
                }
                if (Scorecard.SHOWN.contains(model)) {
                    table.row(envelope, model.info().name(), ErrorCharts.cells(agreement));
                }
            }
        }
        addSigns(page, scores);
        addCharts(page, Envelope.VENTURIS, Scorecard.SHOWN);
        addCorrelations(page);
        addOverlaps(page);
    }

    static void addRigs(Page page, List<Envelope> envelopes) {
        PageTable rigs = page.table("Envelope", "Rig and range (in nitrogen at 20 degC unless stated)");
        envelopes.forEach(envelope -> rigs.row(envelope, envelope.description()));
    }

    static void addCharts(Page page, List<Envelope> envelopes, List<FlowModel> models) {
        for (Envelope envelope : envelopes) {
            List<OperatingPoint> points = sample(envelope).subList(0, DRAWN_POINTS);
            List<Double> fit =
                    Chart.values(points, point -> envelope.fit().predict(point).overReading());
            Chart parity = new Chart(
                    envelope + ": parity",
                    "Over-reading by " + envelope.fit().info().name() + " [-]",
                    "Over-reading by the model [-]");
            ErrorCharts.withParity(parity, fit.stream().filter(Double::isFinite).toList());
            Chart residuals =
                    new Chart(envelope + ": residuals", ResultField.GAS_FROUDE.axis(), "Error in gas rate [%]");
            for (FlowModel model : models) {
                String name = model.info().name();
                parity.add(
                        name,
                        Chart.Style.POINTS,
                        fit,
                        Chart.values(points, point -> model.predict(point).overReading()));
                residuals.points(name, points, OperatingPoint::gasFroude, point -> 100 * envelope.error(model, point));
            }
            page.chart(parity).chart(residuals);
        }
    }

    private static void addCorrelations(Page page) {
        page.text(
                "Each Venturi method on every envelope, inside its own range or not. A star marks points without an answer, which are left out.");
        addRmsTable(
                page,
                Methods.forMeter(MeterType.VENTURI).stream()
                        .filter(method -> Scorecard.FROZEN.stream().noneMatch(method::equals)));
    }

    static void addRmsTable(Page page, Stream<? extends Method> methods) {
        PageTable table = page.table("RMS [%]", Envelope.VENTURIS);
        for (Method method : methods.toList()) {
            table.row(method.info().name(), Envelope.VENTURIS.stream().map(envelope -> {
                Agreement agreement = agreement(envelope, method);
                String rms = agreement.failures() == POINTS
                        ? "-"
                        : Numbers.percent(agreement.rms(), 1).replace(" %", "");
                return method.equals(envelope.fit()) ? "own" : rms + (agreement.failures() > 0 ? "*" : "");
            }));
        }
    }

    /** Two fits overlap where all the second's limits hold, other than that on the pipe's size. */
    private static void addOverlaps(Page page) {
        page.text(
                "How far the fits differ from one another, on the points of one's envelope that lie inside the other's range, pipe size aside. No model can agree with both more closely than half of this.");
        PageTable table = page.table("Envelope", "Other fit", "Points", ErrorCharts.HEADERS);
        List<Envelope> rigs = Envelope.VENTURIS.stream()
                .filter(envelope -> envelope != Envelope.CEESI)
                .toList();
        for (Envelope envelope : rigs) {
            for (Envelope other : rigs) {
                Method fit = other.fit();
                List<Range> ranges = fit.info().ranges().stream()
                        .filter(range -> range.parameter() != Parameter.PIPE_DIAMETER)
                        .toList();
                List<OperatingPoint> shared = sample(envelope).stream()
                        .filter(point -> ranges.stream()
                                .allMatch(range ->
                                        range.contains(range.parameter().of(point))))
                        .toList();
                if (other != envelope && shared.size() >= LEAST_OVERLAP) {
                    Agreement agreement = Agreement.over(shared, point -> envelope.error(fit, point));
                    table.row(envelope, fit.info().name(), shared.size(), ErrorCharts.cells(agreement));
                }
            }
        }
    }

    /** Signs of whether a model is right for the right reasons. */
    private static void addSigns(Page page, Scores scores) {
        PageTable table = page.table(
                "Median on the iso envelope",
                "Pipe gradient over Muller-Steinhagen and Heck's",
                "Over-reading at X = 1e-4",
                "Entrained fraction there");
        for (FlowModel model : Scorecard.MODELS) {
            String name = model.info().name();
            double friction =
                    median(point -> model.predict(point).inletPressureGradient() / Baselines.mshGradient(point));
            double trace = median(point -> model.predict(withTrace(point)).overReading() - 1);

            scores.put(name + "_gradient_over_msh", Math.abs(Math.log(friction)));
            scores.put(name + "_trace_over_reading", trace);
            if (Scorecard.SHOWN.contains(model)) {
                double mist = median(point -> model.inlet(withTrace(point)).entrainedFraction());
                table.row(name, Numbers.rounded(friction, 3), Numbers.percent(trace, 2), Numbers.rounded(mist, 2));
            }
        }
    }

    private static OperatingPoint withTrace(OperatingPoint point) {
        return point.withRates(point.gasMassRate(), point.liquidMassRate() * 1e-4 / point.lockhartMartinelli());
    }

    private static double median(ToDoubleFunction<OperatingPoint> value) {
        return sample(Envelope.ISO).stream().mapToDouble(value).sorted().toArray()[POINTS / 2];
    }
}
