package org.wetgas.app.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.app.time.Clock;
import org.wetgas.app.vocabulary.Advice;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.LogSettings;
import org.wetgas.app.vocabulary.NumberText;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Value;
import org.wetgas.internal.Names;
import org.wetgas.internal.Origin;
import org.wetgas.internal.Problem;

/**
 * A table from a CSV or XLSX file. Its layout is decided once, from a look ahead. It may be several exports, each
 * with its own header.
 */
public final class FileRows extends Rows {
    private static final int SAMPLE_ROWS = 1000;

    /**
     * How to read a table.
     *
     * @param name the file's, for messages
     * @param columns the mappings that were given for this table
     * @param decimal the decimal mark, if the user says which it is
     * @param inputs those of the case, which columns displace
     * @param ignored the quantities that the command has no use for, whose columns are passed through
     * @param timed whether the rows' times are wanted
     */
    public record Options(
            String name,
            Map<String, String> columns,
            Optional<String> sheet,
            Optional<Character> decimal,
            Inputs inputs,
            LogSettings log,
            Predicate<Quantity> ignored,
            boolean timed) {
        String say(Advice advice) {
            return advice.in(inputs.terms());
        }
    }

    /** The rows under one header. */
    private static final class Export {
        private final List<String> headings;
        private final Map<Integer, Quantity> quantities;
        private final List<String[]> sample = new ArrayList<>();

        /** Where each of its columns is among all the table's. */
        private int[] places = {};

        private boolean inPlace;
        private RowFormat layout = RowFormat.of(List.of());
        private TimeColumns time = new TimeColumns(List.of(), null, null);

        Export(List<String> headings, ColumnNames names) {
            this.headings = headings;
            this.quantities = HeaderRows.quantities(headings, names);
        }

        boolean isRepeatedBy(List<String> other) {
            IntPredicate same = i -> other.get(i).equals(headings.get(i))
                    || Names.trim(other.get(i))
                            .equals(Column.Heading.of(headings.get(i)).name());
            return other.size() == headings.size()
                    && IntStream.range(0, other.size()).allMatch(same);
        }

        String[] place(String[] cells, int width) {
            if (inPlace) {
                return cells.length > places.length ? Arrays.copyOf(cells, places.length) : cells;
            }
            String[] row = new String[width];
            Arrays.fill(row, "");
            for (int i = 0; i < Math.min(cells.length, places.length); i++) {
                row[places[i]] = cells[i];
            }
            return row;
        }
    }

    private record Pending(Lines.Line line, Export export, boolean aboveHeader) {}

    private final Lines lines;
    private final ColumnNames names;
    private final Options options;

    private final Map<List<String>, Export> exports = new LinkedHashMap<>();
    private final Deque<Pending> ahead = new ArrayDeque<>();

    private final Timing timing;
    private Export current;
    private boolean settled;

    private FileRows(Lines lines, ColumnNames names, Options options, Timing.Rereader again) throws IOException {
        this.lines = lines;
        this.names = names;
        this.options = options;
        current = start();
        Export first = current;
        long characters = 0;
        while (ahead.size() < SAMPLE_ROWS && characters < 4_000_000) {
            Pending pending = read();
            if (pending == null) {
                break;
            }
            ahead.add(pending);
            pending.export.sample.add(pending.line.cells());
            characters += Cells.weight(pending.line.cells());
        }
        exports.values().forEach(this::place);
        notes.addAll(names.check(headers, "heading"));
        exports.values().forEach(this::bind);
        settled = true;
        timing = options.timed ? Timing.of(first.time, headers, first.sample, options, again) : new Timing(null, "");
        whyTimeless = timing.clock() == null ? timing.note() : "";
        if (timing.clock() != null) {
            notes.add(timing.note());
        }
    }

    /** Opens a file, or standard input for {@code -}. */
    public static Rows open(Path path, InputStream standardInput, Options options) throws IOException {
        ColumnNames names = new ColumnNames(options);
        Lines lines = Lines.open(path, standardInput, options, names::recognised);
        Timing.Rereader again = () -> !path.toString().equals("-") && Files.isRegularFile(path)
                ? Lines.open(path, standardInput, options, names::recognised)
                : null;
        try {
            return lines.peek(Cells.HEADER_SEARCH).stream().anyMatch(line -> names.isLong(line.cells()))
                    ? new LongRows(lines, names, options, again)
                    : new FileRows(lines, names, options, again);
        } catch (IOException | RuntimeException e) {
            lines.close();
            if (e instanceof InvalidInputException fault) {
                throw Problem.located(fault, Origin.of(options.name));
            }
            throw e;
        }
    }

    /** What is to be said of a file before its columns. */
    static List<String> opening(Lines lines, Options options) {
        List<String> notes = new ArrayList<>(lines.cells().notes());
        if (options.sheet.isPresent() && lines.cells() instanceof CsvCells) {
            notes.add(options.say(Advice.SHEET) + " has no effect: " + options.name + " is not a workbook");
        }
        return notes;
    }

