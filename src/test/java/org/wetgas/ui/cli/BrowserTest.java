package org.wetgas.ui.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.wetgas.ui.cli.Run.CEESI;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.wetgas.ui.Browser;

/** Opens each kind of page in headless Chromium. Skipped where there is no chromedriver. */
@Tag("slow")
class BrowserTest {
    @TempDir
    Path dir;

    private static Browser browser;

    @BeforeAll
    static void start(@TempDir Path downloads) {
        browser = Browser.start(downloads).orElse(null);
        assumeTrue(browser != null, "chromedriver is not installed");
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    static Stream<Arguments> pages() {
        return Stream.of(
                Arguments.of(
                        7,
                        List.of(
                                "predict",
                                CEESI,
                                "--set",
                                "uncertainty.gas_density=1 %",
                                "--set",
                                "uncertainty.samples=100")),
                Arguments.of(2, List.of("correct", "cases/iso-example.toml")),
                Arguments.of(6, List.of("predict", "cases/extended-throat.toml")),
                Arguments.of(6, List.of("predict", "cases/nozzle.toml")),
                Arguments.of(6, List.of("predict", "cases/cone.toml")),
                Arguments.of(6, List.of("predict", "cases/orifice.toml")),
                Arguments.of(1, List.of("fluid", "cases/condensate-well.toml")),
                Arguments.of(1, List.of("compare", "cases/pan-upward.toml")),
                Arguments.of(5, List.of("sweep", CEESI, "--vary", "gas_froude=0.3:7:30", "--method", "physics,steven")),
                Arguments.of(4, List.of("correct", "cases/well.toml", "--table", "cases/well-log-synthetic.csv")),
                Arguments.of(3, List.of("calibrate", "cases/well.toml", "--table", "cases/loop-tests-synthetic.csv")),
                Arguments.of(8, List.of("study", "inversion", "cases/wlr-inversion.toml")),
                Arguments.of(
                        14, List.of("study", "hydrostatic", "cases/pan-upward.toml", "cases/cranfield-upward.toml")),
                Arguments.of(
                        2,
                        List.of(
                                "size",
                                "cases/ceesi-75bar.toml",
                                "--max-dp",
                                "500 mbar",
                                "--table",
                                "cases/field-life-synthetic.csv")));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("pages")
    void everyChartIsDrawnWithNoErrorAndNoRequest(int charts, List<String> command) throws Exception {
        assertThat(probe(page(command))).isEqualTo(charts + "/" + charts + " .");
    }

    @Test
    void aLongLogIsThinnedAndItsTextRunsNoScript() throws Exception {
        Path log = Files.writeString(
                dir.resolve("log.csv"),
                "dp,</script><script>oops()</script>\n" + "2e4,a\n".repeat(50_000) + "<img src=x onerror=oops()>,b\n");
        String page = page(List.of(
                "correct",
                CEESI,
                "--method",
                "iso-11583",
                "--table",
                log.toString(),
                "-o",
                dir.resolve("out.csv").toString()));
        assertThat(page).contains("every 64 rows").hasSizeLessThan(1_300_000);
        assertThat(probe(page)).isEqualTo("4/4 .");
    }

    @Test
    void theProbeSeesABrokenPage() throws Exception {
        String broken = page(List.of("compare", CEESI))
                .replace("echarts.init(", "missing.init(")
                .replace("<h1>", "<img src=\"absent.png\"><h1>");
        assertThat(probe(broken)).startsWith("0/1").contains("missing is not defined", "blocked");
    }

    private String page(List<String> command) throws IOException {
        Path file = dir.resolve("page.html");
        Run run = Run.of(
                Stream.concat(command.stream(), Stream.of("--report", file)).toArray());
        assertThat(file).as(run.err()).exists();
        return Files.readString(file);
    }

    private String probe(String page) throws IOException {
        return browser.probe(page, dir);
    }
}
