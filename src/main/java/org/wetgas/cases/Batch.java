package org.wetgas.cases;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.app.files.OutputFiles;
import org.wetgas.app.output.TableShape;
import org.wetgas.app.output.TableWriter;
import org.wetgas.app.page.LogPage;
import org.wetgas.app.page.RowsPage;
import org.wetgas.app.page.RunRecord;
import org.wetgas.app.page.SweepPage;
import org.wetgas.app.point.Calculator;
import org.wetgas.app.run.RunNotes;
import org.wetgas.app.run.Sweep;
import org.wetgas.app.run.TableRun;
import org.wetgas.app.table.ReadOptions;
import org.wetgas.app.table.Rows;
import org.wetgas.app.totals.Period;
import org.wetgas.app.totals.Totaliser;
import org.wetgas.app.vocabulary.Task;
import org.wetgas.app.vocabulary.Total;
import org.wetgas.app.vocabulary.Units;
import org.wetgas.internal.Checks;

/**
 * Many points, from a table or a sweep, which stream through all cores in little memory. Say where they should go, then
 * {@link #run} it. A bad row costs only itself. Not thread-safe.
 *
 * <pre>{@code
 * Summary summary = well.correct(Table.of(log)).output(Path.of("rates.xlsx")).run();
 * }</pre>
 *
 * @since 0.2
 */
public final class Batch {
    private interface Source {
        Rows open(ReadOptions.Purpose purpose) throws IOException;
    }

    private final Case base;
    private final Task task;
    private final Source source;
    private final BiFunction<Rows, @Nullable Totaliser, RowsPage> pageMaker;
    private final List<Path> inputs = new ArrayList<>();
    private int threads = Runtime.getRuntime().availableProcessors();
    private @Nullable OutputStream out;
    private @Nullable Path outFile;
    private Format format = Format.CSV;
    private boolean inSi;
    private boolean withReport;
    private @Nullable Period period;
    private Consumer<String> noteReader = note -> {};
    private Consumer<String> warningReader = note -> {};
    private @Nullable Consumer<Result> rowReader;
    private volatile @Nullable Rows running;

    private Batch(Case base, Task task, Source source, BiFunction<Rows, @Nullable Totaliser, RowsPage> pageMaker) {
        this.base = base;
        this.task = task;
        this.source = source;
        this.pageMaker = pageMaker;
        inputs.add(Path.of(base.file.name()));
        base.file.calibration().ifPresent(inputs::add);
    }

    static Batch of(Case base, Task task, Table table) {
        Batch batch = new Batch(
                base,
                task,
                purpose -> table.open(base, task, task::ignores, purpose, true),
                (rows, totals) -> new LogPage(
                        table.toString(), task, rows, totals, base.file.inputs().units()));
        batch.inputs.add(table.path());
        table.joined(base.joinFiles()).forEach(joined -> batch.inputs.add(joined.path()));
        return batch;
    }

    static Batch of(Case base, Sweep sweep) {
        Task task = base.file.locating(() -> sweep.task(base.file.inputs(), base.source()));
        return new Batch(
                base,
                task,
                purpose -> new Sweep(sweep.axes()),
                (rows, totals) -> new SweepPage(base.file.name(), sweep, base.file.inputs()));
    }

    /** How many threads compute; all cores unless set. The results do not depend on it. */
    public Batch threads(int count) {
        threads = (int) Checks.between("threads", count, "", 1, 1024);
        return this;
    }

    /** Writes the rows to a {@code .csv}, {@code .xlsx} or {@code .json} file, whole or not at all. */
    public Batch output(Path file) {
        format = Format.of(file);
        outFile = file;
        out = null;
        return this;
    }

    /** Writes the rows to a stream, which is left open. */
    public Batch output(OutputStream stream, Format as) {
        format = as;
        out = stream;
        outFile = null;
        return this;
    }

    /**
     * Writes the rows in SI, whatever units the case asks for.
     *
     * @since 0.4
     */
    public Batch inSi() {
        inSi = true;
        return this;
    }

    /** Gathers a page with charts as the rows pass, for {@link Summary#report}. */
    public Batch withReport() {
        withReport = true;
        return this;
    }

    /**
     * Sums a corrected log by {@code hour}, {@code day}, {@code month} or {@code all}, for {@link Summary#totals}.
     * Each row then needs a time.
     */
    public Batch withTotals(String by) {
        if (task != Task.CORRECT) {
            throw new InvalidInputException("", "totals are for a log of readings: use correct");
        }
        period = Period.named(by);
        return this;
    }

