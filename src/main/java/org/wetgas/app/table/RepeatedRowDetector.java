package org.wetgas.app.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wetgas.app.vocabulary.NumberText;

/** Remembers recent rows by their meter and time, in a fixed space, to find one that comes again. */
final class RepeatedRowDetector {
    private static final int MOST = 1 << 16;
    private static final long MIXER = 0x9E3779B97F4A7C15L;

    // The last rows in a ring: each one's key, and the digest of its readings.
    private final long[] keys = new long[MOST];
    private final long[] digests = new long[MOST];

    /** The same by their keys, from when the times first go back. A log that is in order never needs it. */
    private final Map<Long, Long> index = new HashMap<>();

    private long rows;

    enum Kind {
        NEW,
        COPY,
        CONTRADICTION
    }

    /** Whether a row that is still remembered has this meter and time, and the same values in these columns. */
    Kind compare(int meter, long millis, boolean goesBack, String[] cells, List<Column> columns) {
        long values = 0;
        for (int i = 0; i < columns.size(); i++) {
            String cell = Cells.at(cells, columns.get(i).index());
            double plain = NumberText.plain(cell);
            values += (plain >= 0 ? Double.hashCode(plain) : cell.hashCode())
                    * (MIXER * columns.get(i).quantity().toString().hashCode() | 1);
        }
        long key = millis * MeterIds.MOST * 2 + meter;
        if (goesBack && index.isEmpty()) {
            IntStream.range(0, (int) Math.min(rows, MOST)).forEach(i -> index.put(keys[i], digests[i]));
        }
        int slot = (int) (rows % MOST);
        Long first = index.isEmpty() ? null : index.putIfAbsent(key, values);
        if (first != null) {
            return first == values ? Kind.COPY : Kind.CONTRADICTION;
        }
        if (rows++ >= MOST && !index.isEmpty()) {
            index.remove(keys[slot]);
        }
        keys[slot] = key;
        digests[slot] = values;
        return Kind.NEW;
    }
}
