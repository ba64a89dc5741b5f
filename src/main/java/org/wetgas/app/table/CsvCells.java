package org.wetgas.app.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.reader.FieldModifier;
import de.siegmar.fastcsv.reader.StringArrayHandler;
import java.io.BufferedReader;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.CharBuffer;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.app.files.Text;
import org.wetgas.app.plan.Decision;
import org.wetgas.app.vocabulary.NumberText;

/** The rows of a delimited text file, in any usual encoding and with any usual delimiter. */
final class CsvCells implements Cells {
    /** The semicolon comes first, so that a lone column may have decimal commas. */
    private static final String DELIMITERS = ";,\t|";

    private static final int SNIFF_LENGTH = 1 << 18;

    private final long size;
    private final char delimiter;
    private final CsvReader<String[]> reader;
    private final Iterator<String[]> rows;
    private final Quotes quotes = new Quotes();
    private long bytesRead;
    private long lines;

    /** The delimiter is the one that lets {@code recognised} find the most quantities in a row near the top. */
    CsvCells(InputStream bytes, long size, ToIntFunction<String[]> recognised) throws IOException {
        this.size = size;
        BufferedReader text = new BufferedReader(Text.reader(new FilterInputStream(bytes) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                bytesRead += Math.max(0, count);
                return count;
            }
        }));
        text.mark(SNIFF_LENGTH + 1);
        CharBuffer head = CharBuffer.allocate(SNIFF_LENGTH);
        int count = 0;
        while (head.hasRemaining() && count >= 0) {
            count = text.read(head);
        }
        text.reset();
        delimiter = sniff(head.flip().toString(), recognised);
        reader = open(text, delimiter, false, quotes);
        rows = reader.iterator();
    }

    private static char sniff(String head, ToIntFunction<String[]> recognised) {
        char best = ',';
        int most = 0;
        boolean triedWholeLines = false;
        for (int i = 0; i < DELIMITERS.length(); i++) {
            char candidate = DELIMITERS.charAt(i);
            // All that are absent leave the lines whole, and so score the same.
            boolean absent = head.indexOf(candidate) < 0;
            if (absent && triedWholeLines) {
                continue;
            }
            triedWholeLines |= absent;
            try {
                int found = open(new StringReader(head), candidate, true, new Quotes()).stream()
                        .limit(HEADER_SEARCH)
                        .mapToInt(recognised)
                        .max()
                        .orElse(0);
                if (found > most) {
                    most = found;
                    best = candidate;
                }
            } catch (CsvParseException notThisOne) {
                // Too many fields: some other delimiter is meant.
            }
        }
        return best;
    }

    @SuppressWarnings("removal") // Without that option, a stray letter after one quoted cell would cost every row.
    private static CsvReader<String[]> open(Reader text, char delimiter, boolean cutShort, Quotes quotes) {
        return CsvReader.builder()
                .fieldSeparator(delimiter)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .allowExtraCharsAfterClosingQuote(true)
                .allowUnclosedQuote(cutShort)
                .skipEmptyLines(false)
                .maxBufferSize(2 * ROW_LIMIT)
                .build(
                        StringArrayHandler.of(limits -> limits.maxFieldSize(ROW_LIMIT)
                                .maxRecordSize(ROW_LIMIT)
                                .fieldModifier(quotes)),
                        text);
    }

    /** Takes off the quotes that a space after the delimiter hides from the parser, and notes those that it saw. */
    private static final class Quotes implements FieldModifier {
        private boolean seen;

        @Override
        public String modify(long line, int index, boolean quoted, String cell) {
            seen |= quoted;
            String bare = !quoted && cell.startsWith(" ") ? cell.strip() : "";
            return bare.length() > 1 && bare.startsWith("\"") && bare.endsWith("\"")
                    ? bare.substring(1, bare.length() - 1)
                    : cell;
        }
    }

    @Override
    public String @Nullable [] next() {
        try {
            String[] row = rows.hasNext() ? rows.next() : null;
            lines += row == null ? 0 : 1;
            // Only a quoted cell can hold the end of a line.
            if (row != null && quotes.seen) {
                quotes.seen = false;
                for (String cell : row) {
                    if (cell.indexOf('\n') >= 0 || cell.indexOf('\r') >= 0) {
                        refuseSwallowedRows(cell, row.length);
                        lines += cell.split("\r\n|\r|\n", -1).length - 1;
                    }
                }
            }
            return row;
        } catch (CsvParseException e) {
            String cause = String.valueOf(
                    e.getCause() == null ? e.getMessage() : e.getCause().getMessage());
            String problem = cause.toLowerCase(Locale.ROOT).contains("unclosed")
                    ? "opens a quote that is never closed, so the rows after it cannot be told apart"
                    : "is past the limit of 1 MB or 16384 cells for a row, or opens a quote that is never closed";
            throw new InvalidInputException("", "row " + (lines + 1) + " of the file " + problem);
        }
    }

    /** A quoted cell may run over several lines, but not if they hold other rows' delimiters and numbers. */
    private void refuseSwallowedRows(String cell, int width) {
        String[] pieces = cell.split("[\r\n" + delimiter + "]", -1);
        long delimiters = cell.chars().filter(c -> c == delimiter).count();
        if (2 * delimiters >= width - 1
                && Arrays.stream(pieces)
                        .anyMatch(piece -> NumberText.isNumber(piece.strip().replace(',', '.')))) {
            throw new InvalidInputException(
                    "",
                    "row " + lines
                            + " of the file opens a quote that takes in the rows after it, as far as the next quote. Remove or close it");
        }
    }

    @Override
    public long line() {
        return lines;
    }

    @Override
    public double progress() {
        return size > 0 ? (double) bytesRead / size : -1;
    }

    @Override
    public Decimals decimals(List<String> samples) {
        return Decimals.of(samples, delimiter);
    }

    @Override
    public List<Decision> decisions() {
        String name = List.of("semicolons", "commas", "tabs", "bars").get(DELIMITERS.indexOf(delimiter));
        return List.of(Decision.fact("text, with " + name + " between its cells"));
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
