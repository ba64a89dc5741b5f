package org.wetgas.app.totals;

import java.util.Arrays;
import java.util.List;
import org.wetgas.app.time.Anchor;
import org.wetgas.app.time.Moment;
import org.wetgas.app.time.Stamp;

/**
 * What totals need of a row.
 *
 * @param rates and then their uncertainties; none if the row has an error
 * @param flowTime in seconds; negative if it has none
 * @param besideBreak whether a neighbour's time could not be read
 * @param disputed whether its time is in doubt
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and a log has millions.
record Sample(
        int meter,
        Moment moment,
        long row,
        double[] rates,
        double flowTime,
        boolean warned,
        boolean disputed,
        boolean besideBreak) {
    static final double[] NO_RATES = {};

    /** How many words it takes besides its rates. */
    static final int WORDS = 6;

    private static final List<Anchor> ANCHORS = List.of(Anchor.values());

    Stamp stamp() {
        return moment.stamp();
    }

    long millis() {
        return moment.stamp().millis();
    }

    Sample besideABreak() {
        return new Sample(meter, moment, row, rates, flowTime, warned, disputed, true);
    }

    /** The first two words are its meter and its time, by which it is sorted. */
    void write(long[] words, int at) {
        words[at] = meter;
        words[at + 1] = millis();
        words[at + 2] = row;
        words[at + 3] = moment.length();
        words[at + 4] = Double.doubleToRawLongBits(flowTime);
        words[at + 5] = (long) stamp().offset() << 8
                | (long) ANCHORS.indexOf(moment.anchor()) << 5
                | (stamp().zoned() ? 16 : 0)
                | (rates.length > 0 ? 8 : 0)
                | (warned ? 4 : 0)
                | (disputed ? 2 : 0)
                | (besideBreak ? 1 : 0);
        for (int i = 0; i < rates.length; i++) {
            words[at + WORDS + i] = Double.doubleToRawLongBits(rates[i]);
        }
    }

    static Sample read(long[] words, int at, int width) {
        long bits = words[at + 5];
        double[] rates = (bits & 8) == 0 ? NO_RATES : new double[width - WORDS];
        Arrays.setAll(rates, i -> Double.longBitsToDouble(words[at + WORDS + i]));
        Stamp stamp = new Stamp(words[at + 1], (int) (bits >> 8), (bits & 16) != 0);
        return new Sample(
                (int) words[at],
                new Moment(stamp, ANCHORS.get((int) (bits >> 5 & 7)), words[at + 3]),
                words[at + 2],
                rates,
                Double.longBitsToDouble(words[at + 4]),
                (bits & 4) != 0,
                (bits & 2) != 0,
                (bits & 1) != 0);
    }
}
