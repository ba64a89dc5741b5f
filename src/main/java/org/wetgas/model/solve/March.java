package org.wetgas.model.solve;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wetgas.NoSolutionException;
import org.wetgas.closure.DropletSize;
import org.wetgas.closure.PipeFlow;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.internal.Amount;
import org.wetgas.internal.Checks;
import org.wetgas.internal.Phrase;
import org.wetgas.internal.Problem;
import org.wetgas.meter.contour.Contour;
import org.wetgas.meter.contour.Segment;
import org.wetgas.meter.contour.Station;

/** Carries one point's flow along a contour, segment by segment. It can be started many times. Not thread-safe. */
public final class March {
    /**
     * The liquid at the upstream tap, with rates in kg/s.
     *
     * @param filmHoldup the share of the pipe that the film fills
     * @param impaction the share of the droplets that hit a closing wall
     */
    public record Inlet(
            double liquidRate,
            double filmRate,
            double filmHoldup,
            double wettedShare,
            double dropletDiameter,
            double impaction) {
        public static final Inlet DRY = new Inlet(0, 0, 0, 1, 0, 0);
    }

    /** The film that reached an edge, the share of it that was torn off, and the size of those droplets. */
    public record Edge(double filmThickness, double atomisedFraction, double dropletDiameter) {}

    // How much more than in a Venturi the fast solver's error counts. Past the low tap it bears only on the loss,
    // which is far less certain than Δp. In a cone or an orifice the liquid is further from its balance. Round a cone,
    // the droplets' size also has a corner, where the gas passes its highest acceleration again.
    private static final double PAST_LOW_TAP = 0.5;
    private static final double PAST_LOW_TAP_CLOSELY = 5;
    private static final double WITH_JET = 2.5;
    private static final double ROUND_BODY = 12;

    // Each segment starts with steps of a low order, and their errors add up. So an error counts twice more for each
    // segment that a Venturi would not have on that side of its low tap, up to this many times.
    private static final int VENTURI_SEGMENTS = 3;
    private static final int MOST_FOR_CORNERS = 20;

    /** Gas that expands magnifies each error, by about this many times Δp/p. */
    private static final double MAGNIFIED = 10;

    /** As a share of the gas's rate. */
    private static final double LIGHTEST_SHEET = 1e-7;

    private final Contour contour;
    private final Closures closures;
    private final Integrator integrator;
    private final double errorWeight;
    private final SectionState section;
    private final Balances balances;
    private final double[] y = new double[Balances.SIZE];

    private double pastLowTap = PAST_LOW_TAP;
    private Inlet inlet = Inlet.DRY;
    /** The index of the segment that comes next. */
    private int next;

    private @Nullable Edge edge;
    // What the flow brought into the part that it is in, which sets how far it separates there.
    private double extraFriction;
    private double dropletShare;

    /** For the point of a section whose liquid has been mixed. */
    public March(Contour contour, SectionState section, Closures closures, Integrator integrator) {
        this.contour = contour;
        this.section = section;
        this.closures = closures;
        this.integrator = integrator;
        balances = new Balances(section, closures);
        errorWeight = errorWeight(contour, section.point());
    }

    /** For a model whose loss must stay what it was. The loss is a small difference, so that takes shorter steps. */
    public void followLossClosely() {
        pastLowTap = PAST_LOW_TAP_CLOSELY;
    }

    /** In 1/Pa. Δp is taken as what speeds up the gas and half the liquid, with a little for friction. */
    private static double errorWeight(Contour contour, OperatingPoint point) {
        double pipe = point.meter().pipe().area();
        double atTap = pipe;
        int before = 0;
        for (Segment segment : contour.segments()) {
            if (segment.to().position() <= contour.lowTap()) {
                atTap = segment.to().area();
                before++;
            }
        }
        int more = Math.max(before, contour.segments().size() - before) - VENTURI_SEGMENTS;
        double flux = (point.gasMassRate() + 0.5 * point.liquidMassRate()) * point.gasSuperficialVelocity() / pipe;
        double dp = 0.5 * flux * (Math.max(1, pipe * pipe / (atTap * atTap)) - 0.9);
        double corners = Math.max(1, Math.min(MOST_FOR_CORNERS, 1 + 2 * more));
        return corners * (1 / dp + MAGNIFIED / point.gas().pressure());
    }

