package org.wetgas.app.validation;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.wetgas.app.files.Text;
import org.wetgas.app.page.Grid;
import org.wetgas.app.page.Page;
import org.wetgas.fluid.Composition;
import org.wetgas.fluid.EquationOfState;
import org.wetgas.fluid.Flash;
import org.wetgas.fluid.GasComposition;
import org.wetgas.fluid.GasState;
import org.wetgas.fluid.RealGas;
import org.wetgas.fluid.Water;
import org.wetgas.fluid.WellStream;
import org.wetgas.internal.Numbers;
import org.wetgas.internal.Roots;

/** The fluid properties against reference files that are not part of the project. */
public final class FluidScores {
    private static final double PSI = 6894.757293;

    private final Path folder;
    private final Grid table;

    private FluidScores(Path folder, Grid table) {
        this.table = table;
        this.folder = folder;
    }

    /** From a folder of the files that validation/README.md lists. */
    public static Page score(Path folder) {
        Page page = new Page("Fluid properties")
                .text(
                        "Written by wetgas validate --fluids. A deviation is the model's value over the reference's, less one. Nothing here was fitted.");
        FluidScores scores = new FluidScores(
                folder, page.table("Property", "Against", "Kind", "Points", "Bias [%]", "Mean size [%]", "Worst [%]"));
        scores.gases();
        scores.liquids();
        scores.water();
        scores.gravity(page);
        return page;
    }

    private void gases() {
        List<ReferenceRow> pairs = read("nist_binaries_computed");
        for (EquationOfState equation : EquationOfState.values()) {
            String prefix = equation == EquationOfState.GERG_2008 ? "gerg_" : "detail_";
            add(
                    equation + ": p, cv, cp, sound",
                    "NIST, all 210 pairs",
                    "computed",
                    pairs.stream().flatMapToDouble(row -> {
                        RealGas gas = RealGas.of(
                                Composition.of(Map.of(row.text("component_i"), 0.5, row.text("component_j"), 0.5)),
                                equation);
                        GasState state =
                                gas.stateAtDensity(1000 * row.number("D_mol_l") * gas.molarMass(), row.number("T_K"));
                        // NIST gives a speed of sound of 0 where the state is unstable.
                        return DoubleStream.of(
                                state.pressure() / 1e6 / row.number(prefix + "P_MPa"),
                                state.isochoricHeatCapacity() / row.number(prefix + "cv_J_molK"),
                                state.isobaricHeatCapacity() / row.number(prefix + "cp_J_molK"),
                                row.number(prefix + "w_m_s") == 0
                                        ? 1
                                        : state.speedOfSound() / row.number(prefix + "w_m_s"));
                    }));
        }
        List<ReferenceRow> parts = read("iso20765_gases");
        add(
                "gerg-2008: density",
                "ISO 20765-2's examples",
                "computed",
                read("iso20765_results"),
                row -> RealGas.of(Composition.of(parts.stream()
                                        .filter(part -> part.text("gas").equals(row.text("gas")))
                                        .collect(Collectors.toMap(
                                                part -> part.text("component"), part -> part.number("mole_fraction")))))
                                .density(1e6 * row.number("P_MPa"), row.number("T_K"))
                        / row.number("density_kg_m3"));
        add(
                "gerg-2008: density",
                "Chamorro et al. (2006)",
                "measured",
                read("measured_density_methane_nitrogen"),
                row -> RealGas.of(Composition.of(Map.of(
                                        "methane", row.number("x_methane"), "nitrogen", 1 - row.number("x_methane"))))
                                .density(1e3 * row.number("P_kPa"), row.number("T_K"))
                        / row.number("density_kg_m3"));
        add(
                "Gas viscosity",
                "NIST's methane and nitrogen, to 300 bar",
                "computed",
                read("computed_nist_gas_viscosity").stream()
                        .filter(row -> PSI * row.number("P_psia") <= 3e7)
                        .toList(),
                row -> 1e3
                        * RealGas.of(Composition.of(Map.of(row.text("gas"), 1)))
                                .at(PSI * row.number("P_psia"), (row.number("T_F") + 459.67) / 1.8)
                                .viscosity()
                        / row.number("viscosity_cP"));
    }

