package org.wetgas.app.table;

import java.util.List;
import java.util.stream.Collectors;

/**
 * Where a row says which meter it is of.
 *
 * @param indices none if the table is of one meter; several are joined, as a station and its run are
 * @param fillsDown whether a blank stands for the name above it, as in a report
 */
record MeterColumn(List<Integer> indices, boolean fillsDown) {
    static final MeterColumn NONE = new MeterColumn(List.of(), false);

    /** Empty if it is blank. */
    String name(String[] row) {
        return indices.size() < 2
                ? Cells.at(row, indices.isEmpty() ? -1 : indices.get(0))
                : indices.stream()
                        .map(i -> Cells.at(row, i))
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining(" / "));
    }
}
