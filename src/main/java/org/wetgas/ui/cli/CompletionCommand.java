package org.wetgas.ui.cli;

import java.io.IOException;
import java.util.List;
import org.wetgas.app.files.Example;
import org.wetgas.metering.Methods;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** {@code completion}. */
@Command(
        description = "Print the script by which Tab completes commands, options and names in bash and zsh.",
        footer = "  source <(wetgas completion)")
final class CompletionCommand implements Action {
    @Override
    public int run(Terminal terminal) throws IOException {
        CommandLine line = Main.commandLine(Main.COMMANDS);
        for (CommandLine command : line.getSubcommands().values()) {
            CommandSpec spec = command.getCommandSpec();
            for (ArgSpec argument : List.copyOf(spec.args())) {
                List<String> words = wordsFor(argument);
                if (words.isEmpty()) {
                    continue;
                }
                spec.remove(argument);
                if (argument instanceof OptionSpec option) {
                    spec.addOption(
                            option.toBuilder().completionCandidates(words).build());
                } else if (argument instanceof PositionalParamSpec place) {
                    spec.addPositional(
                            place.toBuilder().completionCandidates(words).build());
                }
            }
        }
        terminal.print(AutoComplete.bash("wetgas", line));
        return Main.DONE;
    }

    /** What an argument may be, where its help says or the program knows. */
    private static List<String> wordsFor(ArgSpec argument) {
        if (argument instanceof OptionSpec option && option.longestName().equals("--method")) {
            return Methods.all().stream().map(method -> method.info().name()).toList();
        }
        if (argument.paramLabel().equals("EXAMPLE")) {
            return Example.ALL.stream().map(Example::name).toList();
        }
        return argument.paramLabel().contains("|")
                ? List.of(argument.paramLabel().split("\\|", -1))
                : List.of();
    }
}
