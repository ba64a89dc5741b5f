package org.wetgas.app.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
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

    /** The same, with the record of the run where the format has a place for it. */
    default void finish(List<List<String>> record) throws IOException {
        finish();
    }

    /** A writer for {@code .csv}, {@code .xlsx} or {@code .json}. */
    static TableWriter of(String extension, OutputStream out, TableShape shape) throws IOException {
        return switch (extension) {
            case ".xlsx" -> new XlsxOutput(out, shape);
            case ".json" -> new JsonOutput(out, shape);
            default -> new CsvOutput(out, shape.headers());
        };
    }

    /** Writes a whole table of values by name, each number in its column's unit. */
    static void write(String extension, OutputStream out, Map<String, Unit> columns, Stream<Map<String, Object>> rows)
            throws IOException {
        write(extension, out, columns, rows, List.of());
    }

    /** The same with the record of its run. */
    static void write(
            String extension,
            OutputStream out,
            Map<String, Unit> columns,
            Stream<Map<String, Object>> rows,
            List<List<String>> record)
            throws IOException {
        List<String> headers = new ArrayList<>();
        columns.forEach((name, unit) -> headers.add(Column.heading(name, unit.name())));
        TableWriter writer = of(extension, out, TableShape.of(headers));
        for (Iterator<Map<String, Object>> each = rows.iterator(); each.hasNext(); ) {
            Map<String, Object> row = each.next();
            List<@Nullable Object> cells = new ArrayList<>();
            columns.forEach((name, unit) ->
                    cells.add(row.get(name) instanceof Double si ? (Object) unit.fromSi(si) : row.get(name)));
            writer.prepare(Collections.singletonList(cells.toArray())).write();
        }
        writer.finish(record);
    }

    /** The same with a column for every name that the rows have, and the status and message last. */
    static void writeNamed(String extension, OutputStream out, List<Map<String, Object>> rows, Units units)
            throws IOException {
        Map<String, Unit> columns = new LinkedHashMap<>();
        rows.stream()
                .flatMap(row -> row.keySet().stream())
                .distinct()
                .sorted(Comparator.comparing(key -> key.equals("status") || key.equals("message")))
                .forEach(key -> columns.put(
                        key, FlatResult.measureOf(key).map(units::forFiles).orElse(Unit.SI)));
        write(extension, out, columns, rows.stream());
    }
}
