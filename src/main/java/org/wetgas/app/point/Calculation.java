package org.wetgas.app.point;

import static java.util.Objects.requireNonNull;
import static org.wetgas.app.point.UncertaintyBudget.NONE;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.ResultField;
import org.wetgas.app.vocabulary.ResultQuantity;
import org.wetgas.app.vocabulary.Role;
import org.wetgas.app.vocabulary.Task;
import org.wetgas.app.vocabulary.Units;
import org.wetgas.app.vocabulary.Wording;
import org.wetgas.flow.Method;
import org.wetgas.flow.MethodInfo;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.flow.Prediction;
import org.wetgas.flow.Warning;
import org.wetgas.internal.Internals;
import org.wetgas.internal.Phrase;
import org.wetgas.internal.Problem;
import org.wetgas.meter.contour.Contour;
import org.wetgas.model.FlowModel;
import org.wetgas.model.FlowPrediction;
import org.wetgas.model.ProfilePoint;
import org.wetgas.model.evidence.Assessment;

/**
 * One point's results, and what went into them. A table's row, a sweep, JSON and a page all take their status and
 * message from here.
 *
 * @param used the inputs other than the model choices
 * @param results a number in SI, or a word, for each field that applies
 * @param notes what had to be assumed
 * @param point the true rates; empty when nothing flows
 * @param inFull of one that a surrogate has supplied: the same solved in full, with all its inputs and the parts of its budget
 */
