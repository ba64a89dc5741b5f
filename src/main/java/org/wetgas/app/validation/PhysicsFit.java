package org.wetgas.app.validation;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.wetgas.flow.Method;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.internal.NamedValues;
import org.wetgas.metering.Calibrator;
import org.wetgas.model.FlowModel;

/** The fit of the six constants of {@code physics}, to the ISO and Pan envelopes and to nothing else. */
public final class PhysicsFit {
    /** The scorecard draws its points with another seed. */
    private static final long SEED = 1;

    private static final List<OperatingPoint> ISO = Envelope.ISO.sample(600, SEED);
    private static final List<OperatingPoint> PAN = Envelope.PAN.sample(200, SEED);

    // Each envelope's RMS counts in proportion to its fit's own scatter, and the one-rig Pan envelope half as much.
    private static final double ISO_WEIGHT = 1 / (0.018 * Math.sqrt(ISO.size()));
    private static final double PAN_WEIGHT = Math.sqrt(0.5) / (0.035 * Math.sqrt(PAN.size()));

    /** Round values, so that the fit does not start from its own answer. */
    private static final double[] START = {0.1, 5, 0.5, 1, 2, 0.5};

    private PhysicsFit() {}

    /** The constants of {@code physics}, fitted afresh. */
    public static Map<String, Double> constants() {
        List<String> names = List.copyOf(FlowModel.physics().constants().keySet());
        return refit(FlowModel.physics().withConstants(NamedValues.of(names, START)), names)
                .constants();
    }

    static Method refit(FlowModel model, List<String> names) {
        return Calibrator.leastSquares(model, names, PhysicsFit::residuals);
    }

    private static double[] residuals(Method model) {
        return DoubleStream.concat(
                        ISO.stream().mapToDouble(point -> ISO_WEIGHT * Envelope.ISO.error(model, point)),
                        PAN.stream().mapToDouble(point -> PAN_WEIGHT * Envelope.PAN.error(model, point)))
                .toArray();
    }
}
