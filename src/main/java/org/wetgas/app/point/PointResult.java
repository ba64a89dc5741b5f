package org.wetgas.app.point;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wetgas.NoSolutionException;
import org.wetgas.app.vocabulary.Field;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.Measure;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Task;
import org.wetgas.app.vocabulary.UncertaintyTable;
import org.wetgas.flow.Warning;
import org.wetgas.metering.Uncertainty;

/**
 * One point's outcome with its uncertainty, if the case asks for one. A single point, a table's row, a sweep, JSON and
 * a page all take their status, warnings and caveats from here.
 *
 * @param statement what the uncertainty covers and how it was found
 * @param caveats what the uncertainty lacks
 * @param inputsOnly whether it lacks the method's own
 * @param methodParts the share of each part in the variance of the budget's entry for the method
 */
public record PointResult(
        Outcome outcome,
        List<Spread> spreads,
        String statement,
        List<String> caveats,
        boolean inputsOnly,
        Map<Field, Double> methodParts) {
    /** An outcome without an uncertainty. */
    public static PointResult of(Outcome outcome) {
        return new PointResult(outcome, List.of(), "", List.of(), false, Map.of());
    }

    /** A single point, whose uncertainty is found by Monte Carlo too. */
    public static PointResult of(Calculator calculator, Inputs inputs, UncertaintyTable table, Task task) {
        return of(calculator, inputs, table, task, true, List.of());
    }

    /** A table's row, with an uncertainty for each of the rates that are {@code summed} too. */
    public static PointResult ofRow(
            Calculator calculator, Inputs inputs, UncertaintyTable table, Task task, List<Field> summed) {
        return of(calculator, inputs, table, task, false, summed);
    }

    private static PointResult of(
            Calculator calculator,
            Inputs inputs,
            UncertaintyTable table,
            Task task,
            boolean monteCarlo,
            List<Field> more) {
        Outcome outcome = calculator.run(task, inputs);
        if (table.isEmpty() || task == Task.FLUID) {
            return of(outcome);
        }
        if (outcome.isBeyondUncertainty() && !table.amounts().containsKey(Quantity.METHOD)) {
            String why =
                    "There is no budget, since one of the inputs only would look surer than the result is. Set method under [uncertainty] to have one";
            return new PointResult(outcome, List.of(), "", List.of(why), false, Map.of());
        }
        String method = outcome.method().info().name();
        UncertaintyRun run = new UncertaintyRun(calculator, inputs, table, outcome, more);
        List<Spread> spreads;
        try {
            spreads = Spread.of(run, monteCarlo);
        } catch (NoSolutionException e) {
            return of(outcome.withWarning(
                    Warning.about(method, "uncertainty", "no uncertainty is given: " + e.getMessage())));
        }
        int rejected =
                spreads.get(0).interval().map(Uncertainty.Interval::rejected).orElse(0);
        if (rejected > 0) {
            outcome = outcome.withWarning(
                    Warning.about(
                            method,
                            "uncertainty",
                            rejected + " of " + table.samples()
                                    + " Monte Carlo draws were impossible or had no solution, and are left out of the interval"));
        }
        String draws = monteCarlo ? " Monte Carlo: " + table.samples() + " draws, seed " + table.seed() + "." : "";
        return new PointResult(
                outcome, spreads, run.statement() + draws, run.gaps(), run.lacksMethod(), run.methodParts());
    }

    /** A result's standard uncertainty in SI, if it has one. */
    public OptionalDouble uncertainty(Field field) {
        return spreads.stream()
                .filter(spread -> spread.field() == field)
                .mapToDouble(spread -> spread.budget().standardUncertainty())
                .findFirst();
    }

    public String status() {
        return outcome.warnings().isEmpty() ? "ok" : "warning";
    }

    /** The warnings and then the caveats, in one line. */
    public String message() {
        return outcome.warnings().isEmpty() && caveats.isEmpty()
                ? ""
                : Stream.concat(outcome.warnings().stream().map(Warning::message), caveats.stream())
                        .collect(Collectors.joining("; "));
    }

    /** Inputs and results under the vocabulary's names, in SI, each one number or one text. */
    public Map<String, Object> flat(List<String> notes) {
        Map<String, Object> flat = new LinkedHashMap<>();
        if (outcome.task() != Task.FLUID) {
            flat.put("method", outcome.method().info().name());
        }
        outcome.results().forEach((field, value) -> flat.put(field.toString(), value));
        for (Spread spread : spreads) {
            flat.put(spread.field() + "_standard_uncertainty", spread.budget().standardUncertainty());
            flat.put(
                    spread.field() + "_expanded_uncertainty",
                    2 * spread.budget().standardUncertainty());
            spread.interval().ifPresent(interval -> {
                flat.put(spread.field() + "_monte_carlo_standard_uncertainty", interval.standardDeviation());
                flat.put(spread.field() + "_monte_carlo_low", interval.low());
                flat.put(spread.field() + "_monte_carlo_high", interval.high());
            });
        }
        if (!spreads.isEmpty()) {
            for (Uncertainty.Contribution part : spreads.get(0).budget().contributions()) {
                flat.put("sensitivity_" + part.input().name(), part.sensitivity());
                flat.put("variance_share_" + part.input().name(), part.share());
                if (part.input().name().equals(Quantity.METHOD.toString())) {
                    methodParts.forEach((field, share) -> flat.put(
                            field.toString().replace("method_uncertainty", "variance_share_method"),
                            share * part.share()));
                }
            }
            flat.put("uncertainty_note", statement);
        }
        outcome.inputs()
                .forEach((quantity, used) -> flat.putIfAbsent(
                        quantity.toString(),
                        used.value().isWord()
                                ? used.value().word()
                                : (Object) used.value().number()));
        outcome.uncertaintyNote().ifPresent(basis -> flat.put("method_uncertainty_note", basis));
        outcome.propertyAccuracy().ifPresent(accuracy -> flat.put("gas_property_note", accuracy));
        flat.put("defaults", String.join(", ", outcome.defaults()));
        if (!notes.isEmpty()) {
            flat.put("notes", String.join("; ", notes));
        }
        flat.put("status", status());
        flat.put("message", message());
        return flat;
    }

    /** {@link #flat}, with the warnings as data. */
    public Map<String, Object> json(List<String> notes) {
        Map<String, Object> json = flat(notes);
        json.put(
                "warnings", outcome.warnings().stream().map(PointResult::asData).toList());
        return json;
    }

    /** The SI unit of a key of {@link #flat}, or nothing. */
    public static String unitOf(String key) {
        return measureOf(key).map(measure -> measure.dimension().si()).orElse("");
    }

    /** What a key of {@link #flat} is an amount of, if it is a number with a name of the vocabulary's. */
    public static Optional<Measure> measureOf(String key) {
        String name = key.replaceFirst("_(monte_carlo_.*|standard_uncertainty|expanded_uncertainty)$", "");
        return Measure.find(name)
                .filter(measure -> measure.toString().equals(name)
                        && !(measure instanceof Quantity quantity
                                && !quantity.words().isEmpty()));
    }

    private static Map<String, Object> asData(Warning warning) {
        Map<String, Object> data = new LinkedHashMap<>();
        data.put("method", warning.method());
        data.put("quantity", warning.quantity());
        if (warning.value().isPresent()) {
            data.put("value", warning.value().getAsDouble());
            data.put("min", warning.min());
            data.put("max", warning.max());
        }
        data.put("message", warning.message());
        return data;
    }

    /** With doubts about how its inputs were read, which come first. A point without flow has none. */
    public PointResult withWarnings(List<Warning> more) {
        if (more.isEmpty() || !outcome.hasSubject()) {
            return this;
        }
        return new PointResult(
                outcome.withWarnings(Stream.concat(more.stream(), outcome.warnings().stream())
                        .toList()),
                spreads,
                statement,
                caveats,
                inputsOnly,
                methodParts);
    }
}
