package org.wetgas.app.time;

import java.time.ZoneId;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a file means by its times. With it they are read with no more decisions.
 *
 * @param order of day, month and year; empty if no date needs one
 * @param written the zone of times that have no offset, if known
 * @param site the zone in which times are shown, if known
 * @param zoneOffsets what the names of zones stand for, in seconds
 * @param dayStart when a gas day starts, in milliseconds after midnight
 */
public record TimeFormat(
        String order,
        @Nullable ZoneId written,
        @Nullable ZoneId site,
        Map<String, Integer> zoneOffsets,
        StampPosition anchor,
        Dates dates,
        long dayStart,
        Set<Convention> conventions) {

    /** What a date stands for. */
    public enum Dates {
        CALENDAR,
        /** The gas day, so that a time of day before its start is on the calendar's next date. */
        GAS_DAYS,
        /** The gas day, with the hours counted from its start. */
        COUNTED_HOURS,
        /** The start of that gas day, whatever time is written. */
        DAYS,
        /** The month that holds it. */
        MONTHS
    }

    /** Ways of writing a time that only the whole file shows. */
    public enum Convention {
        /** 00:00-01:00 is an interval, and not an offset. */
        OFFSETS_ARE_END_TIMES,
        /** An interval between two bare dates takes in the second. */
        INCLUSIVE_DATES,
        /** 23:59 stands for 24:00. */
        ENDS_JUST_BEFORE
    }

    /** For times that mean just what they say. */
    public static TimeFormat plain(String order, @Nullable ZoneId written, @Nullable ZoneId site) {
        return new TimeFormat(order, written, site, Map.of(), StampPosition.START, Dates.CALENDAR, 0, Set.of());
    }

    /** For one series of times, such as one meter's. */
    public Clock clock() {
        return new Clock(this);
    }
}
