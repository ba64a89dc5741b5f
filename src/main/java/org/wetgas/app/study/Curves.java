package org.wetgas.app.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.wetgas.InvalidInputException;
import org.wetgas.NoSolutionException;
import org.wetgas.app.page.Chart;
import org.wetgas.app.point.Calculation;
import org.wetgas.app.point.Calculator;
import org.wetgas.app.point.KnownMethods;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.ResultField;
import org.wetgas.app.vocabulary.Task;
import org.wetgas.flow.Trait;
import org.wetgas.internal.Numbers;

/** Predictions along one quantity, for a study's charts. */
record Curves(List<Double> x, List<Optional<Calculation>> calculations) {
    static Curves along(Inputs inputs, Quantity quantity, List<Double> values) {
        Calculator calculator = new Calculator(KnownMethods.PUBLISHED);
        List<Optional<Calculation>> calculations = new ArrayList<>();
        for (double value : values) {
            try {
                calculations.add(Optional.of(calculator.run(Task.PREDICT, inputs.with(quantity, value))));
            } catch (NoSolutionException e) {
                calculations.add(Optional.empty());
            }
        }
        return new Curves(values, calculations);
    }

    static Calculation predict(Inputs inputs) {
        return new Calculator(KnownMethods.PUBLISHED).run(Task.PREDICT, inputs);
    }

    /** The case's own calculation, which must be wet gas in a Venturi under a flow model. */
    static Calculation start(Inputs inputs) {
        Calculation calculation = predict(inputs);
        if (!calculation.method().traits().contains(Trait.RESOLVES_FLOW)
                || calculation.point().filter(point -> !point.isDry()).isEmpty()) {
            throw new InvalidInputException(
                    "", "a study needs wet gas in a venturi, and the method physics or wegmove");
        }
        return calculation;
    }

    /** A value for a table, or a dash for a gap. */
    static String shown(double value, int digits) {
        return Double.isFinite(value) ? Numbers.rounded(value, digits) : "-";
    }

    /** A value at each point, with a gap where there is no solution. */
    List<Double> values(ToDoubleFunction<Calculation> value) {
        return Chart.values(calculations, each -> each.isEmpty() ? Double.NaN : value.applyAsDouble(each.get()));
    }

    List<Double> values(ResultField field) {
        return values(calculation -> calculation.value(field));
    }

    /** Adds a curve, dashed where the prediction has a warning. */
    void draw(Chart chart, String name, ToDoubleFunction<Calculation> value) {
        chart.add(
                name,
                Chart.Style.LINE,
                x,
                values(value),
                calculations.stream()
                        .map(calculation -> calculation
                                .filter(own -> !own.warnings().isEmpty())
                                .isPresent())
                        .toList());
    }

    void draw(Chart chart, String name, ResultField field) {
        draw(chart, name, calculation -> calculation.units().forPeople(field).fromSi(calculation.value(field)));
    }
}
