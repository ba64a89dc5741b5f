package org.wetgas.cases;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.wetgas.app.map.MapInC;
import org.wetgas.app.map.MapJson;
import org.wetgas.app.map.MapPage;
import org.wetgas.app.map.MapWorkbook;
import org.wetgas.app.map.MappedCase;
import org.wetgas.metering.MeterMap;

/**
 * A case's {@link MeterMap}, with what is known of it, in the forms that {@code wetgas map} writes. Each carries the ranges, the
 * error found, the version and the case. Immutable.
 *
 * @since 0.3
 */
public final class CaseMap {
    private final MappedCase mapped;

    CaseMap(MappedCase mapped) {
        this.mapped = mapped;
    }

    /** The map itself, which gives the rates. */
    public MeterMap map() {
        return mapped.map();
    }

    /** Each kind of warning that the method gives inside the ranges, and where. The map itself gives none. */
    public List<String> warnings() {
        return mapped.warnings();
    }

    /** What should be known that is no warning, such as an input that had no effect. */
    public List<String> notes() {
        return mapped.notes();
    }

    /** The summary, and the page with the error along each input. */
    public Report report() {
        return new Report(full -> MapPage.of(mapped, full));
    }

    /** One file of C99 with the functions {@code wetgas_gas_mass_rate} and {@code wetgas_liquid_mass_rate}. */
    public String toC() {
        return MapInC.of(mapped);
    }

    /** The ranges, the coefficients and all that the summary says. */
    public String toJson() {
        return MapJson.of(mapped);
    }

    /** Writes a workbook with live formulas, and leaves the stream open. */
    public void writeWorkbook(OutputStream out) throws IOException {
        MapWorkbook.write(mapped, out);
    }

    @Override
    public String toString() {
        return map().toString();
    }
}
