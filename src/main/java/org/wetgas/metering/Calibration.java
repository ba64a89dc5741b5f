package org.wetgas.metering;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.wetgas.InvalidInputException;
import org.wetgas.flow.Method;
import org.wetgas.flow.MethodInfo;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.flow.Parameter;
import org.wetgas.flow.Range;
import org.wetgas.flow.Warning;
import org.wetgas.internal.Internals;
import org.wetgas.internal.Names;
import org.wetgas.internal.Problem;
import org.wetgas.meter.MeterType;
import org.wetgas.metering.fit.Coverage;
import org.wetgas.metering.fit.FitSettings;
import org.wetgas.model.FlowModel;
import org.wetgas.model.version.ModelVersion;

/**
 * A method's constants as fitted to a user's own test points.
 *
 * @param constants all of the method's constants, and any other number that was fitted, by its name in a case
 * @param standardErrors of those that were fitted; the others were held
 * @param ranges what the test points covered
 * @param rms the error in gas rate on the points fitted
 * @param crossValidatedRms the error on points left out of the fit, which is the one to expect in use
 * @param fittedWith what else the fit depended on, by its name in a case: a flow model's laws and other constants, the
 *     dry coefficient, and under {@code model_version} the version of the method. Each is a word or a number in SI. Under {@code warning} it has any warning about how the test points were read, which every result then repeats. It has {@code fitted_to} if no reading in wet gas was fitted; the method then keeps its own range and uncertainty. Empty if that is not known, as in a file of format 1
 */
