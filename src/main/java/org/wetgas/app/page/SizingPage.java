package org.wetgas.app.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wetgas.app.point.Calculation;
import org.wetgas.app.run.ResultRow;
import org.wetgas.app.run.Sizer;
import org.wetgas.app.vocabulary.Field;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Units;

/** A meter that has been sized, and what it reads at each point. */
public final class SizingPage {
    private static final int MOST_LISTED = 200;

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
        List<Double> dps = points.stream()
                .map(point -> point.numberOrGap(Field.PREDICTED_DP))
                .toList();
        List<List<String>> top = new ArrayList<>();
        bores.forEach((quantity, value) -> top.add(List.of(quantity.toString(), units.show(quantity, value))));
        top.add(List.of(
                "Largest dp",
                units.show(Field.PREDICTED_DP, dps.get(sized.governing()))
                        + (points.size() > 1 ? ", at point " + (sized.governing() + 1) : "")));
        if (points.size() > 1) {
            top.add(List.of(
                    "Smallest dp",
                    units.show(
                            Field.PREDICTED_DP,
                            dps.stream()
                                    .filter(Double::isFinite)
                                    .min(Double::compare)
                                    .orElseThrow())));
        }
        Page page = new Page("Sized by " + governing.methodName() + (caseName.isEmpty() ? "" : ": " + caseName))
                .table(List.of(), top)
                .warnings(warnings)
                .notes(sized.notes());
        page.table(
                List.of("Point", "dp", "Over-reading", "Gas Froude number", "Status"),
                IntStream.range(0, Math.min(MOST_LISTED, points.size()))
                        .mapToObj(i -> row(i, points.get(i), units))
                        .toList());
        if (points.size() > MOST_LISTED) {
            page.text("These are the first " + MOST_LISTED + " points. -o writes them all.");
        }
        if (points.size() > 1) {
            page.chart(new Chart(
                            "Differential pressure at each point",
                            "Point",
                            units.axis("Differential pressure", Field.PREDICTED_DP))
                    .add(
                            "dp",
                            Chart.Style.POINTS,
                            IntStream.rangeClosed(1, points.size())
                                    .mapToObj(i -> (double) i)
                                    .toList(),
                            dps.stream()
                                    .map(units.forPeople(Field.PREDICTED_DP)::fromSi)
                                    .toList(),
                            points.stream()
                                    .map(point -> !point.status().equals("ok"))
                                    .toList())
                    .caption("A hollow point has a warning."));
        }
        return withInputs
                ? InputsSection.add(
                        page.text("The inputs are those of the point with the largest dp."), governing, List.of())
                : page;
    }

    private static List<String> row(int index, ResultRow point, Units units) {
        List<String> row = new ArrayList<>(List.of(String.valueOf(index + 1)));
        for (Field field : List.of(Field.PREDICTED_DP, Field.OVER_READING, Field.GAS_FROUDE)) {
            row.add(Double.isNaN(point.numberOrGap(field)) ? "-" : units.show(field, point.numberOrGap(field)));
        }
        row.add(point.status() + (point.message().isEmpty() ? "" : ": " + point.message()));
        return row;
    }
}
