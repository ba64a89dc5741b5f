package org.wetgas.app.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a table's times are taken to mean. A slash with spaces ends a line, and the expected time is the last row's. */
class TimeDetectorTest {
    private static Read read(String table, String settings) {
        String[] lines = table.split(" / ", -1);
        int header = lines[0].startsWith("Time zone") ? 1 : 0;
        return Read.of(
                IntStream.range(0, lines.length)
                        .mapToObj(i -> lines[i] + (i < header ? "" : i == header ? ",dp [Pa]" : ",1"))
                        .collect(Collectors.joining("\n")),
                ("timed=" + (settings == null ? "" : ";" + settings)).split(";", -1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Period End / 2025-03-01 06:00                                        |                               | 2025-03-01 06:00:00 end
        Period End / 2025-03-01 06:00                                        | column.Period End=time [start] | 2025-03-01 06:00:00
        time / 2025-03-01 06:00                                              | stamp=middle                  | 2025-03-01 06:00:00 middle
        time / 2025-03-01 23:00 / 2025-03-01 24:00                           |                               | 2025-03-02 00:00:00 end
        time / 2025-03-01 00:00 / 2025-03-01 24:00                           |                               | 2025-03-02 00:00:00
        time / 2025-03-01 23:59 / 2025-03-02 23:59                           | stamp=end                     | 2025-03-03 00:00:00 end
        Timestamp,End Date / 2025-03-01 01:00,2030-01-01 / 2025-03-01 02:00,2030-01-01 |                     | 2025-03-01 02:00:00
        Test Date,Date / 2025-01-01 10:00,2025-03-01 / 2025-01-01 10:00,2025-03-02 |                         | 2025-03-02 00:00:00
        Report Time,Date / 2025-04-01 10:00,2025-03-01                       | column.Date=time              | 2025-03-01 00:00:00
        Date,Hour [h] / 2025-03-01,0 / 2025-03-01,1                          | column.Hour=time              | 2025-03-01 01:00:00
        Time zone: +03:00 / time / 2025-07-01 12:00                          |                               | 2025-07-01 12:00:00+03:00
        Start,End / 2025-03-01 06:00,2025-03-01 06:59:59                     |                               | 2025-03-01 06:00:00 for 1 h
        Date,From,To / 2025-03-01,23:30,00:00                                |                               | 2025-03-01 23:30:00 for 0.5 h
        From,To / 2025-02-01,2025-02-28 / 2025-03-01,2025-03-31              |                               | 2025-03-01 00:00:00 for 744 h
        From,To / 2025-02-01,2025-03-01 / 2025-03-01,2025-04-01              |                               | 2025-03-01 00:00:00 for 744 h
        time / 2025-03-01T06:00Z/2025-03-01T06:15Z                           |                               | 2025-03-01 06:00:00+00:00 for 0.25 h
        time / 2025-03-01 03:00-05:00 / 2025-03-01 04:00-05:00               |                               | 2025-03-01 04:00:00-05:00
        time / 2025-03-01 06:00-18:00                                        |                               | 2025-03-01 06:00:00 for 12 h
        time / 2025-03-14 00-01 / 2025-03-14 01-02                           |                               | 2025-03-14 01:00:00 for 1 h
        Date,Hour / 2025-03-01,00-01 / 2025-03-01,01-02                      |                               | 2025-03-01 01:00:00 for 1 h
        Date,Hour / 2025-10-26,24 / 2025-10-26,25                            | time_zone=Europe/Oslo         | 2025-10-27 00:00:00+01:00 end
        Date,Hour / 2025-03-01,24 / 2025-03-02,12                            |                               | 2025-03-02 00:00:00
        Gas Day,Time / 2025-03-01,23:00 / 2025-03-01,00:00                   | day_start=06:00               | 2025-03-02 00:00:00
        Gas Day / 2025-03-01 00:00:00                                        | day_start=06:00               | 2025-03-01 06:00:00
        time / 2025-03-01 23:00 / 2025-03-02                                 | day_start=06:00               | 2025-03-02 00:00:00
        Month / Feb-24                                                       | day_start=06:00               | 2024-02-01 06:00:00 for 696 h
        Date / 2025-01-31 / 2025-02-28                                       |                               | 2025-02-01 00:00:00 for 672 h
        Year,Month / 2025,4                                                  |                               | 2025-04-01 00:00:00 for 720 h
        Date (mm/dd/yyyy) / 04/01/2025                                       |                               | 2025-04-01 00:00:00
        time / 25-03-01 23:00 / 25-03-02 00:00                               |                               | 2025-03-02 00:00:00
        time / 26-Oct-25 01:00                                               | date_order=ymd                | 2025-10-26 01:00:00
        time / 2503010600                                                    |                               | 2025-03-01 06:00:00
        time / 2025-07-01 12:00 CST                                          | time_zone=America/Chicago     | 2025-07-01 13:00:00-05:00
        time / 2025-07-01 12:00 CST                                          | time_zone=Asia/Shanghai       | 2025-07-01 12:00:00+08:00
        time,Zone / 2025-07-01 12:00,EDT                                     |                               | 2025-07-01 12:00:00-04:00
        timestamp_utc / 2025-07-01 12:00                                     | time_zone=Europe/Oslo         | 2025-07-01 14:00:00+02:00
        Time UTC+1 / 2025-07-01 12:00                                        | time_zone=Europe/Oslo         | 2025-07-01 13:00:00+02:00
        Time (CET/CEST) / 2025-07-01 12:00                                   | time_zone=Europe/Oslo         | 2025-07-01 12:00:00+02:00
        Time (EST) / 2025-01-01 12:00                                        | time_zone=Europe/Oslo         | 2025-01-01 18:00:00+01:00
        Time zone: UTC / time / 2025-07-01 12:00                             | time_zone=Europe/Oslo         | 2025-07-01 14:00:00+02:00
        time / 2025-07-01 12:00                                              | column.time=time [-03:00]     | 2025-07-01 12:00:00-03:00
        """)
    void theFileOrTheCaseSettlesIt(String table, String settings, String last) {
        Read read = read(table, settings);

        assertThat(read.rows()).as(read.notes()).last().isEqualTo(last + " dp=1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        Date,Hour / 2025-03-01,1 / 2025-03-01,2                   |                       | --stamp end or --stamp start
        time / 2025-03-01 23:59 / 2025-03-02 23:59                |                       | --stamp end or --stamp start
        Day Ending / 2025-03-01 / 2025-03-02                      |                       | --stamp end or --stamp start
        Date / 2025-03-01 00:00 / 2025-03-02 00:00                | day_start=06:00       | --column 'Date=gas_day'
        Gas Day,Hour / 2025-03-01,7 / 2025-03-01,8                | day_start=06:00       | --column 'Hour=hour_number'
        time / 25-03-20 01:00                                     |                       | --date-order dmy or --date-order ymd
        time / 25/03/01 01:00                                     |                       | --date-order dmy or --date-order ymd
        time / 25-03-01 / 25-03-02                                |                       | --date-order dmy or --date-order ymd
        Period End / 2025-03-01 06:00                             | stamp=start           | --stamp end or --column 'Period End=time [start]'
        time / 2100000000                                         |                       | --column 'time=time [s]'
        Time (CET) / 2025-07-01 12:00                             | time_zone=Europe/Oslo | --column 'Time (CET)=time [+01:00]'
        Time zone: (UTC+01:00) Bern / time / 2025-07-01 12:00     | time_zone=Europe/Oslo | --column 'time=time [Europe/Oslo]'
        time / 2025-07-01 12:00 CST                               | time_zone=Europe/Oslo | --column 'time=time [-06:00]' or --column 'time=time [+08:00]'
        time / 2025-03-01 01:00 ABT / 2025-03-01 03:00 ABST       |                       | give the time_zone
        time / 2025-03-30 00:00 / 2025-03-30 01:00 / 2025-03-30 03:00 |                   | --time-zone Europe/Oslo
        """)
    void orItIsAskedWithWhatSettlesIt(String table, String settings, String advice) {
        Read read = read(table, settings);

        assertThat(read.whyTimeless() + read.rows().get(read.rows().size() - 1)).contains(advice);
    }

    @Test
    void aDayThatRunsTo24IsSeenBeyondTheFirstRows() {
        String minutes = IntStream.rangeClosed(1, 1440)
                .mapToObj(i -> "2025-03-01 %02d:%02d".formatted(i / 60, i % 60))
                .collect(Collectors.joining(" / "));

        assertThat(read("time / " + minutes, null).rows()).startsWith("2025-03-01 00:01:00 end dp=1");
    }

    @Test
    void aStatedStampThatGoesAgainstTheFileIsNamed() {
        assertThat(read("Period End / 2025-03-01 06:00", "stamp=start").notes())
                .contains("stamp = start is used, though \"Period End\" shows the end");
        assertThat(read("Period End / 2025-03-01 06:00", "stamp=end").notes()).doesNotContain("though");
    }
}
