package org.wetgas.ui.cli;

import picocli.CommandLine.Option;

/** {@code --frozen}. */
final class FrozenOption {
    @Option(
            names = "--frozen",
            description = "Show the frozen versions of physics too. JSON and files always have them.")
    boolean wanted;
}
