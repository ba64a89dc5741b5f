package org.wetgas.app.point;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.NoSolutionException;
import org.wetgas.app.vocabulary.Field;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Role;
import org.wetgas.app.vocabulary.Task;
import org.wetgas.app.vocabulary.UncertaintyTable;
import org.wetgas.internal.fit.Atlas;
import org.wetgas.internal.fit.Series;
import org.wetgas.internal.fit.Target;
import org.wetgas.model.FlowModel;

/**
 * Calculates the rows of a long table from small checked maps, which it makes wherever the rows linger. One kind supplies a
 * correction's costly {@link Figure}s, and another the uncertainty. What no map covers is solved in full.
 *
 * <p>One thread shows it the rows in their order, so which are covered depends on the table alone. Any thread may then
 * calculate them.
 */
public final class LogMaps {
    /** In terms: about 20 MB. Past this, all maps are forgotten, and those that are still needed are made again. */
    private static final long MOST_WEIGHT = 1_000_000;

    /** So few rows are solved in about the time that the first maps of their figures would take. */
    private static final int SHORT_LOG = 4096;

    /** A sheet takes about as much room as this many terms, and two more for each quantity. */
    private static final int SHEET_WEIGHT = 60;

    /** Sheets that filled the room and covered nothing only cost time, so for this many rows none are made. */
    private static final int REST = 200_000;

    /** The maps that cover a row, and its place on them. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Cover(@Nullable Series figures, @Nullable Series budget, double[] point) {
        public static final Cover NONE = new Cover(null, null, new double[0]);
    }

    private record Sheet(
            List<Object> key,
            @Nullable Atlas figures,
            @Nullable Atlas budget) {}

    private final Calculator calculator;
    private final Task task;
    private final UncertaintyTable table;
    private final List<Field> summed;
    private final BudgetFigures budgets;
    private final RowSpace space;
    private final boolean hasFigures;
    private final boolean hasBudgets;
    private final Map<List<Object>, Sheet> sheets = new HashMap<>();
    private Atlas.Account account = new Atlas.Account();
    private @Nullable Sheet last;
    private long rows;
    private boolean hasCovered;
    private int resting;

    /**
     * For rows that give {@code varying} over the case's inputs.
     *
     * @param summed further results that are to have an uncertainty
     */
    public LogMaps(
            Calculator calculator,
            Task task,
            Inputs inputs,
            List<Quantity> varying,
            UncertaintyTable table,
            List<Field> summed) {
        this.calculator = calculator.copy();
        this.task = task;
        this.table = table;
        this.summed = summed;
        budgets = new BudgetFigures(task, table, summed);
        space = new RowSpace(varying);
        hasFigures = task == Task.CORRECT
                && (inputs.isAnalysed()
                        || calculator.method(inputs).method() instanceof FlowModel
                        || varying.stream()
                                .anyMatch(
                                        quantity -> quantity.role() == Role.COMPONENT || quantity == Quantity.METHOD));
        hasBudgets = !table.isEmpty() && task != Task.FLUID;
    }

    /** Whether the rows have anything that is worth a map. */
    public boolean isOfUse() {
        return hasFigures || hasBudgets;
    }

    /** Takes the next row. */
    public Cover cover(Inputs row) {
        if (resting > 0) {
            resting--;
            return Cover.NONE;
        }
        RowSpace.Place place = Calculator.isExact(row) ? null : space.of(row);
        if (place == null) {
            return Cover.NONE;
        }
        Sheet sheet = last != null && last.key.equals(place.sheet()) ? last : sheet(place.sheet(), row);
        last = sheet;
        Series budget = sheet.budget == null ? null : sheet.budget.visit(place.point());
        Series figures = sheet.figures == null || ++rows <= SHORT_LOG ? null : sheet.figures.visit(place.point());
        hasCovered |= figures != null || budget != null;
        if (account.weight()
                        + sheets.size() * (SHEET_WEIGHT + 2L * place.sheet().size())
                > MOST_WEIGHT) {
            sheets.clear();
            last = null;
            account = new Atlas.Account();
            resting = hasCovered ? 0 : REST;
            hasCovered = false;
        }
        return new Cover(figures, budget, place.point());
    }

    private Sheet sheet(List<Object> key, Inputs row) {
        return sheets.computeIfAbsent(key, unused -> {
            Function<double[], Inputs> at = point -> space.at(row, key, point);
            return new Sheet(
                    key,
                    hasFigures
                            ? atlas(
                                    at.andThen(this::figuresAt),
                                    (output, value) -> Figure.ALL.get(output).tolerance(value))
                            : null,
                    hasBudgets ? atlas(at.andThen(this::budgetAt), (output, value) -> BudgetFigures.TOLERANCE) : null);
        });
    }

    /** Where there is no result, a map says that it has nothing. */
    private Atlas atlas(Function<double[], double[]> outputs, Target.Tolerance tolerance) {
        return new Atlas(
                new Target(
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

    private double[] figuresAt(Inputs inputs) {
        Figures figures = Figures.noting();
        return calculator.run(task, inputs, figures).point().isEmpty() ? new double[0] : figures.values();
    }

    private double[] budgetAt(Inputs inputs) {
        return budgets.measure(calculator, calculator.attempt(task, inputs));
    }

    /** With its uncertainty, if the case asks for one. */
    public Calculation calculate(Calculator own, Inputs row, Cover cover) {
        double[] budget = cover.budget == null ? new double[0] : cover.budget.at(cover.point);
        // An uncertainty that is worked out needs to know all that the row uses.
        double[] figures = cover.figures == null || (hasBudgets && budget.length == 0)
                ? new double[0]
                : cover.figures.at(cover.point);
        if (figures.length == 0 && budget.length == 0) {
            return solved(own, row);
        }
        Calculation calculation = own.run(task, row, figures.length == 0 ? Figures.NONE : Figures.known(figures));
        Calculation estimate = hasBudgets ? budgets.estimate(calculation, budget) : calculation;
        return estimate == null ? solved(own, row) : estimate.withFull(() -> solved(own.copy(), row));
    }

    private Calculation solved(Calculator own, Inputs row) {
        return UncertaintyRun.apply(own, own.run(task, row), table, false, summed);
    }
}
