package org.wetgas.ui.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Errors and warnings come in the user's units and terms, and name all that is missing. */
class ProblemTest {
    /** ISO 5167's 50 to 250 mm, which is 1.9685 to 9.8425 in. Murdock's 63 bara is 899.04 psig. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--set;pipe_diameter=12 in|pipe_diameter = 12 in is outside the range of ISO 5167 (1.9685 to 9.8425 in)",
                "--set;pipe_diameter=0.3048|pipe_diameter = 0.3048 m is outside the range of ISO 5167 (0.05 to 0.25 m)",
                "--set;pipe_diameter=12 in;--units;metric|pipe_diameter = 304.8 mm is outside the range of ISO 5167 (50 to 250 mm)",
                "--set;pipe_diameter=304.8 mm;--units;field|pipe_diameter = 12 in is outside",
                "--set;pressure=1000 psig|to 899.04 psig)",
                "--set;downstream_pressure=1000 psig|to 899.04 psig)",
                "--set;pressure=70 barg;--set;atmospheric_pressure=0.8 bara|pressure = 70 barg is outside the range of murdock (0.21 to 62.2 barg)"
            })
    void aWarningIsInTheUsersUnitsInTheSummaryInJsonAndInATable(String options, String words, @TempDir Path dir)
            throws IOException {
        List<String> command = new ArrayList<>(List.of("predict", Run.CEESI, "--method", "murdock"));
        command.addAll(List.of(options.split(";", -1)));
        assertThat(run(command).out()).contains(words);
        assertThat(run(command, "--json").json().get("message")).contains(words);
        Path table = Files.writeString(dir.resolve("rows.csv"), "wlr\n0.7\n");
        assertThat(run(command, "--table", table).column("message"))
                .singleElement()
                .asString()
                .contains(words);
        assertThat(Files.readString(report(command, dir, table))).contains(words);
    }

    private static Path report(List<String> command, Path dir, Path table) {
        run(command, "--table", table, "--report", dir.resolve("page.html"));
        return dir.resolve("page.html");
    }

    private static Run run(List<String> command, Object... more) {
        return Run.of(Stream.concat(command.stream(), Stream.of(more)).toArray());
    }

    @Test
    void aColumnsUnitAndASweepsAreThoseOfTheirMessagesAndTheDataStaysInSi() {
        String inches = "pipe_diameter = 12 in is outside the range of ISO 5167 (1.9685 to 9.8425 in)";
        assertThat(Run.withInput(
                                "pipe_diameter [in]\n12\n".getBytes(UTF_8),
                                "predict",
                                Run.CEESI,
                                "--method",
                                "murdock",
                                "--table",
                                "-")
                        .out())
                .contains(inches);
        assertThat(Run.of("sweep", Run.CEESI, "--method", "murdock", "--vary", "pipe_diameter=6:12:2 in")
                        .out())
                .contains(inches);
        assertThat(Run.of(
                                "sweep",
                                Run.CEESI,
                                "--method",
                                "murdock",
                                "--set",
                                "atmospheric_pressure=0.8 bara",
                                "--vary",
                                "pressure=70 barg")
                        .out())
                .contains("7080000", "pressure = 70 barg is outside the range of murdock (0.21 to 62.2 barg)");
        assertThat(Run.of(
                                "predict",
                                Run.CEESI,
                                "--method",
                                "murdock",
                                "--set",
                                "pipe_diameter=0.5 ft",
                                "--set",
                                "pressure=70 barg",
                                "--json")
                        .out())
                .contains("\"value\" : 7101325.0", "\"max\" : 6300000.0");
    }

    /** Seeded numbers in every unit of a dimension: an error gives back just what was typed. */
    @ParameterizedTest
    @ValueSource(strings = {"mbar", "bar", "psi", "inH2O", "kPa", "mmH2O"})
    void anErrorGivesItsNumbersBackAsTheyWereTyped(String unit) {
        Random random = new Random(unit.hashCode());
        for (int i = 0; i < 5; i++) {
            int span = 1 + random.nextInt(500);
            int dp = span + random.nextInt(500);
            Run.of(
                            "correct",
                            Run.CEESI,
                            "--units",
                            "field",
                            "--set",
                            "dp=" + dp + " " + unit,
                            "--set",
                            "dp_span=" + span + " " + unit)
                    .isRefused("--set: dp = " + dp + " " + unit + " is at or past the dp_span of " + span + " " + unit);
        }
    }

    /** Seeded subsets of a case that needs every line. */
    @ParameterizedTest
    @CsvSource({"predict,gas_mass_rate = 15,the gas rate", "correct,dp = 2e4,dp"})
    void everyMissingInputIsNamedAtOnceAndNoOther(String command, String lead, String leadName, @TempDir Path dir)
            throws IOException {
        Map<String, String> lines = new TreeMap<>(Map.of(
                leadName,
                lead,
                "pipe_diameter",
                "pipe_diameter = 0.194",
                "beta",
                "beta = 0.6",
                "pressure",
                "pressure = 75e5",
                "gas_density",
                "gas_density = 260",
                "gas_viscosity",
                "gas_viscosity = 1.4e-5",
                "liquid_density",
                "liquid_density = 740",
                "liquid_viscosity",
                "liquid_viscosity = 1e-3",
                "surface_tension",
                "surface_tension = 0.02",
                "the liquid amount",
                "gvf = 0.98"));
        Random random = new Random(command.hashCode());
        for (int i = 0; i < 60; i++) {
            List<String> names = new ArrayList<>(lines.keySet());
            Collections.shuffle(names, random);
            int lacking = 1 + random.nextInt(names.size());
            Path file = Files.write(
                    dir.resolve("case.toml"),
                    names.stream().skip(lacking).map(lines::get).toList());
            Run run = Run.of(command, file);
            run.isRefused("is missing");
            assertThat(names.stream().filter(name -> run.err().contains(" " + name + " is missing")))
                    .as(run.err())
                    .containsExactlyElementsOf(names.subList(0, lacking));
        }
    }

    @Test
    void aTableAndACalibrationNameAllThatIsMissingToo() {
        byte[] rows = "dp,reference_gas_mass_rate,gvf\n2e4,15,0.98\n".getBytes(UTF_8);
        for (String command : List.of("correct", "calibrate")) {
            Run.withInput(rows, command, "--table", "-", "--method", "chisholm")
                    .isRefused("pressure is missing", "beta is missing", "liquid_density is missing", "use --set");
        }
    }
}
