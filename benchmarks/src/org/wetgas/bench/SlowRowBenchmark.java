package org.wetgas.bench;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.wetgas.internal.Numbers;
import org.wetgas.meter.MeterType;
import org.wetgas.metering.AnyRow;
import org.wetgas.model.FlowModel;
import org.wetgas.model.InRange;

/** A seeded search for the slowest rows, among readings from a shut-in well's noise to a choked flow's. */
final class SlowRowBenchmark {
    private static final int ROWS = 10_000;

    /** The rows with the most evaluations are timed, and the best of a few runs counts for each. */
    private static final int TIMED = 10;

    private static final int RUNS = 7;

    private record Counted(AnyRow row, AnyRow.Work work) {}

    private SlowRowBenchmark() {}

    /** @param usual the microseconds of a row of a long log */
    static void addTo(Figures figures, double usual) {
        Consumer<List<?>> table = figures.heading("The slowest of " + ROWS + " rows for each meter")
                .table(List.of(
                        "Meter and status",
                        "Rows",
                        "Median evaluations",
                        "Most evaluations",
                        "Longest time",
                        "In usual rows"));
        for (MeterType type : InRange.METERS) {
            List<AnyRow> rows = AnyRow.sample(type, ROWS, 7);
            List<Counted> counted = rows.parallelStream()
                    .map(row -> new Counted(row, row.work()))
                    .sorted(Comparator.comparingInt(each -> -each.work.evaluations()))
                    .toList();
            rows.forEach(row -> row.correct(FlowModel.physics()));
            for (AnyRow.Outcome outcome : AnyRow.Outcome.values()) {
                List<Counted> own = counted.stream()
                        .filter(each -> each.work.outcome() == outcome)
                        .toList();
                double longest = own.stream()
                        .limit(TIMED)
                        .mapToDouble(each -> micros(each.row))
                        .max()
                        .orElseThrow();
                table.accept(List.of(
                        type + ", " + outcome,
                        own.size(),
                        own.get(own.size() / 2).work.evaluations(),
                        own.get(0).work.evaluations(),
                        Numbers.rounded(longest, 3),
                        Math.round(longest / usual)));
            }
        }
    }

    private static double micros(AnyRow row) {
        return DoubleStream.generate(() -> {
                    Stopwatch watch = new Stopwatch();
                    row.correct(FlowModel.physics());
                    return 1e6 * watch.seconds();
                })
                .limit(RUNS)
                .min()
                .orElseThrow();
    }
}
