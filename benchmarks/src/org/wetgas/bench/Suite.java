package org.wetgas.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.wetgas.app.page.Page;
import org.wetgas.internal.Numbers;
import org.wetgas.model.WorkPrecision;

/** Runs every benchmark, and prints the figures with their ratios, all from this one run. */
public final class Suite {
    private static final double ACCURACY = 1e-4;
    private static final String FAST = "fast/1/1e-3";
    private static final List<String> MODELS = List.of("wegmove", "physics");

    private final Map<String, RunResult> results = new LinkedHashMap<>();
    private final Page page = new Page("Benchmarks");

    private Suite() {}

    public static void main(String[] args) throws RunnerException, IOException, InterruptedException {
        Suite suite = new Suite();
        suite.page.text("Java " + Runtime.version() + " on "
                + Runtime.getRuntime().availableProcessors() + " cores. Times are in microseconds for one point.");
        suite.run(options().include("ModelBenchmark|MeteringBenchmark").addProfiler(GCProfiler.class));
        suite.addParts();
        for (String model : MODELS) {
            suite.addWorkPrecision(model);
        }
        CommandLineBenchmark.addTo(suite.page, suite.micros("predictFast physics"));
        Files.writeString(Path.of("target/benchmarks.md"), suite.page.toMarkdown());
        System.out.print(suite.page.toTerminal());
    }

    private static ChainedOptionsBuilder options() {
        return new OptionsBuilder()
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MICROSECONDS)
                // One JVM can be a fifth slower than the next on a shared machine.
                .forks(3)
                // A heap that grows during a run costs page faults, which would count most against Hipparchus.
                .jvmArgs("-Xms256m", "-Xmx256m", "-XX:+AlwaysPreTouch")
                .warmupIterations(5)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(6)
                .measurementTime(TimeValue.milliseconds(500))
                .shouldFailOnError(true);
    }

    private void run(ChainedOptionsBuilder options) throws RunnerException {
        for (RunResult result : new Runner(options.build()).run()) {
            String setting = result.getParams().getParam("setting");
            results.put(
                    (setting == null ? result.getPrimaryResult().getLabel() : setting) + " "
                            + result.getParams().getParam("name"),
                    result);
        }
    }

    private double micros(String key) {
        return results.get(key).getPrimaryResult().getScore();
    }

    private void addParts() {
        List<List<String>> rows = new ArrayList<>();
        results.forEach((key, result) -> rows.add(List.of(
                key,
                Numbers.rounded(micros(key), 3),
                Numbers.rounded(result.getPrimaryResult().getScoreError(), 1),
                String.valueOf(Math.round(
                        result.getSecondaryResults().get("gc.alloc.rate.norm").getScore())))));
        page.heading("Parts").table(List.of("Benchmark", "Time", "Error", "Bytes allocated"), rows);
        page.table(
                List.of("Ratio", "wegmove", "physics"),
                List.of(
                        ratio(
                                "The default reference solver against the fast one",
                                "predictReference",
                                "predictFast",
                                1),
                        ratio("correct against predict", "correct", "predictFast", 1),
                        ratio("Two threads against one", "batchOneThread", "batchTwoThreads", 2)));
    }

    private List<String> ratio(String label, String over, String under, double factor) {
        return Stream.concat(
                        Stream.of(label),
                        MODELS.stream()
                                .map(model -> Numbers.rounded(
                                        factor * micros(over + " " + model) / micros(under + " " + model), 3)))
                .toList();
    }

    /** Times the fast solver, and for each of Hipparchus's the setting with the least work at three accuracies. */
    private void addWorkPrecision(String model) throws RunnerException {
        List<String> timed = new ArrayList<>(List.of("fast/0.5/4e-3", FAST, "fast/2/1e-4"));
        List<String> tried = new ArrayList<>(timed);
        for (String scheme : List.of("dp54", "dp853")) {
            for (String tolerance : List.of("3e-3", "1e-3", "3e-4", "1e-4", "3e-5", "1e-5", "1e-6", "1e-7")) {
                Stream.of("1e-1", "3e-2", "1e-2", "3e-3")
                        .forEach(floor -> tried.add(scheme + "/" + tolerance + "/" + floor));
            }
        }
        Map<String, Double> errors = WorkPrecision.errors(model, tried);
        for (String scheme : List.of("dp54", "dp853")) {
            for (double accuracy : new double[] {10 * ACCURACY, ACCURACY, ACCURACY / 10}) {
                tried.stream()
                        .filter(setting -> setting.startsWith(scheme) && errors.get(setting) <= accuracy)
                        .min(Comparator.comparingDouble(setting -> WorkPrecision.evaluations(model, setting)))
                        .filter(setting -> !timed.contains(setting))
                        .ifPresent(timed::add);
            }
        }
        run(options().include("WorkPrecision").param("name", model).param("setting", timed.toArray(String[]::new)));
        page.heading("Work against precision: " + model)
                .table(
                        List.of("Setting", "Worst error in dp", "Evaluations", "Time"),
                        timed.stream()
                                .map(setting -> List.of(
                                        setting,
                                        Numbers.rounded(errors.get(setting), 2),
                                        String.valueOf(Math.round(WorkPrecision.evaluations(model, setting))),
                                        Numbers.rounded(micros(setting + " " + model), 3)))
                                .toList());
        double best = timed.stream()
                .filter(setting -> setting.startsWith("dp") && errors.get(setting) <= ACCURACY)
                .mapToDouble(setting -> micros(setting + " " + model))
                .min()
                .orElseThrow();
        page.text("Within 1e-4, the fast solver is " + Numbers.rounded(best / micros(FAST + " " + model), 3)
                + " times as fast as the best setting of Hipparchus.");
    }
}
