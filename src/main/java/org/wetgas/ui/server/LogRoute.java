package org.wetgas.ui.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.wetgas.InvalidInputException;
import org.wetgas.app.files.Json;
import org.wetgas.app.files.JsonObject;
import org.wetgas.app.vocabulary.LogSettings;
import org.wetgas.cases.Batch;
import org.wetgas.cases.Case;
import org.wetgas.cases.Format;
import org.wetgas.cases.Result;
import org.wetgas.cases.Summary;
import org.wetgas.cases.Table;
import org.wetgas.internal.Problem;

/**
 * Previews and corrects an uploaded log. A run's answer is lines of JSON, sent as the rows are done, so that nothing is
 * kept and a run ends when its reader leaves.
 */
final class LogRoute {
    private static final int PREVIEW_ROWS = 50;

    private final Case well;
    private final Table table;

    /** The log alone, and then each that is joined to it. */
    private final List<Table> tables = new ArrayList<>();

    /** Ends a preview once it has seen enough rows. */
    private static final class Enough extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    LogRoute(RequestCases cases, Case given, Table log, List<Table> uploads) {
        tables.add(log);
        Table whole = log;
        for (Table joined : cases.joins(given, uploads)) {
            whole = whole.withJoin(joined);
            tables.add(joined);
        }
        table = whole;
        well = given.with(LogSettings.JOIN, "");
    }

    /** The headings and the reading plan, and what stops the first rows if anything does. */
    Map<String, Object> preview() throws IOException {
        List<Result> rows = new ArrayList<>();
        String problem = "";
        try {
            well.correct(table)
                    .threads(1)
                    .withReport()
                    .onRow(row -> {
                        rows.add(row);
                        if (rows.size() == PREVIEW_ROWS) {
                            throw new Enough();
                        }
                    })
                    .run();
        } catch (InvalidInputException e) {
            problem = Problem.of(e).withoutOrigin()
                    + (e.isAboutCase() ? ". If a column gives it, say so under Holds" : "");
        } catch (Enough e) {
            // The first rows can be read.
        }
        boolean allFail = problem.isEmpty()
                && !rows.isEmpty()
                && rows.stream().allMatch(row -> row.status() == Result.Status.ERROR);
        String warning = allFail ? "the first rows all fail: " + rows.get(0).message() : "";
        List<Object> headings = new ArrayList<>();
        for (Table each : tables) {
            // The case's sheet is the log's.
            Case reader = each == tables.get(0) ? well : well.with("sheet", "");
            headings.add(Map.of("file", each.toString(), "columns", each.headings(reader)));
        }
        return Map.of(
                "tables",
                headings,
                "plan",
                well.correct(table).plan().decisions(),
                "problem",
                problem,
                "warning",
                warning);
    }

    void run(String period, OutputStream out) throws IOException {
        try {
            Batch batch = well.correct(table)
                    .threads(Math.max(1, Runtime.getRuntime().availableProcessors() - 1))
                    .withReport();
            OutputStream lines = new OutputStream() {
                @Override
                public void write(int one) throws IOException {
                    write(new byte[] {(byte) one}, 0, 1);
                }

                @Override
                public void write(byte[] rows, int offset, int length) throws IOException {
                    send(out, Map.of("csv", new String(rows, offset, length, UTF_8), "progress", batch.progress()));
                }
            };
            batch.output(lines, Format.CSV);
            Summary summary = (period.isEmpty() ? batch : batch.withTotals(period)).run();
            ByteArrayOutputStream totals = new ByteArrayOutputStream();
            if (summary.totals().isPresent()) {
                summary.totals().get().write(totals, Format.CSV);
            }
            send(
                    out,
                    JsonObject.of("summary", summary.toString())
                            .with("totals", totals.toString(UTF_8))
                            .with("page", new Json.Raw(summary.report().toJson()))
                            .with("html", summary.report().toHtml()));
        } catch (InvalidInputException e) {
            send(out, Request.fault(e));
        }
    }

    private static void send(OutputStream out, Map<String, Object> line) throws IOException {
        out.write((Json.compact(line) + "\n").getBytes(UTF_8));
        out.flush();
    }
}
