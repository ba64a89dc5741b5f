package org.wetgas.ui.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.app.files.OutputFiles;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Value;
import org.wetgas.cases.Case;
import org.wetgas.cases.Result;
import org.wetgas.cases.Sizing;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code size}. */
@Command(
        description =
                "The beta at which the largest differential pressure is a given one, at the case's rates or over a table of them.",
        sortOptions = false)
final class SizeCommand implements Action {
    @Parameters(arity = "0..1", paramLabel = "CASE", description = "The case file (TOML).")
    private @Nullable Path file;

    @Option(
            names = "--max-dp",
            required = true,
            paramLabel = "DP",
            description = "The largest differential pressure, as in '500 mbar'.")
    private String maxDp = "";

    @Option(
            names = "--method",
            paramLabel = "NAME",
            description = "physics (the default for a Venturi), wegmove, or a correlation.")
    private @Nullable String method;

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
        Case loaded = units.apply(caseOptions.load(file, method, null));
        double most;
        try {
            most = Value.parse(Quantity.DP, maxDp).number();
        } catch (InvalidInputException e) {
            throw e.at("--max-dp");
        }
        try (OutputFiles outputs = CaseOptions.outputs(file, loaded.calibrationFile(), tableOptions.file)) {
            results.claim(outputs);
            report.claim(outputs);
            if (tableOptions.file == null) {
                tableOptions.requireNone();
            }
            Sizing sizing =
                    tableOptions.file == null ? loaded.size(most) : loaded.size(most, tableOptions.table(terminal));
            results.deliver(terminal, sizing, report, outputs);
            return sizing.points().stream().anyMatch(point -> point.status() == Result.Status.ERROR)
                    ? Main.NO_SOLUTION
                    : Main.DONE;
        }
    }
}
