package org.wetgas.app.validation;

import java.util.List;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.fluid.Gas;
import org.wetgas.fluid.Liquid;
import org.wetgas.fluid.SingleLiquid;
import org.wetgas.meter.Meter;
import org.wetgas.meter.Pipe;
import org.wetgas.meter.Venturi;

/** One measured value of a developed flow in a straight pipe. */
record PipeTest(OperatingPoint point, double measured) {
    /** The rows of a table in the product's own names, with the measurement in one more column. */
    static List<PipeTest> of(List<ReferenceRow> rows, String measured) {
        return rows.stream()
                .map(row -> new PipeTest(point(row), row.number(measured)))
                .toList();
    }

    private static OperatingPoint point(ReferenceRow row) {
        SingleLiquid.Kind kind =
                row.text("liquid").equals("water") ? SingleLiquid.Kind.WATER : SingleLiquid.Kind.HYDROCARBON;
        Liquid liquid = row.liquid(kind, "liquid", "surface_tension");
        Gas gas = row.gas();
        Pipe pipe = row.pipe();
        double gasRate = row.number("gas_superficial_velocity") * gas.density() * pipe.area();
        double liquidRate = row.number("liquid_superficial_velocity") * liquid.density() * pipe.area();
        return new OperatingPoint(anyMeter(pipe), gas, liquid, gasRate, liquidRate);
    }

    /** Würtz's entrained fractions, in saturated steam and water at 70 bar in a 20 mm tube. */
    static List<PipeTest> wurtz() {
        Liquid water = SingleLiquid.of(SingleLiquid.Kind.STEAM_WATER, 739.7)
                .withViscosity(9.13e-5)
                .withSurfaceTension(0.01763);
        Meter tube = anyMeter(Pipe.of(0.02).withInclination(90));
        Gas gas = Gas.of(70e5, 36.52).withViscosity(1.9e-5);
        return ReferenceRow.packaged("wurtz-1978.csv").stream()
                .map(row -> {
                    double steam = row.number("quality") * row.number("mass_flow_kg_s");
                    double liquid = row.number("mass_flow_kg_s") - steam;
                    return new PipeTest(
                            new OperatingPoint(tube, gas, water, steam, liquid),
                            1 - row.number("film_flow_kg_s") / liquid);
                })
                .toList();
    }

    private static Meter anyMeter(Pipe pipe) {
        return Venturi.of(pipe, 0.75);
    }
}
