package org.wetgas.app.table;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.app.files.Text;
import org.wetgas.app.vocabulary.Dimension;
import org.wetgas.app.vocabulary.NumberText;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.internal.Names;

/** A table from a CSV or XLSX file, found under any title and above any units row. */
public final class FileRows implements Rows {
    private static final int SAMPLE_ROWS = 1000;
    private static final int SAMPLE_CHARACTERS = 4_000_000;

    /**
     * How to read a table.
     *
     * @param columns the {@code --column} mappings
     * @param decimal the decimal mark, if the user says which it is
     */
    public record Options(List<String> columns, Optional<String> sheet, Optional<Character> decimal) {
        public static final Options NONE = new Options(List.of(), Optional.empty(), Optional.empty());
    }

    private final Cells cells;
    private final Deque<String[]> ahead = new ArrayDeque<>();
    private final List<String> headers;
    private final List<Column> columns;
    private final Decimals decimals;
    private final List<String> notes;

    private FileRows(String name, Cells cells, Headers names, Options options, Predicate<Quantity> ignored)
            throws IOException {
        this.cells = cells;
        notes = new ArrayList<>(cells.notes());
        if (options.sheet.isPresent() && cells instanceof CsvCells) {
            notes.add("--sheet has no effect: " + name + " is not a workbook");
        }
        long characters = 0;
        while (ahead.size() < SAMPLE_ROWS && characters < SAMPLE_CHARACTERS) {
            String[] row = nextFilled();
            if (row == null) {
                break;
            }
            ahead.add(row);
            characters += Cells.weight(row);
        }
        try {
            headers = takeHeader(names);
            columns = names.bind(headers, ignored, notes);
            if (columns.isEmpty()) {
                throw new InvalidInputException("", "no column is an input of this command");
            }
        } catch (InvalidInputException e) {
            throw new InvalidInputException("", name + ": " + e.getMessage());
        }
        List<String> samples = new ArrayList<>();
        for (String[] row : ahead) {
            columns.stream()
                    .filter(column -> column.index() < row.length)
                    .forEach(column -> samples.add(row[column.index()]));
        }
        decimals = options.decimal.isPresent() && cells instanceof CsvCells
                ? new Decimals(options.decimal.get(), true)
                : cells.decimals(samples);
    }

    /**
     * Opens a file, or standard input for {@code -}. Its content, not its name, says whether it is a workbook.
     *
     * @param ignored the quantities that the command has no use for, whose columns are passed through
     */
    public static Rows open(Path path, InputStream standardInput, Options options, Predicate<Quantity> ignored)
            throws IOException {
        Headers names = new Headers(options.columns);
        boolean piped = path.toString().equals("-");
        String name = piped ? "standard input" : path.toString();
        PushbackInputStream in = new PushbackInputStream(piped ? standardInput : Text.open(path), 4);
        Closeable opened = in;
        try {
            byte[] head = in.readNBytes(4);
            in.unread(head);
            int magic = ByteBuffer.wrap(Arrays.copyOf(head, 4)).getInt();
            if (magic == 0xD0CF11E0 || magic >>> 16 == 0x1F8B) {
                throw new InvalidInputException(
                        "",
                        name + ": this is "
                                + (magic == 0xD0CF11E0 ? "an old .xls or a password-protected workbook" : "a gzip file")
                                + ". Save it as plain CSV or XLSX");
            }
            boolean regular = !piped && Files.isRegularFile(path);
            Cells cells;
            if (magic == 0x504B0304) {
                cells = new XlsxCells(name, regular ? path : spool(in), options.sheet, names::recognised);
                in.close();
            } else {
                cells = new CsvCells(name, in, regular ? Files.size(path) : 0, names::recognised);
            }
            opened = cells;
            return new FileRows(name, cells, names, options, ignored);
        } catch (IOException | RuntimeException e) {
            opened.close();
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

    /** Drops the title, and returns the first of the rows that name the most quantities, with any units row merged. */
    private List<String> takeHeader(Headers names) {
        int most = ahead.stream()
                .limit(Cells.HEADER_SEARCH)
                .mapToInt(names::recognised)
                .max()
                .orElse(0);
        if (most == 0) {
            throw new InvalidInputException(
                    "",
                    ahead.isEmpty()
                            ? "the table is empty"
                            : "no heading names a quantity; the first row is "
                                    + Names.quote(String.join(", ", ahead.getFirst()))
                                    + ". Use headings such as \"dp [mbar]\", or map yours with --column 'PDT-101=dp [mbar]'");
        }
        int skipped = 0;
        while (names.recognised(ahead.getFirst()) < most) {
            ahead.removeFirst();
            skipped++;
        }
        if (skipped > 0) {
            notes.add("skipped " + skipped + (skipped == 1 ? " line" : " lines") + " above the header");
        }
        List<String> headings = new ArrayList<>(List.of(ahead.removeFirst()));
        String[] below = ahead.peekFirst();
        if (below != null && isUnitsRow(headings, below, names)) {
            ahead.removeFirst();
            for (int i = 0; i < Math.min(below.length, headings.size()); i++) {
                headings.set(
                        i, withUnit(headings.get(i), Names.trim(below[i]).replaceFirst("^[\\[(](.*)[\\])]$", "$1")));
            }
        }
        return List.copyOf(headings);
    }

    private static boolean isUnitsRow(List<String> headings, String[] row, Headers names) {
        boolean anyUnit = false;
        for (int i = 0; i < Math.min(row.length, headings.size()); i++) {
            String cell = Names.trim(row[i]);
            if (names.recognised(new String[] {headings.get(i)}) > 0 && !cell.equals("-")) {
                if (NumberText.length(cell) > 0) {
                    return false;
                }
                anyUnit |= Dimension.isUnit(cell);
            }
        }
        return anyUnit || Arrays.stream(row).map(Names::trim).allMatch(cell -> cell.isEmpty() || cell.equals("-"));
    }

    private static String withUnit(String heading, String unit) {
        String own = Column.Heading.of(heading).unit();
        if (unit.isEmpty() || unit.equals("-") || own.equalsIgnoreCase(unit)) {
            return heading;
        }
        if (!own.isEmpty() && Dimension.isUnit(own)) {
            throw new InvalidInputException(
                    "",
                    "the heading " + Names.quote(heading) + " and the units row below it, " + Names.quote(unit)
                            + ", disagree");
        }
        return Column.heading(Names.trim(heading), unit);
    }

    private String @Nullable [] nextFilled() throws IOException {
        for (String[] row = cells.next(); row != null; row = cells.next()) {
            for (String cell : row) {
                if (!Names.trim(cell).isEmpty()) {
                    return row;
                }
            }
        }
        return null;
    }

    @Override
    public String @Nullable [] next() throws IOException {
        return ahead.isEmpty() ? nextFilled() : ahead.removeFirst();
    }

    @Override
    public List<String> headers() {
        return headers;
    }

    @Override
    public List<Column> columns() {
        return columns;
    }

    @Override
    public Decimals decimals() {
        return decimals;
    }

    @Override
    public double progress() {
        return cells.progress();
    }

    @Override
    public List<String> notes() {
        return notes;
    }

    @Override
    public void close() throws IOException {
        cells.close();
    }
}
