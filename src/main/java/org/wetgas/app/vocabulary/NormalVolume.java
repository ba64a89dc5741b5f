package org.wetgas.app.vocabulary;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.wetgas.InvalidInputException;
import org.wetgas.NoSolutionException;
import org.wetgas.fluid.Composition;
import org.wetgas.fluid.EquationOfState;
import org.wetgas.fluid.GasComposition;
import org.wetgas.fluid.RealGas;
import org.wetgas.internal.Constants;

/** How far a case's gas is from ideal between its base and 0 °C, where a normal cubic metre is. That is some parts in ten thousand. */
final class NormalVolume {
    private record Known(List<Object> gas, double ratio) {}

    /** The rows of a log ask again and again. */
    private static volatile Known last = new Known(List.of(), 1);

    private NormalVolume() {}

    /** Z at the base over Z at 0 °C and one atmosphere. It is 1 if the case does not say what its gas is, or says it wrongly. */
    static double ratioOfZ(Inputs inputs, double pressure, double temperature) {
        List<Object> gas = Arrays.asList(
                inputs.analyses(), inputs.get(Quantity.GAS), inputs.get(Quantity.GAS_GRAVITY), pressure, temperature);
        Known known = last;
        if (!known.gas.equals(gas)) {
            double ratio;
            try {
                ratio = gasOf(inputs)
                        .map(own -> own.compressibility(pressure, temperature)
                                / own.compressibility(Constants.ATMOSPHERE, 273.15))
                        .orElse(1.0);
            } catch (InvalidInputException | NoSolutionException e) {
                // The calculation itself names the fault.
                ratio = 1;
            }
            known = new Known(gas, ratio);
            last = known;
        }
        return known.ratio;
    }

    private static Optional<GasComposition> gasOf(Inputs inputs) {
        if (inputs.isAnalysed()) {
            return inputs.analyses().stream()
                    .filter(analysis -> Amounts.isWhole(analysis.sumAlone()))
                    .reduce((lower, upper) -> upper)
                    .map(analysis -> RealGas.of(composition(analysis, inputs), EquationOfState.GERG_2008));
        }
        Inputs.Entry kind = inputs.get(Quantity.GAS);
        return switch (kind == null ? "" : kind.value().word()) {
            case "air" -> Optional.of(GasComposition.air());
            case "nitrogen" -> Optional.of(GasComposition.nitrogen());
            default ->
                inputs.number(Quantity.GAS_GRAVITY).stream()
                        .mapToObj(GasComposition::naturalGas)
                        .findFirst();
        };
    }

    /** Near enough for so small an effect. Its heavy ends are hexane, or in a well stream stay in the tank. */
    private static Composition composition(Analysis analysis, Inputs inputs) {
        Inputs.Entry basis = inputs.get(Quantity.COMPOSITION_BASIS);
        boolean byMass = (basis != null && basis.value().word().equals("mass"))
                || Stream.of(analysis.entries())
                        .anyMatch(entry -> entry.value().unit().isByMass());
        Map<String, Double> moles = new HashMap<>();
        analysis.shares().forEach((component, share) -> {
            Quantity taken = Amounts.carbons(component) < 6 ? component : Quantity.N_HEXANE;
            if (taken != Quantity.WATER && !(taken == Quantity.N_HEXANE && inputs.isWellStream())) {
                moles.merge(taken.toString(), byMass ? share / Amounts.molarMass(taken) : share, Double::sum);
            }
        });
        double sum = moles.values().stream().mapToDouble(share -> share).sum();
        moles.replaceAll((name, share) -> share / sum);
        return Composition.of(moles);
    }
}