public record Calibration(
        String method,
        MeterType meter,
        Map<String, Double> constants,
        Map<String, Double> standardErrors,
        List<Range> ranges,
        int points,
        double rms,
        double crossValidatedRms,
        Map<String, String> fittedWith) {
    public Calibration {
        constants = Collections.unmodifiableMap(new LinkedHashMap<>(constants));
        standardErrors = Collections.unmodifiableMap(new LinkedHashMap<>(standardErrors));
        ranges = List.copyOf(ranges);
        fittedWith = Collections.unmodifiableMap(new LinkedHashMap<>(fittedWith));
    }

    /** One that does not say what else its fit depended on. */
    public Calibration(
            String method,
            MeterType meter,
            Map<String, Double> constants,
            Map<String, Double> standardErrors,
            List<Range> ranges,
            int points,
            double rms,
            double crossValidatedRms) {
        this(method, meter, constants, standardErrors, ranges, points, rms, crossValidatedRms, Map.of());
    }

    /**
     * The method that was calibrated, with these constants and the laws that they were fitted with. A fitted number of the
     * meter or the fluids, such as {@code discharge_coefficient}, is not the method's: a case takes that from its calibration.
     */
    public Method applyTo(Method published) {
        Method version = versionOf(published);
        if (!published.info().name().equals(method)
                && !version.info().name().equals(versionName())
                && !isOfVersion(version)) {
            throw new InvalidInputException(
                    "method", "method = " + published.info().name() + ", but the calibration is of " + method);
        }
        Map<String, Double> own = new LinkedHashMap<>(constants);
        Map<String, String> settings = new LinkedHashMap<>(fittedWith);
        // One that names no version has only the method's own constants.
        if (fittedWith.containsKey(FitSettings.VERSION)) {
            own.keySet().retainAll(version.constants().keySet());
            constants.forEach((name, value) -> settings.put(name, String.valueOf(value)));
        }
        Method fitted = version.withConstants(own);
        return fitted instanceof FlowModel model ? FitSettings.apply(settings, model) : fitted;
    }

    /** The name of the method that has these constants today, which is not always the one that was calibrated. */
    public String versionName() {
        Optional<ModelVersion> own = ModelVersion.named(method);
        String stated = fittedWith.get(FitSettings.VERSION);
        if (own.isEmpty() || own.get().version.equals(stated)) {
            return method;
        }
        // One that names no version is from before version 0.4, and the names of its constants tell which it is.
        String name = stated != null ? stated : method.equals("physics") ? "physics-3" : method;
        ModelVersion version = ModelVersion.named(name)
                .filter(found -> found.family.equals(own.get().family) && found.version.equals(name))
                .orElseThrow(() -> new InvalidInputException(
                        FitSettings.VERSION,
                        FitSettings.VERSION + " = " + Names.quote(name) + " is not a version of " + method
                                + " that this wetgas has. A newer wetgas may have written it"));
        return (stated != null ? version : version.having(constants.keySet())).info.name();
    }

    /** A model that is not frozen stands for whichever of its versions was calibrated. */
    private Method versionOf(Method published) {
        Optional<String> family = ModelVersion.named(method).map(version -> version.family);
        return published instanceof FlowModel model
                        && family.equals(Optional.of(model.info().name()))
                ? model.inVersion(versionName())
                : published.versionWith(constants.keySet());
    }

    private boolean isOfVersion(Method other) {
        return other instanceof FlowModel model
                && Internals.of(model).version.version.equals(fittedWith.get(FitSettings.VERSION));
    }

    /** A result's warnings, with those about the published rig replaced by those about the calibrated range. */
    public List<Warning> revise(Method published, OperatingPoint point, List<Warning> warnings) {
        List<Warning> revised = outside(point);
        String name = versionOf(published).info().name();
        Set<String> superseded = new HashSet<>(Set.of("meter"));
        published
                .info()
                .ranges()
                .forEach(range -> superseded.add(range.parameter().toString()));
        if (revised.isEmpty()) {
            superseded.add("method_uncertainty");
        }
        String aboutTable = fittedWith.get(FitSettings.WARNING);
        if (aboutTable != null) {
            revised.add(
                    0,
                    Warning.about(
                            "the calibration",
                            "calibration",
                            "the calibration was fitted with a warning about its table: " + aboutTable));
        }
        ranges.forEach(range -> superseded.add(range.parameter().toString()));
        for (Warning warning : warnings) {
            if (!(isOfWetReadings() && warning.method().equals(name) && superseded.contains(warning.quantity()))) {
                revised.add(warning);
            }
        }
        return revised;
    }

    /**
     * Twice the cross-validated error, as the relative uncertainty at 95 %; empty for a point that the test points did not
     * cover.
     */
    public OptionalDouble uncertainty(OperatingPoint point) {
        return point.isDry() || !isOfWetReadings() || !outside(point).isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(2 * crossValidatedRms);
    }

    private boolean isOfWetReadings() {
        return !fittedWith.containsKey(FitSettings.FITTED_TO);
    }

    private List<Warning> outside(OperatingPoint point) {
        if (point.isDry() && constants.containsKey("discharge_coefficient")) {
            return ofOtherMeter(point);
        }
        List<Warning> warnings = new MethodInfo("the calibration", List.of(meter), "", "", ranges).check(point, 0);
        warnings.removeIf(warning -> !warning.method().equals("the calibration"));
        return warnings;
    }

    /** A method's range holds only in wet gas, but a fitted C acts in dry gas too. */
    private List<Warning> ofOtherMeter(OperatingPoint point) {
        List<Warning> warnings = new ArrayList<>();
        if (point.meter().type() != meter) {
            warnings.add(Warning.about(
                    "the calibration",
                    "meter",
                    "meter = " + point.meter().type() + ": the calibration was made for " + meter
                            + " meters, so it may not hold: calibrate on this meter"));
        }
        for (Range range : ranges) {
            Parameter parameter = range.parameter();
            if (Coverage.OF_METER.contains(parameter) && !range.contains(parameter.of(point))) {
                warnings.add(Problem.withRemedy(
                        Warning.outside(
                                "the calibration",
                                parameter.toString(),
                                parameter.of(point),
                                parameter.unit(),
                                range.min(),
                                range.max()),
                        "The calibration may not hold there: calibrate with points that cover it"));
            }
        }
        return warnings;
    }
}
