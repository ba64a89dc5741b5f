package org.wetgas.app.table;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.app.vocabulary.ComponentHeading;
import org.wetgas.app.vocabulary.NumberText;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Value;
import org.wetgas.internal.Names;

/** The lines of a table under their headers. A file may be several exports, each with its own. The first lines are looked at ahead. */
final class Exports implements Closeable {
    static final int SAMPLE_ROWS = 1000;

    private static final int SAMPLE_CHARACTERS = 4_000_000;

    /** The rows under one header. */
    static final class Export {
        final List<String> headings;
        final List<String[]> sample = new ArrayList<>();

        /** The first line of its header, where it first starts. */
        final Lines.Line line;

        private final Map<Integer, Quantity> quantities;

        private Export(List<String> headings, Lines.Line line, ColumnNames names) {
            this.headings = headings;
            this.line = line;
            this.quantities = HeaderRows.quantities(headings, names);
        }

        private boolean isRepeatedBy(List<String> other) {
            IntPredicate same = i -> other.get(i).equals(headings.get(i))
                    || Names.trim(other.get(i))
                            .equals(Column.Heading.of(headings.get(i)).name());
            return other.size() == headings.size()
                    && IntStream.range(0, other.size()).allMatch(same);
        }
    }

    /** A line that is no heading. */
    record Entry(Lines.Line line, Export export, boolean aboveHeader) {}

    final Lines lines;

    /** Whether it has one tag, time and value to a line. */
    final boolean isLong;

    /** The lines above the first header. */
    final List<String> titles = new ArrayList<>();

    private final ColumnNames names;
    private final Map<List<String>, Export> exports = new LinkedHashMap<>();
    private final Deque<Entry> ahead = new ArrayDeque<>();

    /** The lines above the first header that lent it headings, which stand above its repeats too. */
    private List<Lines.Line> upper = List.of();

    private Export current;
    private boolean lookedAhead;
    private boolean ended;

    private Exports(Lines lines, ColumnNames names, boolean mayGuess) throws IOException {
        this.lines = lines;
        this.names = names;
        isLong = longHeader(lines.peek(Cells.HEADER_SEARCH)) >= 0;
        current = start(mayGuess);
        long characters = 0;
        while (ahead.size() < SAMPLE_ROWS && characters < SAMPLE_CHARACTERS) {
            Entry entry = read();
            if (entry == null) {
                ended = true;
                break;
            }
            ahead.add(entry);
            entry.export.sample.add(entry.line.cells());
            characters += Cells.weight(entry.line.cells());
        }
        lookedAhead = true;
    }

    static Exports open(Source source, ColumnNames names, ReadOptions options) throws IOException {
        ToIntFunction<String[]> known = row -> names.recognised(row) + (names.hasTagAndValue(row) ? 1 : 0);
        Lines lines = Lines.open(
                source,
                options,
                options.isInspected() ? row -> 100 * known.applyAsInt(row) + HeaderRows.likeness(row) : known);
        try {
            return new Exports(lines, names, options.isInspected());
        } catch (IOException | RuntimeException e) {
            lines.close();
            throw e;
        }
    }

    /** Those met so far. */
    List<Export> all() {
        return List.copyOf(exports.values());
    }

    boolean isAllInSample() {
        return ended;
    }

    /** Null after the last. */
    @Nullable
    Entry next() throws IOException {
        return ahead.isEmpty() ? read() : ahead.removeFirst();
    }

    /** Passes the title, and returns the first export. A line in the title that looks like a row becomes an error. */
    private Export start(boolean mayGuess) throws IOException {
        List<Lines.Line> top = lines.peek(Cells.HEADER_SEARCH + SAMPLE_ROWS);
        int index = isLong ? longHeader(top) : HeaderRows.find(top, names);
        index = index < 0 && mayGuess && !top.isEmpty() ? HeaderRows.guess(top) : index;
        if (top.isEmpty() && mayGuess) {
            return export(List.of(), new Lines.Line(0, new String[0]));
        }
        if (index < 0) {
            throw new InvalidInputException("", whyNoHeader(top));
        }
        upper = isLong ? List.of() : HeaderRows.upperLines(top.subList(0, index), top.get(index), names);
        HeaderRows header = header(top.get(index), top.subList(index + 1, top.size()));
        Export first = export(header.headings(), top.get(index));
        for (Lines.Line line : top.subList(0, index)) {
            if (upper.contains(line)) {
                lines.take();
                lines.wasHeading(0);
            } else if (HeaderRows.startsAsNumber(line.cell(0))
                    && line.cells().length > 1
                    && first.quantities.keySet().stream()
                            .anyMatch(k -> NumberText.isNumber(line.cell(k).replace(',', '.')))) {
                lines.take();
                ahead.add(new Entry(line, first, true));
            } else {
                titles.add(String.join(" ", line.cells()).strip());
                lines.skipTitle();
            }
        }
        lines.take();
        lines.wasHeading(header.more());
        return first;
    }

