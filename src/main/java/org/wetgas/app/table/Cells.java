package org.wetgas.app.table;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wetgas.app.plan.Decision;
import org.wetgas.internal.Names;

/** The raw rows of a file, before any is known to be the header. */
public interface Cells extends Closeable {
    /** No row may hold more characters than this. */
    int ROW_LIMIT = 1_000_000;

    /** The header must be among this many rows from the top. */
    int HEADER_SEARCH = 1000;

    /** What a row costs to hold, in characters, with an allowance for each cell. */
    static long weight(String[] row) {
        long characters = 0;
        for (String cell : row) {
            characters += cell.length() + 20L;
        }
        return characters;
    }

    /** Trimmed; empty beyond the last, and for −1. */
    static String at(String[] row, int index) {
        return index >= 0 && index < row.length ? Names.trim(row[index]) : "";
    }

    /** The cells of one column that are not blank, trimmed. */
    static Stream<String> column(List<String[]> rows, int index) {
        return rows.stream()
                .filter(row -> index < row.length)
                .map(row -> Names.trim(row[index]))
                .filter(cell -> !cell.isEmpty());
    }

    String @Nullable [] next() throws IOException;

    /** The line of the file on which the row last given ends, counted from 1. */
    long line();

    /** The share that has been read, or a negative number if that is unknown. */
    double progress();

    /** How numbers are written, given some of them. */
    Decimals decimals(List<String> samples);

    /** What was decided in opening it, and what has been found since. */
    List<Decision> decisions();
}
