package org.wetgas.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.wetgas.app.page.Page;
import org.wetgas.internal.Numbers;

/**
 * Whole commands through each version's own launcher, start-up included: a noisy log from file to file, and one
 * point.
 */
final class CommandLineBenchmark {
    private static final Path DIR = Path.of("target/benchmark");
    private static final Path NOW = Path.of(".");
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

    private CommandLineBenchmark() {}

    /** With this many rows for {@code physics}, and four times as many for the correlation. */
    static void addTo(Page page, int rows) throws IOException, InterruptedException {
        String typed = Files.writeString(Files.createDirectories(DIR).resolve("typed.toml"), TYPED)
                .toString();
        seconds(NOW, "--version");
        double[] starts = new double[5];
        for (int i = 0; i < starts.length; i++) {
            starts[i] = seconds(NOW, "correct", STREAM);
        }
        Arrays.sort(starts);

        writeLog(rows, true);
        double physics = correct(NOW, typed, "physics", 1) / rows;
        double oldPhysics = correct(Suite.RELEASE, typed, "physics", 1) / rows;
        double physicsOnTwo = correct(NOW, typed, "physics", 2) / rows;
        writeLog(rows, false);
        double flash = correct(NOW, STREAM, "physics", 1) / rows;
        writeLog(4 * rows, true);
        double iso = correct(NOW, typed, "iso-11583", 1) / (4 * rows);
        double oldIso = correct(Suite.RELEASE, typed, "iso-11583", 1) / (4 * rows);
        double isoOnTwo = correct(NOW, typed, "iso-11583", 2) / (4 * rows);
        Files.delete(DIR.resolve("in.csv"));
        Files.delete(DIR.resolve("out.csv"));

        page.heading("A row of a noisy log, file to file")
                .table(Suite.COMPARISON)
                .row(Suite.compared("physics, one thread", physics, "the release", oldPhysics))
                .row(Suite.compared("physics, two threads", physicsOnTwo, "one thread", physics))
                .row(Suite.compared("physics with a well-stream flash", flash, "typed properties", physics))
                .row(Suite.compared("iso-11583, one thread", iso, "the release", oldIso))
                .row(Suite.compared("iso-11583, two threads", isoOnTwo, "one thread", iso));
        page.text("Of " + rows + " rows by physics, and " + 4 * rows
                + " by iso-11583. One point from a composition takes " + Numbers.rounded(starts[2], 2) + " s.");
    }

    /** A slow swing of 20 %, with noise of 2 % on the Δp and 5 % on the liquid. */
    private static void writeLog(int rows, boolean withLiquid) throws IOException {
        Random random = new Random(1);
        try (Writer out = Files.newBufferedWriter(DIR.resolve("in.csv"))) {
            out.write("row,dp [mbar],pressure [bara],temperature [degC]" + (withLiquid ? ",liquid_mass_rate\n" : "\n"));
            for (int row = 0; row < rows; row++) {
                double swing = 1 + 0.2 * Math.sin(row / 2e4);
                out.write(row + noisy(random, 420 * swing, 0.02) + noisy(random, 65, 0.003) + noisy(random, 40, 0.003)
                        + (withLiquid ? noisy(random, 1.4 * swing, 0.05) : "") + "\n");
            }
        }
    }

    static String noisy(Random random, double value, double noise) {
        return "," + Math.round(1000 * value * (1 + noise * random.nextGaussian())) / 1000.0;
    }

    /** In microseconds. */
    private static double correct(Path version, String well, String method, int threads)
            throws IOException, InterruptedException {
        Files.deleteIfExists(DIR.resolve("out.csv"));
        return 1e6
                * seconds(
                        version,
                        "correct",
                        well,
                        "--method",
                        method,
                        "--table",
                        DIR + "/in.csv",
                        "-o",
                        DIR + "/out.csv",
                        "--threads",
                        String.valueOf(threads));
    }

    private static double seconds(Path version, String... args) throws IOException, InterruptedException {
        return seconds(version, "", List.of(args));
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
