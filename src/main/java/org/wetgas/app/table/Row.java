package org.wetgas.app.table;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.app.time.Stamp;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.flow.Warning;

/** One row of a table, under the table's headings. */
public final class Row {
    private final String[] cells;
    private final RowFormat layout;
    private @Nullable InvalidInputException fault;
    private List<Warning> warnings;
    private @Nullable Stamp stamp;
    private @Nullable InvalidInputException timeFault;

    public Row(String[] cells, RowFormat layout) {
        this.cells = cells;
        this.layout = layout;
        this.warnings = layout.warnings();
    }

    /** There may be fewer than headings. */
    public String[] cells() {
        return cells;
    }

    /** The same row with its cells kept elsewhere, or put back. */
    public Row withCells(String[] other) {
        Row copy = new Row(other, layout);
        copy.fault = fault;
        return copy;
    }

    /** The case's inputs with this row laid over them. */
    public Inputs lay(Inputs inputs) {
        if (fault != null) {
            throw fault;
        }
        return layout.lay(inputs, cells);
    }

    /** Doubts about how it was read. */
    public List<Warning> warnings() {
        return warnings;
    }

    /** Null unless times were asked for and this one could be read. */
    public @Nullable Stamp stamp() {
        return stamp;
    }

    /** Why its time could not be read; null if it could, or if it is a summary, which has none. */
    public @Nullable InvalidInputException timeFault() {
        return timeFault;
    }

    Row fail(String quantity, String why) {
        fault = fault == null ? new InvalidInputException(quantity, why) : fault;
        return this;
    }

    void warn(Warning warning) {
        warnings = Stream.concat(warnings.stream(), Stream.of(warning)).toList();
    }

    void at(Stamp time) {
        stamp = time;
    }

    void timeless(InvalidInputException why) {
        timeFault = layout.summary(cells).isEmpty() ? why : null;
    }
}
