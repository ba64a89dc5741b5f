package org.wetgas.metering;

import org.wetgas.NoSolutionException;
import org.wetgas.flow.Method;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.internal.Amount;
import org.wetgas.internal.Checks;
import org.wetgas.internal.Problem;
import org.wetgas.meter.Meter;

/** A flow-loop point: reference rates, and what the meter read at them. */
public record TestPoint(OperatingPoint point, double reading) {
    public TestPoint {
        if (point.meter().massRate(point.gas(), reading) == 0) {
            throw Checks.invalid("dp", reading, "Pa", "above 0 where gas flows");
        }
    }

    /** The gas rate that a method gives for the reading, at the true X and Fr, over the true rate, less one. */
    public double error(Method method) {
        Meter meter = point.meter();
        double predicted = method.reading(point);
        if (predicted <= meter.readingAtRest(point.gas())) {
            throw Problem.about(
                            "",
                            "{} predicts a reversed dp of {}",
                            method.info().name(),
                            Amount.of("dp", predicted, "Pa"))
                    .noSolution(NoSolutionException.Reason.UNPHYSICAL);
        }
        return meter.massRate(point.gas(), reading) / meter.massRate(point.gas(), predicted) - 1;
    }
}
