package org.wetgas.ui.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.wetgas.app.files.OutputFiles;
import org.wetgas.cases.Case;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code compare}. */
@Command(
        description =
                "Every method that fits the meter, side by side: predicting if the case gives a gas rate, and otherwise correcting.",
        sortOptions = false)
final class CompareCommand implements Action {
    @Parameters(arity = "0..1", paramLabel = "CASE", description = "The case file (TOML).")
    private @Nullable Path file;

    @Option(names = "--calibration", paramLabel = "FILE.toml", description = "Show that method as calibrated.")
    private @Nullable Path calibration;

    @Mixin
    private CaseOptions caseOptions = new CaseOptions();

    @Mixin
    private UnitOptions units = new UnitOptions();

    @Mixin
    private ResultOptions results = new ResultOptions();

    @Mixin
    private ReportOption report = new ReportOption();

    @Override
    public int run(Terminal terminal) throws IOException {
        Case loaded = units.apply(caseOptions.load(file, null, calibration));
        try (OutputFiles outputs = CaseOptions.outputs(file, loaded.calibrationFile(), null)) {
            results.claim(outputs);
            report.claim(outputs);
            return results.deliver(terminal, loaded.compare(), report, outputs);
        }
    }
}
