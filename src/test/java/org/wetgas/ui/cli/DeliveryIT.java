package org.wetgas.ui.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.wetgas.app.page.Version;

/** What is handed to users: the archive, the library as a module, and the Python example. */
@Timeout(180)
@Tag("slow")
class DeliveryIT {
    private static final String NAME = Version.text().replace(' ', '-');
    private static final Path TARGET = Path.of("target").toAbsolutePath();
    private static final Path BIN = Path.of(System.getProperty("java.home"), "bin");

    @TempDir
    Path dir;

    private ProcessBuilder command(Object... words) {
        return new ProcessBuilder(Arrays.stream(words).map(Object::toString).toList())
                .directory(dir.toFile())
                .redirectErrorStream(true);
    }

    private static String output(ProcessBuilder command) throws Exception {
        Process process = command.start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(out).isZero();
        return out;
    }

    /** Run by {@code mvn verify -Pdist -DskipTests=false}. Nothing is on the PATH, and JAVA_HOME names no Java. */
    @Test
    void theArchiveRunsAPredictionAndTheWorkbenchWhereThereIsNoJava() throws Exception {
        assumeTrue(System.getProperty("dist.archive", "").endsWith(".tar.gz"), "no archive was asked for");
        Path archive = Path.of(System.getProperty("dist.archive"));
        assertThat(Files.size(archive)).isLessThan(45_000_000);
        output(command("tar", "xzf", archive, "-C", Files.createDirectory(dir.resolve("else where"))));

        output(withoutJava("new", "ceesi-75bar"));
        assertThat(output(withoutJava("predict", "ceesi-75bar.toml", "--json", "-o", "out.xlsx")))
                .isEqualTo(Run.of("predict", Run.CEESI, "--json").out());
        assertThat(output(withoutJava("predict", "ceesi-75bar.toml", "--table", "out.xlsx", "--column", "wlr=wlr")))
                .contains("1 row: 1 ok");
        Process server = withoutJava("serve", "--port", "0", "--no-browser").start();
        try {
            URI address =
                    URI.create(new BufferedReader(new InputStreamReader(server.getInputStream(), UTF_8)).readLine());
            for (String path : new String[] {"", "echarts.min.js", "api/vocabulary"}) {
                assertThat(address.resolve(path).toURL().openStream()).isNotEmpty();
            }
        } finally {
            server.destroy();
        }
    }

    private ProcessBuilder withoutJava(Object... words) {
        ProcessBuilder command =
                command(Stream.concat(Stream.of(dir.resolve("else where/" + NAME + "/wetgas")), Stream.of(words))
                        .toArray());
        command.environment().put("PATH", "/none");
        command.environment().put("JAVA_HOME", "/none");
        return command;
    }

    /** It uses each dependency: a TOML case, a CSV table, a workbook, JSON, both solvers, a map and a page. */
    @Test
    void aModuleNeedsToRequireOnlyTheLibrary() throws Exception {
        Path descriptor = Files.writeString(dir.resolve("module-info.java"), "module user { requires org.wetgas; }");
        Path main = Files.writeString(dir.resolve("Main.java"), """
                package user;
                import java.nio.file.Path;
                import org.wetgas.cases.*;
                public class Main {
                    public static void main(String[] args) throws Exception {
                        Case well = Case.read(Path.of(args[0], "well.toml"));
                        Table tests = Table.of(Path.of(args[0], "loop-tests-synthetic.csv"));
                        well.correct(tests).output(Path.of("rates.xlsx")).run();
                        Case one = well.with("pressure", "60 bara").with("dp", "400 mbar").with("gvf", 0.98);
                        System.out.println(well.calibrate(tests).calibration().points() + " "
                                + one.with("solver", "reference").correct().toJson().contains("corrected_gas_mass_rate") + " "
                                + one.correct().report().toHtml().contains("Apache Software Foundation") + " "
                                + one.without("dp").map(5e-4, "dp=300:500 mbar").toC().contains("wetgas_gas_mass_rate") + " "
                                + org.wetgas.model.FlowModel.physics().info().name() + " " + Case.class.getModule());
                    }
                }
                """);
        String modules = modulePath();
        assertThat(output(command(BIN.resolve("javac"), "-p", modules, "-d", "out", descriptor, main)))
                .isEmpty();
        assertThat(output(command(
                        BIN.resolve("java"),
                        "-p",
                        modules + File.pathSeparator + "out",
                        "-m",
                        "user/user.Main",
                        Path.of("cases").toAbsolutePath())))
                .isEqualToIgnoringNewLines("36 true true true physics module org.wetgas");
    }

    /** The first figure is that of ISO/TR 11583's own example, 5.31926 kg/s. */
    @Test
    void thePythonExamplePrintsWhatTheManualShows() throws Exception {
        try {
            output(command("python3", "--version"));
        } catch (IOException e) {
            assumeTrue(false, "there is no python3");
        }
        // With -I and -S, Python has only its standard library.
        String printed = output(command(
                "python3",
                "-I",
                "-S",
                Path.of("examples/correct.py").toAbsolutePath(),
                BIN.resolve("java"),
                "-jar",
                TARGET.resolve("wetgas.jar")));
        assertThat(printed).startsWith("5.3193 kg/s, ok");
    }

    @Test
    void theCitationIsOfThisVersion() {
        assertThat(Path.of("CITATION.cff")).content(UTF_8).contains("\nversion: " + NAME.replace("wetgas-", "") + "\n");
    }

    /** The library and its dependencies. */
    static String modulePath() {
        return Stream.concat(
                        Stream.of(TARGET.resolve(NAME + ".jar").toString()),
                        Pattern.compile(File.pathSeparator)
                                .splitAsStream(System.getProperty("java.class.path"))
                                .filter(
                                        jar -> jar.matches(
                                                ".*[/\\\\](hipparchus|ejml|jspecify|tomlj|jackson-core|fastcsv|fastexcel-\\d|opczip)[^/\\\\]*")))
                .collect(Collectors.joining(File.pathSeparator));
    }
}
