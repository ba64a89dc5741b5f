package org.wetgas.cases;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.wetgas.InvalidInputException;
import org.wetgas.app.files.CaseFile;
import org.wetgas.app.output.TableWriter;
import org.wetgas.app.page.CheckPage;
import org.wetgas.app.page.Page;
import org.wetgas.app.page.RunRecord;
import org.wetgas.app.point.Calculator;
import org.wetgas.app.run.RunNotes;
import org.wetgas.app.run.TableRun;
import org.wetgas.app.table.ReadOptions;
import org.wetgas.app.table.Rows;
import org.wetgas.app.totals.LogCheck;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Task;
import org.wetgas.app.vocabulary.Unit;
import org.wetgas.app.vocabulary.Units;
import org.wetgas.flow.Method;
import org.wetgas.flow.Trait;
import org.wetgas.meter.MeterType;

/**
 * What a {@link Case#check check} of a log found, and what it could not see. Immutable.
 *
 * @since 0.4
 */
public final class Findings extends Output {
    private static final String USUAL_DIVERGENT = "7.5 deg";

    private final CheckPage found;
    private final List<String> warnings = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final String name;
    private final RunRecord record;

    Findings(Case base, Table table, int threads) throws IOException {
        name = table.toString();
        try (Rows rows = open(base, table);
                LogCheck check = new LogCheck(rows, base.file.uncertainty())) {
            if (rows.hasTimes() && !rows.whyNoTotals().isEmpty()) {
                throw new InvalidInputException("time", "the log cannot be checked, since " + rows.whyNoTotals());
            }
            CaseFile file = base.file;
            Calculator calculator = new Calculator(base.source());
            Method method =
                    file.locating(() -> calculator.method(base.file.inputs())).method();
            if (rows.quantities().contains(Quantity.measuredLoss())
                    && method.traits().contains(Trait.RESOLVES_FLOW)
                    && Calculator.meterType(file.inputs()) == MeterType.VENTURI
                    && !file.inputs().has(Quantity.DIVERGENT_ANGLE)
                    && !rows.quantities().contains(Quantity.DIVERGENT_ANGLE)) {
                file = file.give(Quantity.DIVERGENT_ANGLE.toString(), USUAL_DIVERGENT);
                notes.add("the expected loss is for a divergent_angle of " + USUAL_DIVERGENT + ", since none is given");
            }
            RunNotes told = new RunNotes(note -> {}, note -> {});
            TableRun.Counts counts = new TableRun(rows, file, Task.CORRECT, calculator, Units.USUAL, false)
                    .run(TableWriter.NONE, threads, told, check);
            found = new CheckPage(check, file.inputs());
            check.finish(found::add);
            warnings.addAll(found.limits());
            if (counts.error() > 0) {
                warnings.add(counts.error() + " of the " + counts.total()
                        + " rows could not be corrected, and were not checked");
            }
            warnings.addAll(told.warnings());
            record = base.record(rows, told);
        }
    }

    /** Where nothing else gives the liquid, a logged loss must, as it does in a correction. */
    private static Rows open(Case base, Table table) throws IOException {
        Predicate<Quantity> ignored = Task.CORRECT::ignores;
        Predicate<Quantity> ofOthers = ignored.and(quantity -> quantity != Quantity.measuredLoss());
        Rows rows = table.open(base, Task.CORRECT, ofOthers, ReadOptions.Purpose.TIMED_ROWS, true);
        boolean known = base.file.inputs().isWellStream()
                || Stream.concat(base.file.inputs().given(), rows.quantities().stream())
                        .anyMatch(each -> each.role().isAmount());
        if (known || !rows.quantities().contains(Quantity.measuredLoss())) {
            return rows;
        }
        rows.close();
        if (!table.isFile()) {
            throw new InvalidInputException(
                    "",
                    "the loss cannot be checked without the amount of liquid: join the well tests, or give the case a cgr and a wgr");
        }
        return table.open(base, Task.CORRECT, ignored, ReadOptions.Purpose.TIMED_ROWS, true);
    }

    /**
     * One for each finding: {@code meter_id}, {@code start}, {@code end}, {@code finding}, {@code message}, and where anything shows it
     * {@code gas_rate_effect}. That is the corrected gas over the likely true gas, less one.
     */
    public List<Map<String, Object>> rows() {
        return found.rows.stream().map(Collections::unmodifiableMap).toList();
    }

    /** What could not be checked, and what needs action in the reading of the log. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Its {@link #warnings}, and then the smallest change that each meter's loss could have shown. */
    @Override
    public List<String> notes() {
        return Stream.of(warnings, found.leastSeen(), notes)
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public Report report() {
        return new Report(full -> {
            Page page = found.page(name, warnings, notes);
            return full ? record.addTo(found.withCharts(page)) : page;
        });
    }

    @Override
    Object data() {
        return found.rows;
    }

    @Override
    void writeAs(OutputStream out, Format format) throws IOException {
        Map<String, Unit> columns = new LinkedHashMap<>();
        CheckPage.COLUMNS.forEach(column -> columns.put(column, Unit.SI));
        TableWriter.write(format.extension(), out, columns, found.rows.stream(), record.toRows());
    }

    @Override
    public String toString() {
        return found.rows.toString();
    }
}
