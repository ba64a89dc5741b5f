package org.wetgas.app.point;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.ResultField;
import org.wetgas.app.vocabulary.Task;
import org.wetgas.app.vocabulary.UncertaintyTable;
import org.wetgas.metering.Uncertainty;

/**
 * A row's uncertainty as a few smooth numbers for a surrogate, and back. Each result's standard uncertainty is
 *
 * <pre>
 *   u = |value| √(a² + (b m)²)
 * </pre>
 *
 * where a is what the case's entries give, and b the sensitivity to the method's own uncertainty m. A row has its own m,
 * which steps where a correlation's range ends.
 */
final class SurrogateBudget {
    /** Of ln(1 + a/LEAST), and so relative: a third of the 1 % that is promised. */
    static final double TOLERANCE = 3e-3;

    private static final double LEAST = 1e-5;

    /** The m over which b is found where the method has none. */
    private static final double USUAL = 0.015;

    private final UncertaintyTable table;
    private final List<Quantity> entries;
    private final List<ResultField> summed;
    /** The results that may have an uncertainty. */
    private final List<ResultField> outputs;

    SurrogateBudget(Task task, UncertaintyTable table, List<ResultField> summed) {
        this.table = table;
        this.summed = summed;
        entries = List.copyOf(table.amounts().keySet());
        List<ResultField> headlines = task == Task.CORRECT
                ? List.of(ResultField.CORRECTED_GAS_MASS_RATE)
                : List.of(ResultField.PREDICTED_DP, ResultField.PREDICTED_VORTEX_VOLUME_RATE);
        outputs = Stream.of(headlines, UncertaintyRun.otherOutputs(task), summed)
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    /** For each output a and b, and then for each entry 1 if it is unused. None if the formula does not hold. */
    double[] measure(Calculator calculator, Calculation calculation) {
        boolean own = !table.amounts().containsKey(Quantity.METHOD);
        if (calculation.point().isEmpty()
                || UncertaintyRun.isLossByModel(calculation)
                || (own
                        && table.correlations().stream()
                                .anyMatch(
                                        link -> link.first() == Quantity.METHOD || link.second() == Quantity.METHOD))) {
            return new double[0];
        }
        UncertaintyRun run = new UncertaintyRun(calculator, table, calculation, summed, USUAL);
        double[] surrogate = new double[2 * outputs.size() + entries.size()];
        Arrays.fill(surrogate, Double.NaN);
        for (UncertaintyBudget.Spread spread : run.budget(false).spreads()) {
            List<Uncertainty.Contribution> parts = spread.budget().contributions();
            Uncertainty.Contribution method = parts.get(parts.size() - 1);
            double scale = LEAST * scale(calculation, spread.field());
            double rest = Math.sqrt(Math.max(0, own ? 1 - method.share() : 1));
            int at = 2 * outputs.indexOf(spread.field());
            surrogate[at] = Math.log1p(rest * spread.budget().standardUncertainty() / scale);
            surrogate[at + 1] = own ? Math.log1p(USUAL * Math.abs(method.sensitivity()) / scale) : 0;
        }
        for (int i = 0; i < entries.size(); i++) {
            surrogate[2 * outputs.size() + i] = run.unused.contains(entries.get(i)) ? 1 : 0;
        }
        return surrogate;
    }

    /** With the budget that such outputs give, which lacks its parts; null if they are not this row's. */
    @Nullable
    Calculation estimate(Calculation calculation, double[] surrogate) {
        if (calculation.point().isEmpty()) {
            return null;
        }
        if (UncertaintyRun.isUnsupported(calculation, table)) {
            return UncertaintyRun.unsupported(calculation);
        }
        double method = calculation.number(ResultField.METHOD_UNCERTAINTY).orElse(0) / 2 / USUAL;
        List<UncertaintyBudget.Spread> spreads = new ArrayList<>(outputs.size());
        for (int i = 0; i < outputs.size(); i++) {
            ResultField field = outputs.get(i);
            if (calculation.results().containsKey(field) == Double.isNaN(surrogate[2 * i])) {
                return null;
            }
            if (!Double.isNaN(surrogate[2 * i])) {
                double a = Math.exp(surrogate[2 * i]) - 1;
                double b = (Math.exp(surrogate[2 * i + 1]) - 1) * method;
                double standard = LEAST * scale(calculation, field) * Math.sqrt(a * a + b * b);
                spreads.add(new UncertaintyBudget.Spread(
                        field,
                        new Uncertainty.Budget(calculation.value(field), standard, List.of()),
                        Optional.empty()));
            }
        }
        List<Quantity> unused = new ArrayList<>(0);
        for (int i = 0; i < entries.size(); i++) {
            if (surrogate[2 * outputs.size() + i] > 0.5) {
                unused.add(entries.get(i));
            }
        }
        return calculation.with(
                calculation.warnings(),
                new UncertaintyBudget(
                        spreads,
                        "",
                        UncertaintyRun.gaps(calculation, table, unused),
                        UncertaintyRun.lacksMethod(calculation, table),
                        Map.of()));
    }

    /** A result of 0, such as the liquid of dry gas, may still have an uncertainty. */
    private static double scale(Calculation calculation, ResultField field) {
        double value = calculation.value(field);
        return Math.abs(value == 0 ? calculation.value(calculation.headline()) : value);
    }
}
