package org.wetgas.bench;

import java.util.List;
import java.util.function.DoubleSupplier;
import org.wetgas.Points;
import org.wetgas.app.validation.Envelope;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.model.FlowModel;
import org.wetgas.model.Mix;

/** Predicts by {@code physics}. It uses only what the last release has, so it can be loaded with either. */
public final class Predictions implements DoubleSupplier {
    private final List<OperatingPoint> points;

    /** Of the mix for "dp", or for "loss" as well, or else of the envelope of that name. */
    public Predictions(String wanted) {
        points = switch (wanted) {
            case "dp" -> Mix.POINTS;
            case "loss" -> Mix.POINTS.stream().map(Points::withDivergent).toList();
            default -> Envelope.valueOf(wanted).sample(Mix.SIZE, 5);
        };
    }

    @Override
    public double getAsDouble() {
        for (OperatingPoint point : points) {
            if (!(FlowModel.physics().predict(point).reading() > 0)) {
                throw new IllegalStateException("no reading");
            }
        }
        return points.size();
    }
}
