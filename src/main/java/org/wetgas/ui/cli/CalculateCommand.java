package org.wetgas.ui.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.app.files.OutputFiles;
import org.wetgas.cases.Batch;
import org.wetgas.cases.Case;
import org.wetgas.cases.Format;
import org.wetgas.cases.Result;
import org.wetgas.cases.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code predict} and {@code correct}, which differ only in their direction. */
abstract class CalculateCommand implements Action {
    @Command(
            description =
                    "Predict the differential pressure, the over-reading, and the film and droplets from the flow rates.",
            sortOptions = false,
            footer = {"  wetgas new ceesi-75bar", "  wetgas predict ceesi-75bar.toml --set wlr=0.3 --report point.html"
            })
    static final class Predict extends CalculateCommand {
        Predict() {
            super(true);
        }
    }

    @Command(
            description = "Find the true gas and liquid rates from a measured differential pressure.",
            sortOptions = false,
            footer = {
                "  wetgas new well",
                "  wetgas correct well.toml --table well-log-synthetic.csv -o rates.xlsx --totals daily.csv"
            })
    static final class Correct extends CalculateCommand {
        Correct() {
            super(false);
        }
    }

    @Mixin
    private MethodOption method = new MethodOption();

    @Mixin
    private CalibrationOption calibration = new CalibrationOption();

    @Option(
            names = "--profile",
            paramLabel = "FILE.csv",
            description = "Write the pressure, velocities, film and dp terms along the meter.")
    private @Nullable Path profile;

    @Mixin
    private TableOptions tableOptions = new TableOptions();

    @Mixin
    private TotalsOptions totals = new TotalsOptions();

    @Mixin
    private RunOptions options = new RunOptions();

    private final boolean predicting;

    CalculateCommand(boolean predicting) {
        this.predicting = predicting;
    }

    @Override
    public int run(Terminal terminal) throws IOException {
        return options.run(
                method.name,
                calibration.file,
                tableOptions.files(),
                (loaded, outputs) -> tableOptions.isGiven()
                        ? table(terminal, tableOptions.apply(totals.time.apply(loaded)), outputs)
                        : point(terminal, loaded, outputs));
    }

    private int table(Terminal terminal, Case loaded, OutputFiles outputs) throws IOException {
        if (profile != null) {
            throw new InvalidInputException("", "--profile is for one point, not a --table");
        }
        Table table = tableOptions.table(terminal);
        Batch batch = predicting ? loaded.predict(table) : loaded.correct(table);
        totals.prepare(
                batch,
                outputs,
                terminal,
                options.results.report.isWanted()
                        || tableOptions.files().size() > 1
                        || !loaded.joinFiles().isEmpty());
        return options.results.stream(terminal, batch, totals, outputs);
    }

    private int point(Terminal terminal, Case loaded, OutputFiles outputs) throws IOException {
        totals.requireNone();
        if (options.file == null && loaded.names().isEmpty()) {
            throw new InvalidInputException("", "give a case file, or a --table. wetgas new writes an example");
        }
        Result result = predicting ? loaded.predict() : loaded.correct();
        if (profile != null) {
            Format format = Format.of(profile);
            result.writeProfile(outputs.create(profile), format);
        }
        return options.results.deliver(terminal, result, outputs);
    }
}
