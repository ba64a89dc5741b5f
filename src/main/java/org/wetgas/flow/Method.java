package org.wetgas.flow;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.wetgas.InvalidInputException;
import org.wetgas.NoSolutionException;
import org.wetgas.internal.NamedValues;
import org.wetgas.meter.MeterType;

/** A way to predict what a meter reads in wet gas: the flow model or a correlation. Immutable and thread-safe. */
public interface Method {
    /** Its name, law, source and range. */
    MethodInfo info();

    /** The same on one type of meter, for a method that has a law for each. */
    default MethodInfo info(MeterType meter) {
        return info();
    }

    /** What it needs and can do; nothing special unless it says so. */
    default Set<Trait> traits() {
        return Set.of();
    }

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

    /**
     * The over-reading or a close estimate of it, if that costs much less than a {@link #reading}. A correction starts
     * from it, and still ends on the reading.
     *
     * @since 0.2
     */
    default OptionalDouble quickOverReading(OperatingPoint point) {
        return OptionalDouble.empty();
    }

    /** Hints for an inverse solve, given the point at the uncorrected gas rate. */
    default InverseHints hints(OperatingPoint apparent) {
        return InverseHints.NONE;
    }

    /** The constants that a calibration can fit, by name; empty if there are none. */
    default Map<String, Double> constants() {
        return Map.of();
    }

    /**
     * How a calibration treats each of the {@link #constants}: unless it says otherwise, all are fitted, to any value.
     */
    default List<Constant> fittable() {
        return constants().keySet().stream()
                .map(name -> Constant.fitted(name, Constant.Domain.REAL))
                .toList();
    }

    /**
     * The version of this method that has these constants: itself, unless they belong to an earlier one that is kept
     * for them.
     */
    default Method versionWith(Collection<String> constants) {
        return this;
    }

    /** This method with some of its {@link #constants} replaced. */
    default Method withConstants(Map<String, Double> values) {
        NamedValues.replace(constants(), values, info().name());
        return this;
    }
}
