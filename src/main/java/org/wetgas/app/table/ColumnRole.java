package org.wetgas.app.table;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import org.wetgas.internal.Names;

/** What a column can be, other than a quantity. */
enum ColumnRole {
    TIME(
            "time",
            "timestamp|datetime|date|time|date/time|dateandtime|date&time|day|gasday|(local|utc|event|sample|record|start)(time|date|timestamp)|(time|timestamp|datetime)(utc|local)|ts|epoch|unixtime|productiondate|dato|datum|zeit|tid"),
    QUALITY_FLAG("quality_flag", "flag|qualityflag|quality|q|status|opcquality"),
    TAG(
            "tag",
            "tag|tagname|tagpath|tagid|path|name|point|pointname|item|itemid|parameter|variable|signal|sensor|channel|attribute"),
    VALUE("value", "value|val|reading|floatvalue|result|avg|average|mean"),
    UNIT("unit", "unit|units|uom|engunits|engineeringunits");

    private final String word;
    final Pattern usual;

    ColumnRole(String word, String usual) {
        this.word = word;
        this.usual = Pattern.compile(usual);
    }

    static Optional<ColumnRole> named(String name) {
        String squeezed = Names.squeeze(name);
        return squeezed.equals("date")
                ? Optional.of(TIME)
                : squeezed.equals("flag")
                        ? Optional.of(QUALITY_FLAG)
                        : Arrays.stream(values())
                                .filter(role -> Names.squeeze(role.word).equals(squeezed))
                                .findFirst();
    }
}
