package org.wetgas.app.run;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wetgas.app.output.TableWriter;
import org.wetgas.app.plan.Plan;
import org.wetgas.app.point.Calculation;
import org.wetgas.app.point.Calculator;
import org.wetgas.app.point.ChosenMethod;
import org.wetgas.app.point.InputReader;
import org.wetgas.app.run.LoopTable.Line;
import org.wetgas.app.table.Row;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.ResultField;
import org.wetgas.app.vocabulary.ResultQuantity;
import org.wetgas.app.vocabulary.ResultQuantity.ErrorOf;
import org.wetgas.app.vocabulary.Role;
import org.wetgas.app.vocabulary.UncertaintyTable;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.flow.Warning;
import org.wetgas.internal.Names;
import org.wetgas.internal.Numbers;
import org.wetgas.metering.Calibration;
import org.wetgas.metering.TestPoint;
import org.wetgas.metering.fit.Coverage;
import org.wetgas.metering.fit.Estimate;
import org.wetgas.metering.fit.FitSettings;
import org.wetgas.metering.fit.Observation;
import org.wetgas.model.FlowModel;

/** Some numbers fitted to a table of test points, and the calibration that holds them. */
public final class LoopFit {
    /** An RMS error beyond this is more likely a wrong column than noise. */
    private static final double FAR_OFF = 0.5;

    /**
     * One kind of measurement against its predictions.
     *
     * @param error the name of its error in a table
     */
    public record Kind(
            String error,
            String label,
            ResultQuantity result,
            Residuals before,
            Residuals after,
            Residuals crossValidated) {}

    public final LoopTable table;
    public final Estimate estimate;
    public final Calibration calibration;
    public final List<String> notes = new ArrayList<>();

    /** By the name of its column. */
    public final Map<String, Kind> kinds = new LinkedHashMap<>();

    /** Those of the method, and the fitted numbers that the case had a value for. */
    public final Map<String, Double> before;

    private final LoopModel model;

    /** Of every usable row, fitted or not. */
    private final List<Observation> all = new ArrayList<>();

    public LoopFit(LoopTable table, List<String> names, UncertaintyTable uncertainty) {
        this.table = table;
        model = new LoopModel(table, names);
        IntStream.range(0, table.lines.size()).forEach(row -> observe(row, uncertainty));
        // A method's own constants change no dry reading.
        List<Observation> fitted = all.stream()
                .filter(each -> !(model.ofMethodAlone
                        && each.kind().equals(LoopModel.READING)
                        && point(each).isDry()))
                .filter(each -> !each.relative() || each.measured() != 0)
                .toList();
        if (fitted.isEmpty() || isOfWetReadings()) {
            Coverage.requireEnough(fitted.stream().map(this::point).toList(), model.names);
        }
        Calculation first = table.firstCalculation();
        before = new HashMap<>(table.start.constants());
        model.names.forEach(name -> Quantity.find(name)
                .map(first::valueOf)
                .ifPresent(own -> own.ifPresent(value -> before.putIfAbsent(name, value))));
        estimate = new Estimate(model.unknowns(first), fitted, model, !names.isEmpty());
        calibration = calibration(fitted, compare(fitted));
        kinds.values().stream()
                .filter(kind -> kind.after.rms() > FAR_OFF)
                .forEach(
                        kind -> estimate.warnings.add(
                                kind.error + " is still " + Numbers.percent(kind.after.rms(), 0)
                                        + " RMS after the fit, so the fitted numbers mean little. Check the measurements and their units"));
        if (all.stream().anyMatch(each -> each.relative() && each.measured() == 0)) {
            notes.add(
                    "a measurement of 0 is not fitted, since it has no relative error. Give its uncertainty as an amount to have it fitted");
        }
        List<Quantity> ignored = new ArrayList<>(uncertainty.measurements().keySet());
        ErrorOf.among(table.varying().stream()).forEach(error -> {
            ignored.remove(error.measured());
            if (!table.measurements.contains(error)) {
                notes.add(error.measured() + " is not fitted, since it repeats the meter's reading");
            }
        });
        if (!ignored.isEmpty()) {
            notes.add(
                    "the uncertainty of " + Names.list(ignored) + " has no effect, since the table has no such column");
        } else if (!uncertainty.isEmpty() && all.stream().allMatch(each -> each.uncertainty() == 0)) {
            notes.add("[uncertainty] has no effect on a calibration");
        }
    }

