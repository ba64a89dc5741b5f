package org.wetgas.metering.check;

import static org.wetgas.internal.Constants.HOUR;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.wetgas.internal.Phrase;

/**
 * Finds where one logged signal keeps one value for longer than chance would have it. How often it repeats elsewhere in the log
 * sets that, so a coarse or slowly updated signal is allowed longer.
 */
final class FrozenSignalDetector {
    private static final int LEAST_ROWS = 4;

    /** The chance that a live signal has so long a run anywhere in its log. */
    private static final double CHANCE = 1e-4;

    /** Where runs are geometric, with a chance q of a repeat, 1/(1 − q) is about their geometric mean to this power. */
    private static final double POWER = 1.3;

    /** A pressure or a temperature that repeats more often than this is coarse, and may well stand still for hours. */
    private static final double COARSE = 0.05;

    /** About so many runs show how coarse the signal is at the present flow. */
    private static final double RECENT_RUNS = 20;

    /** Rows with one value, and the flowing row that ended them. */
    record Run(
            LogRow first, LogRow last, long rows, @Nullable LogRow next) {}

    final String name;

    private final ToDoubleFunction<LogRow> signal;
    private final boolean slow;

    /** Each with the mean logarithm of the lengths of those just before it. */
    private final Map<Run, Double> longRuns = new LinkedHashMap<>();

    private @Nullable LogRow first;
    private @Nullable LogRow last;
    private long length;
    private long rows;
    private long runs;
    private double logLengths;
    private double recent;

    // The same for the runs that repeat at all, without their first row.
    private long repeating;
    private double logRepeats;

    /** {@code slow} if it may stand still in a healthy meter, as a temperature may. */
    FrozenSignalDetector(String name, ToDoubleFunction<LogRow> signal, boolean slow) {
        this.name = name;
        this.signal = signal;
        this.slow = slow;
    }

    void add(LogRow row) {
        double value = row.flows() ? signal.applyAsDouble(row) : Double.NaN;
        if (last != null && signal.applyAsDouble(last) != value) {
            endRun(Double.isNaN(value) ? null : row);
        }
        if (!Double.isNaN(value)) {
            first = first == null ? row : first;
            last = row;
            length++;
            rows++;
        }
    }

    void endRun(@Nullable LogRow next) {
        if (first != null && last != null) {
            runs++;
            double log = length == 1 ? 0 : Math.log((double) length);
            logLengths += log;
            repeating += length > 1 ? 1 : 0;
            logRepeats += length > 2 ? Math.log(length - 1.0) : 0;
            if (length >= LEAST_ROWS && last.millis() - first.millis() >= HOUR) {
                longRuns.put(new Run(first, last, length, next), recent);
            }
            recent += (log - recent) / RECENT_RUNS;
        }
        first = null;
        last = null;
        length = 0;
    }

    /** Whether most rows have a new value. */
    boolean isLive() {
        return 2 * runs > rows;
    }

    /** Whether it has one value all through a log of some length. */
    boolean neverMoves() {
        return runs == 1 && !longRuns.isEmpty();
    }

    /** One that never moves counts only beside a live signal, and a slow one not even then: it may have been typed in. */
    List<Run> frozen(boolean othersLive) {
        return longRuns.keySet().stream()
                .filter(run -> runs == 1 ? othersLive && !slow : isUnlikely(run))
                .toList();
    }

    private boolean isUnlikely(Run run) {
        double usual =
                Math.max((logLengths - Math.log((double) run.rows)) / (runs - 1.0), longRuns.getOrDefault(run, 0.0));
        // A coarse signal stays long at its nearest step, and visits the others for single rows.
        if (repeating > RECENT_RUNS) {
            usual = Math.max(usual, logRepeats / (double) repeating);
        }
        double repeat = Math.max(1 / (runs + 1.0), -Math.expm1(-POWER * usual));
        long hours = !slow ? 1 : repeat > COARSE ? 24 : 6;
        return run.last.millis() - run.first.millis() >= hours * HOUR
                && rows * Math.pow(repeat, run.rows - 1.0) < CHANCE;
    }

    /** The step in the corrected gas at the end of a run is the one sign of what it has cost. */
    static Finding finding(Run run, List<String> names) {
        boolean lossAlone = names.equals(List.of(MeterCheck.LOSS));
        double effect = lossAlone ? 0 : run.next == null ? Double.NaN : run.last.gas() / run.next.gas() - 1;
        return new Finding(
                Finding.Kind.FROZEN,
                run.first,
                run.last,
                effect,
                Phrase.of(
                        "the {} kept exactly the same value for {} rows while the well flowed. {}. Check the transmitter, its impulse lines and the link to the logger",
                        String.join(" and ", names),
                        run.rows,
                        lossAlone
                                ? "That changes no rate, but hides a change of liquid"
                                : Double.isNaN(effect)
                                        ? "The gas rate may have changed meanwhile, by an unknown amount"
                                        : "At the end the corrected gas was " + Finding.worded(effect, "above", "below")
                                                + " that of the next live row"));
    }
}
