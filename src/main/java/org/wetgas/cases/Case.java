package org.wetgas.cases;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.NoSolutionException;
import org.wetgas.app.files.CalibrationFile;
import org.wetgas.app.files.CaseFile;
import org.wetgas.app.files.Fingerprint;
import org.wetgas.app.map.MappedCase;
import org.wetgas.app.page.RunRecord;
import org.wetgas.app.point.Calculator;
import org.wetgas.app.point.KnownMethods;
import org.wetgas.app.point.UncertaintyRun;
import org.wetgas.app.run.AllMethods;
import org.wetgas.app.run.Axis;
import org.wetgas.app.run.RunNotes;
import org.wetgas.app.run.Sizer;
import org.wetgas.app.run.Sweep;
import org.wetgas.app.study.HydrostaticStudy;
import org.wetgas.app.study.InversionStudy;
import org.wetgas.app.table.ReadOptions;
import org.wetgas.app.table.Rows;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.LogSettings;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.ResultField;
import org.wetgas.app.vocabulary.Site;
import org.wetgas.app.vocabulary.Task;
import org.wetgas.flow.Method;
import org.wetgas.internal.Checks;
import org.wetgas.metering.Calibration;

/**
 * A meter, its fluids and what is known of the flow, under the names of a case file. Immutable and thread-safe.
 *
 * <pre>{@code
 * Case well = Case.read(Path.of("well.toml")).with("dp", "420 mbar");
 * double gas = well.correct().number("corrected_gas_mass_rate");
 * }</pre>
 *
 * <p>Bad input throws {@link InvalidInputException}, and a single point without an answer {@link NoSolutionException}.
 *
 * @since 0.2
 */
public final class Case {
    private static final Case EMPTY = new Case(CaseFile.NONE, Optional.empty(), Optional.empty());

    final CaseFile file;
    private final Optional<Calibration> calibration;
    final Optional<Method> method;

    private Case(CaseFile file, Optional<Calibration> calibration, Optional<Method> method) {
        this.file = file;
        this.calibration = calibration;
        this.method = method;
    }

    /** A case that gives nothing yet. */
    public static Case empty() {
        return EMPTY;
    }

    /** Reads a TOML case file. */
    public static Case read(Path path) {
        return EMPTY.with(CaseFile.read(path));
    }

    /** Reads the text of a case file. */
    public static Case parse(String toml) {
        return EMPTY.with(CaseFile.parse(toml));
    }

    /**
     * A case from names and values: a number in SI, a text such as {@code "194 mm"}, a map for a table such as
     * {@code uncertainty}, or a list of pairs for {@code contour}.
     */
    public static Case of(Map<String, ?> values) {
        return EMPTY.with(give(CaseFile.NONE, "", values));
    }

    private static CaseFile give(CaseFile start, String table, Map<?, ?> values) {
        CaseFile file = start;
        for (Map.Entry<?, ?> entry : values.entrySet()) {
            String key = table + entry.getKey();
            Object value = entry.getValue();
            if (value instanceof Map<?, ?> inner) {
                file = give(file, key + ".", inner);
            } else if (value instanceof List<?> files && key.equals(LogSettings.JOIN)) {
                file = file.withJoins(
                        files.stream().map(each -> Path.of(each.toString())).toList());
            } else if (value instanceof Number
                    || value instanceof CharSequence
                    || (value instanceof List<?> && key.equals(Quantity.CONTOUR.toString()))) {
                file = file.give(key, value.toString());
            } else {
                throw new InvalidInputException(key, key + " must be one number or one text");
            }
        }
        return file;
    }

    /**
     * With any key of a case file changed, as in {@code with("pressure", "60
     * bara")}. It replaces any alternative. For {@code join} it adds a file, and an empty value removes them all.
     */
    public Case with(String name, String value) {
        return with(file.change(name, value));
    }

    /** With a quantity changed to a number in SI, or degrees for an angle. */
    public Case with(String name, double value) {
        return with(name, Double.toString(value));
    }

    /**
     * With several {@code NAME=VALUE} at once, as {@code --set} gives them. Two alternatives among them are an error.
     */
    public Case withSettings(List<String> settings) {
        CaseFile changed = file;
        for (String setting : settings) {
            changed = changed.set(setting);
        }
        return with(changed);
    }