    private double weight(Segment segment) {
        if (contour.endsInJet()) {
            return segment.to().body() > 0 ? ROUND_BODY : WITH_JET;
        }
        return segment.from().position() < contour.lowTap() ? 1 : pastLowTap;
    }

    /** Goes back to the upstream tap. The observer is told of points along the way, in order, and of both sides of an edge. */
    public March start(Inlet liquid, @Nullable Consumer<MarchResult> observer) {
        inlet = liquid;
        next = 0;
        edge = null;
        balances.observer = observer;
        balances.start(liquid, y);
        return this;
    }

    /** Goes on to a position that lies ahead. A march that stops inside a segment cannot go on. */
    public MarchResult to(double position) {
        List<Segment> segments = contour.segments();
        while (next < segments.size() && segments.get(next).from().position() < position) {
            Segment segment = segments.get(next++);
            double length =
                    Math.min(segment.to().position(), position) - segment.from().position();
            enter(segment);
            integrator.cross(segment, length, balances, y);
            boolean strips = segment.endsInEdge() && length == segment.length() && y[Balances.FILM_RATE] > 0;
            if (strips || segment.to().position() >= position || balances.observer != null) {
                settle(segment, length);
            }
            if (strips && strip() && (segment.to().position() >= position || balances.observer != null)) {
                settle(segment, length);
            }
        }
        return balances.result(y);
    }

    /**
     * The flow magnifies every error by 1/(1 − M²). So if the march has ended near the speed of sound, this tightens the
     * integrator and says that it should be made again.
     */
    public boolean needsRepeating() {
        double magnified = 0.5 / Math.max(0.005, 1 - balances.machSquared());
        return magnified > 1 && integrator.tighten(magnified);
    }

    /** The drop in pressure from tap to tap without any liquid, in Pa. The march must then be started again. */
    public double dryDrop() {
        OptionalDouble direct =
                integrator.marchesDryGas() ? OptionalDouble.empty() : new DryFlow(section, closures).drop(contour);
        return direct.isPresent()
                ? direct.getAsDouble()
                : Arrays.stream(start(Inlet.DRY, null).to(contour.lowTap()).terms())
                        .sum();
    }

    /** The last edge that was passed. Without one, it has the film as it is now. */
    public Edge lastEdge() {
        return edge != null ? edge : new Edge(section.filmThickness(), 0, 0);
    }

    /** The fall in pressure per metre, by friction and weight, of a march that has just started in straight pipe. */
    public double inletGradient() {
        double bore = section.pipe().diameter();
        Station from = Station.of(0, bore);
        Station to = Station.of(bore, bore);
        Segment pipe = new Segment(from, to, new Segment.Part(Segment.Kind.PIPE, from, to, false), 0);
        balances.enter(pipe, 0);
        evaluate(pipe, 0);
        return balances.gradient();
    }

    private void enter(Segment segment) {
        if (segment.from().position() == contour.lowTap() && balances.hasTearing() && balances.hasAtomised()) {
            // The atomised droplets have nearly caught up by the low tap.
            // As a class of their own they are too fine for the steps to come.
            Segment before = contour.segments().get(next - 2);
            evaluate(before, before.length());
            balances.mergeDroplets(y);
        }
        double caught = segment.part().kind() == Segment.Kind.PLATE ? closures.plateCapture : inlet.impaction();
        balances.enter(segment, y[Balances.FILM_RATE] > 0 ? caught : 0);
        balances.errorWeight = weight(segment) * errorWeight;
        if (segment.widens()) {
            separate(segment);
        }
        if (next == 1 && balances.observer != null) {
            settle(segment, 0);
        }
    }

