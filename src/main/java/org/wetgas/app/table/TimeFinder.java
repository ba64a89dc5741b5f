package org.wetgas.app.table;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wetgas.app.table.TimeColumns.Digits;
import org.wetgas.app.table.TimeColumns.Point;
import org.wetgas.app.time.StampPosition;
import org.wetgas.app.time.TimeText;
import org.wetgas.app.vocabulary.Dimension;
import org.wetgas.app.vocabulary.Unit;

/** Finds the columns of the time: those that are mapped; or else those with usual names; or else the first of dates. */
final class TimeFinder {
    private static final int ROWS_FOR_A_GUESS = 20;

    private final Columns columns;

    private TimeFinder(Columns columns) {
        this.columns = columns;
    }

    /** Null if nothing looks like a time. What is found may still lack a date. */
    static @Nullable TimeColumns find(Columns columns) {
        return new TimeFinder(columns).find();
    }

    private @Nullable TimeColumns find() {
        List<Integer> mapped =
                columns.free(i -> ColumnRole.OF_TIME.stream().anyMatch(role -> columns.isMappedTo(i, role)));
        List<Integer> usual =
                columns.free(i -> columns.names.isUsualFor(columns.heading(i), ColumnRole.TIME) && isNoQuantity(i));
        // A mapping of the date alone, or of the hour alone, leaves the other to be found by its name.
        boolean whole = mapped.stream()
                .anyMatch(i -> !columns.isMappedTo(i, ColumnRole.END_TIME)
                        && any(i, time -> time.hasDate() && time.hasClock()));
        List<Integer> named = Stream.concat(
                        mapped.stream(),
                        usual.stream().filter(i -> !whole || heading(i).anchor() == StampPosition.END))
                .toList();
        for (int i : named) {
            Optional<Unit> unit = Dimension.DURATION.unit(columns.names.unit(columns.heading(i)));
            if (unit.isPresent()
                    && (mapped.contains(i) || heading(i).mayBeDate())
                    && (!columns.names.mappedUnit(columns.heading(i)).isEmpty()
                            || named.stream().noneMatch(this::hasWrittenDates))) {
                return new TimeColumns(new Point(List.of(i), List.of(), Digits.NONE), null, -1, unit.get());
            }
        }
        TimeColumns found = among(named);
        if (found == null) {
            List<Integer> dates = columns.free(i -> !columns.isMapped(i) && isNoQuantity(i) && hasWrittenDates(i));
            found = dates.isEmpty()
                    ? null
                    : among(Stream.concat(dates.stream().limit(1), named.stream())
                            .toList());
        }
        return found != null
                ? found
                : named.stream()
                        .filter(i -> mapped.contains(i)
                                || (heading(i).mayBeDate()
                                        && !heading(i).is("day|month|from|to")
                                        && (columns.sample.isEmpty()
                                                || !columns.cells(i).isEmpty())))
                        .map(i -> new TimeColumns(new Point(List.of(i), List.of(), Digits.NONE), null, -1, null))
                        .findFirst()
                        .orElse(null);
    }

    /** A start and an end are an interval. An end beside any other time says more than that does. */
    private @Nullable TimeColumns among(List<Integer> named) {
        List<Integer> ends = named.stream().filter(this::isEnd).toList();
        List<Integer> others = named.stream().filter(i -> !isEnd(i)).toList();
        Point start = point(others, List.of());
        Point end = point(ends, start == null ? List.of() : start.date());
        boolean interval = start != null
                && (start.indices().stream().anyMatch(i -> heading(i).anchor() == StampPosition.START)
                        || ends.stream().anyMatch(i -> columns.isMappedTo(i, ColumnRole.END_TIME)));
        if (start != null && end != null) {
            boolean timed = !start.clock().isEmpty() || any(start.date().get(0), TimeText::hasClock);
            boolean ownDate = !end.date().equals(start.date());
            boolean stated = start.indices().stream().anyMatch(columns::isMapped)
                    && end.indices().stream()
                            .noneMatch(i -> columns.isMapped(i) && !start.date().contains(i));
            // A joined row holds until the next, and may leave its end open. A well test's is the end of its period.
            boolean closed = interval
                    && columns.sample.size() < Exports.SAMPLE_ROWS / 2
                    && end.indices().stream()
                            .allMatch(i -> columns.cells(i).size() == columns.sample.size()
                                    && columns.cells(i).stream().allMatch(cell -> cell.matches(".*\\d:\\d\\d.*")));
            if ((columns.options.isJoined() && !closed)
                    || 2 * distinct(end) <= distinct(start)
                    || (stated && !interval && (timed || ownDate))) {
                end = null;
            } else if (interval || (timed && !ownDate)) {
                end = ownDate ? end : new Point(List.of(), end.clock(), end.digits());
            } else {
                return new TimeColumns(end, null, zoneColumn(), null);
            }
        }
        Point first = start == null ? end : start;
        return first == null ? null : new TimeColumns(first, start == null ? null : end, zoneColumn(), null);
    }

