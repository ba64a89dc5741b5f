package org.wetgas.app.table;

import static java.util.Objects.requireNonNull;
import static org.wetgas.internal.Constants.HOUR;
import static org.wetgas.internal.Names.quote;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.app.plan.Decision;
import org.wetgas.app.plan.Decision.Ground;
import org.wetgas.app.plan.Decision.Severity;
import org.wetgas.app.plan.Plan;
import org.wetgas.app.plan.Setting;
import org.wetgas.app.table.TimeColumns.Digits;
import org.wetgas.app.time.DateOrders;
import org.wetgas.app.time.RowTime;
import org.wetgas.app.time.StampPosition;
import org.wetgas.app.time.TimeFormat;
import org.wetgas.app.time.TimeFormat.Convention;
import org.wetgas.app.time.TimeFormat.Dates;
import org.wetgas.app.time.TimeSurvey;
import org.wetgas.app.time.TimeText;
import org.wetgas.app.vocabulary.Advice;
import org.wetgas.app.vocabulary.LogSettings;
import org.wetgas.app.vocabulary.Unit;
import org.wetgas.app.vocabulary.UserTerms;
import org.wetgas.internal.Numbers;

/** Decides what a table's times mean, from the case, the headings and a survey of the times themselves. */
final class TimeDetector {
    // What a time's mapping may say, besides a zone.
    static final String ORDERS = "dmy|mdy|ymd";
    static final Decision NO_TIME = Decision.fact("no column holds a date or a time")
            .ambiguous(Severity.TOTALS, Setting.column(Advice.ANY_HEADING, "time"));

    static final String STAMPS = "start|end|middle";

    private final Columns columns;
    private final TimeColumns time;
    private final TimeSurvey survey;
    private final Plan plan;
    private final LogSettings settings;
    private final boolean joined;
    private final int dateAt;

    /** The column of the time of day, which may be that of the date. */
    private final int clockAt;

    private final String name;
    private long dayStart;

    private TimeDetector(Columns columns, TimeColumns time, TimeSurvey survey) {
        this.columns = columns;
        this.time = time;
        this.survey = survey;
        plan = columns.plan;
        settings = columns.options.log();
        joined = columns.options.isJoined();
        dateAt = time.start().date().get(0);
        clockAt = time.start().clock().isEmpty() ? dateAt : time.start().clock().get(0);
        name = time.start().indices().stream().map(columns::quoted).collect(Collectors.joining(" with "));
        dayStart = 1000L * settings.dayStart().toSecondOfDay();
    }

    /**
     * Null if the times cannot be read, and the plan then says why.
     *
     * @param titles the lines above the header
     */
    static @Nullable TimeFormat decide(
            Columns columns, @Nullable TimeColumns time, TimeSurvey survey, List<String> titles) {
        if (time != null) {
            return new TimeDetector(columns, time, survey).decide(titles);
        }
        if (!columns.options.isJoined()) {
            columns.plan.add(NO_TIME);
        }
        return null;
    }

