package org.wetgas.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.wetgas.internal.Numbers;

/** A log whose every row has an analysis of its own, against the same log with the case's, from file to file. */
public final class AnalysisBenchmark {
    private static final Path DIR = Path.of("target/benchmark");
    private static final List<String> NAMES = List.of("N2", "CO2", "C2", "C3", "iC4", "nC4", "iC5", "nC5");
    private static final double[] AMOUNTS = {1, 2, 6, 2.4, 0.4, 0.6, 0.15, 0.15};
    private static final String METER = "pipe_diameter = 0.1463\nbeta = 0.55\n";

    /** The gas is close to its dew point, as a wet gas is. */
    private record Fluid(String name, String keys, String heavy, double heavyAmount, int fewerRows) {}

    private static final List<Fluid> FLUIDS = List.of(
            new Fluid(
                    "A gas",
                    "liquid_gas_mass_ratio = 0.15\nliquid_density = 700\nliquid_viscosity = 5e-4\nsurface_tension = 0.012\n",
                    "c6-plus",
                    0.35,
                    1),
            new Fluid(
                    "A gas and an API gravity",
                    "cgr = '35 bbl/MMscf'\noil_standard_density = '55 API'\n",
                    "c6-plus",
                    0.35,
                    3),
            new Fluid(
                    "A well stream",
                    "composition_of = 'well-stream'\nc7_plus_molar_mass = 0.135\nc7_plus_density = 775\n",
                    "c7-plus",
                    2.6,
                    2));

    private AnalysisBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Figures figures = new Figures("Benchmarks");
        addTo(figures, args.length > 1 ? Integer.parseInt(args[1]) : 1_000_000);
        figures.save("analysis");
    }

    static void addTo(Figures figures, int mostRows) throws IOException, InterruptedException {
        Consumer<List<?>> table = figures.heading("A row with its own analysis")
                .table(List.of("Fluids", "Method", "Rows", "The case's, us a row", "Its own", "Times the cost"));
        Files.createDirectories(DIR);
        for (Fluid fluid : FLUIDS) {
            int rows = mostRows / fluid.fewerRows;
            writeCase(fluid);
            writeLog("shared.csv", fluid, rows, false);
            writeLog("own.csv", fluid, rows, true);
            for (String method : List.of("iso-11583", "physics")) {
                figures.progress(fluid.name + ", by " + method);
                double shared = correct("shared.csv", method) / rows;
                double own = correct("own.csv", method) / rows;
                table.accept(List.of(
                        fluid.name,
                        method,
                        rows,
                        Numbers.rounded(shared, 3),
                        Numbers.rounded(own, 3),
                        Numbers.rounded(own / shared, 3)));
            }
        }
        for (String file : List.of("shared.csv", "own.csv", "out.csv")) {
            Files.delete(DIR.resolve(file));
        }
    }

    private static void writeCase(Fluid fluid) throws IOException {
        StringBuilder text = new StringBuilder(METER + fluid.keys + "[composition]\n");
        double rest = 100 - fluid.heavyAmount;
        for (int i = 0; i < AMOUNTS.length; i++) {
            text.append(NAMES.get(i)).append(" = ").append(AMOUNTS[i]).append('\n');
            rest -= AMOUNTS[i];
        }
        Files.writeString(
                DIR.resolve("analysed.toml"), text + fluid.heavy + " = " + fluid.heavyAmount + "\nC1 = " + rest + "\n");
    }

    /** Each component has noise of 3 %, so no two rows are alike. */
    private static void writeLog(String name, Fluid fluid, int rows, boolean analysed) throws IOException {
        Random readings = new Random(1);
        Random gas = new Random(2);
        try (Writer out = Files.newBufferedWriter(DIR.resolve(name))) {
            out.write("dp [mbar],pressure [bara],temperature [degC]");
            out.write(analysed ? "," + String.join(",", NAMES) + "," + fluid.heavy + ",C1\n" : "\n");
            for (int row = 0; row < rows; row++) {
                out.write(CommandLineBenchmark.noisy(readings, 420 * (1 + 0.2 * Math.sin(row / 2e4)), 0.02)
                                .substring(1)
                        + CommandLineBenchmark.noisy(readings, 65, 0.003)
                        + CommandLineBenchmark.noisy(readings, 40, 0.003));
                double rest = 100;
                for (int i = 0; analysed && i <= AMOUNTS.length; i++) {
                    String cell =
                            CommandLineBenchmark.noisy(gas, i < AMOUNTS.length ? AMOUNTS[i] : fluid.heavyAmount, 0.03);
                    rest -= Double.parseDouble(cell.substring(1));
                    out.write(cell);
                }
                out.write(analysed ? CommandLineBenchmark.noisy(gas, rest, 0.001) + "\n" : "\n");
            }
        }
    }

    /** In microseconds, on one thread. */
    private static double correct(String log, String method) throws IOException, InterruptedException {
        return 1e6
                * CommandLineBenchmark.seconds(
                        Path.of("."),
                        "",
                        List.of(
                                "correct",
                                DIR + "/analysed.toml",
                                "--method",
                                method,
                                "--table",
                                DIR + "/" + log,
                                "-o",
                                DIR + "/out.csv",
                                "--threads",
                                "1"));
    }
}
