package org.wetgas.app.totals;

import java.io.IOException;
import java.util.Arrays;
import java.util.function.Consumer;
import org.wetgas.app.table.DiskSorter;
import org.wetgas.app.time.RowTime;
import org.wetgas.app.time.Stamp;

/**
 * What totals need of a row.
 *
 * @param rates and then their uncertainties; none if the row has an error
 * @param flowTime in seconds; negative if it has none
 * @param besideBreak whether a neighbour's time could not be read
 * @param disputed whether its time is ambiguous
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and a log has millions.
record Sample(
        int meter,
        RowTime moment,
        long row,
        double[] rates,
        double flowTime,
        boolean warned,
        boolean disputed,
        boolean besideBreak) {
    static final double[] NO_RATES = {};

    /** How many words it takes besides its rates. */
    private static final int WORDS = 6;

    Stamp stamp() {
        return moment.stamp();
    }

    long millis() {
        return moment.stamp().millis();
    }

    Sample besideABreak() {
        return new Sample(meter, moment, row, rates, flowTime, warned, disputed, true);
    }

    /** As a record for a {@link DiskSorter}, which then sorts by meter and time. */
    long[] toRecord() {
        long[] record = new long[WORDS + rates.length];
        record[0] = meter;
        record[1] = millis();
        record[2] = row;
        record[3] = moment.length();
        record[4] = Double.doubleToRawLongBits(flowTime);
        record[5] = moment.bits() << 3 | (warned ? 4 : 0) | (disputed ? 2 : 0) | (besideBreak ? 1 : 0);
        for (int i = 0; i < rates.length; i++) {
            record[WORDS + i] = Double.doubleToRawLongBits(rates[i]);
        }
        return record;
    }

    /** Takes all the sorter's records, in order. */
    static void drain(DiskSorter sorter, Consumer<Sample> reader) throws IOException {
        for (long[] record = sorter.next(); record != null; record = sorter.next()) {
            reader.accept(of(record));
        }
    }

    private static Sample of(long[] record) {
        long bits = record[5];
        double[] rates = new double[record.length - WORDS];
        Arrays.setAll(rates, i -> Double.longBitsToDouble(record[WORDS + i]));
        return new Sample(
                (int) record[0],
                RowTime.of(record[1], record[3], bits >> 3),
                record[2],
                rates,
                Double.longBitsToDouble(record[4]),
                (bits & 4) != 0,
                (bits & 2) != 0,
                (bits & 1) != 0);
    }
}
