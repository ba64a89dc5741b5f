package org.wetgas.ui.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.wetgas.cases.Case;
import org.wetgas.cases.Table;

/** The files and the runs under Log and Tools. */
class LogFilesTest extends InBrowser {
    @TempDir
    Path own;

    @BeforeEach
    void openTheLogsCase() {
        openFile("my.toml");
        click("#tab-log");
    }

    private static void drop(String selector, String... names) throws IOException {
        List<List<String>> files = new ArrayList<>();
        for (String name : names) {
            files.add(List.of(name, Files.readString(FILES.resolve(name))));
        }
        browser.run("""
                const dataTransfer = new DataTransfer();
                arguments[1].forEach(([name, text]) => dataTransfer.items.add(new File([text], name)));
                arguments[0].dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));""", browser.find(selector), files);
        browser.settle();
    }

    @Test
    void eachDroppedFileGoesWhereItBelongs() throws IOException {
        drop("#log-drop", "meters.csv", "bar.csv", "wells.csv");
        assertThat(text("#told"))
                .contains("The log is wells.csv", "Joined to the log: meters.csv", "only one log: bar.csv");
        drop("#choose-join-file", "tests.csv");
        click("#join-drop [aria-label='Do not join tests.csv']");
        drop("#log-drop", "tests.csv");
        click("#run");
        click("#get-totals");
        Table log = Table.of(FILES.resolve("wells.csv"))
                .withJoin(Table.of(FILES.resolve("meters.csv")))
                .withJoin(Table.of(FILES.resolve("tests.csv")));
        assertThat(downloaded("wells-totals.csv"))
                .isEqualTo(totals(asShown(Case.read(FILES.resolve("my.toml"))).correct(log)));
        assertThat(text("#view-log .figures")).containsPattern("Gas at base\\d\\d,\\d{3},000 Sm3");
    }

    @Test
    void anAnswerBelongsToItsFile() {
        upload("#log-file", "dmy.csv");
        click("#plan-ambiguities [data-line='date_order = dmy']");
        upload("#log-file", "wells-mdy.csv");
        assertThat(text("#told")).contains("The answers for dmy.csv are taken out of the case: Date order (dmy)");
        upload("#join-file", "tests-amb.csv");
        click("#plan-ambiguities [data-line$='time [dmy]']");
        assertThat(toml()).doesNotContain("date_order");
        click("#run");
        assertThat(text("#view-log")).contains("1440 rows: 1440 ok", "2025-03-20 00:00");
    }

    @Test
    void aFaultNamesItsFileAndLeavesTheListsThatMendIt() throws IOException {
        upload("#log-file", "wells.csv");
        upload("#join-file", "meters-odd.csv");
        assertThat(text("#plan-ambiguities")).contains("In meters-odd.csv");
        click("#run");
        assertThat(text("#view-log > div:last-child > div:last-child")).startsWith("meters-odd.csv: ");
        choose("#holds-6", "pipe_diameter");
        choose("#holds-7", "beta");
        assertThat(text("#plan-ambiguities") + text("#view-log > div:last-child > div:last-child"))
                .isEmpty();

        upload("#log-file", Path.of("docs/img/workbook.png").toAbsolutePath());
        assertThat(text("#plan-problem")).contains("workbook.png: this is a picture");
        upload("#log-file", Files.writeString(own.resolve("untimed.csv"), "dp [mbar]\n400\n"));
        assertThat(text("#plan-ambiguities"))
                .contains("Under Holds, choose Time")
                .doesNotContain("HEADING");
    }

    @Test
    void aMisspeltSettingIsMendedWhereItWasTyped() {
        upload("#log-file", "wells.csv");
        type("#log-max_gap", "15 mn" + Keys.TAB);
        assertThat(text("#plan-problem")).contains("Longest gap", "15 mn");
        type("#log-max_gap", "2 h" + Keys.TAB);
        assertThat(text("#plan-problem")).isEmpty();
        assertThat(text("#columns")).contains("dp [mbar]");
    }

    @Test
    void aToolsTableIsMappedBesideTheTool() throws IOException {
        openExample("well");
        click("#tab-tools");
        click("#calibrate summary");
        Path loop = Path.of("cases/loop-tests-synthetic.csv");
        upload(
                "#loop-file",
                Files.writeString(own.resolve("rig.csv"), Files.readString(loop).replace("dp [mbar]", "PDT-7 [mbar]")));
        click("#run-calibrate");
        assertThat(text("#calibrate > div:last-child")).contains("nothing to fit to", "under How the file is read");
        click("#loop-file-reading summary");
        choose("#loop-file-holds-4", "dp");
        click("#run-calibrate");
        click("#get-calibration-toml");
        assertThat(downloaded("calibration.toml"))
                .isEqualTo(Case.read(Path.of("cases/well.toml"))
                        .calibrate(Table.of(loop))
                        .toToml());
    }

