package org.wetgas.app.run;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wetgas.app.point.Outcome;
import org.wetgas.app.point.PointResult;
import org.wetgas.app.time.Stamp;
import org.wetgas.app.vocabulary.Field;

/**
 * What came of one row.
 *
 * @param cells the row as it was read
 * @param point null if the row failed
 * @param failure why the row failed, or null
 */
public record RowResult(
        List<String> cells,
        @Nullable PointResult point,
        @Nullable RuntimeException failure,
        When when) {
    /**
     * A row's place in time.
     *
     * @param stamp null if it has none
     * @param unreadable whether it should have had one
     * @param flowTime in seconds; negative if it has none
     */
    public record When(@Nullable Stamp stamp, boolean unreadable, double flowTime) {
        static final When NEVER = new When(null, false, -1);
    }

    public RowResult(List<String> cells, @Nullable PointResult point, @Nullable RuntimeException failure) {
        this(cells, point, failure, When.NEVER);
    }

    public @Nullable Outcome outcome() {
        return point == null ? null : point.outcome();
    }

    public String status() {
        return point == null ? "error" : point.status();
    }

    public String message() {
        return point != null
                ? point.message()
                : String.valueOf(requireNonNull(failure).getMessage());
    }

    /** A result in SI; NaN, which charts leave as a gap, if the row has none. */
    public double numberOrGap(Field field) {
        return point == null ? Double.NaN : point.outcome().number(field).orElse(Double.NaN);
    }
}
