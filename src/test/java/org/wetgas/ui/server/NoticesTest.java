package org.wetgas.ui.server;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.wetgas.cases.Case;

/** An action that changes more than was asked says so, until the user has seen it. */
class NoticesTest extends InBrowser {
    @Test
    void aSizedMeterPassesTheSameGasAndItsNoticeStaysUntilItIsSeen() {
        openExample("data-sheet");
        double gas = Case.parse(toml()).correct().number("corrected_gas_mass_rate");
        click("#tab-tools");
        type("#size-dp", "250");
        for (int round = 0; round < 2; round++) {
            click("#run-size");
            click("#use-beta");
            assertThat(Case.parse(toml()).correct().number("corrected_gas_mass_rate"))
                    .isCloseTo(gas, withinPercentage(0.002));
            assertThat(Double.parseDouble(browser.value("#in-dp"))).isBetween(249.95, 250.001);
        }
        type("#in-temperature", "46");
        browser.until("sessionStorage.wetgas.includes('46 degC')");
        browser.driver.navigate().refresh();
        browser.untilText("#told", "Differential pressure was 420 mbar, and is now 249.9");
        click("#told-seen");
        click("#undo");
        assertThat(browser.find("#told").isDisplayed()).isFalse();
    }

    @Test
    void aNumberJustTypedTakesTheUnitAndAnOlderOneIsConverted() {
        type("#in-pressure", "1450");
        choose("#unit-pressure", "psig");
        assertThat(toml()).contains("\"1450 psig\"");
        choose("#unit-pressure", "psia");
        assertThat(text("#told")).contains("Pressure is converted from 1450 psig to 1464.696 psia");
        click("#told-undo");
        assertThat(toml()).contains("\"1450 psig\"");

        type("#in-pressure", "70");
        browser.press(Keys.TAB, Keys.ARROW_DOWN, Keys.ARROW_UP, Keys.ARROW_UP, Keys.ARROW_UP);
        browser.settle();
        assertThat(browser.value("#in-pressure")).isEqualTo("70");
        assertThat(browser.value("#unit-pressure")).isNotEqualTo("psig");
    }

    @Test
    void aTypedRangeFollowsTheUnitsAndTheWayOfGivingTheLiquid() {
        openExample("data-sheet");
        click("#tab-tools");
        click("#map summary");
        type("#map-0-from", "100");
        type("#map-0-to", "500");
        click("#tab-explore");
        choose("#explore-input", "cgr");
        type("#explore-from", "10");
        type("#explore-to", "60");
        double wettest =
                Case.parse(toml()).with("cgr", "60 bbl/MMscf").correct().number("lockhart_martinelli");
        choose("#units", "field");
        // An inch of water at 60 degF is 248.84 Pa.
        assertThat(Double.parseDouble(browser.value("#map-0-to"))).isCloseTo(5e4 / 248.84, withinPercentage(0.15));
        assertThat(text("#told")).contains("The map's range is converted from Differential pressure, 100 to 500 mbar");

        choose("#pick-amount", "gvf");
        assertThat(text("#messages")).isEqualTo("Still needed: GVF");
        type("#in-gvf", "98");
        browser.untilText("#told", "CGR, 10 to 60 bbl/MMscf to GVF");
        assertThat(Case.parse(toml())
                        .with("gvf", browser.value("#explore-from") + " %")
                        .correct()
                        .number("lockhart_martinelli"))
                .isCloseTo(wettest, withinPercentage(0.01));
    }

    @Test
    void anExampleSaysThatItTookTheCaseAndACalibrationIsInSightAndExplored() {
        String own = toml();
        click("#tab-tools");
        click("#calibrate summary");
        click("#example-loop");
        browser.untilText("#told", "well.toml, which has replaced ceesi-75bar.toml");
        click("#told-undo");
        assertThat(toml()).isEqualTo(own);
        click("#redo");
        click("#run-calibrate");
        click("#use-calibration");
        type("#in-pressure", "60");
        type("#in-cgr", "300");
        type("#in-gas_standard_rate", "5e5");
        assertThat(browser.find("#fitted").getText()).contains("Calibrated", "chisholm with calibration.toml");

        click("#tab-explore");
        choose("#explore-input", "lockhart_martinelli");
        upload("#measured-file", Path.of("cases/loop-tests-synthetic.csv").toAbsolutePath());
        assertThat((List<?>) browser.run("""
                return echarts.getInstanceByDom(document.querySelector('#curves .chart')).getOption().legend[0].data"""))
                .map(String::valueOf)
                .contains("calibrated", "chisholm", "iso-11583", "this case", "measured");
        click("#drop-calibration");
        assertThat(browser.find("#fitted").isDisplayed()).isFalse();
    }

