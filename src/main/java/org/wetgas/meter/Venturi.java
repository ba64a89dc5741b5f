package org.wetgas.meter;

import static org.wetgas.internal.Constants.GRAVITY;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.wetgas.fluid.Gas;
import org.wetgas.internal.Amount;
import org.wetgas.internal.Checks;
import org.wetgas.internal.Lazy;
import org.wetgas.meter.contour.Contour;
import org.wetgas.meter.contour.Station;

/**
 * A classical Venturi tube of ISO 5167-4. Without a calibrated C or a stated finish it is taken as machined, with
 * C = 0.995, and a flow model works out its own C.
 */
public final class Venturi extends DpMeter {
    /** How the convergent was made, which sets the standard's C and its limits of use. */
    public enum Finish {
        /** C = 0.995. */
        MACHINED(0.995),
        /** C = 0.984. */
        AS_CAST(0.984),
        /** Of sheet iron: C = 0.985. */
        ROUGH_WELDED(0.985);

        private final double coefficient;

        Finish(double coefficient) {
            this.coefficient = coefficient;
        }

        /** The standard's C. */
        public double coefficient() {
            return coefficient;
        }
    }

    /** The inside, from tap to tap. */
    private record Inlet(double convergentAngle, double upstreamTapDistance, double throatTapDistance) {}

    /** What follows the throat tap. The throat's length is empty unless it was given. */
    private record Outlet(OptionalDouble throatLength, OptionalDouble divergentAngle, double downstreamTapDistance) {}

    private static final double USUAL_DIVERGENT = 7.5;

    /** 1/k, for a series whose divisions would take most of its time. */
    private static final double[] RECIPROCALS =
            IntStream.range(0, 16).mapToDouble(k -> 1.0 / k).toArray();

    private final Inlet inlet;
    private final Outlet outlet;
    private final Optional<Finish> finish;
    private final OptionalDouble impulseLineDensity;
    private final double convergentLength;
    private final Supplier<Contour> contour = new Lazy<>(this::draw);

    private Venturi(
            Pipe pipe,
            double beta,
            OptionalDouble coefficient,
            Optional<Finish> finish,
            Inlet inlet,
            Outlet outlet,
            OptionalDouble impulseLineDensity) {
        super(pipe, beta, coefficient);
        this.inlet = inlet;
        this.outlet = outlet;
        if (outlet.throatLength.isPresent() && outlet.throatLength.getAsDouble() < inlet.throatTapDistance) {
            throw Checks.invalid(
                    "throat_length",
                    outlet.throatLength.getAsDouble(),
                    "m",
                    "at least the throat_tap_distance of {}",
                    Amount.of("throat_tap_distance", inlet.throatTapDistance, "m"));
        }
        this.finish = finish;
        this.impulseLineDensity = impulseLineDensity;
        this.convergentLength =
                pipe.diameter() * (1 - beta) / (2 * Math.tan(Math.toRadians(inlet.convergentAngle / 2)));
    }

    /** The standard tube: a 21° convergent, one tap D/2 before it and one d/2 into the throat, gas in the lines. */
    public static Venturi of(Pipe pipe, double beta) {
        double half = pipe.diameter() / 2;
        return new Venturi(
                pipe,
                beta,
                OptionalDouble.empty(),
                Optional.empty(),
                new Inlet(21, half, beta * half),
                new Outlet(OptionalDouble.empty(), OptionalDouble.empty(), 6 * pipe.diameter()),
                OptionalDouble.empty());
    }

    /** With a calibrated dry-gas C, which wins over a finish. */
    public Venturi withDischargeCoefficient(double value) {
        return new Venturi(pipe(), beta(), OptionalDouble.of(value), finish, inlet, outlet, impulseLineDensity);
    }

    /** With the standard's C for this finish, which every method then uses. */
    public Venturi withFinish(Finish value) {
        return new Venturi(
                pipe(), beta(), calibratedCoefficient(), Optional.of(value), inlet, outlet, impulseLineDensity);
    }

