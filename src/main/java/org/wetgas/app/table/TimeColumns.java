package org.wetgas.app.table;

import static java.util.Objects.requireNonNull;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wetgas.app.time.TimeText;
import org.wetgas.app.vocabulary.Dimension;
import org.wetgas.app.vocabulary.NumberText;
import org.wetgas.app.vocabulary.Unit;
import org.wetgas.internal.Names;

/**
 * Where a row's time is: in one column, or a date in one and the time of day in the next.
 *
 * @param elapsed the unit in which the column counts from 1970, if its heading gives one
 * @param zone that which the heading names
 */
record TimeColumns(
        List<Integer> indices,
        @Nullable Unit elapsed,
        @Nullable ZoneId zone) {
    /** Those that are mapped; or else those with a usual name; or else the first column of dates. */
    static TimeColumns find(List<@Nullable String> headings, List<String[]> sample, ColumnNames names) {
        List<Integer> present = IntStream.range(0, headings.size())
                .filter(i -> headings.get(i) != null)
                .boxed()
                .toList();
        IntFunction<String> heading = i -> requireNonNull(headings.get(i));
        List<Integer> named = present.stream()
                .filter(i -> names.isMappedTo(heading.apply(i), ColumnRole.TIME))
                .toList();
        boolean mapped = !named.isEmpty();
        named = mapped
                ? named
                : present.stream()
                        .filter(i -> names.isUsualFor(heading.apply(i), ColumnRole.TIME))
                        .toList();
        for (int i : named) {
            Optional<Unit> unit = Dimension.DURATION.unit(names.unit(heading.apply(i)));
            if (unit.isPresent() && named.size() == 1) {
                return new TimeColumns(List.of(i), unit.get(), null);
            }
        }
        List<Integer> dated = named.stream()
                .filter(i -> times(sample, i).anyMatch(TimeText::hasDate))
                .toList();
        if (dated.isEmpty() && !mapped) {
            dated = present.stream()
                    .filter(i -> names.mapping(heading.apply(i)) == null
                            && names.quantity(heading.apply(i)).isEmpty())
                    .filter(i -> isMostlyWrittenDates(sample.subList(0, Math.min(20, sample.size())), i))
                    .limit(1)
                    .toList();
        }
        if (dated.isEmpty()) {
            Predicate<Integer> hasTimes =
                    i -> mapped || times(sample, i).findAny().isPresent();
            return new TimeColumns(named.stream().filter(hasTimes).toList(), null, null);
        }
        int date = dated.stream()
                .filter(i -> times(sample, i).anyMatch(TimeText::hasClock))
                .findFirst()
                .orElse(dated.get(0));
        Optional<Integer> clock = named.stream()
                .filter(i -> i != date
                        && Cells.column(sample, i).anyMatch(cell -> timeOfDay(cell) != null)
                        && times(sample, i).noneMatch(TimeText::hasDate))
                .findFirst();
        boolean apart = clock.isPresent() && times(sample, date).noneMatch(TimeText::hasClock);
        ZoneId zone = zoneOf(heading.apply(clock.orElse(date)));
        return new TimeColumns(apart ? List.of(date, clock.orElseThrow()) : List.of(date), null, zone);
    }

    private static boolean isMostlyWrittenDates(List<String[]> rows, int index) {
        Stream<TimeText> written = Cells.column(rows, index)
                .filter(cell -> !NumberText.isNumber(cell.replace(',', '.')))
                .flatMap(cell -> Stream.ofNullable(TimeText.of(cell)));
        return 2 * written.filter(TimeText::hasDate).count() > rows.size();
    }

    private static @Nullable ZoneId zoneOf(String heading) {
        String unit = Column.Heading.of(heading).unit();
        try {
            return unit.contains("/") || unit.matches("(UTC|GMT)?[-+].*")
                    ? ZoneId.of(unit)
                    : heading.matches("(?i).*(utc|gmt)\\W*") ? ZoneOffset.UTC : null;
        } catch (DateTimeException notAZone) {
            return null;
        }
    }

    private static Stream<TimeText> times(List<String[]> sample, int index) {
        return Cells.column(sample, index).flatMap(cell -> Stream.ofNullable(TimeText.of(cell)));
    }

    /** Beside a date, a flow computer's 2330 is a time of day. */
    private static @Nullable TimeText timeOfDay(String cell) {
        String text = Names.trim(cell);
        return TimeText.of(text.length() <= 4 ? text.replaceFirst("^(\\d\\d?)(\\d\\d)$", "$1:$2") : cell);
    }

    String text(String[] row) {
        return indices.size() == 1 ? cell(row, 0) : cell(row, 0) + " " + cell(row, 1);
    }

    @Nullable
    TimeText read(String[] row) {
        if (elapsed != null) {
            String number = Names.trim(cell(row, 0)).replace(',', '.');
            return NumberText.isNumber(number)
                    ? TimeText.ofMillis(1000 * elapsed.toSi(NumberText.parse(number)), true)
                    : null;
        }
        TimeText date = TimeText.of(cell(row, 0));
        if (date == null || indices.size() == 1) {
            return date;
        }
        TimeText clock = timeOfDay(cell(row, 1));
        return clock == null ? null : date.at(clock);
    }

    private String cell(String[] row, int which) {
        return which < indices.size() && indices.get(which) < row.length ? row[indices.get(which)] : "";
    }
}
