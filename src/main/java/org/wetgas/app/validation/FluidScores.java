package org.wetgas.app.validation;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.wetgas.app.page.Page;
import org.wetgas.app.page.PageTable;
import org.wetgas.fluid.Composition;
import org.wetgas.fluid.EquationOfState;
import org.wetgas.fluid.Flash;
import org.wetgas.fluid.Gas;
import org.wetgas.fluid.GasState;
import org.wetgas.fluid.RealGas;
import org.wetgas.fluid.Water;
import org.wetgas.fluid.WellStream;
import org.wetgas.internal.Numbers;
import org.wetgas.internal.Roots;

/** The fluid properties against reference files that are not part of the project. */
public final class FluidScores {
    private static final double PSI = 6894.757293;
    private static final String DENSITY = "density_kg_m3";
    private static final String VISCOSITY = "viscosity_Pa_s";

    private final Path folder;
    private final PageTable table;
    private final Map<String, List<ReferenceRow>> files = new HashMap<>();

    private FluidScores(Path folder, PageTable table) {
        this.table = table;
        this.folder = folder;
    }

    /** From a folder of the files that validation/README.md lists. */
    public static Page score(Path folder) {
        Page page = new Page("Fluid properties")
                .text(
                        "Written by wetgas validate --fluids. A deviation is the model's value over the reference's, less one. Nothing in this table was fitted.");
        FluidScores scores = new FluidScores(
                folder, page.table("Property", "Against", "Kind", "Points", "Bias [%]", "Mean size [%]", "Worst [%]"));
        scores.gases();
        scores.liquids();
        scores.water();
        RoundTrip.addTo(page);
        GravityScores.addTo(page, scores.read("nist_gases_mol_percent"));
        return page;
    }

    /** Some rows of a reference, against which properties are scored. */
    private final class Reference {
        private final String name;
        private final String kind;
        private final List<ReferenceRow> rows;

        Reference(String file, String name, String kind, Predicate<ReferenceRow> wanted) {
            this.name = name;
            this.kind = kind;
            this.rows = read(file).stream().filter(wanted).toList();
        }

        Reference(String file, String name, String kind) {
            this(file, name, kind, row -> true);
        }

        /** The model's value, in the unit of the column that it is held against. */
        Reference score(String property, String column, ToDoubleFunction<ReferenceRow> model) {
            add(property, name, kind, rows.stream().mapToDouble(row -> model.applyAsDouble(row) / row.number(column)));
            return this;
        }
    }

    private void gases() {
        for (EquationOfState equation : EquationOfState.values()) {
            DoubleStream ratios = read("nist_binaries_computed").stream().flatMapToDouble(row -> pair(row, equation));
            add(equation + ": p, cv, cp, sound", "NIST, all 210 pairs", "computed", ratios);
        }
        List<ReferenceRow> parts = read("iso20765_gases");
        new Reference("iso20765_results", "ISO 20765-2's examples", "computed")
                .score("gerg-2008: density", DENSITY, row -> {
                    Stream<ReferenceRow> own =
                            parts.stream().filter(part -> part.text("gas").equals(row.text("gas")));
                    return RealGas.of(composition(own, "mole_fraction"))
                            .density(1e6 * row.number("P_MPa"), row.number("T_K"));
                });
        new Reference("measured_density_methane_nitrogen", "Chamorro et al. (2006)", "measured")
                .score("gerg-2008: density", DENSITY, row -> {
                    double x = row.number("x_methane");
                    return RealGas.of(Composition.of(Map.of("methane", x, "nitrogen", 1 - x)))
                            .density(1e3 * row.number("P_kPa"), row.number("T_K"));
                });
        Predicate<ReferenceRow> to300 = row -> PSI * row.number("P_psia") <= 3e7;
        new Reference("computed_nist_gas_viscosity", "NIST's methane and nitrogen, to 300 bar", "computed", to300)
                .score("Gas viscosity", "viscosity_cP", row -> {
                    Gas gas = RealGas.of(Composition.of(Map.of(row.text("gas"), 1)))
                            .at(PSI * row.number("P_psia"), (row.number("T_F") + 459.67) / 1.8);
                    return 1e3 * gas.viscosity();
                });
    }

