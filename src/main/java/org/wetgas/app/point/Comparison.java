package org.wetgas.app.point;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.NoSolutionException;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Task;
import org.wetgas.metering.Calibration;
import org.wetgas.metering.Methods;

/** Every method that fits a case's meter, on that case. */
public record Comparison(Task task, List<Entry> entries) {
    /** One method's outcome, or why it has none. */
    public record Entry(
            String method,
            @Nullable Outcome outcome,
            @Nullable RuntimeException failure) {
        public String message() {
            return outcome != null
                    ? outcome.message()
                    : String.valueOf(requireNonNull(failure).getMessage());
        }
    }

    /** A calibration applies to its own method only. If no method has an answer, the last one's error is thrown. */
    public static Comparison of(Task task, Inputs inputs, Optional<Calibration> calibration) {
        List<Entry> entries = new ArrayList<>();
        Set<String> names = new LinkedHashSet<>();
        Methods.forMeter(Calculator.meterType(inputs))
                .forEach(method -> names.add(method.info().name()));
        calibration.ifPresent(own -> names.add(own.method()));
        for (String name : names) {
            try {
                Calculator calculator =
                        new Calculator(calibration.filter(own -> own.method().equals(name)));
                entries.add(new Entry(name, calculator.run(task, inputs.with(Quantity.METHOD, name)), null));
            } catch (InvalidInputException | NoSolutionException e) {
                entries.add(new Entry(name, null, e));
            }
        }
        if (entries.stream().allMatch(entry -> entry.outcome == null)) {
            throw requireNonNull(entries.get(entries.size() - 1).failure);
        }
        return new Comparison(task, entries);
    }

    public List<Outcome> outcomes() {
        return entries.stream()
                .flatMap(entry -> Stream.ofNullable(entry.outcome))
                .toList();
    }
}
