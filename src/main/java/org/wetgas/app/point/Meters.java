package org.wetgas.app.point;

import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.wetgas.InvalidInputException;
import org.wetgas.app.vocabulary.ContourText;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.internal.Amount;
import org.wetgas.internal.Checks;
import org.wetgas.internal.Problem;
import org.wetgas.meter.Cone;
import org.wetgas.meter.ContourMeter;
import org.wetgas.meter.Meter;
import org.wetgas.meter.MeterType;
import org.wetgas.meter.Orifice;
import org.wetgas.meter.Pipe;
import org.wetgas.meter.Venturi;
import org.wetgas.meter.VortexMeter;

/** The meter that a case describes. */
final class Meters {

    /** Two values of one bore may differ by this share. */
    private static final double SAME_BORE = 1e-3;

    private Meters() {}

    static MeterType type(InputReader in) {
        return switch (in.word(
                Quantity.METER,
                in.has(Quantity.CONTOUR) && !in.inputs().hasAny(Quantity.BORES) ? "contour" : "venturi")) {
            case "contour" -> MeterType.CONTOUR;
            case "orifice" -> MeterType.ORIFICE;
            case "cone" -> MeterType.CONE;
            case "vortex" -> MeterType.VORTEX;
            default -> MeterType.VENTURI;
        };
    }

    /** The meter; {@code inDetail} if the method looks inside it and at the pipe's wall. */
    static Meter of(InputReader in, boolean inDetail, boolean withDivergent) {
        MeterType type = type(in);
        double[][] points = type == MeterType.CONTOUR ? points(in) : new double[0][];
        double bore = type == MeterType.CONTOUR ? firstBore(in, points[0][1]) : in.number(Quantity.PIPE_DIAMETER);
        Pipe pipe = Pipe.of(bore * growth(in, Quantity.PIPE_EXPANSION));
        double inclination = in.number(Quantity.INCLINATION, 0);
        pipe = inclination == 0 ? pipe : pipe.withInclination(inclination);
        if (inDetail) {
            double roughness = in.number(Quantity.ROUGHNESS, 0);
            pipe = roughness == 0 ? pipe : pipe.withRoughness(roughness);
            pipe = in.has(Quantity.STRAIGHT_RUN) ? pipe.withStraightRun(in.number(Quantity.STRAIGHT_RUN)) : pipe;
            pipe = MeasuredInlets.addTo(pipe, in);
        }
        if (type != MeterType.VENTURI
                && type != MeterType.CONTOUR
                && inclination != 0
                && in.has(Quantity.IMPULSE_LINE_DENSITY)) {
            throw new InvalidInputException(
                    "impulse_line_density",
                    "impulse_line_density needs a venturi, whose tap distances are known: subtract the head in the impulse lines from dp yourself for this "
                            + type);
        }
        boolean calibrated = in.has(Quantity.DISCHARGE_COEFFICIENT);
        return switch (type) {
            case VENTURI -> withDivergent ? withOutlet(in, venturi(in, pipe, inDetail)) : venturi(in, pipe, inDetail);
            case ORIFICE -> {
                Orifice.Taps taps = switch (calibrated && !inDetail ? "flange" : in.word(Quantity.TAPS, "flange")) {
                    case "corner" -> Orifice.Taps.CORNER;
                    case "flange" -> Orifice.Taps.FLANGE;
                    default -> Orifice.Taps.D_AND_HALF_D;
                };
                Orifice orifice = Orifice.of(pipe, beta(in, type), taps);
                yield calibrated
                        ? orifice.withDischargeCoefficient(in.number(Quantity.DISCHARGE_COEFFICIENT))
                        : orifice;
            }
            case CONE -> {
                Cone cone = Cone.of(pipe, beta(in, type));
                yield calibrated ? cone.withDischargeCoefficient(in.number(Quantity.DISCHARGE_COEFFICIENT)) : cone;
            }
            case CONTOUR -> contour(in, pipe, points);
            case VORTEX -> new VortexMeter(pipe, bluffBodyRatio(in, pipe));
        };
    }

