package org.wetgas.app.time;

import static org.wetgas.internal.Constants.DAY;
import static org.wetgas.internal.Constants.HOUR;
import static org.wetgas.internal.Constants.MINUTE;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the times of a file show, taken together. It decides nothing. */
public final class TimeSurvey {

    /** No zone is further west than this, so a later time after a dash ends an interval. */
    private static final long WESTMOST = 12 * HOUR;

    /** By then a log that has midnights has shown one. */
    private static final int DATES_TO_SEE = 3;

    /** Neighbours in an hourly or quicker log are no further apart than this, even with a row or two lost. */
    private static final long NEAR = 3 * HOUR;

    private final DateOrders orders = new DateOrders();
    private final Set<String> zoneNames = new TreeSet<>();
    private final Set<Long> tails = new HashSet<>();
    private final Set<Long> tailLengths = new HashSet<>();
    private final LongSummaryStatistics clocks = new LongSummaryStatistics();
    private final IntSummaryStatistics countedYears = new IntSummaryStatistics();
    private final List<TimeText> dates = new ArrayList<>();
    private @Nullable TimeText last;
    private long count;
    private long months;
    private long ends;
    private long lastMinutes;
    private long turnsAtMidnight;
    private long turnsInTheDay;
    private long dateChanges;
    private long wraps;
    private long turn = DAY;
    private boolean endsWhereItStarts;

    /** A log that counts seconds does not write 24:00. */
    private boolean withSeconds;

    /** The next in the file, which must have a date. */
    public void add(TimeText time) {
        count++;
        orders.add(time);
        months += time.wholeMonth ? 1 : 0;
        if (!time.zoneName.isEmpty() && zoneNames.size() < 10) {
            zoneNames.add(time.zoneName);
        }
        if (time.counted) {
            countedYears.accept(time.date[0]);
        }
        if (time.hasTime()) {
            clocks.accept(time.millisOfDay);
            withSeconds |= time.millisOfDay % MINUTE != 0;
            lastMinutes += time.millisOfDay % HOUR >= HOUR - MINUTE ? 1 : 0;
        }
        addEnd(time);
        boolean newDate = last == null || !Arrays.equals(last.date, time.date);
        if (newDate && dates.size() < 100 && dates.stream().noneMatch(seen -> Arrays.equals(seen.date, time.date))) {
            dates.add(time);
        }
        if (last != null && last.hasTime() && time.hasTime()) {
            addStep(last.millisOfDay, time.millisOfDay, newDate);
        }
        last = time;
    }

    private void addEnd(TimeText time) {
        TimeText end = time.end;
        if (end != null && time.endMayBeOffset && tails.size() < 10) {
            tails.add(end.millisOfDay);
            tailLengths.add(Math.floorMod(end.millisOfDay - time.millisOfDay, DAY));
        }
        ends += end != null && !time.endMayBeOffset ? 1 : 0;
        endsWhereItStarts |= end != null && Arrays.equals(end.date, time.date);
    }

    private void addStep(long from, long to, boolean newDate) {
        long step = Math.abs(to - from);
        dateChanges += newDate ? 1 : 0;
        if (!newDate) {
            wraps += step >= DAY - NEAR ? 1 : 0;
        } else if (step > 0 && step <= NEAR) {
            turnsInTheDay++;
            turn = Math.min(turn, Math.max(from, to));
        } else {
            turnsAtMidnight += step >= DAY - NEAR ? 1 : 0;
        }
    }

    /** Whether later rows could still show something that these have not. */
    public boolean isOpen(String statedOrder, @Nullable ZoneId site) {
        return orders.isOpen(statedOrder)
                || (dates.size() < DATES_TO_SEE
                        && (clocks.getCount() == 0
                                || (!withSeconds && !hasZeroHour() && !hasHour24() && countedYears.getCount() == 0)))
                || zoneOffsets(site).size() < zoneNames.size();
    }

    public DateOrders orders() {
        return orders;
    }

    public boolean isEmpty() {
        return count == 0;
    }

    public boolean hasTimesOfDay() {
        return clocks.getCount() > 0;
    }

    public boolean isAllMidnight() {
        return hasTimesOfDay() && clocks.getMax() == 0;
    }

    public boolean isAllMonths() {
        return months == count;
    }

    /** Whether there are several dates, each the last of its month. */
    public boolean isAllMonthEnds(String order) {
        return dates.size() > 1
                && dates.stream()
                        .map(time -> time.day(order))
                        .allMatch(day -> day != null && day.getDayOfMonth() == day.lengthOfMonth());
    }

    /** Whether every time is in the last minute of its hour, as 23:59 is. */
    public boolean isAllJustBeforeTheHour() {
        return lastMinutes == count && dates.size() > 1;
    }

    public boolean hasZeroHour() {
        return hasTimesOfDay() && clocks.getMin() == 0;
    }

    public boolean hasHour24() {
        return clocks.getMax() >= DAY;
    }

    public boolean hasHour25() {
        return clocks.getMax() > DAY;
    }

    public boolean startsAtHour1() {
        return clocks.getMin() == HOUR;
    }

    /** Whether the rows say where their intervals end. */
    public boolean hasIntervals() {
        return ends > 0 || tailsAreEnds();
    }

    /** Whether what follows the dash in 00:00-01:00 moves with the time, as no offset from UTC does. */
    public boolean tailsAreEnds() {
        return tails.size() > 2
                || tails.stream().anyMatch(tail -> tail > WESTMOST)
                || (tailLengths.size() == 1
                        && (tails.size() > 1 || tailLengths.iterator().next() <= HOUR));
    }

    /** Whether an interval between two bare dates takes in the second, as 1 to 31 March does. */
    public boolean endDatesAreInclusive() {
        return endsWhereItStarts
                || dates.stream()
                        .flatMap(time -> Stream.ofNullable(time.end))
                        .noneMatch(end -> dates.stream().anyMatch(start -> Arrays.equals(start.date, end.date)));
    }

    /** The first time of day of each date, if the date changes during the day and not at midnight. */
    public OptionalLong turnOfTheDate() {
        return wraps > 0 && turnsInTheDay > turnsAtMidnight && wraps + 1 >= turnsInTheDay / 2 && isInOrder()
                ? OptionalLong.of(turn)
                : OptionalLong.empty();
    }

    /** Whether the clock passes midnight under one date. */
    public boolean wraps() {
        return wraps > 0 && (dateChanges == 0 || turnOfTheDate().isPresent());
    }

    public boolean turnsAtMidnight() {
        return turnsAtMidnight > turnsInTheDay && isInOrder();
    }

    /** In shuffled rows, where the date changes shows nothing. */
    private boolean isInOrder() {
        return 2 * (turnsAtMidnight + turnsInTheDay) > dateChanges;
    }

    /** Whether bare counts of seconds give years in which nothing was logged. */
    public boolean hasStrangeCounts() {
        return countedYears.getCount() > 0 && (countedYears.getMin() < 1990 || countedYears.getMax() > 2032);
    }

    public Set<String> zoneNames() {
        return zoneNames;
    }

    /** In seconds, for those of the names that can be placed. */
    public Map<String, Integer> zoneOffsets(@Nullable ZoneId site) {
        Map<String, Integer> offsets = new TreeMap<>();
        zoneNames.forEach(
                name -> ZoneNames.offset(name, zoneNames, site).ifPresent(offset -> offsets.put(name, offset)));
        return offsets;
    }
}
