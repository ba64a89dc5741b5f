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
import org.wetgas.app.vocabulary.Dimension;
import org.wetgas.app.vocabulary.NumberText;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.ResultField;
import org.wetgas.internal.Names;

/** The columns under one header while they are looked at: their headings, their first cells, and what is decided of each. */
final class Columns {
    private static final Set<String> HEADLINES = ResultField.in(ResultField.Group.HEADLINE).stream()
            .map(ResultField::toString)
            .collect(Collectors.toSet());

    private static final int PREVIEWED = 3;

    final List<String> headings;
    final List<String[]> sample;
    final ColumnNames names;
    final ReadOptions options;
    final Plan plan;

    /** Why a column that names a quantity is not used as that. */
    final Map<Integer, String> passed = new HashMap<>();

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
                            !HEADLINES.contains(Column.Heading.of(heading(i)).name())
                                    && !heading(i).matches("gas_rate_error|\\w+_line"))
                    .filter(i -> !isMapped(i) && !heading(i).startsWith("measured_"))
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
        // A joined table may mean something else by one of the log's headings.
        boolean shared =
                Quantity.find(Column.Heading.of(meaning.toString()).name()).isPresent()
                        && options.joinedTo()
                                .filter(log -> log.headers().contains(heading(index)))
                                .isPresent()
                        && names.quantity(heading(index)).isEmpty();
        return Setting.column(names.key(heading(index), shared), meaning.toString());
    }

    void pass(int index, String why) {
        decide(index, Decision.proved(line(index, ""), why).asNote());
    }

    /** The numbers among its cells, whatever their decimal mark, and with or without a unit after them. */
    List<Double> numbers(int index, boolean bareOnly) {
        Decimals habit = new Decimals(Decimals.of(cells(index), ';').mark() == ',' ? ',' : '.', true, false);
        return cells(index).stream()
                .map(cell -> habit.withPoint(Quantity.DP, cell))
                .filter(cell ->
                        NumberText.isNumber(cell) || (!bareOnly && !unitIn(cell).isEmpty()))
                .map(cell -> NumberText.parse(cell.substring(0, NumberText.length(cell))))
                .toList();
    }

    /** The first unit that stands after one of its numbers; empty if there is none. */
    String unitOfCells(int index) {
        return cells(index).stream()
                .map(cell -> unitIn(cell.replace(',', '.')))
                .filter(unit -> !unit.isEmpty())
                .findFirst()
                .orElse("");
    }

    private static String unitIn(String cell) {
        int digits = NumberText.length(cell);
        String rest = Names.trim(cell.substring(digits));
        return digits > 0
                        && Dimension.isUnit(rest)
                        && (rest.length() > 1 || !Character.isLetterOrDigit(cell.charAt(digits)))
                ? rest
                : "";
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

    /** Stops a run. A plan that is only to be shown takes it in, for a column or for −1, with any lines that would settle it. */
    void refuse(int index, InvalidInputException why, Setting... choices) {
        if (!options.isInspected()) {
            throw why;
        }
        Decision refusal = Decision.proved(index < 0 ? Setting.NONE : line(index, ""), String.valueOf(why.getMessage()))
                .ambiguous(Decision.Severity.RUN, choices);
        if (index < 0) {
            plan.add(refusal);
        } else {
            decide(index, refusal);
        }
    }

    /** The same for a setting that the cells make impossible. */
    void refuse(Decision impossible) {
        if (!options.isInspected()) {
            throw new InvalidInputException(impossible.line().key(), plan.message(impossible));
        }
        plan.add(
                impossible.ambiguous(Decision.Severity.RUN, impossible.choices().toArray(Setting[]::new)));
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

    /** Puts all that is decided into the plan, in the columns' order. */
    void finish() {
        free(this::isMapped).forEach(i -> decide(i, "", ""));
        decided.values().forEach(plan::add);
    }
}
