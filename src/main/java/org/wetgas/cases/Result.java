package org.wetgas.cases;

import static java.util.Objects.requireNonNull;
import static org.wetgas.internal.Numbers.brief;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.app.output.ProfileTable;
import org.wetgas.app.page.FluidPage;
import org.wetgas.app.page.Page;
import org.wetgas.app.page.PointPage;
import org.wetgas.app.page.PointView;
import org.wetgas.app.page.RegimeAndEnvelopePage;
import org.wetgas.app.point.Calculation;
import org.wetgas.app.point.FlatResult;
import org.wetgas.app.point.KnownMethods;
import org.wetgas.app.point.UnusedInputs;
import org.wetgas.app.run.AllMethods;
import org.wetgas.app.run.ResultRow;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.Task;
import org.wetgas.app.vocabulary.UncertaintyTable;
import org.wetgas.app.vocabulary.Units;
import org.wetgas.flow.Warning;
import org.wetgas.internal.Lazy;
import org.wetgas.internal.Names;
import org.wetgas.model.ProfilePoint;

/**
 * One point's results and the inputs behind them, under the names that {@code --json} gives them. In a table, a sweep
 * or a comparison it may instead be the reason why that point has none. Immutable.
 *
 * @since 0.2
 */
public final class Result extends Output {
    /** How far a result can be trusted. */
    public enum Status {
        /** Inside every range, with no warning. */
        OK,
        /** There are numbers, and a reason to trust them less. */
        WARNING,
        /** There are no numbers. */
        ERROR
    }

    final ResultRow row;
    private final List<String> headings;

    /** Null for a row of a table, whose notes are the table's. */
    private final @Nullable Case single;

    // Made when they are first asked for. Most rows never are, and finding what had no effect costs more calculations.
    private final Supplier<Map<String, Object>> values = new Lazy<>(() -> flat(List.of()));
    private final Supplier<UnusedInputs> unusedInputs = new Lazy<>(this::findUnused);
    private final Supplier<List<String>> notes = new Lazy<>(this::findNotes);
    private final Supplier<Map<String, Object>> withNotes = new Lazy<>(() -> flat(notes()));

    private Result(ResultRow row, List<String> headings, @Nullable Case single) {
        this.row = row;
        this.headings = headings;
        this.single = single;
    }

    static Result ofPoint(Case single, Calculation point) {
        return new Result(ResultRow.of(List.of(), () -> point), List.of(), single);
    }

    static Result ofRow(ResultRow row, List<String> headings) {
        return new Result(row, headings, null);
    }

    /** Whether there are numbers, and whether they come with warnings. */
    public Status status() {
        return Status.valueOf(row.status().toUpperCase(Locale.ROOT));
    }

    /** The warnings and caveats in one line, or the error; empty if there is nothing to say. */
    public String message() {
        return row.message();
    }

    /** The warnings, as data. */
    public List<Warning> warnings() {
        Calculation calculation = row.calculation();
        return calculation == null ? List.of() : calculation.warnings();
    }

    /** For a row, the notes are those of its {@link Summary}. */
    @Override
    public List<String> notes() {
        return notes.get();
    }

    private List<String> findNotes() {
        Calculation point = row.calculation();
        if (single == null || point == null) {
            return List.of();
        }
        UncertaintyTable table = single.file.uncertainty();
        return Stream.of(
                        unusedInputs.get().notes(),
                        point.task() == Task.FLUID && !table.isEmpty()
                                ? List.of("[uncertainty] has no effect on the fluids alone")
                                : table.notes(),
                        point.units().unusedNotes(values.get().keySet()),
                        single.file.log().notesWithoutTable())
                .flatMap(List::stream)
                .toList();
    }

    private UnusedInputs findUnused() {
        Calculation point = row.calculation();
        return single == null || point == null
                ? UnusedInputs.of(Inputs.NONE, List.of())
                : UnusedInputs.of(single.file.inputs(), List.of(point));
    }

    /** Whether there is a result or an input of this name. */
    public boolean has(String name) {
        return find(name) != null;
    }

    /**
     * A result or an input that was used, in SI.
     *
     * @throws InvalidInputException if this point has no number of that name
     */
    public double number(String name) {
        if (value(name) instanceof Double number) {
            return number;
        }
        throw new InvalidInputException(name, name + " = " + value(name) + " is not a number: read it with text");
    }

    /** A result or an input that is a word, such as {@code flow_regime} or {@code method}. */
    public String text(String name) {
        return value(name).toString();
    }