    /**
     * Null if these give no date, nor a time of day for the date that is known otherwise. Of several times, such as the
     * row's and its export's, the one that changes most is the row's.
     */
    private @Nullable Point point(List<Integer> named, List<Integer> otherDate) {
        List<Integer> dated = named.stream()
                .filter(i -> (columns.isMapped(i) || heading(i).mayBeDate() || hasWrittenDates(i))
                        && any(i, TimeText::hasDate))
                .toList();
        // Beside a written date, 23000 is a time of day and not a spreadsheet's day.
        if (dated.stream().anyMatch(this::hasWrittenDates)) {
            dated = dated.stream()
                    .filter(i -> hasWrittenDates(i) || Digits.of(columns.cells(i)) == Digits.NONE)
                    .toList();
        }
        if (dated.stream().anyMatch(columns::isMapped)) {
            dated = dated.stream().filter(columns::isMapped).toList();
        }
        Map<Boolean, List<Integer>> withClock = dated.stream()
                .collect(Collectors.partitioningBy(i -> any(i, time -> time.hasDate() && time.hasClock())));
        Stream<Point> whole =
                requireNonNull(withClock.get(true)).stream().map(i -> new Point(List.of(i), List.of(), Digits.NONE));
        List<Point> all = Stream.concat(
                        whole, Stream.ofNullable(inParts(requireNonNull(withClock.get(false)), named, otherDate)))
                .toList();
        long most = all.stream().mapToLong(this::distinct).max().orElse(0);
        // Local times have a few less than those in UTC, where an hour is repeated.
        return all.stream()
                .filter(point -> 2 * distinct(point) > most)
                .findFirst()
                .orElse(null);
    }

    /** One of these bare dates, or else a year and its parts, with any time of day among the named columns. */
    private @Nullable Point inParts(List<Integer> dated, List<Integer> named, List<Integer> otherDate) {
        List<Integer> parts = inOrder(named, "year", "month", "day");
        // A date says more than the month that it is in.
        List<Integer> date = dated.stream()
                .max(Comparator.comparing(this::distinct))
                .map(List::of)
                .orElse(parts.size() > 1 ? parts : otherDate);
        if (date.isEmpty()) {
            return null;
        }
        List<Integer> clock = inOrder(named, "hour|hr", "min(ute)?", "sec(ond)?");
        if (clock.size() > 1) {
            return new Point(date, clock, Digits.NONE);
        }
        return Stream.concat(
                        named.stream(),
                        columns
                                .free(i -> !columns.isMapped(i)
                                        && isNoQuantity(i)
                                        && otherDate.isEmpty()
                                        && holdsClocks(i))
                                .stream())
                .filter(i -> !date.contains(i))
                .map(i -> new Point(
                        date, List.of(i), isDragged(date.get(0), i) ? Digits.DRAGGED : Digits.of(columns.cells(i))))
                .filter(this::hasClock)
                .findFirst()
                .orElse(date.equals(otherDate) ? null : new Point(date, List.of(), Digits.NONE));
    }

