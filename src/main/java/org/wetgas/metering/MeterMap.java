package org.wetgas.metering;

import static org.wetgas.internal.Numbers.brief;

import java.util.List;
import java.util.function.Function;
import org.wetgas.InvalidInputException;
import org.wetgas.internal.Amount;
import org.wetgas.internal.Names;
import org.wetgas.internal.Numbers;
import org.wetgas.internal.Problem;
import org.wetgas.internal.fit.HasRates;

/**
 * A meter's corrected rates as polynomials of one to five inputs, by any method, with the error checked. It never extrapolates.
 * Immutable and thread-safe.
 *
 * <pre>{@code
 * MeterMap map = MeterMap.of(
 *         List.of(new MeterMap.Input("dp", 5e3, 1e5, "Pa"), new MeterMap.Input("liquid_mass_rate", 0.1, 2, "kg/s")),
 *         5e-4,
 *         at -> Corrector.correct(method, new Measurement(meter, gas, oil, at[0]), LiquidAmount.massRate(at[1])));
 * }</pre>
 *
 * @since 0.3
 */
public final class MeterMap extends HasRates {
    private static final int MOST_INPUTS = 5;

    /** The least tolerance is about the fast solver's own error in a gas rate. */
    private static final double LEAST_TOLERANCE = 1e-5;

    private static final double MOST_TOLERANCE = 0.1;

    /** An input's range in SI, with its name and that unit for messages. */
    public record Input(String name, double low, double high, String unit) {
        public Input {
            if (!(low < high && Double.isFinite(high - low))) {
                throw Problem.about(
                                name,
                                "the range of {} is {} to {}",
                                name,
                                Amount.of(name, low, unit),
                                Amount.of(name, high, unit))
                        .remedy("give its low end first, and a high end above that")
                        .invalid();
            }
        }

        Amount at(double value) {
            return Amount.of(name, value, unit);
        }
    }

    private final List<Input> inputs;
    private final double tolerance;

    private MeterMap(List<Input> inputs, double tolerance, Rates rates) {
        super(rates);
        this.inputs = inputs;
        this.tolerance = tolerance;
    }

    /**
     * Refines a map until its gas rate is within a relative tolerance, from 1e-5 to 0.1, at points that it was not fitted to.
     *
     * @param correction at a value of each input, in their order
     * @throws org.wetgas.NoSolutionException if the ranges hold a step, two solutions or none. It says where, and what
     *     ranges would do
     */
    public static MeterMap of(List<Input> inputs, double tolerance, Function<double[], Correction> correction) {
        if (inputs.isEmpty() || inputs.size() > MOST_INPUTS) {
            throw new InvalidInputException(
                    "", "a map takes 1 to " + MOST_INPUTS + " ranges, and there are " + inputs.size());
        }
        if (!(tolerance >= LEAST_TOLERANCE * (1 - 1e-9) && tolerance <= MOST_TOLERANCE)) {
            throw new InvalidInputException(
                    "tolerance", "tolerance = " + brief(100 * tolerance, "%") + " must be from 0.001 to 10 %");
        }
        List<Input> own = List.copyOf(inputs);
        return new MeterMap(own, tolerance, new MapMaker(own, tolerance, correction).make());
    }

    /** In the order in which their values are given. */
    public List<Input> inputs() {
        return inputs;
    }

    /** The relative error in the gas rate that was allowed. */
    public double tolerance() {
        return tolerance;
    }

    /** The largest that was found, against the method itself. */
    public double worstError() {
        return Math.expm1(Rates.of(this).polynomials().worstErrors().get(0) * Math.log1p(tolerance));
    }

    /**
     * In kg/s, at a value of each input in SI.
     *
     * @throws InvalidInputException if one is outside its range
     */
    public double gasMassRate(double... values) {
        return Math.exp(outputs(values)[0]);
    }

    /** The same for the liquid. */
    public double liquidMassRate(double... values) {
        double[] outputs = outputs(values);
        return Math.max(0, outputs[1]) * (Rates.of(this).liquidFollowsGas() ? Math.exp(outputs[0]) : 1);
    }

    private double[] outputs(double[] values) {
        if (values.length != inputs.size()) {
            throw new InvalidInputException(
                    "",
                    "the map takes "
                            + Names.list(inputs.stream().map(Input::name).toList()) + ", and was given " + values.length
                            + " values");
        }
        for (int i = 0; i < values.length; i++) {
            Input input = inputs.get(i);
            if (!(values[i] >= input.low && values[i] <= input.high)) {
                throw Problem.with(
                                input.at(values[i]),
                                " is outside the map's {} to {}",
                                input.at(input.low),
                                input.at(input.high))
                        .invalid();
            }
        }
        return Rates.of(this).polynomials().at(values);
    }

    @Override
    public String toString() {
        return "map of " + Names.list(inputs.stream().map(Input::name).toList()) + ", within "
                + Numbers.rounded(100 * worstError(), 2) + " %";
    }
}
