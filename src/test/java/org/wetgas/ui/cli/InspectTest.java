package org.wetgas.ui.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tomlj.Toml;
import org.tomlj.TomlParseResult;

/** The reading plan as the lines of a case. That a pasted plan gives the same totals is in {@link DialectTest}. */
class InspectTest {
    private static Run inspect(String table, Object... more) {
        return Run.withInput(
                table.getBytes(UTF_8),
                Stream.concat(Stream.of("inspect", "-"), Stream.of(more)).toArray());
    }

    @Test
    void eachDecisionHasItsGroundAndAnAmbiguityCannotBePastedUnread() {
        String table =
                "Period End;\"P \"\"1\"\" \\\";dp [mbar];Flow Time;Alarm\n13.03.2025 06:00;60,5;300;24;false\n14.03.2025 06:00;60;300;6;true\n";
        Run run = inspect(table, "--column", "P \"1\" \\=pressure [barg]", "--day-start", "06:00");
        TomlParseResult plan = Toml.parse(run.out());

        assertThat(plan.errors()).isEmpty();
        assertThat(plan.toMap())
                .containsEntry("stamp", "end")
                .containsEntry("date_order", "dmy")
                .containsEntry("decimal", "comma")
                .containsEntry("day_start", "06:00");
        assertThat(plan.getTable("columns").toMap())
                .isEqualTo(Map.of("Period End", "time", "P \"1\" \\", "pressure [barg]", "dp [mbar]", "dp [mbar]"));
        assertThat(run.out().replaceAll(" +", " "))
                .contains(
                        "stamp = \"end\" # proved:",
                        "\"pressure [barg]\" # stated:",
                        "# \"Flow Time\" = \"flow_time [s]\" # assumed:",
                        "CHECK: every row warns until the case says \"Flow Time\" = \"flow_time [h]\"",
                        "# \"Alarm\" = \"\" # assumed:");
    }

    @Test
    void aTableThatWouldBeRefusedIsStillShown() {
        Run unknown =
                inspect("Site report\n\nWhen,PDT-101,PT-101\n,kPa,barg\n04/01/25 10:00,42,64\n04/01/25 11:00,42,64\n");

        assertThat(unknown.status()).isZero();
        assertThat(unknown.out())
                .contains(
                        "the header is on line 3",
                        "the run is refused",
                        "totals are refused until the case says  date_order = \"dmy\"  or  date_order = \"mdy\"",
                        "\"PDT-101 [kPa]\" = \"dp\"",
                        "\"PT-101 [barg]\" = \"pressure\"");
        assertThat(inspect("dp [mbar],pressure [bar],DP [kPa]\n1,2,3\n").out())
                .contains("bara (absolute) or barg", "both give dp");
        assertThat(inspect("gas_mass_rate\n1\n", "--predict").out())
                .contains("\"gas_mass_rate\" = \"gas_mass_rate [kg/s]\"");
        Run.of("inspect", Run.CEESI).isRefused("give the table first");
    }

    @Test
    void theSameAsData() {
        assertThat(inspect("Date,dp [mbar]\n04/01/25,1\n", "--json").out().replaceAll("\\s+", " "))
                .contains(
                        "\"column\" : \"dp [mbar]\", \"value\" : \"dp [mbar]\", \"ground\" : \"proved\"",
                        "\"effect\" : \"totals are refused\", \"choices\" : [ { \"key\" : \"date_order\", \"value\" : \"dmy\" }");
    }
}