    private @Nullable TimeFormat decide(List<String> titles) {
        claimColumns();
        Optional<String[]> first = columns.sample.stream()
                .filter(row -> Optional.ofNullable(time.read(row))
                        .filter(TimeText::hasDate)
                        .isPresent())
                .findFirst();
        if (first.isEmpty()) {
            String why = columns.sample.isEmpty()
                    ? "the table has no rows"
                    : name + " holds no date: its first cell is " + quote(time.text(columns.sample.get(0)))
                            + ". Write one such as 2025-10-26 01:30";
            plan.add(Decision.fact(why).ambiguous(Severity.TOTALS));
            return null;
        }
        if (!joined) {
            Stream.of("day_start", "max_gap")
                    .filter(settings.values()::containsKey)
                    .forEach(key -> plan.add(Decision.stated(
                            Setting.of(key, requireNonNull(settings.values().get(key))),
                            key.equals("max_gap")
                                    ? "the longest time that one row may cover"
                                    : "when the gas day starts")));
        }
        String example = time.text(first.get());
        String order = order(example);
        if (order == null) {
            return null;
        }
        Set<Convention> conventions = new HashSet<>();
        StampPosition anchor = joined ? StampPosition.START : anchor(order, titles);
        Dates dates = dates(order, anchor);
        addIf(conventions, survey.tailsAreEnds(), Convention.OFFSETS_ARE_END_TIMES);
        addIf(conventions, survey.endDatesAreInclusive(), Convention.INCLUSIVE_DATES);
        addIf(conventions, anchor == StampPosition.END && survey.isAllJustBeforeTheHour(), Convention.ENDS_JUST_BEFORE);
        ZoneDetector zones = new ZoneDetector(
                columns,
                clockAt,
                dateAt,
                survey,
                titles,
                Optional.ofNullable(time.read(first.get()))
                        .map(text -> text.day(order))
                        .orElse(null));
        TimeFormat format = new TimeFormat(
                order,
                zones.written(),
                settings.zone().orElse(null),
                zones.offsets(),
                anchor,
                dates,
                dayStart,
                conventions);
        if (survey.hasStrangeCounts() && time.elapsed() == null) {
            plan.add(Decision.assumed(
                            Setting.NONE,
                            name
                                    + " is read as a count from 1970, which gives unlikely years. If it is a date, write it as 2025-10-26 01:30")
                    .ambiguous(Severity.TIMES, columns.line(dateAt, "time [s]"), columns.line(dateAt, "time [ms]")));
        }
        tellFirst(format, first.get());
        return format;
    }

    private static void addIf(Set<Convention> conventions, boolean holds, Convention habit) {
        if (holds) {
            conventions.add(habit);
        }
    }

    private void claimColumns() {
        Unit unit = time.elapsed();
        for (int i : time.start().indices()) {
            columns.decide(
                    i,
                    Column.heading(
                            ColumnRole.TIME, unit == null ? columns.names.mappedUnit(columns.heading(i)) : unit.name()),
                    "it holds dates or times");
        }
        TimeColumns.Point end = time.end();
        for (int i : end == null ? List.<Integer>of() : end.indices()) {
            columns.decide(i, ColumnRole.END_TIME, "it ends each row's interval");
        }
        if (time.zoneAt() >= 0) {
            columns.decide(time.zoneAt(), ColumnRole.TIME_ZONE, "it names each row's zone");
        }
    }

    private void tellFirst(TimeFormat format, String[] row) {
        try {
            RowTime moment = format.clock().next(time.read(row), time.text(row));
            String span = joined
                    ? ""
                    : moment.length() > 0
                            ? ", for " + Numbers.brief((double) moment.length() / HOUR, "h")
                            : moment.anchor() == StampPosition.START
                                    ? ""
                                    : ", the " + moment.anchor() + " of its interval";
            Decision first = Decision.fact("the first time, " + quote(time.text(row)) + ", is read as " + moment.stamp()
                    + span + (moment.stamp().zoned() || joined ? "" : ", with no zone and so no clock changes"));
            plan.add(joined && !survey.orders().isNeeded() ? first : first.asNote());
        } catch (InvalidInputException e) {
            plan.add(Decision.fact("the first " + e.getMessage()).asNote());
        }
    }

    /** Empty if none is needed, and null if it is left open. The case's order is for the log's dates in numbers, and settles others only where they leave it open. */
    private @Nullable String order(String example) {
        if (!survey.orders().isNeeded()) {
            return settings.dateOrder();
        }
        DateOrders.Finding found = survey.orders().finding();
        String shown = heading(dateAt).order();
        String mapped = inMapping(ORDERS);
        String stated = mapped.isEmpty() ? settings.dateOrder() : mapped;
        boolean open = found.order().isEmpty() || !found.rivals().isEmpty();
        Function<String, Setting> line = order -> Setting.of("date_order", order);
        if (!stated.isEmpty()
                && (!mapped.isEmpty() || !(joined || survey.orders().namesMonths()) || (shown.isEmpty() && open))) {
            checkOrder(stated, shown, !mapped.isEmpty());
            return stated;
        }
        String order = shown.isEmpty() || found.proved() ? found.order() : shown;
        Setting own = joined || (!open && survey.orders().namesMonths()) ? Setting.NONE : line.apply(order);
        Function<String, Setting> answer = each -> isOwnOrder(each) ? saying(dateAt, each) : line.apply(each);
        String dates = "the dates in " + name + ", such as " + quote(example);
        if (order.isEmpty()) {
            plan.add(Decision.assumed(Setting.NONE, dates + ", are ambiguous, and need a date_order")
                    .ambiguous(
                            Severity.TOTALS, found.rivals().stream().map(answer).toArray(Setting[]::new)));
            return null;
        }
        if (found.proved() || !shown.isEmpty()) {
            plan.add(Decision.proved(own, found.proved() ? found.why() : name + " shows the order"));
        } else if (open) {
            plan.add(Decision.assumed(own, dates + ", are read with the year last, but it could be first")
                    .ambiguous(Severity.TIMES, answer.apply(order), answer.apply("ymd")));
        } else {
            plan.add(Decision.assumed(own, found.why()));
        }
        return order;
    }

