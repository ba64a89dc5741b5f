package org.wetgas.app.table;

import java.nio.ByteBuffer;
import org.wetgas.app.time.RowTime;

/**
 * One line of a file that has one value to a line.
 *
 * @param fault why its value is not to be used, or nothing
 * @param ambiguity the number of an ambiguity about it, or −1
 */
record TagValue(RowTime moment, long line, int meter, int tag, String value, String fault, int ambiguity) {
    private static final int FIXED_WORDS = 8;

    /** More than any meter's number, so that one key sorts by time and then by meter. */
    private static final long METERS = MeterIds.MOST + 2;

    TagValue with(String otherFault, int otherAmbiguity) {
        return new TagValue(moment, line, meter, tag, value, otherFault, otherAmbiguity);
    }

    /** As a record for a {@link DiskSorter}. */
    long[] toRecord() {
        String text = value + fault;
        long[] record = new long[FIXED_WORDS + (text.length() + 3) / 4];
        record[1] = moment.stamp().millis() * METERS + meter;
        record[2] = moment.length();
        record[3] = moment.bits();
        record[4] = line;
        record[5] = tag;
        record[6] = ambiguity;
        record[7] = (long) value.length() << 32 | text.length();
        ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES * (record.length - FIXED_WORDS));
        bytes.asCharBuffer().put(text);
        bytes.asLongBuffer().get(record, FIXED_WORDS, record.length - FIXED_WORDS);
        return record;
    }

    static TagValue of(long[] record) {
        ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES * (record.length - FIXED_WORDS));
        bytes.asLongBuffer().put(record, FIXED_WORDS, record.length - FIXED_WORDS);
        String text = bytes.asCharBuffer().limit((int) record[7]).toString();
        int split = (int) (record[7] >> 32);
        return new TagValue(
                RowTime.of(Math.floorDiv(record[1], METERS), record[2], record[3]),
                record[4],
                (int) Math.floorMod(record[1], METERS),
                (int) record[5],
                text.substring(0, split),
                text.substring(split),
                (int) record[6]);
    }
}
