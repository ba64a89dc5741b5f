package org.wetgas.ui.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wetgas.internal.Numbers.brief;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.wetgas.app.files.Example;
import org.wetgas.cases.Case;
import org.wetgas.cases.Table;
import org.wetgas.ui.Browser;

/** The case is the workbench's one state. */
class WorkbenchTest extends InBrowser {
    /** Nothing is clicked. Only the system's own file dialog is stood in for, and the clipboard filled. */
    @Test
    void aWellIsEnteredFromItsDataSheetByKeyboardAndItsLogGivesTheCommandLinesTotals() throws IOException {
        enter("#units", "Field");
        browser.tabTo("#new");
        browser.press(Keys.ENTER);
        browser.untilText("#messages", "Still needed: Pipe bore, Beta, d/D, Pressure, Temperature, Gas analysis, CGR");
        shoot("new");
        enter("#preset-pipe_diameter", "6 in, sch 120");
        enter("#in-beta", "0.55");
        enter("#preset-inclination", "up");
        enter("#unit-pressure", "psig");
        enter("#in-pressure", "1450");
        enter("#in-temperature", "140");
        browser.tabTo("#in-composition");
        browser.run(
                "return navigator.clipboard.writeText(arguments[0])",
                "Component\tMol %\nN2\t1.2\nCO2\t2.5\nC1\t84.1\nC2\t6.4\nC3\t2.9\niC4\t0.5\nnC4\t0.9\niC5\t0.35\nnC5\t0.3\nnC6\t0.85\nTotal\t100\n");
        browser.pressWith(Keys.CONTROL, "v");
        browser.untilText("#told", "sums to 100 %, by mole");
        enter("#in-cgr", "35");
        enter("#pick-liquid", "oil and");
        enter("#in-wlr", "20");
        enter("#in-oil_standard_density", "55");
        enter("#in-oil_density", "55 API");
        enter("#in-oil_viscosity", "0.5");
        enter("#in-oil_surface_tension", "10");
        enter("#in-gas_standard_rate", "40");
        browser.tabTo("details:has(#add-uncertainty) summary");
        browser.press(Keys.ENTER);
        for (List<String> input : List.of(List.of("Diff", "0.25"), List.of("CGR", "10"))) {
            enter("#add-uncertainty", input.get(0));
            browser.press(Keys.ENTER);
            browser.settle();
            browser.press(input.get(1));
        }
        Case well = Case.read(FILES.resolve("my-meter-log.toml"));
        browser.untilText(
                "#headlines [data-name=over_reading]", brief(well.predict().number("over_reading")));
        shoot("entered");

        browser.tabTo("#tab-point");
        browser.press(Keys.ARROW_RIGHT);
        browser.tabTo("#choose-log-file");
        browser.find("#log-file").sendKeys(FILES.resolve("us-log.csv").toString());
        List<String> columns = List.of("Diff inH2O", "Pressure psig", "Temperature degF");
        for (int i = 0; i < columns.size(); i++) {
            enter("#holds-" + (i + 1), columns.get(i).split(" ", -1)[0]);
            enter("#column-unit-" + (i + 1), columns.get(i).split(" ", -1)[1]);
        }
        browser.settle();
        shoot("plan");
        browser.untilText("#plan-ambiguities", "totals are refused");
        browser.tabTo("#plan-ambiguities button[data-line='date_order = mdy']");
        browser.press(Keys.ENTER);
        browser.tabTo("#run");
        browser.press(Keys.ENTER);
        browser.tabTo("#get-totals");
        browser.press(Keys.ENTER);

        String expected = totals(well.correct(Table.of(FILES.resolve("us-log.csv"))));
        assertThat(downloaded("us-log-totals.csv")).isEqualTo(expected).hasLineCount(5);
        assertThat(browser.find("#view-log").getText()).contains("<b>Note</b>");
        assertThat(browser.run("return document.images.length")).isEqualTo(0L);
        browser.tabTo("#save");
        browser.press(Keys.ENTER);
        assertThat(totals(Case.parse(downloaded("new.toml")).correct(Table.of(FILES.resolve("us-log.csv")))))
                .isEqualTo(expected);
    }

    @Test
    void anUnusedColumnIsSettledByAButtonAndASharedHeadingIsMappedForEachTable(@TempDir Path dir) throws IOException {
        Path log = Files.writeString(
                dir.resolve("log.csv"),
                "time,dp [mbar],value,Line P (bara),Level (mm)\n2025-03-01 00:00,200,1,75,200\n2025-03-01 01:00,210,2,75,200\n");
        Path tests = Files.writeString(dir.resolve("tests.csv"), "time,wlr,value\n2025-02-01,0.2,0.05\n");
        click("#tab-log");
        browser.find("#log-file").sendKeys(log.toString());
        browser.find("#join-file").sendKeys(tests.toString());
        browser.untilText("#plan-ambiguities", "tests.csv:value");
        shoot("unused");
        click("#plan-ambiguities button[data-line='columns.Line P (bara) = pressure']");
        browser.until("toml.value.includes('Line P')");
        browser.settle();
        choose("#holds-7", "lockhart_martinelli");
        browser.until("toml.value.includes('tests.csv:value')");
        browser.settle();
        click("#plan-ambiguities button[data-line='other_columns = unused']");
        browser.until("document.getElementById('plan-ambiguities').textContent === ''");

        assertThat(browser.value("#holds-2")).isEmpty();
        assertThat(browser.value("#log-other_columns")).isEqualTo("unused");
        click("#run");
        browser.untilText("#view-log", "2 rows: 2 ok");
    }

