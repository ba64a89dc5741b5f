package org.wetgas.app.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wetgas.app.run.ResultRow;
import org.wetgas.app.time.Stamp;
import org.wetgas.app.vocabulary.ResultField;
import org.wetgas.app.vocabulary.Unit;

/** The curves of a run of rows of any length. Neighbouring rows are merged as it grows, keeping their extremes. */
final class ThinnedCurves {
    private static final int MOST_BUCKETS = 1000;
    private static final int STATUS_COLUMNS = 125;
    private static final List<String> STATUSES = List.of("ok", "warning", "error");

    /** A curve is broken where the rows are so many usual steps apart. */
    private static final int GAP = 5;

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

    private final List<ResultField> fields;
    private final boolean timed;
    private List<Bucket> buckets = new ArrayList<>();
    private long rowsPerBucket = 1;
    private long drawn;
    private double lastTime = Double.NaN;

    /** Against the time, or else against the row. */
    ThinnedCurves(List<ResultField> fields, boolean timed) {
        this.fields = fields;
        this.timed = timed;
    }

    long rowsPerBucket() {
        return rowsPerBucket;
    }

    void add(long row, ResultRow result) {
        Stamp stamp = result.when().stamp();
        lastTime = stamp == null ? lastTime : (double) stamp.wallMillis();
        double x = timed ? lastTime : (double) row;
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
        for (int i = 0; i < fields.size() && (stamp != null || !timed); i++) {
            if (flows || fields.get(i) != ResultField.OVER_READING) {
                bucket.add(i, x, result.numberOrGap(fields.get(i)));
            }
        }
        bucket.statuses[STATUSES.indexOf(result.status())]++;
    }

    boolean has(ResultField field) {
        return buckets.stream().anyMatch(bucket -> Double.isFinite(bucket.low[fields.indexOf(field)][1]));
    }

    private void sort() {
        buckets.sort(Comparator.comparingDouble(bucket -> bucket.first));
    }

    void addCurve(Chart chart, ResultField field, String name, Unit unit) {
        sort();
        double[] steps = IntStream.range(1, buckets.size())
                .mapToDouble(i -> buckets.get(i).first - buckets.get(i - 1).first)
                .sorted()
                .toArray();
        int index = fields.indexOf(field);
        List<Double> x = new ArrayList<>();
        List<Double> y = new ArrayList<>();
        for (int i = 0; i < buckets.size(); i++) {
            if (i > 0 && buckets.get(i).first - buckets.get(i - 1).last > GAP * steps[(steps.length - 1) / 2]) {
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
        chart.add(name, Chart.Style.LINE, x, y);
    }

    Chart statusChart(String across) {
        sort();
        int group = (buckets.size() + STATUS_COLUMNS - 1) / STATUS_COLUMNS;
        Chart chart = new Chart("Status", across, "Rows [count]");
        List<Integer> starts = IntStream.iterate(0, i -> i < buckets.size(), i -> i + group)
                .boxed()
                .toList();
        if (timed) {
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
