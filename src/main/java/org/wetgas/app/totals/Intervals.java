package org.wetgas.app.totals;

import java.util.Arrays;

/** The last few waits between the rows of a log, in milliseconds. */
final class Intervals {
    private final long[] waits;
    private long count;

    Intervals(int kept) {
        waits = new long[kept];
    }

    void add(long wait) {
        waits[(int) (count++ % waits.length)] = wait;
    }

    /** Their median; 0 if there are none. */
    long usual() {
        long[] sorted = Arrays.copyOf(waits, (int) Math.min(count, waits.length));
        Arrays.sort(sorted);
        return sorted.length == 0 ? 0 : sorted[(sorted.length - 1) / 2];
    }
}
