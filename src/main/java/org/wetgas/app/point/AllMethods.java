package org.wetgas.app.point;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.NoSolutionException;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Task;

/** Every method that fits a case's meter, on that case. */
public record AllMethods(Task task, List<Entry> entries) {
    /** One method's outcome, or why it has none. */
    public record Entry(
            String method,
            @Nullable Outcome outcome,
            @Nullable RuntimeException failure) {
        public String message() {
            return outcome != null
                    ? PointResult.of(outcome).message()
                    : String.valueOf(requireNonNull(failure).getMessage());
        }
    }

    /** A calibration applies to its own method only. If no method has an answer, the last one's error is thrown. */
    public static AllMethods of(Task task, Inputs inputs, KnownMethods source) {
        List<Entry> entries = new ArrayList<>();
        for (String name : source.namesFor(Calculator.meterType(inputs))) {
            try {
                Calculator calculator = new Calculator(source.forMethod(name));
                entries.add(new Entry(name, calculator.run(task, inputs.with(Quantity.METHOD, name)), null));
            } catch (InvalidInputException | NoSolutionException e) {
                entries.add(new Entry(name, null, e));
            }
        }
        if (entries.stream().allMatch(entry -> entry.outcome == null)) {
            throw requireNonNull(entries.get(entries.size() - 1).failure);
        }
        return new AllMethods(task, entries);
    }

    public List<Outcome> outcomes() {
        return entries.stream()
                .flatMap(entry -> Stream.ofNullable(entry.outcome))
                .toList();
    }
}
