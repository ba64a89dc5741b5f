package org.wetgas;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Whatever is public in the API's packages is promised, so it is listed: a line may be added, and never removed. */
@Tag("slow")
class ApiTest {
    private static final Pattern API =
            Pattern.compile("org\\.wetgas(\\.(fluid|meter|flow|closure|model|correlation|metering|cases))?");

    @Test
    void thePublicSurfaceIsTheListedOne() throws IOException {
        Set<String> found = new TreeSet<>();
        new ClassFileImporter()
                .importPath("target/classes").stream()
                        .filter(type -> API.matcher(type.getPackageName()).matches())
                        .map(type -> type.reflect())
                        .filter(type -> Modifier.isPublic(type.getModifiers()))
                        .forEach(type -> {
                            String name = type.getCanonicalName().substring("org.wetgas.".length());
                            found.add(name);
                            Arrays.stream(type.getFields()).forEach(field -> found.add(name + "." + field.getName()));
                            Arrays.stream(type.getConstructors())
                                    .forEach(constructor -> found.add(name + parameters(constructor)));
                            Arrays.stream(type.getDeclaredMethods())
                                    .filter(method -> Modifier.isPublic(method.getModifiers())
                                            && !method.isSynthetic()
                                            && !Set.of("equals", "hashCode", "toString", "values", "valueOf")
                                                    .contains(method.getName()))
                                    .forEach(method -> found.add(name + "." + method.getName() + parameters(method)
                                            + " " + method.getReturnType().getSimpleName()));
                        });
        Files.write(Path.of("target/api.txt"), found);
        assertThat(found)
                .as("target/api.txt has today's surface")
                .containsExactlyInAnyOrderElementsOf(Files.readAllLines(Path.of("src/test/resources/api.txt")));
    }

    private static String parameters(Executable member) {
        return Arrays.stream(member.getParameterTypes())
                .map(Class::getSimpleName)
                .collect(Collectors.joining(", ", "(", ")"));
    }

    @Test
    void everyPublicTypeAndMemberHasAComment() throws IOException {
        List<String> bare = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java/org/wetgas"))) {
            for (Path file : files.filter(path -> path.toString().endsWith(".java")
                            && !path.toString().matches(".*/(app|ui|internal|contour|solve|version|evidence|check)/.*"))
                    .toList()) {
                String source = Files.readString(file);
                if (source.contains("\npublic ")) {
                    // A member of an interface is public without saying so.
                    String member = source.matches("(?s).*\npublic (sealed )?interface.*")
                            ? "(?!private|case|return|if|int |for)[a-zA-Z].*\\(.*"
                            : "public .*";
                    Pattern.compile("(?m)^(.*)\n(?:@.*\n)?(public .*|    " + member + ")$")
                            .matcher(source)
                            .results()
                            .filter(match -> !match.group(1).endsWith("*/")
                                    && !match.group(1).contains("@")
                                    && !match.group(2).matches("    public \\w+ \\{"))
                            .forEach(match -> bare.add(file.getFileName() + ":" + match.group(2)));
                }
            }
        }
        assertThat(bare).isEmpty();
    }
}
