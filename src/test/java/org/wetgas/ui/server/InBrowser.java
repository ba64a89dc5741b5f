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
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
import org.wetgas.app.vocabulary.UserTerms;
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
    static final Path FILES = Path.of("src/test/resources/faults/workbench").toAbsolutePath();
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
        // The empty page between tests has no icon, and some tests make a request fail.
        assertThat(browser.console())
                .allMatch(line ->
                        line.contains("favicon.ico") || line.matches(".*net::ERR_(UPLOAD_FILE_CHANGED|BLOCKED).*"));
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
        browser.find(selector).sendKeys(Keys.chord(Keys.CONTROL, "a"));
        browser.find(selector).sendKeys(text);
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

    /** Its files are in the units that the screen has. */
    static Case asShown(Case given) {
        return given.with(UserTerms.KEY, UserTerms.FIELDS.name());
    }

    /** Of the first element that matches, whether or not it is in sight; empty if there is none. */
    static String text(String selector) {
        return String.valueOf(browser.run("return document.querySelector(arguments[0])?.textContent ?? ''", selector));
    }

    static void upload(String selector, Object... files) {
        browser.find(selector)
                .sendKeys(Stream.of(files)
                        .map(file -> FILES.resolve(file.toString()).toString())
                        .collect(Collectors.joining("\n")));
        browser.settle();
    }

    static void openFile(Object file) {
        upload("#case-file", file);
        browser.untilText("#name", Path.of(file.toString()).getFileName().toString());
        browser.settle();
    }

    /** As if it had come from the clipboard. */
    static void paste(String selector, String text) {
        browser.run(
                "arguments[0].value = arguments[1];"
                        + "arguments[0].dispatchEvent(new InputEvent('input', { inputType: 'insertFromPaste' }))",
                browser.find(selector),
                text);
        browser.settle();
    }

    static void shoot(String name) throws IOException {
        if (System.getProperty("shots") != null) {
            Files.write(
                    Path.of(System.getProperty("shots"), name + ".png"),
                    browser.driver.getScreenshotAs(OutputType.BYTES));
        }
    }
}
