package org.wetgas.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.app.files.CalibrationFile;
import org.wetgas.app.files.CaseFile;
import org.wetgas.app.files.Json;
import org.wetgas.app.files.OutputFiles;
import org.wetgas.app.page.CalibrationPage;
import org.wetgas.app.page.InputsSection;
import org.wetgas.app.page.Page;
import org.wetgas.app.run.LoopTable;
import org.wetgas.app.table.Table;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.metering.Calibration;
import org.wetgas.metering.Calibrator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code calibrate}. */
@Command(description = "Rank every method on your own flow-loop table, and fit one to it.", sortOptions = false)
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
                    "What to fit: chisholm (its exponent; the default), pan, he-cone (the default for a cone) or physics.")
    private @Nullable String method;

    @Option(
            names = "--constants",
            split = ",",
            paramLabel = "NAME",
            description = "The constants to fit, if not the method's usual ones.")
    private List<String> constants = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write the calibration (.toml), or each row's error (.csv, .xlsx, .json). May be repeated.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @Mixin
    private CaseOptions caseOptions = new CaseOptions();

    @Mixin
    private TableOptions tableOptions = new TableOptions();

    @Mixin
    private ReportOption report = new ReportOption();

    @Override
    public int run(Terminal terminal) throws IOException {
        CaseFile caseFile = caseOptions.load(file, method, null);
        // The calibration that the case names is not read here, and is the natural thing to write again.
        CaseFile read = new CaseFile(caseFile.name(), caseFile.inputs(), caseFile.uncertainty(), Optional.empty());
        try (OutputFiles outputs = CaseOptions.outputs(read, tableOptions.file);
                Table table = tableOptions.open(
                        terminal, quantity -> quantity == Quantity.PRESSURE_LOSS || quantity == Quantity.METHOD)) {
            List<String> extensions = files.stream()
                    .map(path -> OutputFiles.extension(path, ".toml", ".csv", ".xlsx", ".json"))
                    .toList();
            List<OutputStream> streams = files.stream().map(outputs::create).toList();
            report.claim(outputs);
            table.notes().forEach(terminal::note);
            LoopTable loop = new LoopTable(table, caseFile);
            Calibration calibration = fit(loop, terminal);
            List<LoopTable.Rank> ranking = loop.ranking();
            for (int i = 0; i < streams.size(); i++) {
                if (extensions.get(i).equals(".toml")) {
                    streams.get(i).write(CalibrationFile.toToml(calibration).getBytes(UTF_8));
                } else {
                    loop.write(extensions.get(i), streams.get(i), calibration);
                }
            }
            Supplier<Page> page = () -> CalibrationPage.of(tableOptions.name(), loop, ranking, calibration);
            report.write(() -> InputsSection.add(page.get(), loop.firstOutcome(), loop.varying()));
            outputs.commit();
            terminal.print(
                    json
                            ? Json.pretty(CalibrationPage.data(loop, ranking, calibration))
                            : page.get().toTerminal());
            List<String> defaults = loop.firstOutcome().defaults();
            if (!defaults.isEmpty()) {
                terminal.note("defaults: " + String.join(", ", defaults));
            }
            if (!extensions.contains(".toml")) {
                terminal.note("add -o calibration.toml to keep this fit for predict and correct");
            }
            return loop.problems().isEmpty() ? Main.DONE : Main.NO_SOLUTION;
        }
    }

    private Calibration fit(LoopTable loop, Terminal terminal) {
        try {
            return constants.isEmpty()
                    ? Calibrator.fit(loop.start(), loop.points())
                    : Calibrator.fit(loop.start(), constants, loop.points());
        } catch (InvalidInputException e) {
            loop.problems().stream().limit(5).forEach(terminal::note);
            throw e.quantity().isEmpty()
                    ? new InvalidInputException("", tableOptions.name() + ": " + e.getMessage())
                    : e;
        }
    }
}
