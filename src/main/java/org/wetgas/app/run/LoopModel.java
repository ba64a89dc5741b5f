package org.wetgas.app.run;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.wetgas.InvalidInputException;
import org.wetgas.NoSolutionException;
import org.wetgas.app.point.Calculation;
import org.wetgas.app.point.Calculator;
import org.wetgas.app.point.KnownMethods;
import org.wetgas.app.run.LoopTable.Line;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.ResultField;
import org.wetgas.app.vocabulary.ResultQuantity.ErrorOf;
import org.wetgas.flow.Method;
import org.wetgas.internal.Names;
import org.wetgas.metering.fit.Estimate;
import org.wetgas.metering.fit.FitSettings;
import org.wetgas.metering.fit.FreeParameter;
import org.wetgas.metering.fit.Observation;
import org.wetgas.model.FlowModel;

/** What a table's measurements would be, with some numbers of the case or of its method at other values. */
final class LoopModel implements Estimate.Model {
    /** The kind of a reading. It measures a gas rate of 1, in units of the row's reference. */
    static final String READING = ResultField.GAS_RATE_ERROR.toString();

    final List<String> names;

    /** Whether only the method's own constants are fitted, which act on wet gas. */
    final boolean ofMethodAlone;

    private final LoopTable table;
    private final Map<String, ErrorOf> kinds = new HashMap<>();

    /** Whether one method serves every row, and no fitted number moves a row's true rates. */
    private final boolean pointsStay;

    LoopModel(LoopTable table, List<String> asked) {
        this.table = table;
        names = asked.isEmpty()
                ? FitSettings.usualConstants(table.start)
                : asked.stream().map(Names::trim).map(this::named).distinct().toList();
        ofMethodAlone = table.start.constants().keySet().containsAll(names);
        pointsStay = ofMethodAlone && table.varying().stream().noneMatch(Quantity::isModelChoice);
        table.measurements.forEach(error -> kinds.put(error.measured().toString(), error));
    }

    private boolean isOwn(String name) {
        return table.start.constants().containsKey(name);
    }

    private String named(String name) {
        Optional<Quantity> input = Quantity.find(name.replaceFirst("^model\\.", ""));
        if (isOwn(name) && input.filter(table.varying()::contains).isEmpty()) {
            return name;
        }
        List<String> known = Stream.concat(table.start.constants().keySet().stream(), Quantity.keys().stream())
                .toList();
        String why = input.isEmpty()
                ? "it is not a constant of " + table.start.info().name() + ", nor an input: "
                        + Names.suggestion(name, known, "wetgas sensitivity lists the numbers that a case has")
                : !input.get().isNumeric()
                        ? "it is a choice, and not a number"
                        : Collections.disjoint(table.varying(), input.get().alternatives())
                                ? ""
                                : "the table gives it for each row. Leave that column out to fit one value";
        if (!why.isEmpty()) {
            throw new InvalidInputException("", name + " cannot be fitted, since " + why);
        }
        return input.orElseThrow().toString();
    }

    /** Each starts from the value that it has in the first row's calculation, or just inside its limits. */
    List<FreeParameter> unknowns(Calculation first) {
        return names.stream()
                .map(name -> {
                    if (isOwn(name)) {
                        return FreeParameter.of(table.start, name);
                    }
                    Quantity input = Quantity.named(name);
                    double low = input.nearestAllowed(Double.NEGATIVE_INFINITY);
                    double high = input.nearestAllowed(Double.POSITIVE_INFINITY);
                    double value = first.valueOf(input).orElse(low);
                    return new FreeParameter(
                            name,
                            value <= low ? input.typical() : Math.min(value, high - 0.01 * (high - low)),
                            low,
                            high);
                })
                .toList();
    }

    @Override
    public double[] predict(Map<String, Double> values, List<Observation> observations) {
        Calculator calculator = calculator(values);
        Method method = calculator.method(with(table.inputs, values)).method();
        double[] predicted = new double[observations.size()];
        Calculation row = null;
        for (int i = 0; i < predicted.length; i++) {
            Observation one = observations.get(i);
            Line line = table.lines.get(one.row());
            row = i > 0 && observations.get(i - 1).row() == one.row() ? row : null;
            ErrorOf kind = kinds.get(one.kind());
            if (kind != null) {
                row = row != null ? row : calculate(calculator, line, values);
                predicted[i] = row.number(kind.result())
                        .orElseThrow(() -> new NoSolutionException(
                                NoSolutionException.Reason.NO_ROOT,
                                "row " + (one.row() + 1) + " has no " + kind.result()));
            } else if (pointsStay) {
                predicted[i] = 1 + requireNonNull(line.test()).error(method);
            } else {
                Inputs inputs = with(table.inputsOf(line.row()), values);
                predicted[i] = 1
                        + calculator
                                .testPoint(inputs)
                                .error(calculator.method(inputs).method());
            }
        }
        return predicted;
    }

    Calculation calculate(Calculator calculator, Line line, Map<String, Double> values) {
        return LoopTable.predict(calculator, with(table.inputsOf(line.row()), values));
    }

    /** A correlation's constants are no inputs, so they are put into the method itself. */
    Calculator calculator(Map<String, Double> values) {
        Map<String, Double> own = new HashMap<>(values);
        own.keySet().removeIf(this::isInput);
        return new Calculator(
                own.isEmpty()
                        ? table.source
                        : new KnownMethods(
                                Optional.empty(),
                                Optional.of(table.source
                                        .named(table.start.info().name())
                                        .withConstants(own))));
    }

    private boolean isInput(String name) {
        return table.start instanceof FlowModel || !isOwn(name);
    }

    private Inputs with(Inputs inputs, Map<String, Double> values) {
        Inputs changed = values.containsKey("n") ? inputs.without(Quantity.CHISHOLM_EXPONENT) : inputs;
        for (Map.Entry<String, Double> value : values.entrySet()) {
            changed =
                    isInput(value.getKey()) ? changed.with(Quantity.named(value.getKey()), value.getValue()) : changed;
        }
        return changed;
    }
}
