package org.wetgas.app.time;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.internal.Names;

/** Turns one series of times into instants, in the order in which they were logged. Not thread-safe. */
public final class Clock {
    private final String order;
    private final @Nullable ZoneId written;
    private final @Nullable ZoneId shown;

    private long last = Long.MIN_VALUE;
    private boolean backwards;

    /**
     * A clock for dates in this order.
     *
     * @param written the zone of times that have no offset, if known
     * @param shown the zone of the site, if known
     */
    public Clock(String order, @Nullable ZoneId written, @Nullable ZoneId shown) {
        this.order = order;
        this.written = written == null ? shown : written;
        this.shown = shown == null ? written : shown;
    }

    /** For another series in the same file. */
    public Clock another() {
        return new Clock(order, written, shown);
    }

    /** The order of day and month that some dates prove: "ymd" if none needs one, and empty if they leave it open. */
    public static String orderOf(Iterator<TimeText> times) {
        boolean needed = false;
        while (times.hasNext()) {
            TimeText time = times.next();
            if (time.hasDate() && !time.needsOrder() && !needed) {
                return "ymd";
            }
            if (time.needsOrder() && !time.provenOrder().isEmpty()) {
                return time.provenOrder();
            }
            needed |= time.needsOrder();
        }
        return needed ? "" : "ymd";
    }

    /**
     * The next time of the series.
     *
     * @param text the cell, for a message
     */
    public Stamp next(@Nullable TimeText time, String text) {
        if (time == null || !time.hasDate()) {
            throw new InvalidInputException(
                    "time",
                    Names.trim(text).isEmpty()
                            ? "time is blank"
                            : "time = " + Names.quote(text) + " is not a date and time, such as 2025-10-26 01:30");
        }
        long wall;
        try {
            wall = time.wallMillis(order);
        } catch (DateTimeException e) {
            throw new InvalidInputException(
                    "time",
                    "time = " + Names.quote(text) + " is no day of the calendar"
                            + (time.needsOrder() ? ", with date_order = " + order : ""));
        }
        Integer own = time.offset();
        int offset = own != null ? own : written == null ? 0 : offsetAt(written, wall, text);
        long millis = wall - 1000L * offset;
        backwards = (last != Long.MIN_VALUE && millis != last) ? millis < last : backwards;
        last = millis;
        return shown == null
                ? new Stamp(millis, offset, own != null)
                : new Stamp(
                        millis,
                        shown.getRules().getOffset(Instant.ofEpochMilli(millis)).getTotalSeconds(),
                        true);
    }

    /** In the hour that autumn repeats, a time is the first of its two instants that carries the series on. */
    private int offsetAt(ZoneId zone, long wall, String text) {
        List<ZoneOffset> offsets = zone.getRules()
                .getValidOffsets(LocalDateTime.ofEpochSecond(Math.floorDiv(wall, 1000), 0, ZoneOffset.UTC));
        if (offsets.isEmpty()) {
            throw new InvalidInputException(
                    "time",
                    "time = " + Names.quote(text) + " does not exist in " + zone
                            + ", whose clocks skip it. If the log keeps one offset all year, give that as the time_zone");
        }
        int early = offsets.get(0).getTotalSeconds();
        int late = offsets.get(offsets.size() - 1).getTotalSeconds();
        return backwards ? (wall - 1000L * late < last ? late : early) : wall - 1000L * early > last ? early : late;
    }
}
