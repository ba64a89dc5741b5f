package org.wetgas.app.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wetgas.app.run.ResultRow;
import org.wetgas.app.run.TableRun;
import org.wetgas.app.table.Rows;
import org.wetgas.app.time.Stamp;
import org.wetgas.app.totals.Totaliser;
import org.wetgas.app.vocabulary.Field;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Task;
import org.wetgas.app.vocabulary.Unit;
import org.wetgas.app.vocabulary.Units;

/** The page of a table of any length. Neighbouring rows are merged as it grows, keeping their extremes. */
public final class LogPage implements RowsPage {
    private static final int MOST_BUCKETS = 1000;
    private static final int STATUS_COLUMNS = 125;
    private static final List<String> STATUSES = List.of("ok", "warning", "error");

    /** Neighbouring rows: the lowest and highest of each field with where they were, and each status's count. */
    private static final class Bucket {
        private final double[][] low;
        private final double[][] high;
        private double first = Double.NaN;
        private double last = Double.NaN;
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

        void reach(double x) {
            first = x >= first ? first : x;
            last = x <= last ? last : x;
        }

        Bucket absorb(Bucket other) {
            reach(other.first);
            reach(other.last);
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
    private final @Nullable Totaliser totals;
    private final Units units;
    private final String whyTimeless;
    private final boolean correcting;
    private long rowsPerBucket = 1;
    private long drawn;
    private double lastTime = Double.NaN;
    private long rows;

    public LogPage(String tableName, Task task, Rows table, @Nullable Totaliser totals, Units units) {
        this.totals = totals;
        this.units = units;
        this.whyTimeless = table.whyTimeless();
        this.correcting = task == Task.CORRECT;
        this.title = (task == Task.FLUID
                        ? "Fluids of "
                        : task == Task.PREDICT ? "Predictions for " : "Corrected readings of ")
                + tableName;
        this.varying = table.quantities();
        this.fields = task == Task.FLUID
                ? List.of(Field.GAS_DENSITY, Field.ISENTROPIC_EXPONENT, Field.LIQUID_GAS_MASS_RATIO, Field.OIL_DENSITY)
                : task == Task.PREDICT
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
    public void accept(ResultRow result) {
        digest.add(++rows, result);
        Stamp stamp = result.when().stamp();
        lastTime = stamp == null ? lastTime : (double) stamp.wallMillis();
        double x = whyTimeless.isEmpty() ? lastTime : (double) rows;
        if (Double.isNaN(x)) {
            return;
        }
        if (drawn == MOST_BUCKETS * rowsPerBucket) {
            List<Bucket> old = buckets;
            buckets = new ArrayList<>(IntStream.range(0, MOST_BUCKETS / 2)
                    .mapToObj(i -> old.get(2 * i).absorb(old.get(2 * i + 1)))
                    .toList());
            rowsPerBucket *= 2;
        }
        if (drawn++ % rowsPerBucket == 0) {
            buckets.add(new Bucket(fields.size()));
        }
        Bucket bucket = buckets.get(buckets.size() - 1);
        bucket.reach(x);
        // A well that is shut in has no over-reading.
        boolean flows =
                result.calculation() != null && result.calculation().point().isPresent();
        for (int i = 0; i < fields.size() && (stamp != null || !whyTimeless.isEmpty()); i++) {
            if (flows || fields.get(i) != Field.OVER_READING) {
                bucket.add(i, x, result.numberOrGap(fields.get(i)));
            }
        }
        bucket.statuses[STATUSES.indexOf(result.status())]++;
    }

    @Override
    public Page page(TableRun.Counts counts, List<String> notes) {
        buckets.sort(Comparator.comparingDouble(bucket -> bucket.first));
        Page page = new Page(title);
        if (totals != null) {
            TotalsSection.add(page, totals, units);
        } else if (correcting) {
            page.text("There are no totals, and the charts are against the row, since " + whyTimeless + ".");
        }
        String merged = " The curves show the lowest and highest value of every " + rowsPerBucket + " rows.";
        page.heading("Readings").text(counts + "." + (rowsPerBucket == 1 ? "" : merged));
        Chart chart = null;
        Unit unit = Unit.SI;

        for (int i = 0; i < fields.size(); i++) {
            Field field = fields.get(i);
            int index = i;
            if (buckets.stream().noneMatch(bucket -> Double.isFinite(bucket.low[index][1]))) {
                continue;
            }
            if (chart == null || field != Field.APPARENT_GAS_MASS_RATE) {
                String label = field == Field.CORRECTED_GAS_MASS_RATE ? "Gas rate" : field.label();
                unit = units.forPeople(field);
                chart = new Chart(label, across(), units.axis(label, field));
                page.chart(whyTimeless.isEmpty() ? chart.timeX() : chart);
            }
            addCurve(chart, i, unit);
        }
        page.chart(statusChart());
        return digest.addTo(page, notes, varying);
    }

    private String across() {
        return whyTimeless.isEmpty() ? "Time" : "Row [number]";
    }

    private void addCurve(Chart chart, int index, Unit unit) {
        double[] steps = IntStream.range(1, buckets.size())
                .mapToDouble(i -> buckets.get(i).first - buckets.get(i - 1).first)
                .sorted()
                .toArray();
        Field field = fields.get(index);
        List<Double> x = new ArrayList<>();
        List<Double> y = new ArrayList<>();
        for (int i = 0; i < buckets.size(); i++) {
            if (i > 0 && buckets.get(i).first - buckets.get(i - 1).last > 5 * steps[(steps.length - 1) / 2]) {
                x.add(buckets.get(i).first);
                y.add(Double.NaN);
            }
            double[] low = buckets.get(i).low[index];
            double[] high = buckets.get(i).high[index];
            for (double[] point :
                    low[0] == high[0] ? List.of(low) : low[0] < high[0] ? List.of(low, high) : List.of(high, low)) {
                x.add(Double.isFinite(point[1]) ? point[0] : buckets.get(i).first);
                y.add(Double.isFinite(point[1]) ? unit.fromSi(point[1]) : Double.NaN);
            }
        }
        chart.add(field.label(), Chart.Style.LINE, x, y);
    }

    private Chart statusChart() {
        int group = (buckets.size() + STATUS_COLUMNS - 1) / STATUS_COLUMNS;
        Chart chart = new Chart("Status", across(), "Rows [count]");
        List<Integer> starts = IntStream.iterate(0, i -> i < buckets.size(), i -> i + group)
                .boxed()
                .toList();
        if (whyTimeless.isEmpty()) {
            Stream<Stamp> times = starts.stream().map(i -> new Stamp((long) buckets.get(i).first, 0, false));
            chart.categories(times.map(time -> time.toString().substring(0, 16)).toList());
        }
        for (String status : STATUSES) {
            List<Double> rowsWithIt = Chart.values(
                    starts,
                    i -> buckets.stream()
                            .skip(i)
                            .limit(group)
                            .mapToDouble(bucket -> bucket.statuses[STATUSES.indexOf(status)])
                            .sum());
            chart.add(status, Chart.Style.COLUMNS, Chart.values(starts, i -> i * rowsPerBucket + 1.0), rowsWithIt);
        }
        return chart;
    }
}
