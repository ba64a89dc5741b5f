package org.wetgas.metering.fit;

import static java.util.Objects.requireNonNull;
import static org.wetgas.internal.Numbers.brief;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.wetgas.InvalidInputException;
import org.wetgas.internal.Names;
import org.wetgas.internal.Numbers;

/** Some numbers as fitted to measurements, with how well they are known. Its maps are by name, in the order of the unknowns. */
public final class Estimate {
    private static final int FOLDS = 10;
    private static final long SEED = 1;
    private static final int REWEIGHTINGS = 3;

    /** A number whose effect shrinks by this factor in the fit has run to a limit, such as 0. */
    private static final double SPENT = 1e-3;

    // How many times the other numbers widen a standard error: past all use, past any real data, and enough to matter.
    private static final double SINGULAR = 1e6;
    private static final double INSEPARABLE = 30;
    private static final double ENTANGLED = 10;

    /** What the measurements would be. */
    @FunctionalInterface
    public interface Model {
        /** A prediction for each of these, with some numbers at these values. */
        double[] predict(Map<String, Double> values, List<Observation> observations);
    }

    /** Of all the unknowns. */
    public final Map<String, Double> values = new LinkedHashMap<>();

    /** Of those that were not held at a limit, as are the next two. */
    public final Map<String, Double> standardErrors = new LinkedHashMap<>();

    /** The ends of each interval at 95 %. */
    public final Map<String, List<Double>> intervals = new LinkedHashMap<>();

    /** The correlation coefficient of each pair of fitted numbers. */
    public final Map<String, Map<String, Double>> correlations = new LinkedHashMap<>();

    /** Reasons to trust the fit less. */
    public final List<String> warnings = new ArrayList<>();

    private final List<Observation> observations;
    private final Model model;
    private final boolean strict;
    private List<FreeParameter> free;
    private Weights weights;

    /**
     * Fits them. One that runs to a limit is held there.
     *
     * @param strict whether numbers that the measurements can hardly tell apart are refused, and not only those that nothing could
     * @throws InvalidInputException if the measurements are too few, or cannot fix the numbers
     * @throws NoSolutionException if the search does not converge
     */
    public Estimate(List<FreeParameter> unknowns, List<Observation> observations, Model model, boolean strict) {
        this.observations = observations;
        this.model = model;
        this.strict = strict;
        free = unknowns;
        unknowns.forEach(unknown -> values.put(unknown.name(), unknown.value()));
        requireEnough("measurements", observations.size(), names());
        weights = new Weights(observations, predictions());
        for (String kind : weights.estimated) {
            requireEnough(
                    "values of " + kind + ", which has no stated uncertainty",
                    (int) observations.stream()
                            .filter(each -> each.kind().equals(kind))
                            .count(),
                    names());
        }
        if (strict) {
            scan();
        }
        fit();
        if (!weights.estimated.isEmpty()) {
            warnings.add("no uncertainty is stated for " + Names.list(weights.estimated)
                    + ", so the scatter about the fit sets the weight. State it under [uncertainty]");
        }
    }

    /** Refuses fewer than 2p + 3 of something, for p numbers. */
    static void requireEnough(String what, int count, List<String> names) {
        if (count < 2 * names.size() + 3) {
            throw new InvalidInputException(
                    "",
                    "too few rows: " + count + " usable " + what + ", and fitting " + Names.list(names)
                            + " needs at least " + (2 * names.size() + 3));
        }
    }

    /** One for each observation, by the fitted values. */
    public double[] predictions() {
        return model.predict(values, observations);
    }

