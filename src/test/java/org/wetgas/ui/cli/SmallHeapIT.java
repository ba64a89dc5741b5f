package org.wetgas.ui.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The largest tables, in a heap of 128 MB. */
class SmallHeapIT extends JarProcesses {
    @Test
    void calibrateRunsAtItsLimitInASmallHeapAndRefusesPastIt() throws Exception {
        List<String> lines = Files.readAllLines(Path.of("cases/loop-tests-synthetic.csv"));
        List<String> rows = new ArrayList<>(List.of(lines.get(1)));
        IntStream.range(0, 100_000).forEach(i -> rows.add(lines.get(2 + i % 36)));
        Path well = Path.of("src/test/resources/faults/well.toml").toAbsolutePath();
        Object[] command = {
            JAVA,
            "-Xmx128m",
            "-jar",
            JAR,
            "calibrate",
            well,
            "--json",
            "--table",
            Files.write(dir.resolve("loop.csv"), rows)
        };
        assertThat(finish(start(command)).number("points")).isEqualTo(100_000);
        rows.add(lines.get(2));
        Files.write(dir.resolve("loop.csv"), rows);
        finish(start(command)).isRefused("limit of 100000 rows");
    }

    @Test
    void fiveMillionRowsWithTotalsAndAPageFitASmallHeap() throws Exception {
        Path well = Path.of(MisreadTest.WELL).toAbsolutePath();
        Process process = new ProcessBuilder(
                        JAVA,
                        "-Xmx128m",
                        "-jar",
                        JAR.toString(),
                        "correct",
                        well.toString(),
                        "--table",
                        "-",
                        "--totals",
                        "totals.csv",
                        "--report",
                        "page.html")
                .directory(dir.toFile())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        try (Writer rows = new BufferedWriter(new OutputStreamWriter(process.getOutputStream(), UTF_8))) {
            rows.write("time,dp [mbar]\n");
            for (int i = 0; i < 5_000_000; i++) {
                rows.write((1_750_032_000 + i) + "," + (400 + i % 40) + "\n");
            }
        }
        assertThat(finish(process).err()).contains("5000000 rows: 5000000 ok");
        assertThat(Run.column(Files.readString(dir.resolve("totals.csv")), "covered_time [s]").stream()
                        .mapToDouble(Double::parseDouble)
                        .sum())
                .isEqualTo(5e6);
    }
}
