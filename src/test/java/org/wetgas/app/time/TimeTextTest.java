package org.wetgas.app.time;

import static java.util.Locale.ENGLISH;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Dates and times as people save them. Expected values are by hand, or from the JDK's own formatter. */
class TimeTextTest {
    private static Stamp read(String text, String order) {
        return TimeFormat.plain(order, null, null)
                .clock()
                .next(TimeText.of(text), text)
                .stamp();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        2025-10-26 13:30                        | 2025-10-26 13:30:00
        2025-10-26T13:30:59                     | 2025-10-26 13:30:59
        2025-10-26 24:00:00                     | 2025-10-27 00:00:00
        2016-12-31 23:59:60                     | 2017-01-01 00:00:00
        2025-10-26 13                           | 2025-10-26 13:00:00
        2025102613                              | 2025-10-26 13:00:00
        2025-10                                 | 2025-10-01 00:00:00
        20251026                                | 2025-10-26 00:00:00
        202510261330                            | 2025-10-26 13:30:00
        Sunday, 26th October 2025 @ 1 pm        | 2025-10-26 13:00:00
        26 okt 2025 12:05 a.m.                  | 2025-10-26 00:05:00
        1 Mär 69                                | 2069-03-01 00:00:00
        1 Jan 70                                | 1970-01-01 00:00:00
        1900-01-01                              | 1900-01-01 00:00:00
        2200-12-31                              | 2200-12-31 00:00:00
        45956,5625                              | 2025-10-26 13:30:00
        45956.562511574                         | 2025-10-26 13:30:01
        100000000                               | 1973-03-03 09:46:40+00:00
        1761485400                              | 2025-10-26 13:30:00+00:00
        1761485400000                           | 2025-10-26 13:30:00+00:00
        1761485400000000                        | 2025-10-26 13:30:00+00:00
        1761485400000000000                     | 2025-10-26 13:30:00+00:00
        2025-10-26 13:30-05:00                  | 2025-10-26 13:30:00-05:00
        2025-10-26 13:30 −0330                  | 2025-10-26 13:30:00-03:30
        2025-10-26 13:30 (UTC+5:45)             | 2025-10-26 13:30:00+05:45
        2025-10-26T13:30+18:00                  | 2025-10-26 13:30:00+18:00
        2025-10-26T13:30+01:00[Europe/Oslo]     | 2025-10-26 13:30:00+01:00
        2025-10-26 13:30 PDT                    | 2025-10-26 13:30:00-07:00
        2025-10-26 13:30 CST                    | 2025-10-26 13:30:00
        """)
    void aSpellingGivesItsTime(String text, String expected) {
        assertThat(read(text, "dmy")).hasToString(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "soon",
                "1",
                "420",
                "-0.5",
                "20000",
                "80000",
                "99999999",
                "9e21",
                "1330",
                "2025-10-26 25",
                "2025-10-26 13:60",
                "2025-10-26 13:30:61",
                "2025-10-26 24:01",
                "2025-10-26 13:30 pm",
                "2025-10-26 13:30+18:01",
                "2025-10-26 13:30 bar",
                "2025-10-26 1x:30",
                "2025-10-26x13:30",
                "0/10/2025",
                "10/0/2025",
                "26 Foo 2025",
                "Monday "
            })
    void otherTextIsNoTime(String text) {
        assertThat(TimeText.of(text)).isNull();
    }

    @Test
    void anyInstantComesBackFromAnySpelling() {
        List<String> dates = List.of(
                "uuuu-MM-dd",
                "uuuu/M/d",
                "dd.MM.uuuu",
                "d/M/uu",
                "M/d/uuuu",
                "dd-MMM-uu",
                "EEE, MMMM d, uuuu",
                "ddMMMuuuu");
        List<String> times = List.of(" HH:mm:ss.SSS", " H.mm.ss,SSS", " h:mm:ss.SSS a", "'T'HHmmss.SSS");
        List<String> offsets = List.of("XXX", " xx", " OOOO");
        Random random = new Random(18);
        for (int i = 0; i < 1000; i++) {
            long millis = random.nextLong(100_000_000_000L, 3_000_000_000_000L);
            ZoneOffset offset = ZoneOffset.ofTotalSeconds(900 * random.nextInt(-48, 57));
            String date = dates.get(random.nextInt(dates.size()));
            String text = Instant.ofEpochMilli(millis)
                    .atOffset(offset)
                    .format(DateTimeFormatter.ofPattern(
                            date
                                    + times.get(random.nextInt(times.size()))
                                    + offsets.get(random.nextInt(offsets.size())),
                            ENGLISH));

            assertThat(read(text, date.startsWith("M") ? "mdy" : "dmy"))
                    .as(text)
                    .isEqualTo(new Stamp(millis, offset.getTotalSeconds(), true));
        }
    }

    @Test
    void aSpreadsheetsDateKeepsATenthOfASecondButNotItsOwnRounding() {
        assertThat(read("45956.5625012", "ymd").millis() % 1000).isEqualTo(104);
        assertThat(read("45956.5625001", "ymd").millis() % 1000).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "13:30,13:30:00,true",
        "0.5625,13:30:00,true",
        "1 pm,13:00:00,true",
        "0,00:00:00,false",
        "00:00,00:00:00,false",
        "13:30-05:00,13:30:00-05:00,true"
    })
    void aTimeOfDayJoinsADate(String text, String expected, boolean pastMidnight) {
        TimeText time = TimeText.of(text);

        assertThat(time.hasDate()).isFalse();
        assertThat(time.hasClock()).isEqualTo(pastMidnight);
        assertThat(TimeFormat.plain("ymd", null, null)
                        .clock()
                        .next(TimeText.of("2025-10-26").at(time), "")
                        .stamp())
                .hasToString("2025-10-26 " + expected);
    }
}
