package org.wetgas.bench;

import java.util.function.DoubleSupplier;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.model.FlowModel;
import org.wetgas.model.Mix;

/** Predicts the mix by {@code physics}. It uses only what the last release has, so it can be loaded with either. */
public final class Predictions implements DoubleSupplier {
    @Override
    public double getAsDouble() {
        double sum = 0;
        for (OperatingPoint point : Mix.POINTS) {
            sum += FlowModel.physics().predict(point).reading();
        }
        return sum;
    }
}
