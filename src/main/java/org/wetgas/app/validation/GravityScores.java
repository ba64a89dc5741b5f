package org.wetgas.app.validation;

import static org.wetgas.internal.Numbers.brief;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wetgas.app.page.Page;
import org.wetgas.app.page.PageTable;
import org.wetgas.app.point.GravityDensityError;
import org.wetgas.fluid.Composition;
import org.wetgas.fluid.GasComposition;
import org.wetgas.fluid.RealGas;
import org.wetgas.fluid.WellStream;
import org.wetgas.internal.Constants;

/** The density from a gas's gravity alone, against GERG-2008 on its whole analysis. */
final class GravityScores {
    private static final double[] BANDS = {0.55, 0.65, 0.75, 0.9};
    private static final double[] BARS = {10, 60, 120, 250};
    private static final double[] CELSIUS = {4, 40, 80};
    private static final double MOST_LIQUID = 0.01;

    private GravityScores() {}

    static void addTo(Page page, List<ReferenceRow> analyses) {
        List<RealGas> gases = analyses.stream()
                .map(row -> RealGas.of(Composition.of(row.cells().keySet().stream()
                        .filter(name -> !name.equals("gas"))
                        .collect(Collectors.toMap(name -> name, row::number)))))
                .toList();
        page.heading("Density from gravity alone")
                .text(
                        "The deviation from GERG-2008 for NIST's analyses of real gases at 40 degC: its mean size, 95th percentile and worst, in per cent. Both sides are computed.");
        PageTable bands = page.table("Gravity", "Gases", Arrays.stream(BARS).mapToObj(bar -> brief(bar, "bara")));
        for (int i = 1; i < BANDS.length; i++) {
            List<RealGas> band = between(gases, BANDS[i - 1], BANDS[i]);
            bands.row(
                    BANDS[i - 1] + " to " + BANDS[i],
                    band.size(),
                    Arrays.stream(BARS)
                            .mapToObj(bar -> FluidScores.sizes(
                                    band.stream().mapToDouble(gas -> deviation(gas, 1e5 * bar, 313.15)))));
        }
        page.text(
                "The same at every 10 bar up to 250, where the gas is not a liquid in part. The warning's form and limit were chosen on these gases, so this is no test of it.");
        PageTable status = page.table("Temperature", "Where it does not warn", "Where it warns");
        List<RealGas> all = between(gases, BANDS[0], BANDS[BANDS.length - 1]);
        for (double celsius : CELSIUS) {
            status.row(brief(celsius, "degC"), sizes(all, celsius + 273.15, false), sizes(all, celsius + 273.15, true));
        }
    }

    private static List<RealGas> between(List<RealGas> gases, double lightest, double heaviest) {
        return gases.stream()
                .filter(gas -> gas.molarMass() >= lightest * Constants.AIR_MOLAR_MASS
                        && gas.molarMass() < heaviest * Constants.AIR_MOLAR_MASS)
                .toList();
    }

    private static String sizes(List<RealGas> gases, double temperature, boolean warned) {
        return FluidScores.sizes(gases.stream().flatMapToDouble(gas -> {
            WellStream stream = WellStream.of(gas.composition());
            return IntStream.rangeClosed(1, 25)
                    .mapToDouble(step -> 10e5 * step)
                    .filter(pressure ->
                            GravityDensityError.warns(gas.molarMass() / Constants.AIR_MOLAR_MASS, pressure, temperature)
                                    == warned)
                    .filter(pressure -> stream.liquidShare(pressure, temperature) <= MOST_LIQUID)
                    .map(pressure -> deviation(gas, pressure, temperature));
        }));
    }

    private static double deviation(RealGas gas, double pressure, double temperature) {
        return GasComposition.naturalGas(gas.molarMass() / Constants.AIR_MOLAR_MASS)
                                .density(pressure, temperature)
                        / gas.density(pressure, temperature)
                - 1;
    }
}
