package org.wetgas.app.point;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.correlation.HydrostaticCorrection;
import org.wetgas.flow.Method;
import org.wetgas.flow.Trait;
import org.wetgas.flow.Warning;
import org.wetgas.internal.Internals;
import org.wetgas.metering.Calibration;
import org.wetgas.metering.Methods;
import org.wetgas.metering.fit.FitSettings;
import org.wetgas.model.FlowModel;

/**
 * The method that a case asks for, ready to use.
 *
 * @param published the method as it comes, before any choice or calibration
 * @param needsDetail whether it needs viscosities, surface tension and the meter's inner shape
 * @param used the model choices behind it
 * @param warnings about choices that have no effect
 * @param notes about which version of the method runs, and choices that were cut to fit
 */
public record ChosenMethod(
        Method method,
        Method published,
        Optional<Calibration> calibration,
        boolean needsDetail,
        Map<Quantity, InputReader.Used> used,
        List<Warning> warnings,
        List<String> notes) {
    static ChosenMethod of(InputReader in, KnownMethods source) {
        Optional<Calibration> calibration = source.calibration();
        String fallBack = calibration.isPresent()
                ? calibration.get().method()
                : Methods.defaultFor(Meters.type(in)).info().name();
        Method published = source.named(in.word(Quantity.METHOD, fallBack));
        List<String> given = in.inputs()
                .given()
                .filter(Quantity::isModelChoice)
                .map(Quantity::toString)
                .toList();
        Method method = calibration.isPresent() ? calibration.get().applyTo(published) : published.versionWith(given);
        String name = method.info().name();
        if (!name.equals(published.info().name())) {
            in.note("the " + (calibration.isPresent() ? "calibration" : "case") + " has constants of an earlier "
                    + published.info().name() + ", so it is run by " + name + ", the frozen version that has them");
        }
        String hydrostatic = in.has(Quantity.HYDROSTATIC) ? in.word(Quantity.HYDROSTATIC, "none") : "none";
        List<Warning> warnings = List.of();
        if (method instanceof FlowModel model) {
            method = ModelChoices.apply(in, model);
        } else if (name.equals("chisholm") && method.constants().containsKey("n")) {
            double exponent = in.number(
                    Quantity.CHISHOLM_EXPONENT,
                    requireNonNull(method.constants().get("n")));
            method = method.withConstants(Map.of("n", exponent));
        }
        if (method.traits().contains(Trait.HOLDS_HEAD)) {
            if (hydrostatic.equals("mwinyi")) {
                warnings = List.of(Warning.about(
                        name,
                        "hydrostatic",
                        "hydrostatic = mwinyi is for a correlation and is not applied: " + name
                                + " has its own hydrostatic head"));
            }
        } else if (hydrostatic.equals("mwinyi")) {
            method = HydrostaticCorrection.mwinyi(method);
        } else if (hydrostatic.equals("model")) {
            // A calibration that names no version is from a time when physics was physics-3 or earlier.
            boolean old = calibration
                    .filter(own -> !own.fittedWith().containsKey(FitSettings.VERSION))
                    .isPresent();
            FlowModel forHead = FlowModel.physics().versionWith(given);
            method = HydrostaticCorrection.fromModel(
                    method,
                    ModelChoices.apply(in, old && !forHead.isFrozen() ? forHead.inVersion("physics-3") : forHead));
        }
        return new ChosenMethod(
                method,
                published,
                calibration,
                method.traits().contains(Trait.NEEDS_DETAIL),
                in.used(),
                warnings,
                in.notes());
    }

    /** The laws of a flow model that are not its version's own. */
    List<String> changedLaws() {
        return method instanceof FlowModel model ? ModelChoices.changedLaws(model) : List.of();
    }

    /** Whether it is a flow model with a law or a constant that is not its version's own. */
    boolean isChanged() {
        return method instanceof FlowModel model && !Internals.of(model).isUnchanged();
    }
}
