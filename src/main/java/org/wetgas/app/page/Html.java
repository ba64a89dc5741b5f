package org.wetgas.app.page;

import java.util.ArrayList;
import java.util.List;
import org.wetgas.app.files.Json;
import org.wetgas.internal.Resources;

/** A page as one HTML file, with its style and scripts inside and a policy that forbids any request. */
final class Html {

    private Html() {}

    static String of(String title, List<Page.Block> blocks) {
        StringBuilder out = new StringBuilder("""
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
                <link rel="icon" href="data:,">
                """);
        out.append(tag("title", title))
                .append("<style>\n")
                .append(Resources.text("/org/wetgas/report/page.css"))
                .append("</style>\n</head>\n<body class=\"paper\">\n")
                .append(tag("h1", title));
        List<Object> charts = new ArrayList<>();
        boolean inCharts = false;
        for (Page.Block block : blocks) {
            if (inCharts != block instanceof Chart) {
                inCharts = !inCharts;
                out.append(inCharts ? "<div class=\"charts\">\n" : "</div>\n");
            }
            if (block instanceof Page.Heading heading) {
                out.append(tag("h2", heading.text()));
            } else if (block instanceof Page.Paragraph paragraph) {
                out.append(tag("p", paragraph.text()));
            } else if (block instanceof Page.Alerts alerts) {
                out.append("<ul class=\"warnings\">\n");
                alerts.messages().forEach(message -> out.append(tag("li", message)));
                out.append("</ul>\n");
            } else if (block instanceof PageTable grid && grid.figures) {
                out.append("<dl class=\"figures\">\n");
                grid.rows.forEach(
                        row -> out.append("<div>" + tag("dt", row.get(0)) + tag("dd", row.get(1)) + "</div>\n"));
                out.append("</dl>\n");
            } else if (block instanceof PageTable grid) {
                out.append(
                        grid.summary.isEmpty()
                                ? table(grid)
                                : "<details>\n" + tag("summary", grid.summary) + table(grid) + "</details>\n");
            } else if (block instanceof Chart chart) {
                out.append(chart.data().containsKey("meter") ? "<figure class=\"wide\">\n" : "<figure>\n")
                        .append(tag("h3", chart.title()))
                        .append("<div class=\"chart\" role=\"img\" aria-label=\"" + escape(chart.title())
                                + "\"></div>\n")
                        .append(chart.caption().isEmpty() ? "" : tag("figcaption", chart.caption()))
                        .append("</figure>\n");
                charts.add(chart.data());
            }
        }
        out.append(inCharts ? "</div>\n" : "")
                .append(tag("footer", Version.text() + ". Charts drawn with Apache ECharts."));
        out.append("<script type=\"application/json\" id=\"data\">")
                .append(Json.compact(charts).replace("<", "\\u003c"))
                .append("</script>\n");
        out.append("<script>")
                .append(Resources.text("/org/wetgas/report/echarts.min.js"))
                .append("</script>\n");
        return out.append("<script>\n")
                .append(Resources.text("/org/wetgas/report/meter.js"))
                .append(Resources.text("/org/wetgas/report/save.js"))
                .append(Resources.text("/org/wetgas/report/charts.js"))
                .append("</script>\n</body>\n</html>\n")
                .toString();
    }

    private static String table(PageTable grid) {
        StringBuilder out = new StringBuilder("<div class=\"table\"><table>\n");
        if (!grid.headers.isEmpty()) {
            out.append("<thead><tr>");
            grid.headers.forEach(header -> out.append(tag("th", header)));
            out.append("</tr></thead>\n");
        }
        for (List<String> row : grid.rows) {
            out.append("<tr>");
            row.forEach(
                    cell -> out.append((cell.length() > 28 ? "<td class=\"long\">" : "<td>") + escape(cell) + "</td>"));
            out.append("</tr>\n");
        }
        return out + "</table></div>\n";
    }

    private static String tag(String name, String text) {
        return "<" + name + ">" + escape(text) + "</" + name + ">\n";
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
