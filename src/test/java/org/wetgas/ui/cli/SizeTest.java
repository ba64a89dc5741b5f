package org.wetgas.ui.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SizeTest {
    private static final String LIFE = "cases/field-life-synthetic.csv";

    /** The first example of ISO/TR 11583, read backwards. */
    @Test
    void theIsoExampleHasItsOwnBeta() throws IOException {
        Run run = Run.of(
                "size", "cases/iso-example.toml", "--set", "gas_mass_rate=5.31926", "--max-dp", "500 mbar", "--json");
        assertThat(run.number("beta")).isCloseTo(0.6, within(1e-5));
        assertThat(run.number("throat_diameter")).isCloseTo(0.06, within(1e-6));
    }

    @Test
    void overATableTheLargestDpIsTheOneAskedFor(@TempDir Path dir) throws IOException {
        Path file = dir.resolve("points.csv");
        double beta = Run.of("size", Run.CEESI, "--table", LIFE, "--max-dp", "500 mbar", "--json", "-o", file)
                .number("beta");
        List<String> predicted = Run.of("predict", Run.CEESI, "--table", LIFE, "--set", "beta=" + beta)
                .column("predicted_dp [Pa]");
        assertThat(Run.column(Files.readString(file), "predicted_dp [Pa]")).isEqualTo(predicted);
        assertThat(predicted.stream().mapToDouble(Double::parseDouble).max().orElseThrow())
                .isBetween(49_999.9, 50_000.0);
    }

    @Test
    void theThroatIsGivenAsItIsMeasuredCold() throws IOException {
        Run run = Run.of(
                "size",
                "cases/iso-example.toml",
                "--set",
                "gas_mass_rate=5",
                "--set",
                "temperature=220 degC",
                "--set",
                "pipe_expansion=12e-6",
                "--set",
                "throat_expansion=17e-6",
                "--max-dp",
                "500 mbar",
                "--json");
        assertThat(run.number("throat_diameter")).isCloseTo(0.1 * run.number("beta"), within(1e-12));
    }

    @Test
    void aRowWithoutAResultIsNeverSilent() {
        Run run = Run.withInput(
                "gas_mass_rate\n10\nmuch\n".getBytes(UTF_8), "size", Run.CEESI, "--table", "-", "--max-dp", "1 bar");
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.out()).contains("1 of 2 points have no result", "\"much\" is not a number");
    }

    @ParameterizedTest
    @CsvSource({"1 Pa,is exceeded even at a beta of 0.95", "60 bar,chokes"})
    void aDpThatNoBetaGivesIsNamed(String dp, String why) {
        Run run = Run.of("size", Run.CEESI, "--max-dp", dp);
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.err()).contains(why);
    }

    @Test
    void whatCannotBeSizedIsRefused() {
        Run.of("size", Run.CEESI, "--max-dp", "1 bar", "--set", "meter=vortex").isRefused("has no beta");
        Run.withInput(
                        "beta,gas_mass_rate\n0.5,3\n".getBytes(UTF_8),
                        "size",
                        Run.CEESI,
                        "--table",
                        "-",
                        "--max-dp",
                        "1 bar")
                .isRefused("share one meter");
    }
}
