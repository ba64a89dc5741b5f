package org.wetgas.ui.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.wetgas.Manual;

/**
 * Follows each page of the manual in a shell, in a folder that has only what a checkout has. A command must end with
 * status 0, or with the one that its comment gives. The quoted outputs are regression values.
 */
@Tag("slow")
class ManualIT {
    /** These build the project or take minutes. All but the benchmark are steps of .ci/run. */
    private static final List<String> NOT_RUN = List.of(
            "mvn verify\n",
            "mvn -Pdist package\n",
            "pip install ./python\n",
            "benchmarks/run --solver cases/nozzle.toml\n");

    private static final Pattern BLOCK = Pattern.compile("(?s)(?:Save this as `(\\S+)`:\n\n)?```(\\w+)\n(.*?)```");
    private static final String END = "-- end of block --";

    /** The workbench runs in the background, on a free port that stands for the usual one. */
    private static final String PRELUDE = """
            set -e
            usual=http://127.0.0.1:8583/
            ./wetgas() {
                [ "$1" = serve ] || { "$PWD/wetgas" "$@"; return; }
                coproc { exec "$PWD/wetgas" "$@" --no-browser --port 0; }
                trap "kill $COPROC_PID" EXIT
                read -r address <&"${COPROC[0]}"
                echo "${address%:*}:8583/"
            }
            curl() { command curl --noproxy '*' "${@/"$usual"/$address}"; }
            """;

    @TempDir
    static Path dir;

    @TestFactory
    Stream<DynamicTest> everyCommandRunsAndPrintsWhatIsQuoted() throws Exception {
        assumeTrue(Files.isExecutable(Path.of("/bin/bash")), "there is no bash");
        assumeTrue(
                new ProcessBuilder("/bin/bash", "-c", "hash curl python3")
                                .start()
                                .waitFor()
                        == 0,
                "curl or python3 is missing");
        ExecutorService pool = Executors.newFixedThreadPool(2);
        List<DynamicTest> tests = new ArrayList<>();
        for (Path page : Manual.pages()) {
            Future<Path> done = pool.submit(() -> follow(page));
            tests.add(dynamicTest(page.toString(), done::get));
        }
        pool.shutdown();
        return tests.stream();
    }

    private static Path follow(Path page) throws IOException, InterruptedException {
        Path folder = checkout();
        StringBuilder script = new StringBuilder(PRELUDE);
        List<String> quoted = new ArrayList<>();
        boolean afterCommand = false;
        for (MatchResult block : BLOCK.matcher(Files.readString(page)).results().toList()) {
            boolean runs = block.group(2).equals("sh") && !NOT_RUN.contains(block.group(3));
            if (block.group(1) != null) {
                Files.writeString(folder.resolve(block.group(1)), block.group(3));
            } else if (runs) {
                script.append(block.group(3).replaceAll("# exit status (\\d)", "&& exit 1 || test \\$? = $1"));
                script.append("echo '" + END + "'\n");
                quoted.add("");
            } else if (block.group(2).equals("text")) {
                assertThat(afterCommand)
                        .as("%s quotes an output of no command: %s", page, block.group(3))
                        .isTrue();
                quoted.set(quoted.size() - 1, block.group(3));
            }
            afterCommand = runs;
        }
        String[] printed = run(script.toString(), folder, page).split(END, -1);
        for (int i = 0; i < quoted.size(); i++) {
            assertQuoted(page, printed[i], quoted.get(i));
        }
        return page;
    }

    private static Path checkout() throws IOException {
        Path folder = Files.createTempDirectory(dir, "page");
        Files.createDirectory(folder.resolve("target"));
        for (String name : List.of("wetgas", "cases", "examples", "target/wetgas.jar")) {
            Files.createSymbolicLink(folder.resolve(name), Path.of(name).toAbsolutePath());
        }
        return folder;
    }

    private static String run(String script, Path folder, Path page) throws IOException, InterruptedException {
        Path output = folder.resolve("printed.txt");
        ProcessBuilder bash = new ProcessBuilder(
                        "/bin/bash",
                        Files.writeString(folder.resolve("page.sh"), script).toString())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        bash.environment().merge("PATH", System.getProperty("java.home") + "/bin", (path, jdk) -> jdk + ":" + path);
        Process process = bash.start();
        boolean ended = process.waitFor(3, TimeUnit.MINUTES);
        if (!ended) {
            process.descendants().forEach(ProcessHandle::destroy);
            process.destroy();
        }
        String printed = Files.readString(output, UTF_8);
        assertThat(ended && process.exitValue() == 0)
                .as("%s stopped after:%n%s", page, printed)
                .isTrue();
        return printed;
    }

    /** Each quoted line must be a whole printed line, in the same order. */
    private static void assertQuoted(Path page, String printed, String quoted) {
        List<String> rest = printed.lines().toList();
        for (String line : quoted.lines().toList()) {
            String pattern =
                    Arrays.stream(line.split("…", -1)).map(Pattern::quote).collect(Collectors.joining(".*"));
            rest = rest.stream().dropWhile(each -> !each.matches(pattern)).toList();
            assertThat(rest)
                    .as("%s quotes%n%s%nbut the command prints%n%s", page, line, printed)
                    .isNotEmpty();
            rest = rest.subList(1, rest.size());
        }
    }
}
