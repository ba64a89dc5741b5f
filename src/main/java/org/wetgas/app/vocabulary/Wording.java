package org.wetgas.app.vocabulary;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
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
            return unitOf(amount)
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
        Optional<Unit> typed = Stream.concat(
                        Quantity.find(problem.quantity()).stream(),
                        Quantity.find(amount.name()).stream().flatMap(Wording::andAlternatives))
                .filter(quantity -> quantity.dimension() == measure.dimension() && !isDisplaced(quantity))
                .flatMap(this::typedUnit)
                .findFirst();
        if (typed.isEmpty()) {
            return amount.unit().isEmpty() ? Optional.empty() : Optional.of(units.forPeople(measure));
        }
        return typed.filter(unit -> !unit.name().isEmpty()).map(units.site()::apply);
    }

    private boolean isDisplaced(Quantity quantity) {
        return inputs.has(quantity)
                && quantity.alternatives().stream().anyMatch(other -> inputs.overrides(other, quantity));
    }

    private static Stream<Quantity> andAlternatives(Quantity quantity) {
        return Stream.concat(
                Stream.of(quantity), quantity.alternatives().stream().sorted(Comparator.comparing(Quantity::toString)));
    }

    /** API and stock-tank units say more than a size, so no other number can be put in them. */
    private Stream<Unit> typedUnit(Quantity quantity) {
        return Stream.ofNullable(inputs.get(quantity))
                .map(entry -> entry.value().unit())
                .filter(unit -> unit.basis() != Unit.Basis.API && unit.basis() != Unit.Basis.STOCK_TANK);
    }
}