    /** Whether this order is offered for a joined table alone. The case's date_order would hold for the log too, and in the
     * workbench for any log that is loaded later. */
    private boolean isOwnOrder(String order) {
        boolean logHasAnother = columns.options.joinedTo().stream()
                .flatMap(log -> log.plans().get(0).decisions().stream())
                .map(Decision::line)
                .anyMatch(
                        line -> line.key().equals("date_order") && !line.value().equals(order));
        return logHasAnother || (joined && columns.options.inputs().terms() == UserTerms.FIELDS);
    }

    /** Holds a stated order against the cells, and against the heading unless the column's own mapping states it. */
    private void checkOrder(String stated, String shown, boolean mapped) {
        DateOrders orders = survey.orders();
        // The case's order is the log's.
        Function<String, Setting> line =
                order -> mapped || joined ? saying(dateAt, order) : Setting.of("date_order", order);
        Setting own = mapped ? Setting.NONE : Setting.of("date_order", stated);
        Optional<String> impossible = orders.namesMonths() ? Optional.empty() : orders.disproof(stated);
        Optional<String> other = !shown.isEmpty() && !shown.equals(stated)
                ? Optional.of(shown)
                : joined ? Optional.empty() : orders.closerThan(stated);
        if (impossible.isPresent()) {
            DateOrders.Finding found = orders.finding();
            columns.refuse(Decision.stated(
                            own,
                            "date_order = " + stated + ", but " + name + " has " + impossible.get()
                                    + ", which is not a real date in that order")
                    .ambiguous(
                            Severity.RUN,
                            (found.order().isEmpty() ? found.rivals().stream() : Stream.of(found.order()))
                                    .map(line)
                                    .toArray(Setting[]::new)));
        } else if (other.isPresent() && !mapped) {
            String why = other.get().equals(shown)
                    ? "the heading " + name + " shows "
                    : "that order puts the dates in " + name + " months apart, whereas they run from day to day as ";
            plan.add(Decision.stated(own, "date_order = " + stated + " is used, but " + why + other.get())
                    .ambiguous(Severity.TIMES, line.apply(other.get()), saying(dateAt, stated)));
        } else {
            plan.add(Decision.stated(own, "the order of day, month and year"));
        }
    }

    /** One of these words, if the mapping of the date or of the time of day has it, as in time [dmy]; otherwise empty. */
    private String inMapping(String words) {
        return Stream.of(dateAt, clockAt)
                .flatMap(i ->
                        Stream.of(columns.names.mappedUnit(columns.heading(i)).split("[ ,]+", -1)))
                .filter(word -> word.matches(words))
                .findFirst()
                .orElse("");
    }

    /** The column's mapping with one more word, in place of any that rivals it. */
    private Setting saying(int index, Object word) {
        Column.Heading mapped = columns.names.mapping(columns.heading(index));
        String rivals = word instanceof StampPosition ? STAMPS : ORDERS;
        return Setting.column(
                columns.names.key(columns.heading(index), joined),
                Column.heading(
                        mapped == null
                                ? heading(index).isGasDay() ? ColumnRole.GAS_DAY : ColumnRole.TIME
                                : mapped.name(),
                        ((mapped == null ? "" : mapped.unit().replaceAll(rivals, "")) + " " + word).strip()));
    }

