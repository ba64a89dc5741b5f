package org.wetgas.app.page;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A document of headings, text, tables and charts, which knows nothing of how it will be shown. */
public final class Page {
    /** The chart library, inside the jar. */
    public static final String ECHARTS = "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";

    sealed interface Block permits Heading, Paragraph, Alerts, Grid, Folded, Figures, Chart {}

    record Heading(String text) implements Block {}

    record Paragraph(String text) implements Block {}

    record Alerts(List<String> messages) implements Block {}

    /** A table that a browser shows only when it is asked to. */
    record Folded(String summary, Grid grid) implements Block {}

    /** Headline numbers, each with its label. */
    record Figures(Grid grid) implements Block {}

    private final String title;
    private final List<Block> blocks = new ArrayList<>();
    private final Map<String, Object> beside = new HashMap<>();

    public Page(String title) {
        this.title = title;
    }

    /** A page that starts as this one does. */
    public Page copy() {
        Page copy = new Page(title);
        copy.blocks.addAll(blocks);
        return copy;
    }

    public Page heading(String text) {
        blocks.add(new Heading(text));
        return this;
    }

    public Page text(String text) {
        blocks.add(new Paragraph(text));
        return this;
    }

    /** Warnings; nothing is shown if there are none. */
    public Page warnings(List<String> messages) {
        if (!messages.isEmpty()) {
            blocks.add(new Alerts(List.copyOf(messages)));
        }
        return this;
    }

    /** What the reader should know that is no warning. */
    public Page notes(List<String> notes) {
        notes.forEach(note -> text("Note: " + note + "."));
        return this;
    }

    /** Adds a table, for the caller to fill. Its headers are given as a {@link Grid#row} is. */
    public Grid table(Object... headers) {
        return add(new Grid(headers), grid -> grid);
    }

    public Grid folded(String summary, Object... headers) {
        return add(new Grid(headers), grid -> new Folded(summary, grid));
    }

    public Grid figures() {
        return add(new Grid(), Figures::new);
    }

    private Grid add(Grid grid, Function<Grid, Block> shown) {
        blocks.add(shown.apply(grid));
        return grid;
    }

    /** A chart, which only HTML shows. */
    public Page chart(Chart chart) {
        blocks.add(chart);
        return this;
    }

    public String toTerminal() {
        return PlainText.terminal(title, unfolded());
    }

    public String toMarkdown() {
        return PlainText.markdown(title, unfolded());
    }

    /** One self-contained file. */
    public String toHtml() {
        return Html.of(title, blocks);
    }

    private List<Block> unfolded() {
        return blocks.stream()
                .map(block -> block instanceof Folded folded
                        ? folded.grid
                        : block instanceof Figures figures ? figures.grid : block)
                .toList();
    }

    /** The title and the blocks as data, for the workbench to draw. */
    public Map<String, Object> toData() {
        Map<String, Object> data = new HashMap<>(beside);
        data.putAll(
                Map.of("title", title, "blocks", blocks.stream().map(Page::data).toList()));
        return data;
    }

    /** With more for {@link #toData} to give. */
    public Page beside(Map<String, Object> data) {
        beside.putAll(data);
        return this;
    }

    private static Map<String, Object> data(Block block) {
        if (block instanceof Chart chart) {
            return Map.of("kind", "chart", "title", chart.title(), "caption", chart.caption(), "chart", chart.data());
        }
        if (block instanceof Alerts alerts) {
            return Map.of("kind", "warnings", "messages", alerts.messages);
        }
        if (block instanceof Heading || block instanceof Paragraph) {
            return block instanceof Heading heading
                    ? Map.of("kind", "heading", "text", heading.text)
                    : Map.of("kind", "text", "text", ((Paragraph) block).text);
        }
        Grid grid = block instanceof Folded folded
                ? folded.grid
                : block instanceof Figures figures ? figures.grid : (Grid) block;
        return Map.of(
                "kind",
                block instanceof Figures ? "figures" : "table",
                "summary",
                block instanceof Folded folded ? folded.summary : "",
                "headers",
                grid.headers(),
                "rows",
                grid.rows());
    }
}
