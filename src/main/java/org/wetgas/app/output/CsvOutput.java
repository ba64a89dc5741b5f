package org.wetgas.app.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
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

    /** Written here and not by the CSV library, which would scan every digit of every number for quotes. */
    private static byte[] encode(List<@Nullable Object[]> rows) {
        StringBuilder text = new StringBuilder(rows.isEmpty() ? 0 : 12 * rows.get(0).length * rows.size());
        for (@Nullable Object[] row : rows) {
            for (int i = 0; i < row.length; i++) {
                if (row[i] instanceof Double number) {
                    text.append(NumberText.exact(number));
                } else if (row[i] instanceof String cell && isPlain(cell)) {
                    text.append(cell);
                } else if (row[i] instanceof String cell) {
                    append(text, cell);
                }
                text.append(i + 1 < row.length ? ',' : '\n');
            }
        }
        return text.toString().getBytes(UTF_8);
    }

    /** Whether it has only small ASCII letters, digits and points, as most cells do. */
    private static boolean isPlain(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (!((c >= '0' && c <= '9') || c == '.' || (c >= 'a' && c <= 'z'))) {
                return false;
            }
        }
        return true;
    }

    private static void append(StringBuilder text, String cell) {
        String trimmed = Names.trim(cell);
        boolean formula = !trimmed.isEmpty()
                && "=+-@".indexOf(trimmed.charAt(0)) >= 0
                && !NumberText.isNumber(trimmed)
                && !SIGNED_NUMBER.matcher(trimmed).matches();
        String safe = formula ? "'" + cell : cell;
        // A spreadsheet may split at a semicolon or a tab too.
        boolean quoted = safe.indexOf(',') >= 0
                || safe.indexOf('"') >= 0
                || safe.indexOf('\n') >= 0
                || safe.indexOf('\r') >= 0
                || safe.indexOf(';') >= 0
                || safe.indexOf('\t') >= 0;
        text.append(quoted ? '"' + safe.replace("\"", "\"\"") + '"' : safe);
    }
}
