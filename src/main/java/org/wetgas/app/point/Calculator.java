package org.wetgas.app.point;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wetgas.app.vocabulary.Field;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Task;
import org.wetgas.flow.Method;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.flow.Prediction;
import org.wetgas.flow.Trait;
import org.wetgas.flow.Warning;
import org.wetgas.internal.Checks;
import org.wetgas.meter.DpMeter;
import org.wetgas.meter.Meter;
import org.wetgas.meter.MeterType;
import org.wetgas.metering.Correction;
import org.wetgas.metering.Corrector;
import org.wetgas.metering.LiquidAmount;
import org.wetgas.metering.Measurement;
import org.wetgas.metering.TestPoint;

/** Predicts or corrects from a case's inputs. It keeps the last method that it built, so use one to a thread. */
public final class Calculator {
    private static final List<Quantity> BEHIND_METHOD = new ArrayList<>(Quantity.MODEL_CHOICES);

    static {
        BEHIND_METHOD.add(Quantity.METER);
    }

    private final KnownMethods source;
    private Inputs lastInputs = Inputs.NONE;
    private @Nullable ChosenMethod lastMethod;

    public Calculator(KnownMethods source) {
        this.source = source;
    }

    /** A calculator with the same calibration, for another thread. */
    public Calculator copy() {
        return new Calculator(source);
    }

    public Outcome run(Task task, Inputs inputs) {
        return run(task, inputs, Map.of(), 1);
    }

    /** With deviations added to some inputs, and the meter reading as if it passed {@code factor} times the gas. */
    Outcome run(Task task, Inputs inputs, Map<Quantity, Double> deviations, double factor) {
        Resolver in = new Resolver(inputs, deviations);
        boolean modelDeviates =
                !deviations.isEmpty() && !Collections.disjoint(deviations.keySet(), Quantity.MODEL_CHOICES);
        ChosenMethod chosen =
                modelDeviates ? ChosenMethod.of(new Resolver(inputs, deviations), source) : method(inputs);
        Method method = factor == 1
                ? chosen.method()
                : new ScaledMethod(chosen.method(), Checks.positive("method", factor, ""));
        Solution solution = task == Task.PREDICT
                ? predict(in, method, chosen.needsDetail())
                : correct(in, method, chosen.needsDetail());
        if (chosen.calibration().isPresent()) {
            boolean inferred = in.used().containsKey(Quantity.PRESSURE_LOSS)
                    || (in.used().containsKey(Quantity.VORTEX_VOLUME_RATE)
                            && in.used().containsKey(Quantity.DP));
            solution = solution.calibrated(chosen.calibration().get(), chosen.published(), !inferred);
        }
        List<Warning> warnings = solution.warnings();
        if (!chosen.warnings().isEmpty()) {
            warnings =
                    Stream.concat(warnings.stream(), chosen.warnings().stream()).toList();
        }
        Map<Field, Object> results = Results.of(task, in, solution);
        return new Outcome(
                task,
                chosen,
                in.used(),
                results,
                warnings,
                Optional.ofNullable(solution.point()),
                Optional.ofNullable(solution.prediction()));
    }

    /** The method that these inputs ask for. */
    public ChosenMethod method(Inputs inputs) {
        ChosenMethod method = lastMethod;
        for (int i = 0; method != null && i < BEHIND_METHOD.size(); i++) {
            if (!Objects.equals(inputs.get(BEHIND_METHOD.get(i)), lastInputs.get(BEHIND_METHOD.get(i)))) {
                method = null;
            }
        }
        if (method == null) {
            method = ChosenMethod.of(new Resolver(inputs, Map.of()), source);
            lastMethod = method;
            lastInputs = inputs;
        }
        return method;
    }

    public static MeterType meterType(Inputs inputs) {
        return Meters.type(new Resolver(inputs, Map.of()));
    }

