package org.wetgas.ui.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option for one method, of any kind. */
final class MethodOption {
    @Option(
            names = "--method",
            paramLabel = "NAME",
            description = "physics (the default for a Venturi), wegmove, or a correlation; wetgas methods lists them.")
    @Nullable
    String name;
}
