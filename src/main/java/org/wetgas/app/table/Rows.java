package org.wetgas.app.table;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wetgas.app.vocabulary.Quantity;

/** Rows of text, some columns of which are quantities. Rows are read by one thread, and may be used by any. */
public interface Rows extends Closeable {
    /** The heading of every column, as it is to be written out. */
    List<String> headers();

    /** The columns that are quantities. */
    List<Column> columns();

    /** The quantities that the rows give. */
    default List<Quantity> quantities() {
        return columns().stream().map(Column::quantity).distinct().toList();
    }

    /** Null after the last. */
    @Nullable
    Row next() throws IOException;

    /** The share of the rows that has been read, or a negative number if that is unknown. */
    double progress();

    /** What the user should know about how the table was understood. More may be added once it has all been read. */
    List<String> notes();

    /** Why the rows have no times; empty if they do. */
    default String whyTimeless() {
        return "no column is a time";
    }
}
