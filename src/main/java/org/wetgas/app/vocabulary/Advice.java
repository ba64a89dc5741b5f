package org.wetgas.app.vocabulary;

/** A part of a remedy, in each of the {@link UserTerms}. */
public record Advice(String flag, String key, String field) {
    public static final Advice GIVE =
            new Advice("add a line to the case, or use --set", "add a key to the case", "fill in the field");
    public static final Advice DATE_ORDER = new Advice("--date-order dmy or mdy", "date_order", "the Dates list");
    public static final Advice DECIMAL =
            new Advice("--decimal point or --decimal comma", "the decimal mark", "the Decimals list");
    public static final Advice SHEET = new Advice("--sheet", "the sheet", "the Sheet field");
    public static final Advice VARY = new Advice("--vary", "varying", "varying");

    public static Advice method(String name) {
        return new Advice("--method " + name, "method = " + name, "the method " + name);
    }

    /** How a heading is mapped. An empty meaning passes it through. */
    public static Advice column(String heading, String meaning) {
        String key = '"' + heading + "\" = \"" + meaning + "\" under [columns]";
        String list = "the Holds list (" + heading + ": " + (meaning.isEmpty() ? "not used" : meaning) + ")";
        // That list has no place for a flag's good values.
        return new Advice(
                "--column '" + heading + "=" + meaning + "'", key, meaning.startsWith("quality_flag [") ? key : list);
    }

    public String in(UserTerms terms) {
        return terms == UserTerms.FLAGS ? flag : terms == UserTerms.KEYS ? key : field;
    }

    @Override
    public String toString() {
        return flag;
    }
}
