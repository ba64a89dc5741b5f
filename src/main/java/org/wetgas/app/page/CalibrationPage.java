package org.wetgas.app.page;

import static org.wetgas.internal.Numbers.brief;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.wetgas.app.files.JsonObject;
import org.wetgas.app.run.LoopFit;
import org.wetgas.app.run.LoopTable;
import org.wetgas.app.run.Residuals;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Unit;
import org.wetgas.app.vocabulary.Units;
import org.wetgas.internal.Numbers;
import org.wetgas.metering.Agreement;
import org.wetgas.metering.Calibration;
import org.wetgas.metering.fit.Estimate;
import org.wetgas.metering.fit.FitSettings;

/** A fit to a table of test points, and the ranking of methods on it. */
public final class CalibrationPage {
    private CalibrationPage() {}

    public static Page of(String tableName, LoopFit fit, List<LoopTable.Rank> ranking) {
        Calibration calibration = fit.calibration;
        Units units = fit.table.firstCalculation().units();
        Page page = new Page("Calibration of " + calibration.method() + " on " + tableName)
                .warnings(fit.table.warnings().stream().limit(30).toList());
        if (!ranking.isEmpty()) {
            page.text("Error = corrected rate / reference rate - 1. The method is given the row's true X and Fr.");
            PageTable ranks =
                    page.heading("The methods as published, best first").table("Method", ErrorCharts.HEADERS);
            ranking.forEach(rank -> ranks.row(rank.method(), ErrorCharts.cells(rank.agreement())));
        }
        addNumbers(page.heading("The fit"), fit, units);
        String fittedTo = calibration.fittedWith().get(FitSettings.FITTED_TO);
        if (ranking.isEmpty() || fit.kinds.size() > 1) {
            PageTable kinds = page.table("RMS error of", "Points", "Before", "After", "Cross-validated");
            fit.kinds
                    .values()
                    .forEach(kind -> kinds.row(
                            kind.label(),
                            kind.after().count(),
                            Stream.of(kind.before(), kind.after(), kind.crossValidated())
                                    .map(own -> Numbers.percent(own.rms(), 2))));
        }
        PageTable figures = page.table().row(fit.isOfWetReadings() ? "Wet-gas points" : "Points", calibration.points());
        if (fittedTo == null || !ranking.isEmpty()) {
            figures.row(
                            "RMS error on the points fitted",
                            Numbers.percent(calibration.rms(), 2) + (ranking.isEmpty() ? " in gas rate" : ""))
                    .row(
                            "Cross-validated RMS error",
                            Numbers.percent(calibration.crossValidatedRms(), 2) + ", the one to expect in use");
        }
        figures.row("Range covered", InputsSection.ranges(calibration.ranges(), units));
        if (fittedTo != null) {
            page.text("No reading in wet gas was fitted, so " + calibration.method()
                    + " keeps its own range and uncertainty.");
        }
        page.warnings(warnings(fit).limit(30).toList());
        for (LoopFit.Kind kind : fit.kinds.values()) {
            Map<String, Residuals> series = new LinkedHashMap<>(Map.of("calibrated", kind.after()));
            series.put("before", kind.before());
            ErrorCharts.addCharts(page, kind.label(), kind.result(), units, series);
        }
        return page;
    }

    private static void addNumbers(Page page, LoopFit fit, Units units) {
        Estimate estimate = fit.estimate;
        PageTable numbers = page.table("Constant", "Before", "After", "Standard error", "95 % interval");
        fit.calibration.constants().forEach((name, value) -> {
            if (!fit.isOfWetReadings() && !estimate.values.containsKey(name)) {
                return;
            }
            Optional<Quantity> input =
                    Quantity.find(name).filter(each -> !each.dimension().si().isEmpty());
            Unit unit = input.map(units::forPeople).orElse(Unit.SI);
            Double error = estimate.standardErrors.get(name);
            Double before = fit.before.get(name);
            List<Double> ends = estimate.intervals.get(name);
            numbers.row(
                    name,
                    before == null ? "-" : unit.show(before),
                    unit.show(value),
                    error == null ? "held" : Numbers.rounded(error / unit.scale(), 2),
                    ends == null ? "" : brief(unit.fromSi(ends.get(0))) + " to " + unit.show(ends.get(1)));
        });
        if (estimate.correlations.size() > 1) {
            PageTable correlations = page.table("Correlation", estimate.correlations.keySet());
            estimate.correlations.forEach((name, row) ->
                    correlations.row(name, row.values().stream().map(each -> Numbers.rounded(each, 3))));
        }
    }

    /** The same as data, for JSON. */
    public static Map<String, Object> data(LoopFit fit, List<LoopTable.Rank> ranking) {
        Calibration calibration = fit.calibration;
        return JsonObject.of("method", calibration.method())
                .with("constants", calibration.constants())
                .with("standard_errors", calibration.standardErrors())
                .with("intervals", fit.estimate.intervals)
                .with("correlations", fit.estimate.correlations)
                .with("points", calibration.points())
                .with("rms", calibration.rms())
                .with("cross_validated_rms", calibration.crossValidatedRms())
                .with(
                        "errors",
                        fit.kinds.values().stream()
                                .map(kind -> JsonObject.of("name", kind.error())
                                        .with("points", kind.after().count())
                                        .with("rms_before", kind.before().rms())
                                        .with("rms", kind.after().rms())
                                        .with(
                                                "cross_validated_rms",
                                                kind.crossValidated().rms())))
                .with("ranking", ranking.stream().map(CalibrationPage::data).toList())
                .with("warnings", Stream.concat(fit.table.warnings().stream(), warnings(fit)));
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

    /** Numbers that the rows barely fix, and rows that were left out. */
    private static Stream<String> warnings(LoopFit fit) {
        return Stream.concat(fit.estimate.warnings.stream(), fit.table.problems().stream());
    }
}
