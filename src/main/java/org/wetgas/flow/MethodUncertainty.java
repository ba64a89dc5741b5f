package org.wetgas.flow;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wetgas.internal.Checks;
import org.wetgas.internal.Numbers;

/**
 * A method's own relative uncertainty in gas rate at 95 %, with what it rests on and what it is made of. Immutable.
 *
 * @since 0.3
 */
public final class MethodUncertainty {
    /** What a figure rests on. Later versions may add more. */
    public enum Basis {
        /** The method's authors or a standard give it. */
        PUBLISHED,
        /** This project compared the method with published fits at such points. */
        COMPARED,
        /** It was found on the user's own test points. */
        CALIBRATED,
        /** The point is outside what was compared, so the figure is a judgement. */
        EXTRAPOLATED;

        private final String key = name().toLowerCase(Locale.ROOT);

        @Override
        public String toString() {
            return key;
        }
    }

    /** An independent source of uncertainty. Later versions may add more. */
    public enum Part {
        /** The scatter of measurements round the published fits, or in dry gas round the standard's C. */
        SCATTER,
        /** How far the method lies from those fits. */
        DISAGREEMENT,
        /** How far the point lies outside the range that was compared. */
        EXTRAPOLATION,
        /** Where oil and water invert. */
        INVERSION,
        /** What a disturbance leaves behind a short straight run. */
        INSTALLATION,
        /** The method's permanent loss, where the liquid is found from it. */
        LOSS,
        /**
         * How far a measured inlet moves the result from that of the inlet which the method was compared with.
         *
         * @since 0.4
         */
        INLET
    }

    private final Basis basis;
    private final double total;
    private final Map<Part, Double> parts;

    private MethodUncertainty(Basis basis, double total, Map<Part, Double> parts) {
        this.basis = basis;
        this.total = Checks.notNegative("method_uncertainty", total, "");
        this.parts = parts;
    }

    /** One figure, without parts. */
    public static MethodUncertainty of(Basis basis, double total) {
        return new MethodUncertainty(basis, total, Map.of());
    }

    /** The root of the sum of the parts' squares. */
    public static MethodUncertainty of(Basis basis, Map<Part, Double> parts) {
        Map<Part, Double> own = new EnumMap<>(Part.class);
        own.putAll(parts);
        double squares = 0;
        for (double part : own.values()) {
            squares += part * part;
        }
        return new MethodUncertainty(basis, Math.sqrt(squares), Collections.unmodifiableMap(own));
    }

    /** What it rests on. */
    public Basis basis() {
        return basis;
    }

    /** The whole figure, as a fraction. */
    public double total() {
        return total;
    }

    /** Each as a fraction at 95 %; empty if the figure is not known in parts. */
    public Map<Part, Double> parts() {
        return parts;
    }

    /** With one more independent part, on a basis that may be another. */
    public MethodUncertainty plus(Part part, double size, Basis newBasis) {
        if (parts.isEmpty()) {
            return of(newBasis, Math.hypot(total, size));
        }
        Map<Part, Double> more = new EnumMap<>(parts);
        more.merge(part, size, Math::hypot);
        return of(newBasis, more);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MethodUncertainty that
                && basis == that.basis
                && Double.compare(total, that.total) == 0
                && parts.equals(that.parts);
    }

    @Override
    public int hashCode() {
        return Objects.hash(basis, total);
    }

    @Override
    public String toString() {
        return Numbers.percent(total, 1) + ", " + basis;
    }
}
