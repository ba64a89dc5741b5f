package org.wetgas.cases;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wetgas.app.page.RowsPage;
import org.wetgas.app.page.RunRecord;
import org.wetgas.app.run.RunNotes;
import org.wetgas.app.run.TableRun;

/**
 * How the rows of a {@link Batch} ended.
 *
 * @since 0.2
 */
public final class Summary {
    private final TableRun.Counts counts;
    private final List<String> notes;
    private final List<String> warnings;
    private final @Nullable RowsPage page;
    private final RunRecord record;
    private final @Nullable Totals totals;

    Summary(
            TableRun.Counts counts,
            RunNotes notes,
            @Nullable RowsPage page,
            RunRecord record,
            @Nullable Totals totals) {
        this.record = record;
        this.totals = totals;
        this.counts = counts;
        this.notes = notes.all();
        warnings = notes.warnings();
        this.page = page;
    }

    /** How many rows there were. */
    public long rows() {
        return counts.total();
    }

    /** How many rows have this status. */
    public long rows(Result.Status status) {
        return switch (status) {
            case OK -> counts.ok();
            case WARNING -> counts.warning();
            case ERROR -> counts.error();
        };
    }

    /** How the table was read, and which inputs had no effect on any row. */
    public List<String> notes() {
        return notes;
    }

    /**
     * What needs action: warnings about how the table was read, inputs that had no effect, rows that the totals left out, and the first error and the first warning of a row.
     *
     * @since 0.4
     */
    public List<String> warnings() {
        return warnings;
    }

    /**
     * The page with charts.
     *
     * @throws IllegalStateException unless the batch was run {@link Batch#withReport with a report}
     */
    public Report report() {
        RowsPage gathered = page;
        if (gathered == null) {
            throw new IllegalStateException("no page was gathered: call withReport on the batch before it is run");
        }
        return new Report(full -> full ? record.addTo(gathered.page(counts, notes)) : gathered.page(counts, notes));
    }

    /**
     * The totals, if the batch was run {@link Batch#withTotals with them}, or with a report of a log that has
     * times.
     */
    public Optional<Totals> totals() {
        return Optional.ofNullable(totals);
    }

    @Override
    public String toString() {
        return counts.toString();
    }
}
