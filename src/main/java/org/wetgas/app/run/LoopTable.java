package org.wetgas.app.run;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.NoSolutionException;
import org.wetgas.app.files.CalibrationFile;
import org.wetgas.app.files.CaseFile;
import org.wetgas.app.output.TableShape;
import org.wetgas.app.output.TableWriter;
import org.wetgas.app.plan.Plan;
import org.wetgas.app.point.Calculation;
import org.wetgas.app.point.Calculator;
import org.wetgas.app.point.ChosenMethod;
import org.wetgas.app.point.InputReader;
import org.wetgas.app.point.KnownMethods;
import org.wetgas.app.table.PackedRow;
import org.wetgas.app.table.Row;
import org.wetgas.app.table.Rows;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Task;
import org.wetgas.flow.Method;
import org.wetgas.flow.Warning;
import org.wetgas.meter.MeterType;
import org.wetgas.metering.Agreement;
import org.wetgas.metering.Calibration;
import org.wetgas.metering.TestPoint;
import org.wetgas.model.FlowModel;

/** A flow-loop table: every method ranked on it, and one calibrated. Its rows are held in memory. */
public final class LoopTable {
    private static final int MOST_ROWS = 100_000;
    private static final int MOST_CHARACTERS = 12_000_000;

    /** How well one method gives the reference gas rates. */
    public record Rank(String method, Agreement agreement) {}

    /** A row: its cells, and its test point or else what is wrong with it. */
    private record Line(PackedRow row, @Nullable TestPoint point, String problem) {}

    private final TableShape shape;
    private final List<Line> lines = new ArrayList<>();
    private final List<Quantity> varying;
    private final KnownMethods source;
    private final Inputs inputs;
    private final Method start;

    /** Reads the rows. The method to fit is the case's, if that has constants or was asked for by an option. */
    public LoopTable(Rows table, CaseFile caseFile, Optional<Method> own, List<String> constants) throws IOException {
        shape = TableShape.of(table);
        varying = table.quantities();
        source = new KnownMethods(Optional.empty(), own);
        TableRun.refuseOverlap(caseFile.inputs(), varying);
        Calculator calculator = new Calculator(source);
        inputs = caseFile.locating(() -> withMethodToFit(calculator, caseFile.inputs()));
        start = calculator.method(inputs).method().versionWith(constants);
        boolean anyUsable = false;
        for (PackedRow cells : read(table)) {
            try {
                TestPoint point = calculator.testPoint(inputsOf(cells));
                point.error(start);
                lines.add(new Line(cells, point, ""));
                anyUsable = true;
            } catch (InvalidInputException | NoSolutionException e) {
                if (e instanceof InvalidInputException fault && fault.isAboutCase() && !anyUsable) {
                    throw caseFile.locate(fault);
                }
                lines.add(new Line(cells, null, String.valueOf(e.getMessage())));
            }
        }
    }

    /** All the rows, so that too many are refused before any is computed. */
    private static List<PackedRow> read(Rows table) throws IOException {
        List<PackedRow> rows = new ArrayList<>();
        long characters = 0;
        for (Row row = table.next(); row != null; row = table.next()) {
            rows.add(PackedRow.of(row, row.cells()));
            characters += rows.get(rows.size() - 1).cells().length();
            if (rows.size() > MOST_ROWS || characters > MOST_CHARACTERS) {
                throw new InvalidInputException(
                        "",
                        "the table is past calibrate's limit of " + MOST_ROWS
                                + " rows and 12 million characters: average the readings of each test point");
            }
        }
        return rows;
    }