    @Test
    void aTagThatStartsLateInALongExportCanBeMapped() throws IOException {
        String filler = IntStream.range(0, 30_000)
                .mapToObj(i -> "Compressor station north, vibration of the drive end bearing".replace(",", "") + ","
                        + LocalDateTime.of(2025, 3, 1, 0, 0).plusMinutes(i) + ",1.5\n")
                .collect(Collectors.joining());
        Path export = Files.writeString(
                own.resolve("long.csv"), "Tag,Time,Value\n" + filler + "PDT-9,2025-03-01T00:00,400\n");
        assertThat(Files.size(export)).isGreaterThan(2_200_000);
        upload("#log-file", export);
        assertThat(text("#columns")).contains("PDT-9");
    }

    @Test
    void anErrorNamesItsTrueCauseAndGoesWithIt() throws IOException {
        Path log = Files.copy(FILES.resolve("wells.csv"), own.resolve("wells.csv"));
        upload("#log-file", log);
        Files.setLastModifiedTime(log, FileTime.fromMillis(1_000_000_000_000L));
        click("#run");
        assertThat(text("#view-log")).contains("wells.csv has been changed or moved since it was chosen");
        upload("#log-file", log);
        assertThat(text("#view-log")).doesNotContain("has been changed");

        browser.run("window.real = fetch; window.fetch = () => Promise.reject(new TypeError('Failed to fetch'))");
        click("#run");
        assertThat(text("#view-log")).contains("The server does not answer");
        browser.run("window.fetch = real");
        browser.until("!document.getElementById('view-log').textContent.includes('does not answer')");
    }

    @Test
    void allThePeriodsPrint() throws IOException {
        String days = IntStream.range(0, 60)
                .mapToObj(i -> LocalDate.of(2025, 3, 1).plusDays(i) + ",400,65,45\n")
                .collect(Collectors.joining());
        upload(
                "#log-file",
                Files.writeString(
                        own.resolve("days.csv"), "time,dp [mbar],pressure [bara],temperature [degC]\n" + days));
        click("#run");
        browser.run("addEventListener('beforeprint', () => { window.printed = paper.innerText; })");
        browser.command("Page.printToPDF", Map.of());
        assertThat(browser.run("return printed").toString()).contains("2025-04-29 00:00");
    }

    @Test
    void theCheckAndTheSensitivityAreTheFrontDoors() throws IOException {
        click("#example-check");
        click("#run-check");
        assertThat(text("#findings")).contains("B-3: loss-changed");
        click("#get-findings-csv");
        assertThat(downloaded("watering-out-findings.csv")).hasLineCount(2).contains("B-3,2025-02-10");

        openExample("ceesi-75bar");
        click("#tab-tools");
        click("#sensitivity summary");
        click("#run-sensitivity");
        click("#get-sensitivity-csv");
        Map<String, Object> first = CEESI.sensitivity("").rows().get(0);
        assertThat(downloaded("ceesi-75bar-sensitivity.csv")
                        .lines()
                        .skip(1)
                        .findFirst()
                        .orElseThrow())
                .startsWith(first.get("name") + "," + first.get("elasticity"));
    }

    @Test
    void aDoubleClickMakesOneRunThatCanBeStopped() {
        openExample("data-sheet");
        click("#tab-tools");
        click("#map summary");
        for (int range = 0; range < 4; range++) {
            click("#map-more");
        }
        type("#map-tolerance", "0.001");
        browser.run("""
                const real = fetch;
                window.sent = [];
                window.fetch = async (route, more) => {
                  sent.push(route);
                  const response = await real(route, more);
                  window.stopped = route === 'api/stop' ? (await response.clone().json()).stopped : window.stopped;
                  return response;
                };
                document.getElementById('run-map').click();
                document.getElementById('run-map').click();""");
        browser.run("return new Promise((done) => setTimeout(done, 300))");
        click("#map .stop");
        browser.until("window.stopped");
        assertThat(browser.run("return sent")).isEqualTo(List.of("api/map", "api/stop"));
        assertThat(text("#map")).contains("Stopped.");
    }
}
