package org.wetgas.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.wetgas.InvalidInputException;
import org.wetgas.NoSolutionException;
import org.wetgas.app.page.Chart;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.internal.Numbers;
import org.wetgas.model.Workload;
import org.wetgas.model.solve.FastIntegrator;
import org.wetgas.model.solve.Integrator;
import org.wetgas.model.solve.Peer;

/**
 * Work against precision, for the fast solver and each {@link Peer}. A peer's settings are tried from the cheapest up, and
 * one is kept if it is clearly more accurate than all before it, or is the first to be as accurate as the fast solver.
 */
public final class SolverBenchmark {
    private static final String FAST = String.valueOf(FastIntegrator.TOLERANCE);
    private static final double[] FAST_TOLERANCES = {30, 8, 3, 1, 0.3, 0.1, 0.02};
    private static final double[] TOLERANCES = {
        1e-2, 3e-3, 1e-3, 5e-4, 3e-4, 2e-4, 1e-4, 5e-5, 3e-5, 1e-5, 3e-6, 1e-6, 1e-7
    };
    private static final double[] FLOORS = {1e-1, 5e-2, 3e-2, 2e-2, 1e-2, 5e-3, 2e-3};

    private static final double LARGEST_ERROR = 3e-3;
    private static final double CLEARLY = 0.3;

    /** The reference itself is no better. */
    private static final double LEAST_ERROR = 2e-6;

    // The seconds that each stage may take, which keep the whole under two minutes.
    private static final double FOR_REFERENCE = 8;
    private static final double FOR_PEER = 2.5;
    private static final double TO_WARM_UP = 20;
    private static final double FOR_TURNS = 18;

    /** The points that are timed together take the fast solver about this many evaluations. */
    private static final int TIMED_EVALUATIONS = 2500;

    private static final int ROUNDS = 5;
    private static final double SLICE = 0.3;

    /** @param setting as {@link Workload#integrator} takes it */
    private record Run(String setting, String shown, double error) {}

    /** @param cost its time over the fast solver's */
    private record Timed(String name, Run run, double cost) {}

    private final Figures figures;
    private final String source;
    private final Accuracy accuracy;
    private final Workload sample;
    private final Chart chart = new Chart(
                    "Work against precision", "Worst error in dp [-]", "Time, over the fast solver's [-]")
            .logX()
            .logY();
    private final double fastError;

    /** The seconds that have gone into warming up. */
    private double warming;

    private SolverBenchmark(Figures figures, String source, Workload workload) {
        this.figures = figures;
        this.source = source;
        figures.heading("Work against precision").progress("Solving the points by the reference");
        accuracy = new Accuracy(workload, FOR_REFERENCE);
        Workload solved = workload.with(accuracy.points());
        if (solved.points().isEmpty()) {
            throw new InvalidInputException(
                    "", "the reference solver has no answer for this case, so no error can be measured");
        }
        Supplier<Integrator> fast = Workload.integrator(FAST);
        sample = solved.first(
                Math.max(6, (int) (TIMED_EVALUATIONS / solved.first(6).evaluations(fast))));
        fastError = accuracy.worst(fast, Double.POSITIVE_INFINITY);
        figures.text("By " + workload.description() + ". The error is the worst of "
                + solved.points().size() + " points, and " + sample.points().size() + " are timed.");
    }

    /** {@code benchmarks/run --solver}, perhaps with a case file and settings. */
    public static void main(String[] args) throws IOException, ReflectiveOperationException {
        try {
            String source = args.length > 1 ? args[1] : "physics";
            for (int i = 2; i < args.length; i += 2) {
                if (!args[i].equals("--set") || i + 1 == args.length) {
                    throw new InvalidInputException(
                            "", "--solver takes one case file, and then any number of --set NAME=VALUE");
                }
                source += "\n" + args[i + 1];
            }
            Workload workload = Workload.of(source);
            Figures figures = new Figures("The solvers");
            new SolverBenchmark(figures, source, workload).run();
            figures.save("solver");
        } catch (InvalidInputException | NoSolutionException e) {
            System.err.println("benchmarks/run: " + e.getMessage());
            System.exit(2);
        }
    }

    static void addTo(Figures figures, String model) throws IOException, ReflectiveOperationException {
        new SolverBenchmark(figures, model, Workload.of(model)).run();
    }

    private void run() throws IOException, ReflectiveOperationException {
        Consumer<List<?>> table = figures.table(
                List.of("Integrator", "Tolerance, floor", "Worst error", "Evaluations", "Time over fast"));
        draw(time("fast", Arrays.stream(FAST_TOLERANCES).mapToObj(this::fast).toList(), table));
        List<Timed> peers = new ArrayList<>();
        for (Peer.Scheme scheme : Peer.Scheme.values()) {
            List<List<Timed>> both = new ArrayList<>();
            for (Peer.Library library : Peer.Library.values()) {
                String name = new Peer.Setting(library, scheme, 0, 0).name();
                List<Run> kept = search(library, scheme);
                if (kept.isEmpty()) {
                    table.accept(
                            List.of(name, "none that was tried", "above " + Numbers.rounded(LARGEST_ERROR, 1), "", ""));
                }
                both.add(time(name, kept, table));
            }
            both.forEach(peers::addAll);
            draw(Collections.min(
                    both,
                    Comparator.comparingDouble(
                            runs -> runs.isEmpty() ? Double.POSITIVE_INFINITY : runs.get(runs.size() / 2).cost)));
        }
        figures.chart(chart.caption(
                "Each scheme is drawn for the library in which it is faster. Lower and further left is better."));
        Optional<Timed> best = peers.stream()
                .filter(peer -> peer.run.error <= Math.max(fastError, LEAST_ERROR))
                .min(Comparator.comparingDouble(Timed::cost));
        if (fastError == Double.POSITIVE_INFINITY) {
            figures.text(
                    "The fast solver fails at a point that the reference solves. Use --solver reference for this case.");
        } else if (best.isEmpty()) {
            figures.text("No general integrator came within the fast solver's error in the time that each was given.");
        } else {
            compareWith(best.get());
        }
    }

