package org.wetgas.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Separator tests joined to a log. Each is held against the same test as ratios, or as one point. */
class WellTestsTest {
    private static final String GAS = "corrected_gas_mass_rate";
    private static final Path FIELD = Path.of("src/test/resources/faults/field");
    private static final Case WELL = Case.read(FIELD.resolve("w.toml"));

    @TempDir
    Path folder;

    private Table table(String name, String text) throws IOException {
        return Table.of(Files.writeString(folder.resolve(name), text));
    }

    private List<Result> correct(String log, String tests) throws IOException {
        return WELL.correct(table("log.csv", "time,dp [mbar]\n" + log).withJoin(table("tests.csv", tests)))
                .results();
    }

    @Test
    void threeRatesGiveWhatTheirRatiosDo() throws IOException {
        Table log = Table.of(FIELD.resolve("choke.csv"));
        List<Result> rates =
                WELL.correct(log.withJoin(Table.of(FIELD.resolve("sep1.csv")))).results();
        List<Result> ratios =
                WELL.correct(log.withJoin(Table.of(FIELD.resolve("sep1r.csv")))).results();
        for (int i = 0; i < 3; i++) {
            assertThat(rates.get(i).number(GAS)).isCloseTo(ratios.get(i).number(GAS), withinPercentage(1e-4));
            assertThat(rates.get(i).status()).isEqualTo(ratios.get(i).status());
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Gas Rate (MMscf/d),Condensate (bbl/d),Water (bbl/d)|40,800,200|cgr=20 bbl/MMscf;wgr=5 bbl/MMscf",
                "gas_standard_rate [kSm3/d],oil_volume_rate [stb/d]|1000,628.981|cgr=100 m3/MSm3",
                "Test gas [Sm3/d],Oil [m3/d],Water cut [%]|1e6,100,0|cgr=100 m3/MSm3",
                "Gas [t/h],Oil [t/h]|40,4|liquid_gas_mass_ratio=0.1;wlr=0",
                "reference_gas_mass_rate [t/h],liquid_mass_rate [t/h],wlr|40,6,0.3|liquid_gas_mass_ratio=0.15;wlr=0.3",
                "Gas [Sm3/d],Liquid [m3/d],wlr|1e6,50,1|wgr=50 m3/MSm3"
            })
    void anyWayOfWritingATestBecomesRatios(String headings, String cells, String same) throws IOException {
        Result row = correct("2025-03-05,150\n", "Date," + headings + "\n2025-03-01," + cells + "\n")
                .get(0);
        Result point = WELL.with("dp", "150 mbar")
                .withSettings(List.of(same.split(";")))
                .correct();
        assertThat(row.number("corrected_liquid_mass_rate"))
                .isCloseTo(point.number("corrected_liquid_mass_rate"), withinPercentage(1e-3));
        assertThat(row.message()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"Q sep [MMscf/d],40,MMscf/d", "Gas [m3/d],1130000,Sm3/d"})
    void aColumnThatMayBeTheTestsGasWarnsUntilItIsMapped(String heading, String cell, String unit) throws IOException {
        Table log = table("log.csv", "time,dp [mbar]\n2025-03-01,420\n")
                .withJoin(table("tests.csv", "Date," + heading + ",Oil [m3/d]\n2025-03-01," + cell + ",100\n"));
        assertThat(WELL.correct(log).results().get(0).message()).contains(heading, "reference_gas_standard_rate");
        Result mapped = WELL.correct(log.withColumn(heading, "reference_gas_standard_rate [" + unit + "]"))
                .results()
                .get(0);
        assertThat(mapped.message()).isEmpty();
        assertThat(mapped.number("gas_rate_error")).isBetween(-0.05, 0.05);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"Remark|none|3", "Test hours|5|2", "Duration (min)|30|1", "End|2025-03-01 09:00|2"})
    void theMeterIsComparedOnlyOverTheTestsOwnPeriod(String heading, String cell, int rows) throws IOException {
        List<Result> all = correct(
                "2025-03-01 06:00,420\n2025-03-01 08:00,420\n2025-03-02 05:00,420\n2025-03-02 06:00,420\n",
                "Start,Gas [Sm3/d],Oil [m3/d]," + heading + "\n2025-03-01 06:00,1130000,100," + cell
                        + "\n2025-04-01 06:00,1130000,100," + cell.replace("-03-", "-04-"));
        for (int i = 0; i < all.size(); i++) {
            assertThat(all.get(i).has("gas_rate_error")).isEqualTo(i < rows);
            assertThat(all.get(i).number(GAS)).isEqualTo(all.get(0).number(GAS));
            assertThat(all.get(i).message()).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({"-12,true", "0,true", "twelve,true", "'',false"})
    void aTestsLengthThatCannotBeUsedIsNamed(String cell, boolean warns) throws IOException {
        List<Result> rows = correct(
                "2025-03-01 20:00,420\n2025-04-01 06:00,420\n",
                "Date,Gas [Sm3/d],Oil [m3/d],Test hours\n2025-03-01,1130000,100," + cell
                        + "\n2025-04-01,1130000,100,12\n");
        assertThat(rows.get(0).has("gas_rate_error")).isTrue();
        if (warns) {
            assertThat(rows.get(0).message()).contains("tests.csv", cell, "taken as 24 h");
        } else {
            assertThat(rows.get(0).message()).isEmpty();
        }
        assertThat(rows.get(1).message()).isEmpty();
    }

    @Test
    void heldRatesWarnOnceTheGasHasMovedWhateverTheOrderOfTheRows() throws IOException {
        List<String> rows = new ArrayList<>(List.of(
                "2025-03-01,420",
                "2025-03-02,350",
                "2025-03-03,250",
                "2025-03-04,0",
                "2025-03-05,700",
                "2025-03-10,700",
                "2025-03-11,420",
                "2025-03-20,700",
                "2025-03-21,300"));
        String tests = "Date,Gas [Sm3/d],Oil [m3/d]\n2025-03-01,,100\n2025-03-10,,120\n2025-03-20,1400000,120\n";
        Random random = new Random(35);
        for (int n = 0; n < 5; n++) {
            assertThat(correct(String.join("\n", rows), tests).stream()
                            .filter(row -> row.message().contains("it is held at the rates"))
                            .map(row -> row.cell("time")))
                    .containsExactlyInAnyOrder("2025-03-03", "2025-03-05", "2025-03-11");
            Collections.shuffle(rows, random);
        }
    }

    @Test
    void aTestWithLiquidAndNoGasIsAnErrorOfItsRows() throws IOException {
        List<Result> rows = correct(
                "2025-03-01,420\n2025-03-03,420\n",
                "Date,Gas [Sm3/d],Oil [m3/d]\n2025-03-01,1e6,100\n2025-03-02,0,100\n");
        assertThat(rows.get(0).status()).isEqualTo(Result.Status.OK);
        assertThat(rows.get(1).message()).contains("tests.csv", "reference_gas_standard_rate", "above 0");
    }

    /** Two tests that differ only in their gas must not share a map. */
    @Test
    void aLongLogFollowsEachTestsGas() throws IOException {
        StringBuilder log = new StringBuilder();
        for (int i = 0; i < 9000; i++) {
            log.append(LocalDateTime.of(2025, 3, 1, 0, 0).plusMinutes(i))
                    .append(',')
                    .append(400 + i % 40)
                    .append('\n');
        }
        List<Result> rows =
                correct(log.toString(), "Date,Gas [Sm3/d],Oil [m3/d]\n2025-03-01,1e6,100\n2025-03-06,5e5,100\n");
        assertThat(rows.get(8999).number(GAS))
                .isCloseTo(
                        WELL.with("dp", "439 mbar")
                                .with("cgr", "200 m3/MSm3")
                                .correct()
                                .number(GAS),
                        withinPercentage(3e-3));
    }
}
