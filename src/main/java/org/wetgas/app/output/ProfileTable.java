package org.wetgas.app.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.wetgas.app.vocabulary.Dimension;
import org.wetgas.app.vocabulary.Measure;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.ResultField;
import org.wetgas.app.vocabulary.Unit;
import org.wetgas.app.vocabulary.Units;
import org.wetgas.meter.contour.Contour;
import org.wetgas.model.ProfilePoint;

/** The flow along the meter as a table. */
public final class ProfileTable {
    private record ProfileColumn(Measure measure, ToDoubleFunction<ProfilePoint> value) {
        ProfileColumn(String name, Dimension dimension, String unit, ToDoubleFunction<ProfilePoint> value) {
            this(new Measure.Plain(name, dimension, unit), value);
        }
    }

    private static final List<ProfileColumn> COLUMNS = List.of(
            new ProfileColumn(Measure.Plain.POSITION, ProfilePoint::position),
            new ProfileColumn("diameter", Dimension.LENGTH, "mm", ProfilePoint::bore),
            new ProfileColumn(Quantity.PRESSURE, ProfilePoint::pressure),
            new ProfileColumn(Quantity.GAS_DENSITY, ProfilePoint::gasDensity),
            new ProfileColumn("gas_velocity", Dimension.VELOCITY, "m/s", ProfilePoint::gasVelocity),
            new ProfileColumn("droplet_velocity", Dimension.VELOCITY, "m/s", ProfilePoint::dropletVelocity),
            new ProfileColumn("atomised_droplet_velocity", Dimension.VELOCITY, "m/s", ProfilePoint::atomisedVelocity),
            new ProfileColumn("film_velocity", Dimension.VELOCITY, "m/s", ProfilePoint::filmVelocity),
            new ProfileColumn("film_thickness", Dimension.LENGTH, "um", ProfilePoint::filmThickness),
            new ProfileColumn("film_mass_rate", Dimension.MASS_RATE, "kg/s", ProfilePoint::filmMassRate),
            new ProfileColumn("droplet_mass_rate", Dimension.MASS_RATE, "kg/s", ProfilePoint::dropletMassRate),
            new ProfileColumn("atomised_mass_rate", Dimension.MASS_RATE, "kg/s", ProfilePoint::atomisedMassRate),
            new ProfileColumn(ResultField.DP_GAS_ACCELERATION, at -> at.terms().gasAcceleration()),
            new ProfileColumn(
                    ResultField.DP_DROPLET_ACCELERATION, at -> at.terms().dropletAcceleration()),
            new ProfileColumn(ResultField.DP_FILM_ACCELERATION, at -> at.terms().filmAcceleration()),
            new ProfileColumn(ResultField.DP_WALL_FRICTION, at -> at.terms().wallFriction()),
            new ProfileColumn(ResultField.DP_HYDROSTATIC, at -> at.terms().hydrostatic()));

    private ProfileTable() {}

    public static void write(
            String extension, OutputStream out, List<ProfilePoint> profile, Contour contour, Units units)
            throws IOException {
        List<ProfileColumn> all = new ArrayList<>(COLUMNS);
        if (contour.last().to().body() > 0) {
            all.add(
                    2,
                    new ProfileColumn(
                            "inner_diameter",
                            Dimension.LENGTH,
                            "mm",
                            at -> contour.at(at.position()).body()));
        }
        Map<String, Unit> columns = new LinkedHashMap<>();
        all.forEach(column -> columns.put(column.measure.toString(), units.forFiles(column.measure)));
        TableWriter.write(
                extension,
                out,
                columns,
                profile.stream()
                        .map(at -> all.stream()
                                .collect(Collectors.toMap(
                                        each -> each.measure.toString(), each -> each.value.applyAsDouble(at)))));
    }
}
