package org.wetgas.ui.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wetgas.internal.Numbers;

/**
 * Exports whose totals were once wrong. The well of w.toml gives 4.7608 kg/s at 300 mbar by a separate solver, which is
 * 17.139 t an hour; the totals are hand sums of that.
 */
class LogFaultsTest {
    private static final String LOGS = Run.FAULTS + "logs/";

    @TempDir
    Path dir;

    private static Run run(String well, String file, String options, Object... more) {
        return Run.of(Stream.of(
                        Stream.of("correct", LOGS + well + ".toml", "--table", LOGS + file),
                        Stream.of(Objects.toString(options, "").split(";", -1)).filter(word -> !word.isEmpty()),
                        Stream.of(more))
                .flatMap(words -> words)
                .toArray());
    }

    /** Each period is its meter if any, the day and hour of its start, its tonnes of gas and its covered hours. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        w       | gas-day-dates.csv    | --day-start;06:00                | 03-30 06 411.3 24, 03-31 06 411.3 24, 04-01 06 0 0, 04-02 06 205.7 12
        w       | period-end.csv       |                                  | 03-30 00 411.3 24, 03-31 00 102.8 6, 04-01 00 411.3 24
        gravity | period-ending.csv    | --period;month;--day-start;08:00 | 01-01 08 1764 48, 02-01 08 220.5 6
        gravity | hour-column.csv      |                                  | 01-20 00 552.4 24, 01-21 00 552.4 24
        w       | year-first.csv       | --period;all                     | 03-01 00 5759 336
        w       | compact-hour.csv     | --period;all                     | 03-01 00 411.3 24
        w       | interval-stamps.csv  | --period;all                     | 03-01 00 205.7 12
        w       | zone-name.csv        |                                  | 03-09 00 394.2 23
        w       | utc-heading.csv      | --time-zone;Europe/Oslo          | 07-01 00 377.1 22, 07-02 00 34.28 2
        w       | max-gap.csv          | --set;max_gap=15 min             | 03-01 00 21.42 1.25
        w       | last-month.csv       | --period;month                   | 01-01 00 10280 600, 02-01 00 10280 600
        gravity | two-meters.csv       |                                  | A1 01-30 00 73.51 2, B2 01-30 00 36.88 2
        w       | elapsed-minutes.xlsx |                                  | 03-01 00 205.7 12, 03-02 00 205.7 12
        w       | midnight-cell.xlsx   |                                  | 03-01 00 411.3 24
        """)
    void theTotalsAreRightWithNoQuestion(String well, String file, String options, String expected) throws IOException {
        Path totals = dir.resolve("totals.csv");
        Run run = run(well, file, options, "--totals", totals);

        assertThat(run.column("status")).as(run.err()).containsOnly("ok");
        assertThat(Run.rows(Files.readString(totals)).stream()
                        .peek(row -> assertThat(row.get("period_start")).startsWith("2025"))
                        .map(row -> (row.getOrDefault("meter_id", "") + " "
                                        + row.get("period_start").substring(5, 13) + " "
                                        + Numbers.rounded(Double.parseDouble(row.get("gas_mass [kg]")) / 1000, 4) + " "
                                        + Numbers.rounded(Double.parseDouble(row.get("covered_time [s]")) / 3600, 4))
                                .strip()))
                .containsExactly(expected.split(", ", -1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        gravity | flag-inverted.csv    | --column;PDT1.PV=dp [mbar]    | ok ok error ok |
        gravity | flag-ignored.csv     | --column;PDT1.Value=dp [mbar] | ok error ok    |
        w       | long-two-exports.csv |                               | ok ok ok ok    | 4.7608
        w       | long-two-values.csv  | --set;hold_time=1 h           | error          |
        w       | long-tag-case.csv    |                               | ok ok          | 4.7608
        w       | merged-header.xlsx   |                               | warning warning | 5.8814
        w       | unit-in-format.xlsx  |                               | ok             | 14.667
        w       | part-names.xlsx      |                               | ok             | 4.7608
        w       | units-agree.csv      |                               | ok             | 4.7608
        """)
    void theRowsAreRight(String well, String file, String options, String statuses, Double first) {
        Run run = run(well, file, options);

        assertThat(MisreadTest.statuses(run)).as(run.err()).isEqualTo(statuses);
        if (first != null) {
            assertThat(MisreadTest.rate(run, 0)).isCloseTo(first, withinPercentage(0.002));
        }
    }

    @Test
    void codesComeBackAsTheyWereTyped() throws IOException {
        Path book = dir.resolve("out.xlsx");
        run("w", "codes.csv", null, "-o", book);

        assertThat(Run.of("correct", LOGS + "w.toml", "--table", book).column("sample"))
                .containsExactly("12E3", "1.10", "A_x0041_");
        assertThat(run("w", "codes.csv", "--json").out()).contains("\"12E3\"", "\"1.10\"", "\"A_x0041_\"");
    }
}
