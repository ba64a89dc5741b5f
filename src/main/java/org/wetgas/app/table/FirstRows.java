package org.wetgas.app.table;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.internal.Names;

/**
 * What a table's top looks like, for a person to map its columns, even if none is understood yet.
 *
 * @param headings or the tags, for a file with one value to a line
 * @param samples the first few cells of each
 * @param meanings what each is taken for; empty if nothing
 */
public record FirstRows(List<String> headings, List<List<String>> samples, List<String> meanings) {
    private static final int SAMPLES = 3;
    private static final int MOST_HEADINGS = 200;

    public static FirstRows of(Path path, InputStream in, FileRows.Options options) throws IOException {
        ColumnNames names = new ColumnNames(options);
        try (Lines lines = Lines.open(
                path,
                in,
                options,
                row -> 100 * names.recognised(row)
                        + (int) Math.min(
                                99,
                                Arrays.stream(row)
                                                .filter(cell -> cell.strip().matches("-?\\d+([.,]\\d+)?"))
                                                .count()
                                        + (row.length > 1 ? 1 : 0)))) {
            List<Lines.Line> top = lines.peek(20 * Cells.HEADER_SEARCH);
            Map<String, List<String>> cells = new LinkedHashMap<>();
            int index = IntStream.range(0, top.size())
                    .filter(i -> names.isLong(top.get(i).cells()))
                    .findFirst()
                    .orElse(-1);
            if (index >= 0) {
                String[] header = top.get(index).cells();
                int tag = names.find(header, ColumnNames.Role.TAG);
                int value = names.find(header, ColumnNames.Role.VALUE);
                int unit = names.find(header, ColumnNames.Role.UNIT);
                top.stream()
                        .skip(index + 1L)
                        .forEach(line -> cells.computeIfAbsent(
                                        Column.heading(line.cell(tag), line.cell(unit)), unused -> new ArrayList<>())
                                .add(line.cell(value)));
            } else if (!top.isEmpty()) {
                index = HeaderRows.find(top.subList(0, Math.min(top.size(), 2 * Cells.HEADER_SEARCH)), names);
                index = index < 0 ? guess(top) : index;
                for (int k = 0; k < top.get(index).cells().length; k++) {
                    int column = k;
                    cells.putIfAbsent(
                            top.get(index).cell(k),
                            top.stream()
                                    .skip(index + 1L)
                                    .filter(line -> Arrays.stream(line.cells())
                                            .map(Names::trim)
                                            .anyMatch(HeaderRows::startsAsNumber))
                                    .map(line -> line.cell(column))
                                    .filter(cell -> !cell.isBlank())
                                    .limit(SAMPLES)
                                    .toList());
                }
            }
            cells.remove("");
            List<String> headings = cells.keySet().stream().limit(MOST_HEADINGS).toList();
            return new FirstRows(
                    headings,
                    headings.stream()
                            .map(heading -> requireNonNull(cells.get(heading)).stream()
                                    .limit(SAMPLES)
                                    .toList())
                            .toList(),
                    headings.stream()
                            .map(heading -> meaning(heading, requireNonNull(cells.get(heading)), names))
                            .toList());
        }
    }

    /** The first line that is as full as the rows are, and has no number. */
    private static int guess(List<Lines.Line> top) {
        ToLongFunction<Lines.Line> numbers = line -> Arrays.stream(line.cells())
                .map(Names::trim)
                .filter(HeaderRows::startsAsNumber)
                .count();
        ToLongFunction<Lines.Line> filled = line ->
                Arrays.stream(line.cells()).filter(cell -> !cell.isBlank()).count();
        Lines.Line last = top.get(top.size() - 1);
        return IntStream.range(0, top.size())
                .filter(i -> numbers.applyAsLong(top.get(i)) == 0
                        && filled.applyAsLong(top.get(i)) >= filled.applyAsLong(last))
                .findFirst()
                .orElse(0);
    }

    private static String meaning(String heading, List<String> cells, ColumnNames names) {
        Column.Heading mapped = names.mapping(heading);
        if (mapped == null
                && names.isUsualFor(heading, ColumnNames.Role.QUALITY_FLAG)
                && cells.stream().anyMatch(Flag::isTelling)) {
            return "quality_flag";
        }
        return mapped != null
                ? Column.heading(mapped.name(), mapped.unit())
                : names.quantity(heading)
                        .map(Quantity::toString)
                        .orElse(names.isUsualFor(heading, ColumnNames.Role.TIME) ? "time" : "");
    }
}
