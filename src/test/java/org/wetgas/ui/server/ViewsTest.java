package org.wetgas.ui.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wetgas.internal.Numbers.brief;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;
import org.wetgas.app.files.Example;
import org.wetgas.cases.Case;
import org.wetgas.cases.Table;

/** The workbench's views and tools, held against the API for cases. */
class ViewsTest extends InBrowser {
    private static final String METRIC =
            "(?s).*[\\[ ](mm|um|m|m/s|kg/s|kg/h|kg/m3|Pa|kPa|mbar|bara|barg|degC|K|Sm3|Sm3/d|mN/m)\\b.*";

    @Test
    void aFieldsLogIsJoinedAndAnAmbiguityIsSettledByAClick() throws IOException {
        click("#tab-log");
        click("#example-field");
        browser.untilText("#plan-ambiguities", "every row warns");
        click("#plan-ambiguities button[data-line='columns.Flow Time = flow_time [h]']");
        assertThat(browser.find("#plan-ambiguities").getText()).isEmpty();
        click("#run");
        click("#get-totals");
        Table log = Table.of(Path.of("cases/field-log-synthetic.csv")).withColumn("Flow Time", "flow_time [h]");
        assertThat(downloaded("field-log-synthetic-totals.csv"))
                .isEqualTo(
                        totals(asShown(Case.read(Path.of("cases/field.toml"))).correct(log)))
                .contains("gas_mass [t]", "covered_time [h]")
                .startsWith("meter_id");
        click("#get-rows");
        assertThat(downloaded("field-log-synthetic-corrected.csv")).hasLineCount(271);
        printsAReport("log", "Totals by meter");

        type("#in-oil_viscosity", "0.9");
        assertThat(browser.run("return document.getElementById('get-totals')")).isNull();
    }

    @Test
    void anUploadedTableIsJoinedInTheCase(@TempDir Path own) throws IOException {
        Path log = Files.writeString(
                own.resolve("two.csv"),
                "time,Well,dp [mbar]\n2025-03-01,A,220\n2025-03-01,B,240\n2025-03-02,A,225\n2025-03-02,B,245\n");
        Path tests = Files.writeString(own.resolve("tests.csv"), "Well,time,wlr\nA,2025-02-01,0.1\nB,2025-02-01,0.3\n");
        click("#tab-log");
        browser.find("#log-file").sendKeys(log.toString());
        browser.find("#join-file").sendKeys(tests.toString());
        browser.untilText("#layout", "wlr in tests.csv");
        click("#run");
        click("#get-totals");
        Case saved = Case.read(Files.writeString(own.resolve("saved.toml"), toml()));
        assertThat(saved.joinFiles()).containsExactly(tests);
        assertThat(downloaded("two-totals.csv"))
                .isEqualTo(totals(asShown(saved).correct(Table.of(log))))
                .hasLineCount(5);
    }

    @Test
    void aMeterIsSizedMappedAndCalibrated() throws IOException {
        click("#tab-tools");
        type("#size-dp", "50");
        click("#run-size");
        browser.untilText("#size", brief(CEESI.size(5e4).beta()));
        browser.find("#size .chart canvas");
        click("#use-beta");
        assertThat(Case.parse(toml()).predict().number("predicted_dp")).isBetween(4.99e4, 5e4);

        click("#map summary");
        type("#map-0-from", "20");
        type("#map-0-to", "60");
        click("#run-map");
        click("#get-map-c");
        assertThat(downloaded("ceesi-75bar-map.c"))
                .isEqualTo(Case.parse(toml()).map(5e-4, "dp=20:60 kPa").toC());

        click("#calibrate summary");
        click("#example-loop");
        browser.untilText("#name", "well.toml");
        click("#run-calibrate");
        click("#use-calibration");
        Case well = Case.read(Path.of("cases/well.toml"));
        assertThat(downloaded("calibration.toml"))
                .isEqualTo(well.calibrate(Table.of(Path.of("cases/loop-tests-synthetic.csv")))
                        .toToml());
        type("#in-pressure", "60");
        type("#in-cgr", "300");
        type("#in-gas_standard_rate", "1e6");
        browser.until("location.hash.includes('1e6')");
        browser.driver.navigate().refresh();
        browser.settle();
        click("#details summary");
        browser.untilText("#details", "calibrated on 36 points");
    }

