package org.wetgas.app.run;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.NoSolutionException;
import org.wetgas.app.files.CaseFile;
import org.wetgas.app.output.TableWriter;
import org.wetgas.app.point.AvailableResults;
import org.wetgas.app.point.Calculation;
import org.wetgas.app.point.Calculator;
import org.wetgas.app.point.LogSurrogates;
import org.wetgas.app.point.UnusedInputs;
import org.wetgas.app.table.Cells;
import org.wetgas.app.table.Row;
import org.wetgas.app.table.Rows;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.ResultField;
import org.wetgas.app.vocabulary.ResultQuantity;
import org.wetgas.app.vocabulary.Role;
import org.wetgas.app.vocabulary.Site;
import org.wetgas.app.vocabulary.Task;
import org.wetgas.app.vocabulary.Total;
import org.wetgas.app.vocabulary.Units;
import org.wetgas.app.vocabulary.Wording;
import org.wetgas.flow.Method;
import org.wetgas.flow.Warning;

/** Streams a table's rows through a calculation on several threads, and writes the results in the rows' order. */
public final class TableRun {
    private static final int CHUNK_ROWS = 256;

    /** The text of all the rows in hand stays near this, however many threads there are. */
    private static final int CHARACTERS_IN_HAND = 4_000_000;

    private static final int MOST_CHUNKS_IN_HAND = 64;

    private static final List<Quantity> BASES = List.of(Quantity.BASE_PRESSURE, Quantity.BASE_TEMPERATURE);

    /** How many rows ended in each status. */
    public record Counts(long ok, long warning, long error) {
        public long total() {
            return ok + warning + error;
        }

        @Override
        public String toString() {
            return total() + (total() == 1 ? " row: " : " rows: ") + ok + " ok, " + warning + " warning, " + error
                    + " error";
        }
    }

    private record Chunk(List<Row> rows, List<ResultRow> results, TableWriter.Batch batch, long characters) {}

    /** A row's inputs, and the surrogates that cover it. */
    private record PreparedRow(Inputs inputs, LogSurrogates.Cover cover) {}

    private final Rows table;
    private final CaseFile caseFile;
    private final Task task;
    private final Calculator calculator;
    private final OutputColumns layout;

    /** What is known before the first row, and has no effect or may mislead. */
    private final List<String> cautions = new ArrayList<>();

    private final List<String> renamed = new ArrayList<>();

    private final UnusedInputs unusedInputs;
    private final List<ResultField> fields;

    /** Whether it is a log that could be summed. Its rows then need their times, whether or not totals are asked for. */
    private final boolean timed;

    private List<ResultField> summed = List.of();
    private boolean defaultsTold;
    private boolean basisTold;

    /** For each status, the first row that has it for a reason of its own. */
    private final Map<String, String> firsts = new TreeMap<>();

    private long ok;
    private long warning;
    private long error;

    /**
     * A run that writes its results in these units.
     *
     * @param totalled whether totals are asked for
     */
    public TableRun(Rows table, CaseFile caseFile, Task task, Calculator calculator, Units units, boolean totalled) {
        timed = task == Task.CORRECT && table.whyNoTotals().isEmpty();
        this.table = table;
        this.caseFile = caseFile;
        this.task = task;
        this.calculator = calculator;

        Inputs inputs = caseFile.inputs();
        List<Quantity> varying = table.quantities();
        refuseOverlap(inputs, varying);
        unusedInputs = new UnusedInputs(inputs, varying);
        cautions.addAll(caseFile.uncertainty().notes());
        if (table.plans().isEmpty()) {
            cautions.addAll(caseFile.log().notesWithoutTable());
        }
        if (caseFile.uncertainty().setsDraws()) {
            cautions.add("uncertainty.samples and seed have no effect: rows get no Monte Carlo interval");
        }
        varying.stream()
                .filter(quantity -> quantity.role() == Role.MEASURED && task == Task.CORRECT)
                .forEach(unusedInputs::exempt);
        if (timed) {
            unusedInputs.exempt(Quantity.FLOW_TIME);
        }
        for (Quantity base : BASES) {
            if (varying.contains(base) && (totalled || inputs.units().isChosen())) {
                throw new InvalidInputException(
                        base.toString(),
                        base
                                + " varies from row to row, so their standard volumes could not be compared: give one value in the case");
            }
        }
        if (inputs.units().hasNormal()
                && varying.stream().anyMatch(each -> each.role() == Role.GAS_KIND || each.role() == Role.COMPONENT)) {
            cautions.add(
                    "results in Nm3 are converted with the case's gas, or as an ideal gas if it has none, and not with each row's."
                            + " They may be 0.1 % out. With base_temperature = \"0 degC\" they are exact");
        }
        Method method = caseFile.locating(() -> calculator.method(inputs)).method();
        fields = AvailableResults.ofTable(task, inputs, varying, method);
        List<ResultQuantity> further = AvailableResults.furtherOfTable(task, inputs, varying, method);
        this.layout = new OutputColumns(
                table, task, fields, further, !caseFile.uncertainty().isEmpty() && task != Task.FLUID, units, renamed);
        cautions.addAll(inputs.units()
                .unusedNotes(Stream.of(fields, further, totalled ? List.of(Total.values()) : List.of())
                        .flatMap(List::stream)
                        .toList()));
        table.columns().stream()
                .filter(column -> column.unit() != null)
                .forEach(column -> requireNonNull(column.unit())
                        .caution(column.quantity(), Site.of(inputs))
                        .ifPresent(cautions::add));
        inputs.given()
                .filter(quantity -> !varying.contains(quantity))
                .forEach(quantity -> requireNonNull(inputs.get(quantity))
                        .value()
                        .unit()
                        .caution(quantity, Site.of(inputs))
                        .ifPresent(cautions::add));
    }

