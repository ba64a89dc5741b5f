package org.wetgas.app.point;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wetgas.flow.MethodUncertainty;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.flow.Prediction;
import org.wetgas.flow.Warning;

/**
 * What a prediction or a correction found, before it is put under names.
 *
 * @param reading what the meter reads
 * @param point the true rates; null, like the prediction, when nothing flows
 * @param uncertainty the method's own, which may cost more marches
 */
record Solution(
        double reading,
        @Nullable LiquidLoad load,
        @Nullable OperatingPoint point,
        @Nullable Prediction prediction,
        List<Double> otherGasRates,
        List<Warning> warnings,
        Supplier<Optional<MethodUncertainty>> uncertainty) {
    static Solution atRest(double reading) {
        return new Solution(reading, null, null, null, List.of(), List.of(), Optional::empty);
    }

    Solution with(List<Warning> newWarnings, Supplier<Optional<MethodUncertainty>> newUncertainty) {
        return new Solution(reading, load, point, prediction, otherGasRates, newWarnings, newUncertainty);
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
