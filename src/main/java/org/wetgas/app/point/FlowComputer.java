package org.wetgas.app.point;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.NoSolutionException;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.flow.Warning;
import org.wetgas.fluid.Gas;
import org.wetgas.internal.Amount;
import org.wetgas.internal.Checks;
import org.wetgas.internal.Names;
import org.wetgas.internal.Problem;
import org.wetgas.meter.DpMeter;

/** Takes the dry rate that a flow computer reported back to the Δp that it was made from. */
public final class FlowComputer {
    /** A reported rate is rounded, so its Δp counts as at a transmitter's span from this share of it. */
    private static final double AT_SPAN = 0.9995;

    /** How far its standard density may be from the case's. A gas gravity typed in its place is 18 % low. */
    private static final double USUAL_DIFFERENCE = 0.15;

    private static final int MOST_ROUNDS = 100;

    private FlowComputer() {}

    /** The rate that stands in place of the Δp; null if none does. */
    static @Nullable Quantity reported(Inputs inputs) {
        Quantity reading = inputs.choose(Quantity.READINGS);
        return reading == Quantity.DP ? null : reading;
    }

    /** The inputs with the Δp behind any reported rate, which then stays as it is when a fit changes the meter. */
    public static Inputs withDp(Inputs inputs) {
        Quantity rate = reported(inputs);
        return rate == null ? inputs : inputs.with(Quantity.DP, dp(new InputReader(inputs, Map.of()), rate));
    }

    /** What is taken for granted of the flow computer; empty if there is none, or if the case says it all. */
    static Optional<String> assumption(Calculation calculation) {
        Inputs given = calculation.given();
        Quantity rate = calculation.used().containsKey(Quantity.DP) ? reported(given) : null;
        List<Quantity> open = Stream.of(
                        Quantity.FLOW_COMPUTER_DISCHARGE_COEFFICIENT,
                        Quantity.FLOW_COMPUTER_DENSITY,
                        Quantity.FLOW_COMPUTER_STANDARD_DENSITY)
                .limit(rate == null ? 0 : rate == Quantity.REPORTED_GAS_MASS_RATE ? 2 : 3)
                .filter(each -> !given.has(each))
                .toList();
        return open.isEmpty()
                ? Optional.empty()
                : Optional.of(rate + " is taken as a dry rate, with no wet-gas correction. Unless " + Names.list(open)
                        + (open.size() > 1 ? " are" : " is")
                        + " given, the flow computer is taken to have used the case's"
                        + " gas densities, and its discharge_coefficient or else the standard's");
    }

    /**
     * The flow computer worked with the meter and the gas as the case states them. So what an uncertainty or a
     * calibration changes of those does not change this Δp.
     */
    static double dp(InputReader in, Quantity rate) {
        double reported = in.number(rate);
        InputReader stated = in.asStated();
        if (!(Meters.of(stated, false, false) instanceof DpMeter meter)) {
            throw InvalidInputException.aboutCase(rate.toString(), rate + " needs a meter that gives a dp");
        }
        boolean upstream = stated.inputs().choose(Quantity.PRESSURES) != Quantity.DOWNSTREAM_PRESSURE;
        double dp = 0;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            LineFluids fluids = new LineFluids(stated, Transmitter.pressure(stated, dp));
            double next = dp(in, meter, fluids, reported * massOfUnit(in, rate, fluids));
            if (upstream || Math.abs(next - dp) <= 1e-11 * fluids.pressure()) {
                refuseSaturated(in, rate, next);
                return in.computed(Quantity.DP, next);
            }
            dp = next;
        }
        throw Problem.with(
                        amount(in, rate),
                        " cannot be turned back into a dp at this downstream_pressure: check both, or give the upstream pressure")
                .noSolution(NoSolutionException.Reason.NOT_CONVERGED);
    }

    private static double massOfUnit(InputReader in, Quantity rate, LineFluids fluids) {
        Quantity own = Quantity.FLOW_COMPUTER_STANDARD_DENSITY;
        if (rate == Quantity.REPORTED_GAS_MASS_RATE) {
            return 1;
        }
        if (!in.has(own)) {
            return fluids.massPerStandardVolume();
        }
        double density = in.number(own);
        if (LineFluids.hasStandardDensity(in.inputs())) {
            double ofCase = fluids.massPerStandardVolume();
            double min = (1 - USUAL_DIFFERENCE) * ofCase;
            double max = (1 + USUAL_DIFFERENCE) * ofCase;
            if (!Checks.isWithin(in.stated(own), min, max)) {
                in.warn(Warning.outside(
                        "a usual flow computer for this gas",
                        own.toString(),
                        in.stated(own),
                        own.dimension().si(),
                        min,
                        max));
            }
        }
        return density;
    }

    private static double dp(InputReader in, DpMeter meter, LineFluids fluids, double massRate) {
        Gas gas = fluids.gas(meter, false);
        double coefficient =
                in.number(Quantity.FLOW_COMPUTER_DISCHARGE_COEFFICIENT, meter.dischargeCoefficient(gas, massRate));
        // The rate goes as the root of the density.
        double density = in.number(Quantity.FLOW_COMPUTER_DENSITY, gas.density());
        return meter.reading(gas, massRate, coefficient * Math.sqrt(density / gas.density()));
    }

    private static void refuseSaturated(InputReader in, Quantity rate, double dp) {
        Quantity span = in.has(Quantity.DP_HIGH_SPAN) ? Quantity.DP_HIGH_SPAN : Quantity.DP_SPAN;
        if (in.has(span) && dp >= AT_SPAN * in.number(span) && in.deviations.isEmpty()) {
            throw Problem.with(
                            amount(in, rate),
                            " needs a dp of {}, which is at or past the {} of {}, so the transmitter was saturated",
                            Amount.of("dp", dp, "Pa"),
                            span,
                            Amount.of(span.toString(), in.stated(span), "Pa"))
                    .remedy("If a second transmitter took over, give its span as dp_high_span")
                    .invalid();
        }
    }

    private static Amount amount(InputReader in, Quantity rate) {
        return Amount.of(rate.toString(), in.stated(rate), rate.dimension().si());
    }
}
