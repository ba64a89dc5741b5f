package org.wetgas.app.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wetgas.app.vocabulary.NumberText;
import org.wetgas.internal.Names;

/**
 * Some rows as CSV in UTF-8. A library would need a string for each number, and scan it for quotes; docs/theory/solver.md
 * says what that costs.
 */
final class CsvBytes {
    private static final Pattern SIGNED_NUMBER = Pattern.compile("[-+][\\d.,' ]*+(?:[eE][-+]?\\d+)? ?%?");

    /** A spreadsheet may split at a semicolon or a tab too. */
    private static final String NEED_QUOTES = ",\"\n\r;\t";

    private byte[] bytes;
    private int length;

    CsvBytes(List<@Nullable Object[]> rows) {
        bytes = new byte[rows.isEmpty() ? 0 : 12 * rows.get(0).length * rows.size()];
        for (@Nullable Object[] row : rows) {
            for (int i = 0; i < row.length; i++) {
                reserve(Digits.ROOM);
                if (row[i] instanceof Double number) {
                    length = Digits.write(number, bytes, length);
                } else if (row[i] instanceof String cell && !addIfPlain(cell)) {
                    add(quoted(harmless(cell), i == 0));
                }
                bytes[length++] = (byte) (i + 1 < row.length ? ',' : '\n');
            }
        }
    }

    void writeTo(OutputStream out) throws IOException {
        out.write(bytes, 0, length);
    }

    /** Adds a cell of ASCII that needs neither quotes nor an apostrophe at first sight, as most are. */
    private boolean addIfPlain(String cell) {
        reserve(cell.length());
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            boolean plain =
                    (c >= '.' && c <= ':') || (c >= 'A' && c <= '~') || (i > 0 && (c == '-' || c == ' ' || c == '+'));
            if (!plain) {
                return false;
            }
            bytes[length + i] = (byte) c;
        }
        length += cell.length();
        return true;
    }

    private void add(String text) {
        byte[] encoded = text.getBytes(UTF_8);
        reserve(encoded.length);
        System.arraycopy(encoded, 0, bytes, length, encoded.length);
        length += encoded.length;
    }

    /** Makes room for so many bytes and a delimiter. */
    private void reserve(int more) {
        if (length + more >= bytes.length) {
            bytes = Arrays.copyOf(bytes, length + length / 2 + more + 1);
        }
    }

    /** Text that a spreadsheet would run as a formula gets an apostrophe first. */
    private static String harmless(String cell) {
        String trimmed = Names.trim(cell);
        boolean formula = !trimmed.isEmpty()
                && "=+-@".indexOf(trimmed.charAt(0)) >= 0
                && !NumberText.isNumber(trimmed)
                && !SIGNED_NUMBER.matcher(trimmed).matches();
        return formula ? "'" + cell : cell;
    }

    /** Some readers take a line that starts with # as a comment. */
    private static String quoted(String cell, boolean startsLine) {
        boolean needed = startsLine && cell.startsWith("#");
        for (int i = 0; i < NEED_QUOTES.length(); i++) {
            needed |= cell.indexOf(NEED_QUOTES.charAt(i)) >= 0;
        }
        return needed ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
    }
}
