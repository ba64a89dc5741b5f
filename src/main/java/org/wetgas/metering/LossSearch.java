package org.wetgas.metering;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wetgas.InvalidInputException;
import org.wetgas.NoSolutionException;
import org.wetgas.flow.Method;
import org.wetgas.flow.MethodUncertainty;
import org.wetgas.flow.Trait;
import org.wetgas.flow.Warning;
import org.wetgas.internal.Amount;
import org.wetgas.internal.Checks;
import org.wetgas.internal.Numbers;
import org.wetgas.internal.Phrase;
import org.wetgas.internal.Problem;
import org.wetgas.internal.Roots;
import org.wetgas.meter.ContourMeter;
import org.wetgas.meter.DpMeter;
import org.wetgas.meter.Venturi;
import org.wetgas.meter.contour.Contour;
import org.wetgas.model.FlowModel;
import org.wetgas.model.FlowPrediction;

/**
 * Both rates from a meter's Δp and its permanent loss L, by a method that predicts both. At each X a
 * {@link GasRateSearch} gives the rates that fit the Δp, and with L₀ the loss at rest, this solves
 *
 * <pre>
 *   (L(X) − L₀)/(L − L₀) − 1 = 0
 * </pre>
 *
 * The loss rises with X and then levels off, so past some load it no longer shows how much liquid there is.
 */
final class LossSearch {

    /** A loss that leaves the gas rate more uncertain than this does not determine the liquid. */
    private static final double WIDEST = 0.1;

    /** Of the mismatch. It is twenty times what the search for the gas rate leaves. */
    private static final double TOLERANCE = 1e-6;

    /** The X that are tried, closest where the loss rises fastest. */
    private static final double[] LOADS = {
        0, 3e-4, 0.001, 0.003, 0.007, 0.015, 0.03, 0.05, 0.08, 0.12, 0.17, 0.23, 0.3, 0.36
    };

    /** The rates that give the Δp at one X, and the loss that they give over the measured one, less one. */
    private record Trial(double x, Correction rates, double mismatch) {
        boolean mayBeRight() {
            return mismatch < uncertainty(rates);
        }
    }

    private final Method method;
    private final Measurement measurement;
    private final double loss;
    private final double atRest;

    LossSearch(Method method, Measurement given, double loss) {
        DpMeter meter = withLossTap(given);
        if (!method.traits().contains(Trait.RESOLVES_FLOW)) {
            throw InvalidInputException.aboutCase(
                    "loss",
                    "loss = model needs a flow model, and the method is "
                            + method.info().name() + ": choose physics, or loss = iso-11583");
        }
        this.method = method;
        this.measurement = new Measurement(meter, given.gas(), given.liquid(), given.reading());
        this.loss = loss;
        this.atRest = Contour.of(meter).lossAtRest(meter.readingAtRest(given.gas()));
        if (!(loss > atRest)) {
            throw Checks.invalid("pressure_loss", loss, "Pa", "above the {} that is read at rest", asLoss(atRest));
        }
    }

    private static DpMeter withLossTap(Measurement given) {
        if (given.meter() instanceof ContourMeter drawn && Contour.of(drawn).hasLossTap()) {
            return drawn;
        }
        Venturi venturi = venturi(given);
        return venturi.withDivergentAngle(venturi.divergentAngle());
    }

    static Venturi venturi(Measurement measurement) {
        if (measurement.meter() instanceof Venturi venturi) {
            return venturi;
        }
        throw new InvalidInputException(
                "pressure_loss",
                "pressure_loss gives the liquid only for a venturi, and the meter is "
                        + measurement.meter().type()
                        + (measurement.meter() instanceof ContourMeter
                                ? ": a contour needs loss = model, and must end in straight pipe of its first bore"
                                : ""));
    }

    Correction solve() {
        List<Trial> trials = scan();
        Trial dry = trials.get(0);
        if (dry.mismatch >= -TOLERANCE) {
            return dry.mismatch <= TOLERANCE
                    ? dry.rates
                    : uncertain(
                            dry.rates,
                            " is no more than the {} that dry gas gives, so the gas is taken as dry",
                            asLoss(lossOf(dry)));
        }
        List<Trial> roots = new ArrayList<>();
        for (int i = 1; i < trials.size(); i++) {
            Trial low = trials.get(i - 1);
            Trial high = trials.get(i);
            if ((low.mismatch > 0) != (high.mismatch > 0)) {
                roots.add(at(
                        Roots.between(x -> at(x).mismatch, low.x, low.mismatch, high.x, high.mismatch, TOLERANCE / 2)));
            }
        }
        if (roots.size() != 1 || Math.abs(roots.get(0).mismatch) > TOLERANCE) {
            throw Problem.with(asLoss(loss), " does not determine the amount of liquid: {}", whyNot(trials, roots))
                    .remedy("Give a measured liquid rate")
                    .noSolution(NoSolutionException.Reason.NO_ROOT);
        }
        return withUncertainty(roots.get(0).rates, trials);
    }

