package org.wetgas.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.wetgas.internal.Numbers;

/** A log of 200 meters with its joined tables against one of a single meter, both with totals and in a heap of 256 MB. */
public final class FieldBenchmark {
    private static final Path DIR = Path.of("target/benchmark");
    private static final int METERS = 200;
    private static final LocalDateTime START = LocalDateTime.parse("2025-01-01T00:00");
    private static final String CASE = """
        pipe_diameter = "146.3 mm"
        beta = 0.55
        liquid = "hydrocarbon"
        liquid_density = 740
        liquid_viscosity = "0.8 cP"
        surface_tension = "14 mN/m"
        liquid_gas_mass_ratio = 0.15
        """;
    private static final String GRAVITY = "gas_gravity = 0.65\n";
    private static final String ANALYSIS = "[composition]\nC1 = 91.5\nC2 = 4.5\nCO2 = 2.5\nN2 = 1.5\n";

    private FieldBenchmark() {}

    /** {@code benchmarks/run --field}, perhaps with the number of rows. */
    public static void main(String[] args) throws IOException, InterruptedException {
        Figures figures = new Figures("Benchmarks");
        addTo(figures, args.length > 1 ? Integer.parseInt(args[1]) : 5_000_000);
        figures.save("field");
    }

    static void addTo(Figures figures, int rows) throws IOException, InterruptedException {
        Files.createDirectories(DIR);
        figures.progress("Writing the logs of a field");
        Random random = new Random(1);
        writeLog("one.csv", 1, rows, random);
        writeLog("field.csv", METERS, rows, random);
        int days = rows / METERS / 24 + 1;
        write(
                "meters.csv",
                "pipe_diameter [mm],beta",
                1,
                1,
                meter -> (140 + meter % 13) + "," + (1000 + meter) / 2000.0);
        write("tests.csv", "liquid_gas_mass_ratio", days, 30, meter -> "" + (100 + random.nextInt(100)) / 1000.0);
        write("samples.csv", "C1 [mol%],C2 [mol%],CO2 [mol%],N2 [mol%]", days, 90, meter -> {
            int more = random.nextInt(1000);
            return (92_000 - more) / 1000.0 + "," + (4000 + more) / 1000.0 + ",2.5,1.5";
        });
        Consumer<List<?>> table = figures.heading("A row of a field, file to file with totals")
                .table(List.of("Method", "Gas", "One meter", METERS + " meters", "Times the cost"));
        for (String method : List.of("iso-11583", "physics")) {
            for (boolean analysed : new boolean[] {false, true}) {
                Files.writeString(DIR.resolve("field.toml"), CASE + (analysed ? ANALYSIS : GRAVITY));
                figures.progress("Correcting one meter, and then " + METERS + ", by " + method
                        + (analysed ? " with samples" : ""));
                double one = correct(method, "one.csv") / rows;
                double field = (analysed
                                ? correct(method, "field.csv", "meters.csv", "tests.csv", "samples.csv")
                                : correct(method, "field.csv", "meters.csv", "tests.csv"))
                        / rows;
                table.accept(List.of(
                        method,
                        analysed ? "samples" : "gravity",
                        Numbers.rounded(one, 3),
                        Numbers.rounded(field, 3),
                        Numbers.rounded(field / one, 3)));
            }
        }
        figures.text("Of " + rows + " rows on one thread, in a heap of 256 MB.");
        for (String name : List.of("one.csv", "field.csv", "out.csv")) {
            Files.delete(DIR.resolve(name));
        }
    }

    /** The meters take turns, each with an hourly row and noise of 2 % on its Δp. One alone has a row a minute. */
    private static void writeLog(String name, int meters, int rows, Random random) throws IOException {
        try (Writer out = Files.newBufferedWriter(DIR.resolve(name))) {
            out.write("time," + (meters > 1 ? "meter_id," : "") + "dp [mbar],pressure [bara],temperature [degC]\n");
            for (int row = 0; row < rows; row++) {
                int meter = row % meters;
                out.write(START.plusMinutes(meters > 1 ? 60L * (row / meters) : row) + (meters > 1 ? ",W-" + meter : "")
                        + CommandLineBenchmark.noisy(random, meters > 1 ? 320 + meter : 420, 0.02)
                        + CommandLineBenchmark.noisy(random, meters > 1 ? 55 + meter % 20 : 65, 0.003)
                        + CommandLineBenchmark.noisy(random, 40, 0.003) + "\n");
            }
        }
    }

    /** A row for each meter every so many days. */
    private static void write(String name, String headings, int days, int every, IntFunction<String> cells)
            throws IOException {
        StringBuilder text = new StringBuilder("meter_id,time," + headings + "\n");
        for (int day = 0; day < days; day += every) {
            for (int meter = 0; meter < METERS; meter++) {
                text.append("W-" + meter + "," + START.plusDays(day) + "," + cells.apply(meter) + "\n");
            }
        }
        Files.writeString(DIR.resolve(name), text);
    }

    /** In microseconds. */
    private static double correct(String method, String log, String... joins) throws IOException, InterruptedException {
        Files.deleteIfExists(DIR.resolve("out.csv"));
        List<String> args = new ArrayList<>(List.of(
                "correct", DIR + "/field.toml", "--method", method, "--table", DIR + "/" + log, "--threads", "1"));
        args.addAll(List.of("-o", DIR + "/out.csv", "--totals", DIR + "/totals.csv"));
        Stream.of(joins).forEach(join -> args.addAll(List.of("--join", DIR + "/" + join)));
        return 1e6 * CommandLineBenchmark.seconds(Path.of("."), "-Xmx256m", args);
    }
}