    /** A flow-loop row: the reference gas rate, the liquid and the reading, with what the inputs' method needs. */
    public TestPoint testPoint(Inputs inputs) {
        Resolver in = new Resolver(inputs, Map.of());
        Quantity amount = in.oneOf("the liquid amount", Quantity.LIQUID_AMOUNTS);
        OperatingPoint unit = unitPoint(in, amount, method(inputs).needsDetail(), false);
        Quantity rate = in.has(Quantity.REFERENCE_GAS_MASS_RATE)
                ? Quantity.REFERENCE_GAS_MASS_RATE
                : inputs.choose(Quantity.GAS_RATES);
        if (rate == null
                || (rate != Quantity.REFERENCE_GAS_MASS_RATE
                        && requireNonNull(inputs.get(rate)).layer() == Inputs.Layer.CASE)) {
            throw Resolver.missing("reference_gas_mass_rate", ": each row needs the true gas rate");
        }
        double gas = Checks.positive(rate.toString(), Rates.gas(in, rate, unit), "kg/s");
        return new TestPoint(
                unit.withRates(gas, Rates.liquid(in, amount, unit, gas)), in.number(readingOf(unit.meter())));
    }

    private static Solution predict(Resolver in, Method method, boolean inDetail) {
        Quantity rate = in.oneOf("the gas rate", Quantity.GAS_RATES);
        Quantity amount = in.oneOf("the liquid amount", Quantity.LIQUID_AMOUNTS);
        OperatingPoint unit = unitPoint(in, amount, inDetail, hasDivergent(in, method));
        double gas = Rates.gas(in, rate, unit);
        double liquid = Rates.liquid(in, amount, unit, gas);
        if (gas == 0) {
            if (liquid > 0) {
                throw Checks.invalid(rate.toString(), 0, "", "above 0 while liquid flows");
            }
            return Solution.atRest(unit);
        }
        OperatingPoint point = unit.withRates(gas, liquid);
        Prediction prediction = method.predict(point);
        return new Solution(unit, point, prediction, List.of(), prediction.warnings(), prediction.uncertainty());
    }

    private static Solution correct(Resolver in, Method method, boolean inDetail) {
        boolean vortex = Meters.type(in) == MeterType.VORTEX;
        double reading = in.number(vortex ? Quantity.VORTEX_VOLUME_RATE : Quantity.DP);
        Quantity amount = in.oneOf("the liquid amount", vortex ? Quantity.LIQUID_AMOUNTS : Quantity.LIQUID_SOURCES);
        boolean byModel = amount == Quantity.PRESSURE_LOSS
                && in.word(Quantity.LOSS, "iso-11583").equals("model");
        OperatingPoint unit = unitPoint(
                in, amount, inDetail || amount == Quantity.VORTEX_VOLUME_RATE, byModel || hasDivergent(in, method));
        Correction correction = Corrector.correct(
                method,
                new Measurement(unit.meter(), unit.gas(), unit.liquid(), reading),
                byModel ? LiquidAmount.pressureLossByModel(in.number(amount)) : Rates.liquidAmount(in, amount, unit));
        return new Solution(
                unit,
                correction.point().orElse(null),
                correction.prediction().orElse(null),
                correction.otherGasMassRates(),
                correction.warnings(),
                correction.uncertainty());
    }

    private static Quantity readingOf(Meter meter) {
        return meter instanceof DpMeter ? Quantity.DP : Quantity.VORTEX_VOLUME_RATE;
    }

    /** The meter and fluids, with a dry gas rate of 1 kg/s. */
    private static OperatingPoint unitPoint(Resolver in, Quantity amount, boolean inDetail, boolean withDivergent) {
        Meter meter = Meters.of(in, inDetail, withDivergent);
        return new OperatingPoint(
                meter, Fluids.gas(in, meter, inDetail), Fluids.liquid(in, inDetail, Rates.isDry(in, amount)), 1, 0);
    }

    private static boolean hasDivergent(Resolver in, Method method) {
        return in.has(Quantity.DIVERGENT_ANGLE) && method.traits().contains(Trait.RESOLVES_FLOW);
    }
}
