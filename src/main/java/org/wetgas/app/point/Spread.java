package org.wetgas.app.point;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wetgas.app.vocabulary.Field;
import org.wetgas.metering.Uncertainty;

/** The uncertainty of one result: to first order, and for a single point by Monte Carlo too. */
public record Spread(Field field, Uncertainty.Budget budget, Optional<Uncertainty.Interval> interval) {
    /** The spreads of a run's outputs. */
    static List<Spread> of(UncertaintyRun run, boolean monteCarlo) {
        List<Uncertainty.Budget> budgets = run.budgets();
        List<Uncertainty.Interval> intervals = monteCarlo ? run.intervals() : List.of();
        return IntStream.range(0, budgets.size())
                .mapToObj(i -> new Spread(
                        run.outputs().get(i),
                        budgets.get(i),
                        monteCarlo ? Optional.of(intervals.get(i)) : Optional.empty()))
                .toList();
    }
}
