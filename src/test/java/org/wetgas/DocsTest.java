package org.wetgas;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.ResultField;
import org.wetgas.app.vocabulary.Total;
import org.wetgas.cases.Case;
import org.wetgas.metering.Methods;

@Tag("slow")
class DocsTest {
    @Test
    void theJavaExampleCompilesAndPrintsWhatItSays(@TempDir Path dir) throws Exception {
        Matcher block = Pattern.compile("```java\n(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(Path.of("docs/tasks/java.md")));
        int blocks = 0;
        while (block.find()) {
            check(block, Files.createDirectory(dir.resolve("block" + blocks++)));
        }
        assertThat(blocks).isEqualTo(2);
    }

    private void check(Matcher block, Path dir) throws Exception {
        Path source = Files.writeString(dir.resolve("Example.java"), block.group(1));
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-cp",
                                System.getProperty("java.class.path"),
                                source.toString()))
                .isZero();

        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        PrintStream original = System.out;
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {dir.toUri().toURL()}, getClass().getClassLoader())) {
            System.setOut(new PrintStream(printed, true, UTF_8));
            loader.loadClass("Example").getMethod("main", String[].class).invoke(null, (Object) new String[0]);
        } finally {
            System.setOut(original);
        }
        List<String> promised = Pattern.compile("// prints (\\S+)")
                .matcher(block.group(1))
                .results()
                .map(match -> match.group(1))
                .toList();
        assertThat(promised).isNotEmpty();
        assertThat(printed.toString(UTF_8).lines())
                .zipSatisfy(promised, (line, start) -> assertThat(line).startsWith(start));
    }

    @Test
    void everyLinkLeadsToAFileAndAHeading() throws IOException {
        Set<Path> reached = new HashSet<>();
        List<String> broken = new ArrayList<>();
        for (Path page : Stream.concat(Manual.pages().stream(), Manual.files("validation", ".md").stream())
                .toList()) {
            Matcher link = Pattern.compile("]\\(([^)#]*)(?:#([^)]*))?\\)").matcher(prose(page));
            while (link.find()) {
                Path file = link.group(1).isEmpty()
                        ? page
                        : page.resolveSibling(link.group(1)).normalize();
                reached.add(file);
                if (!Files.exists(file)
                        || (link.group(2) != null && !anchors(file).contains(link.group(2)))) {
                    broken.add(page + ": " + link.group());
                }
            }
        }
        assertThat(broken).isEmpty();
        assertThat(reached).as("what the links lead to").containsAll(Manual.files("docs", ".md", ".svg", ".png"));
    }

    private static String prose(Path page) throws IOException {
        return Files.readString(page).replaceAll("(?s)```.*?```", "");
    }

    /** As GitHub makes them from the headings. */
    private static List<String> anchors(Path page) throws IOException {
        return prose(page)
                .lines()
                .filter(line -> line.startsWith("#"))
                .map(line -> line.replaceFirst("#+ ", "")
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\d _-]", "")
                        .replace(' ', '-'))
                .toList();
    }

    @Test
    void everyPageThatTheSourceNamesExists() throws IOException {
        Set<Path> named = new HashSet<>();
        for (String folder : List.of("src/main", "src/test/java", "python/src", "cases", "validation")) {
            for (Path file : Manual.files(folder, ".java", ".properties", ".py", ".toml", ".md")) {
                Pattern.compile("docs/[\\w/-]+\\.md")
                        .matcher(Files.readString(file))
                        .results()
                        .forEach(found -> named.add(Path.of(found.group())));
            }
        }
        assertThat(named).isNotEmpty().isSubsetOf(Manual.pages());
    }

    @Test
    void everyPieceOfACaseInTheManualCanBeRead() throws IOException {
        List<String> pieces = new ArrayList<>();
        for (Path page : Manual.pages()) {
            Pattern.compile("(?s)```toml\n(?!format = 3)(.*?)```")
                    .matcher(Files.readString(page))
                    .results()
                    .forEach(found -> pieces.add(found.group(1)));
        }
        assertThat(pieces).hasSizeGreaterThan(5).allSatisfy(Case::parse);
    }

    @Test
    void everyNameIsInTheReference() throws IOException {
        String cases = Files.readString(Path.of("docs/reference/cases.md"));
        assertThat(Quantity.all()).allSatisfy(quantity -> assertThat(cases).contains("`" + quantity + "`"));
        String results = Files.readString(Path.of("docs/reference/commands.md"));
        assertThat(ResultField.values()).allSatisfy(field -> assertThat(results).contains("`" + field + "`"));
        assertThat(Total.values()).allSatisfy(total -> assertThat(results).contains("`" + total + "`"));
        String methods = Files.readString(Path.of("docs/reference/methods.md"));
        assertThat(Methods.all())
                .allSatisfy(method ->
                        assertThat(methods).contains("`" + method.info().name() + "`"));
    }

    @Test
    void everyClassThatTheDevelopersPageNamesExists() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src"))) {
            assertThat(Pattern.compile("`([A-Z][a-z]\\w*)`")
                            .matcher(Files.readString(Path.of("docs/contributing.md")))
                            .results()
                            .map(name -> name.group(1) + ".java"))
                    .isNotEmpty()
                    .isSubsetOf(files.map(file -> file.getFileName().toString()).toList());
        }
    }
}
