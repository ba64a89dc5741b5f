package org.wetgas.app.point;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wetgas.NoSolutionException;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.ResultField;
import org.wetgas.app.vocabulary.Task;
import org.wetgas.app.vocabulary.UncertaintyTable;
import org.wetgas.flow.Prediction;
import org.wetgas.flow.Warning;
import org.wetgas.internal.Names;
import org.wetgas.internal.Numbers;
import org.wetgas.internal.fit.SurrogateCache;
import org.wetgas.metering.Uncertainty;
import org.wetgas.model.FlowModel;

/** A case's {@code [uncertainty]} table applied to one calculation. */
public final class UncertaintyRun {
    /** A smaller step would be lost in the tolerance of an inverse solve. */
    private static final double LEAST_STEP = 1e-4;

    /** So few would not pay for a surrogate. */
    private static final int FEW_DRAWS = 1000;

    private final Calculator calculator;

    private final UncertaintyTable table;
    private final Calculation calculation;
    private final List<ResultField> outputs;
    /** An input of the budget, and the value that its deviation is measured against. */
    private record Entry(Quantity quantity, double centre, double standard) {}

    private final List<Entry> entries = new ArrayList<>();
    final List<Quantity> unused = new ArrayList<>();
    private final Uncertainty uncertainty;

    /**
     * For the headline, and those of the {@link #otherOutputs} and of {@code more} that the calculation has.
     *
     * @param ofMethod the method's standard uncertainty if neither it nor the table has one
     */
    UncertaintyRun(
            Calculator calculator,
            UncertaintyTable table,
            Calculation calculation,
            List<ResultField> more,
            double ofMethod) {
        this.calculator = calculator;
        this.table = table;
        this.calculation = calculation;
        this.outputs = Stream.of(List.of(calculation.headline()), otherOutputs(calculation.task()), more)
                .flatMap(List::stream)
                .filter(calculation.results()::containsKey)
                .distinct()
                .toList();
        Map<Quantity, InputReader.Used> used = calculation.inputs();
        table.amounts().forEach((quantity, amount) -> {
            OptionalDouble value = valueOf(quantity, used.get(quantity));
            if (value.isPresent()) {
                double size = amount.size() * (amount.relative() ? Math.abs(value.getAsDouble()) : 1);
                entries.add(new Entry(quantity, value.getAsDouble(), size / table.coverageFactor()));
            } else {
                unused.add(quantity);
            }
        });
        if (!table.amounts().containsKey(Quantity.METHOD)) {
            addMethodsOwn(ofMethod);
        }
        Uncertainty built = Uncertainty.of(entries.stream()
                .map(entry -> new Uncertainty.Input(entry.quantity.toString(), entry.standard))
                .toList());
        for (UncertaintyTable.Link link : table.correlations()) {
            if (!unused.contains(link.first()) && !unused.contains(link.second())) {
                built = built.withCorrelation(
                        link.first().toString(), link.second().toString(), link.coefficient());
            }
        }
        this.uncertainty = built;
    }

    /** The uncertainty of a loss that the model reads is an entry of its own, since it moves the liquid far more than the gas. */
    private void addMethodsOwn(double otherwise) {
        OptionalDouble own = calculation.number(ResultField.METHOD_UNCERTAINTY);
        if (own.isEmpty() || !isLossByModel(calculation)) {
            entries.add(new Entry(Quantity.METHOD, 1, own.orElse(2 * otherwise) / 2));
            return;
        }
        Prediction prediction = calculation.prediction().orElseThrow();
        double loss = requireNonNull(calculation.used().get(Quantity.PRESSURE_LOSS))
                .value()
                .number();
        double uncertainty = prediction.pressureLossUncertainty().orElse(FlowModel.LOSS_UNCERTAINTY);
        entries.add(new Entry(Quantity.METHOD, 1, prediction.uncertainty().orElse(0) / 2));
        entries.add(new Entry(Quantity.LOSS, loss, loss * uncertainty / 2));
    }

    /** The results that get an uncertainty beside the task's headline, where there are any. */
    public static List<ResultField> otherOutputs(Task task) {
        return task == Task.PREDICT
                ? List.of(ResultField.OVER_READING)
                : List.of(ResultField.CORRECTED_LIQUID_MASS_RATE, ResultField.CORRECTED_GAS_ENERGY_RATE);
    }

