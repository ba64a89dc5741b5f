package org.wetgas.app.run;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.NoSolutionException;
import org.wetgas.app.files.CaseFile;
import org.wetgas.app.output.TableWriter;
import org.wetgas.app.point.Calculator;
import org.wetgas.app.point.Outcome;
import org.wetgas.app.table.Column;
import org.wetgas.app.table.Table;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Task;
import org.wetgas.flow.Method;
import org.wetgas.meter.MeterType;
import org.wetgas.metering.Agreement;
import org.wetgas.metering.Calibration;
import org.wetgas.metering.Methods;
import org.wetgas.metering.TestPoint;

/** A flow-loop table: every method ranked on it, and one calibrated. Its rows are held in memory. */
public final class LoopTable {
    private static final int MOST_ROWS = 100_000;

    /** How well one method gives the reference gas rates. */
    public record Rank(String method, Agreement agreement) {}

    /** A row: its cells, and its test point or else what is wrong with it. */
    private record Line(
            List<String> cells, Inputs inputs, @Nullable TestPoint point, String problem) {}

    private final List<String> headers;
    private final List<Line> lines = new ArrayList<>();
    private final List<Quantity> varying;
    private final Method start;

    /** Reads the rows. The method to fit is the case's, if that has constants or was asked for by an option. */
    public LoopTable(Table table, CaseFile caseFile) throws IOException {
        headers = table.headers();
        varying = table.quantities();
        TableRun.refuseOverlap(caseFile.inputs(), varying);
        Calculator calculator = new Calculator(Optional.empty());
        Inputs inputs = caseFile.locating(() -> withMethodToFit(calculator, caseFile.inputs()));
        start = calculator.method(inputs).method();
        for (String[] cells = table.next(); cells != null; cells = table.next()) {
            if (lines.size() == MOST_ROWS) {
                throw new InvalidInputException(
                        "",
                        "the table is past calibrate's limit of " + MOST_ROWS
                                + " rows: average the readings of each test point");
            }
            try {
                Inputs row = Column.lay(inputs, table.columns(), table.decimals(), headers.size(), cells);
                TestPoint point = calculator.testPoint(row);
                point.error(start);
                lines.add(new Line(List.of(cells), row, point, ""));
            } catch (InvalidInputException | NoSolutionException e) {
                if (e instanceof InvalidInputException fault && fault.quantity().isEmpty() && points().isEmpty()) {
                    throw new InvalidInputException("", caseFile.locate(fault));
                }
                lines.add(new Line(List.of(cells), inputs, null, String.valueOf(e.getMessage())));
            }
        }
    }

    private static Inputs withMethodToFit(Calculator calculator, Inputs inputs) {
        Inputs.Entry asked = inputs.get(Quantity.METHOD);
        if (asked != null
                && (asked.layer() != Inputs.Layer.CASE
                        || !calculator.method(inputs).method().constants().isEmpty())) {
            calculator.method(inputs);
            return inputs;
        }
        return inputs.with(Quantity.METHOD, Calculator.meterType(inputs) == MeterType.CONE ? "he-cone" : "chisholm");
    }

    /** The method to fit, before the fit. */
    public Method start() {
        return start;
    }

    /** The rows that can be used. */
    public List<TestPoint> points() {
        return lines.stream().flatMap(line -> Stream.ofNullable(line.point)).toList();
    }

    /** A line for each row that cannot. */
    public List<String> problems() {
        return IntStream.range(0, lines.size())
                .filter(i -> lines.get(i).point == null)
                .mapToObj(i -> "row " + (i + 1) + " is left out: " + lines.get(i).problem)
                .toList();
    }

    /** The first usable row as a prediction, which shows the inputs and defaults. */
    public Outcome firstOutcome() {
        Line first =
                lines.stream().filter(line -> line.point != null).findFirst().orElseThrow();
        return new Calculator(Optional.empty())
                .run(
                        Task.PREDICT,
                        first.inputs.with(
                                Quantity.GAS_MASS_RATE,
                                requireNonNull(first.point).point().gasMassRate()));
    }

    public List<Quantity> varying() {
        return varying;
    }

    /** The meter's methods as published, best first. One that lacks an input fails on every row. */
    public List<Rank> ranking() {
        List<Line> usable = lines.stream().filter(line -> line.point != null).toList();
        Set<String> names = new LinkedHashSet<>();
        Methods.forMeter(points().get(0).point().meter().type())
                .forEach(method -> names.add(method.info().name()));
        names.add(start.info().name());
        List<Rank> ranks = new ArrayList<>();
        for (String name : names) {
            Calculator calculator = new Calculator(Optional.empty());
            ranks.add(new Rank(name, Agreement.over(usable, line -> {
                Inputs inputs = line.inputs.with(Quantity.METHOD, name);
                try {
                    return calculator
                            .testPoint(inputs)
                            .error(calculator.method(inputs).method());
                } catch (InvalidInputException e) {
                    throw new NoSolutionException(NoSolutionException.Reason.NO_ROOT, e.getMessage());
                }
            })));
        }
        ranks.sort(Comparator.<Rank>comparingInt(rank -> rank.agreement.failures())
                .thenComparingDouble(rank -> rank.agreement.rms()));
        return ranks;
    }

    /** Writes every row with its error in gas rate before and after a calibration. */
    public void write(String extension, OutputStream out, Calibration calibration) throws IOException {
        Method fitted = calibration.applyTo(start);
        List<@Nullable Object[]> rows = new ArrayList<>();
        int width = headers.size();
        for (Line line : lines) {
            @Nullable Object[] row = new Object[width + 4];
            System.arraycopy(line.cells.toArray(), 0, row, 0, Math.min(width, line.cells.size()));
            if (line.point != null) {
                row[width] = line.point.error(start);
                row[width + 1] = line.point.error(fitted);
            }
            row[width + 2] = line.point == null ? "error" : "ok";
            row[width + 3] = line.problem;
            rows.add(row);
        }
        TableWriter.write(
                extension,
                out,
                TableLayout.joined(
                        headers,
                        List.of("gas_rate_error", "calibrated_gas_rate_error", "status", "message"),
                        new ArrayList<>()),
                rows);
    }
}