    /** One for each observation, by a fit that did not have its row. With under five rows, only the observation itself is left out. */
    public double[] crossValidated() {
        boolean byRow = observations.stream().map(Observation::row).distinct().count() >= 5;
        IntUnaryOperator groupOf = i -> byRow ? observations.get(i).row() : i;
        List<Integer> groups = IntStream.range(0, observations.size())
                .map(groupOf)
                .distinct()
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(groups, new Random(SEED));
        int folds = Math.min(FOLDS, groups.size());
        double[] predicted = new double[observations.size()];
        for (int fold = 0; fold < folds; fold++) {
            Set<Integer> left =
                    Set.copyOf(groups.subList(fold * groups.size() / folds, (fold + 1) * groups.size() / folds));
            IntPredicate isLeft = i -> left.contains(groupOf.applyAsInt(i));
            Map<String, Double> trained =
                    with(problem(free, those(isLeft.negate())).solve());
            double[] own = model.predict(trained, those(isLeft));
            int[] places = IntStream.range(0, predicted.length).filter(isLeft).toArray();
            IntStream.range(0, places.length).forEach(k -> predicted[places[k]] = own[k]);
        }
        return predicted;
    }

    /** A share such as the inversion point may have several minima, so the search starts from the best of its tenths. */
    private void scan() {
        for (int i = 0; i < free.size(); i++) {
            for (int tenth = 1;
                    tenth < 10 && free.get(i).low() == 0 && free.get(i).high() == 1;
                    tenth++) {
                List<FreeParameter> other = new ArrayList<>(free);
                other.set(i, free.get(i).from(tenth / 10.0));
                if (problem(other, observations).cost()
                        < problem(free, observations).cost()) {
                    free = other;
                }
            }
        }
    }

    private void fit() {
        RealMatrix first = problem(free, observations).jacobian();
        Separability atStart = new Separability(first, names());
        atStart.refuse(i -> atStart.inflation(i) > (strict ? INSEPARABLE : SINGULAR));
        for (int round = weights.estimated.isEmpty() ? 0 : REWEIGHTINGS; round >= 0; round--) {
            values.putAll(problem(free, observations).solve());
            free = free.stream()
                    .map(each -> each.from(requireNonNull(values.get(each.name()))))
                    .toList();
            weights = round > 0 ? new Weights(observations, predictions()) : weights;
        }
        RealMatrix jacobian = problem(free, observations).jacobian();
        IntPredicate spent = i -> jacobian.getColumnVector(i).getNorm()
                <= SPENT * first.getColumnVector(i).getNorm();
        IntPredicate held = IntStream.range(0, free.size()).anyMatch(spent) ? spent : judge(jacobian);
        if (IntStream.range(0, free.size()).anyMatch(held)) {
            atStart.refuse(i -> strict && held.test(i) && atStart.inflation(i) > ENTANGLED);
            hold(held);
            fit();
        }
    }

    private void hold(IntPredicate held) {
        List<String> ends = IntStream.range(0, free.size())
                .filter(held)
                .mapToObj(
                        i -> free.get(i).name() + " ran to " + brief(free.get(i).value()))
                .toList();
        if (ends.size() == free.size()) {
            throw new InvalidInputException(
                    "",
                    "the fit did not converge: " + String.join(" and ", ends)
                            + ", which is a limit or where it has no more effect."
                            + " Check the measurements and their units, or fit other numbers");
        }
        ends.forEach(end -> warnings.add(end
                + ", which is a limit or where it has no more effect. It is held there, and has no standard error"));
        free = IntStream.range(0, free.size())
                .filter(held.negate())
                .mapToObj(free::get)
                .toList();
    }

