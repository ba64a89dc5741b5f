package org.wetgas.cases;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wetgas.fluid.CalorificValue;
import org.wetgas.fluid.Composition;
import org.wetgas.fluid.RealGas;

/** One analysis, written in random spellings, units, bases and orders, is always the same gas. */
class AnalysisSpellingTest {
    /** The molar masses are from the atomic weights. */
    private record Component(String name, double percent, double molarMass, List<String> spellings) {
        Component(String name, double percent, int carbons, int hydrogens, double rest, String spellings) {
            this(name, percent, 12.0107 * carbons + 1.00794 * hydrogens + rest, List.of(spellings.split("\\|", -1)));
        }
    }

    private static final List<Component> GAS = List.of(
            new Component("nitrogen", 1.3, 0, 0, 28.0134, "N2|N₂|Nitrogen|Nitrogen (N2)"),
            new Component(
                    "carbon-dioxide", 2.4, 1, 0, 31.9988, "CO2|CO₂|Carbon Dioxide|carbon_dioxide|Carbon dioxide (CO2)"),
            new Component("hydrogen-sulfide", 0.02, 0, 2, 32.065, "H2S|Hydrogen Sulphide|hydrogen sulfide"),
            new Component("helium", 0.05, 0, 0, 4.002602, "He|Helium"),
            new Component("methane", 84.31, 1, 4, 0, "C1|CH4|Methane|Methane (C1)|CH4 Methane|Methan|Metan"),
            new Component("ethane", 6.9, 2, 6, 0, "C2|C2H6|Ethane|C₂H₆|Etan"),
            new Component("propane", 2.8, 3, 8, 0, "C3|C3H8|Propane|n-C3|Propan"),
            new Component(
                    "isobutane", 0.5, 4, 10, 0, "iC4|i-C4|i-C4H10|iso-Butane|i-Butane|Isobutane|2-Methylpropane|IC4"),
            new Component("n-butane", 0.8, 4, 10, 0, "nC4|n-C4H10|n-Butane|Normal Butane|Butanes|C4H10|N_BUTANE"),
            new Component("isopentane", 0.23, 5, 12, 0, "iC5|i-C5H12|iso-Pentane|i-Pentane|2-Methylbutane"),
            new Component("n-pentane", 0.19, 5, 12, 0, "nC5|n-C5H12|n-Pentane|Pentanes"),
            new Component("neopentane", 0.04, 5, 12, 0, "neo-C5|Neopentane|neo-Pentane|2,2-Dimethylpropane"),
            new Component("benzene", 0.06, 6, 6, 0, "Benzene|C6H6"),
            new Component("toluene", 0.03, 7, 8, 0, "Toluene|C7H8"),
            new Component("n-hexane", 0.222, 6, 14, 0, "C6|nC6|Hexanes|C6H14|n-Hexane|C6s"),
            new Component("n-heptane", 0.111, 7, 16, 0, "C7|Heptanes|n-C7H16"),
            new Component("n-octane", 0.037, 8, 18, 0, "C8|Octanes|n-Octane"));

    /** The last three, in the usual shares. */
    private static final Component LUMP = new Component(
            "c6-plus",
            0.37,
            0,
            0,
            0.6 * 86.17536 + 0.3 * 100.20194 + 0.1 * 114.22852,
            "C6+|C6 plus|Hexanes+|Hexanes Plus|C6+ (Hexanes plus)");

    private static final List<String> FORMS =
            List.of("%s [%s]", "%s (%s)", "%s %s", "%s, %s", "%s_%s", "%2$s %1$s", "%s in %s", "%s / %s");

    private record Cell(String heading, String unit, double value) {}

