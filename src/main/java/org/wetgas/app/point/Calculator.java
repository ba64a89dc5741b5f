package org.wetgas.app.point;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.NoSolutionException;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.ResultQuantity;
import org.wetgas.app.vocabulary.Role;
import org.wetgas.app.vocabulary.Task;
import org.wetgas.app.vocabulary.Wording;
import org.wetgas.flow.Method;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.flow.Trait;
import org.wetgas.flow.Warning;
import org.wetgas.internal.Amount;
import org.wetgas.internal.Checks;
import org.wetgas.internal.Problem;
import org.wetgas.meter.DpMeter;
import org.wetgas.meter.Meter;
import org.wetgas.meter.MeterType;
import org.wetgas.metering.Correction;
import org.wetgas.metering.Corrector;
import org.wetgas.metering.LiquidAmount;
import org.wetgas.metering.LogCorrector;
import org.wetgas.metering.Measurement;
import org.wetgas.metering.TestPoint;

/** Predicts or corrects from a case's inputs. It keeps the last method that it built, so use one to a thread. */
public final class Calculator {

    /** How a point is solved. */
    private enum Detail {
        /** By any shortcut that there is. */
        ROW,
        WHOLE,
        /** Without the method's uncertainty, and without the errors against measurements. */
        WITH_TAPS,
        /** Without the further taps too. */
        BARE
    }

    /** A method, and some inputs that ask for it. */
    private record Asked(Inputs by, ChosenMethod method) {
        boolean marches() {
            return method.method().traits().contains(Trait.RESOLVES_FLOW) && !isExact(by);
        }
    }

    private final KnownMethods source;
    private final @Nullable CalibrationInUse calibration;
    private final AvailableResults fields = new AvailableResults();
    private final AnalysisCache compositions = new AnalysisCache();
    private @Nullable Asked last;
    private boolean followsLog;
    private @Nullable LogCorrector log;

    public Calculator(KnownMethods source) {
        this.source = source;
        this.calibration = source.calibration()
                .map(fitted -> new CalibrationInUse(fitted, source))
                .orElse(null);
    }

    /** A calculator with the same calibration, for another thread. It need not build the last method again. */
    public Calculator copy() {
        Calculator copy = new Calculator(source);
        copy.last = last;
        return copy;
    }

    /**
     * The same, for rows that follow one another: each correction starts from the last, and ends within the
     * solver's tolerance.
     */
    public Calculator copyForLog() {
        Calculator copy = copy();
        copy.followsLog = true;
        copy.startLog();
        return copy;
    }

    public Calculation run(Task task, Inputs inputs) {
        return run(task, inputs, SurrogateOutputs.NONE);
    }

    /** With the outputs that a surrogate supplies, or recording them to fit one. */
    Calculation run(Task task, Inputs inputs, SurrogateOutputs surrogate) {
        return explained(inputs, given -> solve(task, reader(given, Map.of(), surrogate), 1, Detail.ROW));
    }

    /** With any error as it was thrown. */
    Calculation attempt(Task task, Inputs inputs) {
        return solve(task, reader(inputs, Map.of(), SurrogateOutputs.NONE), 1, Detail.WHOLE);
    }

    /**
     * With deviations added to some inputs, and the meter reading as if it passed {@code factor} times the gas. It
     * lacks the method's uncertainty, which may cost more marches.
     */
    Calculation runMoved(Task task, Inputs inputs, Map<Quantity, Double> deviations, double factor) {
        return explained(
                inputs, given -> solve(task, reader(given, deviations, SurrogateOutputs.NONE), factor, Detail.BARE));
    }

    /** With deviations added to some inputs. Unless it is {@code whole}, it lacks the method's uncertainty and the errors against measurements. */
    public Calculation runMoved(Task task, Inputs inputs, Map<Quantity, Double> deviations, boolean whole) {
        return explained(
                inputs,
                given -> solve(
                        task,
                        reader(given, deviations, SurrogateOutputs.NONE),
                        1,
                        whole ? Detail.WHOLE : Detail.WITH_TAPS));
    }

