package org.wetgas.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.app.files.CaseFile;
import org.wetgas.app.files.OutputFiles;
import org.wetgas.app.output.ProfileTable;
import org.wetgas.app.page.LogPage;
import org.wetgas.app.page.PointPage;
import org.wetgas.app.point.Calculator;
import org.wetgas.app.point.Comparison;
import org.wetgas.app.point.Outcome;
import org.wetgas.app.point.PointResult;
import org.wetgas.app.run.TableRun;
import org.wetgas.app.table.Table;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Task;
import org.wetgas.metering.Calibration;
import org.wetgas.model.FlowModel;
import org.wetgas.model.ProfilePoint;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code predict} and {@code correct}, which differ only in their direction. */
abstract class CalculateCommand implements Action {
    @Command(
            description = "From flow rates to the differential pressure, the over-reading, and the film and droplets.",
            sortOptions = false)
    static final class Predict extends CalculateCommand {
        Predict() {
            super(Task.PREDICT);
        }
    }

    @Command(
            description = "From a measured differential pressure to the true gas and liquid rates.",
            sortOptions = false)
    static final class Correct extends CalculateCommand {
        Correct() {
            super(Task.CORRECT);
        }
    }

    @Parameters(arity = "0..1", paramLabel = "CASE", description = "The case file (TOML).")
    private @Nullable Path file;

    @Option(
            names = "--method",
            paramLabel = "NAME",
            description = "physics (the default for a Venturi), wegmove, or a correlation; wetgas methods lists them.")
    private @Nullable String method;

    @Option(
            names = "--calibration",
            paramLabel = "FILE.toml",
            description = "Use the method and constants that calibrate wrote.")
    private @Nullable Path calibration;

    @Option(
            names = "--profile",
            paramLabel = "FILE.csv",
            description = "Write the pressure, velocities, film and dp terms along the meter.")
    private @Nullable Path profile;

    @Mixin
    private CaseOptions caseOptions = new CaseOptions();

    @Mixin
    private TableOptions tableOptions = new TableOptions();

    @Mixin
    private ResultOptions results = new ResultOptions();

    @Mixin
    private ReportOption report = new ReportOption();

    private final Task task;

    CalculateCommand(Task task) {
        this.task = task;
    }

    @Override
    public int run(Terminal terminal) throws IOException {
        CaseFile caseFile = caseOptions.load(file, method, calibration);
        Optional<Calibration> fitted = CaseOptions.calibration(caseFile);
        try (OutputFiles outputs = CaseOptions.outputs(caseFile, tableOptions.file)) {
            results.claim(outputs);
            report.claim(outputs);
            return tableOptions.file == null
                    ? point(terminal, caseFile, fitted, outputs)
                    : table(terminal, caseFile, fitted, outputs);
        }
    }

    private int point(Terminal terminal, CaseFile caseFile, Optional<Calibration> fitted, OutputFiles outputs)
            throws IOException {
        tableOptions.requireNone();
        if (file == null && Quantity.ALL.stream().noneMatch(caseFile.inputs()::has)) {
            throw new InvalidInputException("", "give a case file, such as cases/ceesi-75bar.toml, or a --table");
        }
        PointResult result = caseFile.locating(() -> PointResult.of(new Calculator(fitted), caseFile, task));
        if (profile != null) {
            List<ProfilePoint> points = profileOf(result.outcome());
            if (points.isEmpty()) {
                throw new InvalidInputException(
                        "", "--profile needs flowing gas and a flow model: use --method physics or wegmove");
            }
            ProfileTable.write(
                    OutputFiles.extension(profile, ".csv", ".xlsx", ".json"), outputs.create(profile), points);
        }
        if (results.hasFile()) {
            results.write(result.json(), List.of(result.flat()));
        }
        report.write(() -> PointPage.report(
                caseFile.name(), result, profileOf(result.outcome()), Comparison.of(task, caseFile.inputs(), fitted)));
        outputs.commit();
        results.print(
                terminal,
                result::json,
                () -> PointPage.summary(caseFile.name(), result).toTerminal());
        return Main.DONE;
    }

    private static List<ProfilePoint> profileOf(Outcome outcome) {
        return outcome.method() instanceof FlowModel model
                ? outcome.point().map(model::profile).orElse(List.of())
                : List.of();
    }

    private int table(Terminal terminal, CaseFile caseFile, Optional<Calibration> fitted, OutputFiles outputs)
            throws IOException {
        if (profile != null) {
            throw new InvalidInputException("", "--profile is for one point, not a --table");
        }
        try (Table table = tableOptions.open(terminal, task::ignores)) {
            TableRun run = new TableRun(table, caseFile, task, new Calculator(fitted));
            return results.stream(
                    terminal,
                    table,
                    run,
                    report,
                    () -> new LogPage(tableOptions.name(), task, table.quantities()),
                    outputs);
        }
    }
}