    /** From dry gas upwards, until the loss is too high by more than its uncertainty. */
    private List<Trial> scan() {
        List<Trial> trials = new ArrayList<>(List.of(at(0)));
        for (int i = 1; i < LOADS.length && trials.get(trials.size() - 1).mayBeRight(); i++) {
            try {
                trials.add(at(LOADS[i]));
            } catch (NoSolutionException e) {
                // No gas rate gives the Δp at this load, so it is no candidate.
            }
        }
        return trials;
    }

    private Phrase whyNot(List<Trial> trials, List<Trial> roots) {
        if (roots.isEmpty()) {
            double most = trials.stream().mapToDouble(this::lossOf).max().orElseThrow();
            return Phrase.of(
                    "at this dp, {} gives at most about {}",
                    method.info().name(),
                    asLoss(most).rounded(3));
        }
        return roots.size() == 1
                ? Phrase.of("the method's loss jumps past this value")
                : Phrase.of(
                        "it fits a lockhart_martinelli of {}",
                        Phrase.anyOf(roots.stream()
                                .map(root -> Numbers.rounded(root.x, 2))
                                .toList()));
    }

    private static Amount asLoss(double value) {
        return Amount.of("pressure_loss", value, "Pa");
    }

    private Correction withUncertainty(Correction rates, List<Trial> trials) {
        double gas = rates.gasMassRate();
        double uncertainty = uncertainty(rates);
        double open = Math.max(
                Math.abs(gasRateAt(trials, uncertainty) / gas - 1),
                Math.abs(gasRateAt(trials, -uncertainty) / gas - 1));
        if (open > WIDEST) {
            return uncertain(
                    rates,
                    " hardly changes with the liquid at this load, so the gas rate is uncertain by more than 10 %. Give a measured liquid rate");
        }
        boolean warns = !rates.warnings().isEmpty();
        // A flow model states no uncertainty for the loss if a change of law has moved the loss.
        boolean withdrawn = rates.prediction().orElseThrow() instanceof FlowPrediction flow
                && flow.pressureLossUncertainty().isEmpty();
        // Only a figure that is known in parts has grown for what the warnings say.
        return rates.withWarnings(
                List.of(),
                () -> rates.uncertaintyInParts()
                        .filter(own -> !withdrawn && !(warns && own.parts().isEmpty()))
                        .map(own -> own.plus(
                                MethodUncertainty.Part.LOSS,
                                open,
                                warns ? MethodUncertainty.Basis.EXTRAPOLATED : own.basis())));
    }

    /** Without an uncertainty. A method that has one in parts elsewhere says so, lest a budget look surer here. */
    private Correction uncertain(Correction rates, String why, Object... parts) {
        String name = method.info().name();
        List<Warning> warnings =
                new ArrayList<>(List.of(Correction.warning(method, Problem.with(asLoss(loss), why, parts))));
        if (rates.uncertaintyInParts().filter(own -> !own.parts().isEmpty()).isPresent()) {
            warnings.add(Warning.about(
                    name, "method_uncertainty", "no method_uncertainty is given, since the liquid is not known"));
        }
        return rates.withWarnings(warnings, Optional::empty);
    }

    /** The uncertainty of the method's loss, or for one that states none, that of physics. */
    private static double uncertainty(Correction rates) {
        return rates.prediction().orElseThrow().pressureLossUncertainty().orElse(FlowModel.LOSS_UNCERTAINTY);
    }

    /** The gas rate where the mismatch first reaches a value, between two trials; 0 if it never does. */
    private static double gasRateAt(List<Trial> trials, double mismatch) {
        Trial low = trials.get(0);
        for (Trial high : trials) {
            if (high.mismatch >= mismatch) {
                double share = high.x == 0 ? 0 : (mismatch - low.mismatch) / (high.mismatch - low.mismatch);
                return low.rates.gasMassRate() + share * (high.rates.gasMassRate() - low.rates.gasMassRate());
            }
            low = high;
        }
        return 0;
    }

    private Trial at(double x) {
        Correction rates = Corrector.correct(method, measurement, LiquidAmount.lockhartMartinelli(x));
        return new Trial(
                x,
                rates,
                (rates.prediction().orElseThrow().pressureLoss().orElseThrow() - atRest) / (loss - atRest) - 1);
    }

    private double lossOf(Trial trial) {
        return atRest + (1 + trial.mismatch) * (loss - atRest);
    }
}