    /** With the convergent's included angle in degrees. */
    public Venturi withConvergentAngle(double degrees) {
        return with(new Inlet(
                Checks.between("convergent_angle", degrees, "deg", 2, 90),
                inlet.upstreamTapDistance,
                inlet.throatTapDistance));
    }

    /** With the distances in m from the upstream tap to the convergent, and from the throat entry to its tap. */
    public Venturi withTapDistances(double upstream, double throat) {
        double farthest = 20 * pipe().diameter();
        return with(new Inlet(
                inlet.convergentAngle,
                Checks.between("upstream_tap_distance", upstream, "m", 0, farthest),
                Checks.between("throat_tap_distance", throat, "m", 0, farthest)));
    }

    private Venturi with(Inlet changed) {
        return new Venturi(pipe(), beta(), calibratedCoefficient(), finish, changed, outlet, impulseLineDensity);
    }

    /**
     * With the divergent's included angle in degrees. A flow model then marches on to the downstream tap, and gives the
     * permanent loss.
     */
    public Venturi withDivergentAngle(double degrees) {
        return with(new Outlet(
                outlet.throatLength,
                OptionalDouble.of(Checks.between("divergent_angle", degrees, "deg", 2, 90)),
                outlet.downstreamTapDistance));
    }

    /** With the length in m of the cylindrical throat. */
    public Venturi withThroatLength(double length) {
        return with(new Outlet(
                OptionalDouble.of(Checks.between("throat_length", length, "m", 0, 50 * pipe().diameter())),
                outlet.divergentAngle,
                outlet.downstreamTapDistance));
    }

    /** With the distance in m from the end of the divergent to the downstream tap. */
    public Venturi withDownstreamTapDistance(double distance) {
        return with(new Outlet(
                outlet.throatLength,
                outlet.divergentAngle,
                Checks.between("downstream_tap_distance", distance, "m", 0, 100 * pipe().diameter())));
    }

    private Venturi with(Outlet changed) {
        return new Venturi(pipe(), beta(), calibratedCoefficient(), finish, inlet, changed, impulseLineDensity);
    }

    /** With the density in kg/m³ of what fills the impulse lines. */
    public Venturi withImpulseLineDensity(double density) {
        OptionalDouble checked = OptionalDouble.of(Checks.notNegative("impulse_line_density", density, "kg/m3"));
        return new Venturi(pipe(), beta(), calibratedCoefficient(), finish, inlet, outlet, checked);
    }

    @Override
    public MeterType type() {
        return MeterType.VENTURI;
    }

    /** The finish, if one was stated. */
    public Optional<Finish> finish() {
        return finish;
    }

    /** d = βD, in m. */
    public double throatDiameter() {
        return beta() * pipe().diameter();
    }

    /** The included angle, in degrees. */
    public double convergentAngle() {
        return inlet.convergentAngle;
    }

    /** Along the axis, in m. */
    public double convergentLength() {
        return convergentLength;
    }

    /** From the upstream tap to the convergent, in m. */
    public double upstreamTapDistance() {
        return inlet.upstreamTapDistance;
    }

    /** From the throat entry to its tap, in m. */
    public double throatTapDistance() {
        return inlet.throatTapDistance;
    }

    /** In m: as given, or else d, or more if the throat tap needs it. */
    public double throatLength() {
        return outlet.throatLength.orElse(Math.max(throatDiameter(), throatTapDistance()));
    }

    /** Whether the divergent's angle was given. */
    public boolean hasDivergent() {
        return outlet.divergentAngle.isPresent();
    }

    /** The included angle in degrees: as given, or else 7.5. */
    public double divergentAngle() {
        return outlet.divergentAngle.orElse(USUAL_DIVERGENT);
    }

