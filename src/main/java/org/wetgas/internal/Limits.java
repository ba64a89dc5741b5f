package org.wetgas.internal;

/** The values that would do, in a message. Either end may be infinite. */
public record Limits(Amount min, Amount max) {
    public static Limits of(String name, double min, double max, String unit) {
        return new Limits(Amount.of(name, min, unit), Amount.of(name, max, unit));
    }

    @Override
    public String toString() {
        if (min.value() == max.value()) {
            return "only " + max;
        }
        if (Double.isInfinite(min.value())) {
            return "up to " + max;
        }
        return Double.isInfinite(max.value()) ? "from " + min : min.number() + " to " + max;
    }
}
