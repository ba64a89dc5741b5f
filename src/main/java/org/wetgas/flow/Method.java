package org.wetgas.flow;

import java.util.Map;
import org.wetgas.InvalidInputException;
import org.wetgas.NoSolutionException;
import org.wetgas.internal.NamedValues;

/** A way to predict what a meter reads in wet gas: the flow model or a correlation. Immutable and thread-safe. */
public interface Method {
    MethodInfo info();

    /**
     * Predicts the reading. Outside its range a method still answers, with warnings.
     *
     * @throws InvalidInputException if the point lacks a property that the method needs, or has the wrong meter
     * @throws NoSolutionException if the meter chokes, or the method has no physical answer
     */
    Prediction predict(OperatingPoint point);

    /** The reading alone, which may cost less than a whole prediction. */
    default double reading(OperatingPoint point) {
        return predict(point).reading();
    }

    /** Hints for an inverse solve, given the point at the uncorrected gas rate. */
    default InverseHints hints(OperatingPoint apparent) {
        return InverseHints.NONE;
    }

    /** The constants that a calibration can fit, by name; empty if there are none. */
    default Map<String, Double> constants() {
        return Map.of();
    }

    /** This method with some of its {@link #constants} replaced. */
    default Method withConstants(Map<String, Double> values) {
        NamedValues.replace(constants(), values, info().name());
        return this;
    }
}