    private Inputs inputsOf(PackedRow row) {
        return row.unpack().lay(inputs);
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
    public Calculation firstCalculation() {
        Line first =
                lines.stream().filter(line -> line.point != null).findFirst().orElseThrow();
        return new Calculator(source)
                .run(
                        Task.PREDICT,
                        inputsOf(first.row)
                                .with(
                                        Quantity.GAS_MASS_RATE,
                                        requireNonNull(first.point).point().gasMassRate()));
    }

    /** What the user should know of the method that is fitted. */
    public List<String> notes() {
        ChosenMethod asked = new Calculator(source).method(inputs);
        String name = start.info().name();
        return name.equals(asked.method().info().name())
                ? asked.notes()
                : List.of("these are constants of " + name + ", an earlier "
                        + asked.published().info().name() + ", so that is what is fitted");
    }

    /** The doubts about how the rows that are fitted were read. */
    public List<String> warnings() {
        return lines.stream()
                .filter(line -> line.point != null)
                .flatMap(line -> line.row.rest().warnings().stream())
                .map(Warning::message)
                .distinct()
                .toList();
    }

    /** With what the fit was made with and cannot see: those doubts, and a correlation's hydrostatic correction. */
    public Calibration completed(Calibration fitted) {
        Map<String, String> settings = new LinkedHashMap<>(fitted.fittedWith());
        if (!warnings().isEmpty()) {
            // What would settle them does so only for another fit.
            settings.put(
                    CalibrationFile.WARNING,
                    warnings().stream().map(Plan::withoutRemedy).collect(Collectors.joining("; ")));
        }
        if (!(start instanceof FlowModel)) {
            settings.put(Quantity.HYDROSTATIC.toString(), "none");
            firstCalculation().chosen().used().forEach((quantity, used) -> {
                if (used.source() == InputReader.Source.GIVEN
                        && quantity != Quantity.METHOD
                        && quantity != Quantity.SOLVER
                        && quantity.isModelChoice()) {
                    settings.put(quantity.toString(), used.value().text());
                }
            });
        }
        return new Calibration(
                fitted.method(),
                fitted.meter(),
                fitted.constants(),
                fitted.standardErrors(),
                fitted.ranges(),
                fitted.points(),
                fitted.rms(),
                fitted.crossValidatedRms(),
                settings);
    }

    public List<Quantity> varying() {
        return varying;
    }

    /** The meter's methods as published, best first. One that lacks an input fails on every row. */
    public List<Rank> ranking() {
        List<Line> usable = lines.stream().filter(line -> line.point != null).toList();
        Set<String> names = source.namesFor(points().get(0).point().meter().type());
        names.add(start.info().name());
        List<Rank> ranks = new ArrayList<>();
        for (String name : names) {
            Calculator calculator = new Calculator(source);
            ranks.add(new Rank(name, Agreement.over(usable, line -> {
                Inputs row = inputsOf(line.row).with(Quantity.METHOD, name);
                try {
                    return calculator
                            .testPoint(row)
                            .error(calculator.method(row).method());
                } catch (InvalidInputException e) {
                    throw new NoSolutionException(NoSolutionException.Reason.NO_ROOT, e.getMessage());
                }
            })));
        }
        ranks.sort(Comparator.<Rank>comparingInt(rank -> rank.agreement.failures())
                .thenComparingDouble(rank -> rank.agreement.rms()));
        return ranks;
    }

    /** Whether it is a frozen version that is not the one being fitted. */
    public boolean isUnaskedFrozen(String method) {
        return source.isUnaskedFrozen(
                method, inputs.with(Quantity.METHOD, start.info().name()));
    }

    /** Writes every row with its error in gas rate before and after a calibration. */
    public void write(String extension, OutputStream out, Calibration calibration) throws IOException {
        Method fitted = calibration.applyTo(start);
        List<String> added = List.of("gas_rate_error", "calibrated_gas_rate_error", "status", "message");
        TableWriter writer = TableWriter.of(
                extension, out, shape.named(OutputColumns.joined(shape.headers(), added, new ArrayList<>())));
        int width = shape.headers().size();
        for (Line line : lines) {
            @Nullable Object[] row = new Object[width + 4];
            Row read = line.row.unpack();
            if (line.point != null) {
                read.lay(inputs);
            }
            String[] cells = read.cells();
            System.arraycopy(cells, 0, row, 0, Math.min(width, cells.length));
            if (line.point != null) {
                row[width] = line.point.error(start);
                row[width + 1] = line.point.error(fitted);
            }
            row[width + 2] = line.point == null ? "error" : read.warnings().isEmpty() ? "ok" : "warning";
            row[width + 3] = line.point == null
                    ? line.problem
                    : read.warnings().stream().map(Warning::message).collect(Collectors.joining("; "));
            writer.prepare(Collections.singletonList(row)).write();
        }
        writer.finish();
    }
}