    /** The SI unit of a number; empty for a pure number. */
    public String unit(String name) {
        return FlatResult.unitOf(name);
    }

    /** The text of a table's row under one of its headings, such as a timestamp. */
    public String cell(String heading) {
        int index = headings.indexOf(heading);
        if (index < 0) {
            throw new InvalidInputException(
                    "", Names.quote(heading) + " is not a heading: " + Names.choices(heading, headings));
        }
        return index < row.cells().size() ? row.cells().get(index) : "";
    }

    /** Every name with its value, which is a {@code Double} in SI or a {@code String}. */
    public Map<String, Object> toMap() {
        return single == null ? values.get() : withNotes.get();
    }

    private Map<String, Object> flat(List<String> included) {
        Calculation point = row.calculation();
        if (point != null) {
            return Collections.unmodifiableMap(FlatResult.of(point, included));
        }
        Map<String, Object> flat = new LinkedHashMap<>();
        for (int i = 0; i < Math.min(headings.size(), row.cells().size()); i++) {
            flat.put(headings.get(i), row.cells().get(i));
        }
        flat.put("status", row.status());
        flat.put("message", row.message());
        return Collections.unmodifiableMap(flat);
    }

    private @Nullable Object find(String name) {
        Optional<Object> result =
                Optional.ofNullable(row.calculation()).flatMap(point -> FlatResult.result(point, name));
        return result.isPresent() ? result.get() : (name.equals("notes") ? toMap() : values.get()).get(name);
    }

    /** The flow along the meter; empty unless gas flows and the method is a flow model. */
    public List<ProfilePoint> profile() {
        Calculation calculation = row.calculation();
        return calculation == null ? List.of() : calculation.profile();
    }

    /** Writes what {@code --profile} writes, and leaves the stream open. */
    public void writeProfile(OutputStream out, Format format) throws IOException {
        List<ProfilePoint> profile = profile();
        if (profile.isEmpty()) {
            throw new InvalidInputException(
                    "method", "--profile needs flowing gas and a flow model: use --method physics or wegmove");
        }
        ProfileTable.write(
                format.extension(),
                out,
                profile,
                requireNonNull(row.calculation()).contour(),
                format == Format.JSON ? Units.USUAL : units());
    }

    @Override
    public Report report() {
        Calculation point = row.calculation();
        if (point == null) {
            return new Report(full -> new Page("No result").warnings(List.of(message())));
        }
        String title = single == null ? "" : single.file.name();
        return new Report(full -> point.task() == Task.FLUID
                ? FluidPage.of(title, point, notes(), full)
                : full
                        ? PointPage.report(title, point, notes(), others(point))
                                .beside(() -> PointView.of(point, unusedInputs.get(), notes()))
                        : PointPage.summary(title, point, notes()));
    }

    private Optional<AllMethods> others(Calculation point) {
        return Optional.ofNullable(single)
                .map(own -> AllMethods.of(
                        point.task(),
                        own.file.inputs(),
                        new KnownMethods(point.chosen().calibration(), own.method)));
    }

    /** The point on the flow-regime map and on its phase envelope. */
    public Report maps() {
        Calculation calculation = row.calculation();
        return calculation == null ? report() : new Report(full -> RegimeAndEnvelopePage.of(calculation));
    }

    private Units units() {
        Calculation calculation = row.calculation();
        return calculation == null ? Units.USUAL : calculation.units();
    }

    private Object value(String name) {
        Object value = find(name);
        if (value == null) {
            throw new InvalidInputException(
                    name,
                    "this point has no " + name + ": "
                            + (row.calculation() == null
                                    ? message()
                                    : Names.suggestion(
                                            name, toMap().keySet(), "it has " + String.join(", ", toMap().keySet()))));
        }
        return value;
    }

    @Override
    Object data() {
        Calculation point = row.calculation();
        return point == null ? toMap() : FlatResult.json(point, notes());
    }

    @Override
    void writeAs(OutputStream out, Format format) throws IOException {
        writeAs(out, format, List.of(toMap()), units());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Result that && toMap().equals(that.toMap());
    }

    @Override
    public int hashCode() {
        return toMap().hashCode();
    }

    @Override
    public String toString() {
        Calculation calculation = row.calculation();
        String headline = calculation == null
                ? ""
                : calculation.headline() + " = "
                        + brief(
                                number(calculation.headline().toString()),
                                calculation.headline().unit()) + ", ";
        return headline + row.status() + (message().isEmpty() ? "" : ": " + message());
    }
}
