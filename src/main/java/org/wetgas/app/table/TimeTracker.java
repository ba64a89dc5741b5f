package org.wetgas.app.table;

import org.jspecify.annotations.Nullable;
import org.wetgas.app.plan.Decision;
import org.wetgas.app.plan.Decision.Severity;
import org.wetgas.app.plan.Setting;
import org.wetgas.app.time.Clock;
import org.wetgas.app.time.ClockChanges;
import org.wetgas.app.time.RowTime;
import org.wetgas.app.time.TimeFormat;

/** Follows the times of one meter, or of one tag of it, and notices what the first rows could not show. */
final class TimeTracker {
    /** More than one, since a row that fails for another reason shows no warning. */
    private static final int ROWS_WARNED = 4;

    private @Nullable TimeFormat format;
    private @Nullable Clock clock;
    private long earliest = Long.MAX_VALUE;
    private long latest = Long.MIN_VALUE;
    private long last;
    private long step;
    private long rowsToWarn;
    private boolean revisits;
    private @Nullable Decision ambiguity;

    RowTime next(TimeColumns columns, TimeFormat timeFormat, String[] cells) {
        if (clock == null || !timeFormat.equals(format)) {
            format = timeFormat;
            clock = timeFormat.clock();
        }
        RowTime moment = clock.next(columns.read(cells), columns.text(cells));
        long now = moment.stamp().millis();
        boolean first = earliest > latest;
        rowsToWarn--;
        if (!first && now - last != step && !moment.stamp().zoned()) {
            ClockChanges.explaining(step, last, now).ifPresent(zone -> {
                ambiguity = clockChange(zone);
                rowsToWarn = ROWS_WARNED;
            });
        }
        step = first ? 0 : now - last;
        last = now;
        revisits = now >= earliest && now <= latest;
        earliest = Math.min(earliest, now);
        latest = Math.max(latest, now);
        return moment;
    }

    private static Decision clockChange(String zone) {
        return Decision.assumed(
                        Setting.NONE,
                        "the times jump by an hour just where the clocks change in " + zone
                                + ", and with no time_zone that hour is miscounted")
                .ambiguous(Severity.SOME_ROWS, Setting.of("time_zone", zone), Setting.of("time_zone", "UTC"));
    }

    /** Whether the last time lies among those before it. */
    boolean revisits() {
        return revisits;
    }

    /** About the last time; null if there is none. */
    @Nullable
    Decision ambiguity() {
        return rowsToWarn > 0 ? ambiguity : null;
    }
}
