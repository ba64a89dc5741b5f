package org.wetgas.app.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wetgas.app.point.FlatResult;
import org.wetgas.app.table.Column;
import org.wetgas.app.vocabulary.Unit;
import org.wetgas.app.vocabulary.Units;

/** Writes rows whose cells are a {@code Double}, a {@code String} or null. A string never becomes a formula. */
public interface TableWriter {
    /** Writes nothing. */
    TableWriter NONE = new TableWriter() {
        @Override
        public Batch prepare(List<@Nullable Object[]> rows) {
            return () -> {};
        }

        @Override
        public void finish() {}
    };

    /** Rows that are ready to be written. */
    interface Batch {
        void write() throws IOException;
    }

    /** Does what work can be done on any thread. The batches are then written in order, by one. */
    Batch prepare(List<@Nullable Object[]> rows);

    /** Ends the table. The stream is left open. */
    void finish() throws IOException;

    /** A writer for {@code .csv}, {@code .xlsx} or {@code .json}. */
    static TableWriter of(String extension, OutputStream out, List<String> headers) throws IOException {
        return switch (extension) {
            case ".xlsx" -> new XlsxOutput(out, headers);
            case ".json" -> new JsonOutput(out, headers);
            default -> new CsvOutput(out, headers);
        };
    }

    /** Writes a whole small table. */
    static void write(String extension, OutputStream out, List<String> headers, List<@Nullable Object[]> rows)
            throws IOException {
        TableWriter writer = of(extension, out, headers);
        writer.prepare(rows).write();
        writer.finish();
    }

    /** Writes a few rows of named values, with each name's unit in its heading, and the status and message last. */
    static void writeNamed(String extension, OutputStream out, List<Map<String, Object>> rows, Units units)
            throws IOException {
        List<String> keys = rows.stream()
                .flatMap(row -> row.keySet().stream())
                .distinct()
                .sorted(Comparator.comparing(key -> key.equals("status") || key.equals("message")))
                .toList();
        List<Unit> own = keys.stream()
                .map(key -> FlatResult.measureOf(key).map(units::forFiles).orElse(Unit.SI))
                .toList();
        List<@Nullable Object[]> cells = new ArrayList<>();
        for (Map<String, Object> row : rows) {
            cells.add(IntStream.range(0, keys.size())
                    .mapToObj(i -> row.get(keys.get(i)) instanceof Double number
                            ? (Object) own.get(i).fromSi(number)
                            : row.get(keys.get(i)))
                    .toArray());
        }
        write(
                extension,
                out,
                IntStream.range(0, keys.size())
                        .mapToObj(i -> Column.heading(keys.get(i), own.get(i).name()))
                        .toList(),
                cells);
    }
}
