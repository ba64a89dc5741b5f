package org.wetgas.app.page;

import static org.wetgas.internal.Numbers.brief;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/** A page's table, filled row by row. Without headers it is a list of names and values. */
public final class Grid implements Page.Block {
    final boolean figures;

    /** What stands for it while it is folded; empty if it never is. */
    final String summary;

    final List<String> headers;
    final List<List<String>> rows = new ArrayList<>();

    Grid(boolean figures, String summary, Object... headers) {
        this.figures = figures;
        this.summary = summary;
        this.headers = cells(Stream.of(headers));
    }

    /** A list or a stream stands for its members, and a {@code Double} is shown to five digits. */
    public Grid row(Object... cells) {
        rows.add(cells(Stream.of(cells)));
        return this;
    }

    private static List<String> cells(Stream<?> given) {
        List<String> cells = new ArrayList<>();
        given.forEachOrdered(cell -> {
            if (cell instanceof Stream<?> more) {
                cells.addAll(cells(more));
            } else if (cell instanceof Collection<?> more) {
                cells.addAll(cells(more.stream()));
            } else {
                cells.add(cell instanceof Double number ? brief(number) : cell.toString());
            }
        });
        return cells;
    }
}