    /** Without a quantity. */
    public Case without(String name) {
        return with(file.without(Quantity.named(name)));
    }

    /** With a method of your own, which is then also compared and ranked beside the published ones. */
    public Case withMethod(Method own) {
        return new Case(file.change("method", own.info().name()), calibration, Optional.of(own));
    }

    /** With the method and constants of a calibration file, which is read at each calculation. */
    public Case withCalibration(Path path) {
        return new Case(file.withCalibration(path), Optional.empty(), method);
    }

    /** With the method and constants of a calibration. */
    public Case withCalibration(Calibration fitted) {
        return new Case(file, Optional.of(fitted), method);
    }

    private Case with(CaseFile changed) {
        return new Case(changed, calibration, method);
    }

    /** The names of the quantities and model choices that it gives. */
    public List<String> names() {
        return file.inputs().given().map(Quantity::toString).toList();
    }

    /** The calibration file that it names. */
    public Optional<Path> calibrationFile() {
        return file.calibration();
    }

    /**
     * The tables that it joins to a log.
     *
     * @since 0.3
     */
    public List<Path> joinFiles() {
        return file.log().joins();
    }

    /** From the case's rates to what the meter reads. */
    public Result predict() {
        return point(Task.PREDICT);
    }

    /** From the case's reading to the true rates. */
    public Result correct() {
        return point(Task.CORRECT);
    }

    /** A prediction for each row of a table. The case supplies what the rows lack. */
    public Batch predict(Table table) {
        return Batch.of(this, Task.PREDICT, table);
    }

    /** A correction for each row of a table. The case supplies what the rows lack. */
    public Batch correct(Table table) {
        return Batch.of(this, Task.CORRECT, table);
    }

    /**
     * Looks through a log for a change of liquid, a well test that disagrees, and readings that freeze or swing. A logged
     * {@code pressure_loss} is compared with the loss that is expected, and does not give the liquid.
     *
     * @since 0.4
     */
    public Findings check(Table log) throws IOException {
        return check(log, Runtime.getRuntime().availableProcessors());
    }

    /**
     * The same on so many threads. The findings do not depend on them.
     *
     * @since 0.4
     */
    public Findings check(Table log, int threads) throws IOException {
        return new Findings(this, log, (int) Checks.between("threads", threads, "", 1, 1024));
    }

    /** The properties of the fluids, which need no meter. */
    public Result fluid() {
        return point(Task.FLUID);
    }

    /** The same for each row of a table. */
    public Batch fluid(Table table) {
        return Batch.of(this, Task.FLUID, table);
    }

    /** Every method that fits the meter: predicting if the case gives a gas rate, and otherwise correcting. */
    public Comparison compare() {
        KnownMethods known = file.locating(this::source);
        AllMethods all = file.locating(() -> AllMethods.of(Task.allowedBy(file.inputs()), file.inputs(), known));
        return new Comparison(this, all, all.without(name -> known.isUnaskedFrozen(name, file.inputs())));
    }

    /**
     * Every combination of some axes, each written as for {@code --vary}: {@code "wlr=0:1:41"} or {@code
     * "method=physics,iso-11583"}.
     */
    public Batch sweep(String... axes) {
        return Batch.of(this, new Sweep(Arrays.stream(axes).map(Axis::parse).toList()).at(Site.of(file.inputs())));
    }

    /**
     * Ranks every method on a table of flow-loop points, and fits the named numbers, or else the method's usual
     * constants. Any constant of a law, and any numeric input, can be named. The table has the meter's reading, {@code measured_} columns, or both.
     */
    public Fit calibrate(Table table, String... constants) throws IOException {
        return Fit.of(this, table, List.of(constants));
    }

    /**
     * Ranks every input, constant and choice of law by its effect on a result, or on the headline if that is empty. With
     * ranges, each written as {@code "wlr=0:1"}, it gives their Sobol indices instead.
     *
     * @since 0.4
     */
    public Sensitivity sensitivity(String result, String... ranges) {
        return file.locating(() -> new Sensitivity(this, result, List.of(ranges)));
    }

    /** The β at which the case's rates give this Δp, in Pa. */
    public Sizing size(double maxDp) {
        return new Sizing(file.name(), file.locating(() -> Sizer.size(file, new Calculator(source()), maxDp)));
    }

