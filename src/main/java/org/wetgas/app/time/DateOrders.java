package org.wetgas.app.time;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a file's dates show of the order of day, month and year. */
public final class DateOrders {
    private static final List<String> ORDERS = List.of("dmy", "mdy", "ymd");
    private static final int MOST_KEPT = 4000;

    /** An order that spreads the dates over so many times as long as another does is not what a log means. */
    private static final int STRETCH = 10;

    /** So many days in a row are not so many years by chance. */
    private static final int RUN_OF_DAYS = 7;

    /** The distinct dates whose spelling leaves the order open, by their numbers. */
    private final Map<List<Integer>, TimeText> dates = new LinkedHashMap<>();

    private boolean withClocks;

    /** Whether it has several times of day. */
    private boolean manyClocks;

    private long lastClock = -1;
    private @Nullable List<String> possible;

    /**
     * An order, and how sure it is.
     *
     * @param order empty if the dates leave it open
     * @param rivals the orders that would give other days and that nothing speaks against
     */
    public record Finding(String order, boolean proved, String why, List<String> rivals) {}

    void add(TimeText time) {
        withClocks |= time.hasClock();
        manyClocks |= lastClock >= 0 && time.millisOfDay != lastClock;
        lastClock = time.millisOfDay;
        if (time.needsOrder()
                && dates.size() < MOST_KEPT
                && dates.putIfAbsent(List.of(time.date[0], time.date[1], time.date[2]), time) == null) {
            possible = null;
        }
    }

    public boolean isNeeded() {
        return !dates.isEmpty();
    }

    /** A date that this order makes no day of, if another order makes days of more of them. */
    public Optional<String> disproof(String order) {
        return possible().contains(order)
                ? Optional.empty()
                : dates.values().stream()
                        .filter(time -> time.day(order) == null)
                        .findFirst()
                        .map(time -> time.date[0] + "/" + time.date[1] + "/" + time.date[2]);
    }

    /** An order that is as possible as this one, and in which the dates run on from day to day where this has them months or years apart. */
    public Optional<String> closerThan(String order) {
        boolean monthly = days(order).stream().allMatch(day -> day.getDayOfMonth() == 1) && !manyClocks;
        return possible().stream()
                .filter(other -> !monthly
                        && !other.equals("ymd")
                        && span(order) > STRETCH * span(other)
                        && (manyClocks || span(other) <= dates.size()))
                .findFirst();
    }

    /** Whether more dates could change the finding, or speak against an order that is stated. */
    boolean isOpen(String stated) {
        return isNeeded()
                && (stated.isEmpty() || dates.size() < 2 || closerThan(stated).isPresent())
                && dates.size() < MOST_KEPT
                && (possible().containsAll(List.of("dmy", "mdy"))
                        || (possible().size() > 1 && dates.size() <= RUN_OF_DAYS));
    }

    /** Those that make the fewest days which do not exist. A month's name has no place but the middle. */
    private List<String> possible() {
        if (possible == null) {
            boolean named = namesMonths();
            Map<String, Integer> real = new LinkedHashMap<>();
            ORDERS.stream()
                    .filter(order -> !(named && order.equals("mdy")))
                    .forEach(order -> real.put(order, days(order).size()));
            int most = Collections.max(real.values());
            real.values().removeIf(count -> count < most);
            possible = List.copyOf(real.keySet());
        }
        return possible;
    }

    public boolean namesMonths() {
        return first().separator == 'm';
    }

    private TimeText first() {
        return dates.values().iterator().next();
    }

    private List<LocalDate> days(String order) {
        return dates.values().stream()
                .flatMap(time -> Stream.ofNullable(time.day(order)))
                .toList();
    }

    /** In days, with both ends. */
    private long span(String order) {
        LongSummaryStatistics days =
                days(order).stream().mapToLong(LocalDate::toEpochDay).summaryStatistics();
        return days.getCount() == 0 ? 0 : days.getMax() - days.getMin() + 1;
    }

    /** Of dates that need an order. */
    public Finding finding() {
        List<String> left = new ArrayList<>(possible());
        if (left.size() == 1) {
            return new Finding(left.get(0), true, "no other order makes every date a real day", List.of());
        }
        boolean yearMayLead = false;
        boolean yearTrails = true;
        if (left.contains("ymd")) {
            long yearLast = left.stream()
                    .filter(order -> !order.equals("ymd"))
                    .mapToLong(this::span)
                    .min()
                    .orElseThrow();
            if (yearLast > STRETCH * span("ymd")) {
                boolean sure = withClocks || (dates.size() >= RUN_OF_DAYS && span("ymd") < 2L * dates.size());
                return new Finding(
                        sure ? "ymd" : "",
                        sure,
                        "in any other order, consecutive rows would be years apart",
                        sure ? List.of() : left);
            }
            left.remove("ymd");
            yearTrails = span("ymd") > STRETCH * yearLast;
            yearMayLead = !yearTrails && !days("ymd").equals(days(left.get(0))) && looksYearFirst(left.get(0));
        }
        boolean alike = days(left.get(0)).equals(days(left.get(left.size() - 1)));
        if (!alike && first().separator != '.') {
            return new Finding("", false, "", yearMayLead ? possible() : left);
        }
        String why = !alike
                ? "dots mean day first"
                : yearTrails ? "every plausible order gives the same days" : "by default the year comes last";
        return new Finding(left.get(0), alike && yearTrails, why, yearMayLead ? List.of("ymd") : List.of());
    }

    /** ISO's dashes are as often used with the year first. With other marks it shows only by a year long past. */
    private boolean looksYearFirst(String yearLast) {
        LocalDate leading = first().day("ymd");
        LocalDate trailing = first().day(yearLast);
        return first().separator == '-'
                || (leading != null && trailing != null && leading.getYear() > trailing.getYear() + STRETCH);
    }
}
