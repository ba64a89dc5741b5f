package org.wetgas.app.page;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.NoSolutionException;
import org.wetgas.app.point.Outcome;
import org.wetgas.app.run.RowResult;
import org.wetgas.app.time.Stamp;
import org.wetgas.app.vocabulary.Quantity;

/** What ends the page of many rows: their warnings and errors by kind, the notes, and the first good row's inputs. */
final class RunDigest {
    private static final int MOST_KINDS = 40;
    private static final int ROWS_LISTED = 5;

    private static final class Kind {
        private final List<String> firstRows = new ArrayList<>();
        private final String example;
        private long count;

        Kind(String example) {
            this.example = example;
        }
    }

    private final Map<List<String>, Kind> kinds = new LinkedHashMap<>();
    private @Nullable Outcome first;

    /** Of the row in hand. */
    private @Nullable Stamp stamp;

    void add(long row, RowResult result) {
        Outcome outcome = result.outcome();
        stamp = result.when().stamp();
        first = first == null || (first.point().isEmpty() && outcome != null) ? outcome : first;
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
            for (String caveat : requireNonNull(result.point()).caveats()) {
                count(List.of("caveat", caveat), row, () -> caveat);
            }
        }
    }

    private void count(List<String> key, long row, Supplier<String> message) {
        Kind kind = kinds.computeIfAbsent(key, unused -> new Kind(message.get()));
        if (kind.count++ < ROWS_LISTED) {
            kind.firstRows.add(row + (kind.count == 1 && stamp != null ? " (" + stamp + ")" : ""));
        }
    }

    /** The outcome of the first row that had one. */
    @Nullable
    Outcome first() {
        return first;
    }

    Page addTo(Page page, List<String> notes, List<Quantity> varying) {
        addTroubles(page);
        if (!notes.isEmpty()) {
            page.heading("Notes").notes(notes);
        }
        return first == null ? page : InputsSection.add(page, first, varying);
    }

    private void addTroubles(Page page) {
        page.heading("Warnings and errors");
        if (kinds.isEmpty()) {
            page.text("None.");
            return;
        }
        page.table(
                List.of("Status", "Rows", "First rows", "The first one's message"),
                kinds.entrySet().stream()
                        .sorted(Comparator.comparingLong(entry -> -entry.getValue().count))
                        .limit(MOST_KINDS)
                        .map(entry -> List.of(
                                entry.getKey().get(0),
                                String.valueOf(entry.getValue().count),
                                String.join(", ", entry.getValue().firstRows),
                                entry.getValue().example))
                        .toList());
    }
}
