package org.wetgas.app.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** UTF-8 with commas and decimal points. Text that a spreadsheet would run as a formula gets an apostrophe first. */
final class CsvOutput implements TableWriter {
    private final OutputStream out;
    private @Nullable List<String> unwrittenHeaders;

    CsvOutput(OutputStream out, List<String> headers) {
        this.out = out;
        this.unwrittenHeaders = headers;
    }

    @Override
    public Batch prepare(List<@Nullable Object[]> rows) {
        CsvBytes bytes = new CsvBytes(rows);
        return () -> {
            writeHeaders();
            bytes.writeTo(out);
        };
    }

    @Override
    public void finish() throws IOException {
        writeHeaders();
        out.flush();
    }

    /** The header waits for the first rows, so that a run which is refused prints nothing. */
    private void writeHeaders() throws IOException {
        if (unwrittenHeaders != null) {
            new CsvBytes(Collections.singletonList(unwrittenHeaders.toArray())).writeTo(out);
            unwrittenHeaders = null;
        }
    }
}
