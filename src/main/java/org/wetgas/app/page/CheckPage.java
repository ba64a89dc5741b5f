package org.wetgas.app.page;

import static org.wetgas.internal.Constants.DAY;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.wetgas.app.files.JsonObject;
import org.wetgas.app.totals.LogCheck;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.ResultField;
import org.wetgas.app.vocabulary.Unit;
import org.wetgas.app.vocabulary.Wording;
import org.wetgas.flow.Warning;
import org.wetgas.internal.Names;
import org.wetgas.internal.Numbers;
import org.wetgas.internal.Phrase;
import org.wetgas.internal.Problem;
import org.wetgas.metering.check.Finding;
import org.wetgas.metering.check.LogRow;
import org.wetgas.metering.check.LossHour;
import org.wetgas.metering.check.MeterCheck;
import org.wetgas.metering.check.TestPeriod;

/** What a check of a log found: as rows for a file, and as a page. It keeps the curves of a few meters, those with findings first. */
public final class CheckPage {
    public static final List<String> COLUMNS =
            List.of("meter_id", "start", "end", "finding", "gas_rate_effect", "message");

    private static final int MOST_METERS_DRAWN = 8;
    private static final int MOST_POINTS = 800;
    private static final int MOST_METERS_NAMED = 5;

    /** A curve is broken where its points are so many usual steps apart. */
    private static final int GAP = 5;

    /** Beyond this many, a page or a summary leaves the rest to the file. */
    private static final int MOST_SHOWN = 200;

    private record Drawn(String meter, boolean hasFindings, List<Chart> charts) {}

    public final List<Map<String, Object>> rows = new ArrayList<>();

    private final LogCheck check;
    private final Inputs inputs;
    private final List<Drawn> drawn = new ArrayList<>();
    private final List<List<String>> tests = new ArrayList<>();

    /** By what could not be checked, the meters that it holds for. */
    private final Map<String, List<String>> limits = new LinkedHashMap<>();

    private final List<String> leastSeen = new ArrayList<>();
    private int meters;

    public CheckPage(LogCheck check, Inputs inputs) {
        this.check = check;
        this.inputs = inputs;
    }

    public void add(String meter, MeterCheck.Outcome outcome) {
        meters++;
        for (Finding finding : outcome.findings()) {
            JsonObject row = JsonObject.of("meter_id", meter)
                    .with("start", check.when(finding.first()))
                    .with("end", check.when(finding.last()))
                    .with("finding", finding.kind().toString());
            if (!Double.isNaN(finding.effect())) {
                row.put("gas_rate_effect", finding.effect());
            }
            rows.add(row.with("message", worded(finding.message())));
        }
        outcome.limits()
                .forEach(limit ->
                        limits.computeIfAbsent(limit, key -> new ArrayList<>()).add(meter));
        if (outcome.leastSeen() != null) {
            leastSeen.add(led(meter, "the smallest change that could be seen is " + worded(outcome.leastSeen())));
        }
        outcome.tests()
                .forEach(test -> tests.add(List.of(
                        meter,
                        check.when(test.first),
                        Numbers.rounded(1 + test.error(), 4),
                        "±" + Numbers.percent(test.allowed(), 1))));
        List<Chart> charts = charts(meter, outcome);
        if (!charts.isEmpty()) {
            drawn.add(new Drawn(meter, !outcome.findings().isEmpty(), charts));
            drawn.sort(Comparator.comparing(each -> !each.hasFindings));
            drawn.subList(Math.min(drawn.size(), MOST_METERS_DRAWN), drawn.size())
                    .clear();
        }
    }

    private String worded(Phrase words) {
        return Wording.ofWarning(Problem.about("", "{}", words).into(Warning.about("", "", "")), inputs)
                .toString();
    }

    private static String led(String meter, String text) {
        return meter.isEmpty() ? text : meter + ": " + text;
    }

    /** What could not be checked. */
    public List<String> limits() {
        List<String> all = new ArrayList<>();
        limits.forEach((limit, names) -> all.add(led(
                names.size() == meters
                        ? ""
                        : Names.list(names.stream().limit(MOST_METERS_NAMED).toList())
                                + (names.size() > MOST_METERS_NAMED
                                        ? " and " + (names.size() - MOST_METERS_NAMED) + " more"
                                        : ""),
                limit)));
        return all;
    }

    public List<String> leastSeen() {
        return leastSeen;
    }