    /** Along the axis, in m. */
    public double divergentLength() {
        return pipe().diameter() * (1 - beta()) / (2 * Math.tan(Math.toRadians(divergentAngle() / 2)));
    }

    /** From the end of the divergent to the downstream tap, in m; 6 D unless it was given. */
    public double downstreamTapDistance() {
        return outlet.downstreamTapDistance;
    }

    /** How far the downstream tap lies above the upstream tap, in m. */
    public double downstreamTapRise() {
        return (upstreamTapDistance() + convergentLength + throatLength() + divergentLength() + downstreamTapDistance())
                * pipe().sinInclination();
    }

    /** What a transmitter between the upstream and downstream taps reads, in Pa, with the pipe full of gas at rest. */
    public double lossAtRest(Gas gas) {
        return (gas.density() - impulseLineDensity.orElse(gas.density())) * GRAVITY * downstreamTapRise();
    }

    /** How far the throat tap lies above the upstream tap, in m. */
    public double tapRise() {
        return (upstreamTapDistance() + convergentLength + throatTapDistance()) * pipe().sinInclination();
    }

    /** The weight in Pa of the column in the impulse lines: the transmitter reads p1 − p2 less this. */
    public double impulseLineHead(Gas gas) {
        return impulseLineDensity.orElse(gas.density()) * GRAVITY * tapRise();
    }

    @Override
    public double readingAtRest(Gas gas) {
        return gas.density() * GRAVITY * tapRise() - impulseLineHead(gas);
    }

    @Override
    double standardCoefficient(Gas gas, double massRate) {
        return finish.orElse(Finish.MACHINED).coefficient;
    }

    @Override
    Object details() {
        return List.of(inlet, outlet, finish, impulseLineDensity);
    }

    /** For this library's own use. */
    @Override
    protected Optional<Contour> contour() {
        return Optional.of(contour.get());
    }

    private Contour draw() {
        double pipe = pipe().diameter();
        double entry = upstreamTapDistance() + convergentLength;
        List<Station> wall = new ArrayList<>(List.of(Station.of(0, pipe)));
        extend(wall, upstreamTapDistance(), pipe);
        extend(wall, convergentLength, throatDiameter());
        extend(wall, throatLength(), throatDiameter());
        if (hasDivergent()) {
            extend(wall, divergentLength(), pipe);
            extend(wall, downstreamTapDistance(), pipe);
        }
        Contour drawn = Contour.through(wall, entry + throatTapDistance());
        return hasDivergent() ? drawn.toLastStation(true) : drawn;
    }

    private static void extend(List<Station> wall, double length, double bore) {
        double start = wall.get(wall.size() - 1).position();
        if (start + length > start) {
            wall.add(Station.of(start + length, bore));
        }
    }

    @Override
    double expansibility(double x, double kappa) {
        return isentropicExpansibility(x, kappa, beta4());
    }

    /** The isentropic ε, written so that its limits at κ = 1 and Δp = 0 hold without cancellation. */
    static double isentropicExpansibility(double x, double kappa, double beta4) {
        if (x == 0) {
            return 1;
        }
        double power = (kappa - 1) / kappa;
        double work = work(x, power);
        double densityRatio = (1 - x) / (1 - power * x * work);
        double squared = densityRatio * densityRatio;
        return Math.sqrt(squared * work * (1 - beta4) / (1 - beta4 * squared));
    }

    /** (1 − (1 − x)^b)/(b x). Its binomial series is as exact as a double up to x = 0.03, and far quicker. */
    private static double work(double x, double b) {
        if (x > 0.03) {
            double log = Math.log(1 - x);
            return b == 0 ? -log / x : -(b > 0.03 ? Math.exp(b * log) - 1 : Math.expm1(b * log)) / (b * x);
        }
        double term = 1;
        double sum = 1;
        for (int k = 1; term > 1e-15; k++) {
            term *= (k - b) * x * RECIPROCALS[k + 1];
            sum += term;
        }
        return sum;
    }
}
