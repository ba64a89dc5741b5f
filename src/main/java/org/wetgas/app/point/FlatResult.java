package org.wetgas.app.point;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.wetgas.app.files.JsonObject;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.Measure;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.ResultField;
import org.wetgas.app.vocabulary.ResultQuantity;
import org.wetgas.app.vocabulary.Task;
import org.wetgas.app.vocabulary.Wording;
import org.wetgas.flow.Warning;
import org.wetgas.internal.Names;
import org.wetgas.metering.Uncertainty;

/** A calculation as names and values, as JSON and {@code org.wetgas.cases} give it. */
public final class FlatResult {
    private FlatResult() {}

    /** Inputs and results under the vocabulary's names, in SI, each one number or one text. */
    public static JsonObject of(Calculation calculation, List<String> notes) {
        // Where a surrogate has supplied the results, the rest comes from a full solve.
        JsonObject flat = flatten(calculation.inFull().map(Supplier::get).orElse(calculation), notes);
        if (calculation.inFull().isPresent()) {
            putResults(calculation, flat);
        }
        return flat.with("status", calculation.status()).with("message", calculation.message());
    }

    /** What {@link #of} has for a result or its standard uncertainty, at far less cost; empty for any other key. */
    public static Optional<Object> result(Calculation calculation, String key) {
        boolean spread = key.endsWith(ResultField.UNCERTAINTY);
        String name = spread ? key.substring(0, key.length() - ResultField.UNCERTAINTY.length()) : key;
        return ResultQuantity.find(name)
                .filter(field -> field.toString().equals(name))
                .flatMap(field -> spread
                        ? calculation.budget().of(field).stream()
                                .<Object>mapToObj(value -> value)
                                .findFirst()
                        : Optional.ofNullable(calculation.results().get(field)));
    }

    private static void putResults(Calculation calculation, JsonObject flat) {
        calculation.results().forEach((field, value) -> flat.put(field.toString(), value));
        calculation.budget().spreads().forEach(spread -> putSpread(spread, flat));
    }

    private static void putSpread(UncertaintyBudget.Spread spread, JsonObject flat) {
        flat.put(spread.field() + ResultField.UNCERTAINTY, spread.budget().standardUncertainty());
        flat.put(spread.field() + "_expanded_uncertainty", 2 * spread.budget().standardUncertainty());
        spread.interval().ifPresent(interval -> {
            flat.put(spread.field() + "_monte_carlo_standard_uncertainty", interval.standardDeviation());
            flat.put(spread.field() + "_monte_carlo_low", interval.low());
            flat.put(spread.field() + "_monte_carlo_high", interval.high());
        });
    }

    private static JsonObject flatten(Calculation calculation, List<String> notes) {
        UncertaintyBudget budget = calculation.budget();
        JsonObject flat = new JsonObject();
        if (calculation.task() != Task.FLUID) {
            flat.put("method", calculation.methodName());
        }
        putResults(calculation, flat);
        if (!budget.spreads().isEmpty()) {
            for (Uncertainty.Contribution part :
                    budget.spreads().get(0).budget().contributions()) {
                flat.put("sensitivity_" + part.input().name(), part.sensitivity());
                flat.put("variance_share_" + part.input().name(), part.share());
                if (part.input().name().equals(Quantity.METHOD.toString())) {
                    budget.methodParts()
                            .forEach((field, share) -> flat.put(
                                    field.toString().replace("method_uncertainty", "variance_share_method"),
                                    share * part.share()));
                }
            }
            flat.put("uncertainty_note", budget.statement());
        }
        calculation
                .inputs()
                .forEach((quantity, used) ->
                        flat.putIfAbsent(quantity.toString(), used.value().content()));
        List<String> changed = calculation.chosen().changedLaws();
        if (!changed.isEmpty() && calculation.task() != Task.FLUID) {
            flat.put("changed_laws", Names.list(changed));
        }
        calculation.uncertaintyNote().ifPresent(basis -> flat.put("method_uncertainty_note", basis));
        calculation.propertyAccuracy().ifPresent(accuracy -> flat.put("gas_property_note", accuracy));
        flat.put("defaults", String.join(", ", calculation.defaults()));
        if (!notes.isEmpty()) {
            flat.put("notes", String.join("; ", notes));
        }
        return flat;
    }

    /** {@link #of}, with the warnings as data. */
    public static Map<String, Object> json(Calculation calculation, List<String> notes) {
        return of(calculation, notes)
                .with("warnings", calculation.warnings().stream().map(warning -> asData(warning, calculation.given())));
    }

    /** The SI unit of a key of {@link #of}, or nothing. */
    public static String unitOf(String key) {
        return measureOf(key).map(measure -> measure.dimension().si()).orElse("");
    }

    /** What a key of {@link #of} is an amount of, if it is a number with a name of the vocabulary's. */
    public static Optional<Measure> measureOf(String key) {
        String name = key.replaceFirst("_(monte_carlo_.*|standard_uncertainty|expanded_uncertainty)$", "");
        return Measure.find(name)
                .filter(measure -> measure.toString().equals(name)
                        && !(measure instanceof Quantity quantity
                                && !quantity.words().isEmpty()));
    }

    private static Map<String, Object> asData(Warning warning, Inputs inputs) {
        JsonObject data = JsonObject.of("method", warning.method()).with("quantity", warning.quantity());
        data.putAll(Wording.ofWarning(warning, inputs).toData());
        return data;
    }
}
