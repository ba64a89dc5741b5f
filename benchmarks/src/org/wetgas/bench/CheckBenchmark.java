package org.wetgas.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.wetgas.cases.SyntheticField;
import org.wetgas.internal.Numbers;

/** {@code wetgas check} against {@code wetgas correct} on the same log, both in a heap of 128 MB. */
public final class CheckBenchmark {
    private static final Path DIR = Path.of("target/benchmark/check");
    private static final int TURNS = 2;

    private CheckBenchmark() {}

    /** {@code benchmarks/run --check}. */
    public static void main(String[] args) throws IOException, InterruptedException {
        Figures figures = new Figures("Benchmarks");
        addTo(figures);
        figures.save("check");
    }

    static void addTo(Figures figures) throws IOException, InterruptedException {
        Files.createDirectories(DIR);
        Consumer<List<?>> table = figures.heading("A check of a year's log, over its correction")
                .table(List.of("Meters", "Minutes between rows", "Method", "correct, s", "check, s", "Times the cost"));
        for (int[] shape : new int[][] {{2, 1}, {30, 60}, {300, 1440}}) {
            figures.progress("Writing a year of " + shape[0] + " meters");
            SyntheticField field = new SyntheticField(shape[1], false);
            IntStream.range(0, shape[0]).forEach(seed -> field.add(seed, 365, 0));
            field.write(DIR);
            for (String method : List.of("iso-11583", "physics")) {
                double correct = Double.POSITIVE_INFINITY;
                double check = Double.POSITIVE_INFINITY;
                for (int turn = 0; turn < TURNS; turn++) {
                    correct = Math.min(correct, seconds("correct", method));
                    check = Math.min(check, seconds("check", method));
                }
                table.accept(List.of(
                        shape[0],
                        shape[1],
                        method,
                        Numbers.rounded(correct, 3),
                        Numbers.rounded(check, 3),
                        Numbers.rounded(check / correct, 2)));
            }
        }
        figures.text("On one thread, from file to file. The correction takes its liquid from the tests.");
        Files.delete(DIR.resolve("log.csv"));
        Files.delete(DIR.resolve("out.csv"));
    }

    private static double seconds(String command, String method) throws IOException, InterruptedException {
        Files.deleteIfExists(DIR.resolve("out.csv"));
        List<String> args = new ArrayList<>(List.of(command, DIR + "/case.toml", "--method", method, "--threads", "1"));
        args.addAll(List.of(
                "--table",
                DIR + "/log.csv",
                "--column",
                "pressure_loss=measured_pressure_loss",
                "-o",
                DIR + "/out.csv"));
        return CommandLineBenchmark.seconds(Path.of("."), "-Xmx128m", args);
    }
}
