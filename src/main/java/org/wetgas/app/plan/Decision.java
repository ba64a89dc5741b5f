package org.wetgas.app.plan;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * One thing that was decided about a file.
 *
 * @param line what would state it in a case
 * @param why in words that can stand alone
 * @param choices the lines that would settle it, if something is at stake
 * @param told where a run repeats it
 */
public record Decision(Setting line, Ground ground, String why, Stake stake, List<Setting> choices, Told told) {
    /** How it is known. */
    public enum Ground {
        /** By the user. */
        STATED,
        /** By the file. */
        PROVED,
        ASSUMED;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** What would be wrong if it were. */
    public enum Stake {
        /** Nothing, or it is a documented default. */
        NONE,
        /** The rows that show some sign, which only reading them finds. */
        SOME_ROWS,
        EVERY_ROW,
        /** When the rows were, or for how long, which matters only where they can be summed or joined. */
        TIMES,
        /** The totals, which cannot be had at all until it is settled. */
        TOTALS,
        /** Every result. */
        RUN
    }

    /** Where a run repeats a decision that has no stake. */
    public enum Told {
        NOWHERE,
        IN_NOTES,
        /** Also among the few lines that need action. */
        AS_WARNING
    }

    public static Decision stated(Setting line, String why) {
        return of(Ground.STATED, line, why);
    }

    public static Decision proved(Setting line, String why) {
        return of(Ground.PROVED, line, why);
    }

    public static Decision assumed(Setting line, String why) {
        return of(Ground.ASSUMED, line, why);
    }

    public static Decision of(Ground ground, Setting line, String why) {
        return new Decision(line, ground, why, Stake.NONE, List.of(), Told.NOWHERE);
    }

    /** What the file shows, which no line could change. */
    public static Decision fact(String what) {
        return proved(Setting.NONE, what);
    }

    public Decision risking(Stake what, Setting... settledBy) {
        return new Decision(line, ground, why, what, List.of(settledBy), told);
    }

    /** To be repeated in a run's notes. */
    public Decision tell() {
        return new Decision(line, ground, why, stake, choices, Told.IN_NOTES);
    }

    /** To be repeated among a run's warnings, though it changes no row's status. */
    public Decision urge() {
        return new Decision(line, ground, why, stake, choices, Told.AS_WARNING);
    }

    /** The name of what is in doubt. */
    String subject() {
        return Stream.concat(choices.stream(), Stream.of(line))
                .map(each -> each.isColumn() ? each.value().replaceFirst(" *\\[.*", "") : each.key())
                .filter(name -> !name.isEmpty())
                .findFirst()
                .orElse("time");
    }
}
