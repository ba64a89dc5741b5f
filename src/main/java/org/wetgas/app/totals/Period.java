package org.wetgas.app.totals;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Locale;
import org.wetgas.InvalidInputException;
import org.wetgas.internal.Names;

/** The length of time over which totals are taken. */
public enum Period {
    HOUR,
    DAY,
    MONTH,
    ALL;

    public static Period named(String name) {
        return Arrays.stream(values())
                .filter(period -> period.toString().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        "period",
                        "period = " + Names.quote(name) + " is unknown: "
                                + Names.choices(
                                        name,
                                        Arrays.stream(values())
                                                .map(Period::toString)
                                                .toList())));
    }

    /** The start of the period that holds a time on the wall's clock. */
    LocalDateTime start(LocalDateTime time, LocalTime dayStart) {
        LocalDate day = time.minusSeconds(dayStart.toSecondOfDay()).toLocalDate();
        return switch (this) {
            case HOUR -> time.truncatedTo(ChronoUnit.HOURS);
            case MONTH -> day.withDayOfMonth(1).atTime(dayStart);
            default -> day.atTime(dayStart);
        };
    }

    LocalDateTime after(LocalDateTime start) {
        return this == HOUR ? start.plusHours(1) : this == DAY ? start.plusDays(1) : start.plusMonths(1);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
