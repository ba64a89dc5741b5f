package org.wetgas.app.point;

import java.util.function.DoubleSupplier;
import org.wetgas.InvalidInputException;
import org.wetgas.NoSolutionException;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Wording;
import org.wetgas.flow.Warning;
import org.wetgas.internal.Amount;
import org.wetgas.internal.Numbers;
import org.wetgas.internal.Problem;

/** Holds a property that was typed against what the composition gives. The typed one is used all the same. */
final class TypedPropertyCheck {
    /** Far beyond the error of the equations, or of an analysis. */
    private static final double MOST_FOR_GAS = 0.03;

    /** An untuned flash is itself a few per cent out. */
    private static final double MOST_FOR_OIL = 0.1;

    private TypedPropertyCheck() {}

    static void compare(InputReader in, Quantity typed, DoubleSupplier ofComposition) {
        double own = in.stated(typed);
        double computed;
        try {
            computed = ofComposition.getAsDouble();
        } catch (InvalidInputException | NoSolutionException e) {
            if (e instanceof InvalidInputException input
                    && input.quantity().equals(Quantity.COMBUSTION_TEMPERATURE.toString())) {
                throw e;
            }
            in.note(typed + " could not be checked against the composition: "
                    + Wording.ofError(Problem.of(e), in.inputs()));
            return;
        }
        double excess = own / computed - 1;
        if (Math.abs(excess) > (typed.role().isOfGas() ? MOST_FOR_GAS : MOST_FOR_OIL)) {
            String si = typed.dimension().si();
            in.warn(Problem.with(
                            Amount.of(typed.toString(), own, si),
                            " is used, but is {} {} the composition's {}",
                            computed == 0 ? "far" : Numbers.percent(Math.abs(excess), 0),
                            excess > 0 ? "over" : "under",
                            Amount.of(typed.toString(), computed, si))
                    .remedy("remove it to have it computed, or check the composition")
                    .into(Warning.about("", typed.toString(), "")));
        }
    }
}
