package org.wetgas.ui.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.wetgas.internal.Numbers.brief;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.wetgas.app.files.Example;
import org.wetgas.cases.Batch;
import org.wetgas.cases.Case;
import org.wetgas.cases.Format;
import org.wetgas.ui.Browser;

/**
 * The workbench in a real browser, opened afresh on its first example for each test. Skipped where there is no
 * chromedriver. With -Dshots=DIR the tests save pictures.
 */
@Tag("slow")
@Timeout(180)
abstract class InBrowser {
    static final Case CEESI = Case.read(Path.of("cases/ceesi-75bar.toml"));
    private static final List<String> FAULTS = new ArrayList<>();

    @TempDir
    static Path dir;

    static Workbench server;
    static Browser browser;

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
        browser.driver.get(server.address() + "page.css");
        browser.run("localStorage.clear(); sessionStorage.clear()");
        browser.console();
        browser.resize(1400, 900);
        browser.setTheme("light");
        browser.driver.get(server.address().toString());
        shows(CEESI);
    }

    @AfterEach
    void theConsoleIsCleanAndNothingCameFromOutside() {
        // The empty page between tests has no icon.
        assertThat(browser.console()).allMatch(line -> line.contains("favicon.ico"));
        assertThat(FAULTS).isEmpty();
        assertThat((List<?>) browser.run("return performance.getEntriesByType('resource').map((r) => r.name)"))
                .isNotEmpty()
                .allMatch(name -> name.toString().startsWith(server.address().toString()));
    }

    static void shows(Case expected) {
        browser.untilText(
                "#headlines [data-name=predicted_dp]", brief(expected.predict().number("predicted_dp") / 1000) + "kPa");
        browser.settle();
    }

    static void type(String selector, String text) {
        browser.find(selector).sendKeys(Keys.chord(Keys.CONTROL, "a"), text);
        browser.settle();
    }

    static void choose(String selector, String value) {
        click(selector + " option[value='" + value + "']");
    }

    static void click(String selector) {
        browser.run("arguments[0].scrollIntoView({ block: 'center' })", browser.find(selector));
        browser.find(selector).click();
        browser.settle();
    }

    static void openExample(String name) {
        choose(
                "#example",
                String.valueOf(Example.ALL.indexOf(Example.named(name).orElseThrow())));
    }

    static String toml() {
        return browser.value("#toml");
    }

    static String downloaded(String name) throws IOException {
        Path file = dir.resolve(name);
        Browser.await(() -> file.toFile().length() > 0, () -> name + " is downloaded");
        String text = Files.readString(file);
        Files.delete(file);
        return text;
    }

    static String totals(Batch batch) throws IOException {
        ByteArrayOutputStream totals = new ByteArrayOutputStream();
        batch.withTotals("day").run().totals().orElseThrow().write(totals, Format.CSV);
        return totals.toString(UTF_8);
    }

    static void shoot(String name) throws IOException {
        if (System.getProperty("shots") != null) {
            Files.write(
                    Path.of(System.getProperty("shots"), name + ".png"),
                    browser.driver.getScreenshotAs(OutputType.BYTES));
        }
    }
}
