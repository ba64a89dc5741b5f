package org.wetgas.app.vocabulary;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wetgas.flow.Warning;
import org.wetgas.internal.Amount;
import org.wetgas.internal.Problem;

/**
 * Puts a {@link Problem} into the user's units and terms. An error gives a number back as it was typed. A warning stands
 * beside results, so it takes their units if any were chosen.
 */
public final class Wording {
    private final Inputs inputs;
    private final Problem problem;
    private final boolean besideResults;

    /** By an amount's name and SI unit. A value and its limits share one, and a log may warn in every row. */
    private final Map<List<String>, Optional<Unit>> found = new HashMap<>(4);

    private Wording(Inputs inputs, Problem problem, boolean besideResults) {
        this.inputs = inputs;
        this.problem = problem;
        this.besideResults = besideResults;
    }

    public static Problem ofError(Problem problem, Inputs inputs) {
        return problem.worded(new Wording(inputs, problem, false)::part);
    }

    public static Problem ofWarning(Warning warning, Inputs inputs) {
        Problem problem = Problem.of(warning);
        return problem.worded(new Wording(inputs, problem, true)::part);
    }

    private Object part(Object part) {
        if (part instanceof Amount amount) {
            return found.computeIfAbsent(List.of(amount.name(), amount.unit()), unused -> unitOf(amount))
                    .map(unit -> amount.in(unit.name(), unit::fromSi))
                    .orElse(amount);
        }
        return part instanceof Advice advice ? advice.in(inputs.terms()) : part;
    }

    /** Empty if it stays in SI, as it does beside a number that was typed bare. */
    private Optional<Unit> unitOf(Amount amount) {
        Measure measure = amount.name().equals(Measure.Plain.POSITION.toString())
                ? Measure.Plain.POSITION
                : Measure.find(amount.name()).orElse(null);
        if (measure == null || !measure.dimension().si().equals(amount.unit())) {
            return Optional.empty();
        }
        Units units = inputs.units();
        if (besideResults && units.isChosen()) {
            return Optional.of(units.forPeople(measure));
        }
        Optional<Unit> typed = typedUnit(problem.quantity(), measure)
                .or(() -> typedUnit(amount.name(), measure))
                .or(() -> unitOfAlternative(amount.name(), measure));
        if (typed.isEmpty()) {
            return amount.unit().isEmpty() ? Optional.empty() : Optional.of(units.forPeople(measure));
        }
        return typed.filter(unit -> !unit.name().isEmpty()).map(units.site()::apply);
    }

    private boolean isDisplaced(Quantity quantity) {
        return inputs.has(quantity)
                && quantity.alternatives().stream().anyMatch(other -> inputs.overrides(other, quantity));
    }

    private Optional<Unit> unitOfAlternative(String name, Measure measure) {
        return Quantity.find(name)
                .flatMap(own -> own.alternatives().stream()
                        .filter(other -> typedUnit(other, measure).isPresent())
                        .min(Comparator.comparing(Quantity::toString))
                        .flatMap(other -> typedUnit(other, measure)));
    }

    private Optional<Unit> typedUnit(String name, Measure measure) {
        return Quantity.find(name).flatMap(quantity -> typedUnit(quantity, measure));
    }

    /** API, stock-tank and mass-share units say more than a size, so no other number can be put in them. */
    private Optional<Unit> typedUnit(Quantity quantity, Measure measure) {
        return Optional.ofNullable(inputs.get(quantity))
                .filter(entry -> quantity.dimension() == measure.dimension() && !isDisplaced(quantity))
                .map(entry -> entry.value().unit())
                .filter(unit -> !List.of(Unit.Basis.API, Unit.Basis.STOCK_TANK, Unit.Basis.MASS)
                        .contains(unit.basis()));
    }
}
