package org.wetgas.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wetgas.cases.Case;
import org.wetgas.cases.Result;
import org.wetgas.cases.Table;
import org.wetgas.internal.Numbers;

/**
 * Whole commands through each version's own launcher, start-up included: a noisy log from file to file, and one
 * point.
 */
final class CommandLineBenchmark {
    static final Path DIR = Path.of("target/benchmark");
    static final Path NOW = Path.of(".");
    private static final Path IN = DIR.resolve("in.csv");
    private static final Path OUT = DIR.resolve("out.csv");
    private static final String STREAM = "cases/condensate-well.toml";
    private static final String TYPED = """
      pipe_diameter = "146.3 mm"
      beta = 0.55
      gas_density = 52
      gas_viscosity = 1.3e-5
      isentropic_exponent = 1.3
      liquid = "hydrocarbon"
      liquid_density = 740
      liquid_viscosity = "0.8 cP"
      surface_tension = "14 mN/m"
      """;

    private static final String MIXED = """
      pipe_diameter = "146.3 mm"
      beta = 0.55
      gas_gravity = 0.6
      oil_density = 740
      oil_viscosity = "0.8 cP"
      oil_surface_tension = "14 mN/m"
      water_density = 1010
      water_viscosity = "0.7 cP"
      water_surface_tension = "60 mN/m"
      """;
    private static final String UNCERTAIN = """
      [uncertainty]
      dp = "0.5 %"
      gas_density = "0.5 %"
      liquid_mass_rate = "10 %"
      """;
    private static final String GAS = "corrected_gas_mass_rate";
    private static final int SAMPLED = 10_000;

    /** The two runs of a comparison take this many turns, and the best of each counts. */
    private static final int ROUNDS = 3;

    private record LogRun(Path version, String well, Path log, String method, int threads) {
        List<String> args() {
            return List.of(
                    "correct",
                    well,
                    "--method",
                    method,
                    "--table",
                    log.toString(),
                    "-o",
                    OUT.toString(),
                    "--threads",
                    String.valueOf(threads));
        }

        double seconds() throws IOException, InterruptedException {
            Files.deleteIfExists(OUT);
            return CommandLineBenchmark.seconds(version, "", args());
        }
    }

    private record Pair(String what, LogRun run, String against, LogRun other) {}

    private CommandLineBenchmark() {}

