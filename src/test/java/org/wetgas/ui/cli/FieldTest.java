package org.wetgas.ui.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.wetgas.ui.cli.MisreadTest.WELL;
import static org.wetgas.ui.cli.MisreadTest.file;
import static org.wetgas.ui.cli.MisreadTest.rate;
import static org.wetgas.ui.cli.MisreadTest.statuses;
import static org.wetgas.ui.cli.MisreadTest.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The field's inputs and units. Rates are by a separate solver of ISO 5167 and ISO/TR 11583, and units by their
 * definitions.
 */
class FieldTest {
    private static Run point(String command, String file, String settings, Object... more) {
        return Run.of(Stream.of(
                        Stream.of(command, Run.FAULTS + file),
                        Stream.of(settings.split(";", -1)).flatMap(setting -> Stream.of("--set", setting)),
                        Stream.of(more))
                .flatMap(part -> part)
                .toArray());
    }

    @ParameterizedTest
    @CsvSource({
        "orifice.toml,atmospheric_pressure=11.5 psia,corrected_gas_mass_rate,0.22956",
        "orifice.toml,downstream_pressure=45 psia,corrected_gas_mass_rate,0.24949",
        "orifice.toml,temperature=120 degC;pressure=60 bara,corrected_gas_mass_rate,0.94900",
        "orifice.toml,temperature=120 degC;pressure=60 bara;bore_temperature=20 degC;throat_expansion=16.7e-6 1/K;pipe_expansion=11.2e-6,corrected_gas_mass_rate,0.95225",
        "well.toml,oil_mass_rate=77.7 t/d;water_mass_rate=45.45 t/d,corrected_gas_mass_rate,10.3113",
        "well.toml,oil_volume_rate=105 m3/d,corrected_gas_mass_rate,10.3113",
        "well.toml,oil_volume_rate=1000 stb/d;water_volume_rate=0;oil_standard_density=10 API,corrected_oil_mass_rate,1.83832",
        "well.toml,oil_volume_rate=86.4 Sm3/d;water_volume_rate=0;oil_standard_density=800,corrected_oil_standard_rate,0.001",
        "well.toml,gas_standard_density=0.8;base_pressure=14.73 psia,corrected_gas_standard_rate,12.8891"
    })
    void aKnownAnswer(String file, String settings, String name, double value) throws IOException {
        assertThat(point("correct", file, settings, "--json").number(name)).isCloseTo(value, withinPercentage(0.003));
    }

    @Test
    void aPredictionFindsTheUpstreamPressure() throws IOException {
        Run run = point("predict", "orifice.toml", "downstream_pressure=45 psia;gas_mass_rate=0.24949", "--json");
        assertThat(run.number("predicted_dp")).isCloseTo(24_884, withinPercentage(0.01));
        assertThat(run.number("pressure")).isCloseTo(310_264.08 + run.number("predicted_dp"), within(0.1));
    }

    @Test
    void ratiosAreOfStandardVolumesAndNameTheDensityThatTheyLack() throws IOException {
        Run run = point("correct", "well.toml", "cgr=100 m3/MSm3;wgr=10 bbl/MMscf;oil_standard_density=760", "--json");
        double gas = run.number("corrected_gas_standard_rate");
        assertThat(run.number("corrected_oil_mass_rate")).isCloseTo(1e-4 * 760 * gas, withinPercentage(1e-6));
        assertThat(run.number("corrected_water_mass_rate"))
                .isCloseTo(1.589873 / 28_262.34 * 1010 * gas, withinPercentage(1e-3));
        assertThat(run.json().get("notes"))
                .contains(
                        "without water_standard_density",
                        "replaces the case's liquid_volume_rate",
                        "replaces the case's wlr");
        Run mixed = point("correct", "well.toml", "cgr=1e-4;water_mass_rate=2;oil_standard_density=760", "--json");
        assertThat(mixed.number("corrected_water_mass_rate")).isCloseTo(2, withinPercentage(1e-6));
        assertThat(mixed.number("corrected_oil_mass_rate"))
                .isCloseTo(0.076 * mixed.number("corrected_gas_standard_rate"), withinPercentage(2e-4));
    }

    /** Analytic, for a gas that is nearly ideal at the base. */
    @Test
    void theBaseMovesStandardVolumesInAndOut() throws IOException {
        double usual = point("correct", "well.toml", "wlr=0.3", "--json").number("corrected_gas_standard_rate");
        String base = "base_pressure=14.73 psia;base_temperature=60 degF";
        double own = point("correct", "well.toml", base, "--json").number("corrected_gas_standard_rate");
        assertThat(own / usual).isCloseTo(14.69595 / 14.73 * 288.7056 / 288.15, within(5e-5));
        Run field = text(
                "dp [mbar]\n420\n",
                "--set",
                "base_pressure=14.73 psia",
                "--set",
                "base_temperature=60 degF",
                "--units",
                "field");
        String feet = field.column("corrected_gas_standard_rate [MMscf/d]").get(0);
        assertThat(Double.parseDouble(feet)).isCloseTo(own * 86_400 / 28_316.85, withinPercentage(1e-4));
        assertThat(point("predict", "well.toml", base + ";gas_standard_rate=" + feet + " MMscf/d", "--json")
                        .number("predicted_dp"))
                .isCloseTo(42_000, withinPercentage(1e-3));
    }

