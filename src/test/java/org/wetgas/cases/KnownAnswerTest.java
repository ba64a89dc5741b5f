package org.wetgas.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** Inputs and results through the API for cases, against values from outside the product. Each row names its source. */
class KnownAnswerTest {
    private static final String TABLE = "/known-answers.csv";
    static final Case BASE = Case.of(Map.of(
            "pipe_diameter",
            "100 mm",
            "beta",
            0.6,
            "pressure",
            "60 bara",
            "gas_density",
            50,
            "liquid_density",
            800,
            "dp",
            5e4,
            "liquid_gas_mass_ratio",
            0.5,
            "model",
            Map.of("method", "iso-11583")));
    private static final Case CEESI = Case.read(Path.of("cases/ceesi-75bar.toml"))
            .with("method", "physics")
            .with("gas_froude", 1.2);

    @ParameterizedTest(name = "{2} with {1}")
    @CsvFileSource(resources = TABLE, delimiter = '|')
    void aKnownAnswer(String command, String settings, String name, double value, double tolerance, String source) {
        Case changed = with(BASE, settings);
        Result result = command.equals("predict") ? changed.predict() : changed.correct();
        assertThat(result.number(name)).as(source).isCloseTo(value, within(tolerance * Math.abs(value)));
    }

    /** Analytic: at these values of its constant, each law is another. */
    @ParameterizedTest
    @CsvSource({
        "physics-1,ripple_friction=0,interfacial_shear=wallis",
        "physics-1,layer_wetted_share=1,wetting=full",
        "physics-1,stratification_froude=0,wetting=full",
        "physics-1,impaction_stokes=1e9,impaction=none",
        "physics-1,atomisation_limit=1e-6,atomisation=none",
        "physics-1,critical_weber=1000,atomisation=none",
        "physics,spreading_froude=0,wetting=full",
        "physics-2,wetting=full;ripple_drag=0;convergent_wave_drag=0,wetting=full;interfacial_shear=wallis",
        "physics-2,stripping_limit=1e-6,atomisation=none",
        "physics-2,critical_weber=1000,atomisation=none",
        "physics,wetting=full;ripple_drag=0,wetting=full;interfacial_shear=wallis",
        "physics,critical_weber=1000;film_tearing=0,atomisation=none",
        "physics,critical_weber=1000;tearing_weber=1e9,atomisation=none",
        "physics,inversion=0.3;inversion_width=0.2,inversion=odozi;inversion_width=0",
        "physics,inversion=0.8;viscosity=linear;wlr=0,wlr=0"
    })
    void aLawAtItsLimit(String method, String constant, String law) {
        Case base = CEESI.with("method", method);
        assertThat(with(base, constant).predict().number("predicted_dp"))
                .isCloseTo(with(base, law).predict().number("predicted_dp"), withinPercentage(0.01))
                .isNotCloseTo(base.predict().number("predicted_dp"), withinPercentage(0.05));
    }

    @Test
    void dropletsGrowInProportionToTheirCoefficient() {
        assertThat(CEESI.with("droplet_size_coefficient", 0.2).predict().number("inlet_droplet_diameter"))
                .isCloseTo(
                        2
                                * CEESI.with("droplet_size_coefficient", 0.1)
                                        .predict()
                                        .number("inlet_droplet_diameter"),
                        withinPercentage(1e-9));
    }

    /** A separate stiff solver's eight points, here by their names in a case and in the results. */
    @Test
    void theInsideOfTheFlowModel() throws IOException {
        Path points = Path.of("validation/wegmove-cross-check.csv");
        List<String> expected = Stream.of(Files.readAllLines(points).get(0).split(","))
                .filter(heading -> heading.startsWith("expected_"))
                .toList();
        assertThat(expected).hasSizeGreaterThan(6);
        assertThat(Case.empty()
                        .with("method", "wegmove")
                        .predict(Table.of(points))
                        .results())
                .hasSize(8)
                .allSatisfy(row ->
                        expected.forEach(heading -> assertThat(row.number(heading.substring("expected_".length())))
                                .as(heading)
                                .isCloseTo(Double.parseDouble(row.cell(heading)), withinPercentage(0.2))));
    }

    /**
     * Worked by hand: We = 50 × 16² × 0.1/0.32 × 8^(1/3) = 8000, Re = 450 × 0.2 × 0.1/0.0009 = 10,000, so 44 ×
     * 9.4574/100 m.
     */
    @Test
    void developmentLengthAndTheWarningThatItSets() {
        Case point = with(
                BASE,
                "method=wegmove;gas_viscosity=1e-5;liquid_density=450;liquid_viscosity=9e-4;surface_tension=0.32;gas_superficial_velocity=16;liquid_superficial_velocity=0.2");
        assertThat(point.predict().number("development_length")).isCloseTo(4.16127, withinPercentage(1e-3));
        assertThat(point.with("straight_run", 4.1).predict().message()).contains("straight_run = 4.1 m");
        assertThat(point.with("straight_run", 4.2).predict().message()).doesNotContain("straight_run");
    }

    /**
     * Analytic: de Leeuw's exponent steps down at Fr = 1.5, so the reading of a slightly slower flow fits a faster one
     * too.
     */
    @Test
    void aSecondSolutionIsTheRateThatWasPutIn() {
        Case law = BASE.with("method", "de-leeuw");
        Result made = law.with("gas_froude", 1.4999).predict();
        assertThat(law.with("dp", made.number("predicted_dp")).correct().number("other_gas_mass_rate"))
                .isCloseTo(made.number("gas_mass_rate"), withinPercentage(1e-4));
    }

    static Case with(Case start, String settings) {
        Case changed = start;
        for (String setting : settings.split(";", -1)) {
            String[] parts = setting.split("=", 2);
            changed =
                    setting.startsWith("-") ? changed.without(setting.substring(1)) : changed.with(parts[0], parts[1]);
        }
        return changed;
    }
}
