package org.wetgas.app.plan;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * One thing that was decided about a file.
 *
 * @param line what would state it in a case
 * @param why in words that can stand alone
 * @param choices the lines that would settle it, if it is ambiguous
 * @param reporting where a run repeats it
 */
public record Decision(
        Setting line, Ground ground, String why, Severity severity, List<Setting> choices, Reporting reporting) {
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
    public enum Severity {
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

    /** Where a run repeats a decision that is not ambiguous. */
    public enum Reporting {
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
        return new Decision(line, ground, why, Severity.NONE, List.of(), Reporting.NOWHERE);
    }

    /** What the file shows, which no line could change. */
    public static Decision fact(String what) {
        return proved(Setting.NONE, what);
    }

    public Decision ambiguous(Severity what, Setting... settledBy) {
        return new Decision(line, ground, why, what, List.of(settledBy), reporting);
    }

    /** To be repeated in a run's notes. */
    public Decision asNote() {
        return new Decision(line, ground, why, severity, choices, Reporting.IN_NOTES);
    }

    /** To be repeated among a run's warnings, though it changes no row's status. */
    public Decision asWarning() {
        return new Decision(line, ground, why, severity, choices, Reporting.AS_WARNING);
    }

    /** The name of what is ambiguous. */
    String subject() {
        return Stream.concat(choices.stream(), Stream.of(line))
                .map(each -> each.isColumn() ? each.value().replaceFirst(" *\\[.*", "") : each.key())
                .filter(name -> !name.isEmpty())
                .findFirst()
                .orElse("time");
    }
}
