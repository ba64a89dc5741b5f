package org.wetgas.app.table;

import static org.wetgas.internal.Names.quote;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wetgas.app.plan.Decision;
import org.wetgas.app.plan.Decision.Severity;
import org.wetgas.app.plan.Plan;
import org.wetgas.app.plan.Setting;
import org.wetgas.app.vocabulary.LogSettings;
import org.wetgas.internal.Names;
import org.wetgas.internal.Origin;
import org.wetgas.internal.Problem;

/** The meters that a table has named so far, numbered as they come. Names that differ only in case, or in how an accent is encoded, are one. */
public final class MeterIds {
    /** Each has its own clock, totals and place in the joined tables. */
    public static final int MOST = 2000;

    /** The one meter of a table that names none has an empty name. */
    public record Id(int number, String name) {
        public static final Id ONLY = new Id(0, "");
    }

    private final Map<String, Id> byKey = new HashMap<>();
    private final Map<String, Id> bySpelling = new HashMap<>();
    private final Plan plan;
    private @Nullable Id last;

    MeterIds(Plan plan) {
        this.plan = plan;
    }

    static String key(String name) {
        return Names.plain(name).toLowerCase(Locale.ROOT);
    }

    boolean isPastLimit(String name) {
        return byKey.size() == MOST && !byKey.containsKey(key(name));
    }

    boolean knows(String name) {
        return bySpelling.containsKey(name);
    }

    /** Null for a blank that stands for nothing. */
    @Nullable
    Id of(String name, MeterColumn column) {
        if (column.indices().isEmpty()) {
            return Id.ONLY;
        }
        if (name.isEmpty()) {
            return column.fillsDown() ? last : null;
        }
        Id id = bySpelling.get(name);
        if (id == null) {
            id = byKey.computeIfAbsent(key(name), unused -> new Id(byKey.size() + 1, name));
            if (byKey.size() > MOST) {
                throw Problem.about(
                                LogSettings.METER_ID,
                                "{} is meter number {}, past the limit of {} meters",
                                quote(name),
                                MOST + 1,
                                MOST)
                        .remedy("Split the table, or leave the column unused if it does not name meters")
                        .at(Origin.of(plan.file()))
                        .invalid();
            }
            if (bySpelling.size() < 4 * MOST) {
                bySpelling.put(name, id);
            }
        }
        last = id;
        return id;
    }

    /** The ambiguity about a blank that was taken for the name above it, where there are others. */
    Optional<Decision> blankAmbiguity() {
        return byKey.size() < 2
                ? Optional.empty()
                : Optional.of(Decision.assumed(
                                Setting.NONE,
                                "a blank meter_id is taken to be the meter in the row above, which may be wrong. Fill in the blank cells")
                        .ambiguous(Severity.SOME_ROWS));
    }
}
