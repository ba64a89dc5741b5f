package org.wetgas.app.table;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.internal.Origin;
import org.wetgas.internal.Problem;

/** The rows of a file that are not blank, with a look ahead, and a count of what became of them. */
final class Lines implements Closeable {
    private static final int MOST_CHARACTERS_AHEAD = 4_000_000;

    /** A row, and the line of the file on which it ends. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and passed on without a copy.
    record Line(long number, String[] cells) {
        /** Trimmed; empty beyond the last. */
        String cell(int index) {
            return Cells.at(cells, index);
        }

        /** Whether any cell beyond so many holds something. */
        boolean isWiderThan(int width) {
            for (int i = width; i < cells.length; i++) {
                if (!cell(i).isEmpty()) {
                    return true;
                }
            }
            return false;
        }
    }

    private final Cells cells;
    private final Origin origin;
    private final List<Line> ahead = new ArrayList<>();
    private int taken;
    private long blank;
    private long lastLine;
    private long headings;
    private long titles;
    private long rows;

    private Lines(Cells cells, Origin origin) {
        this.cells = cells;
        this.origin = origin;
    }

    static Lines open(Source source, ReadOptions options, ToIntFunction<String[]> recognised) throws IOException {
        Origin origin = Origin.of(options.name());
        try {
            return new Lines(source.cells(options, recognised), origin);
        } catch (InvalidInputException e) {
            throw Problem.located(e, origin);
        }
    }

    Cells cells() {
        return cells;
    }

    /** Up to this many of the lines to come, which are not taken. */
    List<Line> peek(int count) throws IOException {
        ahead.subList(0, taken).clear();
        taken = 0;
        long characters =
                ahead.stream().mapToLong(line -> Cells.weight(line.cells)).sum();
        while (ahead.size() < count && characters < MOST_CHARACTERS_AHEAD) {
            Line line = read();
            if (line == null) {
                break;
            }
            ahead.add(line);
            characters += Cells.weight(line.cells);
        }
        return List.copyOf(ahead.subList(0, Math.min(count, ahead.size())));
    }

    /** The next line, which counts as a row unless it is given back as something else. */
    @Nullable
    Line take() throws IOException {
        Line line = taken < ahead.size() ? ahead.get(taken++) : read();
        rows += line == null ? 0 : 1;
        return line;
    }

    void skipTitle() throws IOException {
        take();
        rows--;
        titles++;
    }

    /** Counts the line just taken as a heading, and so many after it. */
    void wasHeading(int more) throws IOException {
        for (int i = 0; i < more; i++) {
            take();
        }
        rows -= 1 + more;
        headings += 1 + more;
    }

    /** What became of every line. */
    String account() {
        StringJoiner parts = new StringJoiner(", ");
        parts.add(rows + " of data").add(headings + " of headings");
        if (titles > 0) {
            parts.add(titles + " skipped above the header");
        }
        if (blank > 0) {
            parts.add(blank + " blank");
        }
        return "read " + (rows + headings + titles + blank) + " lines: " + parts;
    }

    private @Nullable Line read() throws IOException {
        for (String[] row = next(); row != null; row = next()) {
            // A sheet leaves out its empty rows.
            blank += cells instanceof XlsxCells ? Math.max(0, cells.line() - lastLine - 1) : 0;
            lastLine = cells.line();
            Line line = new Line(lastLine, row);
            if (line.isWiderThan(0)) {
                return line;
            }
            blank++;
        }
        return null;
    }

    private String @Nullable [] next() throws IOException {
        try {
            return cells.next();
        } catch (InvalidInputException e) {
            throw Problem.located(e, origin);
        }
    }

    @Override
    public void close() throws IOException {
        cells.close();
    }
}
