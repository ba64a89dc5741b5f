package org.wetgas.app.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.wetgas.NoSolutionException;
import org.wetgas.app.files.CaseFile;
import org.wetgas.app.page.Page;
import org.wetgas.app.page.PageTable;
import org.wetgas.app.point.Calculation;
import org.wetgas.app.point.Calculator;
import org.wetgas.app.point.KnownMethods;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.ResultField;
import org.wetgas.app.vocabulary.Site;
import org.wetgas.app.vocabulary.Task;
import org.wetgas.fluid.Composition;
import org.wetgas.fluid.Flash;
import org.wetgas.fluid.RealGas;
import org.wetgas.fluid.WellStream;
import org.wetgas.internal.Constants;

/**
 * Flashes invented well streams, keeps of each only what a data sheet would, and corrects one reading by both. Both
 * sides are computed, and by one equation of state, so this shows what the data sheet loses and not what is true.
 */
public final class RoundTrip {
    private static final int STREAMS = 600;
    private static final double HEPTANE = 0.1002;
    private static final double MOST_LIQUID = 0.3;

    /** Enough to leave none of the line's gas beside the liquid. */
    private static final double ONLY_LIQUID = 1e9;

    private static final CaseFile METER = CaseFile.parse("pipe_diameter = 0.1463\nbeta = 0.55\ndp = 5e4");

    /** The data sheet's results over the well stream's, less one, and whether it warns of its condensate. */
    public record Trip(
            double pressure,
            boolean warns,
            double density,
            double liquidRate,
            double gasRate,
            double gasRateIfLumped) {}

    private final Calculator calculator = new Calculator(new KnownMethods(Optional.empty(), Optional.empty()));
    private final List<Trip> trips = new ArrayList<>();
    private int refused;

    private RoundTrip() {}

    /** Until this many streams have had a wet gas with a result. */
    public static RoundTrip of(long seed, int streams) {
        Random random = new Random(seed);
        RoundTrip all = new RoundTrip();
        while (all.trips.size() + all.refused < streams) {
            all.add(random);
        }
        return all;
    }

    public List<Trip> trips() {
        return trips;
    }

    private void add(Random random) {
        double rich = random.nextDouble(0.4, 1.6);
        Map<String, Double> moles = new TreeMap<>(Map.of(
                "nitrogen",
                random.nextDouble(0.3, 5),
                "carbon-dioxide",
                random.nextDouble(0.3, 8),
                "c7-plus",
                random.nextDouble(0.5, 6)));
        new TreeMap<>(Map.of(
                        "ethane",
                        7.0,
                        "propane",
                        3.0,
                        "isobutane",
                        0.5,
                        "n-butane",
                        1.1,
                        "isopentane",
                        0.4,
                        "n-pentane",
                        0.4,
                        "n-hexane",
                        0.6))
                .forEach((name, usual) -> moles.put(name, usual * rich * random.nextDouble(0.8, 1.2)));
        moles.put(
                "methane",
                100 - moles.values().stream().mapToDouble(each -> each).sum());
        double molarMass = random.nextDouble(0.110, 0.180);
        // Riazi's gravity for such a cut, which the model does not use, and from paraffinic to aromatic.
        double density = 1000 * (1.07 - Math.exp(3.56073 - 2.93886 * Math.pow(1000 * molarMass, 0.1)))
                + random.nextDouble(-20, 15);
        double pressure = random.nextDouble(20e5, 250e5);
        double temperature = random.nextDouble(277, 383);
        Inputs state = METER.inputs().with(Quantity.PRESSURE, pressure).with(Quantity.TEMPERATURE, temperature);
        Composition stream = Composition.of(moles).withPlusFraction(molarMass, density);
        try {
            Flash line = WellStream.of(stream).flash(pressure, temperature);
            if (line.condensateMass() > 0) {
                Calculation whole = calculator.run(
                        Task.CORRECT,
                        with(state, stream)
                                .with(Quantity.COMPOSITION_OF, "well-stream")
                                .with(Quantity.C7_PLUS_MOLAR_MASS, molarMass)
                                .with(Quantity.C7_PLUS_DENSITY, density));
                if (whole.value(ResultField.LOCKHART_MARTINELLI) <= MOST_LIQUID) {
                    compare(whole, line, dataSheet(state, line));
                }
            }
        } catch (NoSolutionException e) {
            // The stream itself has no result, so there is nothing to recover.
        }
    }

