package org.wetgas.app.page;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wetgas.app.point.Calculation;
import org.wetgas.app.run.Residuals;
import org.wetgas.app.run.ResultRow;
import org.wetgas.app.run.TableRun;
import org.wetgas.app.table.MeterIds;
import org.wetgas.app.table.Rows;
import org.wetgas.app.totals.Totaliser;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.ResultField;
import org.wetgas.app.vocabulary.ResultQuantity;
import org.wetgas.app.vocabulary.Task;
import org.wetgas.app.vocabulary.Units;
import org.wetgas.internal.Numbers;

/** The page of a table of any length. Each of its first few meters has its own curves. */
public final class LogPage implements RowsPage {
    private static final int MOST_METERS_DRAWN = 8;

    private final String title;
    private final List<Quantity> varying;
    private final List<ResultField> fields;
    private final RunMessages digest = new RunMessages();
    private final ThinnedCurves all;
    private final Map<MeterIds.Id, ThinnedCurves> byMeter = new LinkedHashMap<>();
    private final Map<ResultQuantity.ErrorOf, Residuals> measured = new LinkedHashMap<>();
    private final BitSet meters = new BitSet();
    private final @Nullable Totaliser totals;
    private final Units units;
    private final String whyTimeless;
    private final boolean correcting;
    private long rows;

    public LogPage(String tableName, Task task, Rows table, @Nullable Totaliser totals, Units units) {
        this.totals = totals;
        this.units = units;
        this.whyTimeless = table.whyNoTotals();
        this.correcting = task == Task.CORRECT;
        this.title = (task == Task.FLUID
                        ? "Fluids of "
                        : task == Task.PREDICT ? "Predictions for " : "Corrected readings of ")
                + tableName;
        this.varying = table.quantities();
        this.fields = task == Task.FLUID
                ? List.of(
                        ResultField.GAS_DENSITY,
                        ResultField.ISENTROPIC_EXPONENT,
                        ResultField.GROSS_CALORIFIC_VALUE,
                        ResultField.LIQUID_GAS_MASS_RATIO,
                        ResultField.OIL_DENSITY)
                : task == Task.PREDICT
                        ? List.of(
                                ResultField.GAS_MASS_RATE,
                                ResultField.LIQUID_MASS_RATE,
                                ResultField.PREDICTED_DP,
                                ResultField.PREDICTED_VORTEX_VOLUME_RATE,
                                ResultField.OVER_READING)
                        : List.of(
                                ResultField.CORRECTED_GAS_MASS_RATE,
                                ResultField.APPARENT_GAS_MASS_RATE,
                                ResultField.CORRECTED_GAS_ENERGY_RATE,
                                ResultField.CORRECTED_LIQUID_MASS_RATE,
                                ResultField.OVER_READING);
        all = new ThinnedCurves(List.of(), whyTimeless.isEmpty());
    }

    @Override
    public void accept(ResultRow result) {
        digest.add(++rows, result);
        all.add(rows, result);
        Calculation row = result.calculation();
        if (row != null && row.point().isPresent()) {
            for (ResultQuantity.ErrorOf error : row.given().measurements()) {
                if (row.results().containsKey(error)) {
                    measured.computeIfAbsent(error, first -> new Residuals())
                            .add(new Residuals.Point(
                                    row.point().get(),
                                    row.given().number(error.measured()).orElseThrow(),
                                    row.value(error.result()),
                                    !row.warnings().isEmpty()));
                }
            }
        }
        MeterIds.Id meter = result.when().meter();
        if (meter != null) {
            meters.set(meter.number());
            ThinnedCurves trace = byMeter.size() < MOST_METERS_DRAWN
                    ? byMeter.computeIfAbsent(meter, unused -> new ThinnedCurves(fields, whyTimeless.isEmpty()))
                    : byMeter.get(meter);
            if (trace != null) {
                trace.add(rows, result);
            }
        }
    }

    @Override
    public Page page(TableRun.Counts counts, List<String> notes) {
        Page page = new Page(title);
        if (totals != null) {
            TotalsSection.add(page.warnings(totals.urgent()), totals, units);
        } else if (correcting) {
            page.text(
                    "There are no totals, and the charts are drawn against the row number, since " + whyTimeless + ".");
        }
        if (!measured.isEmpty()) {
            PageTable errors = page.heading("Against the measurements")
                    .text("Error = prediction / measurement - 1.")
                    .table("Result", "Rows", "Bias", "RMS", "Worst");
            measured.forEach((error, own) -> {
                errors.row(
                        error.result().label(),
                        own.count(),
                        Stream.of(own.bias(), own.rms(), own.worst()).map(each -> Numbers.percent(each, 2)));
                ErrorCharts.addCharts(page, error.result().label(), error.result(), units, Map.of("predicted", own));
            });
        }
        long merged = byMeter.values().stream()
                .mapToLong(ThinnedCurves::rowsPerBucket)
                .max()
                .orElse(1);
        page.heading("Readings")
                .text(counts + "."
                        + (merged == 1
                                ? ""
                                : " The curves show the lowest and highest value of every " + merged + " rows.")
                        + (meters.cardinality() > byMeter.size()
                                ? " The first " + byMeter.size() + " of the " + meters.cardinality()
                                        + " meters are drawn."
                                : ""));
        fields.stream()
                .filter(field -> field != ResultField.APPARENT_GAS_MASS_RATE)
                .forEach(field -> addChart(page, field));
        page.chart(all.statusChart(across()));
        return digest.addTo(page, notes, varying);
    }

    /** A lone meter's apparent rate is drawn beside its corrected one. */
    private void addChart(Page page, ResultField field) {
        boolean gas = field == ResultField.CORRECTED_GAS_MASS_RATE;
        String label = gas && byMeter.size() == 1 ? "Gas rate" : field.label();
        Chart chart = new Chart(label, across(), units.axis(label, field));
        if (whyTimeless.isEmpty()) {
            chart.timeX();
        }
        byMeter.forEach((meter, trace) -> {
            for (ResultField drawn :
                    gas && byMeter.size() == 1 ? List.of(field, ResultField.APPARENT_GAS_MASS_RATE) : List.of(field)) {
                trace.addCurve(
                        chart, drawn, byMeter.size() == 1 ? drawn.label() : meter.name(), units.forPeople(field));
            }
        });
        if (byMeter.values().stream().anyMatch(trace -> trace.has(field))) {
            page.chart(chart);
        }
    }

    private String across() {
        return whyTimeless.isEmpty() ? "Time" : "Row [number]";
    }
}