    /** The β at which the largest Δp over a table of rates, such as a field's life, is this one, in Pa. */
    public Sizing size(double maxDp, Table table) throws IOException {
        try (Rows rows = table.open(
                with(Sizer.withoutBore(file)), Task.PREDICT, Task.PREDICT::ignores, ReadOptions.Purpose.ROWS, false)) {
            return new Sizing(file.name(), Sizer.size(file.inputs(), new Calculator(source()), maxDp, rows));
        }
    }

    /**
     * A map of the corrected rates over one to five ranges, each written as {@code "dp=50:1200 mbar"}, within a relative tolerance on
     * the gas rate, such as 5e-4.
     *
     * @throws NoSolutionException if the ranges hold a step, two solutions or none. It says where, and what ranges would do
     * @since 0.3
     */
    public CaseMap map(double tolerance, String... ranges) {
        return new CaseMap(file.locating(() -> new MappedCase(file, source(), List.of(ranges), tolerance)));
    }

    /** What oil/water inversion does to this meter. */
    public Report inversionStudy() {
        return Report.ofStudy(InversionStudy.of(file), page -> InversionStudy.withInputs(page, file), List.of(this));
    }

    /** What gravity does to this meter, and to any others, when they are mounted upright. */
    public Report hydrostaticStudy(Case... others) {
        List<Case> cases = Stream.concat(Stream.of(this), Stream.of(others)).toList();
        List<CaseFile> files = cases.stream().map(each -> each.file).toList();
        return Report.ofStudy(HydrostaticStudy.of(files), page -> HydrostaticStudy.withInputs(page, files), cases);
    }

    private Result point(Task task) {
        Calculator calculator = new Calculator(source());
        return Result.ofPoint(
                this,
                file.locating(() -> UncertaintyRun.apply(
                        calculator,
                        calculator.run(task, file.inputs()),
                        file.uncertainty(),
                        true,
                        List.of(ResultField.CORRECTED_GAS_STANDARD_RATE))));
    }

    /** Of a run of this case, once its rows have been read. */
    RunRecord record(Rows rows, RunNotes notes) throws IOException {
        Optional<Path> fitted = file.calibration().filter(Files::isRegularFile);
        List<Fingerprint> others = fitted.isPresent() ? List.of(Fingerprint.of(fitted.get())) : List.of();
        String name = rows.quantities().contains(Quantity.METHOD)
                        || rows.quantities().contains(Quantity.METER)
                ? "each row's own, or the default for its meter"
                : new Calculator(source()).method(file.inputs()).method().info().name();
        return new RunRecord(file, name + (isCalibrated() ? ", calibrated" : ""), others, rows, notes.told());
    }

    boolean isCalibrated() {
        return calibration.isPresent() || file.calibration().isPresent();
    }

    KnownMethods source() {
        return new KnownMethods(calibration.or(() -> file.calibration().map(this::readCalibration)), method);
    }

    private Calibration readCalibration(Path path) {
        Calibration fitted = CalibrationFile.read(path);
        try {
            // Both refuse a name that they do not know.
            fitted.applyTo(new KnownMethods(Optional.empty(), method).named(fitted.method()));
            Calculator unused = new Calculator(new KnownMethods(Optional.of(fitted), method));
        } catch (InvalidInputException e) {
            throw e.at(path.toString());
        }
        return fitted;
    }

    private List<Object> content() {
        return List.of(
                file.inputs()
                        .given()
                        .sorted()
                        .map(quantity -> {
                            Inputs.Entry entry = requireNonNull(file.inputs().get(quantity));
                            return List.of(
                                    quantity,
                                    entry.value().number(),
                                    entry.value().word(),
                                    entry.value().unit().basis(),
                                    entry.layer());
                        })
                        .toList(),
                file.inputs().units().set(),
                file.inputs().units().own(),
                file.log(),
                file.uncertainty(),
                file.calibration(),
                calibration,
                method);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Case that && content().equals(that.content());
    }

    @Override
    public int hashCode() {
        return content().hashCode();
    }

    @Override
    public String toString() {
        return file.inputs()
                .given()
                .map(quantity -> quantity + " = "
                        + quantity.show(
                                requireNonNull(file.inputs().get(quantity)).value()))
                .collect(Collectors.joining(", ", "{", "}"));
    }
}
