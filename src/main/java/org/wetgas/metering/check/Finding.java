package org.wetgas.metering.check;

import java.util.Locale;
import org.wetgas.internal.Numbers;
import org.wetgas.internal.Phrase;

/**
 * Something that a log shows from one of its rows to another.
 *
 * @param effect the corrected gas over the likely true gas, less one; NaN if nothing shows it
 * @param message what was seen, and what to do
 */
public record Finding(Kind kind, LogRow first, LogRow last, double effect, Phrase message) {
    public enum Kind {
        LOSS_CHANGED,
        TEST_DISAGREES,
        FROZEN,
        UNSTEADY;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    boolean overlaps(LogRow from, LogRow to) {
        return from.millis() <= last.millis() && to.millis() >= first.millis();
    }

    /** A share in per cent, and the word for its sign. */
    static String worded(double share, String above, String below) {
        return Numbers.percent(Math.abs(share), 1) + " " + (share > 0 ? above : below);
    }
}
