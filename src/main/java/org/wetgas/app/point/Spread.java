package org.wetgas.app.point;

import java.util.List;
import java.util.stream.IntStream;
import org.wetgas.app.vocabulary.Field;
import org.wetgas.metering.Uncertainty;

/** The uncertainty of one result, both ways. */
public record Spread(Field field, Uncertainty.Budget budget, Uncertainty.Interval interval) {
    /** The spreads of a run's outputs. */
    public static List<Spread> of(UncertaintyRun run) {
        List<Uncertainty.Budget> budgets = run.budgets();
        List<Uncertainty.Interval> intervals = run.intervals();
        return IntStream.range(0, budgets.size())
                .mapToObj(i -> new Spread(run.outputs().get(i), budgets.get(i), intervals.get(i)))
                .toList();
    }
}