    private static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    @Test
    void everyWayOfWritingItGivesOneDensityAndOneCalorificValue() throws IOException {
        Composition gas = Composition.of(GAS.stream().collect(Collectors.toMap(Component::name, Component::percent)));
        double density = RealGas.of(gas).density(6e6, 330);
        double gross = CalorificValue.of(gas, 288.15, 101_325, 288.15).gross();
        for (int seed = 0; seed < Integer.getInteger("analyses", 600); seed++) {
            Random random = new Random(seed * 7919L);
            boolean byMass = random.nextInt(3) == 0;
            boolean bare = random.nextInt(3) == 0;
            String top = "pressure = 6e6\ntemperature = 330\n" + (byMass && bare ? "composition_basis = 'mass'\n" : "");
            List<Cell> cells = write(random, byMass, bare);
            String text = random.nextInt(5) == 0 ? asCase(cells) : null;
            Result result;
            if (text != null) {
                result = Case.parse(top + text).fluid();
            } else {
                text = asTable(random, cells);
                Case well = Case.parse(top + (random.nextBoolean() ? "[composition]\nC1 = 70\nAr = 10\nC9 = 20" : ""));
                result = well.fluid(Table.of(new ByteArrayInputStream(text.getBytes(UTF_8))))
                        .results()
                        .get(0);
            }
            assertThat(result.message()).as(text).isEmpty();
            assertThat(result.number("gas_density")).as(text).isCloseTo(density, withinPercentage(1e-6));
            assertThat(result.number("gross_calorific_value")).as(text).isCloseTo(gross, withinPercentage(1e-6));
        }
    }

    private static List<Cell> write(Random random, boolean byMass, boolean bare) {
        List<Component> parts = new ArrayList<>(GAS);
        if (random.nextBoolean()) {
            parts.subList(parts.size() - 3, parts.size()).clear();
            parts.add(LUMP);
        }
        ToDoubleFunction<Component> amount = part -> part.percent * (byMass ? part.molarMass : 1);
        // A chromatograph's sum may be a little out.
        double whole =
                parts.stream().mapToDouble(amount).sum() * (random.nextBoolean() ? 1 : random.nextDouble(0.98, 1.02));
        boolean fractions = random.nextInt(3) == 0;
        List<String> units = byMass
                ? (fractions
                        ? List.of("mass fraction", "kg/kg", "wt frac")
                        : List.of("wt%", "mass %", "% m/m", "wt.%", "Weight Percent"))
                : (fractions
                        ? List.of("mol/mol", "mole fraction", "molfrac")
                        : List.of("mol%", "mol %", "Mole %", "%mol", "%", "mol-%", "molpct"));
        String unit = bare ? "" : pick(random, units);
        List<Cell> cells = new ArrayList<>();
        for (Component part : parts) {
            double share = amount.applyAsDouble(part) / whole;
            String name = pick(random, part.spellings);
            name = random.nextInt(4) == 0 ? name.toUpperCase(Locale.ROOT) : name;
            cells.add(
                    part.percent < 0.06 && random.nextBoolean()
                            ? new Cell(name, byMass ? "ppmw" : "ppm", 1e6 * share)
                            : new Cell(name, unit, fractions ? share : 100 * share));
        }
        Collections.shuffle(cells, random);
        return cells;
    }

    private static String asCase(List<Cell> cells) {
        return cells.stream()
                .map(cell -> "'" + plain(cell.heading) + "' = '" + cell.value + " " + cell.unit + "'")
                .collect(Collectors.joining("\n", "[composition]\n", ""));
    }

    /** A key is one name, in English. */
    private static String plain(String heading) {
        return heading.replaceFirst("(?i) \\(.*| methane$", "")
                .replaceFirst("(?i)eth?an$", "ethane")
                .replaceFirst("(?i)an$", "ane");
    }

    private static String asTable(Random random, List<Cell> analysis) {
        List<Cell> cells = new ArrayList<>(analysis);
        if (random.nextBoolean()) {
            // One component comes in two columns.
            int at = random.nextInt(cells.size());
            Cell whole = cells.remove(at);
            cells.add(new Cell(whole.heading, whole.unit, 0.7 * whole.value));
            cells.add(random.nextInt(cells.size()), new Cell(whole.heading, whole.unit, 0.3 * whole.value));
        }
        cells.add(new Cell(pick(random, List.of("Total", "Sum", "Unnormalised total")), "mol%", 100));
        String form = pick(random, FORMS);
        boolean unitsRow = random.nextInt(4) == 0;
        boolean plainHeadings = unitsRow && random.nextBoolean();
        boolean comma = random.nextBoolean();
        return Stream.<Function<Cell, String>>of(
                        cell -> (plainHeadings || cell.unit.isEmpty())
                                ? cell.heading
                                : form.formatted(cell.heading, cell.unit),
                        cell -> unitsRow ? cell.unit : "",
                        cell -> String.format(comma ? Locale.GERMAN : Locale.ROOT, "%.13f", cell.value))
                .map(line -> cells.stream().map(line).collect(Collectors.joining(";")))
                .collect(Collectors.joining("\n"));
    }
}
