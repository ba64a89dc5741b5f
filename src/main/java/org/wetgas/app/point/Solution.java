package org.wetgas.app.point;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.wetgas.flow.Method;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.flow.Prediction;
import org.wetgas.flow.Warning;
import org.wetgas.metering.Calibration;

/**
 * What a prediction or a correction found, before it is put under names.
 *
 * @param reading what the meter reads
 * @param point the true rates; null, like the prediction, when nothing flows
 * @param uncertainty the method's own, relative and at 95 %
 */
record Solution(
        double reading,
        @Nullable Load load,
        @Nullable OperatingPoint point,
        @Nullable Prediction prediction,
        List<Double> otherGasRates,
        List<Warning> warnings,
        OptionalDouble uncertainty) {
    static Solution atRest(double reading) {
        return new Solution(reading, null, null, null, List.of(), List.of(), OptionalDouble.empty());
    }

    /**
     * With the range and the uncertainty of a calibration in place of the published ones. That uncertainty was found
     * with the liquid known, and holds only then.
     */
    Solution calibrated(Calibration calibration, Method published, boolean liquidKnown) {
        return point == null
                ? this
                : new Solution(
                        reading,
                        load,
                        point,
                        prediction,
                        otherGasRates,
                        calibration.revise(published, point, warnings),
                        liquidKnown ? calibration.uncertainty(point) : OptionalDouble.empty());
    }

    double gasRate() {
        return point == null ? 0 : point.gasMassRate();
    }

    double liquidRate() {
        return point == null ? 0 : point.liquidMassRate();
    }

    double overReading() {
        return prediction == null ? 1 : prediction.overReading();
    }
}
