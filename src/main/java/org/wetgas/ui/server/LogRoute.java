package org.wetgas.ui.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wetgas.InvalidInputException;
import org.wetgas.app.files.Json;
import org.wetgas.app.files.JsonObject;
import org.wetgas.app.plan.Plan;
import org.wetgas.app.vocabulary.Labels;
import org.wetgas.app.vocabulary.LogSettings;
import org.wetgas.cases.Batch;
import org.wetgas.cases.Case;
import org.wetgas.cases.Format;
import org.wetgas.cases.Result;
import org.wetgas.cases.Summary;
import org.wetgas.cases.Table;

/**
 * Previews, corrects and checks an uploaded log. A run's answer is lines of JSON, sent as the rows are done, so that nothing is
 * kept and a run ends when its reader leaves.
 */
final class LogRoute {
    private static final int PREVIEW_ROWS = 50;

    private final Case well;
    private final Table table;

    /** The log alone, and then each that is joined to it. */
    private final List<Table> tables = new ArrayList<>();

    /** Ends a preview once it has seen enough rows. */
    private static final class PreviewComplete extends RuntimeException {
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

    /** The headings and the reading plan, and what stops the first rows if the plan does not say. A fault in one table hides no other. */
    Map<String, Object> preview() throws IOException {
        List<Object> headings = new ArrayList<>();
        List<Map<String, Object>> plan = new ArrayList<>();
        String problem = "";
        for (Table each : tables) {
            try {
                // The case's sheet is the log's.
                Case reader = each == tables.get(0) ? well : well.with("sheet", "");
                headings.add(Map.of("file", each.toString(), "columns", each.headings(reader)));
            } catch (InvalidInputException e) {
                problem = problem.isEmpty() ? Request.summary(e) : problem;
            }
        }
        try {
            for (Map<String, Object> decision : well.correct(table).plan().decisions()) {
                plan.add(new LinkedHashMap<>(decision));
                plan.get(plan.size() - 1).computeIfPresent("why", (key, why) -> Labels.in(why.toString()));
            }
            boolean refused = plan.stream().anyMatch(each -> Plan.REFUSED.equals(each.get("effect")));
            problem = refused ? "" : ofFirstRows();
        } catch (InvalidInputException e) {
            problem = Request.summary(e) + (e.isAboutCase() ? ". If a column gives it, say so under Holds" : "");
        }
        return Map.of("tables", headings, "plan", plan, "problem", problem);
    }

    /** Why they all fail; empty if they do not. */
    private String ofFirstRows() throws IOException {
        List<Result> rows = new ArrayList<>();
        try {
            well.correct(table)
                    .threads(1)
                    .withReport()
                    .onRow(row -> {
                        rows.add(row);
                        if (rows.size() == PREVIEW_ROWS) {
                            throw new PreviewComplete();
                        }
                    })
                    .run();
        } catch (PreviewComplete e) {
            // The first rows can be read.
        }
        return !rows.isEmpty() && rows.stream().allMatch(row -> row.status() == Result.Status.ERROR)
                ? "the first rows all fail: " + Labels.in(rows.get(0).message())
                : "";
    }

    Map<String, Object> check() throws IOException {
        return Tools.check(well, table);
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
                            .with("page", Views.data(summary.report()))
                            .with("html", summary.report().withLabels().toHtml()));
        } catch (InvalidInputException e) {
            send(out, Request.fault(e));
        }
    }

    private static void send(OutputStream out, Map<String, Object> line) throws IOException {
        out.write((Json.compact(line) + "\n").getBytes(UTF_8));
        out.flush();
    }
}
