package org.wetgas.app.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wetgas.InvalidInputException;

/** A series of times in a zone. Expected instants are those of the JDK's own zone rules. */
class ClockTest {
    private static final ZoneId OSLO = ZoneId.of("Europe/Oslo");

    private static Stamp next(Clock clock, String text) {
        return clock.next(TimeText.of(text), text).stamp();
    }

    @ParameterizedTest
    @CsvSource({
        "Europe/Oslo,2025-10-25T22:00:00Z",
        "Europe/Oslo,2025-03-29T22:00:00Z",
        "America/Chicago,2025-11-02T04:00:00Z",
        "Australia/Lord_Howe,2025-04-05T12:00:00Z"
    })
    void wallTimesCrossAClockChangeInEitherDirection(ZoneId zone, Instant from) {
        for (int minutes : new int[] {1, 10, 30}) {
            List<ZonedDateTime> times = new ArrayList<>();
            for (int i = 0; i < 360; i += minutes) {
                times.add(from.plusSeconds(60L * i).atZone(zone));
            }
            for (int pass = 0; pass < 2; pass++) {
                Clock clock = TimeFormat.plain("ymd", null, zone).clock();
                for (ZonedDateTime time : times) {
                    assertThat(next(clock, time.toLocalDateTime().toString()))
                            .isEqualTo(new Stamp(
                                    time.toInstant().toEpochMilli(),
                                    time.getOffset().getTotalSeconds(),
                                    true));
                }
                Collections.reverse(times);
            }
        }
    }

    @Test
    void aTimeIsReadInTheZoneOfItsColumnAndShownInThatOfTheSite() {
        assertThat(next(TimeFormat.plain("ymd", ZoneOffset.UTC, OSLO).clock(), "2025-07-01 12:00"))
                .hasToString("2025-07-01 14:00:00+02:00");
        assertThat(next(TimeFormat.plain("ymd", OSLO, null).clock(), "2025-07-01 12:00"))
                .hasToString("2025-07-01 12:00:00+02:00");
        assertThat(next(TimeFormat.plain("ymd", null, OSLO).clock(), "2025-07-01 12:00-05:00"))
                .hasToString("2025-07-01 19:00:00+02:00");
    }

    @Test
    void anotherSeriesStartsAfresh() {
        Clock clock = TimeFormat.plain("ymd", null, OSLO).clock();
        next(clock, "2025-10-26 02:45");

        assertThat(next(TimeFormat.plain("ymd", null, OSLO).clock(), "2025-10-26 02:15")
                        .offset())
                .isEqualTo(7200);
        assertThat(next(clock, "2025-10-26 02:15").offset()).isEqualTo(3600);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        ' '              | time is blank
        13:30            | "13:30" is not a date and time, such as 2025-10-26 01:30
        2025-02-29       | is not a real date
        1899-12-31       | is not a real date
        2201-01-01       | is not a real date
        13/01/25         | is not a real date, with date_order = mdy
        2025-03-30 02:30 | give that as the time_zone
        """)
    void aTimeThatCannotBeIsRefused(String text, String ending) {
        assertThatThrownBy(() -> next(TimeFormat.plain("mdy", null, OSLO).clock(), text))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageEndingWith(ending);
    }
}
