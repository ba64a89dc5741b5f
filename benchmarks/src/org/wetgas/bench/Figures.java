package org.wetgas.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.wetgas.app.page.Chart;
import org.wetgas.app.page.Page;
import org.wetgas.app.page.PageTable;
import org.wetgas.internal.Numbers;

/** A run's results. Each is printed as it comes, and all are kept for a page. */
final class Figures {
    static final List<String> COMPARISON = List.of("What", "Time", "Against", "Its time", "Times as fast");

    private static final int FIRST_WIDTH = 38;
    private static final int WIDTH = 12;

    private final Page page;
    private final Stopwatch watch = new Stopwatch();

    Figures(String title) {
        page = new Page(title);
        text("Java " + Runtime.version() + " on " + Runtime.getRuntime().availableProcessors()
                + " cores. Times are in microseconds for one point or row, unless they say otherwise.");
    }

    /** A row of a {@link #COMPARISON}. */
    static List<String> compared(String what, double time, String other, double otherTime) {
        return List.of(
                what,
                Numbers.rounded(time, 3),
                other,
                Numbers.rounded(otherTime, 3),
                Numbers.rounded(otherTime / time, 3));
    }

    /** Says what is being done, and how long the run has taken, on the standard error. */
    void progress(String doing) {
        long seconds = Math.round(watch.seconds());
        System.err.printf(Locale.ROOT, "[%d:%02d] %s%n", seconds / 60, seconds % 60, doing);
    }

    Figures heading(String text) {
        page.heading(text);
        System.out.println("\n" + text);
        return this;
    }

    Figures text(String text) {
        page.text(text);
        System.out.println(text);
        return this;
    }

    /** Starts a table, and returns what takes its rows. */
    Consumer<List<?>> table(List<String> headers) {
        PageTable grid = page.table(headers);
        print(headers, headers);
        return cells -> {
            grid.row(cells);
            print(cells, headers);
        };
    }

    private static void print(List<?> cells, List<String> headers) {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < cells.size(); i++) {
            int width = i == 0
                    ? FIRST_WIDTH
                    : Math.max(
                            headers.get(i).equals("Against") ? 2 * WIDTH : WIDTH,
                            headers.get(i).length());
            line.append(("  %-" + width + "s").formatted(cells.get(i)));
        }
        System.out.println(line.toString().stripTrailing());
    }

    void chart(Chart chart) {
        page.chart(chart);
    }

    /** As Markdown, and as a page with the charts. */
    void save(String name) throws IOException {
        Path folder = Path.of(System.getProperty("wetgas.target", "target"));
        Files.writeString(folder.resolve(name + ".md"), page.toMarkdown());
        progress("Done. See " + Files.writeString(folder.resolve(name + ".html"), page.toHtml()));
    }
}