    @Test
    void aPinOutlivesOtherUnitsAndAReloadAndSaysWhatItIs() {
        double change = CEESI.with("beta", 0.5).predict().number("predicted_dp")
                / CEESI.predict().number("predicted_dp");
        click("#pin");
        type("#in-beta", "0.5");
        choose("#units", "field");
        browser.until("sessionStorage.wetgas.includes('psia')");
        browser.driver.navigate().refresh();
        browser.untilText("#pinned", "Pinned: ceesi-75bar.toml, with Beta, d/D 0.6 (now 0.5).");
        assertThat(text("[data-name=predicted_dp]")).contains("inH2O", "+" + Math.round(1000 * (change - 1)) / 10.0);
        browser.untilText("#drawing", "pinned case");
    }

    @Test
    void theCaseFileIsUndoneInStepsNamesItsBadLineAndOpensInAnyEncoding(@TempDir Path own) throws IOException {
        click("#show-toml");
        browser.find("#toml").sendKeys("inclination = 5\nroughness: 0");
        browser.untilText("#messages", "Put an equals sign between a name and its value");
        assertThat(text("#messages")).doesNotContain("Needed");
        browser.pressWith(Keys.CONTROL, "z");
        shows(CEESI.with("inclination", 5));

        String latin = "# Brønn Sør\ntemperature = \"45 °C\"\n";
        openFile(Files.writeString(own.resolve("latin.toml"), latin, ISO_8859_1));
        assertThat(toml()).isEqualTo(latin);
    }

    @Test
    void aReportHasWhatASignatureNeedsAndPrintsAfterAMendedMistake() throws IOException {
        openExample("data-sheet");
        choose("#pick-water", "wgr");
        type("#in-wgr", "10");
        click("#show-report");
        type("#title", "Well <A-12>, March");
        click("#save-report");
        String saved = downloaded("data-sheet-report.html");
        assertThat(saved).contains("<h1>Well &lt;A-12&gt;, March</h1>");
        for (String report : List.of(text("#paper"), saved.replaceAll("(?s)<script.*|<[^>]*>|\n", ""))) {
            assertThat(report)
                    .contains(
                            LocalDate.now(ZoneId.systemDefault()).toString(),
                            "Differential pressure420 mbar",
                            "CGR35 bbl/MMscf",
                            "Standard volumes are at 15 degC and 1.01325 bara",
                            "Water by volume10.53",
                            "Checked by");
        }
        click("#close-report");
        type("#in-beta", "7");
        click("#undo");
        browser.run("addEventListener('beforeprint', () => { window.printed = paper.textContent; })");
        browser.command("Page.printToPDF", Map.of());
        assertThat(browser.run("return printed").toString()).contains("Well <A-12>, March", "Over-reading");
    }

    @Test
    void aContourIsPastedAndACorrelationsMeterIsDrawnByTheModel() throws IOException {
        click("#new");
        choose("#in-meter", "contour");
        paste("#paste-contour", "z (mm)\tBore (mm)\n0\t100\n50\t100\n158\t60\n458\t60");
        type("#in-low_tap", "188");
        assertThat(text("#sketch-contour")).isEqualTo("p1p2");
        assertThat(toml()).contains("[\"158 mm\", \"60 mm\"]");
        shoot("contour");
        for (String meter : List.of("cone", "orifice")) {
            openExample(meter);
            choose("#in-method", "");
            assertThat(text("#modelled")).contains("film", "droplets", "Drawn by the flow model");
            browser.find("#modelled path[stroke-dasharray]");
        }
    }
}
