package org.wetgas.app.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wetgas.app.table.Column;
import org.wetgas.app.vocabulary.Dimension;
import org.wetgas.app.vocabulary.Field;
import org.wetgas.app.vocabulary.Measure;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Unit;
import org.wetgas.app.vocabulary.Units;
import org.wetgas.model.DpTerms;
import org.wetgas.model.ProfilePoint;

/** The flow along the meter as a table. */
public final class ProfileTable {
    private static final List<Measure> COLUMNS = Stream.<Measure>concat(
                    Stream.of(
                            new Measure.Plain("position", Dimension.LENGTH, "mm"),
                            new Measure.Plain("diameter", Dimension.LENGTH, "mm"),
                            Quantity.PRESSURE,
                            Quantity.GAS_DENSITY,
                            velocity("gas"),
                            velocity("droplet"),
                            velocity("atomised_droplet"),
                            velocity("film"),
                            new Measure.Plain("film_thickness", Dimension.LENGTH, "um"),
                            rate("film"),
                            rate("droplet"),
                            rate("atomised")),
                    Field.DP_TERMS.stream())
            .toList();

    private ProfileTable() {}

    private static Measure velocity(String part) {
        return new Measure.Plain(part + "_velocity", Dimension.VELOCITY, "m/s");
    }

    private static Measure rate(String part) {
        return new Measure.Plain(part + "_mass_rate", Dimension.MASS_RATE, "kg/s");
    }

    public static void write(String extension, OutputStream out, List<ProfilePoint> profile, Units units)
            throws IOException {
        List<Unit> own = COLUMNS.stream().map(units::forFiles).toList();
        List<String> headers = COLUMNS.stream()
                .map(column -> Column.heading(column, units.forFiles(column).name()))
                .toList();
        List<@Nullable Object[]> rows = new ArrayList<>();
        for (ProfilePoint p : profile) {
            DpTerms terms = p.terms();
            double[] values = {
                p.position(),
                p.bore(),
                p.pressure(),
                p.gasDensity(),
                p.gasVelocity(),
                p.dropletVelocity(),
                p.atomisedVelocity(),
                p.filmVelocity(),
                p.filmThickness(),
                p.filmMassRate(),
                p.dropletMassRate(),
                p.atomisedMassRate(),
                terms.gasAcceleration(),
                terms.dropletAcceleration(),
                terms.filmAcceleration(),
                terms.wallFriction(),
                terms.hydrostatic()
            };
            rows.add(IntStream.range(0, values.length)
                    .mapToObj(i -> own.get(i).fromSi(values[i]))
                    .toArray());
        }
        TableWriter.write(extension, out, headers, rows);
    }
}
