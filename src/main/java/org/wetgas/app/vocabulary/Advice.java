package org.wetgas.app.vocabulary;

import java.util.Map;

/** A part of a remedy, in each of the {@link UserTerms}. */
public record Advice(String flag, String key, String field) {
    public static final Advice GIVE =
            new Advice("add a line to the case, or use --set", "add a key to the case", "fill in the field");
    public static final Advice DECIMAL =
            new Advice("--decimal point or --decimal comma", "the decimal mark", "the Decimals list");
    public static final Advice SHEET = new Advice("--sheet", "the sheet", "the Sheet field");
    public static final Advice VARY = new Advice("--vary", "varying", "varying");

    private static final Map<String, String> FIELDS = Map.of(
            "date_order",
            "the Dates list",
            "stamp",
            "the Stamps list",
            "time_zone",
            "the Time zone field",
            "decimal",
            "the Decimals list",
            "other_columns",
            "the Other columns list");

    public static Advice method(String name) {
        return new Advice("--method " + name, "method = " + name, "the method " + name);
    }

    /** How one of a log's settings is given. */
    public static Advice setting(String key, String value) {
        String line = key + " = \"" + value + "\"";
        // Those with a field of their own have an option too.
        return FIELDS.containsKey(key)
                ? new Advice("--" + key.replace('_', '-') + " " + value, line, FIELDS.get(key) + " (" + value + ")")
                : new Advice("--set '" + key + "=" + value + "'", line, line + " in the case");
    }

    /** How a heading is mapped. An empty meaning passes it through. */
    public static Advice column(String heading, String meaning) {
        String key = '"' + heading + "\" = \"" + meaning + "\" under [columns]";
        String list = "the Holds list (" + heading + ": " + (meaning.isEmpty() ? "not used" : meaning) + ")";
        // That list has no place for a flag's good values, or for a zone.
        return new Advice(
                "--column '" + (heading + "=" + meaning).replace("'", "'\\''") + "'",
                key,
                meaning.matches("(quality_flag|time) \\[.*") ? key : list);
    }

    public String in(UserTerms terms) {
        return terms == UserTerms.FLAGS ? flag : terms == UserTerms.KEYS ? key : field;
    }

    @Override
    public String toString() {
        return flag;
    }
}
