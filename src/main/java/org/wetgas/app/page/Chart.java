package org.wetgas.app.page;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wetgas.app.files.JsonObject;
import org.wetgas.app.table.Column;
import org.wetgas.app.vocabulary.Labels;
import org.wetgas.metering.Methods;
import org.wetgas.model.FlowModel;

/** A chart's data and labels. A value that is NaN is a gap. Its script, charts.js, decides how it looks. */
public final class Chart implements Page.Block {
    /** How a series is drawn. */
    public enum Style {
        LINE,
        /** A thin grey line without a legend entry: an outline, or the line of parity. */
        GUIDE,
        POINTS,
        /** The outline of a pale region of a map. Several may share a name. */
        AREA,
        /** Stacked columns along the x axis. */
        COLUMNS
    }

    /** A method has the colour of its place here, in every chart. The frozen models come last, so that one more moves no other. */
    private static final List<String> METHODS = Methods.all().stream()
            .sorted(Comparator.comparing(method -> method instanceof FlowModel model && model.isFrozen()))
            .map(method -> method.info().name())
            .toList();

    private final String title;
    private final JsonObject data = new JsonObject();
    private final List<JsonObject> series = new ArrayList<>();
    private final List<Object> marks = new ArrayList<>();
    private String caption = "";

    /** A chart of y against x. Each label carries its unit. */
    public Chart(String title, String xLabel, String yLabel) {
        this.title = title;
        data.with("x", xLabel).with("y", yLabel).with("series", series).with("marks", marks);
    }

    /** Horizontal bars, one for each item. Those that are flagged are drawn pale. */
    static <T> Chart bars(
            String title,
            String axis,
            List<T> items,
            Function<T, String> name,
            ToDoubleFunction<T> value,
            Predicate<T> flagged) {
        JsonObject bars = JsonObject.of("names", items.stream().map(name).toList())
                .with("methods", items.stream().map(name).map(METHODS::indexOf).toList())
                .with("values", values(items, value))
                .with("flagged", items.stream().map(flagged::test).toList());
        return new Chart(title, axis, "").with("bars", bars);
    }

    /** A value for each item, or a gap where there is no solution. */
    public static <T> List<Double> values(List<T> items, ToDoubleFunction<T> value) {
        return items.stream()
                .map(item -> ErrorCharts.orGap(() -> value.applyAsDouble(item)))
                .toList();
    }

    public <T> Chart line(String name, List<T> items, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
        return add(name, Style.LINE, values(items, x), values(items, y));
    }

    public <T> Chart points(String name, List<T> items, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
        return add(name, Style.POINTS, values(items, x), values(items, y));
    }

    /** With more for the script to read. */
    Chart with(String name, Object value) {
        data.put(name, value);
        return this;
    }

    public Chart add(String name, Style style, List<Double> x, List<Double> y) {
        return add(name, style, x, y, List.of());
    }

    /** A series whose flagged points, those outside a method's range, are drawn dashed or hollow. */
    public Chart add(String name, Style style, List<Double> x, List<Double> y, List<Boolean> flagged) {
        series.add(JsonObject.of("name", name)
                .with("method", METHODS.indexOf(name))
                .with("style", style.name().toLowerCase(Locale.ROOT))
                .with("x", data.containsKey("timeX") ? x : shorten(x))
                .with("y", shorten(y))
                .with("flagged", flagged));
        return this;
    }

    /** Draws the series that was just added in the colour of the one before it. */
    public Chart inLastColour() {
        series.get(series.size() - 1).put("paired", true);
        return this;
    }

    /** A labelled vertical line. */
    public Chart mark(String label, double x) {
        marks.add(JsonObject.of("label", label).with("x", x));
        return this;
    }

    /** A shaded stretch of the x axis. */
    Chart span(String label, double from, double to) {
        marks.add(JsonObject.of("label", label).with("x", from).with("to", to));
        return this;
    }

    /** The x values are times on the wall's clock, in milliseconds from 1970. */
    public Chart timeX() {
        return with("timeX", true);
    }

    public Chart logX() {
        return with("logX", true);
    }

    public Chart logY() {
        return with("logY", true);
    }

    /** Names for the x values 0, 1, 2 and so on. */
    public Chart categories(List<String> names) {
        return with("categories", names);
    }

    public Chart caption(String text) {
        caption = text;
        return this;
    }

    Chart labelled() {
        Chart chart = new Chart(Labels.in(title), "", "").caption(Labels.in(caption));
        chart.series.addAll(series);
        data.forEach((key, value) -> chart.data.put(key, value instanceof String text ? Labels.in(text) : value));
        if (data.get("bars") instanceof JsonObject bars && bars.get("names") instanceof List<?> names) {
            JsonObject own = new JsonObject();
            own.putAll(bars);
            chart.with(
                    "bars",
                    own.with(
                            "names",
                            names.stream()
                                    .map(name -> Labels.in(Labels.of(name.toString())))
                                    .toList()));
        }
        return chart;
    }

    boolean hasSeries() {
        return !series.isEmpty();
    }

    String title() {
        return title;
    }

    String caption() {
        return caption;
    }

    /** What its script draws. */
    public Map<String, Object> data() {
        return data;
    }

    /** One for each point of its curves, with the axes' labels and units. A gap is left out. */
    Stream<Map<String, Object>> rows(String section) {
        Column.Heading across = Column.Heading.of(String.valueOf(data.get("x")));
        Column.Heading up = Column.Heading.of(String.valueOf(data.get("y")));
        return series.stream().flatMap(one -> {
            List<?> x = (List<?>) requireNonNull(one.get("x"));
            List<?> y = (List<?>) requireNonNull(one.get("y"));
            List<?> flagged = (List<?>) requireNonNull(one.get("flagged"));
            return IntStream.range(0, x.size())
                    .filter(i -> Double.isFinite((Double) y.get(i)))
                    .mapToObj(i -> JsonObject.of("section", section)
                            .with("chart", title)
                            .with("series", requireNonNull(one.get("name")))
                            .with("x_name", across.name())
                            .with("x", x.get(i))
                            .with("x_unit", across.unit())
                            .with("y_name", up.name())
                            .with("y", y.get(i))
                            .with("y_unit", up.unit())
                            .with("status", i < flagged.size() && flagged.get(i).equals(true) ? "warning" : "ok"));
        });
    }

    /** Seven digits are more than a screen shows, and halve the page. */
    static List<Double> shorten(List<Double> values) {
        return values.stream()
                .map(value ->
                        Double.isFinite(value) ? new BigDecimal(value, MathContext.DECIMAL32).doubleValue() : value)
                .toList();
    }
}
