package org.wetgas.app.page;

import static org.wetgas.app.vocabulary.Measure.Plain.POSITION;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.wetgas.NoSolutionException;
import org.wetgas.app.point.Calculation;
import org.wetgas.app.vocabulary.Field;
import org.wetgas.app.vocabulary.Unit;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.meter.Venturi;
import org.wetgas.model.FlowPrediction;
import org.wetgas.model.ProfilePoint;

/** The Venturi to scale, with the film, the droplets and the pressure along it. Its script is meter.js. */
final class MeterDrawing {

    private MeterDrawing() {}

    /** For a calculation that has a profile. */
    static Chart of(Calculation calculation) {
        OperatingPoint point = calculation.point().orElseThrow();
        Venturi meter = (Venturi) point.meter();
        List<ProfilePoint> profile =
                meter.hasDivergent() ? calculation.profile() : withUsualOutlet(calculation, point, meter);
        double entry = meter.upstreamTapDistance() + meter.convergentLength();
        double throatTap = entry + meter.throatTapDistance();
        double bore = meter.pipe().diameter();
        Unit length = calculation.units().forPeople(POSITION);
        Unit pressure = calculation.units().forPeople(Field.PREDICTED_DP);
        double inlet = profile.get(0).pressure();
        Map<String, Object> data = new TreeMap<>();
        data.put("inclination", meter.pipe().inclination());
        data.put(
                "taps",
                Stream.concat(
                                Stream.of(0.0, throatTap),
                                meter.hasDivergent()
                                        ? Stream.of(
                                                profile.get(profile.size() - 1).position())
                                        : Stream.empty())
                        .map(length::fromSi)
                        .toList());
        BiConsumer<String, ToDoubleFunction<ProfilePoint>> series =
                (name, value) -> data.put(name, Chart.shorten(Chart.values(profile, value)));
        series.accept("z", at -> length.fromSi(at.position()));
        series.accept("radius", at -> length.fromSi(at.bore() / 2));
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
        return Chart.meter(
                        "The meter",
                        calculation.units().axis("Distance from the upstream tap", POSITION),
                        calculation.units().axis("Pressure change", Field.PREDICTED_DP),
                        data)
                .caption("To scale, for a pipe of " + length.show(bore)
                        + ". The film is its mean round the wall. The dots show how much liquid is in droplets, not their size."
                        + (meter.hasDivergent()
                                        || profile.get(profile.size() - 1).position() <= throatTap * 1.001
                                ? ""
                                : " The divergent is assumed."));
    }

    private static List<ProfilePoint> withUsualOutlet(Calculation calculation, OperatingPoint point, Venturi meter) {
        Venturi whole = meter.withDivergentAngle(meter.divergentAngle())
                .withDownstreamTapDistance(0.5 * meter.pipe().diameter());
        try {
            return calculation
                                    .method()
                                    .predict(new OperatingPoint(
                                            whole,
                                            point.gas(),
                                            point.liquid(),
                                            point.gasMassRate(),
                                            point.liquidMassRate()))
                            instanceof FlowPrediction flow
                    ? flow.profile()
                    : calculation.profile();
        } catch (NoSolutionException e) {
            // The drawing then ends at the throat tap, as the result does.
            return calculation.profile();
        }
    }
}
