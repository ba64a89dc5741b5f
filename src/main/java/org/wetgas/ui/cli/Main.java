package org.wetgas.ui.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.wetgas.InvalidInputException;
import org.wetgas.NoSolutionException;
import org.wetgas.app.files.Text;
import org.wetgas.app.page.Version;
import org.wetgas.internal.Names;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code wetgas} command. */
@Command(
        name = "wetgas",
        description = "Predicts what liquid does to a gas meter, and corrects its readings.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        usageHelpWidth = 100,
        footerHeading =
                "%nExit status: 0 done, warnings included; 2 bad input; 3 no solution for the point or for some rows.%n%nExample:%n",
        footer = {"  wetgas new data-sheet", "  wetgas correct data-sheet.toml"})
public final class Main {
    static final int DONE = 0;
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;
    static final int NO_SOLUTION = 3;

    static final List<String> COMMANDS = List.of(
            "new",
            "serve",
            "predict",
            "correct",
            "check",
            "inspect",
            "compare",
            "sweep",
            "size",
            "map",
            "fluid",
            "calibrate",
            "sensitivity",
            "study",
            "validate",
            "methods",
            "completion");

    private Main() {}

    public static void main(String[] args) {
        System.exit(run(args, Terminal.system()));
    }

    static int run(String[] args, Terminal terminal) {
        // Setting up a command costs start-up time, so only the one that was asked for is.
        CommandLine line = commandLine(args.length > 0 && COMMANDS.contains(args[0]) ? List.of(args[0]) : COMMANDS);
        try {
            int status = execute(line, line.parseArgs(args), terminal);
            terminal.out().flush();
            return status;
        } catch (CommandLine.ParameterException e) {
            terminal.note(
                    describe(e) + ". See " + e.getCommandLine().getCommandSpec().qualifiedName() + " --help");
            return BAD_INPUT;
        } catch (InvalidInputException | InvalidPathException e) {
            terminal.note(String.valueOf(e.getMessage()));
            return BAD_INPUT;
        } catch (NoSolutionException e) {
            terminal.note(e.getMessage());
            return NO_SOLUTION;
        } catch (IOException | UncheckedIOException e) {
            IOException cause =
                    e instanceof UncheckedIOException wrapped ? requireNonNull(wrapped.getCause()) : (IOException) e;
            String reason = Text.reason(cause);
            // Every output names itself, so what has run out of room without a name is a temporary file.
            String file = cause instanceof FileSystemException named && named.getFile() != null
                    ? named.getFile() + ": "
                    : reason.matches("(?i).*(space|quota|too large).*")
                            ? "a temporary file in " + System.getProperty("java.io.tmpdir") + ": "
                            : "";
            // A reader such as head has seen enough.
            if (!reason.contains("Broken pipe")) {
                terminal.note(file + "reading or writing failed: " + reason);
            }
            return FAILED;
        } catch (OutOfMemoryError e) {
            terminal.note("out of memory: give Java more with WETGAS_JAVA_OPTS=-Xmx2g");
            return FAILED;
        }
    }

    static CommandLine commandLine(List<String> commands) {
        CommandLine line = new CommandLine(new Main());
        commands.forEach(name -> line.addSubcommand(name, command(name)));
        return line.setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
    }

    private static int execute(CommandLine line, CommandLine.ParseResult parsed, Terminal terminal) throws IOException {
        CommandLine.ParseResult last = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
        if (parsed.isVersionHelpRequested() || last.isVersionHelpRequested()) {
            terminal.print(Version.text() + "\n");
        } else if (parsed.isUsageHelpRequested() || last.isUsageHelpRequested()) {
            terminal.print(last.commandSpec().commandLine().getUsageMessage(CommandLine.Help.Ansi.OFF));
        } else if (last.commandSpec().userObject() instanceof Action action) {
            return action.run(terminal);
        } else {
            terminal.err().print(line.getUsageMessage(CommandLine.Help.Ansi.OFF));
            return BAD_INPUT;
        }
        return DONE;
    }

    /** With the nearest real command, option or choice. */
    private static String describe(CommandLine.ParameterException e) {
        CommandLine.Model.ArgSpec argument = e.getArgSpec();
        if (argument != null
                && argument.type().isEnum()
                && e.getValue() != null
                && !(e instanceof CommandLine.OverwrittenOptionException)) {
            List<String> choices = Stream.of(argument.type().getEnumConstants())
                    .map(each -> each.toString().toLowerCase(Locale.ROOT))
                    .toList();
            return (argument instanceof CommandLine.Model.OptionSpec option ? option.longestName() + " " : "")
                    + Names.quote(e.getValue()) + " is unknown: " + Names.choices(e.getValue(), choices);
        }
        return e.getMessage() + suggestion(e);
    }

    private static String suggestion(CommandLine.ParameterException e) {
        if (!(e instanceof CommandLine.UnmatchedArgumentException unmatched)
                || unmatched.getUnmatched().isEmpty()) {
            return "";
        }
        List<String> known = new ArrayList<>(e.getCommandLine().getSubcommands().keySet());
        e.getCommandLine().getCommandSpec().options().forEach(option -> known.add(option.longestName()));
        return Names.nearest(unmatched.getUnmatched().get(0), known)
                .map(name -> " (did you mean " + name + "?)")
                .orElse("");
    }

    private static Action command(String name) {
        return switch (name) {
            case "new" -> new NewCommand();
            case "completion" -> new CompletionCommand();
            case "predict" -> new CalculateCommand.Predict();
            case "correct" -> new CalculateCommand.Correct();
            case "check" -> new CheckCommand();
            case "inspect" -> new InspectCommand();
            case "compare" -> new CompareCommand();
            case "sweep" -> new SweepCommand();
            case "size" -> new SizeCommand();
            case "map" -> new MapCommand();
            case "fluid" -> new FluidCommand();
            case "serve" -> new ServeCommand();
            case "calibrate" -> new CalibrateCommand();
            case "sensitivity" -> new SensitivityCommand();
            case "study" -> new StudyCommand();
            case "validate" -> new ValidateCommand();
            default -> new MethodsCommand();
        };
    }
}
