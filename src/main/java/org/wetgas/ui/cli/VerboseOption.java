package org.wetgas.ui.cli;

import picocli.CommandLine.Option;

/** The option that asks for every note. */
final class VerboseOption {
    @Option(
            names = {"-v", "--verbose"},
            description = "Print every note about a table or sweep, and not only those that need action.")
    boolean wanted;
}
