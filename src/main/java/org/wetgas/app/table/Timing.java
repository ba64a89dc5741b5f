package org.wetgas.app.table;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.app.time.Clock;
import org.wetgas.app.time.Stamp;
import org.wetgas.app.time.TimeText;
import org.wetgas.app.vocabulary.Advice;
import org.wetgas.internal.Names;

/**
 * How a table's times are read, or why they cannot be.
 *
 * @param note what the user is told of either
 */
record Timing(@Nullable Clock clock, String note) {
    /** Reads the whole table afresh, for what its first rows leave open. */
    interface Rereader {
        @Nullable
        Lines open() throws IOException;
    }

    static Timing of(
            TimeColumns columns, List<String> headings, List<String[]> sample, FileRows.Options options, Rereader again)
            throws IOException {
        if (columns.indices().isEmpty()) {
            return new Timing(
                    null, "no column is a time: map one with " + options.say(Advice.column("HEADING", "time")));
        }
        String name = columns.indices().stream()
                .map(i -> Names.quote(headings.get(i)))
                .collect(Collectors.joining(" with "));
        List<String[]> dated = sample.stream()
                .filter(row -> Optional.ofNullable(columns.read(row))
                        .filter(TimeText::hasDate)
                        .isPresent())
                .toList();
        if (dated.isEmpty()) {
            return new Timing(
                    null,
                    name + " holds no date"
                            + (sample.isEmpty()
                                    ? ""
                                    : ": its first cell is " + Names.quote(columns.text(sample.get(0))))
                            + ". Write one such as 2025-10-26 01:30");
        }
        String first = Names.quote(columns.text(dated.get(0)));
        String order = options.log().dateOrder();
        if (order.isEmpty()) {
            order = Clock.orderOf(dated.stream()
                    .flatMap(row -> Stream.ofNullable(columns.read(row)))
                    .iterator());
        }
        if (order.isEmpty()) {
            order = search(columns, again);
        }
        if (order.isEmpty()) {
            return new Timing(
                    null,
                    "the dates in " + name + ", such as " + first
                            + ", are ambiguous: say whether the day or the month comes first with "
                            + options.say(Advice.DATE_ORDER));
        }
        Clock clock = new Clock(order, columns.zone(), options.log().zone().orElse(null));
        try {
            Stamp stamp = clock.another().next(columns.read(dated.get(0)), columns.text(dated.get(0)));
            return new Timing(
                    clock,
                    "the time is " + name + ", starting with " + first + " as " + stamp
                            + (stamp.zoned() ? "" : ", with no zone and so no clock changes"));
        } catch (InvalidInputException e) {
            return new Timing(clock, "the time is " + name);
        }
    }

    private static String search(TimeColumns columns, Rereader again) throws IOException {
        try (Lines lines = again.open()) {
            Lines.Line line;
            while (lines != null && (line = lines.take()) != null) {
                TimeText time = columns.read(line.cells());
                String order = time == null ? "" : Clock.orderOf(List.of(time).iterator());
                if (order.equals("dmy") || order.equals("mdy")) {
                    return order;
                }
            }
        }
        return "";
    }
}
