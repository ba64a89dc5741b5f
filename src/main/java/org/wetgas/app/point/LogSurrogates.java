package org.wetgas.app.point;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.NoSolutionException;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.ResultField;
import org.wetgas.app.vocabulary.Role;
import org.wetgas.app.vocabulary.Task;
import org.wetgas.app.vocabulary.UncertaintyTable;
import org.wetgas.internal.fit.ChebyshevSeries;
import org.wetgas.internal.fit.SurrogateCache;
import org.wetgas.internal.fit.TargetFunction;
import org.wetgas.model.FlowModel;

/**
 * Calculates the rows of a long table from surrogates: small, checked polynomials that it fits wherever many rows lie close together. One kind supplies a
 * correction's costly {@link SurrogateOutput}s, and another the uncertainty. What no surrogate covers is solved in full.
 *
 * <p>One thread shows it the rows in their order, so which are covered depends on the table alone. Any thread may then
 * calculate them.
 */
public final class LogSurrogates {
    /** In terms: about 20 MB. Past this, all surrogates are forgotten, and those that are still needed are made again. */
    private static final long MOST_WEIGHT = 1_000_000;

    /** So few rows are solved in about the time that the first surrogates would take to fit. */
    private static final int SHORT_LOG = 4096;

    /** A group takes about as much room as this many terms, and two more for each quantity. */
    private static final int GROUP_WEIGHT = 60;

    /** Groups that filled the room and covered nothing only cost time, so for this many rows none are made. */
    private static final int REST = 200_000;

    /** The surrogates that cover a row, and its place on them. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Cover(
            @Nullable ChebyshevSeries surrogate, @Nullable ChebyshevSeries budget, double[] point) {
        public static final Cover NONE = new Cover(null, null, new double[0]);
    }

    private record SurrogateGroup(
            List<Object> key,
            @Nullable SurrogateCache surrogate,
            @Nullable SurrogateCache budget) {}

    private final Calculator calculator;
    private final Task task;
    private final UncertaintyTable table;
    private final List<ResultField> summed;
    private final SurrogateBudget budgets;
    private final RowCoordinates space;
    private final boolean hasOutputs;
    private final boolean hasBudgets;
    private final Map<List<Object>, SurrogateGroup> groups = new HashMap<>();
    private SurrogateCache.Account account = new SurrogateCache.Account();
    private @Nullable SurrogateGroup last;
    private long rows;
    private boolean hasCovered;
    private int resting;

    /**
     * For rows that give {@code varying} over the case's inputs.
     *
     * @param summed further results that are to have an uncertainty
     */
    public LogSurrogates(
            Calculator calculator,
            Task task,
            Inputs inputs,
            List<Quantity> varying,
            UncertaintyTable table,
            List<ResultField> summed) {
        this.calculator = calculator.copy();
        this.task = task;
        this.table = table;
        this.summed = summed;
        budgets = new SurrogateBudget(task, table, summed);
        space = new RowCoordinates(varying);
        hasOutputs = task == Task.CORRECT
                && (inputs.isAnalysed()
                        || calculator.method(inputs).method() instanceof FlowModel
                        || varying.stream()
                                .anyMatch(
                                        quantity -> quantity.role() == Role.COMPONENT || quantity == Quantity.METHOD));
        hasBudgets = !table.isEmpty() && task != Task.FLUID;
    }

    /** Whether the rows have anything that is worth a surrogate. */
    public boolean isOfUse() {
        return hasOutputs || hasBudgets;
    }

    /** Takes the next row. */
    public Cover cover(Inputs row) {
        if (resting > 0) {
            resting--;
            return Cover.NONE;
        }
        RowCoordinates.Place place = Calculator.isExact(row) ? null : space.of(row);
        if (place == null) {
            return Cover.NONE;
        }
        SurrogateGroup group = last != null && last.key.equals(place.group()) ? last : group(place.group(), row);
        last = group;
        ChebyshevSeries budget = group.budget == null ? null : group.budget.visit(place.point());
        ChebyshevSeries surrogate =
                group.surrogate == null || ++rows <= SHORT_LOG ? null : group.surrogate.visit(place.point());
        hasCovered |= surrogate != null || budget != null;
        if (account.weight()
                        + groups.size() * (GROUP_WEIGHT + 2L * place.group().size())
                > MOST_WEIGHT) {
            groups.clear();
            last = null;
            account = new SurrogateCache.Account();
            resting = hasCovered ? 0 : REST;
            hasCovered = false;
        }
        return new Cover(surrogate, budget, place.point());
    }

    private SurrogateGroup group(List<Object> key, Inputs row) {
        return groups.computeIfAbsent(key, unused -> {
            Function<double[], Inputs> at = point -> space.at(row, key, point);
            return new SurrogateGroup(
                    key,
                    hasOutputs
                            ? cache(
                                    at.andThen(this::outputsAt),
                                    (output, value) ->
                                            SurrogateOutput.ALL.get(output).tolerance(value))
                            : null,
                    hasBudgets
                            ? cache(at.andThen(this::budgetAt), (output, value) -> SurrogateBudget.TOLERANCE)
                            : null);
        });
    }

    /** Where there is no result, a surrogate says that it has nothing. */
    private SurrogateCache cache(Function<double[], double[]> outputs, TargetFunction.Tolerance tolerance) {
        return new SurrogateCache(
                new TargetFunction(
                        point -> {
                            try {
                                return outputs.apply(point);
                            } catch (InvalidInputException | NoSolutionException e) {
                                return new double[0];
                            }
                        },
                        tolerance),
                account);
    }

    private double[] outputsAt(Inputs inputs) {
        SurrogateOutputs surrogate = SurrogateOutputs.noting();
        return calculator.run(task, inputs, surrogate).point().isEmpty() ? new double[0] : surrogate.values();
    }

    private double[] budgetAt(Inputs inputs) {
        return budgets.measure(calculator, calculator.attempt(task, inputs));
    }

    /** With its uncertainty, if the case asks for one. */
    public Calculation calculate(Calculator own, Inputs row, Cover cover) {
        double[] budget = cover.budget == null ? new double[0] : cover.budget.at(cover.point);
        // An uncertainty that is worked out needs to know all that the row uses.
        double[] surrogate = cover.surrogate == null || (hasBudgets && budget.length == 0)
                ? new double[0]
                : cover.surrogate.at(cover.point);
        if (surrogate.length == 0 && budget.length == 0) {
            return solved(own, row);
        }
        Calculation calculation =
                own.run(task, row, surrogate.length == 0 ? SurrogateOutputs.NONE : SurrogateOutputs.known(surrogate));
        Calculation estimate = hasBudgets ? budgets.estimate(calculation, budget) : calculation;
        return estimate == null ? solved(own, row) : estimate.withFull(() -> solved(own.copy(), row));
    }

    private Calculation solved(Calculator own, Inputs row) {
        return UncertaintyRun.apply(own, own.run(task, row), table, false, summed);
    }
}
