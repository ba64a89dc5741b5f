package org.wetgas.app.map;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.wetgas.app.files.Json;
import org.wetgas.app.files.JsonObject;
import org.wetgas.app.page.Version;
import org.wetgas.internal.fit.Box;
import org.wetgas.internal.fit.ChebyshevSeries;

/** A map as data, in SI. docs/tasks/meter-map.md says how to evaluate it. */
public final class MapJson {
    private static final int FORMAT = 1;

    private MapJson() {}

    public static String of(MappedCase mapped) {
        List<Object> ranges = new ArrayList<>();
        for (int i = 0; i < mapped.ranges.size(); i++) {
            MapRange range = mapped.ranges.get(i);
            ranges.add(JsonObject.of("name", range.quantity())
                    .with("unit", range.quantity().dimension().si())
                    .with("low", range.low())
                    .with("high", range.high())
                    .with("scale", mapped.polynomials.domain().scales().get(i)));
        }
        JsonObject data = JsonObject.of("format", FORMAT)
                .with("version", Version.text())
                .with("method", mapped.middle.methodName())
                .with("ranges", ranges)
                .with("tolerance", mapped.map.tolerance())
                .with("worst_error", mapped.worstError())
                .with("points_checked", mapped.checks());
        mapped.constants.forEach(constant -> data.with(constant.key(), constant.value())
                .with(constant.key() + "_worst_error", constant.worstError()));
        mapped.survey.standardDensity().ifPresent(density -> data.put("gas_standard_density", density));
        data.with("status", mapped.warnings.isEmpty() ? "ok" : "warning")
                .with("warnings", mapped.warnings)
                .with("notes", mapped.notes())
                .with("case", mapped.caseLines());
        mapped.origin().ifPresent(origin -> data.put("case_file", origin));
        mapped.calibration().ifPresent(text -> data.put("calibration", text));
        return Json.pretty(data.with("liquid_follows_gas", mapped.liquidFollowsGas)
                .with("pieces", mapped.polynomials.pieces().stream().map(MapJson::piece)));
    }

    private static JsonObject piece(ChebyshevSeries piece) {
        Box box = piece.box();
        return JsonObject.of("low", IntStream.range(0, box.size()).mapToObj(box::low))
                .with("high", IntStream.range(0, box.size()).mapToObj(box::high))
                .with("log_gas_mass_rate", sum(piece.terms(0)))
                .with("liquid", sum(piece.terms(1)));
    }

    private static JsonObject sum(List<ChebyshevSeries.Term> terms) {
        return JsonObject.of("degrees", terms.stream().map(ChebyshevSeries.Term::degrees))
                .with("coefficients", terms.stream().map(ChebyshevSeries.Term::coefficient));
    }
}
