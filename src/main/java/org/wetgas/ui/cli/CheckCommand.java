package org.wetgas.ui.cli;

import java.io.IOException;
import org.wetgas.InvalidInputException;
import org.wetgas.cases.Case;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code check}. */
@Command(
        description =
                "Look through a log for a change of liquid, a test that disagrees, and frozen or unsteady readings.",
        sortOptions = false,
        footer = {
            "  wetgas new watering-out",
            "  wetgas check watering-out.toml --table watering-log-synthetic.csv --report check.html"
        })
final class CheckCommand implements Action {
    @Mixin
    private MethodOption method = new MethodOption();

    @Mixin
    private CalibrationOption calibration = new CalibrationOption();

    @Mixin
    private TableOptions table = new TableOptions();

    @Mixin
    private TimeOptions time = new TimeOptions();

    @Mixin
    private RunOptions options = new RunOptions();

    @Override
    public int run(Terminal terminal) throws IOException {
        if (!table.isGiven()) {
            throw new InvalidInputException("", "--table is missing: give the log that is to be checked");
        }
        return options.run(method.name, calibration.file, table.files(), (loaded, outputs) -> {
            Case well = table.apply(time.apply(loaded));
            options.results.write(terminal, well.check(table.table(terminal), options.results.threads()), outputs);
            return Main.DONE;
        });
    }
}
