package org.wetgas.bench;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.wetgas.app.output.TableShape;
import org.wetgas.app.output.TableWriter;
import org.wetgas.app.vocabulary.NumberText;

/** A row of seven texts and nine numbers, by our writer and by FastCSV with Jackson's fast text for a number. */
@State(Scope.Benchmark)
@OperationsPerInvocation(CsvBenchmark.ROWS)
public class CsvBenchmark {
    static final int ROWS = 256;

    private final Random random = new Random(1);
    private final List<Object[]> rows = IntStream.range(0, ROWS)
            .mapToObj(row -> Stream.<Object>concat(
                            Stream.of("2025-10-26 01:30:00", "421.099", "65.17", "39.689", "1.494", "annular", "ok"),
                            random.doubles(9, 0.01, 12).boxed())
                    .toArray())
            .toList();

    @Benchmark
    public void csvOwn() throws IOException {
        TableWriter.of(".csv", OutputStream.nullOutputStream(), TableShape.of(List.of()))
                .prepare(rows)
                .write();
    }

    @Benchmark
    public void csvLibrary() throws IOException {
        try (CsvWriter writer = CsvWriter.builder().build(OutputStream.nullOutputStream())) {
            for (Object[] row : rows) {
                String[] cells = new String[row.length];
                for (int i = 0; i < cells.length; i++) {
                    cells[i] = row[i] instanceof Double number ? NumberText.exact(number) : (String) row[i];
                }
                writer.writeRecord(cells);
            }
        }
    }
}
