package org.wetgas.app.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wetgas.app.table.Column;
import org.wetgas.app.vocabulary.Field;
import org.wetgas.model.DpTerms;
import org.wetgas.model.ProfilePoint;

/** The flow along the meter as a table. */
public final class ProfileTable {
    private static final List<String> HEADERS = List.of(
            "position [m]",
            "diameter [m]",
            "pressure [Pa]",
            "gas_density [kg/m3]",
            "gas_velocity [m/s]",
            "droplet_velocity [m/s]",
            "atomised_droplet_velocity [m/s]",
            "film_velocity [m/s]",
            "film_thickness [m]",
            "film_mass_rate [kg/s]",
            "droplet_mass_rate [kg/s]",
            "atomised_mass_rate [kg/s]");

    private ProfileTable() {}

    public static void write(String extension, OutputStream out, List<ProfilePoint> profile) throws IOException {
        List<String> headers = new ArrayList<>(HEADERS);
        Field.DP_TERMS.forEach(field -> headers.add(Column.heading(field, field.unit())));
        List<@Nullable Object[]> rows = new ArrayList<>();
        for (ProfilePoint p : profile) {
            DpTerms terms = p.terms();
            rows.add(new Object[] {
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
            });
        }
        TableWriter.write(extension, out, headers, rows);
    }
}
