package org.wetgas.app.point;

import static java.util.Objects.requireNonNull;
import static org.wetgas.internal.Numbers.brief;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.wetgas.InvalidInputException;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.ResultField;
import org.wetgas.app.vocabulary.ResultQuantity;
import org.wetgas.app.vocabulary.Value;

/** Compares a prediction with what was measured of it. A measurement changes no other result. */
public final class Measurements {
    /** A bare number that is so many times its prediction, or so small a part of it, is in another unit. */
    private static final double OTHER_UNIT = 20;

    private Measurements() {}

    /** The results, with the error against each measurement. One that cannot be compared gives a warning. */
    static Map<ResultQuantity, Object> withErrors(InputReader in, Map<ResultQuantity, Object> results) {
        Map<ResultQuantity, Object> all = results;
        for (ResultQuantity.ErrorOf error : in.inputs().measurements()) {
            try {
                if (of(error, in.inputs(), results).isPresent()) {
                    double measured = in.number(error.measured());
                    if (measured == 0) {
                        in.note(error + " is left blank where " + error.measured() + " is 0");
                    } else {
                        all = new LinkedHashMap<>(all);
                        all.put(error, (Double) requireNonNull(results.get(error.result())) / measured - 1);
                    }
                }
            } catch (InvalidInputException e) {
                in.warn("", error.measured(), String.valueOf(e.getMessage()));
            }
        }
        return all;
    }

    /** The measurement in SI; empty if its cell is blank, and an error if it cannot be compared with these results. */
    public static OptionalDouble of(ResultQuantity.ErrorOf error, Inputs inputs, Map<ResultQuantity, Object> results) {
        Quantity name = error.measured();
        Value measured = requireNonNull(inputs.get(name)).require();
        if (measured.isWord()) {
            return OptionalDouble.empty();
        }
        if (!(results.get(error.result()) instanceof Double predicted)) {
            String needs = error.result() instanceof ResultQuantity.AtTap tap
                    ? "a flow model, and the tap's position as " + tap.tap()
                    : error.result() == ResultField.PREDICTED_PRESSURE_LOSS
                            ? "a flow model, and divergent_angle or a contour that returns to the pipe's bore"
                            : "a meter and a method that give it; physics gives the film and the droplets";
            throw new InvalidInputException(
                    name.toString(),
                    name + " cannot be compared, since there is no " + error.result() + ". That needs " + needs);
        }
        double ratio = Math.abs(Math.log(Math.abs(measured.number() / predicted)));
        if (measured.isBare()
                && !name.usualUnit().isEmpty()
                && Double.isFinite(ratio)
                && ratio > Math.log(OTHER_UNIT)) {
            String si = name.dimension().si();
            throw new InvalidInputException(
                    name.toString(),
                    name + " has no unit, so it is read as " + brief(measured.number(), si)
                            + ", which is far from the predicted " + brief(predicted, si) + ". Give its unit, as in \""
                            + name + " [" + name.usualUnit() + "]\"");
        }
        return OptionalDouble.of(measured.number());
    }
}
