package org.wetgas.app.point;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wetgas.NoSolutionException;
import org.wetgas.app.vocabulary.Field;
import org.wetgas.app.vocabulary.Field.If;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Task;
import org.wetgas.closure.FlowRegime;
import org.wetgas.correlation.CorrelationPrediction;
import org.wetgas.flow.Method;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.flow.Prediction;
import org.wetgas.flow.Trait;
import org.wetgas.meter.DpMeter;
import org.wetgas.meter.MeterType;
import org.wetgas.model.FlowPrediction;
import org.wetgas.model.InletState;

/** Puts what a calculation found under the names of {@link Field}, which says when each applies. */
public final class Results {
    /** The fields that apply, kept from one point to the next since they seldom change. Not thread-safe. */
    static final class Applying {
        private Set<If> holding = Set.of();
        private Field[] fields = {};

        private Field[] given(Set<If> now) {
            if (!now.equals(holding)) {
                holding = now;
                fields = Field.given(now).toArray(Field[]::new);
            }
            return fields;
        }
    }

    private final InputReader in;
    private final Solution solution;

    /** Gas and oil, for a well stream. */
    private double @Nullable [] atBase;

    private Results(InputReader in, Solution solution) {
        this.in = in;
        this.solution = solution;
    }

    /**
     * The result columns for a table whose rows give {@code varying} over the case's inputs.
     *
     * @param method the method of every row, unless the rows choose their own
     */
    public static List<Field> columns(Task task, Inputs inputs, List<Quantity> varying, Method method) {
        // Only what is given matters here, and not its value.
        Inputs given = inputs;
        for (Quantity quantity : varying) {
            given = given.with(quantity, 0);
        }
        boolean stream = LineFluids.isWellStream(inputs) || varying.contains(Quantity.COMPOSITION_OF);
        if (task == Task.FLUID) {
            return Field.given(stream ? Set.of(If.FLUID, If.WELL_STREAM) : Set.of(If.FLUID));
        }
        Set<If> holding = conditions(task, given, stream, Calculator.meterType(inputs));
        boolean anyMethod = varying.contains(Quantity.METER) || varying.contains(Quantity.METHOD);
        boolean resolves = method.traits().contains(Trait.RESOLVES_FLOW);
        boolean detail = task == Task.PREDICT && (anyMethod || resolves);
        addIf(holding, varying.contains(Quantity.METER), If.DP_METER);
        addIf(holding, varying.contains(Quantity.METER), If.VORTEX_METER);
        addIf(holding, anyMethod || !resolves, If.FORMULA);
        addIf(holding, detail, If.FLOW_DETAIL);
        addIf(holding, (anyMethod || resolves) && given.has(Quantity.DIVERGENT_ANGLE), If.DIVERGENT);
        addIf(holding, (anyMethod || resolves) && given.has(Quantity.STRAIGHT_RUN), If.STRAIGHT_RUN);
        addIf(holding, detail || given.has(Quantity.HYDROSTATIC), If.HEAD);
        return Field.given(holding);
    }

    /** The results of one point: a number in SI, or a word, for each field that has one. */
    static Map<Field, Object> of(Task task, InputReader in, Solution solution, Applying applying) {
        Set<If> holding = conditions(task, in.inputs(), LineFluids.isWellStream(in.inputs()), Meters.type(in));
        holding.add(If.ONE_POINT);
        holding.add(If.HEAD);
        holding.add(If.DIVERGENT);
        holding.add(If.STRAIGHT_RUN);
        holding.add(solution.prediction() instanceof FlowPrediction ? If.FLOW_DETAIL : If.FORMULA);
        Results results = new Results(in, solution);
        Map<Field, Object> values = new EnumMap<>(Field.class);
        for (Field field : applying.given(holding)) {
            Object value = results.ofRates(field);
            if (value instanceof Double number && !Double.isFinite(number)) {
                throw new NoSolutionException(
                        NoSolutionException.Reason.UNPHYSICAL,
                        field + " is not a finite number at these inputs: check their sizes and units");
            }
            if (value != null) {
                values.put(field, value);
            }
        }
        solution.uncertainty().get().ifPresent(own -> {
            values.put(Field.METHOD_UNCERTAINTY, own.total());
            values.put(Field.METHOD_UNCERTAINTY_BASIS, own.basis().toString());
            own.parts().forEach((part, size) -> values.put(requireNonNull(Field.UNCERTAINTY_PARTS.get(part)), size));
        });
        return values;
    }

