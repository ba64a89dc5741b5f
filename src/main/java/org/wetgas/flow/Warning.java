package org.wetgas.flow;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.wetgas.internal.Amount;
import org.wetgas.internal.HasProblem;
import org.wetgas.internal.Limits;
import org.wetgas.internal.Problem;

/** A reason to trust a result less, as data. Immutable. */
public final class Warning extends HasProblem {
    private final String method;

    private Warning(String method) {
        this.method = method;
    }

    /** A value outside the limits of a method or standard; either limit may be infinite. */
    public static Warning outside(String method, String quantity, double value, String unit, double min, double max) {
        Amount amount = Amount.of(quantity, value, unit);
        Limits limits = Limits.of(quantity, min, max, unit);
        return Problem.about(quantity, "{} = {} is outside the range of {} ({})", quantity, amount, method, limits)
                .measured(amount, Optional.of(limits))
                .remedy("The result is less certain there: check the value and its unit")
                .into(new Warning(method));
    }

    /** Any other warning about a quantity, in words. */
    public static Warning about(String method, String quantity, String message) {
        return Problem.about(quantity, message).into(new Warning(method));
    }

    /** The method or standard whose limit this is. */
    public String method() {
        return method;
    }

    /** The name of the quantity that it is about. */
    public String quantity() {
        return Problem.of(this).quantity();
    }

    /** The value that is out of range; empty if the warning is not about a range. */
    public OptionalDouble value() {
        Problem problem = Problem.of(this);
        return problem.limits().isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(problem.value().orElseThrow().value());
    }

    /** The lower limit, or negative infinity. */
    public double min() {
        return Problem.of(this).limits().map(limits -> limits.min().value()).orElse(Double.NEGATIVE_INFINITY);
    }

    /** The upper limit, or positive infinity. */
    public double max() {
        return Problem.of(this).limits().map(limits -> limits.max().value()).orElse(Double.POSITIVE_INFINITY);
    }

    /** The warning in words, with the value and the limits. */
    public String message() {
        return Problem.of(this).toString();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Warning that
                && method.equals(that.method)
                && value().equals(that.value())
                && message().equals(that.message());
    }

    @Override
    public int hashCode() {
        return Objects.hash(method, quantity(), value());
    }

    @Override
    public String toString() {
        return message();
    }
}