    /** Whatever its heading, beside dates that repeat. */
    private boolean holdsClocks(int index) {
        return distinct(index) > 1
                && columns.cells(index).stream()
                        .allMatch(cell -> cell.length() < 20 && cell.matches("(?i)\\d+:\\d\\d([:.,\\d]*)( ?[ap]m)?"));
    }

    /** A time of day that is dragged down a sheet runs on past 24:00, while the date beside it moves on too. */
    private boolean isDragged(int dateAt, int clockAt) {
        List<String> clocks =
                columns.sample.stream().map(row -> Cells.at(row, clockAt)).toList();
        return distinct(dateAt) > 1
                && IntStream.range(1, clocks.size())
                        .anyMatch(i -> clocks.get(i).matches("(2[4-9]|[3-9]\\d|\\d{3,}):\\d\\d:\\d\\d")
                                && (!clocks.get(i).equals("24:00:00")
                                        || (clocks.contains("00:00:00")
                                                && !Cells.at(columns.sample.get(i), dateAt)
                                                        .equals(Cells.at(columns.sample.get(i - 1), dateAt)))));
    }

    /** Whole hours beside dates that never repeat are more likely the hours on stream. */
    private boolean hasClock(Point point) {
        int index = point.clock().get(0);
        List<TimeText> read = columns.cells(index).stream()
                .flatMap(cell -> Stream.ofNullable(point.digits().read(cell)))
                .toList();
        if (read.isEmpty() || columns.isMapped(index)) {
            return !read.isEmpty();
        }
        boolean datesRepeat = distinct(new Point(point.date(), List.of(), Digits.NONE)) < columns.sample.size();
        return (heading(index).mayBeClock() || read.get(0).hasEnd() || (datesRepeat && holdsClocks(index)))
                && (point.digits() != Digits.HOURS || datesRepeat || distinct(index) == 1);
    }

    /** The columns with these names, as far as they go without one missing. */
    private List<Integer> inOrder(List<Integer> named, String... names) {
        return Stream.of(names)
                .map(name -> named.stream().filter(i -> heading(i).is(name)).findFirst())
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .toList();
    }

    private int zoneColumn() {
        return columns
                .free(i -> columns.isMappedTo(i, ColumnRole.TIME_ZONE)
                        || (columns.names.isUsualFor(columns.heading(i), ColumnRole.TIME_ZONE)
                                && !columns.cells(i).isEmpty()
                                && columns.cells(i).stream().allMatch(cell -> TimeColumns.zone(cell) != null)))
                .stream()
                .findFirst()
                .orElse(-1);
    }

    private boolean isEnd(int index) {
        return columns.isMappedTo(index, ColumnRole.END_TIME) || heading(index).anchor() == StampPosition.END;
    }

    /** HE is the hour that is ending, and not helium, if it holds several whole hours. */
    private boolean isNoQuantity(int index) {
        return columns.names.quantity(columns.heading(index)).isEmpty()
                || (heading(index).is("he")
                        && distinct(index) > 2
                        && columns.cells(index).stream().allMatch(cell -> cell.matches("\\d\\d?(:00)?")));
    }

    /** Whether most of its first cells are dates that could not be mere numbers. */
    private boolean hasWrittenDates(int index) {
        List<String[]> rows = columns.sample.subList(0, Math.min(ROWS_FOR_A_GUESS, columns.sample.size()));
        long dates = Cells.column(rows, index)
                .filter(cell -> HeaderRows.isWrittenDate(cell)
                        || (cell.matches("20\\d\\d[01]\\d[0-3]\\d")
                                && heading(index).mayBeDate()))
                .count();
        return 2 * dates > rows.size();
    }

    private boolean any(int index, Predicate<TimeText> test) {
        return columns.cells(index).stream()
                .flatMap(cell -> Stream.ofNullable(TimeText.of(cell)))
                .anyMatch(test);
    }

    private long distinct(int index) {
        return columns.cells(index).stream().distinct().count();
    }

    private long distinct(Point point) {
        return columns.sample.stream().map(point::text).distinct().count();
    }

    private TimeHeading heading(int index) {
        return new TimeHeading(columns.heading(index));
    }
}
