package org.wetgas.ui.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The jar and the launcher, as separate processes. */
class PackagedIT extends JarProcesses {
    private static final String CASE = Path.of(Run.CEESI).toAbsolutePath().toString();

    @Test
    void theJarRunsAloneSomewhereElse() throws Exception {
        Path copy = Files.copy(JAR, dir.resolve("copy.jar"));
        Run run =
                finish(start(JAVA, "-jar", copy, "predict", CASE, "--json", "--report", "page.html", "-o", "out.xlsx"));
        assertThat(run.number("over_reading")).isBetween(1.1, 1.3);
        assertThat(run.err()).isEmpty();
        assertThat(finish(start(JAVA, "-jar", copy, "validate")).status()).isZero();
        assertThat(dir.resolve("validation/scorecard.md")).hasSameTextualContentAs(Path.of("validation/scorecard.md"));
        assertThat(dir.resolve("validation/scorecard.html")).content().contains("class=\"chart");
    }

    @Test
    void theLauncherWorksThroughASymlinkAndDoesNotRebuild() throws Exception {
        Object built = Files.getLastModifiedTime(JAR);
        Run run = finish(start(
                Files.createSymbolicLink(dir.resolve("link"), Path.of("wetgas").toAbsolutePath()),
                "predict",
                CASE,
                "--json"));
        assertThat(run.json()).containsKey("predicted_dp");
        assertThat(run.err()).isEmpty();
        assertThat(Files.getLastModifiedTime(JAR)).isEqualTo(built);
    }

    @Test
    void theLauncherLeavesTheCollectorToAUserWhoHasChosenOne() throws Exception {
        Run run = finish(start(
                "env",
                "JAVA_TOOL_OPTIONS=-XX:+UseG1GC",
                Path.of("wetgas").toAbsolutePath(),
                "predict",
                CASE,
                "--json"));
        assertThat(run.json()).containsKey("predicted_dp");
    }

    /** A limit on the size of files fills the disk for this process alone. */
    @Test
    void aFullDiskNamesTheFile() throws Exception {
        Run run = finish(start(
                "sh",
                "-c",
                "ulimit -f 40; exec \"$@\"",
                "sh",
                JAVA,
                "-XX:-UsePerfData",
                "-jar",
                JAR,
                "sweep",
                CASE,
                "--vary",
                "wlr=0:1:900",
                "-o",
                "rates.csv"));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("rates.csv: reading or writing failed");
    }

    /** From version 24 a JDK allows a part 100,000 escapes. On an older one, the same limits are set by hand. */
    @Test
    void aWorkbookIsReadOnTheNewestJdkAsOnThisOne() throws Exception {
        Path book = ExportFaultsTest.workbook(dir.resolve("escapes.xlsx"), "&amp;".repeat(60));
        Object[] read = {
            "-jar", JAR, "correct", Path.of(Run.FAULTS, "exports/meter.toml").toAbsolutePath(), "--table", book
        };
        String newest = System.getenv("NEWEST_JAVA_HOME");
        Stream<Object> java = newest == null
                ? Stream.of(JAVA, "-Djdk.xml.totalEntitySizeLimit=100000", "-Djdk.xml.maxGeneralEntitySizeLimit=100000")
                : Stream.of(Path.of(newest, "bin", "java"));
        Run there = finish(start(Stream.concat(java, Stream.of(read)).toArray()));

        assertThat(there.err()).contains("2000 rows: 2000 ok");
        assertThat(there.out())
                .isEqualTo(finish(start(
                                Stream.concat(Stream.of(JAVA), Stream.of(read)).toArray()))
                        .out());
    }

    /** The launcher passes over a failure in silence, and would only start more slowly. */
    @Test
    void theClassPreloaderForTheArchiveOfClassesRunsAndLeavesNothing() throws Exception {
        Run run = finish(start(
                JAVA,
                "-Djava.io.tmpdir=" + dir,
                "-cp",
                JAR,
                ClassPreloader.class.getName(),
                Path.of("cases").toAbsolutePath()));
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(dir).isEmptyDirectory();
    }

    @Test
    void anInterruptedRunLeavesTheEarlierFileAndNothingElse() throws Exception {
        Path earlier = Files.writeString(dir.resolve("out.csv"), "earlier");
        Process process = start(JAVA, "-jar", JAR, "sweep", CASE, "--vary", "wlr=0:1:50000000", "-o", earlier);
        while (process.isAlive()
                && Arrays.stream(dir.toFile().listFiles()).noneMatch(file -> file.length() > 100_000)) {
            Thread.sleep(20);
        }
        assertThat(process.isAlive()).isTrue();
        process.destroy();
        process.waitFor();
        assertThat(dir.toFile().list()).containsExactly("out.csv");
        assertThat(earlier).hasContent("earlier");
    }

    @Test
    void theCopiedJarServesTheWorkbenchAndAPortInUseIsNamed() throws Exception {
        Path copy = Files.copy(JAR, dir.resolve("copy.jar"));
        Process process = start(JAVA, "-jar", copy, "serve", "--port", "0", "--no-browser");
        try {
            URI address =
                    URI.create(new BufferedReader(new InputStreamReader(process.getInputStream(), UTF_8)).readLine());
            for (String path : List.of("", "echarts.min.js", "api/vocabulary")) {
                assertThat(HttpClient.newHttpClient()
                                .send(
                                        HttpRequest.newBuilder(address.resolve(path))
                                                .build(),
                                        HttpResponse.BodyHandlers.discarding())
                                .statusCode())
                        .isEqualTo(200);
            }
            finish(start(JAVA, "-jar", copy, "serve", "--port", address.getPort(), "--no-browser"))
                    .isRefused("is in use", "--port");
        } finally {
            process.destroy();
        }
    }

    @Test
    void aFileWithANordicNameIsReadWhereTheLocaleIsNotInstalled() throws Exception {
        String script = """
            name=$(printf 'br\\303\\270nn.csv')
            printf 'dp [mbar]\\n200\\n' >"$name"
            unset LC_ALL LC_CTYPE
            LANG=xx_NO.UTF-8 exec "$0" correct "$1" --table "$name"
            """;
        Run run = finish(start("sh", "-c", script, Path.of("wetgas").toAbsolutePath(), CASE));
        finish(start("sh", "-c", "rm br*.csv"));

        assertThat(run.err()).contains("1 row: 1 ok");
    }
}
