package org.wetgas.app.table;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wetgas.app.time.StampPosition;
import org.wetgas.internal.Names;

/** What a heading says of the times under it. */
record TimeHeading(String text) {
    private static final String PARTS =
            "time|date|stamp|ts|day|hour|hr|he|month|year|minute|min|second|sec|period|interval|epoch"
                    + "|dato|datum|uhrzeit|zeit|stunde|tid|klokkeslett|fecha|hora|heure|mtu";
    private static final String START = "start(ing)?|begin(ning)?|from";
    private static final String END = "end(ing|ed)?|until|to|stop|clos(e|ing)";
    private static final String MIDDLE = "mid(dle|point)?|cent(re|er)";
    private static final String OTHER =
            "local|event|sample|sampled|record|gas|prod(uction)?|contract|report|log|test|effective|valid"
                    + "|unix|of|and|at|[/&.]|(utc|gmt)([+]?\\d[\\d:]*)?|[ecmpw]e?[sd]?t(?=$|time|date)";

    /** Squeezed, any run of these words of which one names a time or an end of an interval. */
    static final String USUAL = "(?=.{2,40}$)(?=.*(" + String.join("|", PARTS, START, END, MIDDLE, "utc")
            + "))(flow(?=date)|" + String.join("|", PARTS, START, END, MIDDLE, OTHER) + ")+";

    private static final Pattern WORD = Pattern.compile("\\p{Lu}?\\p{Ll}+|\\p{Lu}+(?!\\p{Ll})");

    private String squeezed() {
        return Names.squeeze(Column.Heading.of(text).name());
    }

    private static Stream<String> words(String text) {
        return WORD.matcher(text).results().map(word -> word.group().toLowerCase(Locale.ROOT));
    }

    /** As a word of its own, or inside a heading that is made only of the usual words. */
    private boolean says(String pattern) {
        return words(text).anyMatch(word -> word.matches(pattern))
                || (ColumnRole.TIME.usual.matcher(squeezed()).matches()
                        && squeezed().matches(".*(" + pattern + ").*"));
    }

    /** Null if it does not say, or names both ends. */
    @Nullable
    StampPosition anchor() {
        boolean start = says(START);
        boolean end = says("end(ing|ed|e)?|until|stop|clos(e|ing)|slutt(tid)?")
                || squeezed().matches("he|to(time|date)?|(valid|period|time|date)to");
        return says(MIDDLE)
                ? StampPosition.MIDDLE
                : start == end ? null : end ? StampPosition.END : StampPosition.START;
    }

    boolean isGasDay() {
        return squeezed().matches("(gas|prod(uction)?|contract|flow)(day|date)+|reportday");
    }

    boolean mayBeDate() {
        return says("time|date|stamp|ts|day|month|epoch|dato|datum|zeit|tid|fecha|" + START + "|" + END);
    }

    /** Not a part of a date, and not a length such as Interval. */
    boolean mayBeClock() {
        return says("time|hour|hr|he|zeit|stunde|tid|klokkeslett|hora|heure|" + START + "|" + END);
    }

    boolean is(String names) {
        return squeezed().matches(names);
    }

    /** dmy, mdy or ymd if it shows a form such as dd/mm/yy; otherwise empty. */
    String order() {
        Matcher form = Pattern.compile("(?i)\\b([dmy])\\1*[-/.]([dmy])\\2*[-/.]([dmy])")
                .matcher(text);
        String order = form.find() ? (form.group(1) + form.group(2) + form.group(3)).toLowerCase(Locale.ROOT) : "";
        return order.matches("dmy|mdy|ymd") ? order : "";
    }
}
