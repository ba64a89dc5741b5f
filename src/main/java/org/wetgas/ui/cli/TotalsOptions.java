package org.wetgas.ui.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.app.files.OutputFiles;
import org.wetgas.cases.Batch;
import org.wetgas.cases.Case;
import org.wetgas.cases.Format;
import org.wetgas.cases.Summary;
import org.wetgas.cases.Totals;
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

    @Option(names = "--day-start", paramLabel = "HH:MM", description = "When the gas day starts (default: 00:00).")
    private @Nullable String dayStart;

    @Option(
            names = "--time-zone",
            paramLabel = "ZONE",
            description = "The site's zone, such as Europe/Oslo, so that clock changes are counted.")
    private @Nullable String zone;

    @Option(
            names = "--date-order",
            paramLabel = "dmy|mdy|ymd",
            description = "The order of day and month, where the file leaves it open.")
    private @Nullable String order;

    private Format format = Format.CSV;
    private @Nullable OutputStream stream;

    Case apply(Case loaded) {
        Case changed = dayStart == null ? loaded : loaded.with("day_start", dayStart);
        changed = zone == null ? changed : changed.with("time_zone", zone);
        return order == null ? changed : changed.with("date_order", order);
    }

    /** Claims the file before any work is done, and asks the batch for totals if they are wanted. */
    void prepare(Batch batch, OutputFiles outputs, Terminal terminal, boolean withReport) {
        if (file != null) {
            format = Format.of(file);
            stream = outputs.create(file);
        } else if (period == null && dayStart != null && !withReport) {
            terminal.note("--day-start has no effect without --totals or --report");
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
            terminal.err().print(summary.totals().orElseThrow().report().toText());
        }
    }

    /** Refuses options for a log when there is none. */
    void requireNone() {
        if (Stream.of(file, period, dayStart, zone, order).anyMatch(Objects::nonNull)) {
            throw new InvalidInputException(
                    "", "--totals, --period, --day-start, --time-zone and --date-order need a --table");
        }
    }
}
