package org.wetgas.ui.cli;

import java.io.IOException;
import org.wetgas.InvalidInputException;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Value;
import org.wetgas.cases.Result;
import org.wetgas.cases.Sizing;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code size}. */
@Command(
        description =
                "Find the beta that gives a chosen largest differential pressure, at the case's rates or over a table of rates.",
        sortOptions = false,
        footer = {
            "  wetgas new ceesi-75bar",
            "  wetgas size ceesi-75bar.toml --max-dp '500 mbar' --table field-life-synthetic.csv"
        })
final class SizeCommand implements Action {
    @Option(
            names = "--max-dp",
            required = true,
            paramLabel = "DP",
            description = "The largest differential pressure, as in '500 mbar'.")
    private String maxDp = "";

    @Mixin
    private MethodOption method = new MethodOption();

    @Mixin
    private TableOptions tableOptions = new TableOptions();

    @Mixin
    private RunOptions options = new RunOptions();

    @Override
    public int run(Terminal terminal) throws IOException {
        double most;
        try {
            most = Value.parse(Quantity.DP, maxDp).number();
        } catch (InvalidInputException e) {
            throw e.at("--max-dp");
        }
        return options.run(method.name, null, tableOptions.files(), (loaded, outputs) -> {
            Sizing sizing = tableOptions.isGiven()
                    ? tableOptions.apply(loaded).size(most, tableOptions.table(terminal))
                    : loaded.size(most);
            options.results.deliver(terminal, sizing, outputs);
            return sizing.points().stream().anyMatch(point -> point.status() == Result.Status.ERROR)
                    ? Main.NO_SOLUTION
                    : Main.DONE;
        });
    }
}
