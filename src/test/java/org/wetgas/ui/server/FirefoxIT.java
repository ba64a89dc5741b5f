package org.wetgas.ui.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.wetgas.ui.server.InBrowser.CEESI;
import static org.wetgas.ui.server.InBrowser.FILES;
import static org.wetgas.ui.server.InBrowser.asShown;
import static org.wetgas.ui.server.InBrowser.choose;
import static org.wetgas.ui.server.InBrowser.click;
import static org.wetgas.ui.server.InBrowser.downloaded;
import static org.wetgas.ui.server.InBrowser.openExample;
import static org.wetgas.ui.server.InBrowser.openFile;
import static org.wetgas.ui.server.InBrowser.shoot;
import static org.wetgas.ui.server.InBrowser.shows;
import static org.wetgas.ui.server.InBrowser.text;
import static org.wetgas.ui.server.InBrowser.toml;
import static org.wetgas.ui.server.InBrowser.totals;
import static org.wetgas.ui.server.InBrowser.type;
import static org.wetgas.ui.server.InBrowser.upload;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.print.PrintOptions;
import org.wetgas.cases.Case;
import org.wetgas.cases.Table;
import org.wetgas.ui.Browser;

/** One pass through every tab in Firefox. */
@Timeout(240)
class FirefoxIT {
    @Test
    void aCaseIsEditedExploredSizedAndItsLogReported(@TempDir Path downloads) throws IOException {
        Optional<Browser> firefox = Browser.startFirefox(downloads);
        assumeTrue(firefox.isPresent(), "Firefox and geckodriver are not both on the PATH");
        List<String> faults = new ArrayList<>();
        try (Browser browser = firefox.get();
                Workbench server = new Workbench(0, null, faults::add)) {
            InBrowser.browser = browser;
            InBrowser.dir = downloads;
            browser.driver.get(server.address().toString());
            shows(CEESI);
            browser.run("""
                    window.faults = [];
                    for (const type of ['error', 'unhandledrejection', 'securitypolicyviolation']) {
                      addEventListener(type, (event) => faults.push(String(event.message ?? event.reason ?? event.blockedURI)));
                    }""");
            type("#in-pressure", "1000");
            choose("#unit-pressure", "psig");
            shows(CEESI.with("pressure", "1000 psig"));
            browser.find("#drawing svg");
            shoot("firefox-point");

            openExample("data-sheet");
            click("#tab-explore");
            choose("#explore-input", "wlr");
            browser.find("#curves canvas");
            shoot("firefox-explore");
            click("#tab-tools");
            type("#size-dp", "250");
            click("#run-size");
            click("#use-beta");
            assertThat(text("#told")).contains("Differential pressure was 420 mbar");
            click("#told-undo");

            openFile("my.toml");
            click("#tab-log");
            upload("#log-file", "meters.csv", "wells.csv");
            browser.untilText("#told", "The log is wells.csv");
            click("#run");
            click("#get-totals");
            Table log = Table.of(FILES.resolve("wells.csv")).withJoin(Table.of(FILES.resolve("meters.csv")));
            assertThat(downloaded("wells-totals.csv"))
                    .isEqualTo(
                            totals(asShown(Case.read(FILES.resolve("my.toml"))).correct(log)));
            click("#log-report");
            browser.untilText("#paper", "Totals by meter");
            shoot("firefox-report");
            assertThat(Base64.getDecoder()
                            .decode(browser.driver.print(new PrintOptions()).getContent()))
                    .hasSizeGreaterThan(50_000);
            assertThat((List<?>) browser.run("return faults")).isEmpty();

            String before = toml();
            browser.driver.navigate().refresh();
            browser.untilText("#name", "my.toml");
            assertThat(toml()).isEqualTo(before);
        }
        assertThat(faults).isEmpty();
    }
}
