package org.wetgas.app.run;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.wetgas.app.point.Calculation;
import org.wetgas.app.point.Calculator;
import org.wetgas.app.point.KnownMethods;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Task;
import org.wetgas.app.vocabulary.UserTerms;

/** Every method that fits a case's meter, on that case. Each row's one cell is its method's name. */
public record AllMethods(Task task, List<ResultRow> rows) {
    /** A calibration applies to its own method only. If no method has an answer, the last one's error is thrown. */
    public static AllMethods of(Task task, Inputs inputs, KnownMethods source) {
        // A comparison has no --method to advise.
        Inputs each = inputs.terms() == UserTerms.FLAGS ? inputs.with(UserTerms.KEYS) : inputs;
        List<ResultRow> rows = source.namesFor(Calculator.meterType(inputs)).stream()
                .map(name -> ResultRow.of(
                        List.of(name),
                        () -> new Calculator(source.forMethod(name)).run(task, each.with(Quantity.METHOD, name))))
                .toList();
        if (rows.stream().allMatch(row -> row.calculation() == null)) {
            throw requireNonNull(rows.get(rows.size() - 1).failure());
        }
        return new AllMethods(task, rows);
    }

    /** Without the methods of these names, unless no other has an answer. */
    public AllMethods without(Predicate<String> left) {
        AllMethods fewer = new AllMethods(
                task,
                rows.stream().filter(row -> !left.test(row.cells().get(0))).toList());
        return fewer.calculations().isEmpty() ? this : fewer;
    }

    public List<Calculation> calculations() {
        return rows.stream()
                .flatMap(row -> Stream.ofNullable(row.calculation()))
                .toList();
    }
}
