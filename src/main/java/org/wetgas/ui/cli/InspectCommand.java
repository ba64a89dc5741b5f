package org.wetgas.ui.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.cases.Case;
import org.wetgas.cases.ReadingPlan;
import org.wetgas.cases.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code inspect}. */
@Command(
        description = "Show how a table would be read, as lines to paste into a case. It computes nothing.",
        sortOptions = false,
        footer = {"  wetgas new field", "  wetgas inspect field-log-synthetic.csv field.toml"})
final class InspectCommand implements Action {
    @Parameters(index = "0", paramLabel = "FILE", description = "The table: CSV or XLSX, or - for standard input.")
    private Path table = Path.of("");

    @Parameters(index = "1", arity = "0..1", paramLabel = "CASE", description = "The case file (TOML).")
    private @Nullable Path file;

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @Option(names = "--predict", description = "Read it as predict would, and not as correct would.")
    private boolean predicting;

    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    @Mixin
    private TimeOptions time = new TimeOptions();

    @Mixin
    private CaseOptions caseOptions = new CaseOptions();

    @Override
    public int run(Terminal terminal) throws IOException {
        if (table.toString().toLowerCase(Locale.ROOT).endsWith(".toml")) {
            throw new InvalidInputException(
                    "", table + " is a case: give the table first, as in wetgas inspect log.csv " + table);
        }
        Case loaded = reading.apply(time.apply(caseOptions.load(file, null, null)));
        Table rows = reading.table(table, terminal);
        ReadingPlan plan = (predicting ? loaded.predict(rows) : loaded.correct(rows)).plan();
        terminal.print(json ? plan.toJson() : plan.toToml());
        return Main.DONE;
    }
}
