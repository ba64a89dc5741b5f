package org.wetgas.ui.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.app.files.OutputFiles;
import org.wetgas.cases.Batch;
import org.wetgas.cases.Format;
import org.wetgas.cases.Summary;
import org.wetgas.cases.Totals;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that sum a log, and say how its time runs. */
final class TotalsOptions {
    @Option(
            names = "--totals",
            paramLabel = "FILE",
            description = "Write a log's totals for each period, as .csv, .xlsx or .json.")
    private @Nullable Path file;

    @Option(
            names = "--period",
            paramLabel = "hour|day|month|all",
            description = "The period of the totals (default: day).")
    private @Nullable String period;

    @Mixin
    TimeOptions time = new TimeOptions();

    private Format format = Format.CSV;
    private @Nullable OutputStream stream;

    /** Claims the file before any work is done, and asks the batch for totals if they are wanted. */
    void prepare(Batch batch, OutputFiles outputs, Terminal terminal, boolean timed) {
        if (file != null) {
            format = Format.of(file);
            stream = outputs.create(file);
        } else if (period == null && time.dayStart != null && !timed) {
            terminal.note("--day-start has no effect without --totals, --report or a join");
        }
        if (file != null || period != null) {
            batch.withTotals(period == null ? "day" : period);
        }
    }

    void write(Summary summary, Terminal terminal) throws IOException {
        if (stream != null) {
            Totals totals = summary.totals().orElseThrow();
            totals.write(stream, format);
            terminal.note("totals: " + totals);
        } else if (period != null) {
            // Its notes have been told as they came.
            terminal.err()
                    .print(summary.totals().orElseThrow().report().toText().split("\n +Note: ", 2)[0]);
        }
    }

    /** Refuses options for a log when there is none. */
    void requireNone() {
        if (file != null || period != null || time.isGiven()) {
            throw new InvalidInputException(
                    "", "--totals, --period, --day-start, --time-zone, --date-order and --stamp need a --table");
        }
    }
}
