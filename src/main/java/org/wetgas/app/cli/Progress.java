package org.wetgas.app.cli;

import java.util.function.Consumer;
import org.wetgas.app.point.Outcome;
import org.wetgas.app.run.RowResult;
import org.wetgas.app.table.Table;
import org.wetgas.internal.Numbers;

/** What a person sees while rows run: the defaults in use, once, and on a terminal a progress bar. */
final class Progress implements Consumer<RowResult> {
    private static final int WIDTH = 30;
    private static final long REDRAW_NANOS = 100_000_000;

    private final Terminal terminal;
    private final Table table;
    private final boolean drawn;
    private long rows;
    private long lastDrawn = System.nanoTime() - 2 * REDRAW_NANOS;
    private boolean defaultsShown;

    /** No bar is drawn unless {@code toFile}, since rows on the screen would tear it. */
    Progress(Terminal terminal, Table table, boolean toFile) {
        this.terminal = terminal;
        this.table = table;
        this.drawn = terminal.interactive() && toFile;
    }

    @Override
    public void accept(RowResult result) {
        rows++;
        Outcome outcome = result.outcome();
        if (!defaultsShown && outcome != null) {
            defaultsShown = true;
            clear();
            if (!outcome.defaults().isEmpty()) {
                terminal.note("defaults: " + String.join(", ", outcome.defaults()));
            }
            outcome.gasAccuracy().ifPresent(accuracy -> terminal.note("computed gas properties: " + accuracy));
        }
        if (drawn && System.nanoTime() - lastDrawn > REDRAW_NANOS) {
            lastDrawn = System.nanoTime();
            double share = Math.min(1, table.progress());
            int done = (int) (share * WIDTH);
            terminal.err()
                    .print("\r"
                            + (share < 0
                                    ? ""
                                    : "[" + "#".repeat(done) + " ".repeat(WIDTH - done) + "] "
                                            + Numbers.percent(share, 0) + "  ")
                            + rows + " rows");
        }
    }

    void clear() {
        if (drawn) {
            terminal.err().print("\r" + " ".repeat(2 * WIDTH) + "\r");
        }
    }
}