    private static Set<If> conditions(Task task, Inputs given, boolean stream, MeterType meter) {
        Set<If> holding = EnumSet.of(
                task == Task.PREDICT ? If.PREDICTION : If.CORRECTION,
                meter == MeterType.VORTEX ? If.VORTEX_METER : If.DP_METER);
        addIf(
                holding,
                stream
                        || given.has(Quantity.WLR)
                        || given.hasAny(Quantity.OIL_AMOUNTS)
                        || given.hasAny(Quantity.WATER_AMOUNTS),
                If.MIXTURE);
        addIf(holding, stream || given.has(Quantity.OIL_STANDARD_DENSITY), If.OIL_AT_BASE);
        addIf(holding, given.has(Quantity.WATER_STANDARD_DENSITY), If.WATER_AT_BASE);
        addIf(
                holding,
                given.has(Quantity.GAS)
                        || given.has(Quantity.GAS_GRAVITY)
                        || given.has(Quantity.GAS_STANDARD_DENSITY)
                        || given.hasAny(Quantity.COMPONENTS),
                If.STANDARD_DENSITY);
        addIf(holding, given.has(Quantity.REFERENCE_GAS_MASS_RATE), If.REFERENCE);
        return holding;
    }

    private static void addIf(Set<If> holding, boolean holds, If condition) {
        if (holds) {
            holding.add(condition);
        }
    }

    /** The results that there are even when nothing flows. */
    private @Nullable Object ofRates(Field field) {
        double gas = solution.gasRate();
        return switch (field) {
            case PREDICTED_DP, PREDICTED_VORTEX_VOLUME_RATE -> solution.reading();
            case GAS_MASS_RATE, CORRECTED_GAS_MASS_RATE -> gas;
            case LIQUID_MASS_RATE, CORRECTED_LIQUID_MASS_RATE -> solution.liquidRate();
            case APPARENT_GAS_MASS_RATE -> solution.overReading() * gas;
            case OVER_READING -> solution.overReading();
            case OTHER_GAS_MASS_RATE ->
                solution.otherGasRates().isEmpty()
                        ? null
                        : solution.otherGasRates().get(0);
            case CORRECTED_OIL_MASS_RATE -> oilRate();
            case CORRECTED_WATER_MASS_RATE -> waterRate();
            case CORRECTED_OIL_STANDARD_RATE ->
                gas == 0
                        ? (Object) 0.0
                        : fluids().isWellStream()
                                ? (Object) atBase()[1]
                                : in.has(Quantity.OIL_STANDARD_DENSITY)
                                        ? oilRate() / in.number(Quantity.OIL_STANDARD_DENSITY)
                                        : null;
            case CORRECTED_WATER_STANDARD_RATE ->
                gas == 0 ? 0 : waterRate() / in.number(Quantity.WATER_STANDARD_DENSITY);
            case CORRECTED_GAS_STANDARD_RATE ->
                !in.has(Quantity.GAS_STANDARD_DENSITY) && !LineFluids.isDescribed(in.inputs())
                        ? null
                        : (Object)
                                (gas == 0
                                        ? 0
                                        : fluids().isWellStream() ? atBase()[0] : gas / fluids().standardDensity());
            case GAS_RATE_ERROR -> {
                double reference = gas == 0
                        ? in.inputs().number(Quantity.REFERENCE_GAS_MASS_RATE).orElse(0)
                        : in.number(Quantity.REFERENCE_GAS_MASS_RATE);
                yield reference > 0 ? gas / reference - 1 : null;
            }
            default ->
                solution.point() == null || solution.prediction() == null
                        ? null
                        : ofPoint(field, solution.point(), solution.prediction());
        };
    }

