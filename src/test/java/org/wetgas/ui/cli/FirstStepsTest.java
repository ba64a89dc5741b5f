package org.wetgas.ui.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wetgas.Manual;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** What a user does before having a case: the examples, the help and completion. */
class FirstStepsTest {
    private static final Pattern WORD = Pattern.compile("'([^']*)'|\\S+");

    @TempDir
    Path dir;

    static Stream<String> examples() {
        return Run.of("new", "--list").out().lines().map(line -> line.substring(0, line.indexOf(' ')));
    }

    static List<String> commands() {
        return Main.COMMANDS;
    }

    /** A command as a shell would run it in the test's folder. Words after a wide gap are a remark. */
    private void run(String command) {
        List<Object> words = new ArrayList<>();
        WORD.matcher(command.strip().replaceFirst("  .*", "")).results().skip(1).forEach(found -> {
            String word = found.group(1) == null ? found.group() : found.group(1);
            words.add(word.matches("[\\w-]+\\.(toml|csv|xlsx|html)") ? dir.resolve(word) : word);
        });
        words.addAll(words.get(0).equals("new") ? List.of("--dir", dir) : List.of());
        Run run = Run.of(words.toArray());
        // Two example logs have bad rows on purpose.
        assertThat(run.status())
                .as(command + "\n" + run.err())
                .isEqualTo(command.matches(" *wetgas correct .*(well|field)-log-.*") ? 3 : 0);
    }

    @Test
    void everyCaseInTheProjectIsAnExample() {
        assertThat(examples().map(name -> name + ".toml"))
                .containsExactlyInAnyOrder(Path.of("cases").toFile().list((folder, name) -> name.endsWith(".toml")));
    }

    @ParameterizedTest
    @MethodSource("examples")
    void eachCommandAtTheTopOfAnExampleRunsWithOnlyWhatWasWritten(String name) throws IOException {
        run("wetgas new " + name);
        List<String> commands = Files.readAllLines(dir.resolve(name + ".toml")).stream()
                .limit(8)
                .filter(line -> line.startsWith("#   wetgas "))
                .toList();
        assertThat(commands).isNotEmpty().allSatisfy(line -> run(line.substring(1)));
    }

    @Test
    void anInputThatIsAddedAtTheEndOfACaseWithColumnsIsNamed() throws IOException {
        String why = "straight_run = 6 m is not used, since it stands below [columns]";
        Path well = Files.writeString(
                dir.resolve("well.toml"),
                Files.readString(Path.of("cases/well.toml")) + "straight_run = '6 m'" + System.lineSeparator());

        assertThat(Run.withSettings("correct", well, "dp=420 mbar;pressure=64 barg;gvf=0.99", "--json")
                        .out())
                .contains(why);
        String rates = "gas_froude=2;pressure=64 barg;gvf=0.99";
        assertThat(Run.withSettings("sweep", well, rates, "--vary", "wlr=0,1").err())
                .contains(why);
        assertThat(Run.withSettings("size", well, rates, "--max-dp", "500 mbar").out())
                .contains(why);
        Run.of("correct", well, "--table", "cases/well-log-synthetic.csv").isRefused(why);
    }

    @Test
    void nothingIsWrittenOverOrBesideAFileThatIsThere() throws IOException {
        Path own = Files.writeString(dir.resolve("loop-tests-synthetic.csv"), "mine");
        Run.of("new", "well", "--dir", dir).isRefused("loop-tests-synthetic.csv is there already");
        assertThat(dir.toFile().list()).containsExactly("loop-tests-synthetic.csv");
        assertThat(own).hasContent("mine");
        Run.of("new", "wel").isRefused("did you mean well?");
        Run.of("new").isRefused("data-sheet");
        Run.of("new", "well", "--dir", dir.resolve("absent")).isRefused("cannot be written");
    }

