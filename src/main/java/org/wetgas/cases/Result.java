package org.wetgas.cases;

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
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.app.output.ProfileTable;
import org.wetgas.app.page.FluidPage;
import org.wetgas.app.page.MapsPage;
import org.wetgas.app.page.Page;
import org.wetgas.app.page.PointPage;
import org.wetgas.app.point.AllMethods;
import org.wetgas.app.point.Outcome;
import org.wetgas.app.point.PointResult;
import org.wetgas.app.run.RowResult;
import org.wetgas.app.vocabulary.Task;
import org.wetgas.app.vocabulary.Units;
import org.wetgas.flow.Warning;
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
        /** Inside every range, with no doubt raised. */
        OK,
        /** There are numbers, and a reason to trust them less. */
        WARNING,
        /** There are no numbers. */
        ERROR
    }

    private final String title;
    private final RowResult row;
    private final List<String> headings;
    private final List<String> notes;
    private final Supplier<Optional<AllMethods>> others;
    /** Made when it is first asked for, since most rows of a long table never are. */
    private volatile @Nullable Map<String, Object> values;

    private Result(
            String title,
            RowResult row,
            List<String> headings,
            List<String> notes,
            Supplier<Optional<AllMethods>> others) {
        this.title = title;
        this.row = row;
        this.headings = headings;
        this.notes = List.copyOf(notes);
        this.others = others;
    }

    static Result ofPoint(String title, PointResult point, List<String> notes, Supplier<Optional<AllMethods>> others) {
        return new Result(title, new RowResult(List.of(), point, null), List.of(), notes, others);
    }

    static Result ofRow(RowResult row, List<String> headings) {
        return new Result("", row, headings, List.of(), Optional::empty);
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
        Outcome outcome = row.outcome();
        return outcome == null ? List.of() : outcome.warnings();
    }

    /** For a row, the notes are those of its {@link Summary}. */
    @Override
    public List<String> notes() {
        return notes;
    }

    /** Whether there is a result or an input of this name. */
    public boolean has(String name) {
        return toMap().containsKey(name);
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
        return PointResult.unitOf(name);
    }

    /** The text of a table's row under one of its headings, such as a timestamp. */
    public String cell(String heading) {
        int index = headings.indexOf(heading);
        if (index < 0) {
            throw new InvalidInputException("", Names.quote(heading) + " is not a heading: they are " + headings);
        }
        return index < row.cells().size() ? row.cells().get(index) : "";
    }

    /** Every name with its value, which is a {@code Double} in SI or a {@code String}. */
    public Map<String, Object> toMap() {
        Map<String, Object> made = values;
        if (made == null) {
            PointResult point = row.point();
            made = new LinkedHashMap<>();
            if (point != null) {
                made.putAll(point.flat(notes));
            } else {
                for (int i = 0; i < Math.min(headings.size(), row.cells().size()); i++) {
                    made.put(headings.get(i), row.cells().get(i));
                }
                made.put("status", row.status());
                made.put("message", row.message());
            }
            made = Collections.unmodifiableMap(made);
            values = made;
        }
        return made;
    }

    /** The flow along the meter; empty unless gas flows and the method is a flow model. */
    public List<ProfilePoint> profile() {
        Outcome outcome = row.outcome();
        return outcome == null ? List.of() : outcome.profile();
    }

    /** Writes what {@code --profile} writes, and leaves the stream open. */
    public void writeProfile(OutputStream out, Format format) throws IOException {
        List<ProfilePoint> profile = profile();
        if (profile.isEmpty()) {
            throw new InvalidInputException(
                    "method", "--profile needs flowing gas and a flow model: use --method physics or wegmove");
        }
        ProfileTable.write(format.extension(), out, profile, format == Format.JSON ? Units.USUAL : units());
    }

    @Override
    public Report report() {
        PointResult point = row.point();
        if (point == null) {
            Page page = new Page("No result").warnings(List.of(message()));
            return new Report(() -> page, () -> page);
        }
        if (point.outcome().task() == Task.FLUID) {
            return new Report(
                    () -> FluidPage.of(title, point.outcome(), notes, false),
                    () -> FluidPage.of(title, point.outcome(), notes, true));
        }
        return new Report(
                () -> PointPage.summary(title, point, notes),
                () -> PointPage.report(title, point, notes, others.get()));
    }

    /** The point on the flow-regime map and on its phase envelope. */
    public Report maps() {
        Outcome outcome = row.outcome();
        return outcome == null ? report() : new Report(() -> MapsPage.of(outcome), () -> MapsPage.of(outcome));
    }

    private Units units() {
        Outcome outcome = row.outcome();
        return outcome == null ? Units.USUAL : outcome.units();
    }

    private Object value(String name) {
        Object value = toMap().get(name);
        if (value == null) {
            throw new InvalidInputException(
                    name,
                    "this point has no " + name + ": "
                            + (row.point() == null
                                    ? message()
                                    : Names.suggestion(
                                            name, toMap().keySet(), "it has " + String.join(", ", toMap().keySet()))));
        }
        return value;
    }

    @Override
    Object data() {
        PointResult point = row.point();
        return point == null ? toMap() : point.json(notes);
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
        Outcome outcome = row.outcome();
        String headline = outcome == null
                ? ""
                : outcome.headline() + " = "
                        + brief(
                                number(outcome.headline().toString()),
                                outcome.headline().unit()) + ", ";
        return headline + row.status() + (message().isEmpty() ? "" : ": " + message());
    }
}
