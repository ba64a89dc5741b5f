package org.wetgas.app.vocabulary;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the workbench calls the things that a case or a table has a key for. */
public final class Labels {
    /** Those that are neither an input nor a result. */
    public static final Map<String, String> OTHERS = Map.ofEntries(
            Map.entry("date_order", "Date order"),
            Map.entry("stamp", "Stamps"),
            Map.entry("decimal", "Decimals"),
            Map.entry("other_columns", "Other columns"),
            Map.entry("fixed_reading", "The case's reading"),
            Map.entry("day_start", "Day starts"),
            Map.entry("time_zone", "Time zone"),
            Map.entry("max_gap", "Longest gap"),
            Map.entry("hold_time", "Hold time"),
            Map.entry("sheet", "Sheet"),
            Map.entry("join", "Joined tables"),
            Map.entry("time", "Time"),
            Map.entry("end_time", "End time"),
            Map.entry("gas_day", "Gas day"),
            Map.entry("hour_number", "Hour number"),
            Map.entry("meter_id", "Meter name"),
            Map.entry("quality_flag", "Quality flag"),
            Map.entry("calibration", "Calibration"),
            Map.entry("coverage_factor", "Coverage factor"),
            Map.entry("uncertainty.coverage_factor", "Coverage factor"),
            Map.entry("max_dp", "Largest Δp"),
            Map.entry("gas_reynolds", "Gas Reynolds number"),
            Map.entry("density_ratio", "Density ratio"),
            Map.entry("throat_froude", "Throat Froude number"),
            Map.entry("[uncertainty]", "Uncertainty"),
            Map.entry("[composition]", "gas analysis"));

    /**
     * A key that is no plain word. What is in quotes is the user's own, and a suggested spelling is to be typed as it is.
     */
    private static final Pattern KEY = Pattern.compile("\"[^\"]*+\"|did you mean [\\w.]++|\\[(uncertainty|composition)]"
            + "|(?<![\\w./-])(dp|wlr|cgr|wgr|gvf|[a-z][a-z\\d]*+([_.][a-z\\d]++)++)"
            + "(?!\\.?\\w|-)");

    private Labels() {}

    /** The key itself, if it has no label. */
    public static String of(String key) {
        return Optional.ofNullable(OTHERS.get(key))
                .or(() -> Quantity.find(key)
                        .filter(found -> found.toString().equals(key))
                        .map(Quantity::label))
                .or(() -> ResultQuantity.find(key)
                        .filter(found -> found.toString().equals(key))
                        .map(ResultQuantity::label))
                .orElse(key);
    }

    /** A message, with a label in place of each key. */
    public static String in(String text) {
        return KEY.matcher(text).replaceAll(key -> Matcher.quoteReplacement(of(key.group())));
    }
}
