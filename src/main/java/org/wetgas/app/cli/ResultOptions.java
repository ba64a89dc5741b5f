package org.wetgas.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wetgas.app.files.Json;
import org.wetgas.app.files.OutputFiles;
import org.wetgas.app.output.TableWriter;
import org.wetgas.app.page.RowsPage;
import org.wetgas.app.point.PointResult;
import org.wetgas.app.run.TableRun;
import org.wetgas.app.table.Column;
import org.wetgas.app.table.Table;
import org.wetgas.internal.Checks;
import picocli.CommandLine.Option;

/** The options that say where results go, and the writing of them. */
final class ResultOptions {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write the results as .csv, .xlsx or .json.")
    private @Nullable Path file;

    @Option(names = "--json", description = "Print JSON, in SI units.")
    private boolean json;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Threads for the rows of a table or sweep (default: all cores).")
    private int threads = Runtime.getRuntime().availableProcessors();

    private String extension = ".csv";
    private @Nullable OutputStream stream;

    /** Claims the file before any work is done, so that a bad name is refused at once. */
    void claim(OutputFiles outputs) {
        Checks.between("--threads", threads, "", 1, 1024);
        if (file != null) {
            extension = OutputFiles.extension(file, ".csv", ".xlsx", ".json");
            stream = outputs.create(file);
        } else if (json) {
            extension = ".json";
        }
    }

    boolean hasFile() {
        return file != null;
    }

    /** Writes a few results to the file, if there is one: {@code data} as JSON, or {@code rows} as a table. */
    void write(Object data, List<Map<String, Object>> rows) throws IOException {
        if (stream == null) {
            return;
        }
        if (extension.equals(".json")) {
            stream.write(Json.pretty(data).getBytes(UTF_8));
            return;
        }
        List<String> keys = rows.stream()
                .flatMap(row -> row.keySet().stream())
                .distinct()
                .sorted(Comparator.comparing(key -> key.equals("status") || key.equals("message")))
                .toList();
        List<@Nullable Object[]> cells = new ArrayList<>();
        rows.forEach(row -> cells.add(keys.stream().map(row::get).toArray()));
        TableWriter.write(
                extension,
                stream,
                keys.stream()
                        .map(key -> Column.heading(key, PointResult.unitOf(key)))
                        .toList(),
                cells);
    }

    /** Prints JSON if it was asked for, and otherwise the summary. */
    void print(Terminal terminal, Supplier<Object> data, Supplier<String> summary) throws IOException {
        terminal.print(json ? Json.pretty(data.get()) : summary.get());
    }

    /** Streams the rows of a run to the file or to standard output, commits the files, and returns the exit status. */
    int stream(
            Terminal terminal,
            Table table,
            TableRun run,
            ReportOption report,
            Supplier<RowsPage> pageMaker,
            OutputFiles outputs)
            throws IOException {
        RowsPage page = report.isWanted() ? pageMaker.get() : null;
        run.notes().forEach(terminal::note);
        TableWriter writer = TableWriter.of(extension, stream == null ? terminal.out() : stream, run.headers());
        Progress progress = new Progress(terminal, table, stream != null);
        TableRun.Counts counts;
        try {
            counts = run.run(writer, threads, page == null ? progress : progress.andThen(page));
        } finally {
            progress.clear();
        }
        report.write(() -> requireNonNull(page).page(counts, run.notes()));
        outputs.commit();
        terminal.note(counts.toString());
        return counts.error() > 0 ? Main.NO_SOLUTION : Main.DONE;
    }
}