    /** Refuses a quantity that both the command line and the rows give. */
    public static void refuseOverlap(Inputs inputs, List<Quantity> varying) {
        for (Quantity quantity : varying) {
            Inputs.Entry entry = inputs.get(quantity);
            if (entry != null && entry.layer() == Inputs.Layer.COMMAND) {
                throw new InvalidInputException(
                        "", quantity + " is given both by an option and by a column: remove one");
            }
        }
    }

    /** Whether its rows have times, and their volumes one base. */
    public boolean canBeSummed() {
        return timed && Collections.disjoint(table.quantities(), BASES);
    }

    /** The results that its rows have. */
    public List<ResultField> fields() {
        return fields;
    }

    /** From now on each row also finds the uncertainty of these results. */
    public void findUncertaintyOf(List<ResultField> results) {
        summed = results;
    }

    public List<String> headers() {
        return layout.headers();
    }

    /** Runs every row, and leaves the writer to be finished. The observer gets each result in order, on the calling thread. */
    public Counts run(TableWriter writer, int threads, RunNotes notes, Consumer<ResultRow> observer)
            throws IOException {
        tellPlan(notes);
        cautions.forEach(notes::warn);
        renamed.forEach(notes::add);
        Counts counts = stream(writer, threads, row -> {
            tellDefaults(row.calculation(), notes);
            observer.accept(row);
        });
        unusedInputs.notes().forEach(notes::add);
        unusedInputs.urgent().forEach(notes::warn);
        tellPlan(notes);
        firsts.values().forEach(notes::warnOnly);
        return counts;
    }

    private void tellPlan(RunNotes notes) {
        table.notes().forEach(notes::add);
        table.urgent().forEach(notes::warn);
    }

    private void tellDefaults(@Nullable Calculation calculation, RunNotes notes) {
        if (calculation != null && !basisTold && calculation.uncertaintyNote().isPresent()) {
            basisTold = true;
            notes.mention(
                    "method_uncertainty is " + calculation.uncertaintyNote().get());
        }
        if (calculation != null && !defaultsTold && calculation.hasSubject()) {
            defaultsTold = true;
            if (!calculation.defaults().isEmpty()) {
                notes.mention("defaults: " + String.join(", ", calculation.defaults()));
            }
            calculation.briefAccuracy().ifPresent(accuracy -> notes.mention("computed properties: " + accuracy));
        }
    }

    private Counts stream(TableWriter writer, int threads, Consumer<ResultRow> observer) throws IOException {
        LogSurrogates surrogates = new LogSurrogates(
                calculator, task, caseFile.inputs(), table.quantities(), caseFile.uncertainty(), summed);
        // The differences behind an uncertainty need exact rows.
        try (Workers workers = new Workers(calculator, !caseFile.uncertainty().isEmpty(), threads)) {
            Deque<CompletableFuture<Chunk>> inHand = new ArrayDeque<>();
            int window = threads > 1 ? Math.min(MOST_CHUNKS_IN_HAND, 2 * threads) : 0;
            long characters = 0;
            while (true) {
                List<Row> rows = new ArrayList<>();
                long size = read(rows);
                if (rows.isEmpty()) {
                    break;
                }
                characters += size;
                @Nullable PreparedRow[] laid = new PreparedRow[rows.size()];
                if (surrogates.isOfUse() && workers.isPastStart()) {
                    Arrays.setAll(laid, i -> cover(rows.get(i), surrogates));
                }
                inHand.add(workers.submit(
                        rows,
                        (own, i) -> compute(own, rows.get(i), laid[i], surrogates),
                        results -> prepare(rows, results, writer, size)));
                while (inHand.size() > window || characters > CHARACTERS_IN_HAND) {
                    characters -= deliver(inHand.removeFirst(), observer);
                }
            }
            while (!inHand.isEmpty()) {
                deliver(inHand.removeFirst(), observer);
            }
            return new Counts(ok, warning, error);
        }
    }

