package org.wetgas.app.point;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.wetgas.InvalidInputException;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Value;

/** Hands out the inputs of one calculation, and remembers which it used and which it had to assume. */
public final class Resolver {
    /** How a value came about. */
    public enum Source {
        GIVEN,
        DEFAULT,
        COMPUTED
    }

    /** A value that the calculation used. */
    public record Used(Value value, Source source) {}

    private final Inputs inputs;
    private final Map<Quantity, Double> deviations;
    private final Map<Quantity, Used> used = new EnumMap<>(Quantity.class);

    /** {@code deviations} are added to the numbers handed out, to propagate an uncertainty. */
    Resolver(Inputs inputs, Map<Quantity, Double> deviations) {
        this.inputs = inputs;
        this.deviations = deviations;
    }

    Inputs inputs() {
        return inputs;
    }

    Map<Quantity, Used> used() {
        return used;
    }

    boolean has(Quantity quantity) {
        return inputs.has(quantity);
    }

    /** A number that must be given. */
    double number(Quantity quantity) {
        Inputs.Entry entry = inputs.get(quantity);
        if (entry == null) {
            throw missing(quantity.toString(), "");
        }
        return use(quantity, entry.value(), Source.GIVEN).number();
    }

    double number(Quantity quantity, double otherwise) {
        return value(quantity, Value.of(otherwise)).number();
    }

    String word(Quantity quantity, String otherwise) {
        return value(quantity, Value.of(otherwise)).word();
    }

    Value value(Quantity quantity, Value otherwise) {
        Inputs.Entry entry = inputs.get(quantity);
        return entry == null ? use(quantity, otherwise, Source.DEFAULT) : use(quantity, entry.value(), Source.GIVEN);
    }

    /** Records a number that follows from others. */
    double computed(Quantity quantity, double number) {
        return use(quantity, Value.of(number), Source.COMPUTED).number();
    }

    /** The one of these alternatives that was given. */
    Quantity oneOf(String what, List<Quantity> alternatives) {
        Quantity chosen = inputs.choose(alternatives);
        if (chosen == null) {
            throw missing(
                    what,
                    ": give one of "
                            + alternatives.stream().map(Quantity::toString).collect(Collectors.joining(", ")));
        }
        return chosen;
    }

    /** The error for a quantity, or a kind of quantity, that the case lacks. */
    static InvalidInputException missing(String what, String advice) {
        return InvalidInputException.aboutCase(
                Quantity.find(what).isPresent() ? what : "", what + " is missing" + advice);
    }

    private Value use(Quantity quantity, Value value, Source source) {
        used.put(quantity, new Used(value, source));
        Double deviation = deviations.isEmpty() ? null : deviations.get(quantity);
        return deviation == null || value.isWord() ? value : Value.of(value.number() + deviation);
    }
}
