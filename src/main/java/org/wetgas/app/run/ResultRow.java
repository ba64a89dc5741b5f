package org.wetgas.app.run;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.NoSolutionException;
import org.wetgas.app.point.Calculation;
import org.wetgas.app.table.MeterIds;
import org.wetgas.app.table.WellTest;
import org.wetgas.app.time.RowTime;
import org.wetgas.app.time.Stamp;
import org.wetgas.app.vocabulary.ResultQuantity;

/**
 * One row of a table, a sweep or a comparison: its calculation, or else why it has none.
 *
 * @param cells the row as it was read
 */
public record ResultRow(
        List<String> cells,
        @Nullable Calculation calculation,
        @Nullable RuntimeException failure,
        When when) {
    /**
     * The meter that a row is of, and its place in time.
     *
     * @param meter null if it should have named one
     * @param moment null if it has none
     * @param unreadable whether it should have had one
     * @param flowTime in seconds; negative if it has none
     * @param disputed whether its time is ambiguous, so that the totals may leave it out
     * @param tests the latest well test of each table that is joined to it
     */
    public record When(
            MeterIds.@Nullable Id meter,
            @Nullable RowTime moment,
            boolean unreadable,
            double flowTime,
            boolean disputed,
            List<WellTest> tests) {
        static final When NEVER = new When(MeterIds.Id.ONLY, null, false, -1, false, List.of());

        public @Nullable Stamp stamp() {
            return moment == null ? null : moment.stamp();
        }
    }

    /** With no time. Bad input and a lack of a solution cost only the row. */
    public static ResultRow of(List<String> cells, Supplier<Calculation> calculation) {
        try {
            return new ResultRow(cells, calculation.get(), null, When.NEVER);
        } catch (InvalidInputException | NoSolutionException e) {
            return new ResultRow(cells, null, e, When.NEVER);
        }
    }

    public String status() {
        return calculation == null ? "error" : calculation.status();
    }

    public String message() {
        return calculation != null
                ? calculation.message()
                : String.valueOf(requireNonNull(failure).getMessage());
    }

    /** A result in SI; NaN, which charts leave as a gap, if the row has none. */
    public double numberOrGap(ResultQuantity field) {
        return calculation == null ? Double.NaN : calculation.number(field).orElse(Double.NaN);
    }
}