    /** The input that an entry of the budget moves. The model's uncertainty in the loss moves the measured one. */
    public static Quantity movedBy(Quantity entry) {
        return entry == Quantity.LOSS ? Quantity.PRESSURE_LOSS : entry;
    }

    /**
     * The calculation with the budget that the table asks for, if it asks for one.
     *
     * @param drawing whether it is found by Monte Carlo too
     * @param more further results that are to have one
     */
    public static Calculation apply(
            Calculator calculator,
            Calculation calculation,
            UncertaintyTable table,
            boolean drawing,
            List<ResultField> more) {
        if (table.isEmpty() || calculation.task() == Task.FLUID) {
            return calculation;
        }
        if (isUnsupported(calculation, table)) {
            return unsupported(calculation);
        }
        UncertaintyRun run = new UncertaintyRun(calculator, table, calculation, more, 0);
        UncertaintyBudget budget;
        try {
            budget = run.budget(drawing);
        } catch (NoSolutionException e) {
            return calculation.with(run.warning("no uncertainty is given: " + e.getMessage()), UncertaintyBudget.NONE);
        }
        int rejected = budget.spreads()
                .get(0)
                .interval()
                .map(Uncertainty.Interval::rejected)
                .orElse(0);
        String leftOut = " Monte Carlo draws were impossible or had no solution, and are left out of the interval";
        return rejected == 0
                ? calculation.with(calculation.warnings(), budget)
                : calculation.with(run.warning(rejected + " of " + table.samples() + leftOut), budget);
    }

    /** Whether the method says that nothing supports its uncertainty here, and the table gives none in its place. */
    static boolean isUnsupported(Calculation calculation, UncertaintyTable table) {
        return calculation.isBeyondUncertainty() && !table.amounts().containsKey(Quantity.METHOD);
    }

    static Calculation unsupported(Calculation calculation) {
        String why =
                "There is no uncertainty budget, since a budget of the inputs alone would be too small. Set method under [uncertainty] to get one";
        return calculation.with(calculation.warnings(), UncertaintyBudget.none(List.of(why)));
    }

    private Warning warning(String message) {
        return Warning.about(calculation.methodName(), "uncertainty", message);
    }

    UncertaintyBudget budget(boolean drawing) {
        List<Uncertainty.Budget> budgets = uncertainty.budgets(this::outputsAt);
        List<Uncertainty.Interval> intervals =
                drawing ? uncertainty.intervals(forDraws(budgets), table.samples(), table.seed()) : List.of();
        List<UncertaintyBudget.Spread> spreads = IntStream.range(0, budgets.size())
                .mapToObj(i -> new UncertaintyBudget.Spread(
                        outputs.get(i),
                        budgets.get(i),
                        intervals.stream().skip(i).findFirst()))
                .toList();
        String draws = drawing ? " Monte Carlo: " + table.samples() + " draws, seed " + table.seed() + "." : "";
        return new UncertaintyBudget(
                spreads,
                statement() + draws,
                gaps(calculation, table, unused),
                lacksMethod(calculation, table),
                methodParts());
    }

    private UnaryOperator<double[]> forDraws(List<Uncertainty.Budget> budgets) {
        // Up to the usual number of draws, a correlation is quick enough and a frozen model keeps its digits.
        int few = calculation.methodName().equals("physics") ? FEW_DRAWS : UncertaintyTable.NONE.samples();
        return table.samples() <= few
                        || Calculator.isExact(calculation.given())
                        || entries.size() > SurrogateCache.MOST_AXES
                ? this::outputsAt
                : new SurrogateDraws(
                        this::outputsAt,
                        entries.stream().mapToDouble(Entry::standard).toArray(),
                        budgets);
    }

