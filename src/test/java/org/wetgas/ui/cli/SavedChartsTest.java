package org.wetgas.ui.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wetgas.ui.Browser;

/** Saves every chart of each kind of page. Skipped where there is no chromedriver. With -Dshots=DIR it keeps the files. */
@Tag("slow")
class SavedChartsTest {
    private static final String SAVE_ALL = """
            const saved = [];
            URL.createObjectURL = (blob) => { saved.push(blob.text()); return '#'; };
            HTMLAnchorElement.prototype.click = () => {};
            document.querySelectorAll('.save button').forEach((button) => button.click());
            Promise.all(saved).then(arguments[0]);""";

    @TempDir
    static Path dir;

    private static Browser browser;

    @BeforeAll
    static void start() {
        browser = Browser.start(dir).orElse(null);
        org.junit.jupiter.api.Assumptions.assumeTrue(browser != null, "chromedriver is not installed");
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    /** The SVG and then the CSV of each chart. */
    private static List<String> save(Object... command) throws IOException {
        Path page = dir.resolve("page.html");
        Run run = Run.of(
                Stream.concat(Stream.of(command), Stream.of("--report", page)).toArray());
        assertThat(run.status()).as(run.err()).isIn(0, 3);
        browser.driver.get(page.toUri().toString());
        List<String> files = ((List<?>) browser.driver.executeAsyncScript(SAVE_ALL))
                .stream().map(String.class::cast).toList();
        assertThat(browser.console()).isEmpty();
        assertThat((long) files.size())
                .isPositive()
                .isEqualTo(2 * (Long) browser.run("return document.querySelectorAll('.chart').length"));
        for (int i = 0; i < files.size() && System.getProperty("shots") != null; i++) {
            Files.writeString(
                    Path.of(System.getProperty("shots"), command[0] + "-" + i / 2 + (i % 2 == 0 ? ".svg" : ".csv")),
                    files.get(i));
        }
        return files;
    }

    private static org.w3c.dom.Document parse(String svg) throws Exception {
        return javax.xml.parsers.DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg.getBytes(UTF_8)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "predict cases/ceesi-75bar.toml",
                "fluid cases/condensate-well.toml",
                "correct cases/well.toml --table cases/well-log-synthetic.csv",
                "calibrate cases/well.toml --table cases/loop-tests-synthetic.csv",
                "sensitivity cases/ceesi-75bar.toml"
            })
    void everyChartIsAnSvgWithItsUnitsAndATableOfNumbers(String command) throws Exception {
        List<String> files = save((Object[]) command.split(" ", -1));

        for (int i = 0; i < files.size(); i += 2) {
            assertThat(parse(files.get(i)).getDocumentElement().getTextContent())
                    .containsPattern("\\[.+]");
            assertThat(files.get(i)).doesNotContain("NaN", "undefined");
            assertThat(files.get(i + 1))
                    .containsPattern("^.*\\[.+].*\n.*,-?\\d")
                    .doesNotContain("NaN", "undefined", "null");
        }
    }

    @Test
    void eachCurveHasItsOwnMarkerAndTheNumbersThatTheStudyWrites() throws Exception {
        List<String> files = save("study", "inversion", "cases/wlr-inversion.toml", "-o", dir.resolve("study.csv"));

        Map<String, Set<String>> shapesByColour = new HashMap<>();
        org.w3c.dom.NodeList paths = parse(files.get(0)).getElementsByTagName("path");
        for (int i = 0; i < paths.getLength(); i++) {
            org.w3c.dom.Element path = (org.w3c.dom.Element) paths.item(i);
            if (path.getAttribute("transform").startsWith("matrix(5,")
                    && !path.getAttribute("fill").startsWith("#fff")) {
                shapesByColour
                        .computeIfAbsent(path.getAttribute("fill"), colour -> new HashSet<>())
                        .add(path.getAttribute("d"));
            }
        }
        assertThat(shapesByColour.values()).hasSize(3).doesNotHaveDuplicates().allMatch(shapes -> shapes.size() == 1);
        assertThat(Run.column(files.get(1), "Over-reading [-]").stream().map(Double::valueOf))
                .hasSizeGreaterThan(300)
                .isEqualTo(Run.rows(Files.readString(dir.resolve("study.csv"))).stream()
                        .filter(row -> row.get("chart").equals("Over-reading"))
                        .map(row -> Double.valueOf(row.get("y")))
                        .toList());
    }

    @Test
    void aMetersNameIsOnlyTextInBoth() throws Exception {
        Path log = Files.writeString(dir.resolve("log.csv"), """
                time,meter_id,dp [Pa]
                2026-01-01 00:00,=A&<b>,2e4
                2026-01-01 00:00,"B,2",3e4
                2026-01-01 01:00,=A&<b>,2.1e4
                2026-01-01 01:00,"B,2",3.1e4
                """);
        List<String> files = save("correct", Run.CEESI, "--table", log);

        assertThat(parse(files.get(0)).getDocumentElement().getTextContent()).contains("=A&<b>");
        assertThat(Run.column(files.get(1), "series")).containsOnly("'=A&<b>", "B,2");
    }
}
