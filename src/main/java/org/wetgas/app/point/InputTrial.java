package org.wetgas.app.point;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.NoSolutionException;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Value;
import org.wetgas.flow.Warning;

/** Finds whether an input matters to a calculation, by making that again without it and with other values of it. */
final class InputTrial {
    private final Calculation calculation;
    private final Inputs inputs;
    private @Nullable Calculator calculator;
    private @Nullable Calculation before;

    InputTrial(Calculation calculation) {
        this.calculation = calculation;
        this.inputs = calculation.given();
    }

    /** {@code required} if it is enough that the calculation would otherwise ask for it, or compute it. */
    boolean matters(Quantity quantity, Value value, boolean required) {
        if (changes(inputs.without(quantity), required ? quantity : null)) {
            return true;
        }
        double number = value.number() == 0 ? quantity.middling() : value.number();
        return Stream.concat(
                        Stream.of(2 * number, number / 2, 0.0)
                                .filter(other -> quantity.isNumeric() && (other > 0 || quantity.allows(0)))
                                .map(other -> inputs.with(quantity, quantity.nearestAllowed(other))),
                        quantity.words().stream()
                                .filter(word -> !word.equals(value.word()))
                                .map(word -> inputs.with(quantity, word)))
                .anyMatch(other -> changes(other, null));
    }

    private boolean changes(Inputs other, @Nullable Quantity required) {
        if (calculator == null) {
            ChosenMethod chosen = calculation.chosen();
            calculator = new Calculator(new KnownMethods(chosen.calibration(), Optional.of(chosen.published())));
        }
        try {
            // A row of a log was solved from the rows before it, so it is not exactly what a trial would give.
            before = before == null ? calculator.attempt(calculation.task(), inputs) : before;
            Calculation after = calculator.attempt(calculation.task(), other);
            InputReader.Used fallback = after.used().get(required);
            return (fallback != null && fallback.source() == InputReader.Source.COMPUTED)
                    || !after.results().equals(before.results())
                    || !warningTexts(after).equals(warningTexts(before));
        } catch (InvalidInputException e) {
            return required != null;
        } catch (NoSolutionException e) {
            return true;
        }
    }

    /** Without those that only say of a choice that it has no effect. */
    private static List<Warning> warningTexts(Calculation calculation) {
        return calculation.warnings().stream()
                .filter(warning -> !calculation.chosen().warnings().contains(warning))
                .toList();
    }
}