    private void liquids() {
        add(
                "Vapour fraction",
                "NeqSim, ThermoPack and Whitson, with their own constants",
                "computed",
                read("computed_peer_flashes"),
                row -> WellStream.of(Composition.of(Stream.of(row.text("feed").split(" ", -1))
                                        .map(pair -> pair.split("=", -1))
                                        .collect(Collectors.toMap(pair -> pair[0], pair -> Double.valueOf(pair[1])))))
                                .flash(1e5 * row.number("P_bar"), row.number("T_K"))
                                .vapourMoleFraction()
                        / row.number("vapour_mole_fraction"));
        List<ReferenceRow> parts = read("condensate_composition");
        ReferenceRow plus = parts.get(parts.size() - 1);
        WellStream stream = WellStream.of(Composition.of(parts.stream()
                        .collect(Collectors.toMap(part -> part.text("component"), part -> part.number("mol_percent"))))
                .withPlusFraction(plus.number("molar_mass_g_mol") / 1000, 999 * plus.number("specific_gravity")));
        List<ReferenceRow> cell = read("condensate_cce_239F");
        ReferenceRow dew = cell.stream()
                .filter(row -> row.number("dew_point") == 1)
                .findFirst()
                .orElseThrow();
        double dewVolume = dew.number("Z") * 8.314462618 * 388.15 / (PSI * dew.number("P_psia"));
        ToDoubleFunction<ReferenceRow> dropOut = row -> {
            Flash flash = stream.flash(PSI * row.number("P_psia"), 388.15);
            return flash.condensateMass() == 0
                    ? 0
                    : 100
                            * flash.condensateMass()
                            / flash.condensateDensity()
                            / dewVolume
                            / row.number("liquid_percent_of_dew_volume");
        };
        for (boolean near : new boolean[] {false, true}) {
            add(
                    "Liquid drop-out, " + (near ? "where it warns" : "away from the dew point"),
                    "a laboratory condensate",
                    "measured",
                    cell.stream()
                            .filter(row -> row.number("liquid_percent_of_dew_volume") > 0
                                    && stream.isNearSaturation(PSI * row.number("P_psia"), 388.15) == near)
                            .toList(),
                    dropOut);
        }
        double found = Roots.between(
                pressure -> stream.flash(pressure, 388.15).condensateMass() > 0 ? -1 : 1, 1e7, -1, 6e7, 1, 0);
        add("Dew pressure", "the same", "measured", DoubleStream.of(found / (PSI * dew.number("P_psia"))));
        List<ReferenceRow> alkanes = read("correlated_alkane_liquids");
        Function<ReferenceRow, Flash> pure = row ->
                WellStream.of(Composition.of(Map.of(row.text("component"), 1))).flash(5e5, row.number("T_K"));
        add(
                "Liquid viscosity",
                "pure C5 to C10",
                "fits to measurements",
                alkanes,
                row -> pure.apply(row).condensateViscosity() / row.number("viscosity_Pa_s"));
        add(
                "Liquid surface tension",
                "the same",
                "fits to measurements",
                alkanes,
                row -> pure.apply(row).condensateSurfaceTension() / row.number("surface_tension_N_m"));
    }

    private void water() {
        add(
                "Water content",
                "Olds et al. (1942), methane",
                "measured",
                read("measured_water_content").stream()
                        .filter(row -> row.text("source").startsWith("Olds"))
                        .toList(),
                row -> Water.FRESH.content(1e5 * row.number("P_bar"), row.number("T_K")) / row.number("y_water"));
        addWater("Water", "IAPWS", read("computed_iapws_water"), row -> Water.FRESH, row -> 1e6 * row.number("P_MPa"));
        addWater(
                "Brine",
                "Melinder",
                read("computed_melinder_nacl"),
                row -> Water.of(row.number("w"), 0),
                row -> 101_325);
        List<ReferenceRow> handbook = read("handbook_meg_ashrae");

        // The handbook's share is of the volumes before mixing, and pure MEG is 1113 kg/m³.
        ToDoubleFunction<ReferenceRow> share = row -> 1113
                * row.number("meg_volume_percent")
                / (1113 * row.number("meg_volume_percent") + 998.2 * (100 - row.number("meg_volume_percent")));
        List<ReferenceRow> glycol = handbook.stream()
                .filter(row -> share.applyAsDouble(row) <= 0.6 && row.number("t_C") <= 100)
                .toList();
        add(
                "MEG density",
                "ASHRAE, to 60 %",
                "handbook",
                glycol,
                row -> Water.of(0, share.applyAsDouble(row)).density(101_325, row.number("t_C") + 273.15)
                        / row.number("density_kg_m3"));
        add(
                "MEG viscosity",
                "ASHRAE, to 60 %",
                "handbook",
                glycol,
                row -> 1e3
                        * Water.of(0, share.applyAsDouble(row)).viscosity(101_325, row.number("t_C") + 273.15)
                        / row.number("viscosity_mPa_s"));
    }