    private void draw(List<Timed> runs) {
        if (!runs.isEmpty()) {
            chart.line(runs.get(0).name, runs, each -> Math.max(each.run.error, 1e-9), Timed::cost);
        }
    }

    private Run fast(double share) {
        double tolerance = share * FastIntegrator.TOLERANCE;
        String setting = String.valueOf(tolerance);
        return new Run(
                setting,
                share == 1 ? "the default" : Numbers.rounded(tolerance, 2),
                accuracy.worst(Workload.integrator(setting), Double.POSITIVE_INFINITY));
    }

    private List<Run> search(Peer.Library library, Peer.Scheme scheme) {
        Stopwatch watch = new Stopwatch();
        List<Run> kept = new ArrayList<>();
        double least = Double.POSITIVE_INFINITY;
        for (Peer.Setting setting : cheapestFirst(library, scheme, watch)) {
            if (least <= LEAST_ERROR || watch.seconds() > FOR_PEER) {
                break;
            }
            double wanted = Math.min(LARGEST_ERROR, Math.max(CLEARLY * least, least > fastError ? fastError : 0));
            double error = accuracy.worst(Workload.integrator(setting.key()), wanted);
            if (error <= wanted) {
                least = error;
                kept.add(new Run(
                        setting.key(),
                        Numbers.rounded(setting.tolerance(), 1) + ", " + Numbers.rounded(setting.floor(), 1),
                        error));
            }
        }
        return kept;
    }

    /** By their evaluations on some of the points. A setting that fails on one is left out, as are those that there is no time for. */
    private List<Peer.Setting> cheapestFirst(Peer.Library library, Peer.Scheme scheme, Stopwatch watch) {
        record Counted(Peer.Setting setting, long evaluations) {}
        List<OperatingPoint> few = sample.first(sample.points().size() / 4 + 2).points();
        List<Counted> counted = new ArrayList<>();
        for (int i = 0; i < TOLERANCES.length && watch.seconds() < FOR_PEER / 2; i++) {
            double tolerance = TOLERANCES[i];
            counted.addAll(Arrays.stream(FLOORS)
                    .parallel()
                    .mapToObj(floor -> new Peer.Setting(library, scheme, tolerance, floor))
                    .flatMap(setting -> {
                        LongAdder count = new LongAdder();
                        return few.stream()
                                        .anyMatch(point ->
                                                Double.isNaN(sample.reading(point, () -> new Peer(setting, count))))
                                ? Stream.empty()
                                : Stream.of(new Counted(setting, count.sum()));
                    })
                    .toList());
        }
        return counted.stream()
                .sorted(Comparator.comparingLong(Counted::evaluations))
                .map(Counted::setting)
                .toList();
    }

    /** Each takes turns with the fast solver, and the median of its ratios counts. */
    private List<Timed> time(String name, List<Run> runs, Consumer<List<?>> table) {
        List<Timed> timed = new ArrayList<>();
        runs.stream().findFirst().ifPresent(run -> warmUp(run.setting));
        for (Run run : runs) {
            double[] ratios = new double[ROUNDS];
            Arrays.setAll(ratios, round -> seconds(run.setting) / seconds(FAST));
            Arrays.sort(ratios);
            double cost = run.setting.equals(FAST) ? 1 : ratios[ROUNDS / 2];
            boolean fails = run.error == Double.POSITIVE_INFINITY;
            table.accept(List.of(
                    name,
                    run.shown,
                    fails ? "fails" : Numbers.rounded(run.error, 2),
                    Math.round(sample.evaluations(Workload.integrator(run.setting))),
                    Numbers.rounded(cost, 3)));
            if (!fails) {
                timed.add(new Timed(name, run, cost));
            }
        }
        return timed;
    }

    /** Until Java's compiler has finished, which shows in no other thread using the processor. */
    private void warmUp(String setting) {
        Stopwatch all = new Stopwatch();
        double others;
        do {
            double before = secondsOfOtherThreads();
            for (Stopwatch slice = new Stopwatch(); slice.seconds() < SLICE; ) {
                seconds(setting);
                seconds(FAST);
            }
            others = secondsOfOtherThreads() - before;
        } while (others > SLICE / 5 && warming + all.seconds() < TO_WARM_UP);
        warming += all.seconds();
    }

    private static double secondsOfOtherThreads() {
        Duration whole = ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO);
        return (whole.toNanos() - ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime()) / 1e9;
    }

    private double seconds(String setting) {
        Supplier<Integrator> integrator = Workload.integrator(setting);
        Stopwatch watch = new Stopwatch();
        sample.predict(integrator);
        return watch.seconds();
    }

    private void compareWith(Timed peer) throws IOException, ReflectiveOperationException {
        figures.progress("Timing the fast solver in turns with the best of them");
        String points = " " + sample.points().size() + " " + source;
        List<String> row = Turns.compare(
                new Turns.Side("fast", Workload.Timed.class, FAST + points),
                new Turns.Side(peer.name, Workload.Timed.class, peer.run.setting + points),
                FOR_TURNS);
        figures.text("Of the general integrators that are within "
                + Numbers.rounded(Math.max(fastError, LEAST_ERROR), 2) + ", as the fast solver is, the best is "
                + peer.name + ". It takes " + row.get(3) + " microseconds and the fast solver " + row.get(1)
                + ", which is " + row.get(4) + " times as fast.");
    }
}
