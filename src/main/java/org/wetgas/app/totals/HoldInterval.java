package org.wetgas.app.totals;

import static org.wetgas.internal.Constants.DAY;
import static org.wetgas.internal.Constants.HOUR;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.wetgas.app.time.StampPosition;
import org.wetgas.app.vocabulary.LogSettings;

/** How far a row's interval goes from its time towards a neighbour. Days and months have the calendar's lengths. */
final class HoldInterval {

    /** A longer wait than this many usual intervals is a gap. */
    private static final int GAP = 5;

    /** A row with a flow time, or beside a lost one, holds for up to this many of its own intervals. */
    private static final double SLACK = 1.5;

    /** A time is the middle of its day or month if it is within this share of it from there. */
    private static final double CENTRAL = 0.07;

    private final LocalTime dayStart;
    private final @Nullable ZoneId zone;
    private final long maxGap;

    HoldInterval(LogSettings settings) {
        dayStart = settings.dayStart();
        zone = settings.zone().orElse(null);
        OptionalDouble most = settings.seconds("max_gap");
        maxGap = most.isPresent() ? Math.round(1000 * most.getAsDouble()) : -1;
    }

    /**
     * In milliseconds.
     *
     * @param direction 1 for forwards, or −1
     * @param wait to the neighbour; negative if there is none
     * @param usual the interval of the rows round it
     */
    long of(Sample row, int direction, long wait, long usual) {
        double share = row.moment().anchor().share(direction);
        if (share == 0) {
            return 0;
        }
        if (row.moment().length() > 0) {
            return wait < 0
                    ? row.moment().length()
                    : Math.min(wait, row.moment().length());
        }
        long byCalendar = usual < DAY - HOUR ? 0 : byCalendar(row, direction, usual);
        long own = byCalendar > 0 ? byCalendar : usual;
        boolean timed = row.flowTime() >= 0;
        long flow = Math.round(1000 * row.flowTime());
        // A day of 25 hours is no reason to spill into the next.
        own = timed && flow > SLACK * own ? flow : own;
        double longest = timed || row.besideBreak() ? SLACK * own : maxGap >= 0 ? maxGap : GAP * usual;
        if (!timed && maxGap >= 0) {
            own = Math.min(own, maxGap);
            longest = Math.min(longest, (double) maxGap);
        }
        boolean toItsEdge = share < 1 && byCalendar > 0 && wait < SLACK * usual;
        long whole = wait < 0 || toItsEdge ? own : wait > longest ? Math.min(own, wait) : wait;
        return direction > 0 ? (long) Math.ceil(share * whole) : (long) Math.floor(share * whole);
    }

    /** The length of a row of a daily or monthly log, or for a time in the middle twice that of its half; otherwise 0. */
    private long byCalendar(Sample row, int direction, long usual) {
        boolean daily = usual <= DAY + HOUR;
        if (!daily && (usual < 28 * DAY - HOUR || usual > 31 * DAY + HOUR)) {
            return 0;
        }
        ZonedDateTime time = Instant.ofEpochMilli(row.millis())
                .atZone(
                        zone != null
                                ? zone
                                : ZoneOffset.ofTotalSeconds(row.stamp().offset()));
        if (row.moment().anchor() == StampPosition.MIDDLE) {
            Period period = daily ? Period.DAY : Period.MONTH;
            LocalDateTime start = period.start(time.toLocalDateTime(), dayStart);
            long before = Duration.between(start.atZone(time.getZone()), time).toMillis();
            long after = Duration.between(time, period.after(start).atZone(time.getZone()))
                    .toMillis();
            return Math.abs(after - before) > 2 * CENTRAL * usual ? 0 : 2 * (direction > 0 ? after : before);
        }
        boolean monthEnd = time.getDayOfMonth() == time.toLocalDate().lengthOfMonth();
        if (!daily && !monthEnd && time.getDayOfMonth() > 1 && usual % (7 * DAY) == 0) {
            return 0;
        }
        ZonedDateTime other = daily
                ? time.plusDays(direction)
                : monthEnd ? time.plusDays(1).plusMonths(direction).minusDays(1) : time.plusMonths(direction);
        return Math.abs(Duration.between(time, other).toMillis());
    }
}