    private static DoubleStream pair(ReferenceRow row, EquationOfState equation) {
        String prefix = equation == EquationOfState.GERG_2008 ? "gerg_" : "detail_";
        RealGas gas = RealGas.of(
                Composition.of(Map.of(row.text("component_i"), 0.5, row.text("component_j"), 0.5)), equation);
        GasState state = gas.stateAtDensity(1000 * row.number("D_mol_l") * gas.molarMass(), row.number("T_K"));
        // NIST gives a speed of sound of 0 where the state is unstable.
        return DoubleStream.of(
                state.pressure() / 1e6 / row.number(prefix + "P_MPa"),
                state.isochoricHeatCapacity() / row.number(prefix + "cv_J_molK"),
                state.isobaricHeatCapacity() / row.number(prefix + "cp_J_molK"),
                row.number(prefix + "w_m_s") == 0 ? 1 : state.speedOfSound() / row.number(prefix + "w_m_s"));
    }

    private static Composition composition(Stream<ReferenceRow> parts, String amount) {
        return Composition.of(
                parts.collect(Collectors.toMap(part -> part.text("component"), part -> part.number(amount))));
    }

    private void liquids() {
        new Reference("computed_peer_flashes", "NeqSim, ThermoPack and Whitson, with their own constants", "computed")
                .score("Vapour fraction", "vapour_mole_fraction", row -> {
                    Map<String, Double> feed = Stream.of(row.text("feed").split(" ", -1))
                            .map(pair -> pair.split("=", -1))
                            .collect(Collectors.toMap(pair -> pair[0], pair -> Double.valueOf(pair[1])));
                    return WellStream.of(Composition.of(feed))
                            .flash(1e5 * row.number("P_bar"), row.number("T_K"))
                            .vapourMoleFraction();
                });
        condensate();
        Function<ReferenceRow, Flash> pure = row ->
                WellStream.of(Composition.of(Map.of(row.text("component"), 1))).flash(5e5, row.number("T_K"));
        new Reference("correlated_alkane_liquids", "pure C5 to C10", "fits to measurements")
                .score("Liquid viscosity", VISCOSITY, row -> pure.apply(row).condensateViscosity());
        new Reference("correlated_alkane_liquids", "the same", "fits to measurements")
                .score(
                        "Liquid surface tension",
                        "surface_tension_N_m",
                        row -> pure.apply(row).condensateSurfaceTension());
    }

    private void condensate() {
        List<ReferenceRow> parts = read("condensate_composition");
        ReferenceRow plus = parts.get(parts.size() - 1);
        WellStream stream = WellStream.of(composition(parts.stream(), "mol_percent")
                .withPlusFraction(plus.number("molar_mass_g_mol") / 1000, 999 * plus.number("specific_gravity")));
        ReferenceRow dew = read("condensate_cce_239F").stream()
                .filter(row -> row.number("dew_point") == 1)
                .findFirst()
                .orElseThrow();
        double dewVolume = dew.number("Z") * 8.314462618 * 388.15 / (PSI * dew.number("P_psia"));
        String liquid = "liquid_percent_of_dew_volume";
        for (boolean near : new boolean[] {false, true}) {
            Predicate<ReferenceRow> wanted = row ->
                    row.number(liquid) > 0 && stream.isNearSaturation(PSI * row.number("P_psia"), 388.15) == near;
            new Reference("condensate_cce_239F", "a laboratory condensate", "measured", wanted)
                    .score("Liquid drop-out, " + (near ? "where it warns" : "away from the dew point"), liquid, row -> {
                        Flash flash = stream.flash(PSI * row.number("P_psia"), 388.15);
                        double mass = flash.condensateMass();
                        return mass == 0 ? 0 : 100 * mass / flash.condensateDensity() / dewVolume;
                    });
        }
        double found = Roots.between(
                pressure -> stream.flash(pressure, 388.15).condensateMass() > 0 ? -1 : 1, 1e7, -1, 6e7, 1, 0);
        add("Dew pressure", "the same", "measured", DoubleStream.of(found / (PSI * dew.number("P_psia"))));
    }