    /** Three are only parsed: they do not end, need a shell, or are run by tests of their own at some cost. */
    @ParameterizedTest
    @MethodSource("commands")
    void eachHelpEndsWithAnExampleThatRuns(String command) {
        String help = Run.of(command, "--help").out();
        List<String> example =
                help.substring(help.lastIndexOf("\nExample:\n")).lines().skip(2).toList();
        assertThat(example.get(example.size() - 1)).contains("wetgas " + command);
        if (List.of("serve", "completion", "validate").contains(command)) {
            String[] words = example.get(0).replaceAll(".*wetgas |\\)", "").split(" ", -1);
            assertThat(Main.commandLine(Main.COMMANDS).parseArgs(words).hasSubcommand())
                    .isTrue();
        } else {
            example.forEach(this::run);
        }
    }

    /** An option that several commands describe in the same words stands once. */
    @Test
    void theReferenceIsTheHelp() throws IOException {
        StringBuilder tables = new StringBuilder("| Command | Does |\n|---|---|\n");
        Map<String, List<String>> options = new TreeMap<>();
        Main.commandLine(Main.COMMANDS).getSubcommands().forEach((name, command) -> {
            CommandSpec spec = command.getCommandSpec();
            tables.append("| `" + name + "` | " + spec.usageMessage().description()[0] + " |\n");
            spec.options().stream()
                    .filter(option -> !option.usageHelp() && !option.versionHelp())
                    .forEach(option -> options.computeIfAbsent(row(option), unused -> new ArrayList<>())
                            .add(name));
        });
        tables.append("\n| Option | Does | For |\n|---|---|---|\n");
        options.forEach((row, names) -> tables.append(row + String.join(", ", names) + " |\n"));

        Path page = Path.of("docs/reference/commands.md");
        String renewed = Files.readString(page)
                .replaceFirst("(?s)\\| Command \\|.*?(?=\n## )", Matcher.quoteReplacement(tables.toString()));
        assertThat(renewed).contains(tables);
        assertThat(page)
                .as("copy target/commands.md there")
                .hasSameTextualContentAs(Files.writeString(Path.of("target/commands.md"), renewed));
    }

    private static String row(OptionSpec option) {
        String value =
                option.arity().max() == 0 ? "" : " " + option.paramLabel().replace("|", "\\|");
        return "| `" + option.longestName() + value + "`"
                + (option.names().length > 1 ? ", `" + option.shortestName() + "`" : "") + " | "
                + option.description()[0] + " | ";
    }

    @Test
    void everyCommandAndOptionInTheManualsSentencesExists() throws IOException {
        Map<String, CommandLine> commands = Main.commandLine(Main.COMMANDS).getSubcommands();
        Pattern quoted = Pattern.compile("`(?:\\./)?wetgas ([a-z]+)([^`]*)`");
        List<MatchResult> all = new ArrayList<>();
        for (Path page : Manual.pages()) {
            quoted.matcher(Files.readString(page)).results().forEach(all::add);
        }
        assertThat(all).hasSizeGreaterThan(10).allSatisfy(found -> {
            assertThat(commands).containsKey(found.group(1));
            assertThat(Stream.of(found.group(2).split(" ", -1)).filter(word -> word.startsWith("-")))
                    .isSubsetOf(commands.get(found.group(1))
                            .getCommandSpec()
                            .optionsMap()
                            .keySet());
        });
    }

    @Test
    void bashCompletesCommandsOptionsAndNames() throws Exception {
        assumeTrue(Files.isExecutable(Path.of("/bin/bash")), "there is no bash");
        Files.writeString(dir.resolve("completion.sh"), Run.of("completion").out());
        String script = """
                source completion.sh
                for COMP_LINE in 'wetgas cor' 'wetgas correct --tot' 'wetgas new da' 'wetgas size --method weg' 'wetgas map --units f'; do
                    read -ra COMP_WORDS <<<"$COMP_LINE"
                    COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
                    $(complete -p wetgas | sed 's/.*-F //; s/ .*//') 2>/dev/null
                    echo "${COMPREPLY[*]}"
                done
                """;
        Process bash = new ProcessBuilder("/bin/bash", "-c", script)
                .directory(dir.toFile())
                .start();
        assertThat(new String(bash.getInputStream().readAllBytes(), UTF_8).lines())
                .containsExactly("correct", "--totals", "data-sheet", "wegmove", "field");
    }
}
