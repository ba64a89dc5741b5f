package org.wetgas.app.totals;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.app.point.Calculation;
import org.wetgas.app.run.ResultRow;
import org.wetgas.app.time.Stamp;
import org.wetgas.app.vocabulary.Field;
import org.wetgas.app.vocabulary.LogSettings;
import org.wetgas.app.vocabulary.Total;

/**
 * Sums the rates of a log over periods. A row holds until the next one, or counts for its flow time. An error or a
 * gap is missing time, never zero flow.
 */
public final class Totaliser implements Consumer<ResultRow> {
    private static final int MOST_PERIODS = 200_000;

    /** A longer wait than this many usual intervals is a gap. */
    private static final int GAP = 5;

    /** A row with a flow time, or beside a lost one, holds for up to this many of its own intervals. */
    private static final double SLACK = 1.5;

    /** A flow time may exceed its interval by this factor, and a day's by the hour of a clock change as well. */
    private static final double ROUNDING = 1.05;

    private static final long HOUR = 3_600_000;

    /** The usual interval is the median of this many on each side. */
    private static final int NEIGHBOURS = 15;

    private record Hold(Sequencer.Sample row, Sequencer.@Nullable Sample next, long usual) {}

    private final Period period;
    private final LocalTime dayStart;
    private final @Nullable ZoneId zone;
    private final OptionalDouble maxGap;
    private final List<Total> amounts;

    private final List<Total> uncertain;

    private final Sequencer sequencer = new Sequencer(this::hold);
    private final Deque<Hold> waiting = new ArrayDeque<>();
    private final Intervals intervals = new Intervals(2 * NEIGHBOURS + 1);
    private final NavigableMap<Long, PeriodSum> sums = new TreeMap<>();
    private final Sequencer.Tally gaps = new Sequencer.Tally();
    private final Sequencer.Tally overlong = new Sequencer.Tally();
    private final Sequencer.Tally inputsOnly = new Sequencer.Tally();
    private final Sequencer.Tally withoutUncertainty = new Sequencer.Tally();
    private final List<String> notes = new ArrayList<>();
    private Sequencer.@Nullable Sample last;
    private long rows;
    private long timeless;
    private boolean broken;
    private long lastUsual;
    private @Nullable Stamp earliest;

    // The period last used, and the instants that it is known to hold.
    private @Nullable PeriodSum current;
    private long currentFrom;
    private long currentTo;
    private long currentOffsets;

    /** For rows that have these results. */
    public Totaliser(Period period, List<Field> results, LogSettings settings, boolean withUncertainty) {
        this.period = period;
        dayStart = settings.dayStart();
        zone = settings.zone().orElse(null);
        maxGap = settings.seconds("max_gap");
        amounts = Total.of(results);
        uncertain = amounts.stream()
                .filter(total -> withUncertainty && total.group() != Total.Group.UNCORRECTED)
                .toList();
    }

    @Override
    public void accept(ResultRow result) {
        rows++;
        ResultRow.When when = result.when();
        Stamp stamp = when.stamp();
        if (last != null && (stamp != null || when.unreadable())) {
            sequencer.add(
                    stamp != null
                            ? last
                            : new Sequencer.Sample(
                                    last.stamp(), last.row(), last.rates(), last.warned(), last.flowTime(), true));
            last = null;
        }
        if (stamp == null) {
            timeless += when.unreadable() ? 1 : 0;
            broken |= when.unreadable();
            return;
        }
        List<Double> values = new ArrayList<>(amounts.size());
        Calculation point = result.calculation();
        if (point != null) {
            amounts.forEach(total -> values.add(result.numberOrGap(total.rate())));
            uncertain.forEach(
                    total -> values.add(point.budget().of(total.rate()).orElse(Double.NaN)));
        }
        last = new Sequencer.Sample(stamp, rows, values, result.status().equals("warning"), when.flowTime(), broken);
        broken = false;
        if (point != null && point.budget().inputsOnly()) {
            inputsOnly.add(last);
        } else if (point != null
                && !uncertain.isEmpty()
                && point.budget().spreads().isEmpty()) {
            withoutUncertainty.add(last);
        }
    }

    /** Counts the last rows. */
    public void finish() {
        if (last != null) {
            sequencer.add(last);
        }
        notes.addAll(sequencer.finish());
        while (!waiting.isEmpty()) {
            count(waiting.removeFirst());
        }
        gaps.tell(
                "followed by a gap",
                "Each holds for the usual interval, and the rest is missing time; max_gap sets how long a row may hold",
                notes);
        overlong.tell(
                "given a flow_time that is longer than the time to the next row", "It is counted as given", notes);
        inputsOnly.tell(
                "without an uncertainty for the method",
                "There the totals' uncertainty covers the inputs only. Set method under [uncertainty] to add one",
                notes);
        withoutUncertainty.tell("without any uncertainty", "Their periods have none", notes);
        if (timeless > 0) {
            notes.add(timeless + (timeless == 1 ? " row has" : " rows have")
                    + " no time that can be read, and cannot be counted");
        }
    }

    public Period period() {
        return period;
    }

    /** The amounts, then the covered, missing and warned time. */
    public List<Total> totals() {
        return Stream.concat(amounts.stream(), Stream.of(Total.COVERED_TIME, Total.MISSING_TIME, Total.WARNING_TIME))
                .toList();
    }

