package org.wetgas.ui.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wetgas.app.files.OutputFiles;
import org.wetgas.cases.Case;
import org.wetgas.cases.Fit;
import org.wetgas.cases.Format;
import org.wetgas.cases.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code calibrate}. */
@Command(
        description = "Fit a method, or any numbers of a case, to your own readings or measured_ columns.",
        sortOptions = false,
        footer = {
            "  wetgas new well",
            "  wetgas calibrate well.toml --table loop-tests-synthetic.csv -o calibration.toml"
        })
final class CalibrateCommand implements Action {
    @Parameters(
            arity = "0..1",
            paramLabel = "CASE",
            description = "The case file (TOML), which supplies what the rows lack.")
    private @Nullable Path file;

    @Option(
            names = "--method",
            paramLabel = "NAME",
            description =
                    "chisholm (the default for readings), pan, he-cone (the same for a cone) or physics. With other --constants or measured_ columns, the default is the case's.")
    private @Nullable String method;

    @Option(
            names = "--constants",
            split = ",",
            paramLabel = "NAME",
            description =
                    "What to fit, if not the method's usual constants: any constant of a law, or a numeric input such as inversion or discharge_coefficient.")
    private List<String> constants = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write the calibration (.toml), or each row's error (.csv, .xlsx, .json). May be repeated.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @Mixin
    private VerboseOption verbose = new VerboseOption();

    @Mixin
    private FrozenOption frozen = new FrozenOption();

    @Mixin
    private CaseOptions caseOptions = new CaseOptions();

    @Mixin
    private TableOptions tableOptions = new TableOptions();

    @Mixin
    private ReportOption report = new ReportOption();

    @Override
    public int run(Terminal terminal) throws IOException {
        Case loaded = tableOptions.apply(caseOptions.load(file, method, null));
        Table table = tableOptions.table(terminal);
        // The calibration that the case names is not read here, and is the natural thing to write again.
        try (OutputFiles outputs = CaseOptions.outputs(file, Case.empty(), tableOptions.files())) {
            List<String> extensions = files.stream()
                    .map(path -> OutputFiles.extension(path, ".toml", ".csv", ".xlsx", ".json"))
                    .toList();
            List<OutputStream> streams = files.stream().map(outputs::create).toList();
            report.claim(outputs);
            Fit fit = loaded.calibrate(table, constants.toArray(String[]::new));
            for (int i = 0; i < streams.size(); i++) {
                if (extensions.get(i).equals(".toml")) {
                    streams.get(i).write(fit.toToml().getBytes(UTF_8));
                } else {
                    fit.write(streams.get(i), Format.of(files.get(i)));
                }
            }
            report.write(() -> fit.report().toHtml());
            outputs.commit();
            terminal.print(
                    json
                            ? fit.toJson()
                            : (frozen.wanted ? fit.withFrozenVersions() : fit)
                                    .report()
                                    .toText());

            (verbose.wanted ? fit.notes() : fit.warnings()).forEach(terminal::note);
            if (!extensions.contains(".toml")) {
                terminal.note("add -o calibration.toml to keep this fit for predict and correct");
            }
            return fit.leftOut().isEmpty() ? Main.DONE : Main.NO_SOLUTION;
        }
    }
}
