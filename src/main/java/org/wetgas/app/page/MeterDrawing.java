package org.wetgas.app.page;

import static org.wetgas.app.vocabulary.Measure.Plain.POSITION;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import org.wetgas.NoSolutionException;
import org.wetgas.app.files.JsonObject;
import org.wetgas.app.point.Calculation;
import org.wetgas.app.vocabulary.ResultField;
import org.wetgas.app.vocabulary.Unit;
import org.wetgas.app.vocabulary.Units;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.meter.DpMeter;
import org.wetgas.meter.Venturi;
import org.wetgas.meter.contour.Contour;
import org.wetgas.meter.contour.Station;
import org.wetgas.model.FlowPrediction;
import org.wetgas.model.ProfilePoint;

/** The meter to scale, with the film, the droplets and the pressure along it. Its script is meter.js. */
final class MeterDrawing {

    private MeterDrawing() {}

    /** For a calculation that has a profile. */
    static Chart of(Calculation calculation) {
        OperatingPoint point = calculation.point().orElseThrow();
        DpMeter meter = (DpMeter) point.meter();
        Contour contour = calculation.contour();
        boolean assumed = meter instanceof Venturi tube && !tube.hasDivergent();
        List<ProfilePoint> profile =
                assumed ? withUsualOutlet(calculation, point, (Venturi) meter) : calculation.profile();
        Units units = calculation.units();
        Unit length = units.forPeople(POSITION);
        Unit pressure = units.forPeople(ResultField.PREDICTED_DP);
        double inlet = profile.get(0).pressure();
        double end = profile.get(profile.size() - 1).position();
        List<List<Object>> marks =
                new ArrayList<>(List.of(List.of("p1", 0.0), List.of("p2", length.fromSi(contour.lowTap()))));
        if (contour.hasLossTap()) {
            marks.add(List.of("p3", length.fromSi(end)));
        }
        calculation
                .given()
                .taps()
                .forEach(tap -> marks.add(List.of(
                        tap.name(),
                        length.fromSi(Math.min(
                                end, calculation.given().number(tap.tap()).orElse(0))))));
        JsonObject data =
                JsonObject.of("inclination", meter.pipe().inclination()).with("taps", marks);
        BiConsumer<String, ToDoubleFunction<ProfilePoint>> series =
                (name, value) -> data.put(name, Chart.shorten(Chart.values(profile, value)));
        series.accept("z", at -> length.fromSi(at.position()));
        series.accept("radius", at -> length.fromSi(at.bore() / 2));
        if (contour.endsInJet()) {
            Station edge = contour.last().from();
            data.put(
                    "jet",
                    Chart.shorten(List.of(
                            length.fromSi(edge.position()),
                            length.fromSi((edge.body() > 0 ? edge.body() : edge.bore()) / 2))));
            series.accept("body", at -> length.fromSi(contour.at(at.position()).body() / 2));
        }
        series.accept("film", at -> length.fromSi(at.filmThickness()));
        series.accept("pressure", at -> pressure.fromSi(at.pressure() - inlet));
        series.accept("speed", at -> at.dropletVelocity() / profile.get(0).gasVelocity());
        // The share of the pipe's section that each class of droplet fills.
        double perArea = 1 / (point.liquid().density() * meter.pipe().area());
        series.accept(
                "droplets", at -> at.dropletVelocity() > 0 ? perArea * at.dropletMassRate() / at.dropletVelocity() : 0);
        series.accept(
                "atomised",
                at -> at.atomisedVelocity() > 0 ? perArea * at.atomisedMassRate() / at.atomisedVelocity() : 0);
        return new Chart(
                        "The meter",
                        units.axis("Distance from the upstream tap", POSITION),
                        units.axis("Pressure change", ResultField.PREDICTED_DP))
                .with("meter", data)
                .caption("To scale, for a pipe of " + length.show(meter.pipe().diameter())
                        + ". The film is its mean round the wall. The dots show how much liquid is in droplets, not their size."
                        + (contour.endsInJet()
                                ? " The dashed line is the edge of the flow, where it has left the wall. The taps stand where the model reads their pressures."
                                : "")
                        + (assumed && end > contour.lowTap() * 1.001 ? " The divergent is assumed." : ""));
    }

    private static List<ProfilePoint> withUsualOutlet(Calculation calculation, OperatingPoint point, Venturi meter) {
        Venturi whole = meter.withDivergentAngle(meter.divergentAngle())
                .withDownstreamTapDistance(0.5 * meter.pipe().diameter());
        OperatingPoint through =
                new OperatingPoint(whole, point.gas(), point.liquid(), point.gasMassRate(), point.liquidMassRate());
        try {
            return calculation.method().predict(through) instanceof FlowPrediction flow
                    ? flow.profile()
                    : calculation.profile();
        } catch (NoSolutionException e) {
            // The drawing then ends at the throat tap, as the result does.
            return calculation.profile();
        }
    }
}
