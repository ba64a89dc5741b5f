package org.wetgas.app.point;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wetgas.app.vocabulary.Field;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Task;
import org.wetgas.app.vocabulary.UncertaintyTable;
import org.wetgas.internal.Names;
import org.wetgas.internal.Numbers;
import org.wetgas.metering.Uncertainty;
import org.wetgas.model.FlowModel;

/** A case's {@code [uncertainty]} table applied to one outcome. */
public final class UncertaintyRun {
    /** A smaller step would be lost in the tolerance of an inverse solve. */
    private static final double LEAST_STEP = 1e-4;

    private final Calculator calculator;
    private final Inputs inputs;
    private final UncertaintyTable table;
    private final Outcome outcome;
    private final List<Field> outputs;
    private final List<Quantity> quantities = new ArrayList<>();

    /** The value of each of the quantities, which a deviation is measured against. */
    private final List<Double> centres = new ArrayList<>();

    private final List<Quantity> unused = new ArrayList<>();
    private final Uncertainty uncertainty;

    /** For the headline, the {@link #secondOutput}, and those of {@code more} that the outcome has. */
    UncertaintyRun(Calculator calculator, Inputs inputs, UncertaintyTable table, Outcome outcome, List<Field> more) {
        this.calculator = calculator;
        this.inputs = inputs;
        this.table = table;
        this.outcome = outcome;
        this.outputs = Stream.concat(
                        Stream.of(outcome.headline(), secondOutput(outcome.task())),
                        more.stream().filter(outcome.results()::containsKey))
                .distinct()
                .toList();
        List<Uncertainty.Input> list = new ArrayList<>();
        Map<Quantity, InputReader.Used> used = outcome.inputs();
        table.amounts().forEach((quantity, amount) -> {
            OptionalDouble value = valueOf(quantity, used.get(quantity));
            if (value.isPresent()) {
                quantities.add(quantity);
                centres.add(value.getAsDouble());
                list.add(new Uncertainty.Input(
                        quantity.toString(),
                        amount.size()
                                * (amount.relative() ? Math.abs(value.getAsDouble()) : 1)
                                / table.coverageFactor()));
            } else {
                unused.add(quantity);
            }
        });
        if (!quantities.contains(Quantity.METHOD)) {
            quantities.add(Quantity.METHOD);
            centres.add(1.0);
            OptionalDouble own = outcome.number(Field.METHOD_UNCERTAINTY);
            if (own.isPresent() && lossByModel()) {
                // The doubt about the loss is an input of its own, since it moves the liquid far more than the gas.
                own = outcome.prediction().orElseThrow().uncertainty();
                list.add(new Uncertainty.Input("method", own.orElse(0) / 2));
                quantities.add(Quantity.LOSS);
                double loss =
                        requireNonNull(used.get(Quantity.PRESSURE_LOSS)).value().number();
                centres.add(loss);
                double doubt = outcome.prediction()
                        .orElseThrow()
                        .pressureLossUncertainty()
                        .orElse(FlowModel.LOSS_UNCERTAINTY);
                list.add(new Uncertainty.Input("loss", loss * doubt / 2));
            } else {
                list.add(new Uncertainty.Input("method", own.orElse(0) / 2));
            }
        }
        Uncertainty built = Uncertainty.of(list);
        for (UncertaintyTable.Link link : table.correlations()) {
            if (!unused.contains(link.first()) && !unused.contains(link.second())) {
                built = built.withCorrelation(
                        link.first().toString(), link.second().toString(), link.coefficient());
            }
        }
        this.uncertainty = built;
    }

    /** The result that gets an uncertainty beside the task's headline. */
    public static Field secondOutput(Task task) {
        return task == Task.PREDICT ? Field.OVER_READING : Field.CORRECTED_LIQUID_MASS_RATE;
    }

    /** The input that an entry of the budget moves. The model's doubt about the loss moves the measured one. */
    public static Quantity movedBy(Quantity entry) {
        return entry == Quantity.LOSS ? Quantity.PRESSURE_LOSS : entry;
    }

    /** The results that get an uncertainty. */
    public List<Field> outputs() {
        return outputs;
    }

    public List<Uncertainty.Budget> budgets() {
        return uncertainty.budgets(this::outputsAt);
    }

    public List<Uncertainty.Interval> intervals() {
        return uncertainty.intervals(this::outputsAt, table.samples(), table.seed());
    }

