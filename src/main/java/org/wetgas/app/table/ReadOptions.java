package org.wetgas.app.table;

import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.wetgas.app.vocabulary.Advice;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.LogSettings;
import org.wetgas.app.vocabulary.Quantity;

/**
 * How to read a table.
 *
 * @param name the file's, for messages
 * @param columns the mappings that were given for this table
 * @param decimal the decimal mark, if the user says which it is
 * @param inputs those of the case, which columns displace
 * @param ignored the quantities that the command has no use for, whose columns are passed through
 * @param joinedTo the log, if this table is to be joined to one
 */
public record ReadOptions(
        String name,
        Map<String, String> columns,
        Optional<String> sheet,
        Optional<Character> decimal,
        Inputs inputs,
        LogSettings log,
        Predicate<Quantity> ignored,
        Purpose purpose,
        Optional<Rows> joinedTo) {
    /** What the table is opened for. */
    public enum Purpose {
        ROWS,
        /** Rows with their times and their meters. */
        TIMED_ROWS,
        /** Only its plan, which then holds what would have been refused. */
        PLAN
    }

    boolean timed() {
        return purpose != Purpose.ROWS;
    }

    boolean isInspected() {
        return purpose == Purpose.PLAN;
    }

    String say(Advice advice) {
        return advice.in(inputs.terms());
    }

    boolean isJoined() {
        return joinedTo.isPresent();
    }
}
