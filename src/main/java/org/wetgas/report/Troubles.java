package org.wetgas.report;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.wetgas.InvalidInputException;
import org.wetgas.NoSolutionException;
import org.wetgas.job.Outcome;
import org.wetgas.table.RowResult;

/** Counts the warnings and errors of many rows by kind, keeping the first of each as an example. */
final class Troubles {
    private static final int MOST_KINDS = 40;

    private static final class Kind {
        private final long firstRow;
        private final String example;
        private long count;

        Kind(long firstRow, String example) {
            this.firstRow = firstRow;
            this.example = example;
        }
    }

    private final Map<List<String>, Kind> kinds = new LinkedHashMap<>();

    void add(long row, RowResult result) {
        Outcome outcome = result.outcome();
        if (outcome == null) {
            RuntimeException failure = result.failure();
            String cause = failure instanceof InvalidInputException input
                    ? input.quantity()
                    : failure instanceof NoSolutionException none
                            ? none.reason().name()
                            : "";
            count(List.of("error", cause), row, result::message);
        } else {
            outcome.warnings()
                    .forEach(warning ->
                            count(List.of("warning", warning.method(), warning.quantity()), row, warning::message));
        }
    }

    private void count(List<String> key, long row, Supplier<String> message) {
        Kind kind = kinds.computeIfAbsent(key, unused -> new Kind(row, message.get()));
        kind.count++;
    }

    void addTo(Page page) {
        page.heading("Warnings and errors");
        if (kinds.isEmpty()) {
            page.text("None.");
            return;
        }
        page.table(
                List.of("Status", "Rows", "First row", "Its message"),
                kinds.entrySet().stream()
                        .sorted(Comparator.comparingLong(entry -> -entry.getValue().count))
                        .limit(MOST_KINDS)
                        .map(entry -> List.of(
                                entry.getKey().get(0),
                                String.valueOf(entry.getValue().count),
                                String.valueOf(entry.getValue().firstRow),
                                entry.getValue().example))
                        .toList());
    }
}