    /** What the budget holds of the method's own uncertainty, and which entries of the table it leaves out. */
    public String statement() {
        OptionalDouble own = outcome.number(Field.METHOD_UNCERTAINTY);
        List<String> sentences = new ArrayList<>();
        if (table.amounts().containsKey(Quantity.METHOD)) {
            sentences.add("The method's own uncertainty is the one in the case");
        } else if (own.isPresent()) {
            sentences.add("The method's own uncertainty is " + Numbers.percent(own.getAsDouble(), 1) + " at 95 %"
                    + outcome.uncertaintyNote().map(basis -> ", " + basis).orElse(""));
        }
        sentences.addAll(gaps());
        return sentences.stream().map(sentence -> sentence + ".").collect(Collectors.joining(" "));
    }

    /** Each part's share of the variance of the entry for the method. The loss has an entry of its own. */
    Map<Field, Double> methodParts() {
        Map<Field, Double> shares = new LinkedHashMap<>();
        for (Field part : Field.UNCERTAINTY_PARTS.values()) {
            if (part != Field.METHOD_UNCERTAINTY_LOSS && !table.amounts().containsKey(Quantity.METHOD)) {
                outcome.number(part).ifPresent(size -> shares.put(part, size * size));
            }
        }
        double variance = shares.values().stream().mapToDouble(square -> square).sum();
        shares.replaceAll((part, square) -> square / variance);
        return shares;
    }

    private boolean lossByModel() {
        InputReader.Used loss = outcome.used().get(Quantity.LOSS);
        return loss != null && loss.value().word().equals("model");
    }

    /** Whether something flows, and the budget has nothing for the method itself. */
    boolean lacksMethod() {
        return outcome.point().isPresent()
                && !table.amounts().containsKey(Quantity.METHOD)
                && outcome.number(Field.METHOD_UNCERTAINTY).isEmpty();
    }

    /** What the budget lacks. */
    List<String> gaps() {
        List<String> gaps = new ArrayList<>();
        if (outcome.point().isEmpty()) {
            return gaps;
        }
        if (lacksMethod()) {
            gaps.add(
                    "No uncertainty is published for " + outcome.method().info().name()
                            + " at this point, so this covers the inputs only. Set method under [uncertainty] to add one");
        }
        if (!unused.isEmpty()) {
            gaps.add("Left out, since this calculation does not use them: " + Names.list(unused));
        }
        return gaps;
    }

    /** The value that a relative uncertainty is a share of; empty if the calculation does not use the quantity. */
    private OptionalDouble valueOf(Quantity quantity, InputReader.@Nullable Used used) {
        if (quantity == Quantity.METHOD) {
            return OptionalDouble.of(1);
        }

        if (used == null) {
            return quantity == Quantity.DISCHARGE_COEFFICIENT
                    ? outcome.number(Field.DRY_DISCHARGE_COEFFICIENT)
                    : OptionalDouble.empty();
        }
        return used.value().isWord()
                ? OptionalDouble.empty()
                : OptionalDouble.of(used.value().number());
    }

    private double[] outputsAt(double[] deviations) {
        double largest = 0;
        for (int i = 0; i < deviations.length; i++) {
            largest = Math.max(largest, Math.abs(deviations[i]) / Math.max(1e-30, Math.abs(centres.get(i))));
        }
        // Tiny deviations are magnified, and their effect shrunk again.
        double magnification = largest > 0 && largest < LEAST_STEP ? LEAST_STEP / largest : 1;
        Map<Quantity, Double> byQuantity = new EnumMap<>(Quantity.class);
        double methodFactor = 1;
        double meterFactor = 1;
        for (int i = 0; i < deviations.length; i++) {
            Quantity quantity = quantities.get(i);
            double deviation = magnification * deviations[i];
            if (quantity == Quantity.METHOD) {
                methodFactor += deviation;
            } else if (quantity == Quantity.DISCHARGE_COEFFICIENT
                    && !outcome.used().containsKey(quantity)) {
                // A method with a wet coefficient of its own does not rest on the dry one.
                meterFactor +=
                        outcome.results().containsKey(Field.WET_DISCHARGE_COEFFICIENT) ? 0 : deviation / centres.get(i);
            } else {
                byQuantity.merge(movedBy(quantity), deviation, Double::sum);
            }
        }
        Outcome moved = calculator.runMoved(outcome.task(), inputs, byQuantity, methodFactor / meterFactor);
        double[] values = new double[outputs.size()];
        for (int k = 0; k < values.length; k++) {
            Field field = outputs.get(k);
            double centre = outcome.number(field).orElseThrow();
            // A meter at rest has a rate of 0 for everything, even for what it cannot give in flow.
            double value = moved.number(field).orElse(centre) * (field == Field.OVER_READING ? methodFactor : 1);
            values[k] = centre + (value - centre) / magnification;
        }
        return values;
    }
}
