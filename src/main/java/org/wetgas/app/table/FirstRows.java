package org.wetgas.app.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.internal.Names;

/** What a table's top looks like, for a person to map its columns, even if none is understood yet. */
public final class FirstRows {
    private static final int SAMPLES = 3;
    private static final int MOST_HEADINGS = 200;

    private FirstRows() {}

    /** Each {@code heading} or tag, with its first few {@code cells} and its {@code meaning}, which may be empty. */
    public static List<Map<String, Object>> of(Path path, InputStream in, FileRows.Options options) throws IOException {
        ColumnNames names = new ColumnNames(options);
        try (Lines lines = Lines.open(path, in, options, row -> 100 * names.recognised(row) + likeness(row))) {
            List<Lines.Line> top = lines.peek(20 * Cells.HEADER_SEARCH);
            List<Lines.Line> fromLong =
                    top.stream().dropWhile(line -> !names.isLong(line.cells())).toList();
            Map<String, List<String>> cells = fromLong.isEmpty() ? byColumn(top, names) : byTag(fromLong, names);
            cells.remove("");
            return cells.entrySet().stream()
                    .limit(MOST_HEADINGS)
                    .map(each -> describe(each.getKey(), each.getValue(), names))
                    .toList();
        }
    }

    /** Where no heading is known, the best delimiter is that which sets the most numbers apart. */
    private static int likeness(String[] row) {
        long numbers = Stream.of(row)
                .filter(cell -> cell.strip().matches("-?\\d+([.,]\\d+)?"))
                .count();
        return (int) Math.min(99, numbers + (row.length > 1 ? 1 : 0));
    }

    private static Map<String, List<String>> byTag(List<Lines.Line> lines, ColumnNames names) {
        String[] header = lines.get(0).cells();
        int tag = names.find(header, ColumnRole.TAG);
        int value = names.find(header, ColumnRole.VALUE);
        int unit = names.find(header, ColumnRole.UNIT);
        Map<String, List<String>> cells = new LinkedHashMap<>();
        for (Lines.Line line : lines.subList(1, lines.size())) {
            cells.computeIfAbsent(Column.heading(line.cell(tag), line.cell(unit)), first -> new ArrayList<>())
                    .add(line.cell(value));
        }
        return cells;
    }

    private static Map<String, List<String>> byColumn(List<Lines.Line> top, ColumnNames names) {
        Map<String, List<String>> cells = new LinkedHashMap<>();
        int found = HeaderRows.find(top.subList(0, Math.min(top.size(), 2 * Cells.HEADER_SEARCH)), names);
        int index = found < 0 ? guess(top) : found;
        List<String[]> rows = top.stream()
                .skip(index + 1L)
                .filter(FirstRows::hasNumber)
                .map(Lines.Line::cells)
                .toList();
        for (int k = 0; !top.isEmpty() && k < top.get(index).cells().length; k++) {
            cells.putIfAbsent(
                    top.get(index).cell(k), Cells.column(rows, k).limit(SAMPLES).toList());
        }
        return cells;
    }

    /** The first line that is as full as the rows are, and has no number. */
    private static int guess(List<Lines.Line> top) {
        IntToLongFunction filled = i ->
                Stream.of(top.get(i).cells()).filter(cell -> !cell.isBlank()).count();
        return IntStream.range(0, top.size())
                .filter(i -> !hasNumber(top.get(i)) && filled.applyAsLong(i) >= filled.applyAsLong(top.size() - 1))
                .findFirst()
                .orElse(0);
    }

    private static boolean hasNumber(Lines.Line line) {
        return Stream.of(line.cells()).map(Names::trim).anyMatch(HeaderRows::startsAsNumber);
    }

    private static Map<String, Object> describe(String heading, List<String> cells, ColumnNames names) {
        Column.Heading mapped = names.mapping(heading);
        boolean flag = names.isUsualFor(heading, ColumnRole.QUALITY_FLAG)
                && cells.stream().anyMatch(Flag::isTelling);
        String own = names.quantity(heading)
                .map(Quantity::toString)
                .orElse(names.isUsualFor(heading, ColumnRole.TIME) ? "time" : "");
        String meaning = mapped != null ? Column.heading(mapped.name(), mapped.unit()) : flag ? "quality_flag" : own;
        return Map.of("heading", heading, "cells", cells.stream().limit(SAMPLES).toList(), "meaning", meaning);
    }
}
