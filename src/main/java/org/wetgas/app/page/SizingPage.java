package org.wetgas.app.page;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wetgas.app.point.Calculation;
import org.wetgas.app.run.ResultRow;
import org.wetgas.app.run.Sizer;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.ResultField;
import org.wetgas.app.vocabulary.Unit;
import org.wetgas.app.vocabulary.Units;

/** A meter that has been sized, and what it reads at each point. */
public final class SizingPage {
    private static final int MOST_LISTED = 200;
    private static final int STEPS = 60;

    private SizingPage() {}

    public static Page of(
            String caseName,
            Sizer.Sized sized,
            Map<Quantity, Double> bores,
            List<String> warnings,
            boolean withInputs) {
        Calculation governing = sized.governingCalculation();
        Units units = governing.units();
        List<ResultRow> points = sized.points();
        List<Double> dps = Chart.values(points, point -> point.numberOrGap(ResultField.PREDICTED_DP));
        Page page = new Page("Sized by " + governing.methodName(), caseName);
        PageTable top = page.table();
        bores.forEach((quantity, value) -> top.row(quantity, units.show(quantity, value)));
        top.row(
                "Largest dp",
                governing.show(ResultField.PREDICTED_DP)
                        + (points.size() > 1 ? ", at point " + (sized.governing() + 1) : ""));
        if (points.size() > 1) {
            // A gap sorts last.
            top.row("Smallest dp", units.show(ResultField.PREDICTED_DP, Collections.min(dps)));
        }
        PageTable table = page.warnings(warnings)
                .notes(sized.notes())
                .table("Point", "dp", "Over-reading", "Gas Froude number", "Status");
        for (int i = 0; i < Math.min(MOST_LISTED, points.size()); i++) {
            ResultRow point = points.get(i);
            table.row(
                    i + 1,
                    Stream.of(ResultField.PREDICTED_DP, ResultField.OVER_READING, ResultField.GAS_FROUDE)
                            .map(field -> Double.isNaN(point.numberOrGap(field))
                                    ? "-"
                                    : units.show(field, point.numberOrGap(field))),
                    point.status() + (point.message().isEmpty() ? "" : ": " + point.message()));
        }
        if (points.size() > MOST_LISTED) {
            page.text("These are the first " + MOST_LISTED + " points. The file of points has them all.");
        }
        if (withInputs) {
            page.chart(againstBeta(sized, dps.indexOf(Collections.min(dps))));
        }
        if (points.size() > 1) {
            Chart chart = new Chart(
                    "Differential pressure at each point",
                    "Point",
                    units.axis("Differential pressure", ResultField.PREDICTED_DP));
            chart.add(
                    "dp",
                    Chart.Style.POINTS,
                    IntStream.rangeClosed(1, points.size())
                            .asDoubleStream()
                            .boxed()
                            .toList(),
                    Chart.values(dps, units.forPeople(ResultField.PREDICTED_DP)::fromSi),
                    points.stream().map(point -> !point.status().equals("ok")).toList());
            page.chart(chart.caption("A hollow point has a warning."));
        }
        return withInputs
                ? InputsSection.add(
                        page.text("The inputs are those of the point with the largest dp."), governing, List.of())
                : page;
    }

    /** The points with the largest and the smallest Δp, in narrower and wider meters. */
    private static Chart againstBeta(Sizer.Sized sized, int smallest) {
        Calculation governing = sized.governingCalculation();
        Unit unit = governing.units().forPeople(ResultField.PREDICTED_DP);
        double low = Math.max(0.05, 0.8 * sized.beta());
        double high = Math.min(0.95, 1.35 * sized.beta());
        List<Double> betas = IntStream.rangeClosed(0, STEPS)
                .mapToObj(i -> low + (high - low) * i / STEPS)
                .toList();
        Chart chart = new Chart(
                "Differential pressure against beta",
                "Beta [-]",
                governing.units().axis("Differential pressure", ResultField.PREDICTED_DP));
        for (int index : IntStream.of(sized.governing(), smallest).distinct().toArray()) {
            List<ResultRow> rows = betas.stream()
                    .map(beta -> sized.retrial().apply(index, beta))
                    .toList();
            chart.add(
                    sized.points().size() == 1 ? governing.methodName() : "point " + (index + 1),
                    Chart.Style.LINE,
                    betas,
                    Chart.values(rows, row -> unit.fromSi(row.numberOrGap(ResultField.PREDICTED_DP))),
                    rows.stream().map(row -> !row.status().equals("ok")).toList());
        }
        double most = unit.fromSi(governing.value(ResultField.PREDICTED_DP));
        return chart.add("limit", Chart.Style.GUIDE, List.of(low, high), List.of(most, most))
                .add("this size", Chart.Style.POINTS, List.of(sized.beta()), List.of(most))
                .caption("The grey line is the largest dp that is allowed. A dashed line has a warning.");
    }
}
