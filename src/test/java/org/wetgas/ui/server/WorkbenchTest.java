package org.wetgas.ui.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.wetgas.internal.Numbers.brief;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.wetgas.cases.Case;
import org.wetgas.cases.Format;
import org.wetgas.cases.Table;

/**
 * The workbench in a real browser. Skipped where there is no chromedriver. With -Dshots=DIR it saves a picture of
 * each view.
 */
@Tag("slow")
@Timeout(120)
class WorkbenchTest {
    private static final Case CEESI = Case.read(Path.of("cases/ceesi-75bar.toml"));
    private static final String DP = "#headlines [data-name=predicted_dp]";
    private static final List<String> FAULTS = new ArrayList<>();

    @TempDir
    static Path dir;

    private static Workbench server;
    private static Browser browser;

    @BeforeAll
    static void start() throws IOException {
        browser = Browser.start(dir).orElse(null);
        assumeTrue(browser != null, "chromedriver is not installed");
        server = new Workbench(0, null, FAULTS::add);
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
            server.close();
        }
    }

    @BeforeEach
    void open() {
        browser.driver.get("about:blank");
        browser.resize(1280, 720);
        browser.driver.get(server.address().toString());
        shows(CEESI);
    }

    @AfterEach
    void theConsoleIsCleanAndNothingCameFromOutside() {
        assertThat(browser.console()).isEmpty();
        assertThat(FAULTS).isEmpty();
        assertThat((List<?>) browser.run("return performance.getEntriesByType('resource').map((r) => r.name)"))
                .isNotEmpty()
                .allMatch(name -> name.toString().startsWith(server.address().toString()));
    }

    private static void shows(Case expected) {
        browser.untilText(DP, brief(expected.predict().number("predicted_dp") / 1000) + "kPa");
    }

    private static void type(String selector, String text) {
        browser.find(selector).sendKeys(Keys.chord(Keys.CONTROL, "a"), text);
    }

    private static void choose(String selector, String value) {
        browser.find(selector + " option[value='" + value + "']").click();
    }

    private static String downloaded(String name) throws IOException {
        Browser.await(() -> dir.resolve(name).toFile().length() > 0, () -> name + " is downloaded");
        return Files.readString(dir.resolve(name));
    }

    @Test
    void aSliderGivesTheNumberOfTheSavedCaseAndALinkRestoresIt() throws IOException {
        browser.find("#slide-wlr").sendKeys(Keys.ARROW_LEFT.toString().repeat(30));
        shows(CEESI.with("wlr", 0.4));
        browser.find("#save").click();
        String saved = downloaded("ceesi-75bar.toml");
        assertThat(saved)
                .isEqualTo(Files.readString(Path.of("cases/ceesi-75bar.toml")).replace("wlr = 0.7", "wlr = 0.4"));
        browser.until("location.hash.includes('wlr+%3D+0.4%')");
        String link = browser.driver.getCurrentUrl();
        browser.driver.get("about:blank");
        browser.driver.get(link);
        shows(Case.parse(saved));
    }

    @Test
    void aBadValueIsNamedAtItsFieldAndTheLastResultStays() {
        type("#in-beta", "7");
        browser.untilText("#in-beta-error", "must be from 0.05 to 0.99");
        shows(CEESI);
        type("#in-beta", "0.5");
        shows(CEESI.with("beta", 0.5));
        assertThat(browser.find("#in-beta-error").getText()).isEmpty();
        browser.find("#toml").sendKeys("inclination = ");
        browser.untilText("#toml-error", "not valid TOML");
        browser.find("#toml").sendKeys("90");
        shows(CEESI.with("beta", 0.5).with("inclination", 90));
        browser.until("document.querySelector('#in-inclination').value === '90'");
    }

    @Test
    void eachMissingInputGetsAFieldThatSaysSo() throws IOException {
        String toml = Files.readString(Path.of("cases/ceesi-75bar.toml"));
        browser.driver.get("about:blank");
        browser.driver.get(server.address() + "#case="
                + URLEncoder.encode(toml.replaceAll("\n(beta|pressure|oil_viscosity) =.*", ""), UTF_8));
        browser.untilText("#in-pressure-error", "pressure is missing: fill in the field");
        browser.untilText("#in-oil_viscosity-error", "such as the method iso-11583");
        browser.untilText("#in-beta-error", "beta is missing");
        shoot("missing");
        type("#in-beta", "0.6");
        type("#in-pressure", "75");
        type("#in-oil_viscosity", "1.61");
        shows(CEESI);
    }

    @Test
    void aLateAnswerNeverOverwritesANewerOne() {
        browser.run("""
   const real = fetch;
   let calls = 0;
   window.fetch = async (...all) => {
     const wait = calls++ ? 0 : 700;
     const response = await real(...all);
     await new Promise((done) => setTimeout(done, wait));
     setTimeout(() => { window.late ||= wait > 0; }, 300);
     return response;
   };""");
        browser.find("#slide-wlr").sendKeys(Keys.HOME, Keys.END);
        browser.until("window.late");
        shows(CEESI.with("wlr", 1));
    }

    @Test
    void aLogIsMappedCorrectedAndDownloadedAndItsMarkupStaysText() throws IOException {
        String heading = "<img src=x onerror=alert(1)>";
        Path log = Files.writeString(
                dir.resolve("march.csv"), "Time;" + heading + "\n2026-03-01 23:00;220,5\n2026-03-02 00:00;230,5\n");
        browser.find("#tab-correct").click();
        browser.find("#log-file").sendKeys(log.toString());
        browser.untilText("#layout .error", "no heading names a quantity");
        choose("#map-1", "dp");
        choose("#unit-1", "mbar");
        browser.untilText("#layout", "as dp [mbar]");
        browser.find("#run:enabled").click();
        browser.find("#get-totals").click();
        ByteArrayOutputStream expected = new ByteArrayOutputStream();
        CEESI.correct(Table.of(log).withColumn(heading, "dp [mbar]"))
                .withTotals("day")
                .run()
                .totals()
                .orElseThrow()
                .write(expected, Format.CSV);
        assertThat(downloaded("march-totals.csv"))
                .isEqualTo(expected.toString(UTF_8))
                .hasLineCount(3);
        browser.find("#get-rows").click();
        assertThat(downloaded("march-corrected.csv")).contains(heading).hasLineCount(3);
        assertThat(browser.find("#view-correct").getText()).contains(heading);
        assertThat(browser.run("return document.images.length")).isEqualTo(0L);
        browser.find("#reading").sendKeys("220 mbar");
        browser.untilText(
                "#view-correct [data-name=corrected_gas_mass_rate]",
                brief(CEESI.with("dp", "220 mbar").correct().number("corrected_gas_mass_rate")));
    }

    @Test
    void aFieldsLogIsJoinedToUploadedTests(@TempDir Path dir) throws IOException {
        Path log = Files.writeString(
                dir.resolve("field.csv"),
                "time,Well,dp [mbar]\n2025-03-01,A,220\n2025-03-01,B,240\n2025-03-02,A,225\n2025-03-02,B,245\n");
        Path tests = Files.writeString(dir.resolve("tests.csv"), "Well,time,wlr\nA,2025-02-01,0.1\nB,2025-02-01,0.3\n");
        browser.find("#tab-correct").click();
        browser.find("#log-file").sendKeys(log.toString());
        browser.find("#join-file").sendKeys(tests.toString());
        browser.untilText("#layout", "tests.csv: columns");
        shoot("join");
        browser.find("#run:enabled").click();
        browser.find("#get-totals").click();
        ByteArrayOutputStream expected = new ByteArrayOutputStream();
        CEESI.correct(Table.of(log).withJoin(Table.of(tests)))
                .withTotals("day")
                .run()
                .totals()
                .orElseThrow()
                .write(expected, Format.CSV);

        assertThat(downloaded("field-totals.csv"))
                .isEqualTo(expected.toString(UTF_8))
                .startsWith("meter_id")
                .hasLineCount(5);
    }

    @ParameterizedTest
    @CsvSource({"1280,720,ceesi-75bar", "1920,1080,condensate-well"})
    void everyViewIsDrawnByKeyboardAndFits(int width, int height, String example) throws IOException {
        browser.resize(width, height);
        choose("#example", example + ".toml");
        Case chosen = Case.read(Path.of("cases", example + ".toml"));
        browser.untilText(
                "#headlines",
                brief((example.contains("well") ? chosen.correct() : chosen.predict()).number("over_reading")));
        browser.find("#pin").sendKeys(Keys.ENTER);
        browser.find("#slide-beta").sendKeys(Keys.ARROW_RIGHT.toString().repeat(20));
        browser.untilText("#headlines", "pinned");
        String tab = "meter";
        for (String next : List.of("explore", "maps", "inversion", "hydrostatic", "correct", "details", "meter")) {
            if (tab.equals("correct")) {
                browser.find("#example-log").sendKeys(Keys.ENTER);
                browser.find("#run:enabled");
                shoot("mapping-" + width);
                browser.find("#run:enabled").sendKeys(Keys.ENTER);
            }
            browser.find("#view-" + tab + " .chart :is(svg, canvas)");
            assertThat(
                            browser.run(
                                    "return [document.documentElement, views, headlines].some((e) => e.scrollWidth > e.clientWidth)"))
                    .as("%s overflows", tab)
                    .isEqualTo(false);
            shoot(tab + "-" + width);
            browser.find("#tab-" + tab).sendKeys(Keys.ARROW_RIGHT);
            tab = next;
        }
    }

    @Test
    void everyExampleOpensWithAResult() throws IOException {
        for (Map<String, String> example : new RequestCases(null).offered()) {
            choose("#example", example.get("name"));
            browser.until(
                    "document.querySelector('#in-pipe_diameter') && document.querySelector('#view-meter .chart :is(svg, canvas)') && !results.classList.contains('stale')");
            shoot(example.get("name"));
        }
    }

    private static void shoot(String name) throws IOException {
        if (System.getProperty("shots") != null) {
            Files.write(
                    Path.of(System.getProperty("shots"), name + ".png"),
                    browser.driver.getScreenshotAs(OutputType.BYTES));
        }
    }
}
