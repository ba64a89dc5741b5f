package org.wetgas.app.time;

import static org.wetgas.internal.Constants.DAY;
import static org.wetgas.internal.Constants.HOUR;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.util.List;
import java.util.Optional;

/** Finds a change of the clocks in times that have no zone. */
public final class ClockChanges {
    /** One for each date and hour at which the clocks of a gas province change. */
    private static final List<String> ZONES = List.of(
            "Europe/Oslo",
            "Europe/London",
            "Europe/Bucharest",
            "America/Chicago",
            "Australia/Sydney",
            "Pacific/Auckland");

    private ClockChanges() {}

    /** A zone whose clocks would turn the step before these two times into the step between them. */
    public static Optional<String> explaining(long stepBefore, long from, long to) {
        long jump = Long.signum(stepBefore) * (to - from - stepBefore);
        if (Math.abs(jump) != HOUR || Math.abs(stepBefore) > HOUR) {
            return Optional.empty();
        }
        // Going back, the later row shows the earlier time.
        long before = stepBefore > 0 ? from : to;
        return ZONES.stream()
                .filter(zone -> {
                    ZoneOffsetTransition change =
                            ZoneId.of(zone).getRules().nextTransition(Instant.ofEpochMilli(before - DAY));
                    long wait = 1000 * change.getDateTimeBefore().toEpochSecond(ZoneOffset.UTC) - before;
                    return change.getDuration().toMillis() == jump && wait >= 0 && wait <= Math.abs(stepBefore);
                })
                .findFirst();
    }
}
