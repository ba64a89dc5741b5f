package org.wetgas.ui.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wetgas.ui.cli.Run.CEESI;
import static org.wetgas.ui.cli.Run.FAULTS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The status ok, and an uncertainty, are given only where they can be trusted. */
class ConfidenceTest {
    private static final String WELL = FAULTS + "well.toml";
    private static final String CALIBRATION = "src/test/resources/release-1/physics-calibration.toml";

    @TempDir
    Path dir;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "method=physics-1|is below 1",
                "method=physics-1|inlet_film_holdup = 0.3",
                "method=wegmove;gas_froude=0.9;lockhart_martinelli=0.001;inclination=-90|inclination = -90",
                "gas_froude=2;inclination=-45|inclination = -45",
                "gas_froude=2;inclination=30|inclination = 30"
            })
    void aFlowModelWarnsWhereNothingSupportsIt(String settings, String warning) throws IOException {
        assertThat(Run.withSettings("predict", FAULTS + "upward-pool.toml", settings, "--json")
                        .json())
                .containsEntry("status", "warning")
                .extractingByKey("message")
                .asString()
                .contains(warning);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "convergent_angle=90|convergent_angle = 90 deg",
                "upstream_tap_distance=0|upstream_tap_distance = 0 m",
                "throat_tap_distance=200 mm|throat_tap_distance = 200 mm",
                "roughness=1 mm|roughness = 1 mm",
                "gas_viscosity=1e-4|gas_viscosity = 0.0001 Pa s",
                "isentropic_exponent=3|isentropic_exponent = 3",
                "wlr=0.2;oil_viscosity=100 cP|oil_viscosity = 100 cP",
                "wlr=0.2;oil_surface_tension=0.5 mN/m|oil_surface_tension = 0.5 mN/m",
                "wlr=0.9;water_viscosity=20 cP|water_viscosity = 20 cP",
                "wlr=0.9;water_surface_tension=200 mN/m|water_surface_tension = 200 mN/m",
                "wlr=0.9;inversion=0.95|liquid_viscosity",
                "wlr=1;water_density=1600|liquid_density = 1600 kg/m3",
                "liquid=steam-water;liquid_density=800;liquid_viscosity=0.2 cP;surface_tension=0.026|liquid = steam-water",
                "gvf=1|gas_reynolds"
            })
    void anInputThatWasNotComparedWarnsAndItsUncertaintyIsExtrapolated(String settings, String warning)
            throws IOException {
        Map<String, String> result =
                Run.withSettings("predict", Run.CEESI, settings, "--json").json();
        assertThat(result).containsEntry("status", "warning").containsEntry("method_uncertainty_basis", "extrapolated");
        assertThat(result.get("message")).contains(warning);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "pipe_diameter=45 mm|pipe_diameter",
                "roughness=50 um|roughness",
                "throat_length=300 mm|throat_length",
                "downstream_tap_distance=0.3|downstream_tap_distance",
                "gas_froude=1.2|gas_froude",
                "gas_density=88|density_ratio"
            })
    void theLossWarnsBeyondWhatItWasComparedWithAndTheRateDoesNot(String settings, String quantity) throws IOException {
        Map<String, String> result = Run.withSettings("predict", Run.CEESI, "divergent_angle=7.5;" + settings, "--json")
                .json();
        assertThat(result.get("message")).startsWith(quantity).contains("physics's loss");
        assertThat(result).containsEntry("method_uncertainty_basis", "compared");
    }

    @Test
    void theSummaryAndTheBudgetNameTheParts() throws IOException {
        String settings = "dp=200 mbar;straight_run=3 m;roughness=1 mm;uncertainty.dp=0.5 %;uncertainty.samples=100";
        Run json = Run.withSettings("correct", Run.CEESI, settings, "--json");
        double squares = 0;
        double shares = 0;
        for (String part : List.of("scatter", "disagreement", "extrapolation", "inversion", "installation")) {
            assertThat(json.number("method_uncertainty_" + part)).isGreaterThan(0.01);
            squares += Math.pow(json.number("method_uncertainty_" + part), 2);
            shares += json.number("variance_share_method_" + part);
            assertThat(Run.withSettings("correct", Run.CEESI, settings).out()).contains("method: " + part);
        }
        assertThat(Math.sqrt(squares)).isCloseTo(json.number("method_uncertainty"), within(1e-12));
        assertThat(shares).isCloseTo(json.number("variance_share_method"), within(1e-12));
        assertThat(Run.withSettings("predict", Run.CEESI, "wlr=0.7").out()).containsPattern("The inversion point +\\d");
    }

    @Test
    void inSlugsNeitherABudgetNorATotalIsGivenUnlessTheUserStatesTheMethods() throws IOException {
        String settings = "inclination=90;lockhart_martinelli=0.2;uncertainty.dp=0.5 %;uncertainty.samples=100";
        assertThat(Run.withSettings("correct", Run.CEESI, settings + ";dp=4.9 mbar", "--json")
                        .json())
                .containsEntry("flow_regime", "intermittent")
                .doesNotContainKeys("method_uncertainty", "corrected_gas_mass_rate_standard_uncertainty")
                .hasEntrySatisfying(
                        "message", message -> assertThat(message).contains("There is no uncertainty budget"));
        assertThat(Run.withSettings("correct", Run.CEESI, settings + ";dp=4.9 mbar;uncertainty.method=10 %", "--json")
                        .json())
                .containsKey("corrected_gas_mass_rate_standard_uncertainty");

        Path log = Files.writeString(
                dir.resolve("log.csv"),
                "time,dp [mbar]\n2026-01-01 00:00,200\n2026-01-01 12:00,200\n2026-01-02 00:00,200\n2026-01-02 12:00,4.9\n");
        Path totals = dir.resolve("totals.csv");
        Run.withSettings("correct", Run.CEESI, settings, "--table", log, "--totals", totals);
        assertThat(Run.column(Files.readString(totals), "gas_mass_standard_uncertainty [kg]"))
                .satisfiesExactly(
                        steady -> assertThat(steady).isNotEmpty(),
                        slugging -> assertThat(slugging).isEmpty());
    }

    @ParameterizedTest
    @CsvSource({"physics,compared", "physics-2,compared", "iso-11583,published", "wegmove,", "homogeneous,"})
    void everyFigureHasABasis(String method, String basis) throws IOException {
        assertThat(Run.withSettings("predict", Run.CEESI, "method=" + method, "--json")
                        .json()
                        .get("method_uncertainty_basis"))
                .isEqualTo(basis);
    }

    /** The limits are those of ISO 5167 (2003). An empty warning is a result that does not rest on a C outside them. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "beta=0.9;venturi_finish=machined|beta = 0.9 is outside the range of ISO 5167 (0.4 to 0.75)",
                "beta=0.35;venturi_finish=machined|(0.4 to 0.75)",
                "beta=0.35;venturi_finish=as-cast|",
                "beta=0.29;venturi_finish=as-cast|(0.3 to 0.75)",
                "beta=0.72;pipe_diameter=0.2;dp=1000;venturi_finish=rough-welded|(0.4 to 0.7)",
                "venturi_finish=machined|(200000 to 1000000)",
                "venturi_finish=as-cast|",
                "venturi_finish=as-cast;dp=3e4|(200000 to 2000000)",
                "venturi_finish=rough-welded|(200 to 1200 mm)",
                "pipe_diameter=0.3;dp=100;method=homogeneous|(0.05 to 0.25 m)",
                "pipe_diameter=0.09;venturi_finish=as-cast|(0.1 to 0.8 m)",
                "beta=0.6|",
                "pipe_diameter=20 mm|pipe_diameter = 20 mm",
                "pipe_diameter=2 m|pipe_diameter = 2 m",
                "dp=10|gas_reynolds",
                "pipe_diameter=20 mm;discharge_coefficient=0.98|",
                "dp=2.6 bar;discharge_coefficient=0.98|(0 to 2.5 bar)",
                "meter=orifice;pipe_diameter=15 mm|(50 to 1000 mm)",
                "meter=orifice;beta=0.12|(from 12.5 mm)",
                "meter=orifice;beta=0.76|(0.1 to 0.75)",
                "meter=orifice;dp=0.3;taps=flange|(from 6120)",
                "meter=orifice;dp=0.3;taps=corner|(from 5760)",
                "meter=orifice;dp=0.3;taps=corner;beta=0.5|(from 5000)",
                "meter=orifice|",
                "meter=cone|",
                "meter=cone;pipe_diameter=0.6|(0.05 to 0.5 m)",
                "meter=cone;beta=0.4|(0.45 to 0.75)",
                "meter=cone;dp=10|(80000 to 12000000)",
                "method=iso-11583;pipe_diameter=0.3;gas_density=30;liquid_density=800;gvf=0.99;dp=3e4|",
                "method=homogeneous;pipe_diameter=0.3;liquid_density=800;gvf=0.99|(0.05 to 0.25 m)"
            })
    void theLimitsOfTheDryCoefficientWarnOnlyWhereTheResultRestsOnIt(String settings, String warning)
            throws IOException {
        Map<String, String> result = Run.withSettings("correct", FAULTS + "dry.toml", settings, "--json")
                .json();
        assertThat(result.get("status")).as(result.get("message")).isEqualTo(warning == null ? "ok" : "warning");
        assertThat(result.get("message")).contains(warning == null ? "" : warning);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "lockhart_martinelli=0.301",
                "lockhart_martinelli=0.1;uncertainty.roughness=1e-6;solver=fast",
                "lockhart_martinelli=0.1;method=wegmove;inclination=40;ripple_friction=3"
            })
    void aPointARowASweepJsonAndAPageAllSayTheSame(String changes) throws IOException {
        String settings = changes + ";uncertainty.dp=0.25 %";
        Path table = Files.writeString(dir.resolve("row.csv"), "dp [mbar]\n420\n");
        Path page = dir.resolve("page.html");
        Map<String, String> point = Run.withSettings("correct", WELL, settings + ";uncertainty.samples=100", "--json")
                .json();
        assertThat(point.get("message")).containsAnyOf("inputs only", "Left out");
        List<String> texts = new ArrayList<>(List.of(
                Run.withSettings("correct", WELL, settings + ";uncertainty.samples=100", "--report", page)
                        .out(),
                Files.readString(page)));
        for (Object[] options : List.of(
                new Object[] {"correct", "--table", table},
                new Object[] {"correct", "--table", table, "--json"},
                new Object[] {"sweep", "--vary", "dp=420 mbar"})) {
            Run rows = Run.withSettings(
                    (String) options[0],
                    WELL,
                    settings,
                    Stream.concat(Stream.of(options).skip(1), Stream.of("--report", page, "--verbose"))
                            .toArray());
            assertThat(Run.rows(rows.out()).get(0))
                    .containsEntry("status", point.get("status"))
                    .containsEntry("message", point.get("message"));
            assertThat(rows.err()).contains(point.get("notes").split("; "));
            texts.add(Files.readString(page));
        }
        assertThat(texts)
                .allSatisfy(text -> assertThat(text.replaceAll("\\s+", " "))
                        .contains((point.get("message") + "; " + point.get("notes")).split("; ")));
    }

    @Test
    void aMethodsUncertaintyIsGivenOnlyInsideTheRangeThatItWasFoundFor() throws IOException {
        assertThat(Run.withSettings("correct", WELL, "uncertainty.dp=0.25 %", "--table", FAULTS + "edge-of-range.csv")
                        .column("message"))
                .satisfiesExactly(
                        inside -> assertThat(inside).isEmpty(),
                        outside -> assertThat(outside).contains("inputs only"));
        assertThat(Run.withSettings("correct", WELL, "pressure_loss=100 mbar", "--json")
                        .json())
                .containsEntry("method_uncertainty", "0.04");
        assertThat(Run.withSettings("correct", WELL, "pressure_loss=120 mbar", "--json")
                        .json())
                .containsEntry("status", "warning")
                .doesNotContainKey("method_uncertainty");
        Run calibrated = Run.withSettings(
                "sweep", WELL, "method=physics", "--calibration", CALIBRATION, "--vary", "dp=420,4200 mbar");
        assertThat(calibrated.column("method_uncertainty"))
                .as("twice the file's cross-validated error")
                .containsExactly("0.03257373575881908", "");
    }

    @Test
    void aSweepOverMetersKeepsEachUncertaintyUnderItsOwnUnit() {
        Run run = Run.withSettings("sweep", CEESI, "uncertainty.gas_density=1 %", "--vary", "meter=venturi,vortex");
        assertThat(run.column("predicted_dp_standard_uncertainty [Pa]"))
                .extracting(String::isEmpty)
                .containsExactly(false, true);
        assertThat(run.column("predicted_vortex_volume_rate_standard_uncertainty [m3/s]"))
                .extracting(String::isEmpty)
                .containsExactly(true, false);
    }

    @Test
    void anOptionWithNoEffectIsNamed() {
        assertThat(Run.of("correct", WELL, "--table", FAULTS + "edge-of-range.csv", "--sheet", "one")
                        .err())
                .contains("--sheet has no effect");
        assertThat(Run.of("correct", WELL, "--threads", 2).err()).contains("--threads has no effect");
        assertThat(Run.of("compare", "cases/iso-example.toml").out()).contains("[uncertainty] has no effect");
    }

    /** The ideal gas of this gravity has 1.409 kg/m³ at 15 °C, and the real one about 1 % more. */
    @Test
    void aHeavyGasHasAStandardDensity() throws IOException {
        assertThat(Run.withSettings("correct", WELL, "gas_gravity=1.15;temperature=120 degC", "--json")
                        .number("gas_standard_density"))
                .isBetween(1.409, 1.43);
    }

    @Test
    void aProtectedFileIsKeptAndADanglingLinkIsFollowed() throws IOException {
        Path kept = Files.writeString(dir.resolve("kept.csv"), "earlier");
        assertThat(kept.toFile().setReadOnly()).isTrue();
        Run.of("correct", WELL, "-o", kept).isRefused("write-protected");
        assertThat(kept).hasContent("earlier");
        Path link = Files.createSymbolicLink(dir.resolve("link.csv"), Path.of("real.csv"));
        assertThat(Run.of("correct", WELL, "-o", link).status()).isZero();
        assertThat(link).isSymbolicLink();
        assertThat(dir.resolve("real.csv")).isNotEmptyFile();
    }
}