    private static void enter(String selector, String keys) {
        browser.tabTo(selector);
        browser.press(keys);
    }

    @Test
    void aSliderGivesTheNumberOfTheSavedCaseAndALinkRestoresIt() throws IOException {
        browser.find("#slide-wlr").sendKeys(Keys.ARROW_LEFT.toString().repeat(20));
        browser.find("#in-wlr").sendKeys(Keys.ARROW_DOWN.toString().repeat(10));
        shows(CEESI.with("wlr", 0.4));
        click("#save");
        String saved = downloaded("ceesi-75bar.toml");
        assertThat(saved).isEqualTo(Example.ALL.get(0).toml().replace("wlr = 0.7", "wlr = 0.4"));
        browser.until("location.hash.includes('wlr+%3D+0.4%')");
        String link = browser.driver.getCurrentUrl();
        open();
        browser.driver.get(link);
        shows(Case.parse(saved));
    }

    @Test
    void theWorkOutlivesAnotherExampleAReloadAndABareAddress() {
        type("#in-beta", "0.5");
        String behind = browser.driver.getCurrentUrl();
        openExample("well");
        assertThat(browser.value("#in-gas_gravity")).isEqualTo("0.65");
        // A reload may set out just before the address catches up.
        browser.run("history.replaceState(null, '', arguments[0])", behind);
        browser.driver.navigate().refresh();
        browser.untilText("#name", "well.toml");
        browser.pressWith(Keys.CONTROL, "z");
        shows(CEESI.with("beta", 0.5));
        browser.driver.get(server.address() + "page.css");
        browser.driver.get(server.address().toString());
        shows(CEESI.with("beta", 0.5));
    }

    @Test
    void goingThroughAListWithTheKeysLosesNothingAndAddsNothing() {
        String before = toml();
        browser.tabTo("#pick-gas");
        browser.press(Keys.ARROW_UP, Keys.ARROW_UP);
        browser.untilText("#told", "Taken out of the case: Gas density");
        browser.press(Keys.ARROW_DOWN, Keys.ARROW_DOWN);
        shows(CEESI);
        assertThat(text("#told")).doesNotContain("Taken out");
        browser.find("#add-input").sendKeys(Keys.ARROW_DOWN, Keys.ARROW_DOWN, "Rough");
        browser.settle();
        assertThat(browser.run("return document.querySelectorAll('.remove:not([hidden])[id]').length"))
                .isEqualTo(0L);
        assertThat(toml()).isEqualTo(before);
        browser.press(Keys.TAB, Keys.ENTER);
        browser.settle();
        browser.press("50");
        shows(CEESI.with("roughness", "50 um"));
    }

    @Test
    void aFaultIsNamedAtItsFieldAndNoOldNumberStays() {
        type("#in-beta", "7");
        browser.untilText("#in-beta-error", "must be from 0.05 to 0.99");
        assertThat(browser.find("#headlines").getText()).isEmpty();
        type("#in-beta", "0.5");
        shows(CEESI.with("beta", 0.5));
        click("#show-toml");
        browser.find("#toml").sendKeys("inclination = ");
        browser.untilText("#in-inclination-error", "inclination");
        assertThat(browser.value("#in-beta")).isEqualTo("0.5");
        browser.find("#toml").sendKeys("90");
        shows(CEESI.with("beta", 0.5).with("inclination", 90));
        assertThat(browser.value("#preset-inclination")).isEqualTo("upward");
    }

    @Test
    void aStudyOfAnEarlierCaseIsNeverShownAsCurrent() {
        browser.run("""
                const real = fetch;
                window.held = [];
                window.fetch = async (route, more) => {
                  const response = await real(route, more);
                  return more.body.includes('"of":"inversion"') ? new Promise((done) => held.push(() => done(response))) : response;
                };""");
        click("#tab-explore");
        browser.find("#inversion summary").click();
        browser.until("held.length === 1");
        browser.find("#in-beta").sendKeys(Keys.BACK_SPACE, "5");
        browser.until("toml.value.includes('beta = 0.5')");
        browser.run("held[0]()");
        browser.until("held.length === 2");
        assertThat(browser.find("#inversion .output").getDomAttribute("aria-busy"))
                .isEqualTo("true");
        browser.run("held[1]()");
        browser.settle();
        browser.untilText("#inversion", "Beta, d/D0.5");
    }

    @Test
    void aChartSavesForPrintWhateverTheThemeAndFollowsTheCase() throws IOException {
        browser.setTheme("dark");
        click("#drawing .save button:first-child");
        assertThat(downloaded("the-meter.svg")).contains("<title>The meter</title>", "fill=\"#333333\"");

        click("#drawing .save button:last-child");
        String before = downloaded("the-meter.csv");
        openExample("cone");
        click("#drawing .save button:last-child");
        assertThat(downloaded("the-meter.csv")).contains("Film thickness [mm]").isNotEqualTo(before);

        click("#tab-explore");
        click("#curves .save button:first-child");
        shoot("explore-saving");
        Browser.await(
                () -> Stream.of(dir.toFile().list()).anyMatch(name -> name.endsWith(".svg")),
                () -> "a chart is downloaded");
    }
}
