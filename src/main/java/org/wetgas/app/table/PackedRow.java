package org.wetgas.app.table;

import java.util.Arrays;
import java.util.stream.Collectors;

/**
 * A row that is held for long. Its cells are one text, which takes a fifth of the memory of keeping them apart.
 *
 * @param rest the row without its cells
 */
public record PackedRow(String cells, Row rest) {
    private static final String BETWEEN = "\u001f";
    private static final String[] NO_CELLS = {};

    /** With these cells, which are the row's own or some of them. */
    public static PackedRow of(Row row, String[] cells) {
        return new PackedRow(
                Arrays.stream(cells).map(cell -> cell.replace(BETWEEN, " ")).collect(Collectors.joining(BETWEEN)),
                row.withCells(NO_CELLS));
    }

    public Row unpack() {
        return rest.withCells(cells.split(BETWEEN, -1));
    }
}
