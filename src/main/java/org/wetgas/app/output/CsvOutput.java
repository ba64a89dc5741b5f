package org.wetgas.app.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wetgas.app.vocabulary.NumberText;
import org.wetgas.cases.Batch;
import org.wetgas.internal.Names;

/** UTF-8 with commas and decimal points. Text that a spreadsheet would run as a formula gets an apostrophe first. */
final class CsvOutput implements TableWriter {
    private static final Pattern SIGNED_NUMBER = Pattern.compile("[-+][\\d.,' ]*+(?:[eE][-+]?\\d+)? ?%?");

    /** A spreadsheet may split at a semicolon or a tab too. */
    private static final QuoteStrategy OTHER_DELIMITERS = new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int field, String value) {
            return value.indexOf(';') >= 0 || value.indexOf('\t') >= 0;
        }
    };

    private final OutputStream out;
    private @Nullable List<String> unwrittenHeaders;

    CsvOutput(OutputStream out, List<String> headers) {
        this.out = out;
        this.unwrittenHeaders = headers;
    }

    @Override
    public Batch prepare(List<@Nullable Object[]> rows) {
        byte[] bytes = encode(rows);
        return () -> {
            writeHeaders();
            out.write(bytes);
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
            out.write(encode(Collections.singletonList(unwrittenHeaders.toArray())));
            unwrittenHeaders = null;
        }
    }

    private static byte[] encode(List<@Nullable Object[]> rows) {
        ByteArrayOutputStream bytes =
                new ByteArrayOutputStream(rows.isEmpty() ? 0 : 12 * rows.get(0).length * rows.size());
        try (CsvWriter writer = CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .quoteStrategy(OTHER_DELIMITERS)
                .build(bytes, UTF_8)) {
            for (@Nullable Object[] row : rows) {
                String[] cells = new String[row.length];
                for (int i = 0; i < row.length; i++) {
                    cells[i] = row[i] instanceof Double number
                            ? NumberText.exact(number)
                            : row[i] instanceof String cell ? harmless(cell) : "";
                }
                writer.writeRecord(cells);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static String harmless(String cell) {
        String trimmed = Names.trim(cell);
        boolean formula = !trimmed.isEmpty()
                && "=+-@".indexOf(trimmed.charAt(0)) >= 0
                && !NumberText.isNumber(trimmed)
                && !SIGNED_NUMBER.matcher(trimmed).matches();
        return formula ? "'" + cell : cell;
    }
}
