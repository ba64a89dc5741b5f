package org.wetgas.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.app.files.CaseFile;
import org.wetgas.app.files.OutputFiles;
import org.wetgas.app.page.SweepPage;
import org.wetgas.app.point.Calculator;
import org.wetgas.app.run.Axis;
import org.wetgas.app.run.Sweep;
import org.wetgas.app.run.TableRun;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Task;
import org.wetgas.metering.Methods;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code sweep}. */
@Command(
        description = "A case over every combination of some quantities or model choices, by one method or several.",
        sortOptions = false)
final class SweepCommand implements Action {
    @Parameters(arity = "0..1", paramLabel = "CASE", description = "The case file (TOML).")
    private @Nullable Path file;

    @Option(
            names = "--vary",
            required = true,
            paramLabel = "NAME=VALUES",
            description =
                    "A range FROM:TO:COUNT, as in 'pressure=20 bara:80 bara:7' (add :log for even ratios), or a list, as in inclination=0,90.")
    private List<String> vary = new ArrayList<>();

    @Option(names = "--method", split = ",", paramLabel = "NAME", description = "One method or several.")
    private List<String> methods = new ArrayList<>();

    @Option(
            names = "--calibration",
            paramLabel = "FILE.toml",
            description = "Use the method and constants that calibrate wrote.")
    private @Nullable Path calibration;

    @Mixin
    private CaseOptions caseOptions = new CaseOptions();

    @Mixin
    private ResultOptions results = new ResultOptions();

    @Mixin
    private ReportOption report = new ReportOption();

    @Override
    public int run(Terminal terminal) throws IOException {
        CaseFile caseFile = caseOptions.load(file, methods.size() == 1 ? methods.get(0) : null, calibration);
        List<Axis> axes = new ArrayList<>(vary.stream().map(Axis::parse).toList());
        if (methods.size() > 1) {
            axes.add(Axis.of(Quantity.METHOD, methods));
        }
        Sweep sweep = new Sweep(axes);
        Task task = caseFile.locating(() -> task(caseFile.inputs(), axes));
        try (OutputFiles outputs = CaseOptions.outputs(caseFile, null)) {
            results.claim(outputs);
            report.claim(outputs);
            TableRun run = new TableRun(sweep, caseFile, task, new Calculator(CaseOptions.calibration(caseFile)));
            return results.stream(terminal, sweep, run, report, () -> new SweepPage(caseFile.name(), sweep), outputs);
        }
    }

    /** What the case allows once the axes are laid over it. An axis that could change nothing is refused. */
    private static Task task(Inputs inputs, List<Axis> axes) {
        Inputs first = inputs;
        for (Axis axis : axes) {
            first = first.with(axis.quantity(), new Inputs.Entry(axis.at(0), Inputs.Layer.COMMAND, "--vary"));
            if (axis.quantity() == Quantity.METHOD) {
                axis.list().forEach(name -> Methods.named(name.word()));
            }
        }
        Task task = Task.allowedBy(first);
        for (Axis axis : axes) {
            if (task.ignores(axis.quantity())) {
                throw new InvalidInputException(
                        "",
                        "--vary " + axis.quantity() + " would change nothing, since this sweep is a "
                                + (task == Task.PREDICT ? "prediction from a gas rate" : "correction of a reading"));
            }
        }
        return task;
    }
}