    private StampPosition anchor(String order, List<String> titles) {
        if (survey.hasIntervals() || survey.isAllMonths()) {
            Decision own = Decision.fact(
                    "each row gives its own interval" + (settings.stamp().isEmpty() ? "" : ", so stamp has no effect"));
            plan.add(settings.stamp().isEmpty() ? own : own.asWarning());
            return StampPosition.START;
        }
        String mapped = inMapping(STAMPS);
        return StampPosition.valueOf((mapped.isEmpty()
                        ? plan.add(anchorDecision(order, titles)).line().value()
                        : mapped)
                .toUpperCase(Locale.ROOT));
    }

    private Decision anchorDecision(String order, List<String> titles) {
        StampPosition named = heading(clockAt).anchor() == null
                ? heading(dateAt).anchor()
                : heading(clockAt).anchor();
        if (!settings.stamp().isEmpty()) {
            Setting line = Setting.of("stamp", settings.stamp());
            StampPosition shown =
                    named == null && survey.hasHour24() && !survey.hasZeroHour() ? StampPosition.END : named;
            return shown == null || line.equals(stamp(shown))
                    ? Decision.stated(line, "where in its interval a row's time stands")
                    : Decision.stated(
                                    line,
                                    "stamp = " + settings.stamp() + " is used, though " + name + " shows the " + shown)
                            .ambiguous(
                                    Severity.TIMES,
                                    stamp(shown),
                                    saying(
                                            clockAt,
                                            StampPosition.valueOf(
                                                    settings.stamp().toUpperCase(Locale.ROOT))));
        }
        if (isBare() && survey.isAllMonthEnds(order) && named != StampPosition.START) {
            return Decision.proved(
                            stamp(StampPosition.END), "each date is the last of its month, and stands for that month")
                    .asNote();
        }
        if (named == StampPosition.END && !survey.hasTimesOfDay() && dayStart == 0) {
            return open(
                    StampPosition.END,
                    "each row is taken as the day before its date, since stamp is end, but the date may name the row's own day");
        }
        if (named != null) {
            return Decision.proved(stamp(named), name + " says so");
        }
        if (survey.hasHour24() && !survey.hasZeroHour()) {
            return Decision.proved(stamp(StampPosition.END), "the days run to 24:00, and have no 00:00");
        }
        // A Campbell logger stamps what it has averaged or totalled when the interval is over.
        boolean ofLogger = titles.stream().anyMatch(title -> title.matches("(?s)TO(A5|B1|ACI1)\\b.*"));
        boolean averaged = columns.headings.stream().anyMatch(heading -> heading.matches(".*_(Avg|Tot)\\b.*"));
        if (ofLogger && averaged) {
            return Decision.proved(
                            stamp(StampPosition.END), "a TOA5 file stamps each average at the end of its interval")
                    .asNote();
        }
        if (ofLogger || averaged) {
            return open(
                    StampPosition.START,
                    "each time is taken to start its interval, but a logger stamps an average at its end");
        }
        if (titles.stream()
                .anyMatch(title -> title.matches("(?i)\\D*(stamp.{0,30}\\bend|(hour|period|interval).ending)\\D*"))) {
            return open(StampPosition.END, "each time is taken to end its interval, as the title suggests");
        }
        if ((time.start().digits() == Digits.HOURS && survey.startsAtHour1()) || survey.isAllJustBeforeTheHour()) {
            return open(
                    StampPosition.START,
                    "each time is taken as the start of its interval, but the times look like the ends of intervals");
        }
        return Decision.assumed(stamp(StampPosition.START), "by default, a row's time starts its interval");
    }

    private static Decision open(StampPosition taken, String why) {
        return Decision.assumed(stamp(taken), why)
                .ambiguous(Severity.TIMES, stamp(StampPosition.END), stamp(StampPosition.START));
    }

    private static Setting stamp(StampPosition anchor) {
        return Setting.of("stamp", anchor.toString());
    }

    private boolean isBare() {
        return !survey.hasTimesOfDay() || survey.isAllMidnight();
    }

