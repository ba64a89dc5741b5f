package org.wetgas.ui.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wetgas.ui.cli.Run.CEESI;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wetgas.app.files.CalibrationFile;

/** sweep, calibrate and study. */
class WorkflowTest {
    private static final String LOOP = "cases/loop-tests-synthetic.csv";

    @TempDir
    Path dir;

    @Test
    void aSweepCoversEveryCombinationOfRangesListsAndMethods() throws IOException {
        Run run = Run.of(
                "sweep", CEESI, "--vary", "wlr=0:1:11", "--vary", "inclination=0,90", "--method", "physics,iso-11583");
        assertThat(run.column("wlr")).hasSize(44).contains("0.3");
        assertThat(run.column("method").subList(0, 4)).containsExactly("physics", "iso-11583", "physics", "iso-11583");
        assertThat(Double.valueOf(run.column("predicted_dp [Pa]").get(28)))
                .isEqualTo(Run.of("predict", CEESI, "--json").number("predicted_dp"));
        assertThat(Run.of("sweep", CEESI, "--vary", "entrainment=ishii,0.5")
                        .column("entrained_fraction")
                        .get(1))
                .isEqualTo("0.5");
        assertThat(Run.of("sweep", CEESI, "--vary", "dp=100:400:3:log mbar").column("dp [Pa]"))
                .containsExactly("10000.0", "20000.0", "40000.0");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"20 bara:60 bara:3", "20:60:3 bara", "20:60 bara:3", "20,40,60 bara", "2 MPa,4 MPa,60 bara"})
    void aUnitCanBeWrittenOnce(String values) {
        assertThat(Run.of("sweep", CEESI, "--vary", "pressure=" + values).column("pressure [Pa]"))
                .containsExactly("2000000.0", "4000000.0", "6000000.0");
    }

    @Test
    void aBadSweepIsRefusedBeforeItStarts() {
        Run.of("sweep", CEESI, "--vary", "wlr=0:1:20000", "--vary", "beta=0.4:0.7:20000")
                .isRefused("100 million");
        Run.of("sweep", CEESI, "--vary", "wlr=0:1").isRefused("FROM:TO:COUNT");
        Run.of("sweep", CEESI, "--vary", "wlr=0:1:0.1").isRefused("whole number");
        Run.of("sweep", CEESI, "--vary", "wlr=0:2:3").isRefused("wlr = 2");
        Run.of("sweep", CEESI, "--vary", "wlr=0,1", "--method", "physics,iso").isRefused("did you mean iso-11583?");
        Run.of("sweep", CEESI, "--vary", "gvf=0.95,0.99", "--vary", "quality=0.8,0.9")
                .isRefused("alternatives");
        Run.of("sweep", CEESI, "--vary", "wlr=0:1:9", "--vary", "beta=0.4:0.7:99", "--report", dir.resolve("page.html"))
                .isRefused("99 curves");
    }

    @Test
    void aCalibrationRecoversTheExampleTablesExponentAndIsThenUsed() throws IOException {
        Path file = dir.resolve("calibration.toml");
        Run run = Run.of("calibrate", "cases/well.toml", "--table", LOOP, "-o", file, "-o", dir.resolve("rows.csv"));
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.out()).contains("Within 3 %", "iso-11583", "Cross-validated");
        assertThat(CalibrationFile.read(file).constants().get("n")).isCloseTo(0.44, within(0.005));
        assertThat(Run.column(Files.readString(dir.resolve("rows.csv")), "calibrated_gas_rate_error"))
                .hasSize(36);

        Run corrected = Run.of("correct", "cases/well.toml", "--table", LOOP, "--calibration", file);
        assertThat(corrected.column("gas_rate_error"))
                .allSatisfy(error -> assertThat(Double.valueOf(error)).isCloseTo(0, within(0.02)));
        assertThat(corrected.out()).doesNotContain("range of chisholm", "made for orifice");
        assertThat(Run.of("predict", CEESI, "--calibration", file, "--json")
                        .json()
                        .get("message"))
                .contains("beta = 0.6 is outside the range of the calibration");
        Run.of("predict", CEESI, "--calibration", file, "--method", "pan").isRefused("the calibration is of chisholm");
    }

    @Test
    @Tag("slow")
    void theFlowModelIsCalibratedThroughTheCaseToo() throws IOException {
        Path file = dir.resolve("physics.toml");
        assertThat(Run.of(
                                "calibrate",
                                "cases/well.toml",
                                "--table",
                                LOOP,
                                "--method",
                                "physics",
                                "--constants",
                                "droplet_size_coefficient",
                                "-o",
                                file)
                        .status())
                .isZero();
        Path caseFile = Files.writeString(
                dir.resolve("case.toml"), "calibration = \"physics.toml\"\n" + Files.readString(Path.of(CEESI)));
        double fitted = CalibrationFile.read(file).constants().get("droplet_size_coefficient");
        assertThat(Run.of("predict", caseFile, "--json").number("predicted_dp"))
                .isEqualTo(Run.of("predict", CEESI, "--set", "droplet_size_coefficient=" + fitted, "--json")
                        .number("predicted_dp"))
                .isNotEqualTo(Run.of("predict", CEESI, "--json").number("predicted_dp"));
    }

    @Test
    void tooFewRowsAreRefusedAndABadOneIsLeftOut() throws IOException {
        List<String> lines = Files.readAllLines(Path.of(LOOP));
        Run.of("calibrate", "cases/well.toml", "--table", Files.write(dir.resolve("few.csv"), lines.subList(0, 5)))
                .isRefused("few.csv", "too few rows: 3");
        Run run = Run.of(
                "calibrate",
                "cases/well.toml",
                "--table",
                Files.writeString(dir.resolve("bad.csv"), String.join("\n", lines) + "\nT37,50,,1,100\n"));
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.out()).contains("row 37 is left out: reference_gas_mass_rate is blank");
    }

    /** Regression values, of which the manual quotes a few. */
    @Test
    void theStudiesKeepTheirFigures() {
        assertThat(Path.of("src/test/resources/printed/study-inversion.txt"))
                .hasContent(
                        Run.of("study", "inversion", "cases/wlr-inversion.toml").out());
        assertThat(Path.of("src/test/resources/printed/study-hydrostatic.txt"))
                .hasContent(Run.of("study", "hydrostatic", "cases/pan-upward.toml", "cases/cranfield-upward.toml")
                        .out());
    }

    /** Regression values. */
    @Test
    void theFieldKeepsItsMonthlyTotals(@TempDir Path folder) throws IOException {
        Path totals = folder.resolve("monthly.csv");
        Run.of(
                "correct",
                "cases/field.toml",
                "--table",
                "cases/field-log-synthetic.csv",
                "--column",
                "Flow Time=flow_time [h]",
                "--totals",
                totals,
                "--period",
                "month",
                "--units",
                "metric");

        assertThat(Files.readString(Path.of("src/test/resources/printed/field-totals.txt")))
                .containsSubsequence(Run.rows(Files.readString(totals)).stream()
                        .map(month -> String.format(
                                Locale.ROOT,
                                "| %,.0f | %,.0f | %,.0f | %s | %s |",
                                1000 * Math.rint(Double.parseDouble(month.get("gas_standard_volume [Sm3]")) / 1000),
                                Double.parseDouble(month.get("oil_standard_volume [m3]")),
                                Double.parseDouble(month.get("water_standard_volume [m3]")),
                                month.get("covered_time [h]").replace(".0", ""),
                                month.get("missing_time [h]").replace(".0", "")))
                        .toList());
    }
}