    /** With logs of this many rows. Returns the microseconds of a usual row by physics. */
    static double addTo(Figures figures, int rows) throws IOException, InterruptedException {
        figures.heading("A row of a noisy log that drifts, file to file").progress("Writing the logs");
        Files.createDirectories(DIR);
        String typed = Files.writeString(DIR.resolve("typed.toml"), TYPED).toString();
        String uncertain = Files.writeString(DIR.resolve("uncertain.toml"), TYPED + UNCERTAIN)
                .toString();
        String mixed = Files.writeString(DIR.resolve("mixed.toml"), MIXED).toString();
        writeLog(rows, ",liquid_mass_rate [kg/s],wlr");
        Path inverting = Files.move(IN, DIR.resolve("inverting.csv"), REPLACE_EXISTING);
        writeLog(rows, "");
        Path bare = Files.move(IN, DIR.resolve("bare.csv"), REPLACE_EXISTING);
        writeLog(rows, ",liquid_mass_rate [kg/s]");
        LogRun physics = new LogRun(NOW, typed, IN, "physics", 1);
        LogRun iso = new LogRun(NOW, typed, IN, "iso-11583", 1);
        LogRun withUncertainty = new LogRun(NOW, uncertain, IN, "physics", 1);
        LogRun flashed = new LogRun(NOW, STREAM, bare, "physics", 1);
        LogRun inverted = new LogRun(NOW, mixed, inverting, "physics", 1);
        List<Pair> pairs = List.of(
                new Pair("physics, one thread", physics, "iso-11583", iso),
                new Pair(
                        "physics, one thread",
                        physics,
                        "the release",
                        new LogRun(Suite.RELEASE, typed, IN, "physics", 1)),
                new Pair(
                        "iso-11583, one thread",
                        iso,
                        "the release",
                        new LogRun(Suite.RELEASE, typed, IN, "iso-11583", 1)),
                new Pair("physics, two threads", new LogRun(NOW, typed, IN, "physics", 2), "one thread", physics),
                new Pair("physics with three uncertainties", withUncertainty, "none", physics),
                new Pair("physics with a well-stream flash", flashed, "typed properties", physics),
                new Pair(
                        "physics through inversion",
                        inverted,
                        "iso-11583",
                        new LogRun(NOW, mixed, inverting, "iso-11583", 1)));
        Consumer<List<?>> table = figures.table(Figures.COMPARISON);
        Map<LogRun, Double> micros = new HashMap<>();
        for (Pair pair : pairs) {
            micros.keySet().removeAll(List.of(pair.run, pair.other));
            for (int round = 0; round < ROUNDS; round++) {
                figures.progress(pair.what + " against " + pair.against + ", turn " + (round + 1) + " of " + ROUNDS);
                for (LogRun run : List.of(pair.run, pair.other)) {
                    micros.merge(run, 1e6 * run.seconds() / rows, Math::min);
                }
            }
            table.accept(Figures.compared(pair.what, micros.get(pair.run), pair.against, micros.get(pair.other)));
        }
        figures.progress("Solving some of the rows again");
        String accuracy =
                "The worst gas rate was " + worst(physics, GAS) + " from its single point's, and the worst uncertainty "
                        + worst(withUncertainty, GAS + "_standard_uncertainty")
                        + " of itself. With the flash the gas rate's was "
                        + worst(flashed, GAS) + ", and through inversion " + worst(inverted, GAS) + ".";
        figures.text("Of " + rows + " rows, of which " + SAMPLED + " were solved again as single points. " + accuracy);
        addShortRuns(figures, typed, uncertain);
        for (Path large : List.of(IN, OUT, inverting, bare)) {
            Files.delete(large);
        }
        return micros.get(physics);
    }

    /** What no map of a log can help. */
    private static void addShortRuns(Figures figures, String typed, String uncertain)
            throws IOException, InterruptedException {
        Consumer<List<?>> table = figures.heading("Whole commands, in seconds").table(Figures.COMPARISON);
        List<String> log = new LogRun(NOW, typed, IN, "physics", 1).args();
        writeLog(100, ",liquid_mass_rate [kg/s]");
        table.accept(againstRelease("A log of 100 rows", log, 9));
        writeUnrelated(100_000);
        table.accept(againstRelease("100,000 unrelated rows", log, 3));
        table.accept(againstRelease(
                "100,000 Monte Carlo draws",
                List.of(
                        "correct",
                        uncertain,
                        "--set",
                        "dp=420 mbar",
                        "--set",
                        "pressure=65 bara",
                        "--set",
                        "liquid_mass_rate=1.4",
                        "--set",
                        "uncertainty.samples=100000"),
                3));
        table.accept(againstRelease("One point from a composition", List.of("correct", STREAM), 9));
        double[] best = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
        for (int run = 0; run < 2 * ROUNDS; run++) {
            int threads = run % 2 + 1;
            figures.progress("A sweep of 600,000 points, run " + (run + 1) + " of " + 2 * ROUNDS);
            best[run % 2] = Math.min(best[run % 2], seconds(NOW, "", sweep(threads)));
        }
        table.accept(Figures.compared("A sweep of 600,000 points, two threads", best[1], "one thread", best[0]));
    }

    private static List<String> sweep(int threads) {
        return List.of(
                "sweep",
                "cases/ceesi-75bar.toml",
                "--vary",
                "gas_froude=1:5:100",
                "--vary",
                "lockhart_martinelli=0.001:0.3:100",
                "--vary",
                "beta=0.45:0.7:60",
                "-o",
                OUT.toString(),
                "--threads",
                String.valueOf(threads));
    }

    /** The medians of some runs of each, in turn. */
    private static List<String> againstRelease(String what, List<String> args, int runs)
            throws IOException, InterruptedException {
        double[] now = new double[runs];
        double[] then = new double[runs];
        for (int i = 0; i < runs; i++) {
            now[i] = seconds(NOW, "", args);
            then[i] = seconds(Suite.RELEASE, "", args);
        }
        Arrays.sort(now);
        Arrays.sort(then);
        return Figures.compared(what, now[runs / 2], "the release", then[runs / 2]);
    }

