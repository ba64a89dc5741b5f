package org.wetgas.app.page;

import static org.wetgas.internal.Numbers.brief;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.wetgas.app.vocabulary.Labels;
import org.wetgas.app.vocabulary.Measure;

/** A page's table, filled row by row. Without headers it is a list of names and values. */
public final class PageTable implements Page.Block {
    final boolean figures;

    /** What stands for it while it is folded; empty if it never is. */
    final String summary;

    final List<String> headers;
    final List<List<String>> rows = new ArrayList<>();

    /** The cells that name an input or a result, which a meter's name may look like. */
    private final Set<String> keys = new HashSet<>();

    private boolean literal;

    PageTable(boolean figures, String summary, Object... headers) {
        this.figures = figures;
        this.summary = summary;
        this.headers = cells(Stream.of(headers));
    }

    /** A list or a stream stands for its members, and a {@code Double} is shown to five digits. */
    public PageTable row(Object... cells) {
        rows.add(cells(Stream.of(cells)));
        return this;
    }

    /** Marks it as one whose keys are to be typed or looked up, and so stay keys. */
    PageTable literal() {
        literal = true;
        return this;
    }

    PageTable labelled() {
        PageTable grid = new PageTable(figures, summary, headers.stream().map(Labels::in));
        rows.forEach(
                row -> grid.row(row.stream().map(cell -> keys.contains(cell) ? Labels.of(cell) : Labels.in(cell))));
        return literal ? this : grid;
    }

    private List<String> cells(Stream<?> given) {
        List<String> cells = new ArrayList<>();
        given.forEachOrdered(cell -> {
            if (cell instanceof Stream<?> more) {
                cells.addAll(cells(more));
            } else if (cell instanceof Collection<?> more) {
                cells.addAll(cells(more.stream()));
            } else {
                if (cell instanceof Measure) {
                    keys.add(cell.toString());
                }
                cells.add(cell instanceof Double number ? brief(number) : cell.toString());
            }
        });
        return cells;
    }
}
