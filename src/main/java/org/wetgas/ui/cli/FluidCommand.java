package org.wetgas.ui.cli;

import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code fluid}. */
@Command(
        description = "List the properties of the gas, condensate and water, each with its method. No meter is needed.",
        sortOptions = false,
        footer = {"  wetgas new condensate-well", "  wetgas fluid condensate-well.toml --report fluid.html"})
final class FluidCommand implements Action {
    @Mixin
    private TableOptions tableOptions = new TableOptions();

    @Mixin
    private RunOptions options = new RunOptions();

    @Override
    public int run(Terminal terminal) throws IOException {
        return options.run(
                null,
                null,
                tableOptions.files(),
                (loaded, outputs) -> tableOptions.isGiven()
                        ? options.results.stream(
                                terminal,
                                tableOptions.apply(loaded).fluid(tableOptions.table(terminal)),
                                new TotalsOptions(),
                                outputs)
                        : options.results.deliver(terminal, loaded.fluid(), outputs));
    }
}
