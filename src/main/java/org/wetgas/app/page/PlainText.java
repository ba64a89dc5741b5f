package org.wetgas.app.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** A page as text for a terminal or as Markdown. Charts are left out. */
final class PlainText {
    private static final int WIDTH = 100;

    private PlainText() {}

    static String terminal(String title, List<Page.Block> blocks) {
        StringBuilder out = new StringBuilder(title).append('\n');
        String pendingHeading = "";
        for (Page.Block block : blocks) {
            if (block instanceof Page.Heading heading) {
                pendingHeading = heading.text() + "\n";
            } else if (!(block instanceof Chart)) {
                out.append('\n').append(pendingHeading);
                pendingHeading = "";
                if (block instanceof Page.Paragraph paragraph) {
                    wrap(out, "  ", "  ", paragraph.text());
                } else if (block instanceof Page.Alerts alerts) {
                    alerts.messages().forEach(message -> out.append("  warning: " + message + "\n"));
                } else {
                    columns(out, (PageTable) block);
                }
            }
        }
        return out.toString();
    }

    static String markdown(String title, List<Page.Block> blocks) {
        StringBuilder out = new StringBuilder("# ").append(title).append('\n');
        for (Page.Block block : blocks) {
            if (block instanceof Page.Heading heading) {
                out.append("\n## ").append(heading.text()).append('\n');
            } else if (block instanceof Page.Paragraph paragraph) {
                wrap(out.append('\n'), "", "", paragraph.text());
            } else if (block instanceof Page.Alerts alerts) {
                out.append('\n');
                alerts.messages().forEach(message -> out.append("- " + message + "\n"));
            } else if (block instanceof PageTable grid) {
                List<String> headers = grid.headers.isEmpty()
                        ? Collections.nCopies(grid.rows.get(0).size(), "")
                        : grid.headers;
                out.append("\n| " + String.join(" | ", headers) + " |\n|" + "---|".repeat(headers.size()) + "\n");
                grid.rows.forEach(row -> out.append("| " + String.join(" | ", row) + " |\n"));
            }
        }
        return out.toString();
    }

    /** Aligned columns, of which the last wraps. */
    private static void columns(StringBuilder out, PageTable grid) {
        List<List<String>> rows = new ArrayList<>(grid.rows);
        if (!grid.headers.isEmpty()) {
            rows.add(0, grid.headers);
        }
        int[] widths = new int[rows.isEmpty() ? 0 : rows.get(0).size()];
        for (List<String> row : rows) {
            Arrays.setAll(widths, i -> Math.max(widths[i], row.get(i).length()));
        }
        for (List<String> row : rows) {
            StringBuilder start = new StringBuilder("  ");
            for (int i = 0; i + 1 < row.size(); i++) {
                start.append(row.get(i))
                        .append(" ".repeat(widths[i] - row.get(i).length() + 2));
            }
            wrap(out, start.toString(), " ".repeat(start.length()), row.get(row.size() - 1));
        }
    }

    private static void wrap(StringBuilder out, String first, String indent, String text) {
        int room = Math.max(50, WIDTH - indent.length());
        String lead = first;
        String rest = text;
        while (rest.length() > room && rest.lastIndexOf(' ', room) > 0) {
            int cut = rest.lastIndexOf(' ', room);
            out.append(lead).append(rest, 0, cut).append('\n');
            rest = rest.substring(cut + 1);
            lead = indent;
        }
        out.append((lead + rest).stripTrailing()).append('\n');
    }
}
