package org.wetgas.ui.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.wetgas.closure.LawProvider;

/** A user's law, compiled against the packaged library and run in a process of its own. */
@Timeout(180)
@Tag("slow")
class LawsFromOutsideIT {
    private static final Path BIN = Path.of(System.getProperty("java.home"), "bin");

    /** With its constant at 300, and for the example's water, it is Wallis's law. */
    private static final String LAWS = """
            package rig;
            import java.util.List;
            import org.wetgas.closure.*;
            public class Laws implements LawProvider {
                public List<Law> laws() {
                    return List.of(Law.of(InterfacialShear.class, "viscous-wallis", "our rig",
                            (constants, flow) -> (thickness, reynolds, dry) -> 1 + constants.get("wave_factor")
                                    * flow.filmThickness() / flow.bore() * flow.pipeFlow().liquidViscosity() / 1e-3)
                            .withConstant("wave_factor", 300, 0, 3000));
                }
            }
            """;

    @TempDir
    Path dir;

    private String output(Map<String, String> environment, Object... words) throws Exception {
        ProcessBuilder command = new ProcessBuilder(
                        Arrays.stream(words).map(Object::toString).toList())
                .redirectError(dir.resolve("err").toFile());
        command.environment().putAll(environment);
        Process process = command.start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(Files.readString(dir.resolve("err"))).isZero();
        return out;
    }

    private static double byWallis() throws IOException {
        return Run.of("predict", "cases/extended-throat.toml", "--json", "--set", "interfacial_shear=wallis")
                .number("over_reading");
    }

    /** A module can reach only the exported packages, so this uses the public API alone. */
    @Test
    void aModuleAddsALawNamesItInACaseAndSweepsItsConstant() throws Exception {
        Path descriptor = Files.writeString(dir.resolve("module-info.java"), "module rig { requires org.wetgas; }");
        Path main = Files.writeString(dir.resolve("Main.java"), """
                package rig;
                import java.nio.file.*;
                import org.wetgas.cases.*;
                import org.wetgas.closure.*;
                public class Main {
                    public static void main(String[] args) throws Exception {
                        String text = Files.readString(Path.of("cases/extended-throat.toml"));
                        Case.parse(text).predict();
                        new Laws().laws().forEach(LawCatalogue::add);
                        Case rig = Case.parse(text + "[model]\\ninterfacial_shear = 'viscous-wallis'\\nwave_factor = 100");
                        for (Result row : rig.sweep("wave_factor=150,300,600").results()) {
                            System.out.println(row.number("over_reading"));
                        }
                        System.out.println(rig.predict().number("wave_factor") + " " + rig.predict().notes() + rig.predict().text("method_uncertainty_note"));
                    }
                }
                """);
        String modules = DeliveryIT.modulePath();
        output(
                Map.of(),
                BIN.resolve("javac"),
                "-p",
                modules,
                "-d",
                dir.resolve("out"),
                descriptor,
                main,
                Files.writeString(dir.resolve("Laws.java"), LAWS));

        List<String> lines = output(
                        Map.of(),
                        BIN.resolve("java"),
                        "-p",
                        modules + File.pathSeparator + dir.resolve("out"),
                        "-m",
                        "rig/rig.Main")
                .lines()
                .toList();

        assertThat(lines.subList(0, 3).stream().map(Double::valueOf).toList())
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(Double.parseDouble(lines.get(1))).isCloseTo(byWallis(), within(1e-9));
        assertThat(lines.get(3))
                .contains(
                        "100.0 [",
                        "interfacial_shear = viscous-wallis (our rig) replaces the default law of physics",
                        "the change of interfacial_shear moves the dp");
    }

    @Test
    void theCommandLineTakesALawFromAJar() throws Exception {
        Path classes = dir.resolve("classes");
        Files.writeString(
                Files.createDirectories(classes.resolve("META-INF/services")).resolve(LawProvider.class.getName()),
                "rig.Laws\n");
        output(
                Map.of(),
                BIN.resolve("javac"),
                "-cp",
                "target/wetgas.jar",
                "-d",
                classes,
                Files.writeString(dir.resolve("Laws.java"), LAWS));
        output(Map.of(), BIN.resolve("jar"), "cf", dir.resolve("laws.jar"), "-C", classes, ".");
        // A copy with no pom.xml beside it starts no build.
        Path launcher = Files.copy(Path.of("wetgas"), dir.resolve("wetgas"), StandardCopyOption.COPY_ATTRIBUTES);
        Files.copy(
                Path.of("target/wetgas.jar"),
                Files.createDirectory(dir.resolve("target")).resolve("wetgas.jar"));
        Map<String, String> withJar = Map.of(
                "WETGAS_CLASSPATH", dir.resolve("laws.jar").toString(), "JAVA_HOME", System.getProperty("java.home"));

        String swept = output(
                withJar,
                launcher,
                "sweep",
                "cases/extended-throat.toml",
                "--set",
                "interfacial_shear=viscous-wallis",
                "--vary",
                "wave_factor=300,600");

        assertThat(Double.parseDouble(Run.column(swept, "over_reading").get(0))).isCloseTo(byWallis(), within(1e-7));
        assertThat(Run.column(swept, "over_reading")).doesNotHaveDuplicates();
        assertThat(output(withJar, launcher, "methods")).contains("viscous-wallis, by our rig, with wave_factor = 300");
    }
}
