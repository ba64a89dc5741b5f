package org.wetgas.app.point;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wetgas.app.vocabulary.Advice;
import org.wetgas.app.vocabulary.Dimension;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Site;
import org.wetgas.app.vocabulary.Unit;
import org.wetgas.app.vocabulary.Value;
import org.wetgas.flow.Warning;
import org.wetgas.internal.Constants;
import org.wetgas.internal.Names;

/** Hands out the inputs of one calculation, and remembers which it used and which it had to assume. */
public final class InputReader {
    /** How a value came about. */
    public enum Source {
        GIVEN,
        DEFAULT,
        COMPUTED
    }

    /** A value that the calculation used, and for a computed property how it was found. */
    public record Used(Value value, Source source, @Nullable PropertySource trust) {}

    final AnalysisCache compositions;
    final SurrogateOutputs surrogate;

    private final Inputs inputs;
    /** Before a calibration laid its own over them. */
    private final Inputs stated;

    final Map<Quantity, Double> deviations;
    private final UsedInputs used;

    private List<String> notes = List.of();
    private List<Warning> warnings = List.of();
    /** The surrogate outputs that gave a warning when they were worked out. */
    private List<SurrogateOutput> warned = List.of();

    /** {@code deviations} are added to the numbers handed out, to propagate an uncertainty. */
    InputReader(Inputs inputs, Map<Quantity, Double> deviations) {
        this(inputs, inputs, deviations, new AnalysisCache(), SurrogateOutputs.NONE);
    }

    InputReader(
            Inputs stated,
            Inputs inputs,
            Map<Quantity, Double> deviations,
            AnalysisCache compositions,
            SurrogateOutputs surrogate) {
        this.stated = stated;
        this.surrogate = surrogate;
        this.compositions = compositions;
        this.inputs = inputs;
        this.deviations = deviations;
        this.used = new UsedInputs(inputs);
    }

    /** Another reader, of the inputs as the user stated them. */
    InputReader asStated() {
        boolean same = stated.equals(inputs) && !surrogate.isNoting();
        return new InputReader(stated, stated, Map.of(), compositions, same ? surrogate : SurrogateOutputs.NONE);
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
            throw MissingInputs.error(quantity, "{}", Advice.GIVE);
        }
        return given(quantity, entry).number();
    }

    double number(Quantity quantity, double otherwise) {
        return has(quantity)
                ? number(quantity)
                : use(quantity, Value.of(otherwise), Source.DEFAULT).number();
    }

    String word(Quantity quantity, String otherwise) {
        Inputs.Entry entry = inputs.get(quantity);
        if (entry != null) {
            return given(quantity, entry).word();
        }
        if (!used.containsKey(quantity)) {
            use(quantity, Value.of(otherwise), Source.DEFAULT);
        }
        return otherwise;
    }

    Value value(Quantity quantity, Value otherwise) {
        Inputs.Entry entry = inputs.get(quantity);
        return entry == null ? use(quantity, otherwise, Source.DEFAULT) : given(quantity, entry);
    }

    /** A number that a surrogate may supply. One that gives a warning on the way is left for each row to work out. */
    double costly(SurrogateOutput output, DoubleSupplier work) {
        if (surrogate.knows(output)) {
            return surrogate.get(output);
        }
        List<Warning> before = warnings;
        double value = work.getAsDouble();
        if (surrogate.isNoting()) {
            if (!before.equals(warnings)) {
                warned = Stream.concat(warned.stream(), Stream.of(output)).toList();
            }
            surrogate.note(output, warned.contains(output) ? Double.NaN : value);
        }
        return value;
    }

    /** Records a number that follows from others. */
    double computed(Quantity quantity, double number) {
        return use(quantity, Value.of(number), Source.COMPUTED).number();
    }

    /** Records a property of a fluid. */
    double computed(Quantity quantity, double number, PropertySource trust) {
        return use(quantity, new Used(Value.of(number), Source.COMPUTED, trust)).number();
    }

    /** Records that a given number stands for this one. */
    double rescaled(Quantity quantity, double number) {
        return use(quantity, Value.of(number), Source.GIVEN).number();
    }

    /** A number that has been used, without any deviation. */
    double stated(Quantity quantity) {
        return requireNonNull(used.get(quantity)).value.number();
    }

    /** Whether a quantity is given in a unit of this kind. */
    boolean isIn(Quantity quantity, Unit.Basis basis) {
        Inputs.Entry entry = inputs.get(quantity);
        return entry != null && entry.value().unit().basis() == basis;
    }

    /** Records all that another reader of the same values has. It can be done with one. */
    void takeIn(InputReader other) {
        used.include(other.used);
        other.notes.forEach(this::note);
        other.warnings.forEach(this::warn);
    }

    /** Records something that had to be assumed. */
    void note(String text) {
        notes = notes.contains(text)
                ? notes
                : Stream.concat(notes.stream(), Stream.of(text)).toList();
    }

    List<String> notes() {
        return notes;
    }

    /** Records a reason to trust the inputs less. */
    void warn(Warning warning) {
        warnings = warnings.contains(warning)
                ? warnings
                : Stream.concat(warnings.stream(), Stream.of(warning)).toList();
    }

    void warn(String method, Quantity quantity, String message) {
        warn(Warning.about(method, quantity.toString(), message));
    }

    void forgetWarningsOf(String method) {
        warnings = warnings.stream()
                .filter(warning -> !warning.method().equals(method))
                .toList();
    }

    List<Warning> warnings() {
        return warnings;
    }

    /** The one of these alternatives that was given, of which {@code usual} is one. */
    Quantity oneOf(String what, List<Quantity> alternatives, Quantity usual) {
        Quantity chosen = inputs.choose(alternatives);
        if (chosen == null) {
            throw MissingInputs.error(what, usual, "give one of " + Names.list(alternatives));
        }
        return chosen;
    }

    /** A value as it is at the case's atmosphere and base. */
    private Value given(Quantity quantity, Inputs.Entry entry) {
        Value value = entry.require();
        Unit unit = value.unit();
        if (quantity.dimension() == Dimension.STANDARD_RATE) {
            unit.caution(quantity, Site.of(inputs)).ifPresent(this::note);
        }
        double number = value.number();
        switch (unit.basis()) {
            case GAUGE -> number += number(Quantity.ATMOSPHERIC_PRESSURE, Constants.ATMOSPHERE) - Constants.ATMOSPHERE;
            case CUBIC_FEET, PER_CUBIC_FOOT, NORMAL, PER_NORMAL ->
                number *= Site.of(inputs).apply(unit).scale() / unit.scale();
            case API -> {
                if (quantity == Quantity.OIL_DENSITY || quantity == Quantity.LIQUID_DENSITY) {
                    note(quantity + " in " + unit.name()
                            + " is a density at 60 degF, and is taken as that in the line");
                } else if (quantity == Quantity.OIL_STANDARD_DENSITY) {
                    number = Site.of(inputs).oilAtBase(number);
                }
            }
            default -> {}
        }
        if (number != value.number()) {
            return use(quantity, new Value(number, "", unit), Source.GIVEN);
        }
        used.asGiven(quantity);
        return deviated(quantity, value);
    }

    private Value use(Quantity quantity, Value value, Source source) {
        return use(quantity, new Used(value, source, null));
    }

    private Value use(Quantity quantity, Used entry) {
        used.otherwise(quantity, entry);
        return deviated(quantity, entry.value);
    }

    private Value deviated(Quantity quantity, Value value) {
        Double deviation = deviations.isEmpty() ? null : deviations.get(quantity);
        return deviation == null || value.isWord() ? value : Value.of(value.number() + deviation);
    }
}
