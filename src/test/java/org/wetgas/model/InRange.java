package org.wetgas.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.wetgas.NoSolutionException;
import org.wetgas.Points;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.fluid.Gas;
import org.wetgas.fluid.OilAndWater;
import org.wetgas.fluid.SingleLiquid;
import org.wetgas.meter.Cone;
import org.wetgas.meter.DpMeter;
import org.wetgas.meter.MeterType;
import org.wetgas.meter.Orifice;
import org.wetgas.meter.Pipe;
import org.wetgas.meter.Venturi;

/**
 * A point inside the range of physics, with X from 1e-6. Each input lies at a share of the way along its own range, so a
 * straight line between two such points moves all the inputs at once.
 */
public record InRange(MeterType type, boolean upward, List<Double> shares) {
    public static final List<MeterType> METERS = List.of(MeterType.VENTURI, MeterType.CONE, MeterType.ORIFICE);

    private static final int INPUTS = 22;

    /** Points whose Δp is below a quarter of the pressure, which is ISO 5167's limit. A third of the Venturis are upright. */
    public static List<InRange> sample(MeterType type, int count, long seed) {
        Random random = new Random(seed);
        List<InRange> points = new ArrayList<>();
        while (points.size() < count) {
            InRange drawn = new InRange(
                    type,
                    type == MeterType.VENTURI && random.nextInt(3) == 0,
                    random.doubles(INPUTS).boxed().toList());
            if (drawn.hasModestDp()) {
                points.add(drawn);
            }
        }
        return points;
    }

    /** The point at this share of the way to another. */
    public InRange towards(InRange other, double share) {
        return new InRange(
                type,
                upward,
                IntStream.range(0, INPUTS)
                        .mapToObj(i -> shares.get(i) + share * (other.shares.get(i) - shares.get(i)))
                        .toList());
    }

    /** By the over-reading of homogeneous flow, which is the highest. */
    public boolean hasModestDp() {
        OperatingPoint point = point();
        double load = point.liquidMassRate() / point.gasMassRate();
        double overReading = Math.sqrt((1 + load) * (1 + load * point.densityRatio()));
        try {
            return point.meter().reading(point.gas(), overReading * point.gasMassRate())
                    < point.gas().pressure() / 4;
        } catch (NoSolutionException choked) {
            return false;
        }
    }

    /** Four in ten have X above 0.04. One in four has oil alone, and one in six water alone. */
    public OperatingPoint point() {
        OilAndWater liquid = new OilAndWater(
                SingleLiquid.oil(even(0, 500, 900))
                        .withViscosity(ratios(1, 1.5e-4, 5e-3))
                        .withSurfaceTension(ratios(2, 0.005, 0.03)),
                SingleLiquid.water(even(3, 950, 1300))
                        .withViscosity(ratios(4, 3e-4, 2e-3))
                        .withSurfaceTension(even(5, 0.04, 0.08)),
                Math.max(0, Math.min(1, even(6, -0.4, 1.3))));
        double density = liquid.density()
                * switch (type) {
                    case CONE -> ratios(7, 0.0023, 0.09);
                    case ORIFICE -> ratios(7, 0.014, 0.1);
                    default -> ratios(7, 0.008, 0.1);
                };
        Gas gas = Gas.of(even(8, 0.85e5, 1.5e5) * density, density)
                .withViscosity(ratios(9, 8e-6, 3e-5))
                .withIsentropicExponent(even(10, 1.1, 2));
        double froude = switch (type) {
            case CONE -> ratios(11, 0.37, 4);
            case ORIFICE -> ratios(11, 0.2, 5.5);
            default -> ratios(11, 0.5, 5.5);
        };
        return Points.at(meter(), gas, liquid, froude, 0.3 * Math.pow(1e-6 / 0.3, Math.pow(shares.get(12), 2)));
    }

    private DpMeter meter() {
        double bore = type == MeterType.CONE
                ? even(13, 0.045, 0.112)
                : ratios(13, type == MeterType.ORIFICE ? 0.05 : 0.04, 0.2);
        double tilt = 5 * Math.pow(even(14, -1, 1), 3);
        Pipe pipe = Pipe.of(bore)
                .withInclination(upward ? 90 - Math.abs(tilt) : tilt)
                .withRoughness(bore * 1e-3 * Math.pow(shares.get(15), 4));
        if (type == MeterType.CONE) {
            return Cone.of(pipe, even(16, 0.53, 0.57)).withDischargeCoefficient(even(17, 0.78, 0.97));
        }
        if (type == MeterType.ORIFICE) {
            return Orifice.of(pipe, even(16, 0.24, 0.73), Orifice.Taps.FLANGE);
        }
        double beta = even(16, 0.4, 0.75);
        return Venturi.of(pipe, beta)
                .withConvergentAngle(even(19, 20, 22))
                .withTapDistances(bore * even(20, 0.25, 0.75), beta * bore * even(21, 0.4, 0.6));
    }

    private double even(int input, double low, double high) {
        return low + shares.get(input) * (high - low);
    }

    private double ratios(int input, double low, double high) {
        return low * Math.pow(high / low, shares.get(input));
    }
}
