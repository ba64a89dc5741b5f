package org.wetgas.app.totals;

import static java.util.Objects.requireNonNull;
import static org.wetgas.internal.Constants.HOUR;

import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wetgas.app.time.Stamp;

/**
 * The totals of one meter. A row holds over its interval, or counts for its flow time. An error or a gap is missing
 * time, never zero flow.
 */
public final class MeterTotals {

    /** A flow time may exceed its interval by this factor, and a day's by the hour of a clock change as well. */
    private static final double ROUNDING = 1.05;

    /** A row that is solved twice, once from a map, may differ by this share. */
    private static final double SAME_RATE = 1e-3;

    /** The usual interval is the median of this many on each side. */
    private static final int NEIGHBOURS = 15;

    /** Two rows that follow one another. One is null at each end of the log. */
    private record Pair(@Nullable Sample before, @Nullable Sample after) {}

    private final String name;
    private final Totaliser field;
    private final TotalsNotes tallies;
    private final Periods periods;
    private final Deque<Pair> waiting = new ArrayDeque<>();
    private final Intervals intervals = new Intervals(2 * NEIGHBOURS + 1);

    /** How many rows of each period another contradicts. */
    private final Map<PeriodSum, Integer> disputes = new HashMap<>();

    private @Nullable Sample last;
    private long lastUsual;
    private @Nullable Stamp earliest;

    MeterTotals(String name, Totaliser field, Periods periods) {
        this.name = name;
        this.field = field;
        this.periods = periods;
        tallies = field.tallies;
    }

    /** Empty if the log names none. */
    public String name() {
        return name;
    }

    /** In order of time. */
    public List<PeriodSum> sums() {
        return field.period() != Period.ALL ? periods.all() : earliest == null ? List.of() : List.of(whole());
    }

    /** Over the whole log. */
    public PeriodSum whole() {
        PeriodSum whole = field.newSum(earliest);
        periods.all().forEach(whole::add);
        return whole;
    }

    @Nullable
    Stamp earliest() {
        return earliest;
    }

    /** The next in order of time. Of several at one time, the first counts. */
    void add(Sample sample) {
        boolean repeated = last != null && last.millis() == sample.millis();
        // One that came too long after the row that it contradicts has not been marked.
        if (sample.disputed() || (repeated && differ(requireNonNull(last).rates(), sample.rates()))) {
            disputes.merge(periods.at(sample.moment().within(), sample.stamp().offset()), 1, Integer::sum);
        }
        if (repeated) {
            tallies.repeated.add(sample);
            return;
        }
        if (last != null) {
            intervals.add(sample.millis() - last.millis());
        }
        waiting.add(new Pair(last, sample));
        last = sample;
        if (waiting.size() > NEIGHBOURS) {
            count(waiting.removeFirst());
        }
    }

    private static boolean differ(double[] rates, double[] others) {
        return rates.length > 0 && others.length > 0 && Math.abs(rates[0] - others[0]) > SAME_RATE * rates[0];
    }

    void finish() {
        if (last != null) {
            waiting.add(new Pair(last, null));
        }
        while (!waiting.isEmpty()) {
            count(waiting.removeFirst());
        }
        disputes.forEach((sum, rows) -> sum.warn(rows * (intervals.usual() / 1000.0)));
    }

    /** Counts the time between two rows: what the first reaches, what the second reaches back over, and any gap. */
    private void count(Pair pair) {
        Sample before = pair.before;
        Sample after = pair.after;
        long wait = before == null || after == null ? -1 : after.millis() - before.millis();
        long usual = wait > 0 && wait == lastUsual ? wait : intervals.usual();
        lastUsual = usual;
        long forwards = before == null ? 0 : field.reach.of(before, 1, wait, usual);
        long back = after == null ? 0 : field.reach.of(after, -1, wait, usual);
        back = wait < 0 ? back : Math.min(back, wait - forwards);
        Stamp early = requireNonNull(before == null ? after : before).stamp();
        int laterOffset = after == null ? early.offset() : after.stamp().offset();
        if (before != null) {
            cover(before, 1, early, forwards, laterOffset);
        }
        if (before != null && wait > forwards + back) {
            tallies.gaps.add(before);
            periods.spread(
                    moved(early, early.millis() + forwards, laterOffset),
                    early.millis() + wait - back,
                    laterOffset,
                    Sample.NO_RATES,
                    1,
                    false);
        }
        if (after != null && (back > 0 || before == null)) {
            Stamp from = moved(early, after.millis() - back, laterOffset);
            earliest = before == null ? from : earliest;
            cover(after, -1, from, back, laterOffset);
        }
    }

    private Stamp moved(Stamp stamp, long millis, int laterOffset) {
        if (millis == stamp.millis()) {
            return stamp;
        }
        ZoneId zone = field.zone;
        int offset = zone != null
                ? zone.getRules().getOffset(Instant.ofEpochMilli(millis)).getTotalSeconds()
                : laterOffset;
        return new Stamp(millis, offset, stamp.zoned());
    }

    /** One side of a row's interval. */
    private void cover(Sample row, int direction, Stamp from, long span, int laterOffset) {
        double share = row.moment().anchor().share(direction);
        boolean timed = row.flowTime() >= 0;
        double flow = share * Math.round(1000 * row.flowTime());
        // A row with two sides is told of once.
        boolean told = share == 1 || (share > 0 && direction > 0);
        if (told && span == 0 && !timed && intervals.usual() == 0) {
            tallies.alone.add(row);
        } else if (told && timed && flow > ROUNDING * span + (span >= 23 * HOUR * share ? HOUR : 0)) {
            tallies.overlong.add(row);
        }
        periods.spread(from, from.millis() + span, laterOffset, row.rates(), timed ? flow / span : 1, row.warned());
    }
}
