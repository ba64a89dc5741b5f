package org.wetgas.app.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which columns are the time, and how a file with one value to a line is joined by it. */
class TimedRowsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        dp,Timestamp / 1,2025-10-26 13:30                       |                        | 2025-10-26 13:30:00
        dp,When / 1,26.10.2025 13:30                            |                        | 2025-10-26 13:30:00
        Date,Time,dp / 10/26/25,1330,1                          |                        | 2025-10-26 13:30:00
        Time,Date,dp / 1:30 PM,26/10/25,1                       |                        | 2025-10-26 13:30:00
        Day,Timestamp,dp / 2025-10-25,2025-10-26 13:30,1        |                        | 2025-10-26 13:30:00
        Timestamp,Time,dp / 2025-10-26 13:30,01:00,1            |                        | 2025-10-26 13:30:00
        Time,X,dp / 2020-01-01,45956.5625,1                     | column.X=time          | 2025-10-26 13:30:00
        Time,dp / 04/01/25,1                                    | date_order=mdy         | 2025-04-01 00:00:00
        Time UTC,dp / 2025-10-26 13:30,1                        | time_zone=Europe/Oslo  | 2025-10-26 14:30:00+01:00
        Time (America/Chicago),dp / 2025-10-26 13:30,1          |                        | 2025-10-26 13:30:00-05:00
        Time [UTC-03:00],dp / 2025-10-26 13:30,1                |                        | 2025-10-26 13:30:00-03:00
        Time (dd/mm/yy),dp / 26/10/25,1                         |                        | 2025-10-26 00:00:00
        Time [min],dp / 90,1                                    |                        | 1970-01-01 01:30:00+00:00
        X,dp / 2,1                                              | column.X=time [h]      | 1970-01-01 02:00:00+00:00
        """)
    void theTimeIsFound(String table, String setting, String time) {
        Read read = Read.of(table.replace(" / ", "\n"), "timed=", setting == null ? "timed=" : setting);

        assertThat(read.row()).isEqualTo(time + " dp=1");
        assertThat(read.whyTimeless()).isEmpty();
        assertThat(read.notes()).contains("as " + time + (time.length() > 19 ? "\n" : ", with no zone"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        dp,Serial / 1,45956                     | no column holds a date or a time. Settle it with --column 'HEADING=time'
        dp,Note / 1,2025-10-26 / 2,a            | no column holds a date or a time
        dp,Day / 1,Monday                       | no column holds a date or a time
        Time,dp / 13:30,1                       | "Time" holds no date: its first cell is "13:30"
        Date,Time,dp / 04/01/25,13:30,1         | the dates in "Date" with "Time", such as "04/01/25 13:30", are ambiguous
        """)
    void orItsLackIsExplained(String table, String why) {
        assertThat(Read.of(table.replace(" / ", "\n"), "timed=").whyTimeless()).startsWith(why);
    }

    @Test
    void theOrderOfDayAndMonthMayBeProvedFarDownAFile(@TempDir Path dir) throws IOException {
        String table = "time,dp\n" + "04/01/25,1\n".repeat(1001) + "Total,1\n04/13/25,1\n04/31/25,1\n";
        List<String> rows = Read.of(Files.writeString(dir.resolve("log.csv"), table), new byte[0], "timed=")
                .rows();

        assertThat(rows)
                .startsWith("2025-04-01 00:00:00 dp=1")
                .endsWith(
                        "2025-04-13 00:00:00 dp=1",
                        "!time = \"04/31/25\" is not a real date, with date_order = mdy dp=1");
        assertThat(rows.get(1001)).startsWith("!the row starts with");
        assertThat(Read.of(table, "timed=").rows()).as("from a pipe").isEqualTo(rows);
    }

    private static final String LONG = """
        Historian export
        Tag,Timestamp,Value,Units,Quality
        dp,2025-04-01 10:01,420,mbar,Good
        dp,2025-04-01 10:00,41,kPa,Good
        dp,2025-04-01 10:02,430,mbar,Good
        dp,2025-04-01 10:03,440,mbar,Good
        dp,2025-04-01 12:00,450,mbar,Good
        dp,soon,420,mbar,Good
        Tag,Timestamp,Value,Units,Quality
        PT,2025-04-01 10:00,1,bara,Good
        PT,2025-04-01 10:00:30,2,bara,Good
        PT,2025-04-01 10:02,3,bara,Bad
        PT,2025-04-01 10:03,4,bara,Good,x
        choke,2025-04-01 10:03,30,%,Good
        """;

    @Test
    void valuesAreJoinedToEachReadingAndHeldOnlyAsAllowed() {
        Read read = Read.of(LONG, "column.PT=pressure");

        assertThat(read.headers()).containsExactly("time", "dp [mbar]", "PT [bara]");
        assertThat(read.rows())
                .containsExactly(
                        "2025-04-01 10:00:00 dp=41000 pressure=100000",
                        "2025-04-01 10:01:00 dp=42000 pressure=200000 ?pressure has no value at this time, so its value from 30 s before is used. Set hold_time to allow that",
                        "2025-04-01 10:02:00 dp=43000 !\"PT\": the flag \"Quality\" is \"Bad\", so the row is left out",
                        "2025-04-01 10:03:00 dp=44000 !\"PT\": line 13 has more cells than the header",
                        "2025-04-01 12:00:00 dp=45000 !pressure is blank",
                        "!line 8: time = \"soon\" is not a date and time, such as 2025-10-26 01:30");
        assertThat(read.notes())
                .contains(
                        "\"Tag\" as tag",
                        "\"Value\" as value",
                        "\"Quality\" as quality_flag",
                        "columns that were not used: \"choke [%]\"\n",
                        "a row is made for each time of \"dp [mbar]\"",
                        "11 of data, 2 of headings, 1 skipped");
        assertThat(read.progress()).isEqualTo(1);
        assertThat(Read.of(LONG, "column.PT=pressure", "hold_time=30 s").rows().get(1))
                .endsWith("pressure=200000");
        assertThat(Read.of(LONG, "column.PT=pressure", "hold_time=29 s").rows().get(1))
                .endsWith("is blank");
    }

    @Test
    void aLongFilesFlagAndRepeatsAreNotGuessedAt() {
        String table =
                "tag,time,value,flag\nwlr,2025-04-01,0,0\ndp,2025-04-01,1,0\ndp,2025-04-01,1,0\ndp,2025-04-02,2,3\nwlr,2025-04-02,0,0\nwlr,2025-04-02,1,0";
        Read read = Read.of(table);

        assertThat(read.rows()).hasSize(2);
        assertThat(read.rows().get(0))
                .startsWith("2025-04-01 00:00:00 wlr=0 dp=1 ?nothing shows which value of \"flag\" means good");
        assertThat(read.rows().get(1)).contains("!\"wlr\" has two values at 2025-04-02 00:00:00, on lines 6 and 7");
        assertThat(Read.of(table.replace("02,1,0", "02,0.0,0"), "column.flag=quality_flag [0]")
                        .rows()
                        .get(1))
                .contains("the flag \"flag\" is \"3\"");
        Read.refused(
                "tag,time,value\nPT,2025-04-01,1\nTT,2025-04-01,1",
                "map them, as in --column 'PT=dp [mbar]'. The tags are PT, TT");
        Read.refused("tag,time,value\ndp,1:00,1", "to be joined by time, but \"time\" holds no date");
        Read.refused(
                "tag,time,value\ndp,2025-04-01,1" + "\ndp,soon,1".repeat(1001),
                "more than 1000 lines have no time or meter that can be read. The first is on line 3");
    }
}
