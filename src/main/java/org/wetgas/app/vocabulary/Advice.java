package org.wetgas.app.vocabulary;

import java.util.Set;

/** A part of a remedy, in each of the {@link UserTerms}. */
public record Advice(String flag, String key, String field) {
    public static final Advice GIVE =
            new Advice("add a line to the case, or use --set", "add a key to the case", "fill in the field");
    public static final Advice DECIMAL =
            new Advice("--decimal point or --decimal comma", "the decimal mark", "the Decimals list");
    public static final Advice SHEET = new Advice("--sheet", "the sheet", "the Sheet field");
    public static final Advice VARY = new Advice("--vary", "varying", "varying");

    /** Stands for a heading that only the user knows. */
    public static final String ANY_HEADING = "HEADING";

    /** The settings that have an option of their own. */
    private static final Set<String> OPTIONS = Set.of("date_order", "stamp", "time_zone", "decimal", "other_columns");

    public static Advice method(String name) {
        return new Advice("--method " + name, "method = " + name, "the method " + name);
    }

    /** How one of a log's settings is given. */
    public static Advice setting(String key, String value) {
        String line = key + " = \"" + value + "\"";
        return new Advice(
                OPTIONS.contains(key)
                        ? "--" + key.replace('_', '-') + " " + value
                        : "--set '" + key + "=" + value + "'",
                line,
                Labels.of(key) + " set to " + value);
    }

    /** How a heading is mapped. An empty meaning passes it through. */
    public static Advice column(String heading, String meaning) {
        String shown = heading.equals(ANY_HEADING) ? "the column that has it" : '"' + heading + '"';
        return new Advice(
                "--column '" + (heading + "=" + meaning).replace("'", "'\\''") + "'",
                '"' + heading + "\" = \"" + meaning + "\" under [columns]",
                shown + " set to " + (meaning.isEmpty() ? "not used" : meaning));
    }

    /** Where a column or a setting is set, as words to follow the last of some choices. */
    public static String where(UserTerms terms) {
        return terms == UserTerms.FIELDS ? ", under How the file is read" : "";
    }

    public String in(UserTerms terms) {
        return terms == UserTerms.FLAGS ? flag : terms == UserTerms.KEYS ? key : field;
    }

    @Override
    public String toString() {
        return flag;
    }
}
