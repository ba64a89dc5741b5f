package org.wetgas.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.NoSolutionException;

/**
 * What is wrong with an input or with a result, as data, so that each user interface can word it in the user's units
 * and its own terms. It travels inside the promised exceptions and warnings, and {@code of} takes it out again.
 *
 * @param quantity its name in a case, or empty where no one quantity is at fault
 * @param remedy what would do; empty if the fault says it all
 * @param others those that were found with it
 */
public record Problem(
        String quantity,
        Optional<Amount> value,
        Optional<Limits> limits,
        Phrase fault,
        Phrase remedy,
        Origin origin,
        List<Problem> others) {

    /** The remedy for a value outside a method's range. */
    public static final String EXTRAPOLATED =
            "The result is extrapolated: check the value, or choose a method whose range covers it";

    static final Problem NONE = about("", "");

    /** As the cause of an exception. */
    private static final class Cause extends Exception {
        private static final long serialVersionUID = 1;

        private final transient @Nullable Problem problem;

        Cause(Problem problem) {
            super(null, null, false, false);
            this.problem = problem;
        }
    }

    /** A fault in words, as for a {@link Phrase}. */
    public static Problem about(Object quantity, String fault, Object... parts) {
        return new Problem(
                quantity.toString(),
                Optional.empty(),
                Optional.empty(),
                Phrase.of(fault, parts),
                Phrase.NONE,
                Origin.NONE,
                List.of());
    }

    /** A fault that starts "name = value", and goes on with {@code rest}. */
    public static Problem with(Amount value, String rest, Object... parts) {
        return about(value.name(), "{} = {}{}", value.name(), value, Phrase.of(rest, parts))
                .measured(value, Optional.empty());
    }

    /** That behind an exception. One that was given only a message has only that. */
    public static Problem of(RuntimeException error) {
        if (error.getCause() instanceof Cause cause && cause.problem != null) {
            return cause.problem;
        }
        return about(
                error instanceof InvalidInputException input ? input.quantity() : "",
                String.valueOf(error.getMessage()));
    }

    /** That behind a warning. */
    public static Problem of(HasProblem warning) {
        return warning.problem;
    }

    /** With the value at fault and its limits as data, whatever the words say. */
    public Problem measured(Amount newValue, Optional<Limits> newLimits) {
        return new Problem(quantity, Optional.of(newValue), newLimits, fault, remedy, origin, others);
    }

    /** With what would do. It is a sentence of its own if it starts with a capital. */
    public Problem remedy(String words, Object... parts) {
        return new Problem(quantity, value, limits, fault, Phrase.of(words, parts), origin, others);
    }

    /** With where the input came from, unless that is known already. */
    public Problem at(Origin place) {
        return origin.equals(Origin.NONE) ? new Problem(quantity, value, limits, fault, remedy, place, others) : this;
    }

    /** With one more that was found at the same time. */
    public Problem and(Problem other) {
        List<Problem> more = Stream.concat(others.stream(), Stream.of(other)).toList();
        return new Problem(quantity, value, limits, fault, remedy, origin, more);
    }

    public Problem withoutOrigin() {
        return new Problem(quantity, value, limits, fault, remedy, Origin.NONE, others);
    }

    /** This one and the others, each alone and without its origin. */
    public List<Problem> each() {
        Problem alone = new Problem(quantity, value, limits, fault, remedy, Origin.NONE, List.of());
        return Stream.concat(Stream.of(alone), others.stream()).toList();
    }

    /** With the parts of its phrases put into words for good. Its value and limits stay in SI. */
    public Problem worded(UnaryOperator<Object> wording) {
        return new Problem(
                quantity,
                value,
                limits,
                Phrase.of(fault.text(wording)),
                Phrase.of(remedy.text(wording)),
                origin,
                others.isEmpty()
                        ? others
                        : others.stream().map(other -> other.worded(wording)).toList());
    }

    /** For JSON, without the others. The numbers are in SI. */
    public Map<String, Object> toData() {
        Map<String, Object> data = new LinkedHashMap<>();
        if (!quantity.isEmpty()) {
            data.put("quantity", quantity);
        }
        value.ifPresent(amount -> data.put("value", amount.value()));
        limits.ifPresent(ends -> {
            data.put("min", ends.min().value());
            data.put("max", ends.max().value());
        });
        if (!remedy.words().isEmpty()) {
            data.put("remedy", remedy.toString());
        }
        data.put("message", toString());
        return data;
    }

    /** The same error, with where its input came from unless that is known already. */
    public static InvalidInputException located(InvalidInputException error, Origin place) {
        return (InvalidInputException) of(error).at(place).like(error);
    }

    /** As the error for a value that will not do. */
    public InvalidInputException invalid() {
        return behind(new InvalidInputException(quantity, toString()));
    }

    /** As the error for a case that lacks something, or gives too much. */
    public InvalidInputException invalidCase() {
        return behind(InvalidInputException.aboutCase(quantity, toString()));
    }

    public NoSolutionException noSolution(NoSolutionException.Reason reason) {
        return behind(new NoSolutionException(reason, toString()));
    }

    /** As an error of the same kind as this one. */
    public RuntimeException like(RuntimeException error) {
        if (error instanceof NoSolutionException none) {
            return noSolution(none.reason());
        }
        return error instanceof InvalidInputException input && input.isAboutCase() ? invalidCase() : invalid();
    }

    /** Gives a warning that has just been made another remedy. */
    public static <W extends HasProblem> W withRemedy(W warning, String words) {
        return of(warning).remedy(words).into(warning);
    }

    /** Puts it into a warning that has just been made. */
    public <W extends HasProblem> W into(W warning) {
        ((HasProblem) warning).problem = this;
        return warning;
    }

    private <E extends RuntimeException> E behind(E error) {
        error.initCause(new Cause(this));
        return error;
    }

    /** In one line. Neighbours that have the same remedy give it once. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(origin.source().isEmpty() ? "" : origin + ": ");
        for (int i = 0; i <= others.size(); i++) {
            Problem one = i == 0 ? this : others.get(i - 1);
            String advice = i < others.size() && others.get(i).remedy.equals(one.remedy) ? "" : one.remedy.toString();
            text.append(i == 0 ? "" : "; ").append(one.fault);
            if (!advice.isEmpty()) {
                text.append(Character.isUpperCase(advice.charAt(0)) ? ". " : ": ")
                        .append(advice);
            }
        }
        return text.toString();
    }
}
