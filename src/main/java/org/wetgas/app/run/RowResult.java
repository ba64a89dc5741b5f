package org.wetgas.app.run;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wetgas.app.point.Outcome;
import org.wetgas.app.vocabulary.Field;

/**
 * What came of one row.
 *
 * @param outcome null if the row failed
 * @param uncertainties the standard uncertainties of the task's two main results, if the case asks for them
 * @param failure why the row failed, or null
 */
public record RowResult(
        @Nullable Outcome outcome,
        List<Double> uncertainties,
        @Nullable RuntimeException failure) {
    public String status() {
        return outcome == null ? "error" : outcome.status();
    }

    public String message() {
        return outcome != null
                ? outcome.message()
                : String.valueOf(requireNonNull(failure).getMessage());
    }

    /** A result in SI; NaN, which charts leave as a gap, if the row has none. */
    public double numberOrGap(Field field) {
        return outcome == null ? Double.NaN : outcome.number(field).orElse(Double.NaN);
    }
}
