package org.wetgas.app.table;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.app.plan.Decision;
import org.wetgas.app.time.RowTime;
import org.wetgas.app.time.TimeFormat;

/**
 * What tells one export's rows apart, and which of them are good.
 *
 * @param format null if its times are not wanted, or cannot be read
 * @param clash the ambiguity about two rows of one meter and time that differ
 */
record RowKeys(
        @Nullable TimeColumns time, @Nullable TimeFormat format, MeterColumn meter, List<Flag> flags, Decision clash) {
    /** Of a row taken alone. One that cannot be read is named when its turn comes. */
    Optional<RowTime> moment(String[] row) {
        try {
            return time == null || format == null
                    ? Optional.empty()
                    : Optional.of(format.clock().next(time.read(row), ""));
        } catch (InvalidInputException e) {
            return Optional.empty();
        }
    }

    /** The usual time that one of these rows stands for, in seconds; 0 if that is not known. */
    double usualWait(List<String[]> sample) {
        Map<String, TreeSet<Long>> times = new HashMap<>();
        List<Long> waits = new ArrayList<>();
        for (String[] row : sample) {
            moment(row).ifPresent(moment -> {
                if (moment.length() > 0) {
                    waits.add(moment.length());
                } else {
                    times.computeIfAbsent(meter.name(row), unused -> new TreeSet<>())
                            .add(moment.stamp().millis());
                }
            });
        }
        for (TreeSet<Long> series : times.values()) {
            series.tailSet(series.first(), false).forEach(next -> waits.add(next - requireNonNull(series.lower(next))));
        }
        Collections.sort(waits);
        return waits.isEmpty() ? 0 : waits.get(waits.size() / 2) / 1000.0;
    }
}
