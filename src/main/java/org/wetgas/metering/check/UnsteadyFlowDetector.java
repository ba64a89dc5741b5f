package org.wetgas.metering.check;

import static java.util.Objects.requireNonNull;
import static org.wetgas.internal.Constants.HOUR;
import static org.wetgas.internal.Constants.MINUTE;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wetgas.internal.Numbers;
import org.wetgas.internal.Phrase;

/** Finds where the gas rate swings up and down, as it seems to in slugs. A choke change moves it one way, and so is none. */
final class UnsteadyFlowDetector {
    /** From a peak to a trough, as a ratio. That is a quarter in the Δp. */
    private static final double SWING = 1.12;

    /** Four cycles. */
    private static final int LEAST_TURNS = 8;

    /** Plain noise reaches such a swing now and then, with a smaller standard deviation than this. */
    private static final double LEAST_SPREAD = 0.04;

    /** The swings have ended if there is no turn for an hour, and for this many rows. */
    private static final int QUIET_ROWS = 6;

    /** Rows that are further apart cannot tell slugs from choke changes. */
    static final long LONGEST_WAIT = HOUR + MINUTE;

    private final List<Finding> findings = new ArrayList<>();
    private final MeanAndDeviation sinceStart = new MeanAndDeviation();
    private final MeanAndDeviation sinceTurn = new MeanAndDeviation();
    private @Nullable LogRow previous;
    private @Nullable LogRow start;
    private @Nullable LogRow turn;
    private double high;
    private double low;
    private int direction;
    private int turns;

    void add(LogRow row) {
        if (!row.flows()) {
            return;
        }
        if (previous == null || row.millis() - previous.millis() > LONGEST_WAIT) {
            end();
            high = row.gas();
            low = row.gas();
            direction = 0;
        } else if (turn != null && row.millis() - turn.millis() > HOUR && sinceTurn.count() >= QUIET_ROWS) {
            end();
        }
        previous = row;
        sinceTurn.add(row.gas());
        high = Math.max(high, row.gas());
        low = Math.min(low, row.gas());
        int now = direction <= 0 && row.gas() > SWING * low ? 1 : direction >= 0 && SWING * row.gas() < high ? -1 : 0;
        if (now != 0) {
            direction = now;
            high = row.gas();
            low = row.gas();
            if (turns++ == 0) {
                start = row;
            } else {
                sinceStart.add(sinceTurn);
            }
            sinceTurn.clear();
            turn = row;
        }
    }

    private void end() {
        double spread = turns < LEAST_TURNS ? 0 : sinceStart.deviation() / sinceStart.mean();
        if (spread > LEAST_SPREAD) {
            double effect = Math.sqrt(1 + spread * spread) - 1;
            findings.add(new Finding(
                    Finding.Kind.UNSTEADY,
                    requireNonNull(start),
                    requireNonNull(turn),
                    effect,
                    Phrase.of(
                            "the reading swung up and down {} times, as in slugs, and the corrected gas had a standard deviation of {}."
                                    + " A dp that is averaged over such swings overstates the gas by {}. The error may be larger, since each"
                                    + " row is corrected with the same share of liquid. Look for slugging, or for liquid in the impulse lines",
                            turns / 2,
                            Numbers.percent(spread, 0),
                            Numbers.percent(effect, 1))));
        }
        turns = 0;
        turn = null;
        sinceStart.clear();
    }

    List<Finding> finish() {
        end();
        return findings;
    }
}
