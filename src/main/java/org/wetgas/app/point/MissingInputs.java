package org.wetgas.app.point;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.wetgas.InvalidInputException;
import org.wetgas.NoSolutionException;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.internal.Problem;

/** Names every input that a case lacks: it puts a placeholder in for the first, and tries again. */
final class MissingInputs {
    /** A placeholder may clash with what is given, as a gas denser than its liquid does. Others are then tried. */
    private static final List<Double> SCALES = List.of(1.0, 4.0, 0.25);

    /** What is missing, and an input that would do for it. */
    private record Missing(String what, Quantity placeholder) {
        @Override
        public String toString() {
            return what;
        }
    }

    private MissingInputs() {}

    /** The error for an input that the case lacks. */
    static InvalidInputException error(Quantity quantity, String remedy, Object... parts) {
        return error(quantity.toString(), quantity, remedy, parts);
    }

    /** The same for any of some alternatives, which {@code what} names together. */
    static InvalidInputException error(String what, Quantity placeholder, String remedy, Object... parts) {
        return Problem.about(
                        Quantity.find(what).isPresent() ? what : "", "{} is missing", new Missing(what, placeholder))
                .remedy(remedy, parts)
                .invalidCase();
    }

    /** A problem of some work, and if it is a missing input, with all the others that the work goes on to miss. */
    static Problem all(Problem first, Inputs given, Function<Inputs, ?> work) {
        Problem all = first;
        Inputs inputs = given;
        Optional<Quantity> missing = placeholder(first);
        while (missing.isPresent() && !inputs.has(missing.get())) {
            Quantity quantity = missing.get();
            missing = Optional.empty();
            for (int i = 0; i < SCALES.size() && missing.isEmpty(); i++) {
                inputs = inputs.with(quantity, quantity.nearestAllowed(SCALES.get(i) * quantity.middling()));
                try {
                    Object unused = work.apply(inputs); // Only what it throws matters.
                    return all;
                } catch (InvalidInputException | NoSolutionException e) {
                    missing = placeholder(Problem.of(e));
                    all = missing.isPresent() ? all.and(Problem.of(e)) : all;
                }
            }
        }
        return all;
    }

    private static Optional<Quantity> placeholder(Problem problem) {
        return problem.fault().parts().stream()
                .filter(Missing.class::isInstance)
                .map(part -> ((Missing) part).placeholder)
                .findFirst();
    }
}
