package org.wetgas.app.table;

import static org.wetgas.internal.Names.quote;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.wetgas.app.plan.Decision;
import org.wetgas.app.plan.Plan;
import org.wetgas.app.vocabulary.Quantity;

/** A column that says, or may say, whether a row's values are good. Not thread-safe. */
final class Flag {
    private static final int MOST_REMEMBERED = 1000;

    enum Verdict {
        GOOD,
        BAD,
        /** Kept, with a warning. */
        SUSPECT
    }

    final int index;

    /** What it is the flag of; empty for the whole row. */
    final Optional<Quantity> owner;

    final Decision decision;
    private final String heading;
    private final String advice;
    private final Function<String, Verdict> rule;
    private final Map<String, Verdict> remembered = new HashMap<>();

    /**
     * A flag.
     *
     * @param rule from a cell as {@link FlagWords#of} gives it
     * @param advice what ends the error of a row that is left out
     */
    Flag(
            int index,
            String heading,
            Optional<Quantity> owner,
            Decision decision,
            Function<String, Verdict> rule,
            String advice) {
        this.index = index;
        this.heading = heading;
        this.owner = owner;
        this.decision = decision;
        this.rule = rule;
        this.advice = advice;
    }

    Verdict verdict(String[] row) {
        if (remembered.size() > MOST_REMEMBERED) {
            remembered.clear();
        }
        return remembered.computeIfAbsent(Cells.at(row, index), cell -> rule.apply(FlagWords.of(cell)));
    }

    /** Why a row that it calls bad is not used. */
    String fault(String[] row) {
        return "the flag " + heading + " is " + quote(Cells.at(row, index)) + ", so the row is left out" + advice;
    }

    /** Fails the row, or only the value that it belongs to, or warns. */
    void apply(String[] cells, Row row, Plan plan) {
        Verdict verdict = verdict(cells);
        if (verdict == Verdict.SUSPECT) {
            row.warn(plan.raise(decision));
        } else if (verdict == Verdict.BAD && owner.isPresent()) {
            row.spoil(owner.get(), fault(cells));
        } else if (verdict == Verdict.BAD) {
            row.fail(ColumnRole.QUALITY_FLAG.toString(), fault(cells));
        }
    }
}
