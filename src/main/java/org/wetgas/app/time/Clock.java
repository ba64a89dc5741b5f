package org.wetgas.app.time;

import static org.wetgas.internal.Constants.DAY;
import static org.wetgas.internal.Constants.HOUR;
import static org.wetgas.internal.Constants.MINUTE;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.app.time.TimeFormat.Convention;
import org.wetgas.app.time.TimeFormat.Dates;
import org.wetgas.internal.Names;

/** Turns one series of times into instants, in the order in which they were logged. Not thread-safe. */
public final class Clock {

    /** An interval that is a second or a minute short of a multiple of this names its last instant, not its end. */
    private static final long ROUND = 5 * MINUTE;

    private final TimeFormat format;
    private final @Nullable ZoneId written;
    private final @Nullable ZoneId shown;

    private long last = Long.MIN_VALUE;
    private boolean backwards;

    Clock(TimeFormat format) {
        this.format = format;
        written = format.written() == null ? format.site() : format.written();
        shown = format.site() == null ? format.written() : format.site();
    }

    /**
     * The next time of the series.
     *
     * @param text the cell, for a message
     */
    public RowTime next(@Nullable TimeText time, String text) {
        if (time == null || !time.hasDate()) {
            throw Names.trim(text).isEmpty()
                    ? new InvalidInputException("time", "time is blank")
                    : fault(text, "is not a date and time, such as 2025-10-26 01:30");
        }
        LocalDate day = day(time, text);
        if (time.wholeMonth || format.dates() == Dates.MONTHS) {
            Stamp start = startOf(day.withDayOfMonth(1), time);
            return between(start, startOf(day.withDayOfMonth(1).plusMonths(1), time), text);
        }
        TimeText end = time.endMayBeOffset && !format.conventions().contains(Convention.OFFSETS_ARE_END_TIMES)
                ? null
                : time.end;
        StampPosition anchor = end == null ? format.anchor() : StampPosition.START;
        Stamp stamp = stamp(day, time, offsetOf(time), anchor == StampPosition.END, last, backwards, text);
        backwards = (last != Long.MIN_VALUE && stamp.millis() != last) ? stamp.millis() < last : backwards;
        last = stamp.millis();
        return end == null ? new RowTime(stamp, anchor, 0) : between(stamp, endOf(day, time, end, text), text);
    }

    private LocalDate day(TimeText time, String text) {
        LocalDate day = time.day(format.order());
        if (day == null) {
            throw fault(
                    text,
                    !time.needsOrder()
                            ? "is not a real date"
                            : format.order().isEmpty()
                                    ? "is not written as the first dates are: give its date_order"
                                    : "is not a real date, with date_order = " + format.order());
        }
        return day;
    }

    private @Nullable Integer offsetOf(TimeText time) {
        if (time.endMayBeOffset && format.conventions().contains(Convention.OFFSETS_ARE_END_TIMES)) {
            return null;
        }
        Integer named = time.zoneName.isEmpty() ? null : format.zoneOffsets().get(time.zoneName);
        return named == null ? time.offset : named;
    }

    /** Of an interval that started at the last time. An end without a date is the first such time after that. */
    private Stamp endOf(LocalDate startDay, TimeText start, TimeText end, String text) {
        LocalDate day = end.hasDate() ? day(end, text) : startDay;
        if (format.dates() == Dates.DAYS) {
            return startOf(day.plusDays(format.conventions().contains(Convention.INCLUSIVE_DATES) ? 1 : 0), end);
        }
        Integer offset = offsetOf(end) == null ? offsetOf(start) : offsetOf(end);
        Stamp stamp = stamp(day, end, offset, true, last, false, text);
        return stamp.millis() > last || end.hasDate()
                ? stamp
                : stamp(day.plusDays(1), end, offset, true, last, false, text);
    }

    private static RowTime between(Stamp start, Stamp end, String text) {
        long length = end.millis() - start.millis();
        if (length <= 0) {
            throw fault(
                    text,
                    "does not end after it starts"
                            + (start.zoned() ? "" : ". If the clocks went back, give the time_zone"));
        }
        long shortBy = ROUND - length % ROUND;
        boolean inclusive = length > ROUND && (shortBy <= 1000 || shortBy == MINUTE) && end.wallMillis() % ROUND != 0;
        return new RowTime(start, StampPosition.START, inclusive ? length + shortBy : length);
    }

    /** A gas day is the site's, in whatever zone the times are written. */
    private Stamp startOf(LocalDate day, TimeText time) {
        long wall = day.toEpochDay() * DAY + format.dayStart();
        Integer own = offsetOf(time);
        if (shown == null) {
            return new Stamp(wall - 1000L * (own == null ? 0 : own), own == null ? 0 : own, own != null);
        }
        return at(wallTime(wall).atZone(shown).toInstant().toEpochMilli(), 0, true);
    }

    private Stamp stamp(
            LocalDate day,
            TimeText time,
            @Nullable Integer own,
            boolean closing,
            long from,
            boolean back,
            String text) {
        long clock = Math.max(0, time.millisOfDay);
        if (format.dates() == Dates.DAYS || format.dates() == Dates.COUNTED_HOURS) {
            Stamp start = startOf(day, time);
            long into = format.dates() == Dates.COUNTED_HOURS
                    ? clock
                    : format.anchor() == StampPosition.MIDDLE ? DAY / 2 : 0;
            return at(start.millis() + into, start.offset(), start.zoned());
        }
        if (format.conventions().contains(Convention.ENDS_JUST_BEFORE)) {
            clock += HOUR - clock % HOUR;
        }
        boolean nextDate = format.dates() == Dates.GAS_DAYS
                && (clock < format.dayStart() || (closing && clock == format.dayStart()));
        long wall = (day.toEpochDay() + (nextDate ? 1 : 0)) * DAY + clock;
        int offset = own != null ? own : written == null ? 0 : offsetAt(written, wall, closing, from, back, text);
        return at(wall - 1000L * offset, offset, own != null);
    }

    private Stamp at(long millis, int offset, boolean zoned) {
        return shown == null
                ? new Stamp(millis, offset, zoned)
                : new Stamp(
                        millis,
                        shown.getRules().getOffset(Instant.ofEpochMilli(millis)).getTotalSeconds(),
                        true);
    }

    /**
     * In the hour that autumn repeats, a time is the first of its two instants that carries the series on. An
     * interval that ends just as the clocks change may be stamped by the old ones.
     */
    private static int offsetAt(ZoneId zone, long wall, boolean closing, long from, boolean back, String text) {
        List<ZoneOffset> offsets = zone.getRules().getValidOffsets(wallTime(wall));
        if (closing) {
            List<ZoneOffset> before = zone.getRules().getValidOffsets(wallTime(wall - 1000));
            offsets = before.size() > offsets.size() ? before : offsets;
        }
        if (offsets.isEmpty()) {
            throw fault(
                    text,
                    "does not exist in " + zone
                            + ", whose clocks skip it. If the log keeps one offset all year, give that as the time_zone");
        }
        int early = offsets.get(0).getTotalSeconds();
        int late = offsets.get(offsets.size() - 1).getTotalSeconds();
        return back ? (wall - 1000L * late < from ? late : early) : wall - 1000L * early > from ? early : late;
    }

    private static LocalDateTime wallTime(long wall) {
        return LocalDateTime.ofEpochSecond(Math.floorDiv(wall, 1000), 0, ZoneOffset.UTC);
    }

    private static InvalidInputException fault(String text, String why) {
        return new InvalidInputException("time", "time = " + Names.quote(text) + " " + why);
    }
}
