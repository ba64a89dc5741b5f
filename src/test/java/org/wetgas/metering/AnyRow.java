package org.wetgas.metering;

import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.wetgas.NoSolutionException;
import org.wetgas.Points;
import org.wetgas.closure.GasFriction;
import org.wetgas.flow.Method;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.meter.MeterType;
import org.wetgas.model.FlowModel;
import org.wetgas.model.InRange;

/** A row of a log from a meter and fluids in range, whose reading may be anything from a shut-in well's noise to a choked flow's. */
public record AnyRow(Measurement measurement, LiquidAmount liquid) {
    /** What became of a row. */
    public enum Outcome {
        OK,
        WARNING,
        NO_SOLUTION
    }

    /** A row's outcome, and how often it evaluated the balances, the inlet's and the dry gas's included. */
    public record Work(Outcome outcome, int evaluations) {}

    /** A third read what their point gives, a third far less, and a third up to 0.6 of the pressure. Half have a fixed rate of liquid. */
    public static List<AnyRow> sample(MeterType type, int count, long seed) {
        Random random = new Random(seed);
        return InRange.sample(type, count, seed).stream()
                .map(drawn -> draw(drawn.point(), random))
                .toList();
    }

    private static AnyRow draw(OperatingPoint point, Random random) {
        double own = Math.abs(FlowModel.physics().reading(point));
        double reading = switch (random.nextInt(3)) {
            case 0 -> own;
            case 1 -> own * Points.logUniform(random, 1e-5, 1);
            default -> point.gas().pressure() * random.nextDouble(0.6);
        };
        return new AnyRow(
                new Measurement(point.meter(), point.gas(), point.liquid(), reading),
                random.nextBoolean()
                        ? LiquidAmount.massRate(point.liquidMassRate())
                        : LiquidAmount.lockhartMartinelli(point.lockhartMartinelli()));
    }

    public Outcome correct(Method method) {
        try {
            return Corrector.correct(method, measurement, liquid).warnings().isEmpty() ? Outcome.OK : Outcome.WARNING;
        } catch (NoSolutionException e) {
            return Outcome.NO_SOLUTION;
        }
    }

    /** By physics. */
    public Work work() {
        AtomicInteger calls = new AtomicInteger();
        return new Work(correct(counting(calls)), calls.get());
    }

    /** The model physics, with a count of its evaluations. Each asks once for the gas's friction. */
    static Method counting(AtomicInteger calls) {
        return FlowModel.physics().toBuilder()
                .gasFriction((reynolds, roughness) -> {
                    calls.incrementAndGet();
                    return GasFriction.haaland().factor(reynolds, roughness);
                })
                .build();
    }
}