    private void addWater(
            String name,
            String against,
            List<ReferenceRow> points,
            Function<ReferenceRow, Water> water,
            ToDoubleFunction<ReferenceRow> pressure) {
        add(
                name + " density",
                against,
                "computed",
                points,
                row -> water.apply(row).density(pressure.applyAsDouble(row), row.number("T_K"))
                        / row.number("density_kg_m3"));
        add(
                name + " viscosity",
                against,
                "computed",
                points,
                row -> water.apply(row).viscosity(pressure.applyAsDouble(row), row.number("T_K"))
                        / row.number("viscosity_Pa_s"));
    }

    private void gravity(Page page) {
        List<RealGas> gases = read("nist_gases_mol_percent").stream()
                .map(row -> RealGas.of(Composition.of(row.cells().keySet().stream()
                        .filter(name -> !name.equals("gas"))
                        .collect(Collectors.toMap(name -> name, row::number)))))
                .toList();
        page.heading("Density from gravity alone")
                .text(
                        "The mean and the worst deviation from GERG-2008 in per cent, for NIST's analyses of real gases at 40 degC. Both sides are computed.");
        Grid bands = page.table("Gravity", "Gases", "10 bara", "60 bara", "120 bara", "250 bara");
        double[] edges = {0.55, 0.65, 0.75, 0.9};
        for (int i = 1; i < edges.length; i++) {
            double low = edges[i - 1] * 0.02896546;
            double high = edges[i] * 0.02896546;
            List<RealGas> band = gases.stream()
                    .filter(gas -> gas.molarMass() >= low && gas.molarMass() < high)
                    .toList();
            List<String> row = new ArrayList<>(List.of(edges[i - 1] + " to " + edges[i], String.valueOf(band.size())));
            for (double pressure : new double[] {10e5, 60e5, 120e5, 250e5}) {
                double[] errors = band.stream()
                        .mapToDouble(gas -> 100
                                * Math.abs(GasComposition.naturalGas(gas.molarMass() / 0.02896546)
                                                        .density(pressure, 313.15)
                                                / gas.density(pressure, 313.15)
                                        - 1))
                        .toArray();
                row.add(Numbers.rounded(Arrays.stream(errors).average().orElseThrow(), 2) + ", "
                        + Numbers.rounded(Arrays.stream(errors).max().orElseThrow(), 2));
            }
            bands.row(row);
        }
    }

    private void add(
            String property,
            String against,
            String kind,
            List<ReferenceRow> points,
            ToDoubleFunction<ReferenceRow> ratio) {
        add(property, against, kind, points.stream().mapToDouble(ratio));
    }

    private void add(String property, String against, String kind, DoubleStream ratios) {
        double[] errors = ratios.map(ratio -> 100 * (ratio - 1)).toArray();
        table.row(
                property,
                against,
                kind,
                errors.length,
                Numbers.rounded(Arrays.stream(errors).average().orElseThrow(), 2),
                Numbers.rounded(Arrays.stream(errors).map(Math::abs).average().orElseThrow(), 2),
                Numbers.rounded(Arrays.stream(errors).map(Math::abs).max().orElseThrow(), 2));
    }

    private List<ReferenceRow> read(String name) {
        try (Reader text = Text.reader(Text.open(folder.resolve(name + ".csv")))) {
            return ReferenceRow.parse(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
