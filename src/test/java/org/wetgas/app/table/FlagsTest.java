package org.wetgas.app.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which rows a flag keeps. Each row is + if it is kept, ? if it is kept with a warning, and ! if it is left out. */
class FlagsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Quality              | Good / Bad / Uncertain / - / 1     |                          | +!!!+
        Quality              | 192 / 216 / 0 / 1 / 24             |                          | ++!!!
        Status               | OK / Comm Fail / Shut-in / Testing |                          | +!+?
        Status               | Flowing / Testing / Sensor fault   |                          | ++?
        Valid                | yes / no / TRUE / 0                |                          | +!+!
        Invalid              | 0 / 1                              |                          | +?
        Flag                 | 1 / 1 / 0                          |                          | ++!
        Flag                 | 0 / 0 / 0                          |                          | +++
        Flag                 | 0 / 1 / 0                          |                          | ?!?
        Flag                 | 0 / 1 / 0                          | Flag=quality_flag [0]    | +!+
        Flag                 | 0.0 / 1.0                          | Flag=quality_flag [0]    | +!
        Flag                 | 0 / 1 / 0                          | Flag=                    | +++
        Flag                 |  /  / E                            |                          | ++?
        Flag                 |  /  / E                            | Flag=quality_flag [,]    | ++!
        Status               | 0 / 4 / 0                          |                          | +?+
        Alarm                | false / true / None / HI           |                          | +?+?
        High DP Alarm        | 0 / 1                              |                          | +?
        Alarm                | false / true                       | Alarm=quality_flag       | +!
        Alarm                | false / true                       | Alarm=                   | ++
        Error                | 2.12 / 3.5                         |                          | ++
        Q                    | 12.5 / 13.5                        |                          | ++
        Pump status          | Running / Fault                    |                          | ++
        Sonde                | Good / Bad                         |                          | +?
        Quality,OPCQuality   | 0,192 / 1,24                       |                          | +!
        dp_quality           | Good / Bad                         |                          | +!
        Quality dp           | Good / Bad                         |                          | +!
        Choke,Choke.Quality  | 1,Good / 1,Bad                     |                          | ++
        Status,Choke,Status  | Good,1,Bad / Bad,1,Good            |                          | +!
        """)
    void aFlagKeepsOrWarnsOrDrops(String heading, String cells, String mapping, String expected) {
        String table = "dp [Pa]," + heading + "\n"
                + Stream.of(cells.split("/", -1))
                        .map(cell -> "42," + cell.strip() + "\n")
                        .collect(Collectors.joining());
        Read read = Read.of(table, mapping == null ? new String[0] : new String[] {"column." + mapping});

        assertThat(read.rows().stream()
                        .map(row -> row.contains("!") ? "!" : row.contains("?") ? "?" : "+")
                        .collect(Collectors.joining()))
                .as(read.notes())
                .isEqualTo(expected);
    }

    @Test
    void aTagsFlagCostsOnlyItsOwnValue() {
        assertThat(Read.of("dp [Pa],PT1.Value,PT1.Status\n0,5,Bad", "column.PT1.Value=pressure [bara]")
                        .row())
                .isEqualTo("dp=0 !the flag \"PT1.Status\" is \"Bad\", so the row is left out");
        assertThat(Read.of(
                                "tag,time,value\ndp [Pa],2025-04-01,1\ndp.quality,2025-04-01,Bad\ndp [Pa],2025-04-02,2\ndp.quality,2025-04-02,Good")
                        .rows())
                .containsExactly(
                        "2025-04-01 00:00:00 !the flag \"dp.quality\" is \"Bad\", so the row is left out",
                        "2025-04-02 00:00:00 dp=2");
    }

    @Test
    void aSignFarDownIsStillSeen() {
        Read read = Read.of("dp [Pa],Alarm,Flag\n" + "42,false,0\n".repeat(1500) + "42,true,0\n42,false,3\n");

        assertThat(read.rows().subList(1499, 1502))
                .satisfiesExactly(
                        row -> assertThat(row).isEqualTo("dp=42"),
                        row -> assertThat(row).contains("--column 'Alarm=quality_flag' or --column 'Alarm='"),
                        row -> assertThat(row).contains("--column 'Flag=quality_flag [0]'"));
    }

    @Test
    void theManualListsWordsThatAreKnown() throws IOException {
        List<String> manual = Files.readAllLines(Path.of("docs/reference/log-files.md"));
        Map<String, Predicate<String>> kinds = Map.of(
                "| good |", FlagWords::isGood, "| bad |", FlagWords::isBad, "| a quiet alarm |", FlagWords::isQuiet);

        kinds.forEach((start, test) -> assertThat(manual.stream()
                        .filter(line -> line.startsWith(start))
                        .flatMap(line ->
                                Pattern.compile("`([^`]+)`").matcher(line).results())
                        .map(word -> FlagWords.of(word.group(1))))
                .hasSizeGreaterThan(5)
                .allMatch(test));
    }
}