    /** Passes the title, and returns the first export. A line in the title that looks like a row becomes an error. */
    private Export start() throws IOException {
        List<Lines.Line> top = lines.peek(Cells.HEADER_SEARCH + SAMPLE_ROWS);
        notes.addAll(opening(lines, options));
        int index = HeaderRows.find(top, names);
        if (index < 0) {
            throw new InvalidInputException("", whyNoHeader(top));
        }
        HeaderRows header = HeaderRows.of(top.get(index), top.subList(index + 1, top.size()), names);
        Export first = export(header.headings());
        for (Lines.Line line : top.subList(0, index)) {
            if (HeaderRows.startsAsNumber(line.cell(0))
                    && line.cells().length > 1
                    && first.quantities.keySet().stream()
                            .anyMatch(k -> NumberText.isNumber(line.cell(k).replace(',', '.')))) {
                lines.take();
                ahead.add(new Pending(line, first, true));
            } else {
                lines.skipTitle();
            }
        }
        lines.take();
        lines.wasHeading(header.more());
        return first;
    }

    private String whyNoHeader(List<Lines.Line> top) {
        if (top.stream().anyMatch(line -> List.of(line.cells()).contains(Value.UNSAVED))) {
            return "its headings are formulas with no saved value: open the workbook in a spreadsheet, and save it";
        }
        return top.isEmpty()
                ? "the table is empty"
                : "no heading names a quantity; the first row is "
                        + Names.quote(String.join(", ", top.get(0).cells()))
                        + ". Use headings such as \"dp [mbar]\", or " + names.howToMap("map yours with", "PDT-101");
    }

    private Export export(List<String> headings) {
        return exports.computeIfAbsent(headings, unused -> new Export(headings, names));
    }

    /** The next line that is not a heading. */
    private @Nullable Pending read() throws IOException {
        for (Lines.Line line = lines.take(); line != null; line = lines.take()) {
            if (!isHeader(line)) {
                return new Pending(line, current, false);
            }
            List<Lines.Line> below = lines.peek(100);
            HeaderRows header = HeaderRows.of(line, below, names);
            lines.wasHeading(header.more());
            // A page's header may be repeated without its units row.
            List<String> headings = header.headings();
            boolean repeated = header.more() == 0 && current.isRepeatedBy(headings);
            boolean known = repeated || exports.containsKey(headings);
            current = repeated ? current : export(headings);
            if (!known) {
                notes.add("line " + line.number() + " starts another export, which is read by its own header");
            }
            if (settled && !known) {
                if (!headers.containsAll(headings)) {
                    String fault = "line {} starts another export, with new headings, after the output has begun";
                    throw Problem.about("", fault, line.number())
                            .remedy("Split the file there")
                            .at(Origin.of(options.name))
                            .invalid();
                }
                below.stream().skip(header.more()).forEach(row -> current.sample.add(row.cells()));
                place(current);
                bind(current);
            }
        }
        return null;
    }

    private boolean isHeader(Lines.Line line) {
        return !HeaderRows.hasValue(line, current.quantities)
                && !HeaderRows.startsAsRow(line, names)
                && names.recognised(line.cells()) > 0
                && HeaderRows.isSameKind(
                        HeaderRows.quantities(List.of(line.cells()), names).values(), current.quantities.values());
    }

    /** Finds each heading among the table's, or adds it. */
    private void place(Export export) {
        List<Integer> places = new ArrayList<>();
        for (String heading : export.headings) {
            int place = IntStream.range(0, headers.size())
                    .filter(i -> headers.get(i).equals(heading) && !places.contains(i))
                    .findFirst()
                    .orElse(headers.size());
            if (place == headers.size()) {
                headers.add(heading);
            }
            places.add(place);
        }
        export.places = places.stream().mapToInt(place -> place).toArray();
        export.inPlace =
                Arrays.equals(export.places, IntStream.range(0, places.size()).toArray());
    }

    private void bind(Export export) {
        List<@Nullable String> headings = new ArrayList<>(Collections.nCopies(headers.size(), null));
        Arrays.stream(export.places).forEach(place -> headings.set(place, headers.get(place)));
        export.sample.replaceAll(cells -> export.place(cells, headers.size()));
        export.time = TimeColumns.find(headings, export.sample, names);
        export.layout = new ColumnMapper(names, options, headings, export.sample)
                .bind(lines.cells(), options.timed ? export.time.indices() : List.of(), notes);
        columns.addAll(export.layout.columns());
    }

    @Override
    public @Nullable Row next() throws IOException {
        Pending pending = ahead.isEmpty() ? read() : ahead.removeFirst();
        if (pending == null) {
            notes.addAll(lines.cells().notes());
            notes.add(lines.account());
            return null;
        }
        Export export = pending.export;
        String[] cells = pending.line.cells();
        Row row = new Row(export.place(cells, headers.size()), export.layout);
        if (pending.aboveHeader) {
            long number = pending.line.number();
            return row.fail("row", "line " + number + " is above the header, so what its columns hold is not known");
        }
        int width = export.places.length;
        if (pending.line.isWiderThan(width)) {
            String beyond = String.join(" | ", Arrays.copyOfRange(cells, width, cells.length));
            row.fail(
                    "row",
                    "the row has more cells than the header's " + width
                            + ", so its columns may be shifted. Beyond the last: " + beyond);
        }
        Clock clock = timing.clock();
        if (clock != null) {
            try {
                row.at(clock.next(export.time.read(row.cells()), export.time.text(row.cells())));
            } catch (InvalidInputException e) {
                row.timeless(e);
            }
        }
        return row;
    }

    @Override
    public double progress() {
        return lines.cells().progress();
    }

    @Override
    public void close() throws IOException {
        lines.close();
    }
}
