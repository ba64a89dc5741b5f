package org.wetgas.ui.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code compare}. */
@Command(
        description =
                "Show every method for the meter side by side. It predicts if the case gives a gas rate, and otherwise corrects.",
        sortOptions = false,
        footer = {"  wetgas new pan-upward", "  wetgas compare pan-upward.toml"})
final class CompareCommand implements Action {
    @Option(names = "--calibration", paramLabel = "FILE.toml", description = "Show that method as calibrated.")
    private @Nullable Path calibration;

    @Mixin
    private FrozenOption frozen = new FrozenOption();

    @Mixin
    private RunOptions options = new RunOptions();

    @Override
    public int run(Terminal terminal) throws IOException {
        return options.run(
                null,
                calibration,
                List.of(),
                (loaded, outputs) -> options.results.deliver(
                        terminal, frozen.wanted ? loaded.compare().withFrozenVersions() : loaded.compare(), outputs));
    }
}
