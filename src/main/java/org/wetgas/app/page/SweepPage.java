package org.wetgas.app.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wetgas.InvalidInputException;
import org.wetgas.app.point.Calculation;
import org.wetgas.app.run.Axis;
import org.wetgas.app.run.ResultRow;
import org.wetgas.app.run.Sweep;
import org.wetgas.app.run.TableRun;
import org.wetgas.app.table.Column;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.ResultField;
import org.wetgas.app.vocabulary.ResultQuantity;
import org.wetgas.app.vocabulary.Units;
import org.wetgas.app.vocabulary.Value;

/** The page of a sweep: a curve for each combination of the other axes, against the first numeric one. */
public final class SweepPage implements RowsPage {
    private static final int MOST_CURVES = 60;
    private static final int MOST_POINTS = 1000;
    private static final List<ResultField> DRAWN = List.of(
            ResultField.OVER_READING,
            ResultField.PREDICTED_DP,
            ResultField.PREDICTED_PRESSURE_LOSS,
            ResultField.PREDICTED_VORTEX_VOLUME_RATE,
            ResultField.CORRECTED_GAS_MASS_RATE,
            ResultField.CORRECTED_LIQUID_MASS_RATE,
            ResultField.ENTRAINED_FRACTION,
            ResultField.INLET_FILM_THICKNESS,
            ResultField.INLET_DROPLET_DIAMETER);

    private record Point(double x, boolean flagged, List<Double> values) {}

    /** Those, and the further taps. */
    private final List<ResultQuantity> drawn = new ArrayList<>(DRAWN);

    private final String caseName;
    private final Sweep sweep;
    private final Units units;
    private final int across;
    private final Axis axis;
    private final long rowsPerStep;
    private final long stride;
    private final Map<String, List<Point>> curves = new LinkedHashMap<>();
    private final RunMessages digest = new RunMessages();
    private long rows;

    public SweepPage(String caseName, Sweep sweep, Inputs inputs) {
        units = inputs.units();
        drawn.addAll(ResultQuantity.AtTap.among(Stream.concat(inputs.given(), sweep.quantities().stream())));
        this.caseName = caseName;
        this.sweep = sweep;
        List<Axis> axes = sweep.axes();
        across = IntStream.range(0, axes.size())
                .filter(i -> axes.get(i).isNumeric() && axes.get(i).count() > 1)
                .findFirst()
                .orElse(0);
        axis = axes.get(across);
        rowsPerStep = axes.stream().skip(across + 1L).mapToLong(Axis::count).reduce(1, (a, b) -> a * b);
        stride = (axis.count() + MOST_POINTS - 1) / MOST_POINTS;
        if (sweep.size() / axis.count() > MOST_CURVES) {
            throw new InvalidInputException(
                    "",
                    "--report would draw " + sweep.size() / axis.count() + " curves against " + axis.quantity()
                            + ", past the limit of " + MOST_CURVES
                            + ": vary fewer values, or put the long range first");
        }
    }

    @Override
    public void accept(ResultRow result) {
        long row = rows++;
        digest.add(rows, result);
        long step = row / rowsPerStep % axis.count();
        if (step % stride != 0 && step != axis.count() - 1) {
            return;
        }
        List<Value> values = sweep.valuesAt(row);
        StringJoiner name = new StringJoiner(", ");
        for (int i = 0; i < values.size(); i++) {
            Quantity quantity = sweep.axes().get(i).quantity();
            if (i != across) {
                name.add((values.get(i).isWord() ? "" : quantity + " ") + units.show(quantity, values.get(i)));
            }
        }
        double x = axis.isNumeric()
                ? units.forPeople(axis.quantity()).fromSi(values.get(across).number())
                : (double) step;
        List<Double> results = drawn.stream()
                .map(field -> units.forPeople(field).fromSi(result.numberOrGap(field)))
                .toList();
        curves.computeIfAbsent(name.toString(), unused -> new ArrayList<>())
                .add(new Point(x, result.status().equals("warning"), results));
    }

    @Override
    public Page page(TableRun.Counts counts, List<String> notes) {
        Page page = new Page("Sweep of " + axis.quantity(), caseName);
        page.text(counts
                + ". A dashed line or hollow point has a warning, usually that it is outside the method's range; a gap is an error."
                + (stride == 1 ? "" : " One point in " + stride + " is drawn."));
        curves.values().forEach(points -> points.sort(Comparator.comparingDouble(Point::x)));
        drawn.forEach(field -> draw(page, field));
        return digest.addTo(page, notes, sweep.quantities());
    }

    /** Adds a chart of a result, if any row has it. */
    private void draw(Page page, ResultQuantity field) {
        String unit = axis.isNumeric() ? units.forPeople(axis.quantity()).name() : "";
        String along = Column.heading(axis.quantity(), unit.isEmpty() ? "-" : unit);
        Chart chart = new Chart(field.label(), along, units.axis(field.label(), field));
        Calculation first = digest.first();
        curves.forEach((name, points) -> {
            List<Double> y = Chart.values(points, point -> point.values.get(drawn.indexOf(field)));
            if (y.stream().anyMatch(Double::isFinite)) {
                chart.add(
                        name.isEmpty() && first != null ? first.methodName() : name,
                        axis.isNumeric() ? Chart.Style.LINE : Chart.Style.POINTS,
                        Chart.values(points, Point::x),
                        y,
                        points.stream().map(Point::flagged).toList());
            }
        });
        if (!axis.isNumeric()) {
            chart.categories(axis.list().stream()
                    .map(value -> units.show(axis.quantity(), value))
                    .toList());
        }
        if (chart.hasSeries()) {
            page.chart(axis.logarithmic() ? chart.logX() : chart);
        }
    }
}
