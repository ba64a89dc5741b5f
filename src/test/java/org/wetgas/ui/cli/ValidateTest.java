package org.wetgas.ui.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wetgas.ui.Browser;

@Tag("slow")
class ValidateTest {
    @TempDir
    static Path dir;

    private static Run run;

    @BeforeAll
    static void validate() {
        run = Run.of("validate", "--dir", dir);
    }

    @Test
    void noScoreIsWorseThanItsBoundAndTheStoredCardIsCurrent() throws IOException {
        assertThat(run.status()).as(run.out() + run.err()).isZero();
        assertThat(Files.readString(dir.resolve("scorecard.md")))
                .as("run ./wetgas validate")
                .isEqualTo(Files.readString(Path.of("validation/scorecard.md")));
    }

    @Test
    void everyChartIsDrawnWithNoErrorAndNoRequest() throws IOException {
        try (Browser browser = Browser.start(dir).orElse(null)) {
            assumeTrue(browser != null, "chromedriver is not installed");
            assertThat(browser.probe(Files.readString(dir.resolve("scorecard.html")), dir))
                    .isEqualTo("33/33 .");
        }
    }
}
