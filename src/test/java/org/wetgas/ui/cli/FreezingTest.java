package org.wetgas.ui.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wetgas.model.version.ModelVersion;

/** Versions of the flow model as files, and how the frozen ones are shown. */
class FreezingTest {
    private static final String FOLDER = "org/wetgas/model/version/";
    private static final Path SOURCES = Path.of("src/main/resources", FOLDER);
    private static final String LOOP = "cases/well.toml --table cases/loop-tests-synthetic.csv";

    /** The recipe of docs/contributing.md, on a class path of its own. No other file is touched. */
    @Test
    @Tag("slow")
    void aCopyOfTheFileBehavesTheSameInEverything(@TempDir Path dir) throws Exception {
        Path folder = Files.createDirectories(dir.resolve(FOLDER));
        Files.copy(SOURCES.resolve("physics.properties"), folder.resolve("twin.properties"));
        Files.writeString(folder.resolve("versions.txt"), Files.readString(SOURCES.resolve("versions.txt")) + "twin\n");
        String outside = "predict cases/well.toml --calibration " + dir
                + "/fit.toml --set pressure=50e5 --set gas_froude=4.5 --set lockhart_martinelli=0.1";
        List<String> commands = List.of(
                "predict " + Run.CEESI
                        + " --set divergent_angle=12 --set straight_run=2 --set convergent_angle=35 --set wlr=0.7",
                "predict " + Run.CEESI + " --set gvf=1 --set gas_superficial_velocity=20",
                "predict " + Run.CEESI + " --set entrainment=sawant --set oil_viscosity=0.02",
                "predict cases/cranfield-upward.toml --set gas_froude=0.2 --set liquid=steam-water",
                "predict cases/nozzle.toml --solver reference",
                "sweep cases/extended-throat.toml --vary lockhart_martinelli=0:0.4:5 --vary inclination=-30,0,90",
                "correct cases/well.toml --set pressure=50e5 --set dp=40e3 --set pressure_loss=9e3 --set loss=model",
                "correct cases/well.toml --table cases/well-log-synthetic.csv --set uncertainty.dp=1%",
                "size " + Run.CEESI + " --max-dp 50e3",
                "calibrate " + LOOP + " -o " + dir + "/fit.toml",
                outside);

        List<URL> places = new ArrayList<>(List.of(dir.toUri().toURL()));
        for (String place : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            places.add(Path.of(place).toUri().toURL());
        }
        try (URLClassLoader loader =
                new URLClassLoader(places.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            java.lang.reflect.Method run =
                    loader.loadClass(Run.class.getName()).getDeclaredMethod("of", Object[].class);
            run.setAccessible(true);
            Map<String, List<String>> printed = new HashMap<>();
            for (String name : List.of("physics", "twin")) {
                for (String command : commands) {
                    Object[] words = (command + " --json --method " + name).split(" ", -1);
                    printed.computeIfAbsent(name, unused -> new ArrayList<>())
                            .add(run.invoke(null, (Object) words).toString().replace("twin", "physics"));
                }
            }
            assertThat(printed.get("physics")).allMatch(text -> text.matches("(?s)Run.status=[03].*"));
            assertThat(printed.get("physics").get(commands.indexOf(outside)))
                    .contains("method_uncertainty_extrapolation");
            assertThat(printed.get("twin")).isEqualTo(printed.get("physics"));
        }
    }

    /** A calibration stores the version's name, so whoever changes a model that has been frozen must give it the next. */
    @Test
    void aModelThatHasTheNameOfAFrozenVersionIsThatVersion() throws IOException {
        for (ModelVersion version : ModelVersion.ALL) {
            assertThat(version.isFrozen() ? version.version : version.info.name())
                    .isEqualTo(version.info.name());
            if (ModelVersion.named(version.version).isPresent()) {
                assertThat(lines(version.info.name()))
                        .as("give %s a new version", version.info.name())
                        .isEqualTo(lines(version.version));
            }
        }
    }

    private static List<String> lines(String name) throws IOException {
        return Files.readAllLines(SOURCES.resolve(name + ".properties")).stream()
                .filter(line -> !line.matches("(#|source|description).*"))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"methods", "compare " + Run.CEESI, "calibrate " + LOOP})
    void aSummaryShowsFrozenVersionsOnlyWhenAsked(String command) {
        Function<String, String> printed =
                more -> Run.of((Object[]) (command + more).split(" ", -1)).out();

        assertThat(printed.apply("")).contains("physics", "wegmove").doesNotContain("physics-");
        assertThat(printed.apply(" --frozen")).contains("physics-1", "physics-2", "physics-3");
        assertThat(printed.apply(" --json")).contains("physics-1", "physics-2", "physics-3");
    }

    @Test
    void namingAFrozenVersionAsksForItAndFilesHaveThemAll(@TempDir Path dir) {
        assertThat(Run.of(
                                "compare",
                                Run.CEESI,
                                "--set",
                                "method=physics-2",
                                "-o",
                                dir.resolve("all.csv"),
                                "--report",
                                dir.resolve("all.html"))
                        .out())
                .contains("physics-2")
                .doesNotContain("physics-1");
        assertThat(List.of("all.csv", "all.html"))
                .allSatisfy(file -> assertThat(dir.resolve(file)).content(UTF_8).contains("physics-1", "physics-3"));
        assertThat(Run.of(
                                "compare",
                                Run.CEESI,
                                "--calibration",
                                "src/test/resources/release-3/physics-calibration.toml")
                        .out())
                .contains("physics-3")
                .doesNotContain("physics-2");
    }
}
