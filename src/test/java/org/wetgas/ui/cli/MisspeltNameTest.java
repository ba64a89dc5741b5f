package org.wetgas.ui.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wetgas.cases.Case;
import org.wetgas.cases.Result;
import org.wetgas.correlation.Correlations;
import org.wetgas.model.FlowModel;

/** Wherever a user types a name, a slip in it is answered with the real name. */
class MisspeltNameTest {
    private final Random random = new Random(7);

    /** With one inner letter doubled, or swapped with the next. */
    private String misspelt(String name) {
        int at = 1 + random.nextInt(name.length() - 2);
        char letter = name.charAt(at);
        char next = name.charAt(at + 1);
        if (!Character.isLetter(letter)) {
            return misspelt(name);
        }
        return random.nextBoolean() && Character.isLetter(next) && letter != next
                ? name.substring(0, at) + next + letter + name.substring(at + 2)
                : name.substring(0, at) + letter + name.substring(at);
    }

    /** The name is in angle brackets, and a bar parts the arguments. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "<correct>|CASE",
                "correct|CASE|<--profile>|along.csv",
                "new|<data-sheet>",
                "study|<inversion>|CASE",
                "correct|CASE|--method|<homogeneous>",
                "correct|CASE|--solver|<reference>",
                "correct|CASE|--units|<metric>",
                "correct|CASE|--set|<inclination>=90",
                "correct|CASE|--set|uncertainty.<pressure>=1 %",
                "correct|CASE|--set|meter=<venturi>",
                "correct|CASE|--set|entrainment=<cioncolini-thome>",
                "correct|CASE|--set|dp=40 <inH2O>",
                "correct|CASE|--set|cgr=40 <bbl/MMscf>",
                "correct|CASE|--set|time_zone=<Europe/Amsterdam>",
                "correct|CASE|--unit|<corrected_gas_mass_rate>=kg/h",
                "correct|CASE|--unit|corrected_gas_standard_rate=<MMscf/d>",
                "sweep|CASE|--vary|<temperature>=300,310",
                "sensitivity|CASE|--of|<over_reading>",
                "correct|LOG|--period|<month>",
                "correct|LOG|--decimal|<point>",
                "correct|LOG|--stamp|<middle>",
                "correct|LOG|--other-columns|<unused>",
                "correct|LOG|--column|Comment=<quality_flag>",
                "correct|LOG|--column|Comment=<water_density>",
                "correct|LOG|--column|<Comment>=",
                "calibrate|cases/well.toml|--table|cases/loop-tests-synthetic.csv|--method|physics|--constants|<film_tearing>"
            })
    void onTheCommandLine(String command) {
        String name = command.replaceAll(".*<|>.*", "");
        for (int i = 0; i < 3; i++) {
            String typed = command.replace("CASE", "cases/data-sheet.toml")
                    .replace("LOG", "cases/well.toml|--table|cases/well-log-synthetic.csv")
                    .replaceAll("<.*>", misspelt(name));
            Run.of((Object[]) typed.split("\\|", -1)).isRefused("did you mean " + name + "?");
        }
    }

    @Test
    void aNameWithAWordLeftOut() {
        Run.of("sensitivity", "cases/data-sheet.toml", "--of", "gas_rate")
                .isRefused("did you mean corrected_gas_mass_rate?");
        Run.of("predict", Run.CEESI, "--set", "oil_tension=0.02").isRefused("did you mean oil_surface_tension?");
    }

    @Test
    void everyResultOfAPoint() throws IOException {
        Result point = Case.read(Path.of(Run.CEESI)).predict();
        assertThat(point.toMap().keySet().stream().filter(name -> name.length() > 3))
                .hasSizeGreaterThan(40)
                .allSatisfy(name -> assertThatThrownBy(() -> point.text(misspelt(name)))
                        .hasMessageEndingWith("did you mean " + name + "?"));
    }

    @Test
    void inTheLibrary() {
        assertThat(Stream.<Runnable>of(
                        () -> Correlations.named("de-leuw"),
                        () -> Correlations.named("pan").withConstants(Map.of("aa", 1.0)),
                        () -> FlowModel.physics().inVersion("wegmvoe"),
                        () -> FlowModel.physics().toBuilder().law("entrainment", "sawnat"),
                        () -> FlowModel.physics().toBuilder().law("entrainmnet", "sawant")))
                .allSatisfy(call -> assertThatThrownBy(call::run).hasMessageContaining("did you mean"));
    }
}
