package org.wetgas.model;

import static org.wetgas.internal.Constants.GRAVITY;

import java.util.OptionalDouble;
import org.wetgas.NoSolutionException;
import org.wetgas.flow.MethodInfo;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.fluid.Gas;
import org.wetgas.internal.Amount;
import org.wetgas.internal.Problem;
import org.wetgas.meter.Venturi;

/**
 * What the transmitters read at one point, from its wet and dry marches.
 *
 * @param coefficient the dry-gas C: the stated one, or else the model's own
 * @param loss from the upstream to the downstream tap, if it was asked for
 */
record Readings(Passage passage, DpTerms terms, double overReading, double coefficient, OptionalDouble loss) {
    static Readings of(March march, OperatingPoint point, Venturi venturi, boolean withLoss) {
        Gas gas = point.gas();
        Passage wet = march.wet();
        double gasHead = gas.density() * GRAVITY * venturi.tapRise();
        double wetDp = wet.terms().total() - gasHead;
        if (!(wetDp > 0)) {
            throw Problem.about(
                            "",
                            "the weight of the falling liquid reverses the dp, to {}, so there is no over-reading: the gas is too slow for this meter",
                            Amount.of("dp", wetDp, "Pa"))
                    .noSolution(NoSolutionException.Reason.UNPHYSICAL);
        }
        double loss = withLoss ? march.toDownstreamTap() - gas.density() * GRAVITY * venturi.downstreamTapRise() : 0;
        double dryRate = venturi.idealMassRate(gas, point.isDry() ? wetDp : march.dry() - gasHead);
        double overReading = venturi.idealMassRate(gas, wetDp) / dryRate;
        DpTerms terms = wet.terms();
        double coefficient = point.gasMassRate() / dryRate;
        if (hasStatedCoefficient(venturi)) {
            // The over-reading stays, and so does the loss's share of Δp.
            double scale =
                    (venturi.reading(gas, overReading * point.gasMassRate()) - venturi.readingAtRest(gas)) / wetDp;
            terms = terms.lessHead(gasHead).times(scale).lessHead(-gasHead);
            loss *= scale;
            coefficient = venturi.dischargeCoefficient(gas, point.gasMassRate());
        }
        return new Readings(
                wet,
                terms.lessHead(venturi.impulseLineHead(gas)),
                overReading,
                coefficient,
                withLoss ? OptionalDouble.of(loss + venturi.lossAtRest(gas)) : OptionalDouble.empty());
    }

    /** The over-reading alone, from another inlet or by other laws. */
    static double overReading(OperatingPoint point, Closures closures, InletState inlet, Integrator integrator) {
        Venturi venturi = (Venturi) point.meter();
        return of(new March(point, venturi, closures, inlet, integrator, null), point, venturi, false)
                .overReading();
    }

    static MethodInfo.Basis basis(Venturi venturi) {
        return hasStatedCoefficient(venturi) ? MethodInfo.Basis.DRY_COEFFICIENT : MethodInfo.Basis.OWN_COEFFICIENT;
    }

    static boolean hasStatedCoefficient(Venturi venturi) {
        return venturi.calibratedCoefficient().isPresent() || venturi.finish().isPresent();
    }
}