    /** The first line with a tag and a value, and with a time either named in it or just below it; −1 if there is none. */
    private int longHeader(List<Lines.Line> top) {
        IntPredicate datesBelow = i -> top.stream()
                        .skip(i + 1L)
                        .limit(2)
                        .filter(line -> Stream.of(line.cells()).anyMatch(HeaderRows::isWrittenDate))
                        .count()
                == 2;
        return IntStream.range(0, top.size())
                .filter(i -> names.isLong(top.get(i).cells())
                        || (names.hasTagAndValue(top.get(i).cells()) && datesBelow.test(i)))
                .findFirst()
                .orElse(-1);
    }

    private HeaderRows header(Lines.Line line, List<Lines.Line> below) {
        return isLong
                ? new HeaderRows(List.of(line.cells()), 0)
                : HeaderRows.of(HeaderRows.filled(line, upper, names), below, names);
    }

    private String whyNoHeader(List<Lines.Line> top) {
        if (top.stream().anyMatch(line -> List.of(line.cells()).contains(Value.UNSAVED))) {
            return "its headings are formulas with no saved value: open the workbook in a spreadsheet, and save it";
        }
        if (top.stream()
                        .filter(line ->
                                ComponentHeading.of(line.cell(0)).component().isPresent())
                        .count()
                > 2) {
            return "it has one component to a row: put those under [composition] in the case, or give each a column";
        }
        return top.isEmpty()
                ? "the table is empty"
                : "no heading names a quantity; the first row is "
                        + Names.quote(String.join(", ", top.get(0).cells()))
                        + ". Use headings such as \"dp [mbar]\", or " + names.howToMap("map yours with", "PDT-101");
    }

    private Export export(List<String> headings, Lines.Line line) {
        headings.forEach(ColumnNames::requireShort);
        return exports.computeIfAbsent(headings, unused -> new Export(headings, line, names));
    }

    private @Nullable Entry read() throws IOException {
        for (Lines.Line line = lines.take(); line != null; line = lines.take()) {
            if (isUpper(line)) {
                lines.wasHeading(0);
                continue;
            }
            if (!isHeader(line)) {
                return new Entry(line, current, false);
            }
            List<Lines.Line> below = lines.peek(SAMPLE_ROWS);
            HeaderRows header = header(line, below);
            lines.wasHeading(header.more());
            // A page's header may be repeated without its units row.
            if (header.more() > 0 || !current.isRepeatedBy(header.headings())) {
                current = export(header.headings(), line);
            }
            if (lookedAhead && current.sample.isEmpty()) {
                below.stream()
                        .skip(header.more())
                        .takeWhile(row -> !isHeader(row))
                        .forEach(row -> current.sample.add(row.cells()));
            }
        }
        return null;
    }

    private boolean isUpper(Lines.Line line) {
        return !upper.isEmpty() && upper.stream().anyMatch(one -> Arrays.equals(one.cells(), line.cells()));
    }

    private boolean isHeader(Lines.Line line) {
        if (isLong) {
            return Stream.of(line.cells()).noneMatch(HeaderRows::startsAsNumber) && names.hasTagAndValue(line.cells());
        }
        return !HeaderRows.hasValue(line, current.quantities)
                && !HeaderRows.startsAsRow(line, names)
                && names.recognised(line.cells()) > 0
                && HeaderRows.isSameKind(
                        HeaderRows.quantities(
                                        List.of(HeaderRows.filled(line, upper, names)
                                                .cells()),
                                        names)
                                .values(),
                        current.quantities.values());
    }

    @Override
    public void close() throws IOException {
        lines.close();
    }
}
