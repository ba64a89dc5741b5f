package org.wetgas.ui.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.wetgas.app.files.OutputFiles;
import org.wetgas.cases.Case;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code fluid}. */
@Command(
        description = "The properties of the gas, condensate and water, each with its method. No meter is needed.",
        sortOptions = false)
final class FluidCommand implements Action {
    @Parameters(arity = "0..1", paramLabel = "CASE", description = "The case file (TOML).")
    private @Nullable Path file;

    @Mixin
    private CaseOptions caseOptions = new CaseOptions();

    @Mixin
    private TableOptions tableOptions = new TableOptions();

    @Mixin
    private UnitOptions units = new UnitOptions();

    @Mixin
    private ResultOptions results = new ResultOptions();

    @Mixin
    private ReportOption report = new ReportOption();

    @Override
    public int run(Terminal terminal) throws IOException {
        Case loaded = units.apply(caseOptions.load(file, null, null));
        try (OutputFiles outputs = CaseOptions.outputs(file, loaded.calibrationFile(), tableOptions.file)) {
            results.claim(outputs);
            report.claim(outputs);
            if (tableOptions.file != null) {
                return results.stream(
                        terminal, loaded.fluid(tableOptions.table(terminal)), report, new TotalsOptions(), outputs);
            }
            tableOptions.requireNone();
            return results.deliver(terminal, loaded.fluid(), report, outputs);
        }
    }
}