    static double bluffBodyRatio(InputReader in, Pipe pipe) {
        return in.number(Quantity.BLUFF_BODY_RATIO, VortexMeter.of(pipe).bluffBodyRatio());
    }

    private static Venturi venturi(InputReader in, Pipe pipe, boolean inDetail) {
        Venturi venturi = Venturi.of(pipe, beta(in, MeterType.VENTURI));
        if (in.has(Quantity.IMPULSE_LINE_DENSITY)) {
            venturi = venturi.withImpulseLineDensity(in.number(Quantity.IMPULSE_LINE_DENSITY));
        }
        if (inDetail || in.has(Quantity.IMPULSE_LINE_DENSITY)) {
            double angle = in.number(Quantity.CONVERGENT_ANGLE, venturi.convergentAngle());
            double upstream = in.number(Quantity.UPSTREAM_TAP_DISTANCE, venturi.upstreamTapDistance());
            double throat = in.number(Quantity.THROAT_TAP_DISTANCE, venturi.throatTapDistance());
            venturi = angle == venturi.convergentAngle() ? venturi : venturi.withConvergentAngle(angle);
            venturi = upstream == venturi.upstreamTapDistance() && throat == venturi.throatTapDistance()
                    ? venturi
                    : venturi.withTapDistances(upstream, throat);
        }
        if (in.has(Quantity.THROAT_LENGTH) && inDetail && !in.inputs().taps().isEmpty()) {
            venturi = venturi.withThroatLength(in.number(Quantity.THROAT_LENGTH));
        }
        if (in.has(Quantity.DISCHARGE_COEFFICIENT)) {
            return venturi.withDischargeCoefficient(in.number(Quantity.DISCHARGE_COEFFICIENT));
        }
        if (!in.has(Quantity.VENTURI_FINISH)) {
            return venturi;
        }
        Venturi finished = venturi.withFinish(
                switch (in.word(Quantity.VENTURI_FINISH, "machined")) {
                    case "as-cast" -> Venturi.Finish.AS_CAST;
                    case "rough-welded" -> Venturi.Finish.ROUGH_WELDED;
                    default -> Venturi.Finish.MACHINED;
                });
        double standard = finished.finish().orElseThrow().coefficient();
        // An uncertainty may move it.
        double moved = in.computed(Quantity.DISCHARGE_COEFFICIENT, standard);
        return moved == standard ? finished : finished.withDischargeCoefficient(moved);
    }

    private static double[][] points(InputReader in) {
        if (!in.has(Quantity.CONTOUR)) {
            throw MissingInputs.error(Quantity.CONTOUR, "give the position and the bore of each point, and low_tap");
        }
        return ContourText.points(in.word(Quantity.CONTOUR, ""));
    }

    /** A contour starts in the pipe, so a pipe_diameter can only agree with it. */
    private static double firstBore(InputReader in, double bore) {
        Amount first = Amount.of("pipe_diameter", bore, "m");
        if (!Quantity.PIPE_DIAMETER.allows(bore)) {
            throw Problem.about("contour", "contour starts with a bore of {}", first)
                    .remedy("it must be from 1 mm to 3 m. A bare number is in m")
                    .invalid();
        }
        if (!in.has(Quantity.PIPE_DIAMETER)) {
            return in.computed(Quantity.PIPE_DIAMETER, bore);
        }
        double given = in.number(Quantity.PIPE_DIAMETER);
        if (Math.abs(in.stated(Quantity.PIPE_DIAMETER) / bore - 1) > SAME_BORE) {
            throw Checks.invalid("pipe_diameter", given, "m", "the contour's first bore of {}, or be left out", first);
        }
        return in.rescaled(Quantity.PIPE_DIAMETER, bore);
    }

