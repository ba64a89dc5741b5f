package org.wetgas.ui.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wetgas.app.files.Json;
import org.wetgas.app.files.OutputFiles;
import org.wetgas.app.output.TableWriter;
import org.wetgas.app.vocabulary.Units;
import org.wetgas.cases.Batch;
import org.wetgas.cases.Format;
import org.wetgas.cases.Output;
import org.wetgas.cases.Result;
import org.wetgas.cases.Summary;
import org.wetgas.internal.Checks;
import picocli.CommandLine.Mixin;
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
    private @Nullable Integer threads;

    @Mixin
    private VerboseOption verbose = new VerboseOption();

    @Mixin
    ReportOption report = new ReportOption();

    private Format format = Format.CSV;
    private @Nullable OutputStream stream;

    /** Claims the files before any work is done, so that a bad name is refused at once. */
    void claim(OutputFiles outputs) {
        if (threads != null) {
            Checks.between("--threads", threads, "", 1, 1024);
        }
        if (file != null) {
            format = Format.of(file);
            stream = outputs.create(file);
        } else if (json) {
            format = Format.JSON;
        }
        report.claim(outputs);
    }

    /** How many threads are to work, for a command that runs its rows itself. */
    int threads() {
        return threads == null ? Runtime.getRuntime().availableProcessors() : threads;
    }

    /** {@link #write Writes} a result that took no threads. */
    int deliver(Terminal terminal, Output output, OutputFiles outputs) throws IOException {
        write(terminal, output, outputs);
        if (threads != null) {
            terminal.note("--threads has no effect without a table or a sweep");
        }
        return Main.DONE;
    }

    /** Writes a small result to its files, commits them, and prints it. */
    void write(Terminal terminal, Output output, OutputFiles outputs) throws IOException {
        if (stream != null) {
            output.write(stream, format);
        }
        report.write(() -> output.report().toHtml());
        outputs.commit();
        terminal.print(json ? output.toJson() : output.report().toText());
        // The summary holds the notes.
        if (json) {
            output.notes().forEach(terminal::note);
        }
    }

    /** Writes named scores to the file, if there is one, and returns what to print. */
    String scores(Map<String, Double> scores, Supplier<String> summary) throws IOException {
        if (stream != null && format == Format.JSON) {
            stream.write(Json.pretty(scores).getBytes(UTF_8));
        } else if (stream != null) {
            TableWriter.writeNamed(
                    format == Format.CSV ? ".csv" : ".xlsx", stream, List.of(new LinkedHashMap<>(scores)), Units.USUAL);
        }
        return json ? Json.pretty(scores) : summary.get();
    }

    /**
     * Streams the rows of a batch to the file or to standard output, commits the files, and returns the exit status.
     */
    int stream(Terminal terminal, Batch batch, TotalsOptions totals, OutputFiles outputs) throws IOException {
        if (json && stream != null && format != Format.JSON) {
            terminal.note("--json has no effect: the rows go to " + file);
        }
        if (threads != null) {
            batch.threads(threads);
        }
        if (report.isWanted()) {
            batch.withReport();
        }
        Progress progress = new Progress(terminal, batch, stream != null, verbose.wanted);
        Summary summary;
        try {
            summary = batch.output(stream == null ? terminal.out() : stream, format)
                    .run();
        } finally {
            progress.clear();
        }
        report.write(() -> summary.report().toHtml());
        totals.write(summary, terminal);
        outputs.commit();
        terminal.note(summary.toString());
        return summary.rows(Result.Status.ERROR) > 0 ? Main.NO_SOLUTION : Main.DONE;
    }
}
