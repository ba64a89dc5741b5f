package org.wetgas.ui.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code sweep}. */
@Command(
        description = "Run a case over every combination of some inputs or model choices, by one method or several.",
        sortOptions = false,
        footer = {
            "  wetgas new ceesi-75bar",
            "  wetgas sweep ceesi-75bar.toml --vary wlr=0:1:41 --vary inclination=0,90 -o sweep.csv"
        })
final class SweepCommand implements Action {
    @Option(
            names = "--vary",
            required = true,
            paramLabel = "NAME=VALUES",
            description =
                    "A range FROM:TO:COUNT, as in 'pressure=20 bara:80 bara:7' (add :log for even ratios), or a list, as in inclination=0,90.")
    private List<String> vary = new ArrayList<>();

    @Option(names = "--method", split = ",", paramLabel = "NAME", description = "One method or several.")
    private List<String> methods = new ArrayList<>();

    @Mixin
    private CalibrationOption calibration = new CalibrationOption();

    @Mixin
    private RunOptions options = new RunOptions();

    @Override
    public int run(Terminal terminal) throws IOException {
        List<String> axes = new ArrayList<>(vary);
        if (methods.size() > 1) {
            axes.add("method=" + String.join(",", methods));
        }
        return options.run(
                methods.size() == 1 ? methods.get(0) : null,
                calibration.file,
                List.of(),
                (loaded, outputs) -> options.results.stream(
                        terminal, loaded.sweep(axes.toArray(String[]::new)), new TotalsOptions(), outputs));
    }
}
