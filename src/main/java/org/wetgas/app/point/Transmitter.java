package org.wetgas.app.point;

import org.wetgas.InvalidInputException;
import org.wetgas.app.vocabulary.Advice;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.internal.Amount;
import org.wetgas.internal.Problem;

/** What the transmitters say: the reading, through its cut-off and its ranges, and the pressure at the upstream tap. */
final class Transmitter {
    private Transmitter() {}

    /** The Δp: from behind a reported rate, or from the second transmitter if the first is at its span. */
    static double dp(InputReader in) {
        Quantity reading = in.inputs().choose(Quantity.READINGS);
        if (reading == null) {
            throw MissingInputs.error(
                    Quantity.DP,
                    "{}. A flow computer's dry rate would do too, as reported_gas_standard_rate",
                    Advice.GIVE);
        }
        if (reading != Quantity.DP) {
            return FlowComputer.dp(in, reading);
        }
        double low = in.number(Quantity.DP);
        if (!isSaturated(in, Quantity.DP, Quantity.DP_SPAN)) {
            if (in.has(Quantity.DP_HIGH_RANGE) && !in.has(Quantity.DP_SPAN)) {
                throw MissingInputs.error(Quantity.DP_SPAN, "it is the dp at which dp_high_range takes over");
            }
            return low;
        }
        if (!in.has(Quantity.DP_HIGH_RANGE)) {
            throw saturated(in, Quantity.DP, Quantity.DP_SPAN, "Give a second transmitter as dp_high_range");
        }
        double high = in.number(Quantity.DP_HIGH_RANGE);
        if (isSaturated(in, Quantity.DP_HIGH_RANGE, Quantity.DP_HIGH_SPAN)) {
            throw saturated(in, Quantity.DP_HIGH_RANGE, Quantity.DP_HIGH_SPAN, "There is no third range");
        }
        if (in.stated(Quantity.DP_HIGH_RANGE) < 0.9 * in.stated(Quantity.DP_SPAN)) {
            in.warn(
                    "",
                    Quantity.DP_HIGH_RANGE,
                    "dp is at its span, so dp_high_range is used, but that reads well below the span. One of the two transmitters is wrong: check both");
        }
        // An uncertainty of dp holds for whichever transmitter is in use.
        return high + (low - in.stated(Quantity.DP));
    }

    /** Whether a reading is within the cut-off of what the meter reads at rest. */
    static boolean isAtRest(InputReader in, double reading, double atRest) {
        return Math.abs(reading - atRest) <= (in.has(Quantity.DP_CUTOFF) ? in.number(Quantity.DP_CUTOFF) : 0);
    }

    /** At the upstream tap, for a Δp that is known or assumed. */
    static double pressure(InputReader in, double dp) {
        if (in.inputs().choose(Quantity.PRESSURES) == Quantity.DOWNSTREAM_PRESSURE) {
            return in.computed(Quantity.PRESSURE, in.number(Quantity.DOWNSTREAM_PRESSURE) + dp);
        }
        return in.number(Quantity.PRESSURE);
    }

    private static boolean isSaturated(InputReader in, Quantity reading, Quantity span) {
        return in.has(span) && in.stated(reading) >= (1 - 1e-9) * in.number(span);
    }

    private static InvalidInputException saturated(InputReader in, Quantity reading, Quantity span, String advice) {
        Amount most = Amount.of(span.toString(), in.stated(span), "Pa");
        return Problem.with(
                        Amount.of(reading.toString(), in.stated(reading), "Pa"),
                        " is at or past the {} of {}, so the transmitter is saturated",
                        span,
                        most)
                .remedy(advice)
                .invalid();
    }
}
