package org.wetgas.app.page;

import static org.wetgas.internal.Numbers.brief;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wetgas.app.files.JsonObject;
import org.wetgas.app.run.LoopTable;
import org.wetgas.app.vocabulary.Field;
import org.wetgas.app.vocabulary.Units;
import org.wetgas.flow.Method;
import org.wetgas.internal.Numbers;
import org.wetgas.metering.Agreement;
import org.wetgas.metering.Calibration;
import org.wetgas.metering.TestPoint;

/** The ranking of methods on a flow-loop table, and the fit of one. */
public final class CalibrationPage {
    private static final int MOST_POINTS = 2000;

    private CalibrationPage() {}

    public static Page of(String tableName, LoopTable table, List<LoopTable.Rank> ranking, Calibration calibration) {
        Page page = new Page("Calibration of " + calibration.method() + " on " + tableName)
                .warnings(table.warnings().stream().limit(30).toList());
        page.text(
                "An error is the gas rate that a method gives for a row's reading, at the row's true X and Fr, over the reference rate, less one.");
        Grid ranks = page.heading("The methods as published, best first").table("Method", Agreements.HEADERS);
        ranking.forEach(rank -> ranks.row(rank.method(), Agreements.cells(rank.agreement())));
        Grid constants = page.heading("The fit").table("Constant", "Before", "After", "Standard error");
        calibration.constants().forEach((name, value) -> {
            Double error = calibration.standardErrors().get(name);
            double before = table.start().constants().getOrDefault(name, value);
            constants.row(name, before, value, error == null ? "held" : Numbers.rounded(error, 2));
        });
        page.table()
                .row("Wet-gas points", calibration.points())
                .row("RMS error on the points fitted", Numbers.percent(calibration.rms(), 2))
                .row(
                        "Cross-validated RMS error",
                        Numbers.percent(calibration.crossValidatedRms(), 2) + ", the one to expect in use")
                .row(
                        "Range covered",
                        InputsSection.ranges(
                                calibration.ranges(), table.firstCalculation().units()));
        page.warnings(warnings(table, calibration).stream().limit(30).toList());
        addCharts(page, table, calibration);
        return page;
    }

    /** The same as data, for JSON. */
    public static Map<String, Object> data(LoopTable table, List<LoopTable.Rank> ranking, Calibration calibration) {
        return JsonObject.of("method", calibration.method())
                .with("constants", calibration.constants())
                .with("standard_errors", calibration.standardErrors())
                .with("points", calibration.points())
                .with("rms", calibration.rms())
                .with("cross_validated_rms", calibration.crossValidatedRms())
                .with("ranking", ranking.stream().map(CalibrationPage::data).toList())
                .with(
                        "warnings",
                        Stream.concat(table.warnings().stream(), warnings(table, calibration).stream())
                                .toList());
    }

    private static Map<String, Object> data(LoopTable.Rank rank) {
        Agreement agreement = rank.agreement();
        JsonObject data = JsonObject.of("method", rank.method());
        if (agreement.failures() < agreement.count()) {
            data.with("bias", agreement.bias()).with("rms", agreement.rms()).with("worst", agreement.worst());
        }
        return data.with("within_2_percent", agreement.withinTwoPercent())
                .with("within_3_percent", agreement.withinThreePercent())
                .with("failures", agreement.failures());
    }

    /** Rows that were left out, and constants that the rows barely fix. */
    private static List<String> warnings(LoopTable table, Calibration calibration) {
        List<String> warnings = new ArrayList<>();
        calibration.standardErrors().forEach((name, error) -> {
            if (error > Math.abs(calibration.constants().getOrDefault(name, 0.0))) {
                warnings.add(name + " is barely fixed by these rows: its standard error exceeds its value");
            }
        });
        calibration.constants().forEach((name, value) -> {
            if (!calibration.standardErrors().containsKey(name)
                    && !value.equals(table.start().constants().get(name))) {
                warnings.add(name + " ran to " + brief(value) + ", where it has no more effect, and is held there");
            }
        });
        warnings.addAll(table.problems());
        return warnings;
    }

    private static void addCharts(Page page, LoopTable table, Calibration calibration) {
        List<TestPoint> all = table.points();
        int stride = (all.size() + MOST_POINTS - 1) / MOST_POINTS;
        List<TestPoint> points = IntStream.range(0, all.size())
                .filter(i -> i % stride == 0)
                .mapToObj(all::get)
                .toList();
        Units units = table.firstCalculation().units();
        Field rate = Field.CORRECTED_GAS_MASS_RATE;
        List<Double> rates = Chart.values(
                points, test -> units.forPeople(rate).fromSi(test.point().gasMassRate()));
        Chart parity = Agreements.withParity(
                new Chart("Parity", units.axis("Reference gas rate", rate), units.axis("Gas rate by the method", rate)),
                rates);
        Chart byX =
                new Chart("Residuals against liquid load", Field.LOCKHART_MARTINELLI.axis(), "Error in gas rate [%]");
        Chart byFroude = new Chart("Residuals against gas speed", Field.GAS_FROUDE.axis(), "Error in gas rate [%]");
        for (String name : List.of("calibrated", "before")) {
            Method method = name.equals("before") ? table.start() : calibration.applyTo(table.start());
            List<Double> errors = Chart.values(points, test -> test.error(method));
            List<Double> found = IntStream.range(0, points.size())
                    .mapToObj(i -> rates.get(i) * (1 + errors.get(i)))
                    .toList();
            List<Double> percents = errors.stream().map(error -> 100 * error).toList();
            parity.add(name, Chart.Style.POINTS, rates, found);
            byX.add(
                    name,
                    Chart.Style.POINTS,
                    Chart.values(points, test -> test.point().lockhartMartinelli()),
                    percents);
            byFroude.add(
                    name,
                    Chart.Style.POINTS,
                    Chart.values(points, test -> test.point().gasFroude()),
                    percents);
        }
        page.chart(parity).chart(byX).chart(byFroude);
    }
}