    /** Says which numbers press against a limit. If none does, it finds the standard errors. */
    private IntPredicate judge(RealMatrix jacobian) {
        Separability apart = new Separability(jacobian, names());
        apart.refuse(i -> apart.inflation(i) > (strict ? INSEPARABLE : SINGULAR));
        double[] residuals = weights.residuals(observations, predictions());
        int count = free.size();
        int freedom = residuals.length - count;
        double scatter = new ArrayRealVector(residuals).getNorm() / Math.sqrt(freedom);
        // The Gauss-Newton step that is still to go: −(JᵀJ)⁻¹ Jᵀ r.
        double[] gradient = jacobian.preMultiply(residuals);
        double[] step = new double[count];
        Arrays.setAll(
                step,
                i -> -IntStream.range(0, count)
                        .mapToDouble(j -> apart.covariance(i, j) * gradient[j])
                        .sum());
        double[] wanted = new double[count];
        Arrays.setAll(wanted, i -> free.get(i).value() + free.get(i).scale() * step[i]);
        IntPredicate presses =
                i -> wanted[i] < free.get(i).low() || wanted[i] > free.get(i).high();
        if (IntStream.range(0, count).noneMatch(presses)) {
            if (IntStream.range(0, count)
                    .anyMatch(i -> Math.abs(step[i]) > Math.max(0.01, scatter * Math.sqrt(apart.covariance(i, i))))) {
                throw problem(free, observations)
                        .notConverged(": it stopped at "
                                + Names.list(free.stream()
                                        .map(each -> brief(each.value()))
                                        .toList())
                                + ", where some row has no solution or its result jumps");
            }
            describe(apart, scatter, freedom);
        }
        return presses;
    }

    /** The errors follow from the scatter. They are never less than the stated uncertainties would make them. */
    private void describe(Separability apart, double scatter, int freedom) {
        double stated = weights.areStated() ? weights.usual : 0;
        double sigma = Math.max(scatter, stated);
        double reach =
                Math.max(1.96 * stated, new TDistribution(freedom).inverseCumulativeProbability(0.975) * scatter);
        apart.refuse(i -> strict && apart.inflation(i) > ENTANGLED && sigma * Math.sqrt(apart.covariance(i, i)) > 1);
        for (int i = 0; i < free.size(); i++) {
            FreeParameter own = free.get(i);
            double spread = own.scale() * Math.sqrt(apart.covariance(i, i));
            standardErrors.put(own.name(), sigma * spread);
            intervals.put(
                    own.name(),
                    List.of(
                            Math.max(own.low(), own.value() - reach * spread),
                            Math.min(own.high(), own.value() + reach * spread)));
            if (sigma * spread > Math.abs(own.value())) {
                warnings.add(
                        own.name()
                                + " is barely determined by these rows: its standard error exceeds its value. Add points, or do not fit it");
            }
            Map<String, Double> row = new LinkedHashMap<>();
            for (int j = 0; j < free.size(); j++) {
                row.put(free.get(j).name(), apart.correlation(i, j));
                if (j > i && Math.abs(apart.correlation(i, j)) > 0.99) {
                    warnings.add("the rows can hardly tell " + own.name() + " from "
                            + free.get(j).name() + ", since their correlation is "
                            + Numbers.rounded(apart.correlation(i, j), 4) + ": use them only together");
                }
            }
            correlations.put(own.name(), row);
        }
        if (stated > 0
                && freedom * Math.pow(scatter / stated, 2)
                        > new ChiSquaredDistribution(freedom).inverseCumulativeProbability(0.999)) {
            warnings.add(
                    "the scatter about the fit is " + Numbers.rounded(scatter / stated, 2)
                            + " times the stated uncertainty, so the standard errors are widened by as much. The model may not suit these measurements");
        }
    }

    private LeastSquares problem(List<FreeParameter> start, List<Observation> some) {
        return new LeastSquares(start, tried -> weights.residuals(some, model.predict(with(tried), some)));
    }

    private Map<String, Double> with(Map<String, Double> changed) {
        Map<String, Double> all = new LinkedHashMap<>(values);
        all.putAll(changed);
        return all;
    }

    private List<Observation> those(IntPredicate which) {
        return IntStream.range(0, observations.size())
                .filter(which)
                .mapToObj(observations::get)
                .toList();
    }

    private List<String> names() {
        return free.stream().map(FreeParameter::name).toList();
    }
}