    @ParameterizedTest
    @CsvSource({"1400,light", "390,dark"})
    void everyViewIsDrawnInFieldUnitsAndFits(int width, String theme) throws IOException {
        browser.resize(width, 900);
        browser.setTheme(theme);
        browser.run("""
                const draw = wetgas.draw;
                window.charts = [];
                wetgas.draw = (element, chart) => {
                  draw(element, chart);
                  const series = echarts.getInstanceByDom(element)?.getOption().series ?? [];
                  const colours = chart.bars
                    ? chart.bars.names.map((name, i) => [name, series[0].data[i].itemStyle.color])
                    : series.map((each) => [each.name, each.itemStyle?.color]);
                  charts.push({ axes: `${chart.x} ${chart.y}`, colours });
                };""");
        openExample("data-sheet");
        choose("#units", "field");
        for (String view : List.of(
                "point uncertainty",
                "point regime",
                "point details",
                "explore inversion",
                "explore hydrostatic",
                "tools map")) {
            String fold = "#" + view.substring(view.indexOf(' ') + 1);
            click("#tab-" + view.substring(0, view.indexOf(' ')));
            click(fold + " > summary");
            if (view.startsWith("tools")) {
                click("#run-size");
                click("#run-map");
            }
            browser.find(fold + " .chart canvas");
            assertThat(
                            browser.run(
                                    "return [document.documentElement, results, form].some((e) => e.scrollWidth > e.clientWidth)"))
                    .as("%s overflows", view)
                    .isEqualTo(false);
            shoot(fold.substring(1) + "-" + width);
            click(fold + " > summary");
        }
        assertThat(browser.run("""
                return [...charts.slice(2).map((each) => each.axes),
                  ...[...document.querySelectorAll('#results :is(td, th, dd), #form .unit:not([hidden])')].map((each) => ` ${each.value ?? each.textContent}`)]
                  .filter((text) => text.length < 60);"""))
                .asInstanceOf(InstanceOfAssertFactories.list(String.class))
                .hasSizeGreaterThan(300)
                .noneMatch(text -> text.matches(METRIC));
        for (String method : List.of("physics", "wegmove", "iso-11583")) {
            List<?> colours = (List<?>) browser.run(
                    "return charts.flatMap((each) => each.colours).filter(([name]) => name === arguments[0]).map((each) => each[1])",
                    method);
            assertThat(colours).hasSizeGreaterThan(1);
            assertThat(colours.stream().distinct()).as(method).hasSize(1);
        }
        assertThat(browser.run("return getComputedStyle(document.body).backgroundColor"))
                .isEqualTo(theme.equals("dark") ? "rgb(18, 24, 31)" : "rgb(255, 255, 255)");
    }

    @Test
    void aLongWarningIsShownWholeAndThePointPrintsOnWhite() throws IOException {
        browser.setTheme("dark");
        type("#in-gas_superficial_velocity", "0.5");
        type("#in-pipe_diameter", "400");
        assertThat(
                        browser.run(
                                "return messages.querySelectorAll('.warnings li').length > 1 && messages.scrollHeight <= messages.clientHeight"))
                .isEqualTo(true);
        printsAReport("point", "Prediction by physics");
    }

    /** The button shows it and saves it, and the browser's own printing lays out the same within the paper's width. */
    private static void printsAReport(String name, String words) throws IOException {
        click("#show-report");
        browser.untilText("#paper", words);
        shoot("report-" + name);
        click("#save-report");
        assertThat(downloaded((name.equals("log") ? "field-log-synthetic" : "ceesi-75bar") + "-report.html"))
                .contains(words);
        browser.press(Keys.ESCAPE);
        browser.run("""
                addEventListener('beforeprint', () => {
                  window.printed = [paper.textContent.includes(arguments[0]), paper.querySelectorAll('canvas').length > 2,
                    paper.scrollWidth, getComputedStyle(paper).color, results.offsetHeight];
                });""", words);
        Object pdf = browser.command("Page.printToPDF", Map.of()).get("data");
        assertThat(browser.run("return printed")).isEqualTo(List.of(true, true, 680L, "rgb(29, 39, 51)", 0L));
        if (System.getProperty("shots") != null) {
            Files.write(
                    Path.of(System.getProperty("shots"), name + ".pdf"),
                    Base64.getDecoder().decode(pdf.toString()));
        }
    }

    @Test
    void everyExampleOpensWithAResultOrSaysWhatItsLogGives() throws IOException {
        for (Example example : Example.ALL) {
            openExample(example.name());
            browser.untilText("#name", example.file());
            browser.find(example.toml().contains("-log-") ? "#messages .needed" : "#drawing .chart :is(svg, canvas)");
            shoot(example.name());
        }
    }
}
