package org.wetgas.ui.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wetgas.app.vocabulary.Quantity;

/** The application is compiled again with the members of each of its enums, and its inputs, shuffled, and must give the same. */
@Tag("slow")
class DeclarationOrderTest {
    private static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();
    private static final List<String> BASES = List.of(
            "predict cases/ceesi-75bar.toml",
            "predict cases/pan-upward.toml",
            "correct cases/condensate-well.toml",
            "correct cases/orifice-vortex.toml",
            "fluid cases/condensate-well.toml",
            "sweep cases/ceesi-75bar.toml --vary stripping_limit=0.1,0.9",
            "sweep cases/pan-upward.toml --vary wetting=full,layer-to-ring");

    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void shufflingTheDeclarationsChangesOnlyTheOrderOfDisplay(long seed, @TempDir Path dir) throws Exception {
        Random random = new Random(seed);
        List<String> commands = new ArrayList<>(BASES);
        commands.add("correct cases/iso-example.toml --set uncertainty.samples=100");
        commands.add("correct cases/well.toml --table cases/well-log-synthetic.csv --period day");
        Path rivals = Files.writeString(
                dir.resolve("rivals.csv"),
                "downstream_pressure,pressure,cgr,oil_mass_rate,oil_volume_rate,wgr,water_mass_rate,dp\n6e6,7e6,1e-4,1,2e-3,1e-5,0.4,4e4");
        commands.add("correct cases/well.toml --table " + rivals);
        for (Quantity quantity : Quantity.all()) {
            String value = quantity.isNumeric()
                    ? String.valueOf(quantity.middling())
                    : quantity.words().stream().reduce("pan", (one, other) -> random.nextBoolean() ? one : other);
            commands.add(BASES.get(random.nextInt(BASES.size())) + " --set " + quantity + "=" + value);
        }
        int answered = 0;
        try (URLClassLoader shuffled = shuffled(random, dir)) {
            assertThat(shuffled.loadClass(Quantity.class.getName())
                            .getField("FIXED")
                            .get(null)
                            .toString())
                    .isNotEqualTo(Quantity.FIXED.toString());
            Method run = shuffled.loadClass(Run.class.getName()).getDeclaredMethod("of", Object[].class);
            run.setAccessible(true);
            for (String command : commands) {
                Object[] arguments = (command + " --json").split(" ", -1);
                Run usual = Run.of(arguments);
                answered += usual.status() == 0 ? 1 : 0;
                assertThat(unordered(run.invoke(null, (Object) arguments)))
                        .as(command)
                        .isEqualTo(unordered(usual));
            }
        }
        assertThat(answered).isGreaterThan(commands.size() * 2 / 3);
    }

    /** Each key with its number, and each other word. */
    private static List<String> unordered(Object run) {
        return Stream.of(run.toString().replaceAll("\" ?: ?(?=[-\\d])", "=").split("[\\s,;\"{}\\[\\]]+", -1))
                .sorted()
                .toList();
    }

    private static URLClassLoader shuffled(Random random, Path dir) throws IOException {
        String classPath = System.getProperty("java.class.path");
        List<String> arguments =
                new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8", "-cp", classPath, "-d", dir.toString()));
        try (Stream<Path> files = Files.walk(Path.of("src/main/java/org/wetgas/app"))) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                if ((Files.readString(file).contains("enum ") || file.endsWith("Quantity.java"))
                        && !file.toString().contains("validation")) {
                    Path copy = dir.resolve(file.getFileName());
                    arguments.add(Files.writeString(copy, shuffle(file, random)).toString());
                }
            }
        }
        assertThat(JAVAC.run(null, null, null, arguments.toArray(String[]::new)))
                .isZero();
        List<URL> places = new ArrayList<>(List.of(dir.toUri().toURL()));
        for (String place : classPath.split(File.pathSeparator, -1)) {
            places.add(Path.of(place).toUri().toURL());
        }
        return new URLClassLoader(places.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    }

    private static String shuffle(Path file, Random random) throws IOException {
        String source = Files.readString(file);
        // By the start of each member, with its end and the text that takes its place.
        TreeMap<Integer, Map.Entry<Integer, String>> swaps = new TreeMap<>();
        try (StandardJavaFileManager files = JAVAC.getStandardFileManager(null, null, UTF_8)) {
            JavacTask task = (JavacTask) JAVAC.getTask(null, files, null, null, null, files.getJavaFileObjects(file));
            CompilationUnitTree unit = task.parse().iterator().next();
            SourcePositions at = Trees.instance(task).getSourcePositions();
            new TreeScanner<Void, Void>() {
                @Override
                public Void visitClass(ClassTree type, Void unused) {
                    List<int[]> spans = type.getMembers().stream()
                            .filter(member -> member instanceof VariableTree constant && isDeclaration(constant, type))
                            .map(member -> new int[] {
                                (int) at.getStartPosition(unit, member), (int) at.getEndPosition(unit, member)
                            })
                            .toList();
                    List<int[]> others = new ArrayList<>(spans);
                    Collections.shuffle(others, random);
                    for (int i = 0; i < spans.size(); i++) {
                        swaps.put(
                                spans.get(i)[0],
                                Map.entry(spans.get(i)[1], source.substring(others.get(i)[0], others.get(i)[1])));
                    }
                    return super.visitClass(type, null);
                }
            }.scan(unit, null);
        }
        StringBuilder text = new StringBuilder(source);
        swaps.descendingMap().forEach((start, swap) -> text.replace(start, swap.getKey(), swap.getValue()));
        return text.toString();
    }

    private static boolean isDeclaration(VariableTree constant, ClassTree type) {
        return type.getKind() == Tree.Kind.ENUM
                ? constant.getInitializer() instanceof NewClassTree made
                        && made.getIdentifier().toString().contentEquals(type.getSimpleName())
                : type.getSimpleName().contentEquals("Quantity")
                        && String.valueOf(constant.getInitializer()).startsWith("add");
    }
}
