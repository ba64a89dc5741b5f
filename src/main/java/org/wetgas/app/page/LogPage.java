package org.wetgas.app.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wetgas.app.run.RowResult;
import org.wetgas.app.run.TableRun;
import org.wetgas.app.vocabulary.Field;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Task;

/** The page of a table of any length. Neighbouring rows are merged as it grows, keeping their extremes. */
public final class LogPage implements RowsPage {
    private static final int MOST_BUCKETS = 1000;
    private static final int STATUS_COLUMNS = 125;
    private static final List<String> STATUSES = List.of("ok", "warning", "error");

    /** Neighbouring rows: the lowest and highest of each field with the rows that had them, and each status's count. */
    private static final class Bucket {
        private final double[][] low;
        private final double[][] high;
        private final long[] statuses = new long[STATUSES.size()];

        Bucket(int fields) {
            low = new double[fields][];
            high = new double[fields][];
            Arrays.setAll(low, i -> new double[] {0, Double.POSITIVE_INFINITY});
            Arrays.setAll(high, i -> new double[] {0, Double.NEGATIVE_INFINITY});
        }

        void add(int field, double row, double value) {
            if (Double.isFinite(value) && value < low[field][1]) {
                low[field] = new double[] {row, value};
            }
            if (Double.isFinite(value) && value > high[field][1]) {
                high[field] = new double[] {row, value};
            }
        }

        Bucket absorb(Bucket other) {
            for (int field = 0; field < low.length; field++) {
                add(field, other.low[field][0], other.low[field][1]);
                add(field, other.high[field][0], other.high[field][1]);
            }
            Arrays.setAll(statuses, i -> statuses[i] + other.statuses[i]);
            return this;
        }
    }

    private final String title;
    private final List<Quantity> varying;
    private final List<Field> fields;
    private final RunDigest digest = new RunDigest();
    private List<Bucket> buckets = new ArrayList<>();
    private long rowsPerBucket = 1;
    private long rows;

    public LogPage(String tableName, Task task, List<Quantity> varying) {
        this.title = (task == Task.PREDICT ? "Predictions for " : "Corrected readings of ") + tableName;
        this.varying = varying;
        this.fields = task == Task.PREDICT
                ? List.of(
                        Field.GAS_MASS_RATE,
                        Field.LIQUID_MASS_RATE,
                        Field.PREDICTED_DP,
                        Field.PREDICTED_VORTEX_VOLUME_RATE,
                        Field.OVER_READING)
                : List.of(
                        Field.CORRECTED_GAS_MASS_RATE,
                        Field.APPARENT_GAS_MASS_RATE,
                        Field.CORRECTED_LIQUID_MASS_RATE,
                        Field.OVER_READING);
    }

    @Override
    public void accept(RowResult result) {
        if (rows == MOST_BUCKETS * rowsPerBucket) {
            List<Bucket> old = buckets;
            buckets = new ArrayList<>(IntStream.range(0, MOST_BUCKETS / 2)
                    .mapToObj(i -> old.get(2 * i).absorb(old.get(2 * i + 1)))
                    .toList());
            rowsPerBucket *= 2;
        }
        if (rows++ % rowsPerBucket == 0) {
            buckets.add(new Bucket(fields.size()));
        }
        Bucket bucket = buckets.get(buckets.size() - 1);
        for (int i = 0; i < fields.size(); i++) {
            bucket.add(i, (double) rows, result.numberOrGap(fields.get(i)));
        }
        bucket.statuses[STATUSES.indexOf(result.status())]++;
        digest.add(rows, result);
    }

    @Override
    public Page page(TableRun.Counts counts, List<String> notes) {
        Page page = new Page(title)
                .text(counts + "."
                        + (rowsPerBucket == 1
                                ? ""
                                : " The curves show the lowest and highest value of every " + rowsPerBucket
                                        + " rows."));
        Chart chart = null;
        for (int i = 0; i < fields.size(); i++) {
            Field field = fields.get(i);
            int index = i;
            if (buckets.stream().noneMatch(bucket -> Double.isFinite(bucket.low[index][1]))) {
                continue;
            }
            if (chart == null || field != Field.APPARENT_GAS_MASS_RATE) {
                boolean gas = field == Field.CORRECTED_GAS_MASS_RATE;
                chart = new Chart(
                        gas ? "Gas rate" : field.label(),
                        "Row [number]",
                        gas ? Field.GAS_MASS_RATE.axis() : field.axis());
                page.chart(chart);
            }
            addCurve(chart, i);
        }
        page.chart(statusChart());
        return digest.addTo(page, notes, varying);
    }

    private void addCurve(Chart chart, int index) {
        Field field = fields.get(index);
        List<Double> x = new ArrayList<>();
        List<Double> y = new ArrayList<>();
        for (int i = 0; i < buckets.size(); i++) {
            double[] low = buckets.get(i).low[index];
            double[] high = buckets.get(i).high[index];
            for (double[] point :
                    low[0] == high[0] ? List.of(low) : low[0] < high[0] ? List.of(low, high) : List.of(high, low)) {
                x.add(Double.isFinite(point[1]) ? point[0] : i * rowsPerBucket + 1.0);
                y.add(Double.isFinite(point[1]) ? field.shown(point[1]) : Double.NaN);
            }
        }
        chart.add(field.label(), Chart.Style.LINE, x, y);
    }

    private Chart statusChart() {
        int group = (buckets.size() + STATUS_COLUMNS - 1) / STATUS_COLUMNS;
        Chart chart = new Chart("Status", "Row [number]", "Rows [count]");
        for (int status = 0; status < STATUSES.size(); status++) {
            int index = status;
            List<Double> x = new ArrayList<>();
            List<Double> y = new ArrayList<>();
            for (int i = 0; i < buckets.size(); i += group) {
                x.add(i * rowsPerBucket + 1.0);
                y.add((double) buckets.subList(i, Math.min(buckets.size(), i + group)).stream()
                        .mapToLong(bucket -> bucket.statuses[index])
                        .sum());
            }
            chart.add(STATUSES.get(status), Chart.Style.COLUMNS, x, y);
        }
        return chart;
    }
}
