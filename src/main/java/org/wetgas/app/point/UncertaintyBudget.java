package org.wetgas.app.point;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.wetgas.app.vocabulary.ResultField;
import org.wetgas.app.vocabulary.ResultQuantity;
import org.wetgas.metering.Uncertainty;

/**
 * What a case's {@code [uncertainty]} table makes of one calculation.
 *
 * @param statement what the uncertainty covers and how it was found
 * @param caveats what the uncertainty lacks
 * @param inputsOnly whether it lacks the method's own
 * @param methodParts the share of each part in the variance of the budget's entry for the method
 */
public record UncertaintyBudget(
        List<Spread> spreads,
        String statement,
        List<String> caveats,
        boolean inputsOnly,
        Map<ResultField, Double> methodParts) {
    static final UncertaintyBudget NONE = none(List.of());

    /** The uncertainty of one result: to first order, and for a single point by Monte Carlo too. */
    public record Spread(ResultField field, Uncertainty.Budget budget, Optional<Uncertainty.Interval> interval) {}

    static UncertaintyBudget none(List<String> why) {
        return new UncertaintyBudget(List.of(), "", why, false, Map.of());
    }

    /** A result's standard uncertainty in SI, if it has one. */
    public OptionalDouble of(ResultQuantity field) {
        for (Spread spread : spreads) {
            if (spread.field == field) {
                return OptionalDouble.of(spread.budget.standardUncertainty());
            }
        }
        return OptionalDouble.empty();
    }
}