    @Test
    void aSweepInGaugeIsAboveTheLocalAtmosphere() {
        assertThat(Run.of("sweep", WELL, "--set", "atmospheric_pressure=0.8 bara", "--vary", "pressure=10:20:2 barg")
                        .column("pressure [Pa]"))
                .containsExactly("1080000.0", "2080000.0");
    }

    @Test
    void oilWaterAndWaterCutAreReadByTheirUsualNames() {
        assertThat(rate(file("oil-and-water.csv"), 0)).isCloseTo(10.3113, within(1e-4));
        assertThat(rate(file("oil-and-water.csv"), 1)).isCloseTo(9.2963, within(1e-4));
        assertThat(rate(file("water-cut.csv"), 1)).isCloseTo(10.2734, within(1e-4));
        assertThat(file("water-cut.csv").err())
                .contains("\"water cut [%]\" as wlr [%]", "the columns replace the case's dp, wlr");
        assertThat(rate(text("dp [mbar],liquid_volume_rate [m3/d],oil [m3/d],cgr\n420,150,900,1e-3\n"), 0))
                .isCloseTo(10.3113, within(1e-4));
    }

    @Test
    void aShutInWellHasNoFlowWhateverItsOtherCellsHold() {
        for (Run run : List.of(file("shut-in-noise.csv", "--set", "dp_cutoff=5 mbar"), file("shut-in-blanks.csv"))) {
            assertThat(run.column("status")).containsOnly("ok");
            assertThat(run.column("corrected_oil_mass_rate [kg/s]").stream().skip(1))
                    .containsOnly("0");
            assertThat(run.column(MisreadTest.RATE).stream().skip(1)).containsOnly("0");
        }
        assertThat(file("shut-in-noise.csv").column("message").get(3)).contains("-0.15 mbar", "dp_cutoff");
    }

    @Test
    void theSecondRangeTakesOverAtTheSpan() {
        Run run = file(
                "two-ranges.csv",
                "--column",
                "PDT-LO=dp",
                "--column",
                "PDT-HI=dp_high_range",
                "--set",
                "dp_span=250 mbar",
                "--set",
                "dp_high_span=600 mbar");
        assertThat(rate(run, 0)).isEqualTo(rate(text("dp [mbar]\n180\n"), 0));
        assertThat(rate(run, 1)).isCloseTo(10.3113, within(1e-4));
        assertThat(run.column("message").get(2)).contains("610 mbar", "saturated");
        assertThat(statuses(text("dp [mbar],dp_high_range [mbar]\n180,\n250,\n250,100\n", "--set", "dp_span=250 mbar")))
                .isEqualTo("ok error warning");
    }

    @Test
    void aCaseStoresItsColumnsAndAnOptionWins(@TempDir Path dir) throws IOException {
        Path well = Files.writeString(
                dir.resolve("well.toml"),
                Files.readString(Path.of(WELL)) + "[columns]\n\"PDT.PV\" = \"dp [mbar]\"\nPT = \"pressure\"\n");
        byte[] table = "PDT.PV,spare\n420,180\n".getBytes(UTF_8);
        Run run = Run.withInput(table, "correct", well, "--table", "-", "--verbose");
        assertThat(rate(run, 0)).isCloseTo(10.3113, within(1e-4));
        assertThat(run.err()).contains("\"PT\", which this table does not have");
        assertThat(rate(Run.withInput(table, "correct", well, "--table", "-", "--column", "spare=dp [mbar]"), 0))
                .isLessThan(7);
    }

    @Test
    void resultsComeInTheUnitsAskedForAndJsonStaysSi(@TempDir Path dir) throws IOException {
        assertThat(Run.of("correct", WELL, "--units", "field").out()).contains("81837 lb/h", "MMscf/d");
        assertThat(Run.of("correct", WELL, "--units", "metric", "--unit", "corrected_gas_mass_rate=t/d")
                        .out())
                .contains("890.9 t/d", "kg/h");
        assertThat(Run.of("correct", WELL, "--units", "field", "--json", "-o", dir.resolve("a.csv"))
                        .number("corrected_gas_mass_rate"))
                .isCloseTo(10.3113, within(1e-4));
        assertThat(Double.valueOf(Run.column(Files.readString(dir.resolve("a.csv")), "pressure [psia]")
                        .get(0)))
                .isCloseTo(942.745, within(1e-3));
        assertThat(text("dp [mbar]\n420\n", "--units", "field", "--json").out())
                .contains("\"corrected_gas_mass_rate\":10.311");
        Run.of(
                "predict",
                Run.CEESI,
                "--units",
                "field",
                "--report",
                dir.resolve("p.html"),
                "--profile",
                dir.resolve("p.csv"));
        assertThat(Files.readString(dir.resolve("p.html")))
                .contains("Velocity [ft/s]", "[inH2O]")
                .doesNotContain("[kPa]");
        assertThat(Files.readString(dir.resolve("p.csv"))).startsWith("position [in],diameter [in],pressure [psia]");
        Run.of("correct", WELL, "--unit", "over_reading=kg").isRefused("does not fit");
        assertThat(Run.of("correct", WELL, "--unit", "predicted_dp=mbar").out()).contains("predicted_dp has no effect");
    }
}
