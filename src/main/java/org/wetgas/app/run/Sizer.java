package org.wetgas.app.run;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.wetgas.InvalidInputException;
import org.wetgas.NoSolutionException;
import org.wetgas.app.files.CaseFile;
import org.wetgas.app.point.Calculation;
import org.wetgas.app.point.Calculator;
import org.wetgas.app.point.UnusedInputs;
import org.wetgas.app.table.Row;
import org.wetgas.app.table.Rows;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.ResultField;
import org.wetgas.app.vocabulary.Task;
import org.wetgas.flow.Warning;
import org.wetgas.internal.Checks;
import org.wetgas.internal.Lazy;
import org.wetgas.internal.Numbers;
import org.wetgas.internal.Roots;
import org.wetgas.meter.MeterType;

/** Finds the β at which the largest Δp of some points is a given one. */
public final class Sizer {
    private static final int MOST_ROWS = 100_000;
    private static final double NARROWEST = 0.05;
    private static final double WIDEST = 0.95;
    private static final double TOLERANCE = 1e-9;

    /**
     * A meter that has been sized.
     *
     * @param governing the index of the point that has the largest Δp
     * @param retrial a point again, by its index, in a meter of another β
     */
    public record Sized(
            double beta,
            int governing,
            List<String> headings,
            List<ResultRow> points,
            List<String> notes,
            BiFunction<Integer, Double, ResultRow> retrial) {
        public Calculation governingCalculation() {
            return requireNonNull(points.get(governing).calculation());
        }
    }

    /** A point, whose inputs throw if its row could not be read. */
    private record Duty(List<String> cells, Supplier<Inputs> inputs, List<Warning> warnings) {}

    private final Inputs base;
    private final Calculator calculator;
    private final List<Duty> duties = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private List<String> headings = List.of();
    private List<Quantity> varying = List.of();

    private Sizer(Inputs inputs, Calculator calculator) {
        MeterType meter = Calculator.meterType(inputs);
        if (meter == MeterType.VORTEX || meter == MeterType.CONTOUR) {
            throw new InvalidInputException(
                    "meter", "meter = " + meter + " has no beta to choose: size a venturi, an orifice or a cone");
        }
        Inputs open = inputs;
        for (Quantity bore : Quantity.BORES) {
            if (inputs.has(bore)) {
                notes.add("the case's " + bore + " is not used, since sizing finds it");
                open = open.without(bore);
            }
        }
        this.base = open;
        this.calculator = calculator;
    }

    /** The case as its table of duties is read: no column can stand for the bore, which is being found. */
    public static CaseFile withoutBore(CaseFile file) {
        return file.without(Quantity.BETA).without(Quantity.THROAT_DIAMETER).without(Quantity.CONE_DIAMETER);
    }

    /** At the case's own rates. */
    public static Sized size(CaseFile file, Calculator calculator, double maxDp) {
        Sizer sizer = new Sizer(file.inputs(), calculator);
        sizer.notes.addAll(file.log().notesWithoutTable());
        sizer.duties.add(new Duty(List.of(), () -> sizer.base, List.of()));
        return sizer.solve(maxDp);
    }

    /** Over the rows of a table. */
    public static Sized size(Inputs inputs, Calculator calculator, double maxDp, Rows table) throws IOException {
        Sizer sizer = new Sizer(inputs, calculator);
        sizer.read(table);
        return sizer.solve(maxDp);
    }

    private void read(Rows table) throws IOException {
        headings = table.headers();
        varying = table.quantities();

        TableRun.refuseOverlap(base, varying);
        for (Quantity quantity : varying) {
            if (Quantity.BORES.contains(quantity) || quantity == Quantity.METER || quantity == Quantity.PIPE_DIAMETER) {
                throw new InvalidInputException(
                        quantity.toString(),
                        quantity + " is a column, but all the rows must share one meter: remove that column");
            }
        }
        for (Row row = table.next(); row != null; row = table.next()) {
            if (duties.size() == MOST_ROWS) {
                throw new InvalidInputException(
                        "", "the table has more than " + MOST_ROWS + " rows: size on fewer points");
            }
            Row read = row;
            duties.add(new Duty(Arrays.asList(row.cells()), new Lazy<>(() -> read.lay(base)), row.warnings()));
        }
        notes.addAll(table.notes());
        if (duties.isEmpty()) {
            throw new InvalidInputException("", "the table has no rows");
        }
    }

    private Sized solve(double maxDp) {
        Checks.positive("max_dp", maxDp, "Pa");
        DoubleUnaryOperator excess = beta -> largest(at(beta)) / maxDp - 1 + TOLERANCE;
        double wide = excess.applyAsDouble(WIDEST);
        if (wide > 0) {
            throw none(maxDp, "is exceeded even at a beta of " + WIDEST + ": allow more, or use a wider pipe");
        }
        double high = WIDEST;
        double low = high;
        double narrow = wide;
        while (narrow <= 0) {
            if (low == NARROWEST) {
                throw none(
                        maxDp,
                        "is not reached even at a beta of " + NARROWEST + ": ask for less, or use a narrower pipe");
            }
            high = low;
            wide = narrow;
            low = Math.max(NARROWEST, 0.8 * low);
            narrow = excess.applyAsDouble(low);
        }
        double beta = Roots.between(excess, low, narrow, high, wide, TOLERANCE);
        List<ResultRow> points = at(beta);
        double largest = largest(points);
        if (!(Math.abs(largest / maxDp - 1) < 1e-5)) {
            throw none(
                    maxDp,
                    "cannot be reached: the flow chokes, or the method's dp jumps past it, at a beta of "
                            + Numbers.rounded(beta, 3) + ". Ask for less");
        }
        UnusedInputs unusedInputs = new UnusedInputs(base, varying);
        int governing = 0;
        for (int i = 0; i < points.size(); i++) {
            Optional.ofNullable(points.get(i).calculation()).ifPresent(unusedInputs::add);
            governing = points.get(i).numberOrGap(ResultField.PREDICTED_DP) == largest ? i : governing;
        }
        unusedInputs.notes().stream()
                .filter(note -> !notes.contains(note))
                .toList()
                .forEach(notes::add);
        return new Sized(
                beta, governing, headings, points, List.copyOf(notes), (index, other) -> at(duties.get(index), other));
    }

    private List<ResultRow> at(double beta) {
        return duties.stream().map(duty -> at(duty, beta)).toList();
    }

    private ResultRow at(Duty duty, double beta) {
        return ResultRow.of(
                duty.cells,
                () -> calculator
                        .run(Task.PREDICT, duty.inputs.get().with(Quantity.BETA, beta))
                        .withWarnings(duty.warnings));
    }

    /** A point that chokes has too large a Δp, whatever was asked for. */
    private static double largest(List<ResultRow> points) {
        if (points.stream()
                .anyMatch(point -> point.failure() instanceof NoSolutionException e
                        && e.reason() == NoSolutionException.Reason.CHOKED)) {
            return Double.POSITIVE_INFINITY;
        }
        return points.stream()
                .mapToDouble(point -> point.numberOrGap(ResultField.PREDICTED_DP))
                .filter(Double::isFinite)
                .max()
                .orElseThrow(() -> requireNonNull(points.get(0).failure()));
    }

    private NoSolutionException none(double maxDp, String why) {
        return new NoSolutionException(
                NoSolutionException.Reason.NO_ROOT, "max_dp = " + base.units().show(Quantity.DP, maxDp) + " " + why);
    }
}