    private static @Nullable Object ofPoint(Field field, OperatingPoint point, Prediction prediction) {
        return switch (field) {
            case LOCKHART_MARTINELLI -> point.lockhartMartinelli();
            case GAS_FROUDE -> point.gasFroude();
            case FLOW_REGIME ->
                prediction.flowRegime().map(FlowRegime::toString).orElse(null);
            default ->
                prediction instanceof FlowPrediction flow
                        ? ofFlow(field, flow)
                        : prediction instanceof CorrelationPrediction formula ? ofFormula(field, point, formula) : null;
        };
    }

    private static @Nullable Double ofFlow(Field field, FlowPrediction flow) {
        InletState inlet = flow.inlet();
        return switch (field) {
            case DRY_DISCHARGE_COEFFICIENT -> flow.dischargeCoefficient();
            case PREDICTED_PRESSURE_LOSS -> orNull(flow.pressureLoss());
            case INSTALLATION_OVER_READING_LOW -> orNull(flow.installationOverReadingLow());
            case INSTALLATION_OVER_READING_HIGH -> orNull(flow.installationOverReadingHigh());
            case INLET_HOLDUP -> inlet.holdup();
            case INLET_PRESSURE_GRADIENT -> flow.inletPressureGradient();
            case ENTRAINED_FRACTION -> inlet.entrainedFraction();
            case INLET_FILM_THICKNESS -> inlet.filmThickness();
            case INLET_DROPLET_DIAMETER -> inlet.dropletDiameter();
            case CONVERGENT_END_FILM_THICKNESS -> flow.convergentEndFilmThickness();
            case ATOMISED_FRACTION -> flow.atomisedFraction();
            case ATOMISED_DROPLET_DIAMETER -> flow.atomisedDropletDiameter();
            case DEVELOPMENT_LENGTH -> inlet.flow().developmentLength();
            case DP_GAS_ACCELERATION -> flow.terms().gasAcceleration();
            case DP_DROPLET_ACCELERATION -> flow.terms().dropletAcceleration();
            case DP_FILM_ACCELERATION -> flow.terms().filmAcceleration();
            case DP_WALL_FRICTION -> flow.terms().wallFriction();
            case DP_HYDROSTATIC -> flow.terms().hydrostatic();
            default -> null;
        };
    }

    private static @Nullable Double ofFormula(Field field, OperatingPoint point, CorrelationPrediction formula) {
        DpMeter meter = point.meter() instanceof DpMeter dp ? dp : null;
        return switch (field) {
            case PHI -> formula.phi();
            case WET_DISCHARGE_COEFFICIENT -> orNull(formula.wetDischargeCoefficient());
            case DP_HYDROSTATIC -> orNull(formula.liquidHead());
            case DRY_DISCHARGE_COEFFICIENT ->
                meter == null ? null : meter.dischargeCoefficient(point.gas(), point.gasMassRate());
            case EXPANSIBILITY ->
                meter == null
                        ? null
                        : meter.expansibility(point.gas(), formula.reading() - meter.readingAtRest(point.gas()));
            default -> null;
        };
    }

    private static @Nullable Double orNull(OptionalDouble value) {
        return value.isPresent() ? value.getAsDouble() : null;
    }

    private double oilRate() {
        return solution.point() == null
                ? 0
                : (1 - LiquidProperties.waterShare(solution.point().liquid())) * solution.liquidRate();
    }

    private double waterRate() {
        return solution.point() == null
                ? 0
                : LiquidProperties.waterShare(solution.point().liquid()) * solution.liquidRate();
    }

    private LineFluids fluids() {
        return requireNonNull(solution.load()).fluids();
    }

    private double[] atBase() {
        atBase = atBase == null ? fluids().ratesAtBase(solution.gasRate(), oilRate()) : atBase;
        return atBase;
    }
}
