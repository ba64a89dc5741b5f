package org.wetgas.ui.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code sensitivity}. */
@Command(
        description =
                "Rank every input, constant and law by its effect on a result, or give Sobol's indices over ranges.",
        sortOptions = false,
        footer = {
            "  wetgas new ceesi-75bar",
            "  wetgas sensitivity ceesi-75bar.toml --of over_reading --report sensitivity.html"
        })
final class SensitivityCommand implements Action {
    @Option(
            names = "--of",
            paramLabel = "RESULT",
            description = "The result (default: the predicted reading, or the corrected gas rate).")
    private String result = "";

    @Option(
            names = "--vary",
            paramLabel = "NAME=LOW:HIGH",
            description = "A uniform range, as in 'gas_froude=1.5:4'. May be repeated.")
    private List<String> vary = new ArrayList<>();

    @Mixin
    private MethodOption method = new MethodOption();

    @Mixin
    private CalibrationOption calibration = new CalibrationOption();

    @Mixin
    private RunOptions options = new RunOptions();

    @Override
    public int run(Terminal terminal) throws IOException {
        return options.run(
                method.name,
                calibration.file,
                List.of(),
                (loaded, outputs) -> options.results.deliver(
                        terminal, loaded.sensitivity(result, vary.toArray(String[]::new)), outputs));
    }
}
