package org.wetgas.app.page;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import org.wetgas.NoSolutionException;
import org.wetgas.app.run.Residuals;
import org.wetgas.app.vocabulary.ResultField;
import org.wetgas.app.vocabulary.ResultQuantity;
import org.wetgas.app.vocabulary.Unit;
import org.wetgas.app.vocabulary.Units;
import org.wetgas.internal.Numbers;
import org.wetgas.metering.Agreement;

/** How errors are tabled and drawn, for measurements, calibration and validation alike. */
public final class ErrorCharts {
    public static final List<String> HEADERS = List.of("Bias", "RMS", "Worst", "Within 2 %", "Within 3 %", "Failed");

    private ErrorCharts() {}

    /** The cells under {@link #HEADERS}. */
    public static List<Object> cells(Agreement agreement) {
        boolean any = agreement.failures() < agreement.count();
        return List.of(
                any ? (agreement.bias() >= 0 ? "+" : "") + Numbers.percent(agreement.bias(), 2) : "-",
                any ? Numbers.percent(agreement.rms(), 2) : "-",
                any ? Numbers.percent(agreement.worst(), 1) : "-",
                Numbers.percent(agreement.withinTwoPercent(), 0),
                Numbers.percent(agreement.withinThreePercent(), 0),
                agreement.failures());
    }

    /** Adds the line on which y equals x, over the span of some values. */
    public static Chart withParity(Chart chart, List<Double> values) {
        List<Double> ends = List.of(Collections.min(values), Collections.max(values));
        return chart.add("parity", Chart.Style.GUIDE, ends, ends);
    }

    /** Adds a result's parity plot, and its errors against X, Fr and the WLR, with a series for each name. */
    static void addCharts(Page page, String label, ResultQuantity result, Units units, Map<String, Residuals> series) {
        List<Residuals.Point> all =
                series.values().stream().flatMap(each -> each.sample().stream()).toList();
        if (all.isEmpty()) {
            return;
        }
        Unit unit = units.forPeople(result);
        BiConsumer<Chart, List<ToDoubleFunction<Residuals.Point>>> draw = (chart, axes) -> {
            series.forEach((name, own) -> chart.add(
                    name,
                    Chart.Style.POINTS,
                    Chart.values(own.sample(), axes.get(0)),
                    Chart.values(own.sample(), axes.get(1)),
                    own.sample().stream().map(Residuals.Point::warned).toList()));
            page.chart(chart);
        };
        ToDoubleFunction<Residuals.Point> measured = point -> unit.fromSi(point.measured());
        Chart parity = new Chart(label + ": parity", units.axis("Measured", result), units.axis("Predicted", result));
        draw.accept(
                withParity(parity, Chart.values(all, measured))
                        .caption(all.stream().anyMatch(Residuals.Point::warned) ? "A hollow point has a warning." : ""),
                List.of(measured, point -> unit.fromSi(point.predicted())));
        BiConsumer<ResultField, ToDoubleFunction<Residuals.Point>> against = (field, x) -> draw.accept(
                new Chart(
                        label + ": residuals against "
                                + (field == ResultField.WLR ? "the WLR" : field == ResultField.GAS_FROUDE ? "Fr" : "X"),
                        field.axis(),
                        "Error [%]"),
                List.of(x, point -> 100 * point.error()));
        against.accept(ResultField.LOCKHART_MARTINELLI, point -> point.at().lockhartMartinelli());
        against.accept(ResultField.GAS_FROUDE, point -> point.at().gasFroude());
        ToDoubleFunction<Residuals.Point> wlr =
                point -> 100 * point.at().liquid().waterLiquidRatio();
        if (all.stream().mapToDouble(wlr).distinct().count() > 1) {
            against.accept(ResultField.WLR, wlr);
        }
    }

    /** A value, or a gap where the method has no solution. */
    public static double orGap(DoubleSupplier value) {
        try {
            return value.getAsDouble();
        } catch (NoSolutionException e) {
            return Double.NaN;
        }
    }
}
