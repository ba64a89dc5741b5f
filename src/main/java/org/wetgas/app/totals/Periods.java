package org.wetgas.app.totals;

import static org.wetgas.internal.Constants.HOUR;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.app.time.Stamp;

/** One meter's periods, on the site's clock. */
final class Periods {
    private static final int MOST = 200_000;

    private final Period length;
    private final LocalTime dayStart;
    private final @Nullable ZoneId zone;
    private final Function<Stamp, PeriodSum> maker;
    private final NavigableMap<Long, PeriodSum> sums = new TreeMap<>();

    // The period last used, and the instants that it is known to hold.
    private @Nullable PeriodSum current;
    private long currentFrom;
    private long currentTo;
    private long currentOffsets;

    Periods(Period period, LocalTime dayStart, @Nullable ZoneId zone, Function<Stamp, PeriodSum> maker) {
        length = period == Period.ALL ? Period.MONTH : period;
        this.dayStart = dayStart;
        this.zone = zone;
        this.maker = maker;
    }

    /** In order of time. */
    List<PeriodSum> all() {
        return List.copyOf(sums.values());
    }

    /**
     * Adds these rates, or missing time if there are none, for a share of the time up to an instant.
     *
     * @param laterOffset that of the clock after the start, which matters only without a zone
     */
    void spread(Stamp from, long to, int laterOffset, double[] rates, double share, boolean warned) {
        for (long at = from.millis(); at < to; ) {
            PeriodSum sum = at(at == from.millis() ? from : new Stamp(at, laterOffset, from.zoned()), laterOffset);
            long end = Math.min(to, currentTo);
            sum.add(rates, share * (end - at) / 1000, warned);
            at = end;
        }
    }

    /**
     * Without a zone, a period starts by the offset of the row before its boundary, and ends by that of the row
     * after.
     */
    PeriodSum at(Stamp stamp, int laterOffset) {
        long at = stamp.millis();
        long offsets = zone != null ? 0 : ((long) stamp.offset() << 32) + laterOffset;
        if (current != null && at >= currentFrom && at < currentTo && offsets == currentOffsets) {
            return current;
        }
        ZonedDateTime time =
                Instant.ofEpochMilli(at).atZone(zone != null ? zone : ZoneOffset.ofTotalSeconds(stamp.offset()));
        LocalDateTime wall = length.start(time.toLocalDateTime(), dayStart);
        ZoneId ending = zone != null ? zone : ZoneOffset.ofTotalSeconds(laterOffset);
        if (length != Period.HOUR
                && length.after(wall).atZone(ending).toInstant().toEpochMilli() <= at) {
            wall = length.after(wall);
        }
        ZonedDateTime start = length == Period.HOUR
                ? ZonedDateTime.ofLocal(wall, time.getZone(), time.getOffset())
                : wall.atZone(time.getZone());
        Stamp label =
                new Stamp(start.toInstant().toEpochMilli(), start.getOffset().getTotalSeconds(), stamp.zoned());
        currentFrom = label.millis();
        currentTo = length == Period.HOUR
                ? Math.max(at + 1, currentFrom + HOUR)
                : length.after(wall).atZone(ending).toInstant().toEpochMilli();
        currentOffsets = offsets;
        // The hour that autumn repeats is two periods, and its day is one.
        current = sums.computeIfAbsent(
                length == Period.HOUR ? label.millis() : label.wallMillis(), unused -> maker.apply(label));
        if (sums.size() > MOST) {
            throw new InvalidInputException(
                    "period",
                    "the log's times span more than " + MOST + " periods, from "
                            + sums.firstEntry().getValue().start() + " to "
                            + sums.lastEntry().getValue().start()
                            + ": correct any stray time, or choose a longer period");
        }
        return current;
    }
}
