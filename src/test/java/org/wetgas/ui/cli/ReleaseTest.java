package org.wetgas.ui.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.wetgas.app.vocabulary.NumberText;

/** Regression values: what each release printed, which later ones must go on giving unless it was wrong. */
class ReleaseTest {
    /** Texts for people, which may be reworded or added to. */
    private static final Set<String> PROSE = Set.of(
            "message",
            "notes",
            "defaults",
            "uncertainty_note",
            "method_uncertainty_note",
            "gas_property_note",
            "warnings");

    private static final String TERM = "dp_(\\w+_acceleration|wall_friction|hydrostatic)( .*)?";

    /** These got physics by default. Those with its constants or its calibration must find the frozen model unasked. */
    private static final Set<String> BY_DEFAULT = Set.of(
            "ceesi.json",
            "ceesi-correct.json",
            "ceesi-loss.json",
            "from-loss.json",
            "condensate.json",
            "cranfield.json",
            "ceesi-changed.json",
            "data-sheet.json",
            "field-log.csv",
            "well-log.csv");

    static Stream<Arguments> commands() throws IOException {
        List<Arguments> commands = new ArrayList<>();
        for (int release = 1; release <= 3; release++) {
            for (String line : Files.readAllLines(folder(release).resolve("commands.txt"))) {
                if (!line.startsWith("#")) {
                    commands.add(Arguments.of(release, line));
                }
            }
        }
        return commands.stream();
    }

    private static Path folder(int release) {
        return Path.of("src/test/resources/release-" + release);
    }

    /** A frozen model keeps its laws and not its solver's error. That is 5e-5 in Δp, and what follows from it is promised to 2e-4. */
    private static double ofFlowModel(String name) {
        return name.matches(
                        "(predicted_dp|dp_\\w+|over_reading|gas_rate_error|corrected_gas_(mass|standard)_rate)( .*)?")
                ? 5e-5
                : 2e-4;
    }

    /** An error is a ratio less one. A share of the variance, or a term of Δp, is judged by the whole. */
    private static double size(String name, double value, Map<String, String> row) {
        if (name.matches(TERM)) {
            return row.keySet().stream()
                    .filter(other -> other.matches(TERM))
                    .mapToDouble(other -> Double.parseDouble(row.get(other)))
                    .sum();
        }
        return name.startsWith("variance_share") ? 1 : Math.abs(value + (name.equals("gas_rate_error") ? 1 : 0));
    }

    @ParameterizedTest
    @MethodSource("commands")
    void everyValueThatTheReleasePrintedIsStillPrinted(int release, String line) throws IOException {
        Path stored = folder(release);
        String frozen = "physics-" + release;
        List<String> words = List.of(line.split("\\|", -1));
        String file = words.get(0);
        List<Map<String, String>> then = Run.rows(Files.readString(stored.resolve(file))
                .replace("\"physics\"", "\"" + frozen + "\"")
                .replace(",physics,", "," + frozen + ","));
        List<Object> args = new ArrayList<>(words.stream()
                .skip(1)
                .map(word ->
                        word.matches(".*\\.(toml|csv)") ? stored.resolve(word) : word.replace("physics,", frozen + ","))
                .toList());
        if (BY_DEFAULT.contains(file)) {
            args.addAll(List.of("--method", frozen));
        }
        Run run = Run.of(args.toArray());
        List<Map<String, String>> now = new ArrayList<>(Run.rows(run.out()));
        if (words.get(1).equals("compare")) {
            List<String> methods = then.stream().map(row -> row.get("method")).toList();
            now.removeIf(row -> !methods.contains(row.get("method")));
            now.sort(Comparator.comparing(row -> methods.indexOf(row.get("method"))));
        }
        assertThat(now).as(run.err()).hasSameSizeAs(then);
        for (int i = 0; i < then.size(); i++) {
            Map<String, String> row = now.get(i);
            assertThat(row.keySet()).containsSubsequence(then.get(i).keySet());
            then.get(i).forEach((name, value) -> {
                if (NumberText.isNumber(value)) {
                    // The first release took the orifice's C at the wrong Reynolds number, which moved its rates by up
                    // to 0.18 % and so the liquid's by more.
                    double tolerance = release == 1 && file.startsWith("orifice")
                            ? 0.03
                            : row.getOrDefault("method", "physics").matches("physics.*|wegmove")
                                    ? ofFlowModel(name)
                                    : 1e-6;
                    double size = size(name, Double.parseDouble(value), row);
                    assertThat(Double.parseDouble(row.get(name)))
                            .as(name)
                            .isCloseTo(Double.parseDouble(value), within(tolerance * size + 1e-8));
                } else if (release == 1
                        && name.equals("status")
                        && !row.get(name).equals(value)) {
                    assertThat(row.get("message"))
                            .as("a warning that the release lacked")
                            .contains("is outside the range of ISO 5167");
                } else if (!PROSE.contains(name)) {
                    assertThat(row.get(name)).as(name).isEqualTo(value);
                }
            });
        }
    }
}