    private static Inputs dataSheet(Inputs state, Flash line) {
        Flash tank = line.withCondensateTimes(ONLY_LIQUID).flash(Constants.ATMOSPHERE, Site.BASE_TEMPERATURE);
        double oil = line.condensateMass() * tank.condensateMass() / (tank.condensateMass() + tank.gasMass());
        double gas = line.gasMass() / RealGas.of(line.gas()).density(Constants.ATMOSPHERE, Site.BASE_TEMPERATURE);
        // The molar mass of the gas's C7+, from what the gas weighs more than it would with n-heptane's.
        double excess = RealGas.of(line.gas()).molarMass()
                - RealGas.of(line.gas().withPlusFraction(HEPTANE, 750)).molarMass();
        return with(state, line.gas())
                .with(Quantity.C7_PLUS_MOLAR_MASS, HEPTANE + excess / line.gas().fraction("c7-plus"))
                .with(Quantity.OIL_STANDARD_DENSITY, tank.condensateDensity())
                .with(Quantity.CGR, oil / tank.condensateDensity() / gas);
    }

    private static Inputs with(Inputs inputs, Composition composition) {
        Inputs all = inputs;
        for (String name : Composition.NAMES) {
            all = all.with(Quantity.named(name), composition.fraction(name));
        }
        return all;
    }

    private void compare(Calculation whole, Flash line, Inputs sheet) {
        try {
            Calculation found = calculator.run(Task.CORRECT, sheet);
            Calculation lumped = calculator.run(Task.CORRECT, sheet.without(Quantity.C7_PLUS_MOLAR_MASS));
            trips.add(new Trip(
                    found.point().orElseThrow().gas().pressure(),
                    found.warnings().stream()
                            .anyMatch(warning -> warning.quantity().equals("oil_standard_density")),
                    found.point().orElseThrow().liquid().density() / line.condensateDensity() - 1,
                    found.value(ResultField.CORRECTED_LIQUID_MASS_RATE)
                                    / whole.value(ResultField.CORRECTED_LIQUID_MASS_RATE)
                            - 1,
                    found.value(ResultField.CORRECTED_GAS_MASS_RATE) / whole.value(ResultField.CORRECTED_GAS_MASS_RATE)
                            - 1,
                    lumped.value(ResultField.CORRECTED_GAS_MASS_RATE) / whole.value(ResultField.CORRECTED_GAS_MASS_RATE)
                            - 1));
        } catch (NoSolutionException e) {
            refused++;
        }
    }

    static void addTo(Page page) {
        RoundTrip all = of(1, STREAMS);
        page.heading("From a data sheet")
                .text("A round trip, computed and not measured. " + STREAMS
                        + " invented well streams are flashed at 20 to 250 bara and 4 to 110 degC, and give an X of up to 0.3. Only the line's gas,"
                        + " the stock tank's density and the CGR are kept. One reading is then corrected by physics from those, and from the stream."
                        + " The figures are the mean size, the 95th percentile and the worst of the differences, in per cent. The first two rows are where the condensate has no warning."
                        + (all.refused == 0
                                ? ""
                                : " " + all.refused
                                        + " data sheets were refused, since their oil would mix with the gas."));
        PageTable table = page.table(
                "Where",
                "Streams",
                "Its density",
                "Its rate",
                "Gas rate",
                "The same without the molar mass of the gas's C7+");
        Function<Trip, String> where =
                trip -> trip.warns ? "where it warns" : trip.pressure <= 80e5 ? "20 to 80 bara" : "80 to 120 bara";
        for (Map.Entry<String, List<Trip>> band :
                new TreeMap<>(all.trips.stream().collect(Collectors.groupingBy(where))).entrySet()) {
            List<Trip> some = band.getValue();
            table.row(
                    band.getKey(),
                    some.size(),
                    FluidScores.sizes(some.stream().mapToDouble(Trip::density)),
                    FluidScores.sizes(some.stream().mapToDouble(Trip::liquidRate)),
                    FluidScores.sizes(some.stream().mapToDouble(Trip::gasRate)),
                    FluidScores.sizes(some.stream().mapToDouble(Trip::gasRateIfLumped)));
        }
    }
}
