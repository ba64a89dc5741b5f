package org.wetgas.flow;

import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A reason to trust a result less, as data. Immutable. */
public final class Warning {
    private final String method;
    private final String quantity;
    private final OptionalDouble value;
    private final double min;
    private final double max;
    private final String unit;
    private final String text;

    private Warning(
            String method, String quantity, OptionalDouble value, double min, double max, String unit, String text) {
        this.method = method;
        this.quantity = quantity;
        this.value = value;
        this.min = min;
        this.max = max;
        this.unit = unit;
        this.text = text;
    }

    /** A value outside the limits of a method or standard; either limit may be infinite. */
    public static Warning outside(String method, String quantity, double value, String unit, double min, double max) {
        return new Warning(method, quantity, OptionalDouble.of(value), min, max, unit, "");
    }

    /** Any other doubt about a quantity, in words. */
    public static Warning about(String method, String quantity, String message) {
        return new Warning(
                method,
                quantity,
                OptionalDouble.empty(),
                Double.NEGATIVE_INFINITY,
                Double.POSITIVE_INFINITY,
                "",
                message);
    }

    /** The method or standard whose limit this is. */
    public String method() {
        return method;
    }

    /** The name of the quantity in doubt. */
    public String quantity() {
        return quantity;
    }

    /** The value that is out of range; empty if the warning is not about a range. */
    public OptionalDouble value() {
        return value;
    }

    /** The lower limit, or negative infinity. */
    public double min() {
        return min;
    }

    /** The upper limit, or positive infinity. */
    public double max() {
        return max;
    }

    /** The warning in words, with the value and the limits. */
    public String message() {
        return value.isEmpty()
                ? text
                : quantity + " = " + Range.show(quantity, value.getAsDouble(), unit) + " is outside the range of "
                        + method + " (" + Range.limits(quantity, min, max, unit) + ")";
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Warning that
                && method.equals(that.method)
                && value.equals(that.value)
                && message().equals(that.message());
    }

    @Override
    public int hashCode() {
        return Objects.hash(method, quantity, value);
    }

    @Override
    public String toString() {
        return message();
    }
}
