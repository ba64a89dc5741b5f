package org.wetgas.ui.server;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.wetgas.app.page.Version;
import org.wetgas.app.vocabulary.Dimension;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Unit;
import org.wetgas.app.vocabulary.Value;
import org.wetgas.meter.MeterType;
import org.wetgas.metering.Methods;

/** What the workbench's form is made from. */
final class FormSchema {
    /** Each group starts with its quantity. */
    private static final NavigableMap<Quantity, String> GROUPS = new TreeMap<>(Map.of(
            Quantity.METER,
            "Meter",
            Quantity.ATMOSPHERIC_PRESSURE,
            "Gas",
            Quantity.METHANE,
            "Composition",
            Quantity.LIQUID,
            "Liquid",
            Quantity.GAS_MASS_RATE,
            "Flow",
            Quantity.METHOD,
            "Method",
            Quantity.SOLVER,
            "Model"));

    /** Where a slider runs, in SI. Any other runs round its value. */
    private static final Map<Quantity, List<Double>> SLIDERS = Map.ofEntries(
            Map.entry(Quantity.BETA, List.of(0.3, 0.8)),
            Map.entry(Quantity.INCLINATION, List.of(-90.0, 90.0)),
            Map.entry(Quantity.WLR, List.of(0.0, 1.0)),
            Map.entry(Quantity.GVF, List.of(0.9, 1.0)),
            Map.entry(Quantity.QUALITY, List.of(0.3, 1.0)),
            Map.entry(Quantity.LOCKHART_MARTINELLI, List.of(0.0, 0.35)),
            Map.entry(Quantity.GAS_FROUDE, List.of(0.3, 6.0)),
            Map.entry(Quantity.TEMPERATURE, List.of(273.15, 423.15)),
            Map.entry(Quantity.ROUGHNESS, List.of(0.0, 2e-4)),
            Map.entry(Quantity.DIVERGENT_ANGLE, List.of(5.0, 20.0)),
            Map.entry(Quantity.CONVERGENT_ANGLE, List.of(10.0, 40.0)),
            Map.entry(Quantity.ISENTROPIC_EXPONENT, List.of(1.0, 2.0)),
            Map.entry(Quantity.GAS_GRAVITY, List.of(0.55, 1.2)),
            Map.entry(Quantity.DISCHARGE_COEFFICIENT, List.of(0.55, 1.05)),
            Map.entry(Quantity.SALINITY, List.of(0.0, 0.26)),
            Map.entry(Quantity.MEG_FRACTION, List.of(0.0, 0.6)),
            Map.entry(Quantity.COMPRESSIBILITY, List.of(0.6, 1.2)));

    private FormSchema() {}

    static Map<String, Object> of(RequestCases cases) {
        Map<String, Object> methods = new LinkedHashMap<>();
        for (MeterType meter : MeterType.values()) {
            methods.put(
                    meter.toString(),
                    Methods.forMeter(meter).stream()
                            .map(method -> method.info().name())
                            .toList());
        }
        return Map.of(
                "version",
                Version.text(),
                "cases",
                cases.offered(),
                "methods",
                methods,
                "mostUpload",
                LogRoute.MOST_UPLOAD,
                "quantities",
                Quantity.ALL.stream().map(FormSchema::describe).toList());
    }

    private static Map<String, Object> describe(Quantity quantity) {
        Map<String, Object> data = new LinkedHashMap<>();
        data.put("name", quantity.toString());
        data.put(
                "group",
                quantity == Quantity.INCLINATION || quantity == Quantity.WLR
                        ? "Flow"
                        : requireNonNull(GROUPS.floorEntry(quantity)).getValue());
        data.put("numeric", quantity.isNumeric());
        data.put("words", quantity.words());
        data.put(
                "alternatives",
                quantity.alternatives().stream()
                        .filter(other -> other != quantity)
                        .map(Quantity::toString)
                        .toList());
        data.put("slider", SLIDERS.getOrDefault(quantity, List.of()));
        data.put(
                "units",
                Stream.concat(Stream.of(quantity.usualUnit()), UnitChoices.of(quantity.dimension()).stream())
                        .distinct()
                        .filter(name -> !name.isEmpty()
                                && (!name.endsWith("g")
                                        || quantity.dimension() != Dimension.LINE_PRESSURE
                                        || Quantity.PRESSURES.contains(quantity)))
                        .map(name -> unit(Value.unit(quantity, name)))
                        .toList());
        return data;
    }

    static Map<String, Object> unit(Unit unit) {
        return Map.of(
                "name",
                unit.name(),
                "scale",
                unit.scale(),
                "offset",
                unit.offset(),
                "linear",
                unit.basis() != Unit.Basis.API);
    }

    /** The units that the form offers. Any other can be typed in the case. */
    private static final class UnitChoices {
        static List<String> of(Dimension dimension) {
            return List.of((switch (dimension) {
                        case LENGTH -> "mm,m,in,ft,um";
                        case LINE_PRESSURE -> "bara,barg,psia,psig,kPa,MPa";
                        case PRESSURE_DIFFERENCE -> "mbar,kPa,Pa,bar,inH2O,psi";
                        case TEMPERATURE -> "degC,degF,K";
                        case DENSITY -> "kg/m3,lb/ft3";
                        case VISCOSITY -> "cP,Pa s";
                        case SURFACE_TENSION -> "mN/m,N/m";
                        case VELOCITY -> "m/s,ft/s";
                        case MASS_RATE -> "kg/s,kg/h,t/d,lb/h";
                        case VOLUME_RATE -> "m3/h,m3/d,bbl/d";
                        case STANDARD_RATE -> "Sm3/d,MSm3/d,MMscf/d";
                        case YIELD -> "m3/MSm3,bbl/MMscf";
                        default -> "";
                    })
                    .split(",", -1));
        }
    }
}
