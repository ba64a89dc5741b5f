package org.wetgas.app.point;

import static org.wetgas.internal.Constants.NO_EFFECT;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.NoSolutionException;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.NumberText;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Value;
import org.wetgas.flow.Method;
import org.wetgas.flow.MethodUncertainty;
import org.wetgas.flow.MethodUncertainty.Basis;
import org.wetgas.flow.MethodUncertainty.Part;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.flow.Prediction;
import org.wetgas.flow.Warning;
import org.wetgas.metering.Calibration;
import org.wetgas.metering.fit.FitSettings;
import org.wetgas.model.FlowModel;

/** A calibration beside a case: it supplies what it was fitted with, and says where the case differs. */
final class CalibrationInUse {
    private final Calibration calibration;
    private final KnownMethods source;
    /** What the fit was made with, its own constants included; nothing if the calibration does not say. */
    private final Map<Quantity, String> settings = new TreeMap<>();
    /** Those that the calibrated method does not carry in itself. */
    private final Map<Quantity, Inputs.Entry> supplies = new TreeMap<>();

    /** The inputs that were fitted. The case may give each as the start of that fit, so they replace its value. */
    private final Set<Quantity> fittedInputs = new HashSet<>();

    /** The method as it was fitted, built when a case first differs. */
    private @Nullable Method asFitted;

    CalibrationInUse(Calibration calibration, KnownMethods source) {
        this.calibration = calibration;
        this.source = source;
        Method published = source.named(calibration.method());
        boolean carriesLaws = published instanceof FlowModel;
        calibration.fittedWith().forEach((name, text) -> {
            if (FitSettings.REMARKS.contains(name)) {
                return;
            }
            Quantity quantity = Quantity.named(name);
            settings.put(quantity, text);
            if (!text.equals("varies")
                    && (quantity.isModelChoice() ? !carriesLaws && !isUnset(quantity, text) : !text.equals("none"))) {
                supplies.put(quantity, new Inputs.Entry(Value.parse(quantity, text), Inputs.Layer.STUDY));
            }
        });
        Set<String> own = (published instanceof FlowModel model
                        ? model.inVersion(calibration.versionName())
                        : published)
                .constants()
                .keySet();
        calibration.constants().forEach((name, value) -> {
            if (!own.contains(name) && calibration.fittedWith().containsKey(FitSettings.VERSION)) {
                Quantity input = Quantity.named(name);
                fittedInputs.add(input);
                settings.put(input, value.toString());
                supplies.put(input, new Inputs.Entry(Value.parse(input, value.toString()), Inputs.Layer.STUDY));
            } else if (carriesLaws
                    ? !calibration.fittedWith().isEmpty()
                    : calibration.method().equals("chisholm")) {
                settings.putIfAbsent(carriesLaws ? Quantity.named(name) : Quantity.CHISHOLM_EXPONENT, value.toString());
            }
        });
        if (carriesLaws) {
            Quantity.MEASURED_INLET.forEach(quantity -> settings.putIfAbsent(quantity, "none"));
        }
    }

    private static boolean isUnset(Quantity quantity, String text) {
        return quantity == Quantity.HYDROSTATIC && text.equals("none");
    }

    /** The inputs, with what the fit was made with where they are silent. */
    Inputs supplied(Inputs given) {
        Inputs inputs = given;
        for (Map.Entry<Quantity, Inputs.Entry> supply : supplies.entrySet()) {
            Quantity quantity = supply.getKey();
            boolean yields = fittedInputs.contains(quantity)
                    ? quantity.alternatives().stream()
                            .anyMatch(each -> given.has(each) && given.layerOf(each) != Inputs.Layer.CASE)
                    : given.has(quantity);
            inputs = yields ? inputs : inputs.with(quantity, supply.getValue());
        }
        return inputs;
    }

    /** Notes each input that {@link #supplied} has added. */
    void noteSupplies(InputReader in) {
        supplies.forEach((quantity, entry) -> {
            if (entry.equals(in.inputs().get(quantity))) {
                in.note(quantity + " = " + quantity.show(entry.value()) + " comes from the calibration"
                        + (fittedInputs.contains(quantity) ? ", in place of any in the case" : ""));
            }
        });
    }

