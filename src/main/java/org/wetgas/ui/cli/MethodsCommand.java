package org.wetgas.ui.cli;

import java.io.IOException;
import org.wetgas.app.files.Json;
import org.wetgas.app.page.MethodsPage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code methods}. */
@Command(
        description = "List every method with its source and range, and the flow model's closures.",
        footer = "  wetgas methods")
final class MethodsCommand implements Action {
    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @Mixin
    private FrozenOption frozen = new FrozenOption();

    @Override
    public int run(Terminal terminal) throws IOException {
        terminal.print(
                json
                        ? Json.pretty(MethodsPage.data())
                        : MethodsPage.of(frozen.wanted).toTerminal());
        return Main.DONE;
    }
}
