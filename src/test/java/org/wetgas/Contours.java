package org.wetgas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.meter.ContourMeter;
import org.wetgas.meter.Meter;
import org.wetgas.meter.Pipe;
import org.wetgas.meter.Venturi;

/** Drawn meters that several tests share. */
public final class Contours {
    private Contours() {}

    /** The same tube as a contour, with each straight piece drawn in so many parts. */
    public static ContourMeter drawn(Venturi tube, int parts) {
        double pipe = tube.pipe().diameter();
        double[][] pieces = {
            {tube.upstreamTapDistance(), pipe},
            {tube.convergentLength(), tube.throatDiameter()},
            {tube.throatLength(), tube.throatDiameter()},
            {tube.divergentLength(), pipe},
            {tube.downstreamTapDistance(), pipe}
        };
        List<double[]> points = new ArrayList<>(List.of(new double[] {0, pipe}));
        for (double[] piece : Arrays.copyOf(pieces, tube.hasDivergent() ? 5 : 3)) {
            add(points, piece[0], piece[1], parts, share -> share);
        }
        return ContourMeter.of(
                tube.pipe(),
                points.toArray(double[][]::new),
                tube.upstreamTapDistance() + tube.convergentLength() + tube.throatTapDistance());
    }

    /** Adds a piece that ends at this bore, whose share of the change follows a curve of its share of the length. */
    public static void add(List<double[]> points, double length, double bore, int parts, DoubleUnaryOperator curve) {
        double[] from = points.get(points.size() - 1);
        for (int i = 1; i <= parts; i++) {
            double share = (double) i / parts;
            points.add(
                    new double[] {from[0] + share * length, from[1] + curve.applyAsDouble(share) * (bore - from[1])});
        }
    }

    public static double cosine(double share) {
        return 0.5 * (1 - Math.cos(Math.PI * share));
    }

    /** Three to six pieces that close, open or stay, some straight and some curved. The low tap is anywhere that is narrow enough. */
    public static ContourMeter random(Random random, Pipe pipe) {
        double bore = pipe.diameter();
        while (true) {
            List<double[]> points = new ArrayList<>(List.of(new double[] {0, bore}));
            for (int i = random.nextInt(3, 7); i > 0; i--) {
                double last = points.get(points.size() - 1)[1];
                double next = random.nextInt(3) == 0 ? last : bore * random.nextDouble(0.45, 1.05);
                // Cones of up to 60° close, and of up to 20° open.
                double shortest = Math.max(0.1 * bore, next < last ? (last - next) / 1.15 : (next - last) / 0.35);
                boolean curved = random.nextInt(3) == 0;
                add(
                        points,
                        shortest * Points.logUniform(random, 1, 5),
                        next,
                        curved ? random.nextInt(3, 20) : 1,
                        Contours::cosine);
            }
            double[] tap = points.get(random.nextInt(1, points.size()));
            if (tap[1] < 0.8 * bore) {
                try {
                    return ContourMeter.of(pipe, points.toArray(double[][]::new), tap[0] * random.nextDouble(0.95, 1));
                } catch (InvalidInputException tooWide) {
                    // Draw again.
                }
            }
        }
    }

    /** The same flow through another meter. */
    public static OperatingPoint on(Meter meter, OperatingPoint point) {
        return new OperatingPoint(meter, point.gas(), point.liquid(), point.gasMassRate(), point.liquidMassRate());
    }
}
