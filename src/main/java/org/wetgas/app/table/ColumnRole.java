package org.wetgas.app.table;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.wetgas.internal.Names;

/** What a column can be, other than a quantity. */
enum ColumnRole {
    TIME(TimeHeading.USUAL),
    END_TIME(""),
    /** A date that names a gas day. */
    GAS_DAY(""),
    /** Hours that are counted from the start of the day, and not read from a clock. */
    HOUR_NUMBER(""),
    TIME_ZONE("timezone|tz|zone|utcoffset|tidssone"),
    QUALITY_FLAG(""),
    METER_ID(
            "meter(id|name|no\\.?|nr\\.?|number|#|tag|run|code)?|well(id|name|no\\.?|nr\\.?|number|#|bore|code)?|uwi|brønn|måler"),
    TAG(
            "tag|tagname|tagpath|tagid|path|name|point|pointname|item|itemid|parameter|variable|signal|sensor|channel|attribute"),
    VALUE("value|val|reading|floatvalue|result|avg|average|mean"),
    UNIT("unit|units|uom|engunits|engineeringunits");

    static final List<String> NAMES =
            Arrays.stream(values()).map(ColumnRole::toString).toList();

    static final Set<ColumnRole> OF_TIME = Set.of(TIME, END_TIME, GAS_DAY, HOUR_NUMBER);

    /** The squeezed headings that suggest it. */
    final Pattern usual;

    ColumnRole(String usual) {
        this.usual = Pattern.compile(usual.isEmpty() ? "(?!)" : usual);
    }

    static Optional<ColumnRole> named(String name) {
        String squeezed = Names.squeeze(name);
        return switch (squeezed) {
            case "date" -> Optional.of(TIME);
            case "flag" -> Optional.of(QUALITY_FLAG);
            default ->
                Arrays.stream(values())
                        .filter(role -> Names.squeeze(role.name()).equals(squeezed))
                        .findFirst();
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
