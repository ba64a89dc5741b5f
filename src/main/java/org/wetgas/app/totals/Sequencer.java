package org.wetgas.app.totals;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import org.wetgas.app.time.Moment;
import org.wetgas.app.time.Stamp;

/**
 * Puts the rows of a log in order of time, in little memory, and hands on each with the one that follows it. The
 * log may run forwards or backwards, be a little shuffled, or be several exports in any order.
 */
final class Sequencer {
    /** So many rows may be out of order. */
    static final int WINDOW = 1000;

    /** A wait of this many usual intervals is kept open, since another export may fill it. */
    private static final int HOLE = 50;

    private static final int MOST_HOLES = 10_000;

    /** The usual interval is the median of this many. */
    private static final int KEPT = 15;

    /** Takes the rows in pairs. */
    interface Reader {
        /**
         * Takes a row and the next in time. One of them is null before the first and after the last.
         *
         * @param usual the interval of the rows round them if the pair comes out of turn, and otherwise 0
         */
        void accept(@Nullable Sample row, @Nullable Sample next, long usual);
    }

    /**
     * What totals need of a row.
     *
     * @param rates and then their uncertainties; none if the row has an error
     * @param flowTime in seconds; negative if it has none
     * @param besideBreak whether a neighbour's time could not be read
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and a log has millions.
    record Sample(Moment moment, long row, double[] rates, boolean warned, double flowTime, boolean besideBreak) {
        Stamp stamp() {
            return moment.stamp();
        }

        long millis() {
            return moment.stamp().millis();
        }

        Sample besideABreak() {
            return new Sample(moment, row, rates, warned, flowTime, true);
        }
    }

    /** A stretch of time whose rows came together. */
    private static final class Stretch {
        private Sample earliest;
        private Sample latest;
        private long usual;

        // The usual intervals at its earliest and its latest end.
        private long firstUsual;
        private long lastUsual;
        private long rows = 1;

        Stretch(Sample only) {
            earliest = only;
            latest = only;
        }
    }

    private final Reader reader;
    private final Intervals intervals = new Intervals(KEPT);

    private final ArrayList<Sample> first = new ArrayList<>();
    private final PriorityQueue<Sample> window =
            new PriorityQueue<>(Comparator.comparingLong(this::position).thenComparingLong(Sample::row));

    /** By their start, all but the open one. */
    private final NavigableMap<Long, Stretch> closed = new TreeMap<>();

    private final Tallies.Tally disordered;
    private final Tallies.Tally repeated;
    private final IntSupplier room;
    private @Nullable Stretch open;
    private @Nullable Sample previous;

    /** 1 or −1, once it is known. */
    private int direction;

    private long lastWait;

    /** {@code room} gives how many rows it may hold, which falls as more meters share the memory. */
    Sequencer(Reader reader, IntSupplier room, Tallies tallies) {
        this.room = room;
        disordered = tallies.disordered;
        repeated = tallies.repeated;
        this.reader = reader;
    }

    void add(Sample sample) {
        if (direction != 0) {
            enter(sample);
        } else {
            first.add(sample);
            if (first.size() >= room.getAsInt()) {
                begin();
            }
        }
    }

    /** Hands on the rest. */
    void finish() {
        if (direction == 0) {
            begin();
        }
        flush();
        Stretch last = null;
        for (Stretch stretch : closed.values()) {
            if (last == null) {
                reader.accept(null, stretch.earliest, stretch.firstUsual);
            } else {
                reader.accept(last.latest, stretch.earliest, Math.max(last.usual, stretch.usual));
            }
            last = stretch;
        }
        if (last != null) {
            reader.accept(last.latest, null, last.lastUsual);
        }
    }

    private void begin() {
        int forwards = 0;
        for (int i = 1; i < first.size(); i++) {
            forwards += Long.signum(first.get(i).millis() - first.get(i - 1).millis());
        }
        direction = forwards < 0 ? -1 : 1;
        first.forEach(this::enter);
        first.clear();
        first.trimToSize();
    }

    /** The end at which a stretch grows. */
    private Sample front(Stretch stretch) {
        return direction > 0 ? stretch.latest : stretch.earliest;
    }

    private long position(Sample sample) {
        return direction * sample.millis();
    }

    private void enter(Sample sample) {
        if (previous != null && position(sample) < position(previous)) {
            disordered.add(sample);
        }
        previous = sample;
        if (open != null && position(sample) < position(front(open))) {
            if (sample.millis() >= open.earliest.millis() && sample.millis() <= open.latest.millis()) {
                repeated.add(sample);
                return;
            }
            flush();
        }
        window.add(sample);
        while (window.size() > room.getAsInt()) {
            emit(window.remove());
        }
    }

    private void flush() {
        while (!window.isEmpty()) {
            emit(window.remove());
        }
        close();
    }

    private void close() {
        if (open != null) {
            open.usual = intervals.usual();
            long atStart = open.rows > KEPT ? open.firstUsual : open.usual;
            open.firstUsual = direction > 0 ? atStart : open.usual;
            open.lastUsual = direction > 0 ? open.usual : atStart;
            closed.put(open.earliest.millis(), open);
            open = null;
        }
    }

    private void emit(Sample sample) {
        Map.Entry<Long, Stretch> before = closed.floorEntry(sample.millis());
        if ((before != null && sample.millis() <= before.getValue().latest.millis())
                || (open != null && sample.millis() == front(open).millis())) {
            repeated.add(sample);
            return;
        }
        if (open != null
                && !Objects.equals(closed.floorKey(sample.millis()), closed.floorKey(open.earliest.millis()))) {
            close();
        }
        if (open != null) {
            long wait = position(sample) - position(front(open));
            if (isHole(wait)) {
                close();
            }
            intervals.add(wait);
            lastWait = wait;
            if (open != null && ++open.rows == KEPT + 1) {
                open.firstUsual = intervals.usual();
            }
        }
        if (open == null) {
            open = new Stretch(sample);
        } else if (direction > 0) {
            reader.accept(open.latest, sample, 0);
            open.latest = sample;
        } else {
            reader.accept(sample, open.earliest, 0);
            open.earliest = sample;
        }
    }

    private boolean isHole(long wait) {
        return lastWait > 0 && wait > 2 * lastWait && closed.size() < MOST_HOLES && wait > HOLE * intervals.usual();
    }
}
