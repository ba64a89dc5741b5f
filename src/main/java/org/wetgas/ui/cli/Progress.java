package org.wetgas.ui.cli;

import java.util.function.Consumer;
import org.wetgas.cases.Batch;
import org.wetgas.internal.Numbers;

/** What a person sees while rows run: what needs action, and on a terminal a progress bar. */
final class Progress {
    private static final int WIDTH = 30;
    private static final long REDRAW_NANOS = 100_000_000;

    private final Terminal terminal;
    private final Batch batch;
    private final boolean drawn;
    private long rows;
    private long lastDrawn = System.nanoTime() - 2 * REDRAW_NANOS;

    /** No bar is drawn unless {@code toFile}, since rows on the screen would tear it. */
    Progress(Terminal terminal, Batch batch, boolean toFile, boolean verbose) {
        this.terminal = terminal;
        this.batch = batch;
        this.drawn = terminal.interactive() && toFile;
        Consumer<String> reader = note -> {
            clear();
            terminal.note(note);
        };
        if (verbose) {
            batch.onNote(reader);
        } else {
            batch.onWarning(reader);
        }
        if (drawn) {
            batch.onRow(row -> advance());
        }
    }

    private void advance() {
        rows++;
        if (System.nanoTime() - lastDrawn > REDRAW_NANOS) {
            lastDrawn = System.nanoTime();
            double share = Math.min(1, batch.progress());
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
