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
import org.openjdk.jmh.runner.options.VerboseMode;
import org.wetgas.app.page.Chart;
import org.wetgas.app.page.Grid;
import org.wetgas.app.page.Page;
import org.wetgas.internal.Numbers;
import org.wetgas.model.WorkPrecision;

/**
 * Runs every benchmark, or with {@code --quick} the headline ones, and prints the figures with their ratios, all
 * from this one run.
 */
public final class Suite {
    /** The last release's source, built. */
    static final Path RELEASE = Path.of("target/release-87d058a");

    static final List<String> COMPARISON = List.of("What", "Time", "Against", "Its time", "Times as fast");

    private static final List<String> PEERS = List.of("dp54", "dp853", "commons-dp54", "commons-hh54");
    private static final double ACCURACY = 1e-4;
    private static final String FAST = "fast/1/1e-3";
    private static final List<String> MODELS = List.of("wegmove", "physics");

    private final Map<String, RunResult> results = new LinkedHashMap<>();
    private final Page page = new Page("Benchmarks");

    private final boolean quick;

    private Suite(boolean quick) {
        this.quick = quick;
    }

    public static void main(String[] args)
            throws RunnerException, IOException, InterruptedException, ReflectiveOperationException {
        Suite suite = new Suite(args.length > 0);
        suite.page.text("Java " + Runtime.version() + " on "
                + Runtime.getRuntime().availableProcessors() + " cores. Times are in microseconds for one point.");
        suite.addHeadlines();
        for (String model : suite.quick ? List.of("physics") : MODELS) {
            suite.addWorkPrecision(model);
        }
        CommandLineBenchmark.addTo(suite.page, args.length > 1 ? Integer.parseInt(args[1]) : 1_000_000);
        MapBenchmark.addTo(suite.page);
        if (!suite.quick) {
            FieldBenchmark.addTo(suite.page, 5_000_000);
            AnalysisBenchmark.addTo(suite.page, 1_000_000);
            suite.results.clear();
            suite.run(
                    suite.options().include("ModelBenchmark|MeteringBenchmark").addProfiler(GCProfiler.class));
            suite.addParts();
        }
        Files.writeString(Path.of("target/benchmarks.md"), suite.page.toMarkdown());
        Files.writeString(Path.of("target/benchmarks.html"), suite.page.toHtml());
        System.out.print(suite.page.toTerminal());
    }