    /** Whether it fits only a method's own constants, and only to the meter's readings. */
    public boolean isOfWetReadings() {
        return model.ofMethodAlone && table.measurements.isEmpty();
    }

    private void observe(int row, UncertaintyTable uncertainty) {
        Line line = table.lines.get(row);
        TestPoint test = line.test();
        if (test != null) {
            double stated = table.measurements.isEmpty() ? 0 : ofReading(table.inputsOf(line.row()), uncertainty);
            all.add(new Observation(row, LoopModel.READING, 1, stated / uncertainty.coverageFactor(), false));
        }
        line.measured().forEach((error, value) -> {
            UncertaintyTable.Amount stated =
                    uncertainty.measurements().getOrDefault(error.measured(), new UncertaintyTable.Amount(0, true));
            all.add(new Observation(
                    row,
                    error.measured().toString(),
                    value,
                    stated.size() / uncertainty.coverageFactor(),
                    stated.relative() || stated.size() == 0));
        });
    }

    /** The relative uncertainty that the reading and the reference give to a row's error in gas rate. */
    private static double ofReading(Inputs row, UncertaintyTable uncertainty) {
        double total = 0;
        for (Map.Entry<Quantity, UncertaintyTable.Amount> entry :
                uncertainty.amounts().entrySet()) {
            Quantity input = entry.getKey();
            double weight =
                    input == Quantity.DP ? 0.5 : input.isFlowReading() || input.role() == Role.REFERENCE ? 1 : 0;
            double value = row.number(input).orElse(0);
            total = value == 0
                    ? total
                    : Math.hypot(
                            total,
                            weight * entry.getValue().size() / (entry.getValue().relative() ? 1 : value));
        }
        return total;
    }

    private OperatingPoint point(Observation observation) {
        return requireNonNull(table.lines.get(observation.row()).point());
    }

    /** Fills the kinds, and returns the errors in gas rate of the wet rows, as fitted and as cross-validated. */
    private List<Residuals> compare(List<Observation> fitted) {
        List<double[]> stages =
                List.of(model.predict(Map.of(), fitted), estimate.predictions(), estimate.crossValidated());
        List<Residuals> ofGasRate = List.of(new Residuals(), new Residuals());
        for (int i = 0; i < fitted.size(); i++) {
            Observation one = fitted.get(i);
            Optional<ErrorOf> error =
                    ErrorOf.among(Quantity.find(one.kind()).stream()).stream().findFirst();
            Kind kind = kinds.computeIfAbsent(
                    one.kind(),
                    name -> new Kind(
                            error.map(Object::toString).orElse(name),
                            error.map(own -> own.result().label()).orElse("Gas rate"),
                            error.map(ErrorOf::result).orElse(ResultField.GAS_MASS_RATE),
                            new Residuals(),
                            new Residuals(),
                            new Residuals()));
            OperatingPoint at = point(one);
            double unit = error.isPresent() ? 1 : at.gasMassRate();
            double share = error.map(LoopTable::shareInGasRate).orElse(1.0);
            for (int stage = 0; stage < stages.size(); stage++) {
                Residuals.Point point =
                        new Residuals.Point(at, unit * one.measured(), unit * stages.get(stage)[i], false);
                List.of(kind.before, kind.after, kind.crossValidated).get(stage).add(point);
                if (stage > 0 && share > 0 && !at.isDry() && one.measured() != 0) {
                    ofGasRate.get(stage - 1).add(new Residuals.Point(at, 1, 1 + share * point.error(), false));
                }
            }
        }
        return ofGasRate;
    }