    /** Hands over each note as soon as it is known: how the table was read, the defaults, and what had no effect. */
    public Batch onNote(Consumer<String> reader) {
        noteReader = reader;
        return this;
    }

    /**
     * Hands over only the notes that need action, each as soon as it is known. See {@link Summary#warnings}.
     *
     * @since 0.4
     */
    public Batch onWarning(Consumer<String> reader) {
        warningReader = reader;
        return this;
    }

    /** Hands over each row's result, in order, on the thread that runs the batch. An exception from it ends the run. */
    public Batch onRow(Consumer<Result> reader) {
        rowReader = reader;
        return this;
    }

    /** The share of the input that has been read, or a negative number if that is not known. */
    public double progress() {
        Rows rows = running;
        return rows == null ? -1 : rows.progress();
    }

    /**
     * How its table would be read for totals. Nothing is computed, and what would stop a run is shown as a decision. A
     * stream is used up by it.
     *
     * @since 0.3
     */
    public ReadingPlan plan() throws IOException {
        try (Rows rows = source.open(ReadOptions.Purpose.PLAN)) {
            Path folder = Path.of(base.file.name()).toAbsolutePath().resolveSibling("");
            List<String> joins = rows.plans().stream()
                    .skip(1)
                    .map(joined -> base.file.name().isEmpty()
                            ? joined.file()
                            : folder.normalize()
                                    .relativize(Path.of(joined.file())
                                            .toAbsolutePath()
                                            .normalize())
                                    .toString())
                    .toList();
            return new ReadingPlan(rows.plans(), joins);
        }
    }

    /** Runs it, and keeps every row's result in memory. */
    public List<Result> results() throws IOException {
        List<Result> results = new ArrayList<>();
        run(rowReader == null ? results::add : rowReader.andThen(results::add));
        return results;
    }

    /**
     * Runs every row.
     *
     * @throws InvalidInputException for a fault that no row could mend, such as a missing quantity
     */
    public Summary run() throws IOException {
        return run(rowReader);
    }

    private Summary run(@Nullable Consumer<Result> reader) throws IOException {
        Calculator calculator = new Calculator(base.source());
        boolean timed = period != null || withReport;
        try (OutputFiles outputs = new OutputFiles(inputs);
                Rows rows = source.open(timed ? ReadOptions.Purpose.TIMED_ROWS : ReadOptions.Purpose.CHECKED_ROWS)) {
            running = rows;
            if (period != null && !rows.whyNoTotals().isEmpty()) {
                throw new InvalidInputException("time", "there can be no totals, since " + rows.whyNoTotals());
            }
            Units units = inSi || format == Format.JSON
                    ? Units.USUAL
                    : base.file.inputs().units();
            TableRun run = new TableRun(rows, base.file, task, calculator, units, period != null);
            OutputStream stream = outFile == null ? out : outputs.create(outFile);
            TableWriter writer = stream == null
                    ? TableWriter.NONE
                    : TableWriter.of(
                            format.extension(), stream, TableShape.of(rows).named(run.headers()));
            try (Totaliser totals = timed && run.canBeSummed() ? totaliser(run, rows) : null) {
                Summary summary = run(rows, run, writer, totals, reader);
                outputs.commit();
                return summary;
            }
        }
    }

    private Summary run(
            Rows rows, TableRun run, TableWriter writer, @Nullable Totaliser totals, @Nullable Consumer<Result> reader)
            throws IOException {
        RowsPage page = withReport ? pageMaker.apply(rows, totals) : null;
        RunNotes notes = new RunNotes(noteReader, warningReader);
        TableRun.Counts counts = run.run(writer, threads, notes, row -> {
            if (totals != null) {
                totals.accept(row);
            }
            if (page != null) {
                page.accept(row);
            }
            if (reader != null) {
                reader.accept(Result.ofRow(row, rows.headers()));
            }
        });
        if (totals != null) {
            totals.finish();
            totals.notes().forEach(notes::add);
            totals.urgent().forEach(notes::warn);
        }
        RunRecord record = base.record(rows, notes);
        writer.finish(record.toRows());
        return new Summary(
                counts,
                notes,
                page,
                record,
                totals == null ? null : new Totals(totals, base.file.inputs().units(), record));
    }

    private Totaliser totaliser(TableRun run, Rows rows) {
        Totaliser totals = new Totaliser(
                period == null ? Period.DAY : period,
                run.fields(),
                base.file.log(),
                !base.file.uncertainty().isEmpty(),
                rows.namesMeters());
        run.findUncertaintyOf(totals.uncertain().stream().map(Total::rate).toList());
        return totals;
    }
}