    /** Does some work, and words any error for the user, with all that is missing. A long run of points ends if its thread is interrupted. */
    private static <T> T explained(Inputs inputs, Function<Inputs, T> work) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the calculation was interrupted");
        }
        try {
            return work.apply(inputs);
        } catch (InvalidInputException | NoSolutionException e) {
            throw Wording.ofError(MissingInputs.all(Problem.of(e), inputs, work), inputs)
                    .like(e);
        }
    }

    private Inputs supplied(Inputs inputs) {
        return calibration == null ? inputs : calibration.supplied(inputs);
    }

    private InputReader reader(Inputs given, Map<Quantity, Double> deviations, SurrogateOutputs surrogate) {
        return new InputReader(given, supplied(given), deviations, compositions, surrogate);
    }

    private Calculation solve(Task task, InputReader in, double factor, Detail detail) {
        Inputs inputs = in.inputs();
        Map<Quantity, Double> deviations = in.deviations;
        boolean modelDeviates =
                !deviations.isEmpty() && deviations.keySet().stream().anyMatch(Quantity::isModelChoice);
        ChosenMethod chosen =
                modelDeviates ? ChosenMethod.of(new InputReader(inputs, deviations), source) : method(inputs);
        Method method = factor == 1
                ? chosen.method()
                : new ScaledMethod(chosen.method(), Checks.positive("method", factor, ""));
        if (task == Task.FLUID) {
            return Calculation.of(task, chosen, in, FluidResults.of(in), in.warnings(), SolvedFlow.atRest(0));
        }
        LogCorrector warmStart = detail == Detail.ROW ? log : null;
        SolvedFlow solution = settled(gas -> task == Task.PREDICT
                ? predict(in, method, chosen.needsDetail(), gas)
                : correct(in, method, chosen.needsDetail(), gas, warmStart));
        if (task == Task.CORRECT
                && (in.surrogate.knows(SurrogateOutput.GAS_SHARE) || (warmStart != null && solution.isPredictedAside()))
                && Shortcuts.isNearEdge(method, solution, in.surrogate, beside -> revised(beside, in, chosen))) {
            return attempt(task, inputs);
        }
        solution = revised(solution, in, chosen);
        List<Warning> warnings = solution.point() == null
                ? solution.warnings()
                : UsualRanges.added(solution.warnings(), inputs, solution.point());
        boolean whole = detail == Detail.ROW || detail == Detail.WHOLE;
        Map<ResultQuantity, Object> results = (whole ? solution : solution.with(warnings, Optional::empty))
                .results(fields.ofPoint(task, in, solution.assessment() != null), in, detail != Detail.BARE);
        if (whole && task == Task.PREDICT) {
            results = Measurements.withErrors(in, results);
        }
        if (!chosen.warnings().isEmpty() || !in.warnings().isEmpty()) {
            warnings = Stream.of(
                            solution.point() == null ? List.<Warning>of() : in.warnings(), warnings, chosen.warnings())
                    .flatMap(List::stream)
                    .toList();
        }
        return Calculation.of(task, chosen, in, results, warnings, solution);
    }

    private SolvedFlow revised(SolvedFlow solution, InputReader in, ChosenMethod chosen) {
        if (calibration == null) {
            return solution;
        }
        calibration.noteSupplies(in);
        boolean inferred = in.used().containsKey(Quantity.PRESSURE_LOSS)
                || (in.used().containsKey(Quantity.VORTEX_VOLUME_RATE)
                        && in.used().containsKey(Quantity.DP));
        return calibration.revise(solution, in.inputs(), chosen, !inferred);
    }

    /** The method that these inputs ask for. */
    public ChosenMethod method(Inputs given) {
        Inputs inputs = supplied(given);
        Asked asked = last;
        if (asked == null || !inputs.hasMethodOf(asked.by)) {
            asked = new Asked(inputs, ChosenMethod.of(new InputReader(inputs, Map.of()), source));
            last = asked;
            startLog();
        }
        return asked.method;
    }

    private void startLog() {
        log = followsLog && last != null && last.marches() ? new LogCorrector(last.method.method()) : null;
    }

    /** Whether they ask for the reference solver, and so for no shortcut of any kind. */
    static boolean isExact(Inputs inputs) {
        Inputs.Entry solver = inputs.get(Quantity.SOLVER);
        return solver != null && !solver.value().word().equals("fast");
    }

    public static MeterType meterType(Inputs inputs) {
        return Meters.type(new InputReader(inputs, Map.of()));
    }

    /** The rates behind the inputs' reading, and no other result. */
    public Correction correction(Inputs inputs) {
        return explained(inputs, given -> {
            ChosenMethod chosen = method(given);
            InputReader in = reader(given, Map.of(), SurrogateOutputs.NONE);
            Correction found = settled(gas -> correct(in, chosen.method(), chosen.needsDetail(), gas, null))
                    .search();
            if (found == null) {
                throw new NoSolutionException(
                        NoSolutionException.Reason.NO_ROOT,
                        "nothing flows, since the reading is 0 or within dp_cutoff");
            }
            return found;
        });
    }

    /** A flow-loop row: the reference gas rate, the liquid and the reading, with what the inputs' method needs. */
    public TestPoint testPoint(Inputs inputs) {
        return explained(inputs, this::readTestPoint);
    }

    private TestPoint readTestPoint(Inputs inputs) {
        InputReader in = new InputReader(inputs, Map.of());
        double reading = reading(in);
        Quantity rate = inputs.choose(inputs.hasAny(Quantity.REFERENCES) ? Quantity.REFERENCES : Quantity.GAS_RATES);
        if (rate == null || (rate.role() != Role.REFERENCE && inputs.layerOf(rate) == Inputs.Layer.CASE)) {
            throw MissingInputs.error(Quantity.REFERENCE_GAS_MASS_RATE, "each row needs the true gas rate");
        }
        SolvedFlow known = settled(assumed -> {
            LiquidLoad load = load(in, Quantity.LIQUID_AMOUNTS, reading, assumed);
            OperatingPoint unit = unitPoint(in, load, method(inputs).needsDetail(), false);
            double gas = Checks.positive(rate.toString(), gasRate(in, rate, unit, load), "kg/s");
            OperatingPoint point = unit.withRates(gas, load.rate(unit, gas));
            return new SolvedFlow(reading, load, point, null, null, List.of(), Optional::empty);
        });
        return new TestPoint(requireNonNull(known.point()), reading);
    }

    /** Where the liquid rests on the gas rate, that is found by substitution. */
    private static SolvedFlow settled(DoubleFunction<SolvedFlow> atGasRate) {
        double gas = 1;
        for (int i = 0; i < 50; i++) {
            SolvedFlow solution = atGasRate.apply(gas);
            if (solution.load() == null
                    || !solution.load().restsOnGasRate()
                    || Math.abs(solution.gasRate() / gas - 1) < 1e-6) {
                return solution;
            }
            gas = solution.gasRate();
        }
        throw new NoSolutionException(
                NoSolutionException.Reason.NOT_CONVERGED,
                "the iteration between the gas rate and the liquid rate did not converge: give both the oil and the water as rates");
    }

    /** With the pressure known at the low tap, the Δp that sets the upstream one is found by iteration. */
    private static SolvedFlow predict(InputReader in, Method method, boolean inDetail, double assumedGasRate) {
        if (in.inputs().choose(Quantity.PRESSURES) != Quantity.DOWNSTREAM_PRESSURE) {
            return predict(in, method, inDetail, assumedGasRate, 0);
        }
        double low = in.number(Quantity.DOWNSTREAM_PRESSURE);
        // From above, where the gas is denser and does not choke.
        double dp = 0.5 * low;
        double lastDp = 0;
        double lastExcess = 0;
        for (int i = 0; i < 50; i++) {
            SolvedFlow solution = predict(in, method, inDetail, assumedGasRate, dp);
            double excess = solution.reading() - dp;
            if (Math.abs(excess) <= 1e-10 * low) {
                return solution;
            }
            double step = i == 0 ? excess : excess * (dp - lastDp) / (lastExcess - excess);
            lastDp = dp;
            lastExcess = excess;
            dp += step;
        }
        throw Problem.about(
                        "downstream_pressure",
                        "no upstream pressure gives downstream_pressure = {}",
                        Amount.of("downstream_pressure", low, "Pa"))
                .noSolution(NoSolutionException.Reason.NOT_CONVERGED);
    }

    private static SolvedFlow predict(
            InputReader in, Method method, boolean inDetail, double assumedGasRate, double assumedDp) {
        Quantity rate = in.oneOf("the gas rate", Quantity.GAS_RATES, Quantity.GAS_FROUDE);
        LiquidLoad load = load(in, Quantity.LIQUID_AMOUNTS, assumedDp, assumedGasRate);
        OperatingPoint unit = unitPoint(in, load, inDetail, hasDivergent(in, method));
        double gas = gasRate(in, rate, unit, load);
        double liquid = load.rate(unit, gas);
        if (gas == 0) {
            if (liquid > 0) {
                throw Checks.invalid(rate.toString(), 0, "", "above 0 while liquid flows");
            }
            return SolvedFlow.atRest(unit.meter().readingAtRest(unit.gas()));
        }
        OperatingPoint point = unit.withRates(gas, liquid);
        return SolvedFlow.of(load, point, method.predict(point));
    }

    private static SolvedFlow correct(
            InputReader in, Method method, boolean inDetail, double assumedGasRate, @Nullable LogCorrector log) {
        Quantity reported = FlowComputer.reported(in.inputs());
        if (reported != null && in.number(reported) == 0) {
            return SolvedFlow.atRest(0);
        }
        double reading = reading(in);
        LiquidLoad load;
        OperatingPoint unit;
        try {
            boolean vortex = Meters.type(in) == MeterType.VORTEX;
            load = load(in, vortex ? Quantity.LIQUID_AMOUNTS : Quantity.LIQUID_SOURCES, reading, assumedGasRate);
            boolean inSeries = load.given() == Quantity.VORTEX_VOLUME_RATE;
            unit = unitPoint(
                    in,
                    load,
                    inDetail || inSeries,
                    load.isByModel()
                            || hasDivergent(in, method)
                            || (load.given() == Quantity.PRESSURE_LOSS && in.has(Quantity.DIVERGENT_ANGLE)));
        } catch (InvalidInputException | NoSolutionException e) {
            // A shut-in well has no flow, whatever its other cells hold. Filled impulse lines may move its zero.
            boolean zeroMoves = in.has(Quantity.IMPULSE_LINE_DENSITY) && in.number(Quantity.INCLINATION, 0) != 0;
            if ((e instanceof InvalidInputException input && input.isAboutCase())
                    || zeroMoves
                    || !Transmitter.isAtRest(in, reading, 0)) {
                throw e;
            }
            return SolvedFlow.atRest(reading);
        }
        double atRest = unit.meter().readingAtRest(unit.gas());
        if (reading == atRest || (unit.meter() instanceof DpMeter && Transmitter.isAtRest(in, reading, atRest))) {
            return SolvedFlow.atRest(reading);
        }
        if (reading < 0 && atRest == 0) {
            throw Checks.invalid("dp", reading, "Pa", "0 or more. If it is noise from a shut-in well, set dp_cutoff");
        }
        Measurement measurement = new Measurement(unit.meter(), unit.gas(), unit.liquid(), reading);
        SolvedFlow estimate = Shortcuts.estimate(method, measurement, load, unit, in.surrogate);
        if (estimate != null) {
            return estimate;
        }
        LiquidAmount amount = load.amount(unit);
        Correction correction = log == null || load.restsOnGasRate()
                ? Corrector.correct(method, measurement, amount)
                : log.correct(measurement, amount);
        if (in.surrogate.isNoting()) {
            Shortcuts.note(method, measurement, load, correction, in.surrogate);
        }
        return new SolvedFlow(
                reading,
                load,
                correction.point().orElse(null),
                correction.prediction().orElse(null),
                correction,
                correction.warnings(),
                correction::uncertaintyInParts);
    }

    private static double reading(InputReader in) {
        return Meters.type(in) == MeterType.VORTEX ? in.number(Quantity.VORTEX_VOLUME_RATE) : Transmitter.dp(in);
    }

    /** In kg/s. {@code unit} is the point at a gas rate of 1 kg/s. */
    private static double gasRate(InputReader in, Quantity given, OperatingPoint unit, LiquidLoad load) {
        double value = in.number(given);
        return switch (given.toString()) {
            case "gas_volume_rate" -> value * unit.gas().density();
            case "gas_standard_rate", "reference_gas_standard_rate" ->
                load.fluids().massRate(given);
            case "gas_superficial_velocity" -> value / unit.gasSuperficialVelocity();
            case "gas_froude" -> value / unit.gasFroude();
            default -> value;
        };
    }

    /** The meter and fluids, with a dry gas rate of 1 kg/s. */
    private static OperatingPoint unitPoint(InputReader in, LiquidLoad load, boolean inDetail, boolean withDivergent) {
        Meter meter = Meters.of(in, inDetail, withDivergent);
        return new OperatingPoint(meter, load.fluids().gas(meter, inDetail), load.liquid(inDetail), 1, 0);
    }

    private static LiquidLoad load(InputReader in, List<Quantity> amounts, double dp, double assumedGasRate) {
        if (Meters.type(in) == MeterType.VORTEX
                && in.inputs().choose(Quantity.PRESSURES) == Quantity.DOWNSTREAM_PRESSURE) {
            throw InvalidInputException.aboutCase(
                    "downstream_pressure", "downstream_pressure needs a dp, and the meter is a vortex: give pressure");
        }
        return new LiquidLoad(in, amounts, new LineFluids(in, Transmitter.pressure(in, dp)), assumedGasRate);
    }

    private static boolean hasDivergent(InputReader in, Method method) {
        return in.has(Quantity.DIVERGENT_ANGLE) && method.traits().contains(Trait.RESOLVES_FLOW);
    }
}
