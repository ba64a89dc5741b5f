package org.wetgas.meter;

import static org.wetgas.internal.Constants.GRAVITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.wetgas.InvalidInputException;
import org.wetgas.fluid.Gas;
import org.wetgas.internal.Amount;
import org.wetgas.internal.Checks;
import org.wetgas.internal.Problem;
import org.wetgas.meter.contour.Contour;
import org.wetgas.meter.contour.Segment;
import org.wetgas.meter.contour.Station;

/**
 * A tube of any shape, such as a nozzle or a Venturi with a long throat. Its β is the bore at the low tap over the pipe's,
 * and its dry equation is that of ISO 5167-4. Without a calibrated C a flow model works out its own, and a correlation
 * takes 0.995.
 *
 * <p>If the tube widens to the pipe's bore again and ends in straight pipe, a flow model gives the permanent loss at its
 * last point.
 *
 * @since 0.4
 */
public final class ContourMeter extends DpMeter {
    // In pipe diameters.
    private static final double NARROWEST = 0.05;
    private static final double WIDEST = 5;
    private static final double LONGEST = 500;
    /** A last bore that is this near to the pipe's is the pipe's. */
    private static final double SAME_BORE = 1e-3;

    private final Contour contour;
    private final OptionalDouble impulseLineDensity;

    private ContourMeter(Pipe pipe, Contour contour, OptionalDouble coefficient, OptionalDouble impulseLineDensity) {
        super(pipe, contour.at(contour.lowTap()).bore() / pipe.diameter(), coefficient);
        this.contour = contour;
        this.impulseLineDensity = impulseLineDensity;
    }

    /**
     * A tube whose wall runs straight from each point to the next.
     *
     * @param points each a distance from the upstream tap and a bore, in m. The first is at that tap, with the pipe's bore
     * @param lowTap the distance from the upstream tap at which Δp is read, in m
     */
    public static ContourMeter of(Pipe pipe, double[][] points, double lowTap) {
        List<Station> wall = wall(pipe.diameter(), points);
        double end = wall.get(wall.size() - 1).position();
        if (!(lowTap > 0 && Checks.isWithin(lowTap, 0, end))) {
            throw Checks.invalid(
                    "low_tap",
                    lowTap,
                    "m",
                    "above 0, and no further than the contour's end at {}",
                    Amount.of("low_tap", end, "m"));
        }
        Contour contour = Contour.through(wall, Math.min(lowTap, end));
        double bore = contour.at(contour.lowTap()).bore();
        if (bore > 0.99 * pipe.diameter()) {
            throw Checks.invalid(
                    "low_tap",
                    lowTap,
                    "m",
                    "where the tube is narrower than the pipe. The bore there is {}, and may be at most {}",
                    length(bore),
                    length(0.99 * pipe.diameter()));
        }
        Segment last = contour.last();
        boolean endsInPipe = last.part().kind() == Segment.Kind.DOWNSTREAM_PIPE
                && Math.abs(last.to().bore() / pipe.diameter() - 1) < SAME_BORE;
        return new ContourMeter(
                pipe, contour.toLastStation(endsInPipe), OptionalDouble.empty(), OptionalDouble.empty());
    }

    private static List<Station> wall(double pipe, double[][] points) {
        if (points.length < 2 || Arrays.stream(points).anyMatch(point -> point.length != 2)) {
            throw new InvalidInputException(
                    "contour", "contour needs two or more points, each with a position and a bore");
        }
        if (points[0][0] != 0 || !Checks.isWithin(points[0][1], pipe, pipe)) {
            throw refusal(
                    points,
                    0,
                    "is its start",
                    "it must be at the upstream tap, which is position 0, with the pipe's bore of {}",
                    pipe);
        }
        List<Station> wall = new ArrayList<>(List.of(Station.of(0, pipe)));
        for (int i = 1; i < points.length; i++) {
            double before = points[i - 1][0];
            if (!(points[i][0] > before)) {
                throw points[i][0] == before
                        ? refusal(
                                points,
                                i,
                                "is a step",
                                "each position must be beyond the one before, at {}. Draw a step as a short slope",
                                before)
                        : refusal(
                                points,
                                i,
                                "runs backwards",
                                "each position must be beyond the one before, at {}",
                                before);
            }
            if (!(points[i][1] >= NARROWEST * pipe)) {
                throw refusal(points, i, "closes the tube", "each bore must be at least {}", NARROWEST * pipe);
            }
            if (points[i][1] > WIDEST * pipe) {
                throw refusal(
                        points, i, "is too wide", "each bore must be at most {}. A bare number is in m", WIDEST * pipe);
            }
            if (points[i][0] > LONGEST * pipe) {
                throw refusal(
                        points,
                        i,
                        "is too far",
                        "each position must be at most {}. A bare number is in m",
                        LONGEST * pipe);
            }
            wall.add(Station.of(points[i][0], points[i][1]));
        }
        return wall;
    }

    private static InvalidInputException refusal(
            double[][] points, int index, String fault, String remedy, double limit) {
        return Problem.about(
                        "contour",
                        "contour: point {}, at {} with a bore of {}, {}",
                        index + 1,
                        length(points[index][0]),
                        length(points[index][1]),
                        fault)
                .remedy(remedy, length(limit))
                .invalid();
    }

    private static Amount length(double value) {
        return Amount.of("position", value, "m");
    }

    /** With a calibrated dry-gas C. */
    public ContourMeter withDischargeCoefficient(double value) {
        return new ContourMeter(pipe(), contour, OptionalDouble.of(value), impulseLineDensity);
    }

    /** With the density in kg/m³ of what fills the impulse lines. */
    public ContourMeter withImpulseLineDensity(double density) {
        return new ContourMeter(
                pipe(),
                contour,
                calibratedCoefficient(),
                OptionalDouble.of(Checks.notNegative("impulse_line_density", density, "kg/m3")));
    }

    /** The distance from the upstream tap at which Δp is read, in m. */
    public double lowTap() {
        return contour.lowTap();
    }

    @Override
    public MeterType type() {
        return MeterType.CONTOUR;
    }

    @Override
    public double readingAtRest(Gas gas) {
        return (gas.density() - impulseLineDensity.orElse(gas.density()))
                * GRAVITY
                * lowTap()
                * pipe().sinInclination();
    }

    /** For this library's own use. */
    @Override
    protected Optional<Contour> contour() {
        return Optional.of(contour);
    }

    @Override
    double standardCoefficient(Gas gas, double massRate) {
        return Venturi.Finish.MACHINED.coefficient();
    }

    @Override
    double expansibility(double x, double kappa) {
        return Venturi.isentropicExpansibility(x, kappa, beta4());
    }

    @Override
    Object details() {
        return List.of(contour, impulseLineDensity);
    }
}
