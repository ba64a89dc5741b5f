package org.wetgas.cases;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A run's columns are chosen before its rows. They must be those that docs/reference/commands.md promises for some row. */
class ColumnsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "method=physics|wlr=0,1|predicted_dp entrained_fraction dp_hydrostatic|phi predicted_pressure_loss predicted_vortex_volume_rate",
                "method=physics|divergent_angle=7,8|predicted_pressure_loss installation_over_reading_low|phi",
                "method=iso-11583|divergent_angle=7,8|phi|predicted_pressure_loss installation_over_reading_low entrained_fraction dp_hydrostatic",
                "method=iso-11583;hydrostatic=none|wlr=0,1|phi dp_hydrostatic|entrained_fraction",
                "divergent_angle=7|method=iso-11583,physics|phi entrained_fraction predicted_pressure_loss installation_over_reading_low|predicted_vortex_volume_rate",
                "wlr=0|method=iso-11583,physics|phi entrained_fraction|predicted_pressure_loss",
                "bluff_body_ratio=0.28|meter=venturi,vortex|predicted_dp predicted_vortex_volume_rate phi|predicted_pressure_loss"
            })
    void aSweepHasTheColumnsThatItsRowsFill(String settings, String axis, String present, String absent)
            throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        KnownAnswerTest.with(Case.read(Path.of("cases/ceesi-75bar.toml")), settings)
                .sweep(axis)
                .output(out, Format.CSV)
                .run();
        List<String> headings = Stream.of(
                        out.toString(UTF_8).lines().findFirst().orElseThrow().split(",", -1))
                .map(heading -> heading.replaceAll(" .*", ""))
                .toList();
        assertThat(headings).contains(present.split(" ", -1)).doesNotContain(absent.split(" ", -1));
    }
}
