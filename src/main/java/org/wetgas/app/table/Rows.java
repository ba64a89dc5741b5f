package org.wetgas.app.table;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wetgas.app.vocabulary.Quantity;

/** Rows of text, some columns of which are quantities. Rows are read by one thread, and may be used by any. */
public abstract class Rows implements Closeable {
    protected final List<String> headers = new ArrayList<>();
    protected final Set<Column> columns = new LinkedHashSet<>();
    protected final Set<String> notes = new LinkedHashSet<>();
    protected final Set<Integer> nameColumns = new HashSet<>();
    protected String whyTimeless = "no column is a time";

    /** Null after the last. */
    public abstract @Nullable Row next() throws IOException;

    /** The share of the rows that has been read, or a negative number if that is unknown. */
    public abstract double progress();

    /** The heading of every column, as it is to be written out. */
    public final List<String> headers() {
        return headers;
    }

    /** The columns that are quantities. */
    public final List<Column> columns() {
        return List.copyOf(columns);
    }

    /** The quantities that the rows give. */
    public final List<Quantity> quantities() {
        return columns.stream().map(Column::quantity).distinct().toList();
    }

    /** What the user should know about how the table was understood. More may be added once it has all been read. */
    public final List<String> notes() {
        return List.copyOf(notes);
    }

    /** Why the rows have no times; empty if they do. */
    public final String whyTimeless() {
        return whyTimeless;
    }

    /** The columns that hold the names of meters or tags. */
    public final Set<Integer> nameColumns() {
        return nameColumns;
    }
}
