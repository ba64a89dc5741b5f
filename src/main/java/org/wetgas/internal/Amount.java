package org.wetgas.internal;

import java.util.function.DoubleUnaryOperator;

/**
 * A number in a message.
 *
 * @param name the input or result whose unit it is to be shown in
 * @param unit the SI unit of the value
 */
public record Amount(String name, double value, String unit, int digits) {
    public static Amount of(String name, double value, String unit) {
        return new Amount(name, value, unit, 5);
    }

    /** For a value that is known only roughly. */
    public Amount rounded(int significant) {
        return new Amount(name, value, unit, significant);
    }

    /** The same in another unit. */
    public Amount in(String other, DoubleUnaryOperator fromSi) {
        return new Amount("", fromSi.applyAsDouble(value), other, digits);
    }

    /** Without the unit. */
    String number() {
        return Numbers.rounded(isLinePressure() ? value / 1e5 : value, digits);
    }

    private boolean isLinePressure() {
        return name.equals("pressure");
    }

    /** In SI, except that a line pressure is in bar. */
    @Override
    public String toString() {
        return number() + (isLinePressure() ? " bara" : unit.isEmpty() ? "" : " " + unit);
    }
}
