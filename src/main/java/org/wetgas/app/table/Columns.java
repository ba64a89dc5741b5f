package org.wetgas.app.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wetgas.InvalidInputException;
import org.wetgas.app.plan.Decision;
import org.wetgas.app.plan.Plan;
import org.wetgas.app.plan.Setting;
import org.wetgas.app.vocabulary.Field;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.internal.Names;

/** The columns under one header while they are looked at: their headings, their first cells, and what is decided of each. */
final class Columns {
    private static final Set<String> HEADLINES =
            Field.in(Field.Group.HEADLINE).stream().map(Field::toString).collect(Collectors.toSet());

    private static final int PREVIEWED = 3;

    final List<String> headings;
    final List<String[]> sample;
    final ColumnNames names;
    final ReadOptions options;
    final Plan plan;

    private final Map<Integer, Decision> decided = new TreeMap<>();
    private final Map<Integer, List<String>> cells = new HashMap<>();

    Columns(List<String> headings, List<String[]> sample, ColumnNames names, ReadOptions options, Plan plan) {
        this.headings = headings;
        this.sample = sample;
        this.names = names;
        this.options = options;
        this.plan = plan;
        // In a table that wetgas wrote, the results hold rates and ratios that would rival the inputs before them.
        if (headings.contains("status") && headings.contains("message")) {
            IntStream.range(0, headings.size())
                    .dropWhile(i ->
                            !HEADLINES.contains(Column.Heading.of(heading(i)).name()))
                    .filter(i -> !isMapped(i))
                    .forEach(i -> decide(i, "", "a result of an earlier run"));
        }
    }

    String heading(int index) {
        return headings.get(index);
    }

    String quoted(int index) {
        return Names.quote(Names.trim(heading(index)));
    }

    /** Those of the sample that are not blank, trimmed. */
    List<String> cells(int index) {
        return cells.computeIfAbsent(
                index, unused -> Cells.column(sample, index).toList());
    }

    /** The columns of which nothing is decided yet. */
    List<Integer> free() {
        return IntStream.range(0, headings.size())
                .filter(i -> !decided.containsKey(i))
                .boxed()
                .toList();
    }

    List<Integer> free(IntPredicate wanted) {
        return free().stream().filter(wanted::test).toList();
    }

    boolean isMapped(int index) {
        return names.mapping(heading(index)) != null;
    }

    boolean isMappedTo(int index, ColumnRole role) {
        return names.isMappedTo(heading(index), role);
    }

    /** The quantity that its heading names, if the command has a use for that. */
    Optional<Quantity> quantity(int index) {
        return names.quantity(heading(index)).filter(options.ignored().negate());
    }

    Setting line(int index, Object meaning) {
        return Setting.column(heading(index), meaning.toString());
    }

    /** As stated if it is mapped, and otherwise as proved for this reason. */
    Decision decide(int index, Object meaning, String why) {
        return decide(
                index,
                isMapped(index)
                        ? Decision.stated(line(index, meaning), "by its mapping")
                        : Decision.proved(line(index, meaning), why));
    }

    Decision decide(int index, Decision decision) {
        decided.put(index, decision);
        return decision;
    }

    /** Stops a run. A plan that is only to be shown takes it in, for a column or for −1, and goes on. */
    void refuse(int index, InvalidInputException why) {
        if (!options.isInspected()) {
            throw why;
        }
        Decision refusal = Decision.proved(index < 0 ? Setting.NONE : line(index, ""), String.valueOf(why.getMessage()))
                .risking(Decision.Stake.RUN);
        if (index < 0) {
            plan.add(refusal);
        } else {
            decide(index, refusal);
        }
    }

    /** For a person to map: a column's {@code heading} as given here, its first {@code cells} and its {@code meaning}. */
    Map<String, Object> preview(int index, String heading) {
        Column.Heading mapped = names.mapping(heading(index));
        String meaning = mapped != null
                ? Column.heading(mapped.name(), mapped.unit())
                : decided.containsKey(index)
                        ? Column.Heading.of(decided.get(index).line().value()).name()
                        : "";
        return Map.of(
                "heading",
                heading,
                "cells",
                cells(index).stream().limit(PREVIEWED).toList(),
                "meaning",
                meaning);
    }

    /** Passes the rest through, and puts all into the plan in the columns' order. */
    void finish() {
        for (int i : free()) {
            if (isMapped(i)) {
                decide(i, "", "");
            } else if (!Names.trim(heading(i)).isEmpty() || !cells(i).isEmpty()) {
                decide(i, Decision.assumed(line(i, ""), "nothing that wetgas uses"));
            }
        }
        decided.values().forEach(plan::add);
    }
}
