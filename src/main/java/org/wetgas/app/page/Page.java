package org.wetgas.app.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.wetgas.app.files.JsonObject;
import org.wetgas.app.vocabulary.Labels;

/** A document of headings, text, tables and charts, which knows nothing of how it will be shown. */
public final class Page {
    sealed interface Block permits Heading, Paragraph, Alerts, PageTable, Chart {}

    record Heading(String text) implements Block {}

    record Paragraph(String text) implements Block {}

    record Alerts(List<String> messages) implements Block {}

    private final String title;
    private final List<Block> blocks = new ArrayList<>();
    private Supplier<Map<String, Object>> beside = Map::of;

    public Page(String title) {
        this.title = title;
    }

    /** About a case, whose name is empty if it has no file. */
    public Page(String title, String caseName) {
        this(caseName.isEmpty() ? title : title + ": " + caseName);
    }

    /** A page that starts as this one does. */
    public Page copy() {
        Page copy = new Page(title);
        copy.blocks.addAll(blocks);
        return copy;
    }

    /** The same page with labels in place of keys. */
    public Page labelled() {
        Page page = new Page(Labels.in(title));
        page.beside = beside;
        for (Block block : blocks) {
            if (block instanceof Heading heading) {
                page.heading(Labels.in(heading.text));
            } else if (block instanceof Paragraph paragraph) {
                page.text(Labels.in(paragraph.text));
            } else if (block instanceof Alerts alerts) {
                page.warnings(alerts.messages.stream().map(Labels::in).toList());
            } else {
                page.blocks.add(block instanceof PageTable grid ? grid.labelled() : ((Chart) block).labelled());
            }
        }
        return page;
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

    /** Adds a table, for the caller to fill. Its headers are given as a {@link PageTable#row} is. */
    public PageTable table(Object... headers) {
        return add(new PageTable(false, "", headers));
    }

    /** A table that a browser shows only when it is asked to. */
    public PageTable folded(String summary, Object... headers) {
        return add(new PageTable(false, summary, headers));
    }

    /** Headline numbers, each with its label. */
    public PageTable figures() {
        return add(new PageTable(true, ""));
    }

    private PageTable add(PageTable grid) {
        blocks.add(grid);
        return grid;
    }

    /** A chart, which only HTML shows. */
    public Page chart(Chart chart) {
        blocks.add(chart);
        return this;
    }

    public String toTerminal() {
        return PlainText.terminal(title, blocks);
    }

    public String toMarkdown() {
        return PlainText.markdown(title, blocks);
    }

    /** One self-contained file. */
    public String toHtml() {
        return Html.of(title, blocks);
    }

    /** The title and the blocks as data, for the workbench to draw. */
    public Map<String, Object> toData() {
        JsonObject data = new JsonObject();
        data.putAll(beside.get());
        return data.with("title", title)
                .with("blocks", blocks.stream().map(Page::data).toList());
    }

    /** The points of its charts' curves, each with the heading that it stands under. */
    public List<Map<String, Object>> chartRows() {
        List<Map<String, Object>> rows = new ArrayList<>();
        String section = title;
        for (Block block : blocks) {
            section = block instanceof Heading heading ? heading.text : section;
            if (block instanceof Chart chart) {
                chart.rows(section).forEach(rows::add);
            }
        }
        return rows;
    }

    /** With more for {@link #toData} to give, which is worked out only there. */
    public Page beside(Supplier<Map<String, Object>> data) {
        beside = data;
        return this;
    }

    private static Map<String, Object> data(Block block) {
        if (block instanceof Chart chart) {
            return Map.of("kind", "chart", "title", chart.title(), "caption", chart.caption(), "chart", chart.data());
        }
        if (block instanceof Alerts alerts) {
            return Map.of("kind", "warnings", "messages", alerts.messages);
        }
        if (block instanceof PageTable grid) {
            return JsonObject.of("kind", grid.figures ? "figures" : "table")
                    .with("summary", grid.summary)
                    .with("headers", grid.headers)
                    .with("rows", grid.rows);
        }
        return block instanceof Heading heading
                ? Map.of("kind", "heading", "text", heading.text)
                : Map.of("kind", "text", "text", ((Paragraph) block).text);
    }
}
