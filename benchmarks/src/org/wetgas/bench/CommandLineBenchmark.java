package org.wetgas.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wetgas.app.page.Page;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.flow.Parameter;
import org.wetgas.fluid.SingleLiquid;
import org.wetgas.internal.Numbers;
import org.wetgas.meter.Pipe;
import org.wetgas.model.Mix;

/** Whole commands, through the launcher: start-up, and tables from file to file in a small heap. */
final class CommandLineBenchmark {
    private static final int ROWS = 1_000_000;

    private CommandLineBenchmark() {}

    /** {@code solverMicros} is the time of one prediction by {@code physics} on the same points. */
    static void addTo(Page page, double solverMicros) throws IOException, InterruptedException {
        Path dir = Files.createDirectories(Path.of("target/benchmark"));
        double[] starts = new double[11];
        for (int i = 0; i < starts.length; i++) {
            starts[i] = seconds("predict", "cases/ceesi-75bar.toml");
        }
        Arrays.sort(starts);
        double small = table(dir, ROWS / 10, 1);
        double large = table(dir, ROWS, 1);
        double both = table(dir, ROWS, 2);
        double start = starts[starts.length / 2];
        page.heading("The command line")
                .table(
                        List.of(),
                        List.of(
                                List.of("One point, median of 11", Numbers.rounded(start, 2) + " s"),
                                List.of("100,000 rows, one thread, 128 MB heap", Numbers.rounded(small, 3) + " s"),
                                List.of("1,000,000 rows, one thread, 128 MB heap", Numbers.rounded(large, 3) + " s"),
                                List.of("1,000,000 rows, two threads, 128 MB heap", Numbers.rounded(both, 3) + " s"),
                                List.of(
                                        "Ten times the rows, start-up and warm-up included",
                                        Numbers.rounded(large / small, 2) + " times as long"),
                                List.of(
                                        "File to file against the solver's own time",
                                        Numbers.rounded(large / (solverMicros * ROWS / 1e6), 3) + " times")));
    }

    private static double table(Path dir, int rows, int threads) throws IOException, InterruptedException {
        Path table = dir.resolve("in.csv");
        List<String> lines = Mix.POINTS.stream().map(CommandLineBenchmark::line).toList();
        try (Writer out = Files.newBufferedWriter(table)) {
            out.write(
                    "row,pipe_diameter,beta,inclination,pressure,gas_density,liquid,liquid_density,liquid_viscosity,surface_tension,gas_mass_rate,liquid_mass_rate\n");
            for (int row = 0; row < rows; row++) {
                out.write(row + "," + lines.get(row % lines.size()) + "\n");
            }
        }
        Path result = dir.resolve("out.csv");
        double seconds = seconds(
                "predict",
                "--set",
                "gas_viscosity=1.85e-5",
                "--set",
                "isentropic_exponent=1.45",
                "--table",
                table.toString(),
                "-o",
                result.toString(),
                "--threads",
                String.valueOf(threads));
        Files.delete(table);
        Files.delete(result);
        return seconds;
    }

    private static String line(OperatingPoint point) {
        SingleLiquid liquid = (SingleLiquid) point.liquid();
        Pipe pipe = point.meter().pipe();
        return Stream.of(
                        pipe.diameter(),
                        Parameter.BETA.of(point),
                        pipe.inclination(),
                        point.gas().pressure(),
                        point.gas().density(),
                        liquid.kind(),
                        liquid.density(),
                        liquid.viscosity(),
                        liquid.surfaceTension(),
                        point.gasMassRate(),
                        point.liquidMassRate())
                .map(value -> value instanceof Double number ? Numbers.rounded(number, 6) : value.toString())
                .collect(Collectors.joining(","));
    }

    private static double seconds(String... args) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(
                Stream.concat(Stream.of("./wetgas"), Stream.of(args)).toList());
        builder.redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .environment()
                .put("WETGAS_JAVA_OPTS", "-Xmx128m");
        long start = System.nanoTime();
        if (builder.start().waitFor() != 0) {
            throw new IllegalStateException("failed: " + builder.command());
        }
        return (System.nanoTime() - start) / 1e9;
    }
}
