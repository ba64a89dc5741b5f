package org.wetgas.app.page;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.NoSolutionException;
import org.wetgas.app.point.Calculation;
import org.wetgas.app.run.ResultRow;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Wording;
import org.wetgas.flow.Warning;
import org.wetgas.internal.Names;

/** What ends the page of many rows: their warnings and errors by kind, the notes, and the first good row's inputs. */
final class RunMessages {
    private static final int MOST_KINDS = 40;
    private static final int ROWS_LISTED = 5;

    private static final class Kind {
        private final List<String> firstRows = new ArrayList<>();
        private final String status;
        private final String example;
        private long count;

        Kind(String status, String example) {
            this.status = status;
            this.example = example;
        }
    }

    private final Map<List<String>, Kind> kinds = new LinkedHashMap<>();
    private @Nullable Calculation first;

    /** Of the row in hand. */
    private ResultRow.@Nullable When when;

    void add(long row, ResultRow result) {
        Calculation calculation = result.calculation();
        when = result.when();
        first = first == null || (first.point().isEmpty() && calculation != null) ? calculation : first;
        if (calculation == null) {
            RuntimeException failure = result.failure();
            String cause = failure instanceof InvalidInputException input
                    ? input.quantity()
                    : failure instanceof NoSolutionException none
                            ? none.reason().name()
                            : "";
            count(List.of("error", cause), row, result::message);
        } else {
            for (Warning warning : calculation.warnings()) {
                Supplier<String> message =
                        () -> Wording.ofWarning(warning, calculation.given()).toString();
                count(List.of("warning", warning.method(), warning.quantity()), row, message);
            }
            for (String caveat : calculation.budget().caveats()) {
                count(List.of("caveat", caveat), row, () -> caveat);
            }
        }
    }

    private void count(List<String> key, long row, Supplier<String> message) {
        Kind kind = kinds.computeIfAbsent(key, unused -> new Kind(key.get(0), message.get()));
        if (kind.count++ < ROWS_LISTED) {
            kind.firstRows.add(row + (kind.count == 1 ? place(requireNonNull(when)) : ""));
        }
    }

    private static String place(ResultRow.When when) {
        String place = Names.list(
                Stream.of(when.meter() == null ? "" : when.meter().name(), Objects.toString(when.stamp(), ""))
                        .filter(part -> !part.isEmpty())
                        .toList());
        return place.isEmpty() ? "" : " (" + place + ")";
    }

    /** The calculation of the first row that had one. */
    @Nullable
    Calculation first() {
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
        PageTable table = page.table("Status", "Rows", "First rows", "First message");
        kinds.values().stream()
                .sorted(Comparator.comparingLong(kind -> -kind.count))
                .limit(MOST_KINDS)
                .forEach(kind -> table.row(kind.status, kind.count, Names.list(kind.firstRows), kind.example));
    }
}
