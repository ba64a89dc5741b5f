package org.wetgas.app.validation;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.wetgas.app.page.Chart;
import org.wetgas.app.page.Page;
import org.wetgas.app.page.PageTable;
import org.wetgas.app.vocabulary.ResultField;
import org.wetgas.correlation.Correlations;
import org.wetgas.flow.Method;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.meter.Cone;
import org.wetgas.meter.Meter;
import org.wetgas.meter.Orifice;
import org.wetgas.meter.Pipe;
import org.wetgas.meter.Venturi;
import org.wetgas.metering.Agreement;
import org.wetgas.model.FlowModel;

/** Do the Venturi's laws carry over to an orifice and a cone, and what does each rule of geometry add? */
final class JetScores {
    /** A constant of geometry, and its value before its rule is added. */
    private record Rule(String words, String constant, double before) {}

    private static final List<Rule> RULES = List.of(
            new Rule("and the plate catches the droplets in its shadow", "plate_capture", 0),
            new Rule("and nothing is torn along the plate", "plate_tearing", 1),
            new Rule("and round a cone the film is torn two thirds as fast", "cone_tearing", 1),
            new Rule("and the cone's jet has its fitted length: this is physics", "cone_jet_length", 1));

    private JetScores() {}

    static void add(Page page, Scores scores) {
        page.text(
                "The laws and the shared constants were settled on pipes and Venturis, and no cone or orifice is in their fit."
                        + " The first row adds only a geometry that was written down before any score was seen, with jets of one gap and of half a bore, so it is the nearest to a test that this model has."
                        + " It is not a blind one: the same fits had been scored with the laws of physics-3, and He's cone was one reason to look at level layers. The law of those layers and the jet's area also got their final forms, for other reasons, after a first score was known."
                        + " Each of the four rules after it was chosen with these scores known. A cell is the RMS error in gas rate against a published fit, with the bias in brackets. A star marks points without an answer.");
        PageTable table = page.table("Error [%]", Envelope.JETS);
        for (int added = 0; added <= RULES.size(); added++) {
            FlowModel.Builder builder = FlowModel.physics().toBuilder();
            RULES.stream().skip(added).forEach(rule -> builder.constant(rule.constant, rule.before));
            FlowModel model = builder.build();
            addRow(table, added == 0 ? "The Venturi's laws alone" : RULES.get(added - 1).words, envelope -> model);
        }
        addRow(table, "physics, with each cone left out of the fit of that length", PhysicsFit::withoutCone);
        addRow(table, "Chisholm's law, n = 0.25", envelope -> Correlations.named("chisholm"));
        addRow(table, "The homogeneous law", envelope -> Correlations.named("homogeneous"));
        for (Envelope envelope : Envelope.JETS) {
            Agreement agreement = FitScores.agreement(envelope, FlowModel.physics());
            scores.put("physics_" + envelope + "_rms", agreement.rms());
            scores.put("physics_" + envelope + "_failures", agreement.failures());
        }
        FitScores.addRigs(page, Envelope.JETS);
        page.chart(threeMeters());
        FitScores.addCharts(page, Envelope.JETS, List.of(FlowModel.physics()));
        UncertaintyScores.addJets(page, scores);
    }

    private static void addRow(PageTable table, String name, Function<Envelope, Method> method) {
        table.row(name, Envelope.JETS.stream().map(envelope -> {
            Agreement agreement = FitScores.agreement(envelope, method.apply(envelope));
            return String.format(
                    Locale.ROOT,
                    "%.1f (%+.1f)%s",
                    100 * agreement.rms(),
                    100 * agreement.bias(),
                    agreement.failures() > 0 ? "*" : "");
        }));
    }

    /** A flow that is inside the ranges of all three fits. */
    private static Chart threeMeters() {
        Chart chart = new Chart(
                        "Three meters in the same flow",
                        ResultField.LOCKHART_MARTINELLI.axis(),
                        ResultField.OVER_READING.axis())
                .caption(
                        "Nitrogen at 35 bara and oil, at Fr 2.5, in a level pipe of 101.6 mm. Each meter has a beta of 0.55.");
        Pipe pipe = Pipe.of(0.1016);
        List<Double> loads =
                IntStream.rangeClosed(0, 60).mapToObj(i -> i / 200.0).toList();
        List<Double> marked =
                IntStream.rangeClosed(1, 10).mapToObj(i -> 0.03 * i).toList();
        for (Meter meter :
                List.of(Venturi.of(pipe, 0.55), Cone.of(pipe, 0.55), Orifice.of(pipe, 0.55, Orifice.Taps.FLANGE))) {
            Method fit = Correlations.named(meter instanceof Cone ? "steven-cone" : "iso-11583");
            DoubleFunction<OperatingPoint> at = x -> Envelope.inNitrogen(meter, Envelope.OIL, 0.05, 2.5, x);
            chart.line(
                            meter.type() + " by physics",
                            loads,
                            x -> x,
                            x -> FlowModel.physics().predict(at.apply(x)).overReading())
                    .points(
                            meter.type() + " by " + fit.info().name(),
                            marked,
                            x -> x,
                            x -> fit.predict(at.apply(x)).overReading())
                    .inLastColour();
        }
        return chart;
    }
}
