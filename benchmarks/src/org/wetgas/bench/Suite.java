package org.wetgas.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.internal.Numbers;
import org.wetgas.meter.MeterType;
import org.wetgas.model.FlowModel;
import org.wetgas.model.InRange;
import org.wetgas.model.Workload;
import org.wetgas.model.solve.FastIntegrator;

/**
 * Runs every benchmark, or with {@code --quick} the headline ones, and prints the figures with their ratios, all
 * from this one run.
 */
public final class Suite {
    /** The last release's source, built. */
    static final Path RELEASE = Path.of("target/release-87d058a");

    private static final List<String> MODELS = List.of("wegmove", "physics");
    private static final List<String> PARTS = List.of(
            "rightHandSide",
            "closures",
            "inlet",
            "predictFast",
            "predictReference",
            "correct",
            "batchOneThread",
            "batchTwoThreads");
    private static final double SECONDS_OF_TURNS = 15;

    private final Figures figures = new Figures("Benchmarks");
    private final boolean quick;

    private Suite(boolean quick) {
        this.quick = quick;
    }

    public static void main(String[] args)
            throws RunnerException, IOException, InterruptedException, ReflectiveOperationException {
        new Suite(args.length > 0).run(args.length > 1 ? Integer.parseInt(args[1]) : 1_000_000);
    }

    private void run(int rows) throws RunnerException, IOException, InterruptedException, ReflectiveOperationException {
        addHeadlines();
        addErrors(quick ? 2000 : 34_000);
        for (String model : quick ? List.of("physics") : MODELS) {
            SolverBenchmark.addTo(figures, model);
        }
        SlowRowBenchmark.addTo(figures, CommandLineBenchmark.addTo(figures, rows));
        MapBenchmark.addTo(figures);
        if (!quick) {
            FieldBenchmark.addTo(figures, 5_000_000);
            CheckBenchmark.addTo(figures);
            AnalysisBenchmark.addTo(figures, 1_000_000);
            addParts();
        }
        figures.save("benchmarks");
    }

    /** For the one benchmark of this name. */
    private ChainedOptionsBuilder options(String name) {
        return new OptionsBuilder()
                .include("\\." + name + "$")
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MICROSECONDS)
                // One JVM can be a fifth slower than the next on a shared machine.
                .forks(quick ? 1 : 3)
                // A heap that grows during a run costs page faults.
                .jvmArgs("-Xms256m", "-Xmx256m", "-XX:+AlwaysPreTouch")
                .verbosity(VerboseMode.SILENT)
                .warmupIterations(quick ? 2 : 5)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(quick ? 2 : 6)
                .measurementTime(TimeValue.milliseconds(500))
                .shouldFailOnError(true);
    }

    private double micros(String name) throws RunnerException {
        return new Runner(options(name).build()).runSingle().getPrimaryResult().getScore();
    }

    private void addHeadlines() throws RunnerException, IOException, ReflectiveOperationException {
        Consumer<List<?>> table = figures.heading("One point").table(Figures.COMPARISON);
        table.accept(againstRelease("A prediction by physics", "dp", "the release", "dp"));
        table.accept(againstRelease("The same with the loss", "loss", "the release", "loss"));
        table.accept(againstRelease("A cone", "STEVEN_CONE", "the release's Venturi", "dp"));
        table.accept(againstRelease("An orifice", "ISO_ORIFICE", "the release's Venturi", "dp"));
        table.accept(Turns.compare(
                new Turns.Side("A log's row alone", Corrections.class, "cold"),
                new Turns.Side("with the warm start", Corrections.class, "warm"),
                SECONDS_OF_TURNS));
        double power = micros("powerOwn");
        table.accept(Figures.compared("Power", power, "Math.pow", micros("powerJdk")));
        table.accept(Figures.compared("Power", power, "FastMath.pow", micros("powerFastMath")));
        table.accept(Figures.compared("Writing a row of CSV", micros("csvOwn"), "FastCSV", micros("csvLibrary")));
        figures.text("A GERG-2008 density of ten components takes " + Numbers.rounded(micros("density"), 3) + ".");
    }

    private static List<String> againstRelease(String what, String wanted, String against, String ofRelease)
            throws IOException, ReflectiveOperationException {
        return Turns.compare(
                new Turns.Side(what, Predictions.class, wanted),
                new Turns.Side(against, Optional.of(RELEASE), Predictions.class, ofRelease),
                SECONDS_OF_TURNS);
    }

    private void addErrors(int count) {
        Consumer<List<?>> table = figures.heading("The fast solver's error in range")
                .table(List.of("Meter", "Points", "Worst error in dp"));
        for (MeterType type : InRange.METERS) {
            figures.progress("Solving " + count + " points by the reference");
            List<OperatingPoint> points =
                    InRange.sample(type, count, 33).stream().map(InRange::point).toList();
            Accuracy accuracy = new Accuracy(new Workload("", FlowModel.physics(), points), Double.POSITIVE_INFINITY);
            double worst = accuracy.worst(() -> new FastIntegrator(FastIntegrator.TOLERANCE), Double.POSITIVE_INFINITY);
            table.accept(List.of(type, accuracy.points().size(), Numbers.rounded(worst, 2)));
        }
    }

    private void addParts() throws RunnerException {
        Consumer<List<?>> table =
                figures.heading("Parts").table(List.of("Benchmark", "Time", "Error", "Bytes allocated"));
        Map<String, Double> micros = new HashMap<>();
        for (String part : PARTS) {
            for (RunResult result :
                    new Runner(options(part).addProfiler(GCProfiler.class).build()).run()) {
                String key = part + " " + result.getParams().getParam("name");
                micros.put(key, result.getPrimaryResult().getScore());
                table.accept(List.of(
                        key,
                        Numbers.rounded(micros.get(key), 3),
                        Numbers.rounded(result.getPrimaryResult().getScoreError(), 1),
                        Math.round(result.getSecondaryResults()
                                .get("gc.alloc.rate.norm")
                                .getScore())));
            }
        }
        Consumer<List<?>> ratios = figures.table(List.of("Ratio", "wegmove", "physics"));
        ratios.accept(ratio(micros, "reference against fast", "predictReference", "predictFast", 1));
        ratios.accept(ratio(micros, "correct against predict", "correct", "predictFast", 1));
        ratios.accept(ratio(micros, "Two threads against one", "batchOneThread", "batchTwoThreads", 2));
    }

    private static List<String> ratio(
            Map<String, Double> micros, String label, String over, String under, double factor) {
        return Stream.concat(
                        Stream.of(label),
                        MODELS.stream()
                                .map(model -> Numbers.rounded(
                                        factor * micros.get(over + " " + model) / micros.get(under + " " + model), 3)))
                .toList();
    }
}
