package org.wetgas.ui.server;

import java.io.IOException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.wetgas.InvalidInputException;
import org.wetgas.NoSolutionException;
import org.wetgas.app.files.CaseFile;
import org.wetgas.app.files.CaseText;
import org.wetgas.app.form.SameFlow;
import org.wetgas.app.page.Chart;
import org.wetgas.app.vocabulary.Field;
import org.wetgas.app.vocabulary.Labels;
import org.wetgas.app.vocabulary.NumberText;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.ResultQuantity;
import org.wetgas.app.vocabulary.Site;
import org.wetgas.app.vocabulary.Unit;
import org.wetgas.app.vocabulary.Units;
import org.wetgas.app.vocabulary.Value;
import org.wetgas.cases.Batch;
import org.wetgas.cases.Case;
import org.wetgas.cases.Result;
import org.wetgas.cases.Summary;
import org.wetgas.cases.Table;
import org.wetgas.internal.Names;
import org.wetgas.internal.Numbers;

/** A range of one input, in one unit: a result's curves over it, measured points, and its ends in other terms. */
final class Explore {
    static final int MOST_POINTS = 2000;

    /** In place of a method's name, for the case's own method with its calibration. */
    private static final String CALIBRATED = "calibrated";

    private static final int MOST_STEPS = 20;

    private final Views views;
    private final Options request;
    private final Quantity input;
    private final String unitName;

    Explore(Views views) {
        this.views = views;
        request = views.request;
        input = Quantity.named(request.text("input"));
        unitName = request.text("unit");
    }

    /** A curve for each method that has one, and a note of the first error of each. */
    Map<String, Object> curves() throws IOException {
        List<String> methods = List.of(request.text("methods").split(",", -1));
        String count = request.text("count");
        if (!count.matches("\\d{1,4}") || (long) Integer.parseInt(count) * methods.size() > MOST_POINTS) {
            throw new InvalidInputException(
                    "count",
                    "count = " + Names.quote(count) + ": a sweep may have up to " + MOST_POINTS + " points in all");
        }
        // A fault in the range is every method's.
        List.of("from", "to").forEach(end -> value(request.text(end)));
        String axis = input + "=" + request.text("from") + ":" + request.text("to") + ":" + count + " " + unitName;
        String heading = input
                + (input.dimension().si().isEmpty()
                        ? ""
                        : " [" + input.dimension().si() + "]");
        List<String> notes = new ArrayList<>();
        CaseText text = SameFlow.varying(views.text, List.of(input), notes);
        Chart chart = chart();
        ResultQuantity result = result();
        for (String method : methods) {
            try {
                Case given = method.equals(CALIBRATED)
                        ? views.certain(text)
                        : views.published(text).with("method", method);
                List<Result> rows = given.sweep(axis).threads(1).results();
                add(
                        chart,
                        method,
                        Chart.Style.LINE,
                        rows,
                        row -> Double.parseDouble(row.cell(heading)),
                        row -> number(row, result));
                rows.stream()
                        .filter(row -> row.status() == Result.Status.ERROR)
                        .findFirst()
                        .ifPresent(row -> notes.add("The gap in " + method + ": " + row.message() + "."));
            } catch (InvalidInputException | NoSolutionException e) {
                notes.add("There is no curve of " + method + ": " + Request.summary(e) + ".");
            }
        }
        Result here = Views.result(views.certain(views.text), views.file());
        // One liquid has no WLR of its own.
        double wlr = here.has("liquid") && here.text("liquid").contains("water") ? 1 : 0;
        ToDoubleFunction<Result> x = row -> input == Quantity.WLR && !row.has("wlr") ? wlr : number(row, input);
        add(chart, "this case", Chart.Style.POINTS, List.of(here), x, row -> number(row, result));
        return answer(chart, notes);
    }

    /** The points of a table that has the result as it was measured, or else a Δp and a true gas rate to give it. */
    Map<String, Object> points(Table table) throws IOException {
        Case rates = views.certain(views.atRates());
        String measured = "measured_" + new ResultQuantity.ErrorOf(result()).name();
        Table predicted = table;
        Table read = table;
        List<Map<String, Object>> columns = table.headings(rates);
        boolean hasRate = columns.stream()
                .anyMatch(column ->
                        String.valueOf(column.get("meaning")).matches("(reference_)?gas_.*(rate|velocity|froude).*"));
        for (Map<String, Object> column : columns) {
            String heading = String.valueOf(column.get("heading"));
            String meaning = String.valueOf(column.get("meaning"));
            boolean isResult = ResultQuantity.findShort(heading.replaceFirst(" *[\\[(].*", ""))
                    .equals(Optional.of(result()));
            if (meaning.startsWith("reference_gas") || (hasRate && meaning.matches("dp\\b.*"))) {
                predicted = predicted.withColumn(
                        heading, meaning.replace("reference_", "").replace("dp", "measured_dp"));
            } else if (isResult && Quantity.find(measured).isPresent()) {
                predicted = predicted.withColumn(heading, measured);
            }
            read = meaning.startsWith("measured_dp")
                    ? read.withColumn(heading, meaning.replace("measured_", ""))
                    : read;
        }
        List<String> notes = new ArrayList<>();
        List<Result> rows = rows(rates.predict(predicted), notes);
        Map<Result, Double> derived = new IdentityHashMap<>();
        if (rows.stream().anyMatch(row -> row.has("measured_dp") && !row.has(measured))) {
            List<Result> readings = rows(rates.correct(read), new ArrayList<>());
            for (int i = 0; i < Math.min(rows.size(), readings.size()); i++) {
                double gas = number(rows.get(i), Field.GAS_MASS_RATE);
                double apparent = number(readings.get(i), Field.APPARENT_GAS_MASS_RATE);
                boolean isGas = result() == Field.CORRECTED_GAS_MASS_RATE;
                derived.put(rows.get(i), result() == Field.OVER_READING ? apparent / gas : isGas ? gas : Double.NaN);
            }
        }
        ToDoubleFunction<Result> x = row -> number(row, input == Quantity.DP ? "measured_dp" : input);
        ToDoubleFunction<Result> y =
                row -> row.has(measured) ? number(row, measured) : derived.getOrDefault(row, Double.NaN);
        List<Result> drawn = rows.stream()
                .filter(row -> Double.isFinite(x.applyAsDouble(row) + y.applyAsDouble(row)))
                .toList();
        notes.add(
                0,
                drawn.size() + " of the " + rows.size() + " rows of " + table + " are drawn"
                        + (drawn.isEmpty()
                                ? ": a row needs " + input + " and " + measured
                                        + ". Say which column holds each under How the file is read."
                                : ", each at its own conditions. The curves are at the case's."));
        Chart chart = chart();
        add(chart, "measured", Chart.Style.POINTS, drawn, x, y);
        return answer(chart, notes);
    }

