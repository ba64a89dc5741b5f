package org.wetgas.app.table;

import static org.wetgas.internal.Constants.HOUR;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wetgas.app.time.TimeText;
import org.wetgas.app.vocabulary.NumberText;
import org.wetgas.app.vocabulary.Unit;
import org.wetgas.internal.Names;

/**
 * Where a row's time is.
 *
 * @param end where its interval ends, if other columns say so
 * @param zoneAt the column that names its zone; −1 if there is none
 * @param elapsed the unit in which the column counts from 1970, if its heading gives one
 */
record TimeColumns(
        Point start,
        @Nullable Point end,
        int zoneAt,
        @Nullable Unit elapsed) {

    /** How a time of day is written in digits alone. */
    enum Digits {
        NONE,
        HOURS,
        HHMM,
        HHMMSS,
        /** With colons, and with hours that run on past 24. */
        DRAGGED;

        private static final Pattern ONE_OR_TWO =
                Pattern.compile("(?i)(?:h[er]? ?)?(\\d{1,6})(?:\\.0)?h?(?: ?[-–] ?(\\d{1,6}))?");

        private static final Pattern LONG_HOURS = Pattern.compile("^\\d{2,5}(?=:)");

        static Digits of(List<String> cells) {
            List<String> found = cells.stream()
                    .map(ONE_OR_TWO::matcher)
                    .filter(Matcher::matches)
                    .map(match -> match.group(1))
                    .toList();
            int longest = found.stream().mapToInt(String::length).max().orElse(0);
            if (2 * found.size() <= cells.size()) {
                return NONE;
            }
            return longest > 4
                    ? HHMMSS
                    : longest > 2 || found.stream().anyMatch(digits -> Integer.parseInt(digits) > 25) ? HHMM : HOURS;
        }

        /** Null unless the cell is a time of day, or an interval of two. */
        @Nullable
        TimeText read(String cell) {
            if (this == DRAGGED) {
                return NONE.read(
                        LONG_HOURS.matcher(cell).replaceFirst(hours -> "" + Integer.parseInt(hours.group()) % 24));
            }
            Matcher digits = this == NONE ? null : ONE_OR_TWO.matcher(Names.trim(cell));
            if (digits == null || !digits.matches()) {
                TimeText time = TimeText.of(cell);
                return time == null || time.hasDate() ? null : time;
            }
            TimeText from = clock(digits.group(1));
            TimeText to = digits.group(2) == null ? null : clock(digits.group(2));
            return from == null || to == null ? from : from.until(to);
        }

        private @Nullable TimeText clock(String digits) {
            int number = Integer.parseInt(digits);
            int all = this == HOURS ? 10_000 * number : this == HHMM ? 100 * number : number;
            return all > (this == HOURS ? 250_000 : 240_000) || all / 100 % 100 > 59 || all % 100 > 59
                    ? null
                    : TimeText.ofClock(all / 10_000 * HOUR + (all / 100 % 100 * 60L + all % 100) * 1000);
        }
    }

    /**
     * The columns of one time.
     *
     * @param date one column, or those of the year, the month and the day; none for an end on the start's date
     * @param clock none, or one, or those of the hour, the minute and the second
     */
    record Point(List<Integer> date, List<Integer> clock, Digits digits) {
        List<Integer> indices() {
            return Stream.concat(date.stream(), clock.stream()).toList();
        }

        @Nullable
        TimeText read(String[] row) {
            TimeText day = date.isEmpty() ? null : TimeText.of(joined(row, date, "-"));
            if (clock.isEmpty() || (day == null && !date.isEmpty())) {
                return day;
            }
            TimeText time = digits.read(joined(row, clock, ":"));
            return time == null || day == null ? time : day.at(time);
        }

        String text(String[] row) {
            return clock.isEmpty()
                    ? joined(row, date, "-")
                    : (joined(row, date, "-") + " " + joined(row, clock, ":")).strip();
        }

        private static String joined(String[] row, List<Integer> parts, String between) {
            return parts.size() == 1
                    ? Cells.at(row, parts.get(0))
                    : parts.stream()
                            .map(i -> Cells.at(row, i))
                            .map(part -> part.length() == 1 ? "0" + part : part)
                            .collect(Collectors.joining(between));
        }
    }

    String text(String[] row) {
        return end == null ? start.text(row) : start.text(row) + " to " + end.text(row);
    }

    /** Null if it is no time. */
    @Nullable
    TimeText read(String[] row) {
        if (elapsed != null) {
            String number = start.text(row).replace(',', '.');
            return NumberText.isNumber(number)
                    ? TimeText.ofMillis(1000 * elapsed.toSi(NumberText.parse(number)), true)
                    : null;
        }
        TimeText time = start.read(row);
        if (time != null && zoneAt >= 0) {
            TimeText zone = zone(Cells.at(row, zoneAt));
            time = zone == null ? null : time.inZoneOf(zone);
        }
        TimeText until = end == null ? null : end.read(row);
        return time == null || end == null ? time : until == null ? null : time.until(until);
    }

    /** A short name or an offset, as a time that has it. */
    static @Nullable TimeText zone(String cell) {
        return TimeText.of("00:00:00 " + cell);
    }
}
