package org.wetgas.app.run;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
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
import org.wetgas.app.files.CaseFile;
import org.wetgas.app.output.TableShape;
import org.wetgas.app.point.Calculation;
import org.wetgas.app.point.Calculator;
import org.wetgas.app.point.ChosenMethod;
import org.wetgas.app.point.FlowComputer;
import org.wetgas.app.point.KnownMethods;
import org.wetgas.app.point.Measurements;
import org.wetgas.app.table.PackedRow;
import org.wetgas.app.table.Row;
import org.wetgas.app.table.Rows;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.ResultField;
import org.wetgas.app.vocabulary.ResultQuantity.ErrorOf;
import org.wetgas.app.vocabulary.Task;
import org.wetgas.flow.Method;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.flow.Warning;
import org.wetgas.meter.MeterType;
import org.wetgas.metering.Agreement;
import org.wetgas.metering.TestPoint;

/** A table of test points, with the meter's readings, other measurements, or both. Its rows are held in memory. */
public final class LoopTable {
    private static final int MOST_ROWS = 100_000;
    private static final int MOST_CHARACTERS = 12_000_000;

    /** How well one method gives the reference gas rates. */
    public record Rank(String method, Agreement agreement) {}

    /**
     * A row, with its true rates or else what is wrong with it.
     *
     * @param test null unless the table has the meter's readings
     */
    record Line(
            PackedRow row,
            @Nullable OperatingPoint point,
            @Nullable TestPoint test,
            Map<ErrorOf, Double> measured,
            String problem) {}

    final TableShape shape;
    final List<Line> lines = new ArrayList<>();
    final KnownMethods source;
    final Inputs inputs;

    /** The method to fit, before the fit. */
    final Method start;

    final boolean hasReadings;
    final List<ErrorOf> measurements;

    private final List<Quantity> varying;

    /** For each measurement that some row could not use, why the first could not. */
    private final Map<ErrorOf, String> unused = new LinkedHashMap<>();

    /** Reads the rows, for a fit of the named numbers or else of the method's usual ones. */
    public LoopTable(Rows table, CaseFile caseFile, Optional<Method> own, List<String> constants) throws IOException {
        shape = TableShape.of(table);
        varying = table.quantities();
        source = new KnownMethods(Optional.empty(), own);
        TableRun.refuseOverlap(caseFile.inputs(), varying);
        hasReadings = varying.stream().anyMatch(Quantity::isFlowReading);
        measurements = ErrorOf.among(varying.stream()).stream()
                .filter(each -> !hasReadings || shareInGasRate(each) == 0)
                .toList();
        if (!hasReadings && measurements.isEmpty()) {
            throw new InvalidInputException(
                    "dp",
                    "the table has nothing to fit to. It needs a column dp, with the true gas rate as reference_gas_mass_rate,"
                            + " or a measured_ column such as \"measured_dp [mbar]\""
                            + table.urgent().stream()
                                    .map(warning -> "; " + warning)
                                    .collect(Collectors.joining()));
        }
        Calculator calculator = new Calculator(source);
        inputs = caseFile.locating(() -> withMethodToFit(calculator, caseFile.inputs(), constants));
        start = calculator.method(inputs).method().versionWith(constants);
        boolean anyUsable = false;
        for (PackedRow cells : read(table)) {
            try {
                lines.add(line(calculator, cells));
                anyUsable = true;
            } catch (InvalidInputException | NoSolutionException e) {
                if (e instanceof InvalidInputException fault && fault.isAboutCase() && !anyUsable) {
                    throw caseFile.locate(fault);
                }
                lines.add(new Line(cells, null, null, Map.of(), String.valueOf(e.getMessage())));
            }
        }
    }

