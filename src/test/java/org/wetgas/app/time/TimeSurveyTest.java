package org.wetgas.app.time;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a file's times show together. The cases are by hand, with a semicolon between two times. */
class TimeSurveyTest {
    private static TimeSurvey of(String times) {
        TimeSurvey survey = new TimeSurvey();
        Stream.of(times.split(";", -1)).map(TimeText::of).forEach(survey::add);
        return survey;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        04/01/2025;13/01/2025                                           | dmy | true  |
        04/01/25;04/13/25                                               | mdy | true  |
        04/01/2025;04/13/2025;04/31/2025                                | mdy | true  |
        32/01/04                                                        | ymd | true  |
        13/01/25;14/01/25                                               | dmy | true  |
        26/10/25                                                        | dmy | false |
        04.01.25                                                        | dmy | false |
        12/12/2025                                                      | dmy | true  |
        04/01/2025                                                      |     | false | dmy mdy
        25-03-20                                                        | dmy | false | ymd
        25/03/14                                                        | dmy | false | ymd
        25/03/15                                                        | dmy | false |
        25-11-01;25-12-01;26-01-01                                      | dmy | false | ymd
        25-03-01 23:00;25-03-02 00:00                                   | ymd | true  |
        25-Mar-01 23:00;25-Mar-02 00:00                                 | ymd | true  |
        01-Mar-25;02-Mar-25                                             | dmy | true  |
        25-03-01;25-03-02;25-03-03;25-03-04;25-03-05;25-03-06           |     | false | dmy ymd
        25-03-01;25-03-02;25-03-03;25-03-04;25-03-05;25-03-06;25-03-07  | ymd | true  |
        25-03-01;25-03-02;25-03-03;25-03-04;25-03-05;25-03-06;25-03-14  |     | false | dmy ymd
        """)
    void theDatesProveTheirOrderOrLeaveItOpen(String dates, String order, boolean proved, String rivals) {
        DateOrders.Finding found = of(dates).orders().finding();

        assertThat(List.of(found.order(), found.proved(), String.join(" ", found.rivals())))
                .containsExactly(Objects.toString(order, ""), proved, Objects.toString(rivals, ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        2025-03-01 00:00                                    | false
        2025-03-01 24:00                                    | false
        2025-03-01 06:00;2025-03-02 06:00                   | true
        2025-03-01 06:00;2025-03-02 06:00;2025-03-03 06:00  | false
        2025-03-01;2025-03-02                               | true
        1750000000                                          | false
        04/01/2025 00:00                                    | true
        13/01/2025 00:00                                    | false
        13/01/25 00:00                                      | true
        2025-03-01 00:00 CST                                | true
        2025-03-01 00:00 CST;2025-04-01 00:00 CDT           | false
        """)
    void itReadsOnOnlyWhileSomethingIsOpen(String times, boolean open) {
        assertThat(of(times).isOpen("", null)).isEqualTo(open);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        2025-03-01 23:00;2025-03-01 00:00;2025-03-01 05:00;2025-03-02 06:00 | 6 | true  | false
        2025-03-02 06:00;2025-03-01 05:00;2025-03-01 00:00;2025-03-01 23:00 | 6 | true  | false
        2025-03-01 21:00;2025-03-01 00:00;2025-03-01 03:00;2025-03-02 06:00 | 6 | true  | false
        2025-03-01 20:00;2025-03-01 00:00;2025-03-01 05:00;2025-03-02 06:00 |   | false | false
        2025-03-01 23:00;2025-03-01 00:00;2025-03-01 02:00;2025-03-02 06:00 |   | false | false
        2025-03-01 23:00;2025-03-01 00:00                                   |   | true  | false
        2025-03-01 21:00;2025-03-02 00:00                                   |   | false | true
        2025-03-01 06:00;2025-03-02 06:00                                   |   | false | false
        2025-03-01 23:00;2025-03-02 00:00;2025-03-01 12:00                  |   | false | false
        """)
    void whereTheDateChangesShowsAGasDay(String times, Long hour, boolean wraps, boolean atMidnight) {
        TimeSurvey survey = of(times);

        assertThat(survey.turnOfTheDate())
                .isEqualTo(hour == null ? OptionalLong.empty() : OptionalLong.of(3_600_000 * hour));
        assertThat(List.of(survey.wraps(), survey.turnsAtMidnight())).containsExactly(wraps, atMidnight);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        2025-03-01 00:00-01:00                                               | true
        2025-03-01 00:00-02:00                                               | false
        2025-03-01 00:00-02:00;2025-03-01 02:00-04:00                        | true
        2025-03-01 00:00-02:00;2025-03-01 02:00-03:00;2025-03-01 03:00-08:00 | true
        2025-03-09 01:00-06:00;2025-03-09 03:00-05:00                        | false
        2025-03-01 06:00-12:00                                               | false
        2025-03-01T00:00-01:00                                               | false
        """)
    void whatFollowsADashIsAnEndOnlyIfNoOffsetWouldDo(String times, boolean ends) {
        assertThat(of(times).hasIntervals()).isEqualTo(ends);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        2025-03-30T00:00 | 2025-03-30T01:00 | 2025-03-30T03:00 | Europe/Oslo
        2025-03-30T04:00 | 2025-03-30T03:00 | 2025-03-30T01:00 | Europe/Oslo
        2025-03-30T00:40 | 2025-03-30T00:50 | 2025-03-30T02:00 | Europe/London
        2025-11-02T01:30 | 2025-11-02T01:45 | 2025-11-02T01:00 | America/Chicago
        2025-11-02T01:15 | 2025-11-02T01:00 | 2025-11-02T01:45 | America/Chicago
        2025-03-29T00:00 | 2025-03-29T01:00 | 2025-03-29T03:00 |
        2025-03-30T10:00 | 2025-03-30T11:00 | 2025-03-30T13:00 |
        2025-03-30T01:30 | 2025-03-30T01:45 | 2025-03-30T01:00 |
        2025-03-29T22:00 | 2025-03-30T00:00 | 2025-03-30T03:00 |
        """)
    void aJumpOfAnHourIsAChangeOfTheClocksOnlyWhereTheyChange(
            LocalDateTime first, LocalDateTime second, LocalDateTime third, String zone) {
        long[] millis = Stream.of(first, second, third)
                .mapToLong(time -> time.toInstant(ZoneOffset.UTC).toEpochMilli())
                .toArray();

        assertThat(ClockChanges.explaining(millis[1] - millis[0], millis[1], millis[2]))
                .isEqualTo(Optional.ofNullable(zone));
    }
}