    private void water() {
        Water fresh = Water.FRESH;
        Predicate<ReferenceRow> olds = row -> row.text("source").startsWith("Olds");
        new Reference("measured_water_content", "Olds et al. (1942), methane", "measured", olds)
                .score("Water content", "y_water", row -> fresh.content(1e5 * row.number("P_bar"), row.number("T_K")));
        new Reference("computed_iapws_water", "IAPWS", "computed")
                .score("Water density", DENSITY, row -> fresh.density(1e6 * row.number("P_MPa"), row.number("T_K")))
                .score(
                        "Water viscosity",
                        VISCOSITY,
                        row -> fresh.viscosity(1e6 * row.number("P_MPa"), row.number("T_K")));
        Function<ReferenceRow, Water> brine = row -> Water.of(row.number("w"), 0);
        new Reference("computed_melinder_nacl", "Melinder", "computed")
                .score("Brine density", DENSITY, row -> brine.apply(row).density(101_325, row.number("T_K")))
                .score("Brine viscosity", VISCOSITY, row -> brine.apply(row).viscosity(101_325, row.number("T_K")));
        Function<ReferenceRow, Water> glycol = row -> Water.of(0, megShare(row));
        Predicate<ReferenceRow> inRange = row -> megShare(row) <= 0.6 && row.number("t_C") <= 100;
        new Reference("handbook_meg_ashrae", "ASHRAE, to 60 %", "handbook", inRange)
                .score("MEG density", DENSITY, row -> glycol.apply(row).density(101_325, row.number("t_C") + 273.15))
                .score(
                        "MEG viscosity",
                        "viscosity_mPa_s",
                        row -> 1e3 * glycol.apply(row).viscosity(101_325, row.number("t_C") + 273.15));
    }

    /** By mass. The handbook's share is of the volumes before mixing, and pure MEG is 1113 kg/m³. */
    private static double megShare(ReferenceRow row) {
        double percent = row.number("meg_volume_percent");
        return 1113 * percent / (1113 * percent + 998.2 * (100 - percent));
    }

    /** The mean size, the 95th percentile and the worst of some deviations, in per cent. */
    static String sizes(DoubleStream deviations) {
        double[] sizes = deviations.map(each -> 100 * Math.abs(each)).sorted().toArray();
        return sizes.length == 0
                ? "-"
                : DoubleStream.of(
                                Arrays.stream(sizes).average().orElseThrow(),
                                sizes[(int) Math.ceil(0.95 * sizes.length) - 1],
                                sizes[sizes.length - 1])
                        .mapToObj(size -> Numbers.rounded(size, 2))
                        .collect(Collectors.joining(", "));
    }

    private void add(String property, String against, String kind, DoubleStream ratios) {
        double[] errors = ratios.map(ratio -> 100 * (ratio - 1)).toArray();
        DoubleSummaryStatistics sizes = Arrays.stream(errors).map(Math::abs).summaryStatistics();
        Stream<Double> figures =
                Stream.of(Arrays.stream(errors).average().orElseThrow(), sizes.getAverage(), sizes.getMax());
        table.row(property, against, kind, errors.length, figures.map(figure -> Numbers.rounded(figure, 2)));
    }

    private List<ReferenceRow> read(String name) {
        return files.computeIfAbsent(
                name, unread -> ReferenceRow.read("--fluids", folder.resolve(unread + ".csv"), rows -> rows));
    }
}