    private Calibration calibration(List<Observation> fitted, List<Residuals> ofGasRate) {
        Calculator calculator = model.calculator(estimate.values);
        List<Line> rows = fitted.stream()
                .map(Observation::row)
                .distinct()
                .map(table.lines::get)
                .toList();
        List<OperatingPoint> points = rows.stream()
                .map(line -> model.ofMethodAlone
                        ? requireNonNull(line.point())
                        : model.calculate(calculator, line, estimate.values)
                                .point()
                                .orElseThrow())
                .toList();
        ChosenMethod chosen =
                model.calculate(calculator, rows.get(0), estimate.values).chosen();
        Map<String, String> settings = FitSettings.of(chosen.method(), points);
        if (!table.warnings().isEmpty()) {
            // What would settle them does so only for another fit.
            settings.put(
                    FitSettings.WARNING,
                    table.warnings().stream().map(Plan::withoutRemedy).collect(Collectors.joining("; ")));
        }
        if (!(chosen.method() instanceof FlowModel)) {
            settings.put(Quantity.HYDROSTATIC.toString(), "none");
            chosen.used().forEach((quantity, used) -> {
                if (used.source() == InputReader.Source.GIVEN
                        && quantity != Quantity.METHOD
                        && quantity != Quantity.SOLVER
                        && quantity.isModelChoice()) {
                    settings.put(quantity.toString(), used.value().text());
                }
            });
        }
        settings.keySet().removeAll(model.names);
        List<Residuals> errors = ofGasRate;
        if (ofGasRate.get(0).count() == 0) {
            settings.put(FitSettings.FITTED_TO, Names.list(kinds.keySet()).replace(LoopModel.READING, "dry gas"));
            Kind first = kinds.values().iterator().next();
            errors = List.of(first.after, first.crossValidated);
        }
        Map<String, Double> constants = new LinkedHashMap<>(chosen.method().constants());
        constants.putAll(estimate.values);
        return new Calibration(
                chosen.method().info().name(),
                points.get(0).meter().type(),
                constants,
                estimate.standardErrors,
                Coverage.of(points),
                rows.size(),
                errors.get(0).rms(),
                errors.get(1).rms(),
                settings);
    }

    /** Writes every row with its errors before and after the fit. */
    public void write(String extension, OutputStream out) throws IOException {
        List<String> order = List.copyOf(kinds.keySet());
        List<String> added = new ArrayList<>();
        kinds.values().forEach(kind -> added.addAll(List.of(kind.error, "calibrated_" + kind.error)));
        added.addAll(List.of("status", "message"));
        List<String> headers = table.shape.headers();
        TableWriter writer = TableWriter.of(
                extension, out, table.shape.named(OutputColumns.joined(headers, added, new ArrayList<>())));
        List<double[]> stages = List.of(model.predict(Map.of(), all), model.predict(estimate.values, all));
        for (int index = 0, i = 0; index < table.lines.size(); index++) {
            Line line = table.lines.get(index);
            @Nullable Object[] row = new Object[headers.size() + added.size()];
            Row read = line.row().unpack();
            if (line.point() != null) {
                read.lay(table.inputs);
            }
            System.arraycopy(read.cells(), 0, row, 0, Math.min(headers.size(), read.cells().length));
            for (; i < all.size() && all.get(i).row() == index; i++) {
                int place = order.indexOf(all.get(i).kind());
                for (int stage = 0; stage < 2 && place >= 0 && all.get(i).measured() != 0; stage++) {
                    row[headers.size() + 2 * place + stage] =
                            stages.get(stage)[i] / all.get(i).measured() - 1;
                }
            }
            row[row.length - 2] =
                    line.point() == null ? "error" : read.warnings().isEmpty() ? "ok" : "warning";
            row[row.length - 1] = line.point() == null
                    ? line.problem()
                    : read.warnings().stream().map(Warning::message).collect(Collectors.joining("; "));
            writer.prepare(Collections.singletonList(row)).write();
        }
        writer.finish();
    }
}