    /** A divergent separates by its slope at each place, and by its whole ratio of areas and the flow that entered it. */
    private void separate(Segment segment) {
        Segment.Part part = segment.part();
        if (segment.startsPart()
                || part.kind() != Segment.Kind.DIVERGENT
                || !contour.segments().get(next - 2).widens()) {
            evaluate(segment, 0);
            extraFriction = balances.extraFriction();
            dropletShare = inlet.liquidRate() > 0 ? 1 - y[Balances.FILM_RATE] / inlet.liquidRate() : 0;
        }
        double taper = Math.max(0, segment.meanTaper());
        double beta = Math.min(1, part.from().openBore() / part.to().openBore());
        double share = closures.separation.share(section.pipeFlow(), taper, extraFriction, beta, dropletShare);
        balances.separation = Checks.between("separation", share, "", 0, 1);
    }

    /** Tears off the edge's share of the film, and says whether that was any. */
    private boolean strip() {
        PipeFlow flow = section.pipeFlow();
        double thickness = section.filmThickness();
        if (contour.endsInJet() && y[Balances.FILM_RATE] < LIGHTEST_SHEET * section.gasMassRate()) {
            // Off the wall, so little liquid would catch up with the gas in
            // less than any step. It joins the inlet droplets.
            y[Balances.FILM_RATE] = 0;
        }
        double share = atomisedShare(flow);
        double size = 0;
        if (share > 0) {
            OperatingPoint point = section.point();
            double concentration =
                    (inlet.liquidRate() - y[Balances.FILM_RATE]) / point.gasMassRate() * point.densityRatio();
            DropletSize law = closures.dropletSize;
            double torn = law.diameter(flow, section.bore, section.gasDensity, section.gasVelocity, concentration);
            double slip = section.gasVelocity - section.filmVelocity;
            size = Checks.positive("droplet_size", law.afterShattering(flow, torn, section.gasDensity, slip), "m");
            balances.atomise(y, share, size);
        }
        edge = new Edge(thickness, share, size);
        return share > 0;
    }

    private double atomisedShare(PipeFlow flow) {
        double water = closures.inversionWidth > 0 ? closures.waterShare(section.point()) : 0;
        // A law that tells oil from water holds for each on its share of the surface.
        return water > 0 && water < 1
                ? water * byLaw(withSurface(flow, true)) + (1 - water) * byLaw(withSurface(flow, false))
                : byLaw(flow);
    }

    private double byLaw(PipeFlow flow) {
        double velocity = y[Balances.FILM_RATE] / (flow.liquidDensity() * section.area);
        double share = closures.atomisation.fraction(flow, section.bore, velocity, section.interfacialShear);
        return Checks.between("atomisation", share, "", 0, 1);
    }

    private static PipeFlow withSurface(PipeFlow flow, boolean water) {
        return Closures.withLiquid(flow, flow.liquidViscosity(), flow.surfaceTension(), water);
    }

    private void settle(Segment segment, double z) {
        evaluate(segment, z);
        balances.report(y);
    }

    private void evaluate(Segment segment, double z) {
        if (!balances.evaluate(z, y)) {
            throw failure(segment, balances.fault, z);
        }
    }

    /** The error for a march that cannot get past {@code z} in a segment. */
    static NoSolutionException failure(Segment segment, NoSolutionException.Reason reason, double z) {
        Phrase where = Phrase.of(
                "in the {}, {} after the upstream tap",
                segment.part().kind(),
                Amount.of("position", segment.from().position() + z, "m").rounded(3));
        Problem problem = switch (reason) {
            case CHOKED ->
                Problem.about("", "the flow is choked {}: the gas reaches the speed of sound", where)
                        .remedy("Lower the rates or raise beta");
            case STALLED -> Problem.about("", "the liquid stalls {}: the gas is too slow to carry it", where);
            default -> Problem.about("", "the solver did not converge {}", where);
        };
        return problem.noSolution(reason);
    }
}