    private Dates dates(String order, StampPosition anchor) {
        boolean gasDay = columns.isMappedTo(dateAt, ColumnRole.GAS_DAY)
                || heading(dateAt).isGasDay();
        if (!joined
                && isBare()
                && !survey.hasIntervals()
                && (anchor == StampPosition.END
                        ? survey.isAllMonthEnds(order)
                        : heading(dateAt).is(".*month") && time.start().date().size() == 1)) {
            return Dates.MONTHS;
        }
        if (!survey.hasTimesOfDay() || (survey.isAllMidnight() && gasDay && clockAt == dateAt)) {
            asGasDay("a date with no time of day names a gas day");
            return Dates.DAYS;
        }
        if (clockAt != dateAt) {
            return withClock(gasDay, anchor);
        }
        if (survey.isAllMidnight()
                && dayStart != 0
                && !columns.isMapped(dateAt)
                && heading(dateAt).is("date|day|dato|datum")) {
            addAmbiguity(
                    dateAt,
                    ColumnRole.TIME,
                    name + " is always 00:00, and is taken as midnight and not as the gas day",
                    columns.line(dateAt, ColumnRole.GAS_DAY),
                    columns.line(dateAt, ColumnRole.TIME));
        }
        return Dates.CALENDAR;
    }

    /** Where the date changes shows whether it is the calendar's, and whether the hours are a clock's. */
    private Dates withClock(boolean gasDay, StampPosition anchor) {
        boolean hours = time.start().digits() == Digits.HOURS;
        if (columns.isMappedTo(clockAt, ColumnRole.HOUR_NUMBER) || survey.hasHour25()) {
            return counted(gasDay, "the day of a clock change has an hour 25");
        }
        OptionalLong turn = survey.turnOfTheDate();
        if (turn.isPresent()) {
            long first = turn.getAsLong() - (anchor == StampPosition.END ? 1 : 0);
            dayStart = dayStart > 0 && dayStart <= first ? dayStart : first;
            asGasDay("the date changes during the day, and not at midnight");
            return Dates.GAS_DAYS;
        }
        if (gasDay && hours && !columns.isMapped(clockAt) && survey.turnsAtMidnight() && survey.hasHour24()) {
            return counted(true, "each gas day runs from hour 1 to 24");
        }
        if (!gasDay || dayStart == 0) {
            return Dates.CALENDAR;
        }
        Setting calendar = columns.line(dateAt, ColumnRole.TIME);
        Setting numbered = columns.line(clockAt, ColumnRole.HOUR_NUMBER);
        if (columns.isMappedTo(dateAt, ColumnRole.TIME) && !survey.wraps()) {
            return Dates.CALENDAR;
        }
        asGasDay("its heading says so");
        if (hours && !columns.isMapped(clockAt) && !survey.wraps()) {
            addAmbiguity(
                    clockAt,
                    ColumnRole.TIME,
                    columns.quoted(clockAt)
                            + " is taken as the clock's hour, but may be counted from the gas day's start",
                    numbered,
                    columns.line(clockAt, ColumnRole.TIME),
                    calendar);
        } else if (survey.turnsAtMidnight() && !columns.isMapped(dateAt)) {
            addAmbiguity(
                    dateAt,
                    ColumnRole.GAS_DAY,
                    columns.quoted(dateAt) + " is taken as the gas day, but it changes at midnight",
                    calendar,
                    columns.line(dateAt, ColumnRole.GAS_DAY));
        }
        return Dates.GAS_DAYS;
    }

    private Dates counted(boolean gasDay, String why) {
        columns.decide(clockAt, ColumnRole.HOUR_NUMBER, why);
        if (gasDay) {
            asGasDay("its heading says so");
        } else {
            dayStart = 0;
        }
        return Dates.COUNTED_HOURS;
    }

    private void asGasDay(String why) {
        boolean stated = columns.isMappedTo(dateAt, ColumnRole.GAS_DAY);
        if (time.start().date().size() == 1
                && (stated || dayStart != 0 || heading(dateAt).isGasDay())) {
            columns.decide(
                    dateAt,
                    Decision.of(
                            stated ? Ground.STATED : Ground.PROVED,
                            columns.line(dateAt, ColumnRole.GAS_DAY),
                            stated ? "by its mapping" : why));
        }
    }

    private void addAmbiguity(int index, ColumnRole taken, String why, Setting... choices) {
        columns.decide(index, Decision.assumed(columns.line(index, taken), why).ambiguous(Severity.TIMES, choices));
    }

    private TimeHeading heading(int index) {
        return new TimeHeading(columns.heading(index));
    }
}