    /**
     * With the range and the uncertainty of the calibration in place of the published ones. That uncertainty was found
     * with the liquid known and with the calibration's own settings, and holds only then.
     */
    SolvedFlow revise(SolvedFlow solution, Inputs inputs, ChosenMethod chosen, boolean liquidKnown) {
        OperatingPoint point = solution.point();
        if (point == null) {
            return solution;
        }
        List<Warning> conflicts = conflicts(inputs, chosen.method(), point);
        List<Warning> warnings = new ArrayList<>(conflicts);
        warnings.addAll(calibration.revise(chosen.published(), point, solution.warnings()));
        return solution.with(
                warnings,
                liquidKnown && conflicts.isEmpty()
                        ? () -> uncertainty(solution, chosen.published(), point)
                        : Optional::empty);
    }

    private List<Warning> conflicts(Inputs inputs, Method method, OperatingPoint point) {
        List<Warning> conflicts = new ArrayList<>();
        settings.forEach((quantity, fitted) -> {
            Inputs.Entry entry = inputs.get(quantity);
            boolean differs = entry == null
                    ? fitted.equals("varies")
                    : !fitted.equals("varies") && !isSame(entry.value(), fitted);
            if (differs && (!quantity.isModelChoice() || !readsAsFitted(method, point))) {
                conflicts.add(Warning.about(
                        "the calibration",
                        quantity.toString(),
                        (entry == null ? quantity + " is not given" : quantity + " = " + quantity.show(entry.value()))
                                + ", but the calibration was fitted with "
                                + (fitted.equals("varies")
                                        ? "one for each point"
                                        : NumberText.isNumber(fitted)
                                                ? quantity.show(NumberText.parse(fitted))
                                                : fitted)
                                + ", so its constants and its uncertainty may not hold"));
            }
        });
        return conflicts;
    }

    private static boolean isSame(Value value, String fitted) {
        return value.isWord()
                ? value.word().equals(fitted)
                : NumberText.isNumber(fitted)
                        && Math.abs(value.number() - NumberText.parse(fitted)) <= 1e-9 * Math.abs(value.number());
    }

    private boolean readsAsFitted(Method method, OperatingPoint point) {
        if (asFitted == null) {
            asFitted = ChosenMethod.of(new InputReader(supplied(Inputs.NONE), Map.of()), source)
                    .method();
        }
        Method fitted = asFitted;
        try {
            double reading = method.reading(point);
            return Math.abs(fitted.reading(point) - reading) <= NO_EFFECT * Math.abs(reading);
        } catch (NoSolutionException | InvalidInputException e) {
            return false;
        }
    }

    /**
     * Outside the calibration's range, a model keeps its own uncertainty if that is in parts. The calibration's error and what the calibration
     * changed then both add to the uncertainty.
     */
    private Optional<MethodUncertainty> uncertainty(SolvedFlow solution, Method published, OperatingPoint point) {
        OptionalDouble own = calibration.uncertainty(point);
        if (own.isPresent()) {
            return Optional.of(MethodUncertainty.of(Basis.CALIBRATED, own.getAsDouble()));
        }
        if (calibration.fittedWith().containsKey(FitSettings.FITTED_TO)
                || (point.isDry() && published instanceof FlowModel)) {
            return solution.uncertainty().get();
        }
        if (!(published instanceof FlowModel model)) {
            return Optional.empty();
        }
        try {
            Prediction plain = model.inVersion(calibration.versionName()).predict(point);
            double uncertainty =
                    Math.hypot(2 * calibration.crossValidatedRms(), solution.overReading() / plain.overReading() - 1);
            return plain.uncertaintyInParts()
                    .filter(figure -> !figure.parts().isEmpty())
                    .map(figure -> figure.plus(Part.EXTRAPOLATION, uncertainty, Basis.EXTRAPOLATED));
        } catch (NoSolutionException e) {
            return Optional.empty();
        }
    }
}