    /** The error in gas rate for each unit of a result's error; 0 if it is not the meter's reading in another form. */
    static double shareInGasRate(ErrorOf error) {
        return error.result() == ResultField.PREDICTED_DP
                ? 0.5
                : error.result() == ResultField.OVER_READING
                                || error.result() == ResultField.PREDICTED_VORTEX_VOLUME_RATE
                        ? 1
                        : 0;
    }

    private Line line(Calculator calculator, PackedRow cells) {
        Inputs row = inputsOf(cells);
        TestPoint test = hasReadings ? calculator.testPoint(row) : null;
        if (test != null) {
            test.error(start);
            if (measurements.isEmpty()) {
                return new Line(cells, test.point(), test, Map.of(), "");
            }
        }
        Calculation predicted = predict(calculator, row);
        OperatingPoint point = predicted.point().orElseThrow(() -> new InvalidInputException("", "no gas flows"));
        Map<ErrorOf, Double> measured = new LinkedHashMap<>();
        for (ErrorOf error : measurements) {
            try {
                Measurements.of(error, row, predicted.results()).ifPresent(value -> measured.put(error, value));
            } catch (InvalidInputException e) {
                if (test == null && measurements.size() == 1) {
                    throw e;
                }
                unused.putIfAbsent(
                        error,
                        error.measured() + " is left out in some rows, starting with row " + (lines.size() + 1) + ": "
                                + e.getMessage());
            }
        }
        return new Line(cells, point, test, measured, "");
    }

    /** At the row's reference gas rate, if it has one. */
    static Calculation predict(Calculator calculator, Inputs row) {
        Quantity reference = row.choose(Quantity.REFERENCES);
        Inputs atRate = reference == null
                ? row
                : row.with(
                        reference == Quantity.REFERENCE_GAS_MASS_RATE
                                ? Quantity.GAS_MASS_RATE
                                : Quantity.GAS_STANDARD_RATE,
                        new Inputs.Entry(requireNonNull(row.get(reference)).require(), Inputs.Layer.STUDY));
        return calculator.runMoved(Task.PREDICT, atRate, Map.of(), false);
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

    Inputs inputsOf(PackedRow row) {
        return FlowComputer.withDp(row.unpack().lay(inputs));
    }

    /** A correlation is fitted where its constants are named, or where none are, and neither the case nor the table calls for another method. */
    private Inputs withMethodToFit(Calculator calculator, Inputs given, List<String> names) {
        Inputs usual =
                given.with(Quantity.METHOD, Calculator.meterType(given) == MeterType.CONE ? "he-cone" : "chisholm");
        Set<String> usualNames = calculator.method(usual).method().constants().keySet();
        boolean hasOwn = !calculator.method(given).method().constants().isEmpty();
        boolean chosen = given.has(Quantity.METHOD) && (hasOwn || given.layerOf(Quantity.METHOD) != Inputs.Layer.CASE);
        boolean wanted = names.isEmpty()
                ? !hasOwn || measurements.isEmpty()
                : !Collections.disjoint(names, usualNames) || names.contains(Quantity.CHISHOLM_EXPONENT.toString());
        return wanted && !chosen ? usual : given;
    }

    /** A line for each row that cannot be used. */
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
        return predict(new Calculator(source), inputsOf(first.row));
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

    /** The warnings about how the rows that are fitted were read. */
    public List<String> warnings() {
        Stream<String> ofRows = lines.stream()
                .filter(line -> line.point != null)
                .flatMap(line -> line.row.rest().warnings().stream())
                .map(Warning::message);
        return Stream.concat(ofRows, unused.values().stream()).distinct().toList();
    }

    public List<Quantity> varying() {
        return varying;
    }

    /** The meter's methods as published, best first; none without readings. One that lacks an input fails on every row. */
    public List<Rank> ranking() {
        List<Line> usable = lines.stream().filter(line -> line.test != null).toList();
        if (usable.isEmpty()) {
            return List.of();
        }
        Set<String> names =
                source.namesFor(requireNonNull(usable.get(0).point).meter().type());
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
}
