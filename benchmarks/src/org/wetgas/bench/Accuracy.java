package org.wetgas.bench;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.model.Workload;
import org.wetgas.model.solve.Integrator;
import org.wetgas.model.solve.ReferenceIntegrator;

/** Measures a solver's worst error in Δp, against the reference solver at a tighter tolerance than its usual one. */
final class Accuracy {
    private static final int FIRST_BATCH = 8;

    private record Known(OperatingPoint point, double dp) {}

    private record Miss(Known known, double error) {}

    private final Workload workload;

    /** The hardest so far come first, so that a poor setting is soon found out. */
    private final List<Known> known = new ArrayList<>();

    /** For those of the points that the reference solves, and no more of them than it does in about so many seconds. */
    Accuracy(Workload workload, double seconds) {
        this.workload = workload;
        Stopwatch watch = new Stopwatch();
        List<OperatingPoint> points = workload.points();
        for (int from = 0; from < points.size() && watch.seconds() < seconds; from += FIRST_BATCH) {
            known.addAll(points.subList(from, Math.min(points.size(), from + FIRST_BATCH)).parallelStream()
                    .map(point ->
                            new Known(point, workload.reading(point, () -> new ReferenceIntegrator(false, 1e-9, 2e-4))))
                    .filter(each -> !Double.isNaN(each.dp))
                    .toList());
        }
    }

    List<OperatingPoint> points() {
        return known.stream().map(Known::point).toList();
    }

    /** Infinite if it fails at a point. It stops at the first error above a limit, and returns that. */
    double worst(Supplier<Integrator> integrator, double limit) {
        Miss worst = new Miss(known.get(0), 0);
        for (int from = 0; from < known.size() && worst.error <= limit; from += from + FIRST_BATCH) {
            Miss found = known.subList(from, Math.min(known.size(), 2 * from + FIRST_BATCH)).parallelStream()
                    .map(each -> miss(each, integrator))
                    .max(Comparator.comparingDouble(Miss::error))
                    .orElseThrow();
            worst = found.error > worst.error ? found : worst;
        }
        known.remove(worst.known);
        known.add(0, worst.known);
        return worst.error;
    }

    private Miss miss(Known each, Supplier<Integrator> integrator) {
        double error = Math.abs(workload.reading(each.point, integrator) / each.dp - 1);
        return new Miss(each, Double.isNaN(error) ? Double.POSITIVE_INFINITY : error);
    }
}
