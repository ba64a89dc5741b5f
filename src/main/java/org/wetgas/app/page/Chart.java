package org.wetgas.app.page;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** A chart's data and labels. A value that is NaN is a gap. Its script, charts.js, decides how it looks. */
public final class Chart implements Page.Block {
    /** How a series is drawn. */
    public enum Style {
        LINE,
        /** A thin grey line without a legend entry: an outline, or the line of parity. */
        GUIDE,
        POINTS,
        /** Pale squares that fill a map. */
        AREA,
        /** Stacked columns along the x axis. */
        COLUMNS
    }

    private final String title;
    private final Map<String, Object> data = new LinkedHashMap<>();
    private final List<Object> series = new ArrayList<>();
    private final List<Object> marks = new ArrayList<>();
    private String caption = "";

    /** A chart of y against x. Each label carries its unit. */
    public Chart(String title, String xLabel, String yLabel) {
        this.title = title;
        data.putAll(new TreeMap<>(Map.of("x", xLabel, "y", yLabel, "series", series, "marks", marks)));
    }

    /** Horizontal bars, one for each item. */
    public static <T> Chart bars(
            String title, String valueLabel, List<T> items, Function<T, String> name, ToDoubleFunction<T> value) {
        return bars(title, valueLabel, items, name, value, List.of());
    }

    /** Those that are flagged are drawn pale. */
    static <T> Chart bars(
            String title,
            String valueLabel,
            List<T> items,
            Function<T, String> name,
            ToDoubleFunction<T> value,
            List<Boolean> flagged) {
        Chart chart = new Chart(title, valueLabel, "");
        chart.data.put(
                "bars",
                new TreeMap<>(Map.of(
                        "names",
                        items.stream().map(name).toList(),
                        "values",
                        values(items, value),
                        "flagged",
                        flagged)));
        return chart;
    }

    /** A value for each item, or a gap where there is no solution. */
    public static <T> List<Double> values(List<T> items, ToDoubleFunction<T> value) {
        return items.stream()
                .map(item -> Agreements.orGap(() -> value.applyAsDouble(item)))
                .toList();
    }

    public <T> Chart line(String name, List<T> items, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
        return add(name, Style.LINE, values(items, x), values(items, y));
    }

    public <T> Chart points(String name, List<T> items, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
        return add(name, Style.POINTS, values(items, x), values(items, y));
    }

    /** A drawing of the meter. */
    static Chart meter(String title, String xLabel, String yLabel, Map<String, Object> drawing) {
        Chart chart = new Chart(title, xLabel, yLabel);
        chart.data.put("meter", drawing);
        return chart;
    }

    public Chart add(String name, Style style, List<Double> x, List<Double> y) {
        return add(name, style, x, y, List.of());
    }

    /** A series whose flagged points, those outside a method's range, are drawn dashed or hollow. */
    public Chart add(String name, Style style, List<Double> x, List<Double> y, List<Boolean> flagged) {
        series.add(new TreeMap<>(Map.of(
                "name",
                name,
                "style",
                style.name().toLowerCase(Locale.ROOT),
                "x",
                data.containsKey("timeX") ? x : shorten(x),
                "y",
                shorten(y),
                "flagged",
                flagged)));
        return this;
    }

    /** A labelled vertical line. */
    public Chart mark(String label, double x) {
        marks.add(new TreeMap<>(Map.of("label", label, "x", x)));
        return this;
    }

    /** The x values are times on the wall's clock, in milliseconds from 1970. */
    public Chart timeX() {
        data.put("timeX", true);
        return this;
    }

    public Chart logX() {
        data.put("logX", true);
        return this;
    }

    public Chart logY() {
        data.put("logY", true);
        return this;
    }

    /** Names for the x values 0, 1, 2 and so on. */
    public Chart categories(List<String> names) {
        data.put("categories", names);
        return this;
    }

    public Chart caption(String text) {
        caption = text;
        return this;
    }

    String title() {
        return title;
    }

    String caption() {
        return caption;
    }

    Map<String, Object> data() {
        return data;
    }

    /** Seven digits are more than a screen shows, and halve the page. */
    static List<Double> shorten(List<Double> values) {
        return values.stream()
                .map(value ->
                        Double.isFinite(value) ? new BigDecimal(value, MathContext.DECIMAL32).doubleValue() : value)
                .toList();
    }
}
