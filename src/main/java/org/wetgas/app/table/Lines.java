package org.wetgas.app.table;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.app.files.Text;
import org.wetgas.internal.Names;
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
            return index >= 0 && index < cells.length ? Names.trim(cells[index]) : "";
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

    /** Opens a file, or standard input for {@code -}. Its content, not its name, says whether it is a workbook. */
    static Lines open(
            Path path, InputStream standardInput, FileRows.Options options, ToIntFunction<String[]> recognised)
            throws IOException {
        Origin origin = Origin.of(options.name());
        boolean piped = path.toString().equals("-");
        PushbackInputStream in = new PushbackInputStream(piped ? standardInput : Text.open(path), 4);
        try {
            byte[] head = in.readNBytes(4);
            in.unread(head);
            int magic = ByteBuffer.wrap(Arrays.copyOf(head, 4)).getInt();
            if (magic == 0xD0CF11E0 || magic >>> 16 == 0x1F8B) {
                String what = magic == 0xD0CF11E0 ? "an old .xls or a password-protected workbook" : "a gzip file";
                throw new InvalidInputException("", "this is " + what + ". Save it as plain CSV or XLSX");
            }
            boolean regular = !piped && Files.isRegularFile(path);
            if (magic != 0x504B0304) {
                return new Lines(new CsvCells(in, regular ? Files.size(path) : 0, recognised), origin);
            }
            try (in) {
                Path file = regular ? path : spool(in);
                try {
                    return new Lines(new XlsxCells(file, options, recognised), origin);
                } finally {
                    // An open file outlives its name, except on Windows, where it goes at exit.
                    if (!regular && !file.toFile().delete()) {
                        file.toFile().deleteOnExit();
                    }
                }
            }
        } catch (IOException | RuntimeException e) {
            in.close();
            if (e instanceof InvalidInputException fault) {
                throw Problem.located(fault, origin);
            }
            throw e;
        }
    }

    /** A workbook is read from its end, so one that arrives by a pipe is first put in a file. */
    private static Path spool(InputStream in) throws IOException {
        Path file = Files.createTempFile("wetgas", ".xlsx");
        file.toFile().deleteOnExit();
        try (OutputStream out = Files.newOutputStream(file)) {
            in.transferTo(out);
        }
        return file;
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