public record Calculation(
        Task task,
        ChosenMethod chosen,
        Inputs given,
        Map<Quantity, InputReader.Used> used,
        Map<ResultQuantity, Object> results,
        List<Warning> warnings,
        List<String> notes,
        Optional<OperatingPoint> point,
        Optional<Prediction> prediction,
        UncertaintyBudget budget,
        Optional<Supplier<Calculation>> inFull) {

    static Calculation of(
            Task task,
            ChosenMethod chosen,
            InputReader in,
            Map<ResultQuantity, Object> results,
            List<Warning> warnings,
            SolvedFlow flow) {
        Optional<OperatingPoint> point = Optional.ofNullable(flow.point());
        Optional<Prediction> prediction = Optional.ofNullable(flow.prediction());
        return new Calculation(
                task,
                chosen,
                in.inputs(),
                in.used(),
                results,
                warnings,
                in.notes(),
                point,
                prediction,
                NONE,
                Optional.empty());
    }

    public Units units() {
        return given.units();
    }

    public Method method() {
        return chosen.method();
    }

    /** The inputs and model choices, in the vocabulary's order. */
    public Map<Quantity, InputReader.Used> inputs() {
        Map<Quantity, InputReader.Used> all = new TreeMap<>();
        all.putAll(task == Task.FLUID ? Map.of() : chosen.used());
        all.putAll(used);
        return all;
    }

    /** The number that an input had, even where a law or a standard gave it; empty if it had none. */
    public OptionalDouble valueOf(Quantity input) {
        InputReader.Used own = inputs().get(input);
        if (own != null && !own.value().isWord()) {
            return OptionalDouble.of(own.value().number());
        }
        if (input == Quantity.INVERSION && method() instanceof FlowModel model && point.isPresent()) {
            return OptionalDouble.of(Internals.of(model)
                    .closures(point.get())
                    .inversion
                    .waterLiquidRatio(point.get().gasSuperficialVelocity()));
        }
        return input == Quantity.DISCHARGE_COEFFICIENT
                ? number(ResultField.DRY_DISCHARGE_COEFFICIENT)
                : OptionalDouble.empty();
    }

    /** A result that it is known to have. */
    public double value(ResultQuantity field) {
        return number(field).orElseThrow();
    }

    /** A result that it is known to have, for people. */
    public String show(ResultQuantity field) {
        return units().show(field, requireNonNull(results.get(field)));
    }

    public String methodName() {
        return method().info().name();
    }

    /** With its range on this meter. Of two ranges, that is the one nearer to the point. */
    public MethodInfo methodInfo() {
        Assessment flow = SurrogateSummary.assessmentOf(prediction.orElse(null));
        return flow != null
                ? flow.nearerRange
                : point.map(at -> method().info(at.meter().type())).orElse(method().info());
    }

    public OptionalDouble number(ResultQuantity field) {
        return results.get(field) instanceof Double number ? OptionalDouble.of(number) : OptionalDouble.empty();
    }

    /**
     * What a flow model's own uncertainty in wet gas rests on, or why it has none, in words; empty for a calibration's
     * figure, and for a correlation.
     */
    public Optional<String> uncertaintyNote() {
        Assessment flow = SurrogateSummary.assessmentOf(prediction.orElse(null));
        Object basis = results.get(ResultField.METHOD_UNCERTAINTY_BASIS);
        if (flow != null && basis == null) {
            return Optional.of(
                    "not given, since "
                            + flow.whyNoUncertainty()
                                    .orElse(
                                            "it does not apply with this calibration, or when the amount of liquid is found in this way"));
        }
        return flow != null && ("compared".equals(basis) || "extrapolated".equals(basis))
                ? Optional.of(
                        "based on agreement with published fits, not on measurements. Outside the model's range it also rests on judgement")
                : Optional.empty();
    }

    /** Whether the method says that nothing supports an uncertainty here, though it has one elsewhere. */
    boolean isBeyondUncertainty() {
        return !results.containsKey(ResultField.METHOD_UNCERTAINTY)
                && warnings.stream()
                        .anyMatch(warning -> warning.quantity().equals(ResultField.METHOD_UNCERTAINTY.toString()));
    }

    /** The flow along the meter; empty unless the method resolves it. */
    public List<ProfilePoint> profile() {
        Supplier<FlowPrediction> flow = SurrogateSummary.inFull(prediction.orElse(null));
        return flow != null ? flow.get().profile() : List.of();
    }

    /** The inside of the meter, for one that has a profile. */
    public Contour contour() {
        return requireNonNull(SurrogateSummary.assessmentOf(prediction.orElse(null)))
                .contour();
    }

    /** The result that the task is for. */
    public ResultField headline() {
        if (task == Task.FLUID) {
            return results.containsKey(ResultField.GAS_DENSITY) ? ResultField.GAS_DENSITY : ResultField.WATER_DENSITY;
        }
        return task == Task.CORRECT
                ? ResultField.CORRECTED_GAS_MASS_RATE
                : results.containsKey(ResultField.PREDICTED_DP)
                        ? ResultField.PREDICTED_DP
                        : ResultField.PREDICTED_VORTEX_VOLUME_RATE;
    }

    Calculation with(Warning more, UncertaintyBudget found) {
        return with(Stream.concat(warnings.stream(), Stream.of(more)).toList(), found);
    }

    /** With the warnings about how its inputs were read, which come first. A point without flow has only those about its reading, time, meter or flag. */
    public Calculation withWarnings(List<Warning> first) {
        if (first.isEmpty()) {
            return this;
        }
        Stream<Warning> relevant = first.stream()
                .filter(warning -> hasSubject()
                        || Quantity.find(warning.quantity())
                                .filter(quantity -> quantity != Quantity.FLOW_TIME && quantity.role() != Role.READING)
                                .isEmpty());
        return with(Stream.concat(relevant, warnings.stream()).toList(), budget);
    }

    Calculation with(List<Warning> all, UncertaintyBudget found) {
        return new Calculation(task, chosen, given, used, results, all, notes, point, prediction, found, inFull);
    }

    Calculation withFull(Supplier<Calculation> full) {
        return new Calculation(
                task, chosen, given, used, results, warnings, notes, point, prediction, budget, Optional.of(full));
    }

    public String status() {
        return warnings.isEmpty() ? "ok" : "warning";
    }

    /** The warnings in the user's units. Of several that have the same remedy, only the last gives it. */
    public List<String> warningTexts() {
        Set<Phrase> later = new HashSet<>();
        String[] texts = new String[warnings.size()];
        for (int i = texts.length - 1; i >= 0; i--) {
            Problem worded = Wording.ofWarning(warnings.get(i), given);
            texts[i] = (later.add(worded.remedy()) ? worded : worded.remedy("")).toString();
        }
        return List.of(texts);
    }

    /** The warnings and then the budget's caveats, in one line. */
    public String message() {
        return warnings.isEmpty() && budget.caveats().isEmpty()
                ? ""
                : Stream.concat(warningTexts().stream(), budget.caveats().stream())
                        .collect(Collectors.joining("; "));
    }

    /** The defaults that were used, other than a flow model's own closures, as {@code name = value}. */
    public List<String> defaults() {
        List<String> defaults = new ArrayList<>();
        inputs().forEach((quantity, input) -> {
            if (input.source() == InputReader.Source.DEFAULT
                    && (quantity == Quantity.METHOD || quantity == Quantity.LOSS || !quantity.isModelChoice())) {
                defaults.add(quantity + " = " + units().show(quantity, input.value()));
            }
        });
        return defaults;
    }

    /** Where computed fluid properties came from, and how good they are; empty if all were given. */
    public Optional<String> propertyAccuracy() {
        return used.values().stream()
                .flatMap(input -> Stream.ofNullable(input.trust()))
                .distinct()
                .map(PropertySource::toString)
                .reduce((all, next) -> all + "; " + next);
    }

    /** The same for a summary, which has no room for many. */
    public Optional<String> briefAccuracy() {
        return propertyAccuracy()
                .map(text -> text.length() > 200 ? "wetgas fluid says how far each can be trusted" : text);
    }

    /** Whether there is something for a warning to be about: a flow, or the fluids themselves. */
    public boolean hasSubject() {
        return point.isPresent() || task == Task.FLUID;
    }
}
