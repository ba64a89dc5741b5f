package org.wetgas;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.wetgas.meter.DpMeter;

@Tag("slow")
class ArchitectureTest {
    private static final List<String> ORDER = List.of(
            "",
            ".internal",
            ".internal.fit",
            ".fluid",
            ".meter.contour",
            ".meter",
            ".closure",
            ".closure.script",
            ".flow",
            ".model.solve",
            ".model.version",
            ".model.evidence",
            ".model",
            ".correlation",
            ".metering.fit",
            ".metering",
            ".metering.check",
            ".app",
            ".app.vocabulary",
            ".app.files",
            ".app.point",
            ".app.plan",
            ".app.time",
            ".app.table",
            ".app.output",
            ".app.run",
            ".app.totals",
            ".app.page",
            ".app.map",
            ".app.study",
            ".app.validation",
            ".app.form",
            ".cases",
            ".ui",
            ".ui.server",
            ".ui.cli");
    private static final JavaClasses PRODUCT = new ClassFileImporter().importPath("target/classes");

    @Test
    void eachPackageUsesOnlyThoseBeforeIt() {
        assertThat(PRODUCT.stream().map(type -> type.getPackageName()).distinct())
                .containsExactlyInAnyOrder(packages(0, ORDER.size()));
        for (int i = 0; i + 1 < ORDER.size(); i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(i, i + 1))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(i + 1, ORDER.size()))
                    .check(PRODUCT);
        }
    }

    /** An import that nothing uses leaves no trace in the classes, and neither does a constant that is copied in. */
    @Test
    void noSourceImportsFromAPackageAfterItsOwn() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/main/java/org/wetgas"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                assertThat(importsFromAbove(Files.readString(file)))
                        .as("%s", file)
                        .isEmpty();
            }
        }
        assertThat(
                        importsFromAbove(
                                "package org.wetgas.app.output;\nimport org.wetgas.cases.Batch;\nimport org.wetgas.flow.Method;"))
                .containsExactly(".cases");
    }

    private static List<String> importsFromAbove(String source) {
        List<String> named = Pattern.compile("(?m)^(?:package|import(?: static)?) org\\.wetgas((?:\\.[a-z]+)*)[.;]")
                .matcher(source)
                .results()
                .map(match -> match.group(1))
                .toList();
        return named.stream()
                .filter(name -> ORDER.indexOf(name) > ORDER.indexOf(named.get(0)))
                .toList();
    }

    @Test
    void theBalancesKnowNoMeterButItsContour() {
        noClasses()
                .that()
                .resideInAPackage("org.wetgas.model.solve")
                .should()
                .dependOnClassesThat()
                .areAssignableTo(DpMeter.class)
                .check(PRODUCT);
    }

    @Test
    void theScienceNeedsOnlyItsNumericalLibraries() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(0, ORDER.indexOf(".app")))
                .should()
                .dependOnClassesThat()
                .resideOutsideOfPackages("java..", "org.wetgas..", "org.hipparchus..", "org.ejml..", "org.jspecify..")
                .check(PRODUCT);
    }

    @Test
    void theCommandLineAndTheServerCalculateOnlyThroughTheFrontDoor() {
        noClasses()
                .that()
                .resideInAnyPackage("org.wetgas.ui.cli", "org.wetgas.ui.server")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "..app.point",
                        "..app.table",
                        "..app.run",
                        "..app.totals",
                        "..app.map",
                        "..app.study",
                        "..wetgas.model..",
                        "..wetgas.correlation")
                .check(PRODUCT);
    }

    @Test
    void onlyTheCommandLineNeedsItsOptionalLibrary() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.wetgas.ui.cli")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("picocli..")
                .check(PRODUCT);
    }

    private static String[] packages(int from, int to) {
        return ORDER.subList(from, to).stream().map(name -> "org.wetgas" + name).toArray(String[]::new);
    }

    @Test
    void theApplicationNeverAsksWhichMemberOfAnEnumComesFirst() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(ORDER.indexOf(".app"), ORDER.size()))
                .should()
                .callMethodWhere(DescribedPredicate.describe(
                        "it compares members of an enum",
                        call -> (call.getTargetOwner().isEnum()
                                        && call.getName().equals("compareTo"))
                                || (call.getTargetOwner().isEquivalentTo(EnumSet.class)
                                        && call.getName().equals("range"))))
                .check(PRODUCT);
    }
}