    private List<Chart> charts(String meter, MeterCheck.Outcome outcome) {
        List<Chart> charts = new ArrayList<>();
        List<LossHour> hours = outcome.hours();
        String of = meter.isEmpty() ? "" : ", " + meter;
        if (!hours.isEmpty()) {
            Unit unit = inputs.units().forPeople(ResultField.PREDICTED_PRESSURE_LOSS);
            Chart loss = chart(
                            "Permanent loss" + of,
                            inputs.units().axis("Permanent loss", ResultField.PREDICTED_PRESSURE_LOSS))
                    .caption(
                            "The expected loss is what the method gives with the last test's liquid, adjusted by this meter's own offset. Findings are shaded.");
            addCurve(loss, "measured", hours, hour -> unit.fromSi(hour.measured()));
            addCurve(loss, "expected", hours, hour -> unit.fromSi(hour.expected()));
            Chart change = chart("Measured loss / expected loss" + of, "Difference [%]");
            addCurve(change, "difference", hours, hour -> 100 * (hour.measured() / hour.expected() - 1));
            for (Chart chart : List.of(loss, change)) {
                hours.stream()
                        .mapToDouble(hour -> hour.first.test())
                        .filter(test -> test > (double) (hours.get(0).first.wallMillis() - DAY))
                        .distinct()
                        .limit(MOST_SHOWN)
                        .forEach(test -> chart.mark("test", Math.max(test, across(hours.get(0).first))));
                outcome.findings().stream()
                        .limit(MOST_SHOWN)
                        .forEach(found ->
                                chart.span(found.kind().toString(), across(found.first()), across(found.last())));
                charts.add(chart);
            }
        }
        List<TestPeriod> own = outcome.tests();
        if (!own.isEmpty()) {
            ToDoubleFunction<TestPeriod> x = test -> across(test.first);
            charts.add(chart("Corrected gas / test gas" + of, "Ratio [-]")
                    .add("ratio", Chart.Style.LINE, Chart.values(own, x), Chart.values(own, test -> 1 + test.error()))
                    .add("", Chart.Style.GUIDE, Chart.values(own, x), Chart.values(own, test -> 1 + test.allowed()))
                    .add("", Chart.Style.GUIDE, Chart.values(own, x), Chart.values(own, test -> 1 - test.allowed()))
                    .caption("The grey lines are what the uncertainties allow, at 95 %."));
        }
        return charts;
    }

    /** Of every so many hours. It is broken where the loss was not checked. */
    private void addCurve(Chart chart, String name, List<LossHour> hours, ToDoubleFunction<LossHour> value) {
        int stride = 1 + (hours.size() - 1) / MOST_POINTS;
        double usual = (across(hours.get(hours.size() - 1).first) - across(hours.get(0).first)) * stride / hours.size();
        List<Double> x = new ArrayList<>();
        List<Double> y = new ArrayList<>();
        for (int i = 0; i < hours.size(); i += stride) {
            double at = across(hours.get(i).first);
            if (i > 0 && at - x.get(x.size() - 1) > GAP * usual) {
                x.add(at);
                y.add(Double.NaN);
            }
            x.add(at);
            y.add(value.applyAsDouble(hours.get(i)));
        }
        chart.add(name, Chart.Style.LINE, x, y);
    }

    private Chart chart(String title, String up) {
        return check.isTimed() ? new Chart(title, "Time", up).timeX() : new Chart(title, "Row [number]", up);
    }

    private double across(LogRow row) {
        return (double) (check.isTimed() ? row.wallMillis() : row.millis() / DAY);
    }

    public Page page(String name, List<String> warnings, List<String> notes) {
        Page page = new Page("Check of " + name)
                .text((rows.isEmpty() ? "No findings" : rows.size() == 1 ? "1 finding" : rows.size() + " findings")
                        + (meters == 1 ? "" : " on " + meters + " meters") + ". No rate is changed."
                        + (rows.size() > MOST_SHOWN
                                ? " The first " + MOST_SHOWN + " are shown, and the output file has all."
                                : ""));
        for (Map<String, Object> row : rows.stream().limit(MOST_SHOWN).toList()) {
            String message = String.valueOf(row.get("message"));
            page.heading(led(
                            String.valueOf(row.get("meter_id")),
                            row.get("finding") + " from " + row.get("start") + " to " + row.get("end")))
                    .text(Character.toUpperCase(message.charAt(0)) + message.substring(1) + ".");
        }
        page.heading("Limits of this check").warnings(warnings);
        page.notes(leastSeen.stream().limit(MOST_SHOWN).toList()).notes(notes);
        if (!tests.isEmpty()) {
            PageTable table = page.heading("Well tests").table("Meter", "Test", "Corrected gas / test gas", "Allowed");
            tests.stream().limit(MOST_SHOWN).forEach(table::row);
        }
        return page;
    }

    public Page withCharts(Page page) {
        for (Drawn each : drawn) {
            page.heading(each.meter.isEmpty() ? "The log" : each.meter);
            each.charts.forEach(page::chart);
        }
        return drawn.size() < MOST_METERS_DRAWN
                ? page
                : page.text("At most " + MOST_METERS_DRAWN + " meters are drawn, those with findings first.");
    }
}