    /**
     * The Δp swings by a factor of 4 and the liquid by 3, with noise of 2 % and 5 %. The pressure falls from 80 to 50 bara, the
     * temperature swings by 20 K, and the WLR rises from 0.2 to 0.98.
     */
    static void writeLog(int rows, String liquidColumns) throws IOException {
        Random random = new Random(1);
        try (Writer out = Files.newBufferedWriter(IN)) {
            out.write("row,dp [mbar],pressure [bara],temperature [degC]" + liquidColumns + "\n");
            for (int row = 0; row < rows; row++) {
                double time = (double) row / rows;
                out.write(row
                        + noisy(random, 420 * Math.exp(0.7 * Math.sin(11 * time)), 0.02)
                        + noisy(random, 80 - 30 * time, 0.003)
                        + noisy(random, 40 + 10 * Math.sin(70 * time), 0.003)
                        + (liquidColumns.isEmpty() ? "" : noisy(random, Math.exp(0.6 * Math.sin(20 * time)), 0.05))
                        + (liquidColumns.contains("wlr") ? noisy(random, 0.2 + 0.78 * time, 0.003) : "")
                        + "\n");
            }
        }
    }

    /** Each of another meter and state. */
    private static void writeUnrelated(int rows) throws IOException {
        Random random = new Random(1);
        try (Writer out = Files.newBufferedWriter(IN)) {
            out.write("beta,dp [mbar],pressure [bara],gas_density [kg/m3],lockhart_martinelli\n");
            for (int row = 0; row < rows; row++) {
                double pressure = random.nextDouble(20, 90);
                out.write(random.nextDouble(0.45, 0.7) + "," + random.nextDouble(150, 900) + "," + pressure + ","
                        + 0.8 * pressure + "," + random.nextDouble(0.005, 0.25) + "\n");
            }
        }
    }

    /** The largest relative error in a result of a run by physics. A table of a thousand rows is solved as single points are. */
    private static String worst(LogRun run, String result) throws IOException, InterruptedException {
        run.seconds();
        List<String> read = Files.readAllLines(run.log);
        int stride = Math.max(1, read.size() / SAMPLED);
        List<String> written;
        try (Stream<String> lines = Files.lines(OUT)) {
            int[] line = {0};
            written = lines.filter(unused -> line[0]++ % stride == 0).toList();
        }
        int column = List.of(written.get(0).split(",", -1)).indexOf(result + " [kg/s]");
        double worst = 0;
        for (int from = 1; from < written.size(); from += 1000) {
            String few = IntStream.range(from, Math.min(written.size(), from + 1000))
                    .mapToObj(i -> read.get(i * stride))
                    .collect(Collectors.joining("\n", read.get(0) + "\n", "\n"));
            List<Result> exact = Case.read(Path.of(run.well))
                    .correct(Table.of(new ByteArrayInputStream(few.getBytes(UTF_8))))
                    .results();
            for (int i = 0; i < exact.size(); i++) {
                double fast = Double.parseDouble(written.get(from + i).split(",", -1)[column]);
                worst = Math.max(worst, Math.abs(fast / exact.get(i).number(result) - 1));
            }
        }
        return Numbers.rounded(worst, 2);
    }

    static String noisy(Random random, double value, double noise) {
        return "," + Math.round(1000 * value * (1 + noise * random.nextGaussian())) / 1000.0;
    }

    static double seconds(Path version, String javaOptions, List<String> args)
            throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(Stream.concat(Stream.of(version + "/wetgas"), args.stream())
                        .toList())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().merge("WETGAS_JAVA_OPTS", javaOptions, (own, more) -> own + " " + more);
        long start = System.nanoTime();
        if (builder.start().waitFor() != 0) {
            throw new IllegalStateException("failed: " + builder.command());
        }
        return (System.nanoTime() - start) / 1e9;
    }
}
