package org.wetgas.app.table;

import java.util.List;
import org.wetgas.app.vocabulary.NumberText;

/** Remembers recent rows by their meter and time, in a fixed space, to find one that another contradicts. */
final class Repeats {
    private static final int BITS = 16;
    private static final long MIXER = 0x9E3779B97F4A7C15L;

    /** Each slot's key, and then the digest of its readings. A later row takes the slot of an earlier one. */
    private final long[] slots = new long[2 << BITS];

    /** Whether a row that is still remembered has this meter and time, and other values in these columns. */
    boolean contradicts(int meter, long millis, String[] cells, List<Column> columns) {
        long values = 0;
        for (int i = 0; i < columns.size(); i++) {
            String cell = Cells.at(cells, columns.get(i).index());
            double plain = NumberText.plain(cell);
            values += (plain >= 0 ? Double.hashCode(plain) : cell.hashCode())
                    * (MIXER * columns.get(i).quantity().toString().hashCode() | 1);
        }
        long key = (millis * MeterIds.MOST * 2 + meter + 1) * MIXER;
        int slot = 2 * (int) (key >>> (Long.SIZE - BITS));
        if (slots[slot] == key) {
            return slots[slot + 1] != values;
        }
        slots[slot] = key;
        slots[slot + 1] = values;
        return false;
    }
}
