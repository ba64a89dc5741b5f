package org.wetgas.app.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes rows whose cells are a {@code Double}, a {@code String} or null. A string never becomes a formula. */
public interface TableWriter {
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
}
