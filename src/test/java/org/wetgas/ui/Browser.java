package org.wetgas.ui;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.firefox.FirefoxDriver;
import org.openqa.selenium.firefox.FirefoxOptions;
import org.openqa.selenium.firefox.GeckoDriverService;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.remote.RemoteWebDriver;

/** Headless Chromium or Firefox, driven through its own driver. */
public final class Browser implements AutoCloseable {
    /** Put first in the page, it reports what the page did. */
    private static final String PROBE = """
            <script>
            const faults = [];
            addEventListener('error', (e) => faults.push('error ' + (e.message || e.target.src)), true);
            addEventListener('securitypolicyviolation', (e) => faults.push('blocked ' + e.blockedURI));
            addEventListener('load', () => setTimeout(() => {
              performance.getEntriesByType('resource').forEach((r) => faults.push('request ' + r.name));
              const charts = [...document.querySelectorAll('.chart')];
              // A drawn chart has a coloured mark besides its grey axes, and a unit on an axis.
              const drawn = charts.filter((c) => c.querySelector('path[stroke="#1b83c9"], path[fill="#1b83c9"], path[fill="#009e73"], path[fill="#7a8591"]') && /\\[.+]/.test(c.textContent));
              document.title = `PROBE ${drawn.length}/${charts.length} ${faults.join(', ')}.`;
            }, 100));
            </script>""";

    /** The DOM's bit for a node that comes after another. */
    private static final int FOLLOWS = 4;

    public final RemoteWebDriver driver;

    private Browser(RemoteWebDriver driver) {
        this.driver = driver;
    }

    private static Browser chromium(Path program, Path downloads) {
        ChromeOptions options = new ChromeOptions()
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-quic")
                .setExperimentalOption("prefs", Map.of("download.default_directory", downloads.toString()));
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        Optional.ofNullable(System.getenv("CHROMIUM"))
                .or(() -> onPath("chromium").map(Path::toString))
                .ifPresent(options::setBinary);
        options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL"));
        Browser browser = new Browser(new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(program.toFile())
                        .build(),
                options));
        browser.resize(1280, 720);
        return browser;
    }

    /** Empty where there is no chromedriver. */
    public static Optional<Browser> start(Path downloads) {
        return onPath("chromedriver").map(program -> chromium(program, downloads));
    }

    /** Empty where there is no Firefox, or no geckodriver. It has no console, and takes no {@link #command}. */
    public static Optional<Browser> startFirefox(Path downloads) {
        Optional<Path> program = onPath("firefox").or(() -> onPath("firefox-esr"));
        return onPath("geckodriver").filter(unused -> program.isPresent()).map(gecko -> {
            FirefoxOptions options = new FirefoxOptions()
                    .setBinary(program.orElseThrow())
                    .addArguments("-headless", "--width=1400", "--height=1000")
                    .addPreference("browser.download.folderList", 2)
                    .addPreference("browser.download.dir", downloads.toString())
                    .addPreference("browser.download.alwaysOpenPanel", false);
            return new Browser(new FirefoxDriver(
                    new GeckoDriverService.Builder()
                            .usingDriverExecutable(gecko.toFile())
                            .build(),
                    options));
        });
    }

    /** One of Chromium's own. */
    public Map<String, Object> command(String name, Map<String, Object> arguments) {
        return ((ChromeDriver) driver).executeCdpCommand(name, arguments);
    }

    public static Optional<Path> onPath(String name) {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv("PATH"))
                .map(folder -> Path.of(folder, name))
                .filter(Files::isExecutable)
                .findFirst();
    }

    public void resize(int width, int height) {
        command(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    public void setTheme(String theme) {
        command(
                "Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", theme))));
    }

    /** Waits until the workbench has made every change, and all that is in sight is of the case as it stands. */
    public void settle() {
        until(
                "document.querySelector('main')"
                        + " && [...document.querySelectorAll('[aria-busy=true]')].every((e) => e.closest('[hidden], details:not([open])'))");
    }

    /** Presses keys, wherever the focus is. */
    public void press(CharSequence... keys) {
        new Actions(driver).sendKeys(keys).perform();
    }

    public void pressWith(Keys held, CharSequence key) {
        new Actions(driver).keyDown(held).sendKeys(key).keyUp(held).perform();
    }

    /** Presses Tab, or Shift and Tab, until the focus is on this. */
    public void tabTo(String selector) {
        settle();
        find(selector);
        for (int presses = 0; presses < 200; presses++) {
            long place = (Long) run(
                    "return document.activeElement.compareDocumentPosition(document.querySelector(arguments[0]))",
                    selector);
            if (place == 0) {
                return;
            } else if ((place & FOLLOWS) != 0) {
                press(Keys.TAB);
            } else {
                pressWith(Keys.SHIFT, Keys.TAB);
            }
        }
        throw new AssertionError("Tab never reaches " + selector);
    }

    public String value(String selector) {
        return find(selector).getDomProperty("value");
    }

    public WebElement find(String selector) {
        until("document.querySelector(arguments[0])", selector);
        return driver.findElement(By.cssSelector(selector));
    }

    public Object run(String script, Object... arguments) {
        return driver.executeScript(script, arguments);
    }

    /** Waits for an expression to be true. */
    public void until(String expression, Object... arguments) {
        await(
                () -> Boolean.TRUE.equals(run("return Boolean(" + expression + ")", arguments)),
                () -> run("return document.querySelector('#results')?.innerText.slice(0, 1500)") + "\n" + expression
                        + " " + List.of(arguments) + " " + (driver instanceof ChromeDriver ? console() : ""));
    }

    public void untilText(String selector, String text) {
        until("document.querySelector(arguments[0])?.textContent.includes(arguments[1])", selector, text);
    }

    public static void await(BooleanSupplier done, Supplier<String> what) {
        for (long end = System.nanoTime() + 30_000_000_000L; !done.getAsBoolean(); LockSupport.parkNanos(5_000_000)) {
            if (System.nanoTime() > end) {
                throw new AssertionError("never came true: " + what.get());
            }
        }
    }

    public List<String> console() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .filter(entry -> entry.getLevel().intValue() >= Level.INFO.intValue())
                .map(Object::toString)
                .toList();
    }

    /** Opens a report, and says how many of its charts were drawn and what went wrong: "3/3 ." if all is well. */
    public String probe(String page, Path dir) throws IOException {
        Path file = Files.writeString(
                dir.resolve("probed.html"), page.replaceFirst("<title>", Matcher.quoteReplacement(PROBE) + "<title>"));
        driver.get(file.toUri().toString());
        until("document.title.startsWith('PROBE ')");
        return driver.getTitle().substring("PROBE ".length());
    }

    @Override
    public void close() {
        driver.quit();
    }
}