    private long read(List<Row> rows) throws IOException {
        long characters = 0;
        while (rows.size() < CHUNK_ROWS && characters < CHARACTERS_IN_HAND / 4) {
            Row row = table.next();
            if (row == null) {
                break;
            }
            rows.add(row);
            characters += Cells.weight(row.cells());
        }
        return characters;
    }

    private Chunk prepare(List<Row> rows, List<ResultRow> results, TableWriter writer, long characters) {
        List<@Nullable Object[]> cells = new ArrayList<>(rows.size());
        for (int i = 0; i < rows.size(); i++) {
            cells.add(layout.row(rows.get(i).cells(), results.get(i)));
        }
        return new Chunk(rows, results, writer.prepare(cells), characters);
    }

    /** Null if the row is at fault, which is told when it is computed. */
    private @Nullable PreparedRow cover(Row row, LogSurrogates surrogates) {
        try {
            Inputs inputs = row.lay(caseFile.inputs());
            return new PreparedRow(inputs, surrogates.cover(inputs));
        } catch (InvalidInputException e) {
            return null;
        }
    }

    private ResultRow compute(Calculator own, Row row, @Nullable PreparedRow laid, LogSurrogates surrogates) {
        double flowTime = -1;
        Calculation point = null;
        RuntimeException failure = null;
        try {
            Inputs inputs = laid == null ? row.lay(caseFile.inputs()) : laid.inputs;
            flowTime = inputs.number(Quantity.FLOW_TIME).orElse(-1);
            if (timed && row.timeFault() != null) {
                throw row.timeFault();
            }
            if (timed && inputs.has(Quantity.FLOW_TIME)) {
                requireNonNull(inputs.get(Quantity.FLOW_TIME)).require();
            }
            point = surrogates
                    .calculate(own, inputs, laid == null ? LogSurrogates.Cover.NONE : laid.cover)
                    .withWarnings(row.warnings());
        } catch (InvalidInputException | NoSolutionException e) {
            failure = e;
        }
        return new ResultRow(
                Arrays.asList(row.cells()),
                point,
                failure,
                new ResultRow.When(
                        row.meter(), row.moment(), row.timeFault() != null, flowTime, row.isDisputed(), row.tests()));
    }

    private long deliver(CompletableFuture<Chunk> pending, Consumer<ResultRow> observer) throws IOException {
        Chunk chunk;
        try {
            chunk = pending.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error fatal) {
                throw fatal;
            }
            throw e;
        }
        if (ok + warning + error == 0) {
            refuseIfHopeless(chunk.results);
        }
        chunk.batch.write();
        for (int i = 0; i < chunk.results.size(); i++) {
            ResultRow result = chunk.results.get(i);
            Calculation calculation = result.calculation();
            if (calculation == null) {
                error++;
                keepFirst("error", result::message);
            } else if (calculation.warnings().isEmpty()) {
                ok++;
            } else {
                warning++;
                // The plan's warnings come first, and have been told.
                List<Warning> own = calculation.warnings();
                Warning last = own.get(own.size() - 1);
                if (!chunk.rows.get(i).warnings().contains(last)) {
                    keepFirst(
                            "warning",
                            () -> Wording.ofWarning(last, calculation.given()).toString());
                }
            }
            if (calculation != null) {
                unusedInputs.add(calculation);
            }
            observer.accept(result);
        }
        return chunk.characters;
    }

    private void keepFirst(String status, Supplier<String> message) {
        firsts.computeIfAbsent(
                status,
                unused -> "the first " + status + " is in row " + (ok + warning + error) + ": " + message.get());
    }

    /** Stops at once if the first rows all fail, and for a fault of the case or the columns that no row could mend. */
    private void refuseIfHopeless(List<ResultRow> first) {
        if (first.stream()
                .anyMatch(result ->
                        result.calculation() != null && result.calculation().hasSubject())) {
            return;
        }
        boolean rowsChoose = table.quantities().contains(Quantity.METHOD)
                || table.quantities().contains(Quantity.METER);
        for (ResultRow result : first) {
            if (result.failure() instanceof InvalidInputException fault
                    && (fault.isAboutCase() || (fault.quantity().equals("method") && !rowsChoose))) {
                throw caseFile.locate(fault);
            }
        }
    }
}