    /** The amounts that get an uncertainty. */
    public List<Total> uncertain() {
        return uncertain;
    }

    /** In order of time. */
    public List<PeriodSum> sums() {
        return period == Period.ALL
                ? Stream.ofNullable(earliest == null ? null : whole()).toList()
                : List.copyOf(sums.values());
    }

    /** Over the whole log. */
    public PeriodSum whole() {
        PeriodSum whole = new PeriodSum(earliest == null ? new Stamp(0, 0, false) : earliest, amounts, uncertain);
        sums.values().forEach(whole::add);
        return whole;
    }

    public List<String> notes() {
        return notes;
    }

    private void hold(Sequencer.Sample row, Sequencer.@Nullable Sample next, long usual) {
        earliest = earliest == null || row.millis() < earliest.millis() ? row.stamp() : earliest;
        if (next != null && usual == 0) {
            intervals.add(next.millis() - row.millis());
        }
        waiting.add(new Hold(row, next, usual));
        if (waiting.size() > NEIGHBOURS) {
            count(waiting.removeFirst());
        }
    }

    private void count(Hold hold) {
        Sequencer.Sample row = hold.row;
        long interval = hold.next == null ? 0 : hold.next.millis() - row.millis();
        long usual = hold.usual > 0 ? hold.usual : interval > 0 && interval == lastUsual ? interval : intervals.usual();
        lastUsual = usual;
        long flow = Math.round(1000 * row.flowTime());
        boolean timed = row.flowTime() >= 0;
        // A day of 25 hours is no reason to spill into the next.
        long own = timed && flow > SLACK * usual ? flow : usual;
        double longest = timed || row.besideBreak()
                ? SLACK * own
                : maxGap.isPresent() ? 1000 * maxGap.getAsDouble() : GAP * usual;
        long span = hold.next == null ? own : interval > longest ? Math.min(own, interval) : interval;
        if (span == 0 && !timed) {
            notes.add("one row alone has no interval: give it a flow_time");
        }
        if (timed && flow > ROUNDING * span + (span >= 23 * HOUR ? HOUR : 0)) {
            overlong.add(row);
        }
        int nextOffset =
                hold.next == null ? row.stamp().offset() : hold.next.stamp().offset();
        double flowing = timed && span > 0 ? (double) flow / span : 1;
        spread(row, row.millis(), row.millis() + span, nextOffset, row.rates(), flowing);
        if (interval > span) {
            gaps.add(row);
            spread(row, row.millis() + span, row.millis() + interval, nextOffset, List.of(), 1);
        }
    }

    /** Adds these rates, or missing time if there are none, for a share of the time between two instants. */
    private void spread(Sequencer.Sample row, long from, long to, int nextOffset, List<Double> values, double share) {
        for (long at = from; at < to; ) {
            Stamp stamp = at == row.millis()
                    ? row.stamp()
                    : new Stamp(at, nextOffset, row.stamp().zoned());
            PeriodSum sum = periodAt(at, stamp, nextOffset);
            long end = Math.min(to, currentTo);
            sum.add(values, share * (end - at) / 1000, row.warned());
            at = end;
        }
    }

    /**
     * Without a zone, a period starts by the offset of the row before its boundary, and ends by that of the row
     * after.
     */
    private PeriodSum periodAt(long at, Stamp stamp, int nextOffset) {
        long offsets = zone != null ? 0 : ((long) stamp.offset() << 32) + nextOffset;
        if (current != null && at >= currentFrom && at < currentTo && offsets == currentOffsets) {
            return current;
        }
        ZonedDateTime time =
                Instant.ofEpochMilli(at).atZone(zone != null ? zone : ZoneOffset.ofTotalSeconds(stamp.offset()));
        Period length = period == Period.ALL ? Period.MONTH : period;
        LocalDateTime wall = length.start(time.toLocalDateTime(), dayStart);
        ZoneId ending = zone != null ? zone : ZoneOffset.ofTotalSeconds(nextOffset);
        if (length != Period.HOUR
                && length.after(wall).atZone(ending).toInstant().toEpochMilli() <= at) {
            wall = length.after(wall);
        }
        ZonedDateTime start = length == Period.HOUR
                ? ZonedDateTime.ofLocal(wall, time.getZone(), time.getOffset())
                : wall.atZone(time.getZone());
        Stamp label =
                new Stamp(start.toInstant().toEpochMilli(), start.getOffset().getTotalSeconds(), stamp.zoned());
        currentFrom = label.millis();
        currentTo = length == Period.HOUR
                ? Math.max(at + 1, currentFrom + HOUR)
                : length.after(wall).atZone(ending).toInstant().toEpochMilli();
        currentOffsets = offsets;
        // The hour that autumn repeats is two periods, and its day is one.
        current = sums.computeIfAbsent(
                length == Period.HOUR ? label.millis() : label.wallMillis(),
                unused -> new PeriodSum(label, amounts, uncertain));
        if (sums.size() > MOST_PERIODS) {
            throw new InvalidInputException(
                    "period",
                    "the log's times span more than " + MOST_PERIODS + " periods, from "
                            + sums.firstEntry().getValue().start() + " to "
                            + sums.lastEntry().getValue().start() + ": mend any stray time, or choose a longer period");
        }
        return current;
    }
}
