package org.wetgas.ui.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.wetgas.ui.cli.Run.CEESI;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.model.FlowModel;

/** predict, correct, compare and methods on one point. */
class PointTest {
    @TempDir
    Path dir;

    @Test
    void theCeesiCaseGivesTheSeparateSolversDpAndTermsThatAddUp() throws IOException {
        Run run = Run.of("predict", CEESI, "--method", "wegmove", "--json");
        assertThat(run.number("predicted_dp")).isCloseTo(22_107.5, withinPercentage(0.05));
        double terms = run.json().entrySet().stream()
                .filter(entry -> entry.getKey().startsWith("dp_"))
                .mapToDouble(entry -> Double.parseDouble(entry.getValue()))
                .sum();
        assertThat(terms).isCloseTo(run.number("predicted_dp"), withinPercentage(1e-10));
        assertThat(run.json())
                .containsEntry("flow_regime", "annular")
                .containsEntry("status", "ok")
                .containsEntry("warnings", "[");
        assertThat(run.json().get("defaults")).contains("convergent_angle = 21 deg");
        assertThat(Run.of("predict", CEESI).out())
                .contains("Prediction by physics", "Over-reading", "Film at the inlet", "Range");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "gas_mass_rate=15.1254658",
                "gas_volume_rate=915.1542 m3/h",
                "gas_froude=1.639962",
                "liquid_mass_rate=7.06826585",
                "gvf=97.065463 %",
                "quality=0.681520",
                "liquid_gas_mass_ratio=0.467309",
                "throat_diameter=116.4 mm",
                "solver=reference"
            })
    void anAlternativeReplacesTheCasesOwnAndMeansTheSame(String setting) throws IOException {
        assertThat(Run.of("predict", CEESI, "--method", "wegmove", "--set", setting, "--json")
                        .number("predicted_dp"))
                .isCloseTo(22_107.5, withinPercentage(0.1));
    }

    @Test
    void everyNamedClosureCanBeChosenAndChangesTheResult() throws IOException {
        for (Quantity closure :
                FlowModel.lawNames().keySet().stream().map(Quantity::named).toList()) {
            for (String method : List.of("physics", "wegmove")) {
                Set<Double> results = new HashSet<>();
                List<String> words = closure.words().stream()
                        .filter(word -> closure != Quantity.GAS_FRICTION || !word.equals("none"))
                        .toList();
                for (String word : words) {
                    results.add(Run.of(
                                    "predict",
                                    CEESI,
                                    "--method",
                                    method,
                                    "--set",
                                    "gas_froude=1.2",
                                    "--set",
                                    "wlr=0.6",
                                    "--set",
                                    "inclination=20",
                                    "--set",
                                    "divergent_angle=7.5",
                                    "--set",
                                    closure + "=" + word,
                                    "--json")
                            .number("predicted_pressure_loss"));
                }
                // Pan's viscosity is Brinkman's in turbulent flow.
                assertThat(results)
                        .as("%s of %s", closure, method)
                        .hasSize(closure == Quantity.VISCOSITY ? 2 : words.size());
            }
        }
        Run fixed = Run.of(
                "predict",
                CEESI,
                "--set",
                "entrainment=40 %",
                "--set",
                "model.droplet_size=80 um",
                "--set",
                "critical_weber=50",
                "--json");
        assertThat(List.of(
                        fixed.number("entrained_fraction"),
                        fixed.number("inlet_droplet_diameter"),
                        fixed.number("atomised_fraction")))
                .containsExactly(0.4, 80e-6, 0.0);
    }

    @Test
    void aStandardRateUsesTheStandardDensityAndAGivenDensityWins() throws IOException {
        Run run = Run.of(
                "predict",
                CEESI,
                "--set",
                "gas=air",
                "--set",
                "temperature=20 degC",
                "--set",
                "gas_standard_rate=36000 Sm3/h",
                "--json");
        assertThat(run.number("gas_mass_rate"))
                .as("1.225 kg/m3 in the standard atmosphere")
                .isCloseTo(12.25, withinPercentage(0.1));
        assertThat(run.number("gas_density")).isEqualTo(59.5);
    }

    @Test
    void theProfileRunsFromTapToTap() throws IOException {
        Path file = dir.resolve("profile.csv");
        double dp = Run.of("predict", CEESI, "--profile", file, "--json").number("predicted_dp");
        List<Double> pressures = Run.column(Files.readString(file), "pressure [Pa]").stream()
                .map(Double::valueOf)
                .toList();
        assertThat(pressures).hasSizeGreaterThan(50);
        assertThat(pressures.get(0) - pressures.get(pressures.size() - 1)).isCloseTo(dp, withinPercentage(1e-5));
    }

    @Test
    void gumAndMonteCarloAgreeOnTheIsoExample() throws IOException {
        Run run = Run.of("correct", "cases/iso-example.toml", "--json");
        assertThat(run.number("corrected_gas_mass_rate")).isCloseTo(5.31926, withinPercentage(1e-3));
        assertThat(run.number("corrected_gas_mass_rate_monte_carlo_standard_uncertainty"))
                .isCloseTo(run.number("corrected_gas_mass_rate_standard_uncertainty"), withinPercentage(3));
        // Analytic: the rate goes nearly as the square root of dp.
        assertThat(run.number("sensitivity_dp")).isCloseTo(5.31926 / (2 * 50e3), withinPercentage(5));
        assertThat(run.json().get("uncertainty_note")).contains("3.0 % at 95 %");
        assertThat(Run.of(
                                "predict",
                                CEESI,
                                "--method",
                                "wegmove",
                                "--set",
                                "uncertainty.gas_density=1 %",
                                "--set",
                                "uncertainty.samples=200")
                        .out())
                .contains("No uncertainty is published for wegmove");
    }

    /** A round trip, not a known answer: the case says that its readings are predictions. */
    @Test
    void theTwoMeterCaseGivesTheRatesThatItWasMadeFrom() throws IOException {
        Run run = Run.of("correct", "cases/orifice-vortex.toml", "--json");
        assertThat(run.number("corrected_gas_mass_rate")).isCloseTo(0.1, withinPercentage(0.1));
        assertThat(run.number("corrected_liquid_mass_rate")).isCloseTo(0.08, withinPercentage(0.5));
    }

    @Test
    void compareShowsEveryMethodInTheDirectionThatTheCaseAllows() {
        assertThat(Run.of("compare", "cases/pan-upward.toml").out())
                .contains(
                        "Predictions compared", "pan-quality", "inclination = 90 deg is outside the range of iso-11583")
                .doesNotContain("he-cone");
        Run corrections = Run.of("compare", "cases/iso-example.toml");
        assertThat(corrections.status()).isZero();
        assertThat(corrections.out()).contains("Corrections compared", "5.3193 kg/s", "gas_viscosity is missing");
        assertThat(Run.of("methods").out()).contains("steven-cone", "Source", "cioncolini-thome");
    }

    @Test
    void aChokedPointHasStatusThreeAndWritesNothing() {
        Run run = Run.of("predict", CEESI, "--set", "gas_froude=40", "-o", dir.resolve("out.json"));
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.err()).contains("choked");
        assertThat(dir).isEmptyDirectory();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "beta = 0.6|beta = = 0.6|bad.toml:10: not valid TOML",
                "beta = 0.6|bta = 0.6|bad.toml:10: unknown key \"bta\": did you mean beta?",
                "\"194 mm\"|\"194 kg\"|bad.toml:9: pipe_diameter: the unit \"kg\"",
                "\"194 mm\"|194 mm|needs quotes",
                "\"75 bara\"|75|bad.toml:13: pressure = 75 Pa",
                "wlr = 0.7|wlr = 1.2|wlr = 1.2",
                "wlr = 0.7|wlr = [1]|one number",
                "wlr = 0.7|wlr = 0.7;beta = 0.5|Keep only one of the two lines",
                "beta = 0.6|# none|bad.toml: beta is missing",
                "beta = 0.6|beta = 0.6;throat_diameter = 0.1|beta and throat_diameter are alternatives",
                "beta = 0.6|throat_diameter = 0.3|bad.toml:10: throat_diameter = 0.3 m",
                "wlr = 0.7|wlr = 0.7;[model];method = \"fysics\"|did you mean physics?",
                "wlr = 0.7|wlr = 0.7;[uncertainty];dq = 1|unknown key \"dq\""
            })
    void aBadCaseGetsOneMessageWithTheFileAndKey(String good, String bad, String message) throws IOException {
        Path file = Files.writeString(
                dir.resolve("bad.toml"), Files.readString(Path.of(CEESI)).replace(good, bad.replace(';', '\n')));
        Run run = Run.of("predict", file);
        run.isRefused(message, "bad.toml");
        assertThat(run.err()).hasLineCount(1);
    }

    @Test
    void otherMistakesAreRefusedPlainly() throws IOException {
        Run.of("predict", "nowhere.toml").isRefused("nowhere.toml: no such file");
        Run.of("predict", Files.writeString(dir.resolve("big.toml"), "#".repeat(1_000_001)))
                .isRefused("1 MB");
        Run.of("predcit", CEESI).isRefused("did you mean predict?");
        Run.of("predict", CEESI, "--set", "wlr").isRefused("NAME=VALUE");
        Run.of("predict", CEESI, "--set", "liquid_viscosity=5 cP").isRefused("liquid_viscosity", "wlr");
        Run.of("predict", CEESI, "--method", "de-leeuw", "--profile", dir.resolve("p.csv"))
                .isRefused("--profile");
        Run.of("predict", CEESI, "-o", dir.resolve("out.txt")).isRefused(".csv or .xlsx or .json");
        Run.of("predict", CEESI, "-o", dir.resolve("no/out.csv")).isRefused("cannot be written");
        Run.of("correct", CEESI).isRefused("dp is missing");
        Run.of("correct", CEESI, "--set", "dp=-0.2 mbar").isRefused("--set: dp = -0.2 mbar", "0 or more");
    }
}
