package org.wetgas.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.wetgas.internal.Numbers;

/** A map of four inputs: the whole command that makes it, and a call of its C. And a long log in a small heap. */
final class MapBenchmark {
    private static final Path DIR = CommandLineBenchmark.DIR;
    private static final int LONG_LOG = 5_000_000;
    private static final String TIMER = """
            #include <stdio.h>
            #include <time.h>
            double wetgas_gas_mass_rate(double, double, double, double);
            int main(void) {
                double sum = 0;
                clock_t start = clock();
                for (long i = 0; i < 2000000; i++) {
                    sum += wetgas_gas_mass_rate(5e3 + 115 * (i * 7 % 1000), 30e5 + 6e3 * (i * 13 % 997), 284 + i % 49, 3e-4 * (i * 29 % 991));
                }
                printf("%g", (double) (clock() - start) / CLOCKS_PER_SEC / 2);
                return !(sum > 0);
            }
            """;

    private MapBenchmark() {}

    static void addTo(Figures figures) throws IOException, InterruptedException {
        figures.heading("A meter map");
        double made = CommandLineBenchmark.seconds(
                CommandLineBenchmark.NOW,
                "",
                List.of(
                        "map",
                        "cases/well.toml",
                        "--vary",
                        "dp=50:1200 mbar",
                        "--vary",
                        "pressure=30:90 bara",
                        "--vary",
                        "temperature=10:60 degC",
                        "--vary",
                        "lockhart_martinelli=0:0.3",
                        "-o",
                        DIR + "/map.c"));
        Files.writeString(DIR.resolve("timer.c"), TIMER);
        output("cc", "-std=c99", "-O2", DIR + "/timer.c", DIR + "/map.c", "-o", DIR + "/timer", "-lm");
        figures.text("Four inputs at 0.05 % take " + Numbers.rounded(made, 2) + " s to map, and a call in C takes "
                + Numbers.rounded(Double.parseDouble(output(DIR + "/timer")), 2) + " microseconds.");
        figures.heading("A long log in a small heap").progress("Correcting " + LONG_LOG + " rows");
        CommandLineBenchmark.writeLog(LONG_LOG, ",liquid_mass_rate [kg/s],wlr");
        double small = CommandLineBenchmark.seconds(
                CommandLineBenchmark.NOW,
                "-Xmx128m",
                List.of(
                        "correct",
                        "cases/well.toml",
                        "--set",
                        "uncertainty.dp=0.5 %",
                        "--table",
                        DIR + "/in.csv",
                        "-o",
                        DIR + "/out.csv"));
        figures.text(LONG_LOG + " rows through inversion, with an uncertainty, take " + Numbers.rounded(small, 2)
                + " s on all cores in a heap of 128 MB.");
        Files.delete(DIR.resolve("in.csv"));
        Files.delete(DIR.resolve("out.csv"));
    }

    private static String output(String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.waitFor() != 0) {
            throw new IllegalStateException(command[0] + " failed: " + output);
        }
        return output;
    }
}
