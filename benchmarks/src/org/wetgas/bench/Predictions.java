package org.wetgas.bench;

import java.util.List;
import java.util.function.DoubleSupplier;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.meter.Venturi;
import org.wetgas.model.FlowModel;
import org.wetgas.model.Mix;

/** Predicts the mix by {@code physics}. It uses only what the last release has, so it can be loaded with either. */
public final class Predictions implements DoubleSupplier {
    private final List<OperatingPoint> points;

    /** For "dp", or for "loss" as well. */
    public Predictions(String wanted) {
        boolean withLoss = wanted.equals("loss");
        points = Mix.POINTS.stream()
                .map(point -> new OperatingPoint(
                        withLoss ? ((Venturi) point.meter()).withDivergentAngle(7.5) : point.meter(),
                        point.gas(),
                        point.liquid(),
                        point.gasMassRate(),
                        point.liquidMassRate()))
                .toList();
    }

    @Override
    public double getAsDouble() {
        double sum = 0;
        for (OperatingPoint point : points) {
            sum += FlowModel.physics().predict(point).reading();
        }
        return sum;
    }
}
