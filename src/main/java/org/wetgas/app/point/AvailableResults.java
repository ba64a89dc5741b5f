package org.wetgas.app.point;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.ResultField;
import org.wetgas.app.vocabulary.ResultField.If;
import org.wetgas.app.vocabulary.ResultQuantity;
import org.wetgas.app.vocabulary.Task;
import org.wetgas.flow.Method;
import org.wetgas.flow.Trait;
import org.wetgas.meter.MeterType;

/** Which results a point or a table has. It keeps the last point's, since they seldom change. Not thread-safe. */
public final class AvailableResults {
    private Set<If> lastHolding = Set.of();
    private List<ResultField> last = List.of();

    List<ResultField> ofPoint(Task task, InputReader in, boolean resolved) {
        Set<If> holding = conditions(task, in.inputs(), in.inputs().isWellStream(), Meters.type(in));
        holding.add(If.ONE_POINT);
        holding.add(If.DIVERGENT);
        holding.add(If.STRAIGHT_RUN);
        // A flow model adds its own detail.
        addIf(holding, !resolved, If.FORMULA);
        addIf(holding, !resolved, If.HEAD);
        if (!holding.equals(lastHolding)) {
            lastHolding = holding;
            last = ResultField.given(holding);
        }
        return last;
    }

    /**
     * The result columns for a table whose rows give {@code varying} over the case's inputs.
     *
     * @param method the method of every row, unless the rows choose their own
     */
    public static List<ResultField> ofTable(Task task, Inputs inputs, List<Quantity> varying, Method method) {
        // Only what is given matters here, and not its value.
        Inputs given = inputs;
        for (Quantity quantity : varying) {
            given = given.with(quantity, 0);
        }
        boolean stream = inputs.isWellStream() || varying.contains(Quantity.COMPOSITION_OF);
        if (task == Task.FLUID) {
            Set<If> holding = EnumSet.of(If.FLUID);
            addIf(holding, stream, If.WELL_STREAM);
            addIf(holding, stream || LiquidProperties.canSaturate(given), If.CONDENSATE);
            addIf(holding, LiquidProperties.isSaturated(given), If.SATURATED_OIL);
            addIf(holding, GasEnergy.isKnown(given), If.ENERGY);
            return ResultField.given(holding);
        }
        Set<If> holding = conditions(task, given, stream, Calculator.meterType(inputs));
        boolean anyMethod = varying.contains(Quantity.METER) || varying.contains(Quantity.METHOD);
        boolean resolves = method.traits().contains(Trait.RESOLVES_FLOW);
        boolean detail = task == Task.PREDICT && (anyMethod || resolves);
        addIf(holding, varying.contains(Quantity.METER), If.DP_METER);
        addIf(holding, varying.contains(Quantity.METER), If.VORTEX_METER);
        addIf(holding, anyMethod || !resolves, If.FORMULA);
        addIf(holding, detail, If.FLOW_DETAIL);
        addIf(
                holding,
                (anyMethod || resolves) && (given.has(Quantity.DIVERGENT_ANGLE) || given.has(Quantity.CONTOUR)),
                If.DIVERGENT);
        addIf(holding, (anyMethod || resolves) && given.has(Quantity.STRAIGHT_RUN), If.STRAIGHT_RUN);
        addIf(holding, detail || given.has(Quantity.HYDROSTATIC), If.HEAD);
        return ResultField.given(holding);
    }

    /** The further columns of the same table, for its taps and its measurements. */
    public static List<ResultQuantity> furtherOfTable(Task task, Inputs inputs, List<Quantity> varying, Method method) {
        boolean resolves = varying.contains(Quantity.METER)
                || varying.contains(Quantity.METHOD)
                || method.traits().contains(Trait.RESOLVES_FLOW);
        List<Quantity> given = Stream.concat(inputs.given(), varying.stream()).toList();
        List<ResultQuantity> further = new ArrayList<>();
        further.addAll(resolves && task != Task.FLUID ? ResultQuantity.AtTap.among(given.stream()) : List.of());
        for (ResultQuantity.ErrorOf error :
                ResultQuantity.ErrorOf.among(given.stream().filter(each -> !task.ignores(each)))) {
            further.addAll(List.of(error.result(), error));
        }
        return further;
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
        holding.add(given.has(Quantity.WATER_STANDARD_DENSITY) ? If.WATER_AT_BASE : If.NO_WATER_AT_BASE);
        addIf(
                holding,
                (given.has(Quantity.GAS) && !LineFluids.isSteam(given))
                        || given.has(Quantity.GAS_GRAVITY)
                        || given.has(Quantity.GAS_STANDARD_DENSITY)
                        || !given.analyses().isEmpty(),
                If.STANDARD_DENSITY);
        addIf(holding, GasEnergy.isKnown(given), If.ENERGY);
        addIf(holding, LiquidProperties.isSaturated(given), If.SATURATED_OIL);
        addIf(holding, given.hasAny(Quantity.REFERENCES), If.REFERENCE);
        return holding;
    }

    private static void addIf(Set<If> holding, boolean holds, If condition) {
        if (holds) {
            holding.add(condition);
        }
    }
}
