package org.wetgas.app.cli;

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
import org.junit.jupiter.params.provider.MethodSource;
import org.wetgas.app.vocabulary.NumberText;

/** Regression values: what the first release printed, which later ones must go on giving unless it was wrong. */
class ReleaseTest {
    private static final Path STORED = Path.of("src/test/resources/release-1");
    /** Texts for people, which may be reworded or added to. */
    private static final Set<String> PROSE =
            Set.of("message", "defaults", "uncertainty_note", "gas_property_note", "warnings");

    /** These got physics by default. Those with its constants or its calibration must find physics-1 unasked. */
    private static final Set<String> BY_DEFAULT =
            Set.of("ceesi.json", "ceesi-correct.json", "cranfield.json", "well-log.csv");

    private static String frozen(String printed) {
        return printed.replace("\"physics\"", "\"physics-1\"").replace(",physics,", ",physics-1,");
    }

    static Stream<String> commands() throws IOException {
        return Files.readAllLines(STORED.resolve("commands.txt")).stream().filter(line -> !line.startsWith("#"));
    }

    @ParameterizedTest
    @MethodSource("commands")
    void everyValueThatTheReleasePrintedIsStillPrinted(String line) throws IOException {
        List<String> words = List.of(line.split("\\|", -1));
        String file = words.get(0);
        List<Map<String, String>> then = Run.rows(frozen(Files.readString(STORED.resolve(file))));
        List<Object> args = new ArrayList<>(words.stream()
                .skip(1)
                .map(word ->
                        word.matches(".*\\.(toml|csv)") ? STORED.resolve(word) : word.replace("physics,", "physics-1,"))
                .toList());
        if (BY_DEFAULT.contains(file)) {
            args.addAll(List.of("--method", "physics-1"));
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
                    // The orifice's C was taken at the wrong Reynolds number, which moved its rates by up to 0.18 % and
                    // so the liquid's by more.
                    double tolerance = file.startsWith("orifice") ? 0.03 : 1e-6;
                    assertThat(Double.parseDouble(row.get(name)))
                            .as(name)
                            .isCloseTo(
                                    Double.parseDouble(value),
                                    within(tolerance * Math.abs(Double.parseDouble(value)) + 1e-8));
                } else if (name.equals("status") && !row.get(name).equals(value)) {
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
