package org.wetgas.internal;

import java.util.ArrayList;
import java.util.List;

/** One row of a table of published constants. The table's first line names its source. */
public final class Published {
    private final List<String> headings;
    private final String[] cells;

    private Published(List<String> headings, String[] cells) {
        this.headings = headings;
        this.cells = cells;
    }

    /** One of the fluids' tables. */
    public static List<Published> table(String name) {
        return at("/org/wetgas/fluid/" + name + ".csv");
    }

    public static List<Published> at(String resource) {
        String[] lines = Resources.text(resource).split("\n", -1);
        List<String> headings = List.of(lines[1].strip().split(",", -1));
        List<Published> rows = new ArrayList<>();
        for (int i = 2; i < lines.length; i++) {
            if (!lines[i].isBlank()) {
                rows.add(new Published(headings, lines[i].strip().split(",", -1)));
            }
        }
        return rows;
    }

    public String text(String heading) {
        return cells[headings.indexOf(heading)];
    }

    /** A blank is 0. */
    public double number(String heading) {
        return text(heading).isEmpty() ? 0 : Double.parseDouble(text(heading));
    }

    public int whole(String heading) {
        return (int) number(heading);
    }
}
