package org.wetgas.app.totals;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the user should know of how a log's rows were counted, over all its meters. */
final class TotalsNotes {
    /** Rows that share a fault. */
    static final class Tally {
        private final String what;
        private final String then;
        private long count;
        private @Nullable Sample first;

        Tally(String what, String then) {
            this.what = what;
            this.then = then;
        }

        void add(Sample sample) {
            count++;
            first = first == null || sample.row() < first.row() ? sample : first;
        }

        void add(Tally other) {
            if (other.first != null) {
                add(other.first);
                count += other.count - 1;
            }
        }

        long count() {
            return count;
        }
    }

    private final List<Tally> all = new ArrayList<>();

    final Tally disordered = tally("out of order in time", "Each is counted at its own time");
    final Tally repeated = tally(
            "at a time that other rows already cover",
            "They are left out of the totals. If the clocks went back, give the time_zone");
    final Tally gaps = tally(
            "followed by a gap",
            "Such a row covers the usual interval, and the rest is missing time; max_gap sets how long a row may cover");
    final Tally overlong =
            tally("given a flow_time that is longer than the time to the next row", "It is counted as given");
    final Tally alone = tally("the only one of its meter, so it covers no time", "Give a flow_time to have it counted");
    final Tally inputsOnly = tally(
            "without an uncertainty for the method",
            "There the totals' uncertainty covers the inputs only. Set method under [uncertainty] to add one");
    final Tally withoutUncertainty =
            tally("without any uncertainty", "The totals of their periods have no uncertainty");
    long timeless;

    private Tally tally(String what, String then) {
        all.add(new Tally(what, then));
        return all.get(all.size() - 1);
    }

    List<String> notes() {
        return notes(all);
    }

    /** Those that tell of something which the totals lack, or may count wrongly. */
    List<String> urgent() {
        return notes(all.stream().filter(tally -> !tally.equals(disordered)).toList());
    }

    private List<String> notes(List<Tally> some) {
        List<String> notes = new ArrayList<>();
        for (Tally tally : some) {
            if (tally.first != null) {
                notes.add(tally.count + (tally.count == 1 ? " row is " : " rows are ") + tally.what
                        + ", starting with row " + tally.first.row() + " at " + tally.first.stamp() + ". "
                        + tally.then);
            }
        }
        if (timeless > 0) {
            notes.add(timeless + (timeless == 1 ? " row has" : " rows have")
                    + " no time that can be read, and cannot be counted");
        }
        return notes;
    }
}
