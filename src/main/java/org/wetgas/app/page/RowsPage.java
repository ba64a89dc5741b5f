package org.wetgas.app.page;

import java.util.List;
import java.util.function.Consumer;
import org.wetgas.app.run.ResultRow;
import org.wetgas.app.run.TableRun;

/** Gathers a page from the rows of a run, as they pass. */
public interface RowsPage extends Consumer<ResultRow> {
    Page page(TableRun.Counts counts, List<String> notes);
}
