package org.wetgas.cases;

import static org.wetgas.internal.Numbers.brief;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.wetgas.app.files.JsonObject;
import org.wetgas.app.page.SizingPage;
import org.wetgas.app.run.Sizer;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.ResultField;
import org.wetgas.meter.Meter;
import org.wetgas.meter.MeterType;

/**
 * The β at which a meter's largest Δp is a given one, and what it then reads at each point. Immutable.
 *
 * @since 0.2
 */
public final class Sizing extends Output {
    private final String title;
    private final Sizer.Sized sized;

    Sizing(String title, Sizer.Sized sized) {
        this.title = title;
        this.sized = sized;
    }

    /** The diameter ratio. */
    public double beta() {
        return sized.beta();
    }

    /** The prediction at each point, in order. One with the status error had no say in the size. */
    public List<Result> points() {
        return sized.points().stream()
                .map(point -> Result.ofRow(point, sized.headings()))
                .toList();
    }

    @Override
    public List<String> notes() {
        return sized.notes();
    }

    @Override
    public Report report() {
        return new Report(full -> SizingPage.of(title, sized, bores(), warnings(), full));
    }

    private Map<Quantity, Double> bores() {
        Meter meter = sized.governingCalculation().point().orElseThrow().meter();
        // As it is measured, like β, and not as the line's heat makes it.
        double bore = sized.governingCalculation()
                .given()
                .number(Quantity.PIPE_DIAMETER)
                .orElseThrow();
        boolean cone = meter.type() == MeterType.CONE;
        return new TreeMap<>(Map.of(
                Quantity.BETA,
                beta(),
                cone ? Quantity.CONE_DIAMETER : Quantity.THROAT_DIAMETER,
                bore * (cone ? Math.sqrt(1 - beta() * beta()) : beta())));
    }

    private List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        long failed = sized.points().stream()
                .filter(point -> point.calculation() == null)
                .count();
        if (failed > 0) {
            warnings.add(failed + " of " + sized.points().size() + " points have no result, so their dp may be larger");
        }
        warnings.addAll(sized.governingCalculation().warningTexts());
        return warnings;
    }

    @Override
    Object data() {
        List<String> warnings = warnings();
        JsonObject data = JsonObject.of("method", sized.governingCalculation().methodName());
        bores().forEach((quantity, value) -> data.put(quantity.toString(), value));
        return data.with("max_dp", sized.governingCalculation().value(ResultField.PREDICTED_DP))
                .with("governing_point", sized.governing() + 1.0)
                .with("status", warnings.isEmpty() ? "ok" : "warning")
                .with("message", String.join("; ", warnings))
                .with("points", points().stream().map(Result::data));
    }

    @Override
    void writeAs(OutputStream out, Format format) throws IOException {
        List<Map<String, Object>> rows = new ArrayList<>();
        for (Result point : points()) {
            Map<String, Object> row = new LinkedHashMap<>();
            sized.headings().forEach(heading -> row.put("input_" + heading, point.cell(heading)));
            if (point.status() == Result.Status.ERROR) {
                row.putAll(Map.of("status", "error", "message", point.message()));
            } else {
                row.putAll(point.toMap());
            }
            rows.add(row);
        }
        writeAs(out, format, rows, sized.governingCalculation().units());
    }

    @Override
    public String toString() {
        return "beta = " + brief(beta());
    }
}
