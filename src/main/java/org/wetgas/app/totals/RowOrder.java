package org.wetgas.app.totals;

import org.jspecify.annotations.Nullable;

/** One meter's rows in the order in which the log has them, which may run forwards or backwards. */
final class RowOrder {
    private final TotalsNotes.Tally forwards = new TotalsNotes.Tally("", "");
    private final TotalsNotes.Tally backwards = new TotalsNotes.Tally("", "");
    private @Nullable Sample last;
    private boolean broken;

    /** Takes a row, and gives the one before it, of which all is now known; null for the first. */
    @Nullable
    Sample add(Sample sample) {
        Sample before = last;
        if (before != null && before.millis() != sample.millis()) {
            (sample.millis() > before.millis() ? forwards : backwards).add(sample);
        }
        last = broken ? sample.besideABreak() : sample;
        broken = false;
        return before;
    }

    /** A row whose time is lost is not to be covered by its neighbours. */
    void addBreak() {
        last = last == null ? null : last.besideABreak();
        broken = true;
    }

    /** Gives the last row, and counts those that went against the rest. */
    @Nullable
    Sample finish(TotalsNotes.Tally disordered) {
        disordered.add(backwards.count() > forwards.count() ? forwards : backwards);
        return last;
    }
}
