package org.wetgas.app.table;

import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.wetgas.app.vocabulary.Advice;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.LogSettings;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Task;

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
        Task task,
        Predicate<Quantity> ignored,
        Purpose purpose,
        Optional<Rows> joinedTo) {
    /** What the table is opened for. */
    public enum Purpose {
        /** Points, whose times and meters are of no interest. */
        ROWS,
        /** Rows with their times and their meters, which are checked though nothing is summed. */
        CHECKED_ROWS,
        /** The same, for totals, a page or a join. */
        TIMED_ROWS,
        /** Only its plan, which then holds what would have been refused. */
        PLAN
    }

    boolean timed() {
        return purpose != Purpose.ROWS;
    }

    /** Whether a logged loss is to be compared with the method's, and not to give the liquid. */
    boolean comparesLoss() {
        return task == Task.CORRECT && !ignored.test(Quantity.measuredLoss());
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
