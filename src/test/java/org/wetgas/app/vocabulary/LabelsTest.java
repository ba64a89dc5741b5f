package org.wetgas.app.vocabulary;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wetgas.app.files.Example;
import org.wetgas.cases.Case;
import org.wetgas.cases.Result;

class LabelsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        give gas_density, or a [composition].        | give Gas density, or a gas analysis.
        wlr and inlet.film_thickness have no effect  | Water-liquid ratio and Inlet film thickness have no effect
        "gas_density" in dp.csv and my_dp is unused  | "gas_density" in dp.csv and my_dp is unused
        unknown key "x": did you mean gas_density?   | unknown key "x": did you mean gas_density?
        """)
    void aKeyBecomesItsLabelUnlessItIsTheUsersOwnOrIsToBeTyped(String message, String labelled) {
        assertThat(Labels.in(message)).isEqualTo(labelled);
    }

    @Test
    void noExamplesPageHasAKeyLeft() {
        for (Example example : Example.ALL) {
            if (!example.toml().contains("-log-")) {
                Case given = Case.parse(example.toml()).with("uncertainty.samples", "100");
                Result result = given.names().contains("dp") ? given.correct() : given.predict();
                String words = result.report().withLabels().toHtml().replaceAll("(?s)<style.*</style>|<script.*", "");
                assertThat(Pattern.compile("\\b[a-z]+_[a-z_]+\\b")
                                .matcher(words)
                                .results()
                                .map(MatchResult::group))
                        .as(example.name())
                        .isSubsetOf("throat_end");
            }
        }
    }
}