    /** What the budget holds of the method's own uncertainty, and which entries of the table it leaves out. */
    private String statement() {
        OptionalDouble own = calculation.number(ResultField.METHOD_UNCERTAINTY);
        List<String> sentences = new ArrayList<>();
        if (table.amounts().containsKey(Quantity.METHOD)) {
            sentences.add("The method's own uncertainty is the one in the case");
        } else if (own.isPresent()) {
            sentences.add("The method's own uncertainty is " + Numbers.percent(own.getAsDouble(), 1) + " at 95 %"
                    + calculation.uncertaintyNote().map(basis -> ", " + basis).orElse(""));
        }
        sentences.addAll(gaps(calculation, table, unused));
        return sentences.stream().map(sentence -> sentence + ".").collect(Collectors.joining(" "));
    }

    /** Each part's share of the variance of the entry for the method. The loss has an entry of its own. */
    private Map<ResultField, Double> methodParts() {
        Map<ResultField, Double> shares = new LinkedHashMap<>();
        for (ResultField part : ResultField.UNCERTAINTY_PARTS.values()) {
            if (part != ResultField.METHOD_UNCERTAINTY_LOSS && !table.amounts().containsKey(Quantity.METHOD)) {
                calculation.number(part).ifPresent(size -> shares.put(part, size * size));
            }
        }
        double variance = shares.values().stream().mapToDouble(square -> square).sum();
        shares.replaceAll((part, square) -> square / variance);
        return shares;
    }

    static boolean isLossByModel(Calculation calculation) {
        InputReader.Used loss = calculation.used().get(Quantity.LOSS);
        return loss != null && loss.value().word().equals("model");
    }

    /** Whether something flows, and the budget has nothing for the method itself. */
    static boolean lacksMethod(Calculation calculation, UncertaintyTable table) {
        return calculation.point().isPresent()
                && !table.amounts().containsKey(Quantity.METHOD)
                && calculation.number(ResultField.METHOD_UNCERTAINTY).isEmpty();
    }

    /** What the budget lacks. */
    static List<String> gaps(Calculation calculation, UncertaintyTable table, List<Quantity> unused) {
        List<String> gaps = new ArrayList<>();
        if (calculation.point().isEmpty()) {
            return gaps;
        }
        if (lacksMethod(calculation, table)) {
            gaps.add("No uncertainty is published for " + calculation.methodName()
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
                    ? calculation.number(ResultField.DRY_DISCHARGE_COEFFICIENT)
                    : OptionalDouble.empty();
        }
        return used.value().isWord()
                ? OptionalDouble.empty()
                : OptionalDouble.of(used.value().number());
    }

    private double[] outputsAt(double[] deviations) {
        double largest = 0;
        for (int i = 0; i < deviations.length; i++) {
            largest = Math.max(largest, Math.abs(deviations[i]) / Math.max(1e-30, Math.abs(entries.get(i).centre)));
        }
        // Tiny deviations are magnified, and their effect shrunk again.
        double magnification = largest > 0 && largest < LEAST_STEP ? LEAST_STEP / largest : 1;
        Map<Quantity, Double> byQuantity = new TreeMap<>();
        double methodFactor = 1;
        double meterFactor = 1;
        for (int i = 0; i < deviations.length; i++) {
            Quantity quantity = entries.get(i).quantity;
            double deviation = magnification * deviations[i];
            if (quantity == Quantity.METHOD) {
                methodFactor += deviation;
            } else if (quantity == Quantity.DISCHARGE_COEFFICIENT
                    && !calculation.used().containsKey(quantity)) {
                // A method with a wet coefficient of its own does not rest on the dry one.
                meterFactor += calculation.results().containsKey(ResultField.WET_DISCHARGE_COEFFICIENT)
                        ? 0
                        : deviation / entries.get(i).centre;
            } else {
                byQuantity.merge(movedBy(quantity), deviation, Double::sum);
            }
        }
        Calculation moved =
                calculator.runMoved(calculation.task(), calculation.given(), byQuantity, methodFactor / meterFactor);
        double[] values = new double[outputs.size()];
        for (int k = 0; k < values.length; k++) {
            ResultField field = outputs.get(k);
            double centre = calculation.value(field);
            // A meter at rest has a rate of 0 for everything, even for what it cannot give in flow.
            double value = moved.number(field).orElse(centre) * (field == ResultField.OVER_READING ? methodFactor : 1);
            values[k] = centre + (value - centre) / magnification;
        }
        return values;
    }
}