    /** Heat, or an uncertainty, may have moved the pipe's bore and β from the drawing's. The wall keeps its shape between them. */
    private static ContourMeter contour(InputReader in, Pipe pipe, double[][] points) {
        double lowTap = in.number(Quantity.LOW_TAP);
        DoubleFunction<ContourMeter> narrowedBy = factor -> ContourMeter.of(
                pipe,
                Stream.of(points)
                        .map(at -> new double[] {at[0], pipe.diameter() * (1 - factor * (1 - at[1] / points[0][1]))})
                        .toArray(double[][]::new),
                lowTap);
        ContourMeter meter = narrowedBy.apply(1);
        double beta = in.computed(Quantity.BETA, meter.beta())
                * growth(in, Quantity.THROAT_EXPANSION)
                / growth(in, Quantity.PIPE_EXPANSION);
        meter = beta == meter.beta() ? meter : narrowedBy.apply((1 - beta) / (1 - meter.beta()));
        if (in.has(Quantity.IMPULSE_LINE_DENSITY)) {
            meter = meter.withImpulseLineDensity(in.number(Quantity.IMPULSE_LINE_DENSITY));
        }
        return in.has(Quantity.DISCHARGE_COEFFICIENT)
                ? meter.withDischargeCoefficient(in.number(Quantity.DISCHARGE_COEFFICIENT))
                : meter;
    }

    private static Venturi withOutlet(InputReader in, Venturi venturi) {
        double throat = in.number(Quantity.THROAT_LENGTH, venturi.throatLength());
        return venturi.withThroatLength(throat)
                .withDivergentAngle(in.number(Quantity.DIVERGENT_ANGLE, venturi.divergentAngle()))
                .withDownstreamTapDistance(
                        in.number(Quantity.DOWNSTREAM_TAP_DISTANCE, venturi.downstreamTapDistance()));
    }

    /** A diameter at the line's temperature over that at which it was measured. */
    private static double growth(InputReader in, Quantity expansion) {
        if (!in.has(Quantity.PIPE_EXPANSION) && !in.has(Quantity.THROAT_EXPANSION)) {
            return 1;
        }
        return 1
                + in.number(expansion, 0)
                        * (in.number(Quantity.TEMPERATURE) - in.number(Quantity.BORE_TEMPERATURE, 293.15));
    }

    private static double beta(InputReader in, MeterType type) {
        double cold = coldBeta(in, Pipe.of(in.number(Quantity.PIPE_DIAMETER)), type);
        double change = growth(in, Quantity.THROAT_EXPANSION) / growth(in, Quantity.PIPE_EXPANSION);
        return change == 1
                ? cold
                : type == MeterType.CONE ? Math.sqrt(1 - (1 - cold * cold) * change * change) : cold * change;
    }

    private static double coldBeta(InputReader in, Pipe pipe, MeterType type) {
        Quantity given = in.oneOf("beta", Quantity.BORES, Quantity.BETA);
        double value = in.number(given);
        if (given == Quantity.BETA) {
            return value;
        }
        if ((given == Quantity.CONE_DIAMETER) != (type == MeterType.CONE)) {
            throw new InvalidInputException(
                    given.toString(),
                    given + " does not fit meter = " + type + ": give beta or "
                            + (type == MeterType.CONE ? "cone_diameter" : "throat_diameter"));
        }
        double ratio = value / pipe.diameter();
        if (type != MeterType.CONE && !(ratio >= 0.05 && ratio <= 0.99)) {
            throw Checks.invalid(
                    "throat_diameter",
                    value,
                    "m",
                    "from 0.05 to 0.99 of the pipe_diameter of {}",
                    Amount.of("pipe_diameter", pipe.diameter(), "m"));
        }
        return in.computed(
                Quantity.BETA,
                type == MeterType.CONE ? Cone.ofConeDiameter(pipe, value).beta() : ratio);
    }
}
