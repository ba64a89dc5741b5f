package org.wetgas.ui.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wetgas.cases.Case;

/** A researcher's own meter, taps, inlet and choice of laws, through the commands. */
class OwnRigTest {
    private static final String THROAT = "cases/extended-throat.toml";
    private static final String NOZZLE = "cases/nozzle.toml";

    @TempDir
    Path dir;

    private static Run run(String command, String file, String settings) {
        return Run.withSettings(command, file, settings, "--json");
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(dir.resolve(name), text);
    }

    /** The example's cone closes by 40 mm in 108 mm. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "inclination=0",
                "inclination=90;impulse_line_density=998;discharge_coefficient=0.98",
                "temperature=400;throat_expansion=2e-5;pipe_expansion=1e-5",
                "uncertainty.beta=1 %;uncertainty.samples=100"
            })
    void theDrawnVenturiGivesWhatTheVenturiGives(String settings) throws IOException {
        Map<String, String> drawn = run("predict", THROAT, settings).json();
        Map<String, String> tube = run(
                        "predict",
                        THROAT,
                        settings + ";meter=venturi;pipe_diameter=0.1;beta=0.6;throat_length=0.3;convergent_angle="
                                + 2 * Math.toDegrees(Math.atan(20 / 108.0)))
                .json();

        assertThat(drawn).containsEntry("status", "ok").containsEntry("method_uncertainty_basis", "compared");
        for (String key : List.of(
                "predicted_dp",
                "predicted_dp_to_throat_end",
                "method_uncertainty",
                "predicted_dp_standard_uncertainty")) {
            assertThat(Double.parseDouble(drawn.getOrDefault(key, "1")))
                    .as(key)
                    .isCloseTo(
                            Double.parseDouble(tube.getOrDefault(key, "1")),
                            withinPercentage(key.contains("standard") ? 1 : settings.startsWith("temp") ? 0.05 : 1e-6));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "predict,cases/ceesi-75bar.toml,,0.31",
        "predict,cases/ceesi-75bar.toml,divergent_angle=7.5,1.1",
        "correct,cases/data-sheet.toml,,0.1",
        "predict,cases/nozzle.toml,,0.19"
    })
    void aTapOnlyReads(String command, String file, String settings, double position) throws IOException {
        String own = settings == null ? "" : settings;
        Map<String, String> with = new HashMap<>(run(command, file, own + ";tap.a=" + position + ";tap.B_2=20 mm")
                .json());

        assertThat(Double.parseDouble(with.remove("predicted_dp_to_a")))
                .isGreaterThan(10 * Double.parseDouble(with.remove("predicted_dp_to_B_2")));
        assertThat(with.remove("tap.a")).isEqualTo(String.valueOf(position));
        with.remove("tap.B_2");
        assertThat(with).isEqualTo(run(command, file, own).json());
    }

    @Test
    void aTapAndAnInletCanBeSweptAndLogged() throws IOException {
        Run swept = Run.of("sweep", THROAT, "--vary", "tap.probe=0:763:8 mm", "--units", "metric");
        Run logged = Run.of(
                "predict",
                THROAT,
                "--json",
                "--verbose",
                "--table",
                write("rig.csv", "inlet.film_thickness [um],tap.probe [mm]\n300,188\n900,188\n"));

        assertThat(swept.column("predicted_dp_to_probe [mbar]").stream()
                        .map(Double::valueOf)
                        .limit(5)
                        .toList())
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(swept.column("predicted_dp_to_throat_end [mbar]").stream().distinct())
                .hasSize(1);
        assertThat(Run.rows(logged.out()))
                .hasSize(2)
                .allSatisfy(row -> assertThat(row.get("predicted_dp_to_probe")).isEqualTo(row.get("predicted_dp")))
                .extracting(row -> Math.round(1e6 * Double.parseDouble(row.get("inlet_film_thickness"))))
                .containsExactly(300L, 900L);
        assertThat(logged.err()).contains("as measured by inlet.film_thickness");
    }

    @ParameterizedTest
    @ValueSource(strings = {THROAT, NOZZLE})
    void correctUndoesPredictAndTheProfileReachesTheEnd(String file) throws IOException {
        Map<String, String> predicted = Run.of("predict", file, "--json", "--profile", dir.resolve("profile.csv"))
                .json();
        List<String> positions = Run.column(Files.readString(dir.resolve("profile.csv")), "position [m]");

        assertThat(run("correct", file, "dp=" + predicted.get("predicted_dp")).number("corrected_gas_mass_rate"))
                .isCloseTo(Double.parseDouble(predicted.get("gas_mass_rate")), withinPercentage(1e-4));
        assertThat(positions).startsWith("0").endsWith(file.equals(THROAT) ? "0.763" : "0.19");
    }

    @Test
    void theResultSaysWhatWasMeasuredAndWhatThatCosts() throws IOException {
        Map<String, String> nozzle = run("predict", NOZZLE, "").json();

        assertThat(nozzle)
                .containsEntry("status", "warning")
                .containsEntry("method_uncertainty_basis", "extrapolated")
                .containsKey("method_uncertainty_inlet");
        assertThat(nozzle.get("notes"))
                .contains("inlet.entrained_fraction, inlet.droplet_diameter", "added to the uncertainty");
        assertThat(nozzle.get("notes")).doesNotContain("entrainment is replaced");
        assertThat(run("predict", NOZZLE, "entrainment=0.9").json().get("notes"))
                .contains("entrainment is replaced by the measured inlet");
        assertThat(run("predict", NOZZLE, "lockhart_martinelli=0").json().get("notes"))
                .contains("inlet.entrained_fraction, inlet.droplet_diameter have no effect");
        assertThat(run("predict", NOZZLE, "method=homogeneous").json().get("notes"))
                .contains("inlet.droplet_diameter have no effect");
    }

    @Test
    void aCalibrationKnowsWhetherItsInletWasMeasured() throws IOException {
        Path fitted = dir.resolve("fit.toml");
        Run.of(
                "calibrate",
                "cases/well.toml",
                "--table",
                "cases/loop-tests-synthetic.csv",
                "--method",
                "physics",
                "-o",
                fitted);
        List<Object> point = List.of(
                "predict",
                "cases/well.toml",
                "--json",
                "--calibration",
                fitted,
                "--set",
                "pressure=50 bara",
                "--set",
                "gas_froude=2",
                "--set",
                "lockhart_martinelli=0.1");

        assertThat(fitted).content(UTF_8).contains("format = 3", "model_version = \"physics-");
        assertThat(Run.of(point.toArray()).json())
                .containsEntry("method", "physics")
                .containsEntry("method_uncertainty_basis", "calibrated");
        assertThat(Run.of(Stream.concat(point.stream(), Stream.of("--set", "inlet.entrained_fraction=0.3"))
                                .toArray())
                        .json())
                .doesNotContainKey("method_uncertainty")
                .extractingByKey("message")
                .asString()
                .contains("but the calibration was fitted with none");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "entrainment=sawant;film_tearing=0.5|entrainment = sawant|the change of entrainment, film_tearing moves the dp",
                "method=wegmove;droplet_size=1e-4|droplet_size = 1.0E-4|wegmove states none",
                "method=physics-2;wetting=full|wetting = full|with its own laws"
            })
    void aResultNamesItsChangedLawsAndWhyItHasNoUncertainty(String settings, String laws, String why)
            throws IOException {
        Map<String, String> result = run("predict", THROAT, settings).json();

        assertThat(result).containsEntry("changed_laws", laws).doesNotContainKey("method_uncertainty");
        assertThat(result.get("notes")).contains(laws + " replaces the default law");
        assertThat(result.get("method_uncertainty_note")).contains(why);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "contour=[[0, 0.1], [0.2, 0.06], [0.15, 0.06]]|point 3, at 150 mm with a bore of 60 mm, runs backwards",
                "contour=[[0, 0.1], [0.2, 0.1], [0.2, 0.06]]|Draw a step as a short slope",
                "contour=[[0, 0.1], [0.2, 0.06], [0.5, 0]]|closes the tube: each bore must be at least 5 mm",
                "contour=[[0, 0.1], [0.2, -0.06]]|closes the tube",
                "contour=[[10 mm, 0.1], [0.5, 0.06]]|position 0",
                "contour=[[0, 100], [158, 60], [400, 60]]|A bare number is in m",
                "contour=[[0, 0.1], [0.2, 60]]|is too wide",
                "contour=[[0, 0.1]]|two or more points",
                "contour=[0, 0.1, 0.2, 0.06]|is not a point",
                "contour=[[0, 0.1], [0.2 kg, 0.06]]|is not a length",
                "low_tap=800 mm|no further than the contour's end at 763 mm",
                "low_tap=30 mm|narrower than the pipe",
                "tap.far=800 mm|from 0 to 763 mm, where the contour ends",
                "tap.before=-5 mm|it must be 0 or more",
                "taps.far=1|a further tap is tap.NAME",
                "pipe_diameter=4 in|the contour's first bore",
                "meter=venturi;pipe_diameter=0.1;beta=0.6|where the throat ends. Give divergent_angle",
                "inlet.film_thicknes=1e-4|did you mean inlet.film_thickness?",
                "film_thickness=1e-4|did you mean inlet.film_thickness?",
                "inlet.film_thickness=300|A bare number is SI"
            })
    void whatCannotBeIsRefusedInWords(String settings, String words) {
        run("predict", THROAT, settings).isRefused(words);
    }

    @Test
    void theLossOfAContourThatEndsInThePipeGivesTheLiquid() throws IOException {
        String text =
                Files.readString(Path.of(THROAT)).replace("[\"763 mm\", \"100 mm\"],", "[0.763, 0.1], [1.363, 0.1],");
        String file = write("long.toml", text).toString();
        String mounted = "inclination=90;impulse_line_density=200;";
        Map<String, String> read =
                run("predict", file, mounted + "lockhart_martinelli=0.02").json();
        String readings = mounted + "loss=model;dp=" + read.get("predicted_dp") + ";pressure_loss="
                + read.get("predicted_pressure_loss");

        assertThat(run("correct", file, readings).number("lockhart_martinelli")).isCloseTo(0.02, withinPercentage(0.1));
        run("correct", THROAT, readings).isRefused("must end in straight pipe");
    }

    @Test
    void aContourCanComeFromJavaAndHasNoBetaToSize() {
        Case drawn = Case.of(Map.of("contour", List.of(List.of(0, 0.1), List.of("150 mm", "60 mm"))));

        assertThat(drawn).isEqualTo(Case.parse("contour = [[0, '100 mm'], [0.15, '6 cm']]"));
        Run.of("size", THROAT, "--max-dp", "500 mbar").isRefused("meter = contour has no beta to choose");
    }
}
