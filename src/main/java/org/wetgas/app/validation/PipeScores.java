package org.wetgas.app.validation;

import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.wetgas.app.page.Chart;
import org.wetgas.app.page.ErrorCharts;
import org.wetgas.app.page.Page;
import org.wetgas.app.page.PageTable;
import org.wetgas.closure.Entrainment;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.internal.Numbers;
import org.wetgas.metering.Agreement;
import org.wetgas.model.FlowModel;

/** The inlet of the flow models against measurements in straight pipes. */
public final class PipeScores {
    /** What is measured, and a plain estimate of it. */
    enum Kind {
        GRADIENT("Gradient [Pa/m]", "Muller-Steinhagen and Heck"),
        HOLDUP("Holdup [-]", "flat layer, f_i = 3 f_g"),
        ENTRAINED("Entrained fraction [-]", "Cioncolini-Thome");

        private final String axis;
        private final String baseline;

        Kind(String axis, String baseline) {
            this.axis = axis;
            this.baseline = baseline;
        }

        double of(FlowModel model, OperatingPoint point) {
            return switch (this) {
                case GRADIENT -> model.predict(point).inletPressureGradient();
                case HOLDUP -> model.inlet(point).holdup();
                case ENTRAINED -> model.inlet(point).entrainedFraction();
            };
        }

        double plain(OperatingPoint point) {
            return switch (this) {
                case GRADIENT -> Baselines.mshGradient(point);
                case HOLDUP -> of(Baselines.FLAT_LAYER, point);
                case ENTRAINED -> Entrainment.cioncoliniThome().fraction(Baselines.FLAT_LAYER.pipeFlow(point));
            };
        }

        double error(double value, double measured) {
            return this == ENTRAINED ? value - measured : Math.log(value / measured);
        }
    }

    /** One set of measurements, and the error that counts as one in the fit. */
    record DataSet(String key, String name, Kind kind, List<PipeTest> tests, double scale) {
        double rms(ToDoubleFunction<OperatingPoint> estimate) {
            return Agreement.over(tests, test -> kind.error(estimate.applyAsDouble(test.point()), test.measured()))
                    .rms();
        }

        DoubleStream residuals(FlowModel model) {
            return tests.stream()
                    .mapToDouble(test -> kind.error(kind.of(model, test.point()), test.measured())
                            / (scale * Math.sqrt(tests.size())));
        }

        double rms(FlowModel model) {
            return rms(point -> kind.of(model, point));
        }
    }

    private static final List<ReferenceRow> VUONG = ReferenceRow.packaged("vuong-2016.csv");
    private static final List<ReferenceRow> FAN = ReferenceRow.packaged("fan-2005.csv");
    private static final String GRADIENT = "measured_pressure_gradient";

    static final List<DataSet> FITTED = List.of(
            new DataSet("vuong_gradient", "Vuong, gradient", Kind.GRADIENT, PipeTest.of(VUONG, GRADIENT), 0.2),
            new DataSet("vuong_holdup", "Vuong, holdup", Kind.HOLDUP, PipeTest.of(VUONG, "measured_holdup"), 0.2),
            new DataSet("fan_gradient", "Fan, gradient", Kind.GRADIENT, PipeTest.of(FAN, GRADIENT), 0.2),
            new DataSet(
                    "fan_entrained",
                    "Fan, entrained fraction",
                    Kind.ENTRAINED,
                    PipeTest.of(FAN, "measured_entrained_fraction"),
                    0.06),
            new DataSet("wurtz", "Wurtz, entrained fraction", Kind.ENTRAINED, PipeTest.wurtz(), 0.16));

    private PipeScores() {}

    static void add(Page page, Scores scores) {
        page.heading("2. Measurements")
                .text(
                        "Developed flow in straight pipes, which tests the inlet and not the meter. A score is the RMS of ln(model/measured), or of the difference for an entrained fraction."
                                + " Three constants of physics were fitted to these rows, and the forms of its laws were chosen with them in view, so they are no blind test. validation/README.md credits the data.");
        add(page, FITTED);
        for (DataSet series : FITTED) {
            Scorecard.MODELS.forEach(
                    model -> scores.put(model.info().name() + "_" + series.key + "_rms", series.rms(model)));
        }
    }

    /** The scores on a file of gradients that is not part of the project, and that nothing was fitted to. */
    public static Page score(Path file) {
        List<PipeTest> tests = ReferenceRow.read("--gradients", file, rows -> PipeTest.of(rows, GRADIENT));
        Page page = new Page("Gradients that were not fitted to")
                .text("Written by wetgas validate --gradients, from " + file.getFileName()
                        + ". A score is the RMS of ln(model/measured).");
        return add(page, List.of(new DataSet("", "Gradient", Kind.GRADIENT, tests, 1)));
    }

    private static Page add(Page page, List<DataSet> all) {
        PageTable table = page.table(
                "Measured",
                "Rows",
                Scorecard.SHOWN.stream().map(model -> model.info().name()),
                "A plain baseline");
        for (DataSet series : all) {
            table.row(
                    series.name,
                    series.tests.size(),
                    Scorecard.SHOWN.stream().map(model -> Numbers.rounded(series.rms(model), 2)),
                    Numbers.rounded(series.rms(series.kind::plain), 2) + ", " + series.kind.baseline);
        }
        all.forEach(series -> page.chart(parity(series)));
        return page;
    }

    private static Chart parity(DataSet series) {
        List<Double> measured = series.tests.stream().map(PipeTest::measured).toList();
        Chart chart = ErrorCharts.withParity(
                new Chart(series.name, "Measured: " + series.kind.axis, "Predicted: " + series.kind.axis), measured);
        for (FlowModel model : List.of(FlowModel.physics(), FlowModel.wegmove())) {
            chart.points(
                    model.info().name(), series.tests, PipeTest::measured, test -> series.kind.of(model, test.point()));
        }
        return chart.points(
                series.kind.baseline, series.tests, PipeTest::measured, test -> series.kind.plain(test.point()));
    }
}
