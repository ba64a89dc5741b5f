package org.wetgas.app.table;

import static org.wetgas.internal.Names.quote;

import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wetgas.app.plan.Decision;
import org.wetgas.app.plan.Decision.Severity;
import org.wetgas.app.plan.Setting;
import org.wetgas.app.vocabulary.LogSettings;
import org.wetgas.internal.Names;

/** Watches an unused column that holds one name for many rows on end, in case a table is one meter's block after another's. */
final class MeterBlockDetector {
    private static final int MOST_NAMES = 50;

    /** If one row in so many goes back among those of its own name, the rows are in no order, and going back shows nothing. */
    private static final int SHUFFLED = 10;

    private final int index;
    private final Decision ambiguity;
    private final Map<String, LongSummaryStatistics> times;
    private long rows;
    private long shuffled;

    /** {@code times} are those of each name so far, which the exports of one file share. */
    MeterBlockDetector(int index, String heading, Map<String, LongSummaryStatistics> times) {
        this.times = times;
        this.index = index;
        ambiguity = Decision.assumed(
                        Setting.NONE,
                        quote(Names.trim(heading))
                                + " changes just where the times start again, so it may hold the names of different meters, whose rows would be mixed")
                .ambiguous(
                        Severity.SOME_ROWS, Setting.column(heading, LogSettings.METER_ID), Setting.column(heading, ""));
    }

    /** The ambiguity of the first of these columns in which the row has a new name and a time that an earlier name has covered; null if there is none. */
    static @Nullable Decision ambiguity(
            List<MeterBlockDetector> watched, String[] cells, long millis, boolean goesBack) {
        Decision found = null;
        for (int i = 0; i < watched.size(); i++) {
            found = watched.get(i).overlaps(cells, millis, goesBack) && found == null
                    ? watched.get(i).ambiguity
                    : found;
        }
        return found;
    }

    private boolean overlaps(String[] cells, long millis, boolean goesBack) {
        String name = Cells.at(cells, index);
        LongSummaryStatistics own = times.size() < MOST_NAMES
                ? times.computeIfAbsent(name, unused -> new LongSummaryStatistics())
                : times.get(name);
        if (own != null) {
            shuffled += own.getMin() < millis && millis < own.getMax() ? 1 : 0;
            own.accept(millis);
        }
        return SHUFFLED * shuffled < ++rows
                && goesBack
                && !name.isEmpty()
                && times.entrySet().stream()
                        .anyMatch(other -> !other.getKey().equals(name)
                                && !other.getKey().isEmpty()
                                && other.getValue().getMin() <= millis
                                && millis <= other.getValue().getMax());
    }
}
