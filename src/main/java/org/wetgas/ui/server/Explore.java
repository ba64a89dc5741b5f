package org.wetgas.ui.server;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.wetgas.InvalidInputException;
import org.wetgas.NoSolutionException;
import org.wetgas.app.files.CaseFile;
import org.wetgas.app.files.CaseText;
import org.wetgas.app.form.EquivalentInputs;
import org.wetgas.app.page.Chart;
import org.wetgas.app.vocabulary.Labels;
import org.wetgas.app.vocabulary.Measure;
import org.wetgas.app.vocabulary.NumberText;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.ResultQuantity;
import org.wetgas.app.vocabulary.Unit;
import org.wetgas.app.vocabulary.Units;
import org.wetgas.cases.Case;
import org.wetgas.cases.Result;
import org.wetgas.cases.Table;
import org.wetgas.internal.Lazy;
import org.wetgas.internal.Names;

/** The chart of one result against one input: its curves, and measured points to lay over them. */
final class Explore {
    static final int MOST_POINTS = 2000;

    /** In place of a method's name, for the case's own method with its calibration. */
    private static final String CALIBRATED = "calibrated";

    private final Views views;
    private final Options request;
    private final InputRange range;
    private final Quantity input;
    private final ResultQuantity result;

    /** For a pinned case, those of the one that it is held against. */
    private final Supplier<Units> units;

    Explore(Views views) {
        this.views = views;
        request = views.request;
        range = new InputRange(views);
        input = range.input;
        result = ResultQuantity.find(request.text("result"))
                .orElseThrow(() -> new InvalidInputException(
                        "result",
                        "result = " + Names.quote(request.text("result")) + " is not a result: "
                                + Names.suggestion(
                                        request.text("result"), Measure.names(), "choose one from the list")));
        String beside = request.text("beside");
        units = new Lazy<>(() -> (beside.isEmpty() ? views.file() : CaseFile.parse(beside))
                .inputs()
                .units());
    }

    /** A curve for each method that has one, the case's own point, and a note of the first error of each method. */
    Map<String, Object> curves() throws IOException {
        List<String> methods = List.of(request.text("methods").split(",", -1));
        String count = request.text("count");
        if (!count.matches("\\d{1,4}") || (long) Integer.parseInt(count) * methods.size() > MOST_POINTS) {
            throw new InvalidInputException(
                    "count",
                    "count = " + Names.quote(count) + ": a sweep may have up to " + MOST_POINTS + " points in all");
        }
        // A fault in the range is every method's.
        List.of("from", "to").forEach(end -> range.value(request.text(end)));
        String axis =
                input + "=" + request.text("from") + ":" + request.text("to") + ":" + count + " " + range.unitName;
        String heading = input
                + (input.dimension().si().isEmpty()
                        ? ""
                        : " [" + input.dimension().si() + "]");
        List<String> notes = new ArrayList<>();
        CaseText text = EquivalentInputs.varying(views.text, List.of(input), notes);
        Chart chart = chart();
        Case published = views.published(text);
        for (String method : methods) {
            try {
                Case given =
                        method.equals(CALIBRATED) ? views.withoutUncertainty(text) : published.with("method", method);
                List<Result> rows = given.sweep(axis).threads(1).results();
                chart.add(
                        method,
                        Chart.Style.LINE,
                        across(rows, row -> Double.parseDouble(row.cell(heading))),
                        up(rows, row -> number(row, result)),
                        rows.stream()
                                .map(row -> row.status() == Result.Status.WARNING)
                                .toList());
                rows.stream()
                        .filter(row -> row.status() == Result.Status.ERROR)
                        .findFirst()
                        .ifPresent(row -> notes.add("The gap in " + method + ": " + row.message() + "."));
            } catch (InvalidInputException | NoSolutionException e) {
                notes.add("There is no curve of " + method + ": " + Request.summary(e) + ".");
            }
        }
        List<Result> here = List.of(Views.result(views.withoutUncertainty(views.text), views.file()));
        chart.add("this case", Chart.Style.POINTS, across(here, this::inputOf), up(here, row -> number(row, result)));
        return answer(chart, notes);
    }

    Map<String, Object> points(Table table) throws IOException {
        MeasuredPoints points = new MeasuredPoints(views.withoutUncertainty(views.atRates()), table, result);
        List<Integer> drawn = IntStream.range(0, points.rows.size())
                .filter(i -> Double.isFinite(inputOf(points.rows.get(i)) + points.values.get(i)))
                .boxed()
                .toList();
        points.notes.add(
                0,
                drawn.size() + " of the " + points.rows.size() + " rows of " + table + " are drawn"
                        + (drawn.isEmpty()
                                ? ": a row needs " + input + " and " + points.measured
                                        + ". Say which column holds each under How the file is read."
                                : ", each at its own conditions. The curves are at the case's."));
        List<Double> x = across(drawn, i -> inputOf(points.rows.get(i)));
        return answer(chart().add("measured", Chart.Style.POINTS, x, up(drawn, points.values::get)), points.notes);
    }

    /** A prediction has a Δp only as a measurement. */
    private double inputOf(Result row) {
        if (input == Quantity.WLR) {
            return EquivalentInputs.wlrOf(row.toMap());
        }
        return number(row, input == Quantity.DP && row.has("measured_dp") ? "measured_dp" : input);
    }

    private Chart chart() {
        String unit = range.unitName.isEmpty() ? "-" : range.unitName;
        return new Chart("", input.label() + " [" + unit + "]", units.get().axis(result.label(), result));
    }

    private <T> List<Double> across(List<T> items, ToDoubleFunction<T> si) {
        Unit unit = range.unit();
        return Chart.values(items, item -> unit.fromSi(si.applyAsDouble(item)));
    }

    private <T> List<Double> up(List<T> items, ToDoubleFunction<T> si) {
        Unit unit = units.get().forPeople(result);
        return Chart.values(items, item -> unit.fromSi(si.applyAsDouble(item)));
    }

    /** NaN, which is a gap in a chart, if the row has no such number. */
    static double number(Result row, Object name) {
        return row.has(name.toString()) && NumberText.isNumber(row.text(name.toString()))
                ? row.number(name.toString())
                : Double.NaN;
    }

    private static Map<String, Object> answer(Chart chart, List<String> notes) {
        return Map.of(
                "chart", chart.data(), "notes", notes.stream().map(Labels::in).toList());
    }
}
