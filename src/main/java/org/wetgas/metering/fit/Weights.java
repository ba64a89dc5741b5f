package org.wetgas.metering.fit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** What each residual is divided by: its stated uncertainty, or else the scatter of its kind. Immutable. */
final class Weights {
    /** No kind is taken to be surer than the solver is. */
    private static final double LEAST_SCATTER = 1e-4;

    /** The kinds that are weighted by their scatter. One kind alone needs no weight. */
    final List<String> estimated;

    /** A usual relative uncertainty. Residuals are multiplied by it, so that they stay about the size of relative errors. */
    final double usual;

    private final List<Observation> all;
    private final Map<String, Double> scatters;

    /** From the residuals of these predictions. */
    Weights(List<Observation> all, double[] predicted) {
        this.all = all;
        boolean several = all.stream().map(Observation::kind).distinct().count() > 1;
        estimated = all.stream()
                .filter(each -> several && each.uncertainty() == 0)
                .map(Observation::kind)
                .distinct()
                .toList();
        scatters = new HashMap<>();
        for (String kind : estimated) {
            double square = IntStream.range(0, all.size())
                    .filter(i -> all.get(i).kind().equals(kind))
                    .mapToDouble(i -> Math.pow(all.get(i).residual(predicted[i]), 2))
                    .average()
                    .orElseThrow();
            scatters.put(kind, Math.max(LEAST_SCATTER, Math.sqrt(square)));
        }
        usual = all.stream()
                .mapToDouble(each -> of(each) / (each.relative() ? 1 : Math.max(of(each), Math.abs(each.measured()))))
                .sorted()
                .toArray()[all.size() / 2];
    }

    boolean areStated() {
        return all.stream().allMatch(each -> each.uncertainty() > 0);
    }

    double[] residuals(List<Observation> some, double[] predicted) {
        double[] residuals = new double[predicted.length];
        Arrays.setAll(residuals, i -> some.get(i).residual(predicted[i]) * usual / of(some.get(i)));
        return residuals;
    }

    private double of(Observation observation) {
        return observation.uncertainty() > 0
                ? observation.uncertainty()
                : scatters.getOrDefault(observation.kind(), 1.0);
    }
}