    private static List<Result> rows(Batch batch, List<String> notes) throws IOException {
        List<Result> rows = new ArrayList<>();
        Summary summary = batch.threads(1)
                .onRow(row -> {
                    if (rows.size() == MOST_POINTS) {
                        throw new InvalidInputException("", "the table has more than " + MOST_POINTS + " points");
                    }
                    rows.add(row);
                })
                .run();
        summary.warnings().forEach(warning -> notes.add("Of the table: " + warning + "."));
        return rows;
    }

    /** The range's ends in another unit, or as the amounts of another input that give the same X at the case's point. */
    Map<String, Object> converted() {
        Quantity other = Quantity.named(request.text("other"));
        Unit into = unit(other, request.text("otherUnit"));
        List<Double> ends = new ArrayList<>();
        for (String end : request.text("ends").lines().toList()) {
            double si = Site.of(views.inputs()).apply(value(end)).number();
            ends.add(into.fromSi(other == input ? si : sameLiquid(end, other, into)));
        }
        boolean turns = other != input
                || into.basis() == Unit.Basis.API
                || unit(input, unitName).basis() == Unit.Basis.API;
        return Map.of(
                "ends",
                (turns ? ends.stream().sorted() : ends.stream())
                        .map(end -> Numbers.rounded(end, 6))
                        .toList());
    }

    /** By the secant rule, since X is nearly linear in every amount of liquid. */
    private double sameLiquid(String end, Quantity other, Unit unit) {
        Case given = views.certain(views.text);
        CaseFile file = views.file();
        ToDoubleFunction<Case> load = each -> Views.result(each, file).number(Field.LOCKHART_MARTINELLI.toString());
        double wanted = load.applyAsDouble(given.with(input.toString(), end + " " + unitName));
        DoubleUnaryOperator excess =
                si -> load.applyAsDouble(given.with(other.toString(), unit.fromSi(si) + " " + unit.name())) - wanted;
        double last = file.inputs().number(other).orElse(0);
        double lastExcess = excess.applyAsDouble(last);
        double next = last == 0 ? other.typical() : 0.999 * last;
        for (int step = 0; step < MOST_STEPS && next != last; step++) {
            double nextExcess = excess.applyAsDouble(next);
            if (Math.abs(nextExcess) < 1e-8) {
                return next;
            }
            double then = other.nearestAllowed(next - nextExcess * (next - last) / (nextExcess - lastExcess));
            last = next;
            lastExcess = nextExcess;
            next = then;
        }
        throw new InvalidInputException(
                "", "no " + other + " gives as much liquid as " + input + " = " + end + " " + unitName);
    }

    private Value value(String number) {
        return Value.parse(input, number, unitName.isEmpty() ? null : Value.unit(input, unitName));
    }

    private Unit unit(Quantity quantity, String name) {
        return name.isEmpty() ? Unit.SI : Site.of(views.inputs()).apply(Value.unit(quantity, name));
    }

    private ResultQuantity result() {
        return ResultQuantity.find(request.text("result"))
                .orElseThrow(() -> new InvalidInputException(
                        "result", "result = " + Names.quote(request.text("result")) + " is not a result"));
    }

    /** A pinned case is drawn in the units of the one that it is held against. */
    private Units units() {
        String beside = request.text("beside");
        return (beside.isEmpty() ? views.file() : CaseFile.parse(beside))
                .inputs()
                .units();
    }

    private Chart chart() {
        return new Chart(
                "",
                input.label() + " [" + (unitName.isEmpty() ? "-" : unitName) + "]",
                units().axis(result().label(), result()));
    }

    /** From values in SI. */
    private void add(
            Chart chart,
            String name,
            Chart.Style style,
            List<Result> rows,
            ToDoubleFunction<Result> x,
            ToDoubleFunction<Result> y) {
        Unit across = unit(input, unitName);
        Unit up = units().forPeople(result());
        chart.add(
                name,
                style,
                Chart.values(rows, row -> across.fromSi(x.applyAsDouble(row))),
                Chart.values(rows, row -> up.fromSi(y.applyAsDouble(row))),
                rows.stream()
                        .map(row -> style == Chart.Style.LINE && row.status() == Result.Status.WARNING)
                        .toList());
    }

    /** NaN, which is a gap in a chart, if the row has no such number. */
    private static double number(Result row, Object name) {
        return row.has(name.toString()) && NumberText.isNumber(row.text(name.toString()))
                ? row.number(name.toString())
                : Double.NaN;
    }

    private static Map<String, Object> answer(Chart chart, List<String> notes) {
        return Map.of(
                "chart", chart.data(), "notes", notes.stream().map(Labels::in).toList());
    }
}
