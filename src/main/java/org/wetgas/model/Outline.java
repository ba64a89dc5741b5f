package org.wetgas.model;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.wetgas.closure.PipeFlow;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.internal.Figure;
import org.wetgas.internal.Figures;
import org.wetgas.meter.Venturi;

/**
 * What a prediction's rates, warnings and uncertainty need of its marches, or of the {@link Figures} that stand in for them.
 *
 * @param coefficient the dry-gas C
 * @param inlet null if it is only known to be far from the limits of a steady film
 * @param figures the same in the terms of a map, and whatever further marches have given
 */
record Outline(
        double reading,
        double overReading,
        double coefficient,
        OptionalDouble loss,
        PipeFlow flow,
        @Nullable InletState inlet,
        Figures figures) {

    static Outline of(Readings readings, OperatingPoint point, Venturi venturi) {
        double reading = readings.terms().total();
        InletState inlet = readings.passage().inlet();
        Figures figures = Figures.noting();
        figures.note(Figure.DISCHARGE_COEFFICIENT, readings.coefficient());
        figures.note(Figure.IS_LAYER, inlet.wettedShare() < 1 ? 1 : 0);
        figures.note(Figure.IS_ALL_ATOMISED, readings.passage().atomisedFraction() == 1 ? 1 : 0);
        if (readings.loss().isPresent()) {
            figures.note(
                    Figure.LOSS_SHARE,
                    (readings.loss().getAsDouble() - venturi.lossAtRest(point.gas()))
                            / (reading - venturi.readingAtRest(point.gas())));
        }
        return new Outline(
                reading, readings.overReading(), readings.coefficient(), readings.loss(), inlet.flow(), inlet, figures);
    }

    /** Of a point that gives this reading. Its over-reading follows from that and C. */
    static Outline of(Figures known, OperatingPoint point, Venturi venturi, PipeFlow flow, double reading) {
        double dp = reading - venturi.readingAtRest(point.gas());
        double coefficient = venturi.calibratedCoefficient().orElse(known.get(Figure.DISCHARGE_COEFFICIENT));
        return new Outline(
                reading,
                point.isDry() ? 1 : coefficient * venturi.idealMassRate(point.gas(), dp) / point.gasMassRate(),
                coefficient,
                known.knows(Figure.LOSS_SHARE)
                        ? OptionalDouble.of(venturi.lossAtRest(point.gas()) + known.get(Figure.LOSS_SHARE) * dp)
                        : OptionalDouble.empty(),
                flow,
                null,
                known);
    }

    /** Whether the film covers only part of the wall. */
    boolean isLayer() {
        return figures.get(Figure.IS_LAYER) > 0.5;
    }
}
