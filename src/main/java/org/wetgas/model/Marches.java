package org.wetgas.model;

import static org.wetgas.internal.Constants.GRAVITY;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.wetgas.NoSolutionException;
import org.wetgas.closure.LocalFlow;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.fluid.Gas;
import org.wetgas.internal.Amount;
import org.wetgas.internal.Checks;
import org.wetgas.internal.Problem;
import org.wetgas.meter.DpMeter;
import org.wetgas.meter.MeasuredInlet;
import org.wetgas.meter.Orifice;
import org.wetgas.meter.contour.Contour;
import org.wetgas.model.evidence.Assessment;
import org.wetgas.model.solve.Closures;
import org.wetgas.model.solve.Integrator;
import org.wetgas.model.solve.March;
import org.wetgas.model.solve.MarchResult;
import org.wetgas.model.solve.SectionState;
import org.wetgas.model.version.Jets;
import org.wetgas.model.version.ModelSetup;

/** The marches through a meter at one point, and what its transmitters read from them. Not thread-safe. */
final class Marches {
    /**
     * What is read at one point.
     *
     * @param edge the last one before the low tap
     * @param coefficient the dry-gas C: the stated one, or else the model's own
     * @param scale what a stated C multiplies the model's pressure differences by
     */
    record Readings(
            InletState inlet,
            March.Edge edge,
            double throatDropletDiameter,
            DpTerms terms,
            double overReading,
            double coefficient,
            double scale,
            OptionalDouble loss) {}

    final InletState inlet;

    private final OperatingPoint point;
    private final DpMeter meter;
    private final Contour contour;
    private final March march;
    private final March.Inlet liquid;

    Marches(ModelSetup setup, OperatingPoint point, Integrator integrator) {
        this(setup, point, integrator, point.meter().pipe().inlet(), UnaryOperator.identity());
    }

    /** With another inlet, and with a change to the laws. */
    Marches(
            ModelSetup setup,
            OperatingPoint point,
            Integrator integrator,
            MeasuredInlet measured,
            UnaryOperator<Closures> change) {
        contour = setup.contour(point);
        this.point = point;
        meter = (DpMeter) point.meter();

        SectionState section = new SectionState(point);
        Closures closures = change.apply(setup.closures(section));
        InletBalance balance = new InletBalance(section, closures);
        inlet = balance.solve(measured);
        liquid = balance.startOfMarch(inlet, meter instanceof Orifice);
        march = new March(contour, section, closures, integrator);
        if (setup.version.preciseLoss) {
            march.followLossClosely();
        }
    }

    /** The Δp at the transmitter, without the dry march if that is not needed. */
    double reading() {
        return Assessment.hasStatedCoefficient(meter)
                ? read(false).terms.total()
                : atTransmitter(terms(wetTo(contour.lowTap())).total(), contour.lowTap(), 1);
    }

    /**
     * The over-reading is m(Δp_wet)/m(Δp_dry), with m the dry equation at C = 1 and each Δp net of the gas's own head.
     *
     * @param toEnd whether to follow the flow past the low tap, as far as the contour asks
     */
    Readings read(boolean toEnd) {
        Gas gas = point.gas();
        MarchResult atTap = wetTo(contour.lowTap());
        DpTerms wet = terms(atTap);
        double size = atTap.flow().dropletDiameter();
        March.Edge edge = march.lastEdge();
        double gasHead = gasHead(contour.lowTap());
        double wetDp = wet.total() - gasHead;
        if (!(wetDp > 0)) {
            throw Problem.about(
                            "",
                            "the weight of the falling liquid reverses the dp, to {}, so there is no over-reading: the gas is too slow for this meter",
                            Amount.of("dp", wetDp, "Pa"))
                    .noSolution(NoSolutionException.Reason.UNPHYSICAL);
        }
        double dropAtEnd = toEnd && contour.end() > contour.lowTap()
                ? terms(march.to(contour.end())).total()
                : wet.total();
        double dryDp = point.isDry() ? wetDp : march.dryDrop() - gasHead;
        // The wet and the dry march have one jet, so they differ as in a tube of its area.
        DpMeter tube = contour.endsInJet()
                ? Jets.tube(
                        meter.pipe(),
                        contour.last().to().openBore() / meter.pipe().diameter())
                : meter;
        double dryRate = tube.idealMassRate(gas, dryDp);
        double overReading = tube.idealMassRate(gas, wetDp) / dryRate;
        double rest = meter.readingAtRest(gas);
        boolean stated = Assessment.hasStatedCoefficient(meter);
        // The over-reading stays, and so does each other difference's share of Δp.
        double scale = stated ? (meter.reading(gas, overReading * point.gasMassRate()) - rest) / wetDp : 1;
        return new Readings(
                inlet,
                edge,
                size,
                wet.lessHead(gasHead).times(scale).lessHead(-rest),
                overReading,
                stated ? meter.dischargeCoefficient(gas, point.gasMassRate()) : point.gasMassRate() / dryRate,
                scale,
                toEnd && contour.hasLossTap()
                        ? OptionalDouble.of(atTransmitter(dropAtEnd, contour.end(), scale))
                        : OptionalDouble.empty());
    }

    /** What a transmitter between the upstream tap and a position reads. */
    double readingAt(double position, double scale) {
        double last = contour.last().to().position();
        if (!Checks.isWithin(position, 0, last)) {
            throw Checks.outside(Amount.of("position", position, "m"), 0, last, ", which is the end of the meter");
        }
        if (position == 0) {
            return 0;
        }
        MarchResult reached = wetTo(Math.min(position, contour.lowTap()));
        return atTransmitter(
                terms(position > contour.lowTap() ? march.to(position) : reached)
                        .total(),
                position,
                scale);
    }

    List<ProfilePoint> profile() {
        List<ProfilePoint> profile = new ArrayList<>();
        // That settles the integrator's tolerance.
        wetTo(contour.lowTap());
        march.start(liquid, at -> profile.add(point(at))).to(contour.end());
        return List.copyOf(profile);
    }

    double inletGradient() {
        return march.start(liquid, null).inletGradient();
    }

    private MarchResult wetTo(double position) {
        MarchResult first = march.start(liquid, null).to(position);
        return march.needsRepeating() ? march.start(liquid, null).to(position) : first;
    }

    /** The drop in pressure, less the column in the impulse lines. With the pipe full of gas at rest it reads in proportion to the distance. */
    private double atTransmitter(double drop, double position, double scale) {
        return scale * (drop - gasHead(position)) + meter.readingAtRest(point.gas()) * position / contour.lowTap();
    }

    private double gasHead(double position) {
        return point.gas().density() * GRAVITY * position * meter.pipe().sinInclination();
    }

    private static DpTerms terms(MarchResult at) {
        double[] terms = at.terms();
        return new DpTerms(terms[0], terms[1], terms[2], terms[3], terms[4]);
    }

    private static ProfilePoint point(MarchResult at) {
        LocalFlow flow = at.flow();
        return new ProfilePoint(
                flow.position(),
                flow.bore(),
                flow.pressure(),
                flow.gasDensity(),
                flow.gasVelocity(),
                at.dropletVelocity(),
                at.atomisedVelocity(),
                flow.filmVelocity(),
                flow.filmThickness(),
                flow.filmMassRate(),
                at.dropletMassRate(),
                at.atomisedMassRate(),
                terms(at));
    }
}
