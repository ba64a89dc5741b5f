package org.wetgas.ui.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.wetgas.InvalidInputException;
import org.wetgas.app.files.Json;
import org.wetgas.app.vocabulary.LogSettings;
import org.wetgas.cases.Batch;
import org.wetgas.cases.Case;
import org.wetgas.cases.Format;
import org.wetgas.cases.Result;
import org.wetgas.cases.Summary;
import org.wetgas.cases.Table;
import org.wetgas.internal.Problem;

/**
 * Corrects an uploaded log. The body is a line of JSON, then any tables to be joined, whose sizes that line gives, and then the log. The answer is lines of JSON, sent as the
 * rows are done, so that nothing is kept and a run ends when its reader leaves.
 */
final class LogRoute {
    static final long MOST_UPLOAD = 200_000_000;

    private static final String LIMIT =
            "the file is past the limit of 200 MB: use wetgas correct --table, which has none";
    private static final int PREVIEW_ROWS = 50;
    private static final int MOST_JOINS = 10;

    private final RequestCases cases;
    private final Set<Path> uploads = ConcurrentHashMap.newKeySet();

    /** Ends a preview once it has seen enough rows. */
    private static final class Enough extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    LogRoute(RequestCases cases) {
        this.cases = cases;
    }

    void handle(Request request, boolean preview) throws IOException {
        InputStream body = new BufferedInputStream(request.body(MOST_UPLOAD + Request.MOST_BODY, LIMIT));
        Map<String, Object> options = Json.object(firstLine(body));
        options.putIfAbsent("file", "the upload");
        Case well = cases.ofToml(options);
        List<Path> files = new ArrayList<>();
        try {
            List<Table> joins = new ArrayList<>();
            long left = MOST_UPLOAD;
            for (Map.Entry<String, Long> joined : joinSizes(options).entrySet()) {
                left -= joined.getValue();
                Path file = receive(body, joined.getValue(), files);
                if (Files.size(file) < joined.getValue()) {
                    throw new InvalidInputException(
                            "joins",
                            "the body ends inside " + joined.getKey() + ", which should have " + joined.getValue()
                                    + " bytes");
                }
                joins.add(Table.of(file).withName(joined.getKey()));
            }
            Table table = Table.of(receive(body, left, files)).withName(RequestCases.text(options, "file"));
            if (body.read() >= 0) {
                throw new Refusal(413, LIMIT);
            }
            String sheet = RequestCases.text(options, "sheet");
            String decimal = RequestCases.text(options, "decimal");
            table = sheet.isEmpty() ? table : table.withSheet(sheet);
            table = decimal.isEmpty() ? table : table.withDecimalMark(decimal.charAt(0));
            for (Table joined : cases.joins(well, joins)) {
                table = table.withJoin(joined);
            }
            Case alone = well.with(LogSettings.JOIN, "");
            if (preview) {
                request.answer(200, "application/json", Json.compact(preview(alone, table)));
            } else {
                run(alone, table, RequestCases.text(options, "period"), request.stream("application/x-ndjson"));
            }
        } finally {
            for (Path file : files) {
                Files.deleteIfExists(file);
                uploads.remove(file);
            }
        }
    }

    private static Map<String, Long> joinSizes(Map<String, Object> options) {
        Map<String, Long> sizes = new LinkedHashMap<>();
        if (!(options.getOrDefault("joins", Map.of()) instanceof Map<?, ?> joins) || joins.size() > MOST_JOINS) {
            throw new InvalidInputException(
                    "joins",
                    "joins must give the bytes of at most " + MOST_JOINS
                            + " uploads by their names, as in {\"tests.csv\": 812}");
        }
        joins.forEach((name, size) -> {
            if (!size.toString().matches("\\d{1,12}")) {
                throw new InvalidInputException(
                        "joins", "joins gives " + name + " " + size + " bytes: that must be a whole number");
            }
            sizes.put(name.toString(), Long.parseLong(size.toString()));
        });
        if (sizes.values().stream().mapToLong(size -> size).sum() > MOST_UPLOAD) {
            throw new Refusal(413, LIMIT);
        }
        return sizes;
    }

    /** For a server that is stopped in the middle of a run. */
    void discard() {
        uploads.forEach(file -> file.toFile().delete());
    }

    private static byte[] firstLine(InputStream body) throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        for (int next = body.read(); next >= 0 && next != '\n'; next = body.read()) {
            line.write(next);
            if (line.size() > Request.MOST_BODY) {
                throw new Refusal(413, "the case is past the limit of 256 kB");
            }
        }
        return line.toByteArray();
    }

    /** Puts up to so many bytes of the body into a new file, which is added to the list. */
    private Path receive(InputStream body, long most, List<Path> files) throws IOException {
        Path file = Files.createTempFile("wetgas", ".upload");
        uploads.add(file);
        files.add(file);
        try (OutputStream out = Files.newOutputStream(file)) {
            byte[] buffer = new byte[1 << 16];
            long left = most;
            for (int count = 0;
                    count >= 0 && left > 0;
                    count = body.read(buffer, 0, (int) Math.min(buffer.length, left))) {
                out.write(buffer, 0, count);
                left -= count;
            }
        }
        return file;
    }

    private static Map<String, Object> preview(Case well, Table table) throws IOException {
        List<String> notes = new ArrayList<>();
        List<Result> rows = new ArrayList<>();
        String problem = "";
        try {
            well.correct(table)
                    .threads(1)
                    .withReport()
                    .onNote(notes::add)
                    .onRow(row -> {
                        rows.add(row);
                        if (rows.size() == PREVIEW_ROWS) {
                            throw new Enough();
                        }
                    })
                    .run();
        } catch (InvalidInputException e) {
            problem = Problem.of(e).withoutOrigin().toString();
        } catch (Enough e) {
            notes.add("this is from the first rows only");
        }
        boolean allFail = problem.isEmpty()
                && !rows.isEmpty()
                && rows.stream().allMatch(row -> row.status() == Result.Status.ERROR);
        String warning = allFail ? "the first rows all fail: " + rows.get(0).message() : "";
        return Map.of("headings", table.headings(well), "notes", notes, "problem", problem, "warning", warning);
    }

    private static void run(Case well, Table table, String period, OutputStream out) throws IOException {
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
            Json.Raw report = new Json.Raw(summary.report().toJson());
            send(out, Map.of("summary", summary.toString(), "totals", totals.toString(UTF_8), "report", report));
        } catch (InvalidInputException e) {
            send(out, Request.fault(e));
        }
    }

    private static void send(OutputStream out, Map<String, Object> line) throws IOException {
        out.write((Json.compact(line) + "\n").getBytes(UTF_8));
        out.flush();
    }
}
