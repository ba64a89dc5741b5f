package org.wetgas.app.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whose row it is. A slash with spaces ends a line. */
class MetersTest {
    private static Read read(String table, String... settings) {
        return Read.of(
                table.replace(" / ", "\n"),
                Stream.concat(Stream.of("timed="), Stream.of(settings)).toArray(String[]::new));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        time,Well,dp [Pa] / 2025-03-01,A1,1 / 2025-03-02,a1,1                     |                       | A1
        time,Well,dp [Pa] / 2025-03-01,A1,1 / 2025-03-02,,1                       |                       | A1
        time,Meter,Well,dp [Pa] / 2025-03-01,FE,A,1 / 2025-03-02,FE,B,1           |                       | B
        time,Meter,Well,dp [Pa] / 2025-03-01,FE,A,1                               |                       | FE
        time,Site,Run,dp [Pa] / 2025-03-01,N,2,1                                  | Site=meter_id;Run=meter_id | N / 2
        time,Meter,dp [Pa] / 2025-03-01,17,1 / 2025-03-02,18,1 / 2025-03-03,19,1  |                       |
        time,Well,dp [Pa] / 2025-03-01,A1,1                                       | Well=                 |
        time,Shift,dp [Pa] / 2025-03-01,D,400 / 2025-03-02,N,401 / 2025-03-03,D,403 / 2025-03-04,N,402 | |
        """)
    void theLastRowsMeter(String table, String mappings, String meter) {
        Read read = read(
                table,
                Stream.ofNullable(mappings)
                        .flatMap(all -> Stream.of(all.split(";", -1)))
                        .map(one -> "column." + one)
                        .toArray(String[]::new));

        assertThat(read.rows())
                .last()
                .asString()
                .startsWith(meter == null ? "2025" : meter + " 2025")
                .doesNotContain("?");
    }

    @Test
    void metersUnderAnUnknownHeadingAreNeverOneInSilence() {
        String advice = "--column 'Pozo=meter_id'";
        assertThat(read("time,Pozo,dp [Pa] / 2025-03-01,1,400 / 2025-03-01,2,410 / 2025-03-02,1,405 / 2025-03-02,2,400")
                        .whyTimeless())
                .contains(advice);
        assertThat(read("time,Pozo,dp [Pa] / 2025-03-01,A,400 / 2025-03-02,B,100 / 2025-03-03,A,405 / 2025-03-04,B,100")
                        .rows())
                .allMatch(row -> row.contains(advice));
        assertThat(read("time,Stream,dp [Pa] / 2025-03-01,1,400 / 2025-03-01,2,400")
                        .whyTimeless())
                .contains("'Stream=meter_id'");
        assertThat(read("time,Station,dp [Pa] / 2025-03-01,N,4 / 2025-03-02,S,4 / 2025-03-03,N,4 / 2025-03-04,S,4")
                        .rows())
                .allMatch(row -> row.contains("'Station=meter_id'"));
        String blocks = IntStream.range(0, 3000)
                .mapToObj(i ->
                        (1_750_000_000 + 60 * (i % 1500) + 30 * (i / 1500)) + "," + (i < 1500 ? "A" : "B") + ",400")
                .collect(Collectors.joining(" / ", "time,Pozo,dp [Pa] / ", ""));
        assertThat(read(blocks).rows().subList(1500, 2999)).allMatch(row -> row.contains(advice));
        assertThat(read(blocks, "column.Pozo=").rows()).noneMatch(row -> row.contains("?"));
    }

    @Test
    void aRowThatContradictsAnEarlierOneWarnsAndACopyDoesNot() {
        assertThat(read("time,dp [Pa] / 2025-03-01,1 / 2025-03-02,2 / 2025-03-01,1.0 / 2025-03-02,3").rows().stream()
                        .map(row -> row.contains("the same time but different readings")))
                .containsExactly(false, false, false, true);
    }

    @Test
    void aBlankOrASummaryIsNoMeter() {
        assertThat(
                        read("Well,time,dp [Pa] / A,2025-03-01,1 / Total,2025-03-01,1 / ,2025-03-02,1 / B,2025-03-01,1 / ,2025-03-02,1")
                                .rows())
                .satisfiesExactly(
                        row -> assertThat(row).startsWith("A "),
                        row -> assertThat(row).startsWith("!the row starts with"),
                        row -> assertThat(row).isEqualTo("A 2025-03-02 00:00:00 dp=1"),
                        row -> assertThat(row).startsWith("B "),
                        row -> assertThat(row).startsWith("B ").contains("?a blank meter_id"));
    }
}