    private ChainedOptionsBuilder options() {
        return new OptionsBuilder()
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MICROSECONDS)
                // One JVM can be a fifth slower than the next on a shared machine.
                .forks(quick ? 1 : 3)
                // A heap that grows during a run costs page faults, which would count most against Hipparchus.
                .jvmArgs("-Xms256m", "-Xmx256m", "-XX:+AlwaysPreTouch")
                .verbosity(VerboseMode.SILENT)
                .warmupIterations(quick ? 2 : 5)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(quick ? 2 : 6)
                .measurementTime(TimeValue.milliseconds(500))
                .shouldFailOnError(true);
    }

    private void run(ChainedOptionsBuilder options) throws RunnerException {
        for (RunResult result : new Runner(options.build()).run()) {
            String setting = result.getParams().getParam("setting");
            results.put(
                    (setting == null ? result.getPrimaryResult().getLabel() : setting)
                            + (result.getParams().getParam("name") == null
                                    ? ""
                                    : " " + result.getParams().getParam("name")),
                    result);
        }
    }

    private double micros(String key) {
        return results.get(key).getPrimaryResult().getScore();
    }

    static List<String> compared(String what, double time, String other, double otherTime) {
        return List.of(
                what,
                Numbers.rounded(time, 3),
                other,
                Numbers.rounded(otherTime, 3),
                Numbers.rounded(otherTime / time, 3));
    }

    private void addHeadlines() throws RunnerException, IOException, ReflectiveOperationException {
        run(options().include("HeadlineBenchmark|CsvBenchmark"));
        List<List<String>> rows = List.of(
                againstRelease("A prediction by physics", "dp"),
                againstRelease("The same with the loss", "loss"),
                compared("Power", micros("powerOwn"), "Math.pow", micros("powerJdk")),
                compared("Power", micros("powerOwn"), "FastMath.pow", micros("powerFastMath")),
                compared("Writing a row of CSV", micros("csvOwn"), "FastCSV", micros("csvLibrary")));
        rows.forEach(page.heading("One point").table(COMPARISON)::row);
        page.text("A GERG-2008 density of ten components takes " + Numbers.rounded(micros("density"), 3) + ".");
    }

    private static List<String> againstRelease(String what, String wanted)
            throws IOException, ReflectiveOperationException {
        return Turns.compare(
                new Turns.Side(what, CommandLineBenchmark.NOW, Predictions.class, wanted),
                new Turns.Side("the release", RELEASE, Predictions.class, wanted));
    }

    private void addParts() {
        List<List<String>> rows = new ArrayList<>();
        results.forEach((key, result) -> rows.add(List.of(
                key,
                Numbers.rounded(micros(key), 3),
                Numbers.rounded(result.getPrimaryResult().getScoreError(), 1),
                String.valueOf(Math.round(
                        result.getSecondaryResults().get("gc.alloc.rate.norm").getScore())))));
        rows.forEach(page.heading("Parts").table("Benchmark", "Time", "Error", "Bytes allocated")::row);
        page.table("Ratio", "wegmove", "physics")
                .row(ratio("The default reference solver against the fast one", "predictReference", "predictFast", 1))
                .row(ratio("correct against predict", "correct", "predictFast", 1))
                .row(ratio("Two threads against one", "batchOneThread", "batchTwoThreads", 2));
    }

    private List<String> ratio(String label, String over, String under, double factor) {
        return Stream.concat(
                        Stream.of(label),
                        MODELS.stream()
                                .map(model -> Numbers.rounded(
                                        factor * micros(over + " " + model) / micros(under + " " + model), 3)))
                .toList();
    }

    /** Times the fast solver, and for each peer the setting with the least work at three accuracies. */
    private void addWorkPrecision(String model) throws RunnerException, IOException, ReflectiveOperationException {
        List<String> timed = new ArrayList<>(List.of("fast/0.5/4e-3", FAST, "fast/2/1e-4"));
        List<String> tried = new ArrayList<>(timed);
        List<String> peers = quick ? List.of("dp54", "commons-dp54") : PEERS;
        for (String scheme : peers) {
            for (String tolerance : List.of("3e-3", "1e-3", "3e-4", "1e-4", "3e-5", "1e-5", "1e-6", "1e-7")) {
                Stream.of("1e-1", "3e-2", "1e-2", "3e-3")
                        .forEach(floor -> tried.add(scheme + "/" + tolerance + "/" + floor));
            }
        }
        Map<String, Double> errors = WorkPrecision.errors(model, tried);
        for (String scheme : peers) {
            for (double accuracy : quick
                    ? new double[] {10 * ACCURACY, ACCURACY}
                    : new double[] {10 * ACCURACY, ACCURACY, ACCURACY / 10}) {
                tried.stream()
                        .filter(setting -> setting.startsWith(scheme) && errors.get(setting) <= accuracy)
                        .min(Comparator.comparingDouble(setting -> WorkPrecision.evaluations(model, setting)))
                        .filter(setting -> !timed.contains(setting))
                        .ifPresent(timed::add);
            }
        }
        run(options().include("WorkPrecision").param("name", model).param("setting", timed.toArray(String[]::new)));
        Grid table = page.heading("Work against precision: " + model)
                .table("Setting", "Worst error in dp", "Evaluations", "Time");
        timed.forEach(setting -> table.row(
                setting,
                Numbers.rounded(errors.get(setting), 2),
                Math.round(WorkPrecision.evaluations(model, setting)),
                Numbers.rounded(micros(setting + " " + model), 3)));
        String best = timed.stream()
                .filter(setting -> !setting.startsWith("fast") && errors.get(setting) <= ACCURACY)
                .min(Comparator.comparingDouble(setting -> micros(setting + " " + model)))
                .orElseThrow();
        page.text("The fast solver in turns with the best setting of any peer that is within 1e-4:")
                .table(COMPARISON)
                .row(Turns.compare(
                        new Turns.Side(FAST, CommandLineBenchmark.NOW, WorkPrecision.Settled.class, FAST + " " + model),
                        new Turns.Side(
                                best, CommandLineBenchmark.NOW, WorkPrecision.Settled.class, best + " " + model)));
        Chart chart = new Chart("Work against precision", "Worst error in dp [-]", "Time of a prediction [µs]")
                .logX()
                .logY();
        Stream.concat(Stream.of("fast"), peers.stream()).forEach(scheme -> {
            List<String> own =
                    timed.stream().filter(setting -> setting.startsWith(scheme)).toList();
            chart.add(
                    scheme,
                    Chart.Style.LINE,
                    own.stream().map(errors::get).toList(),
                    own.stream().map(setting -> micros(setting + " " + model)).toList());
        });
        page.chart(chart);
    }
}
