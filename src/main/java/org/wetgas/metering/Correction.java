package org.wetgas.metering;

import static org.wetgas.internal.Numbers.brief;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wetgas.closure.FlowRegime;
import org.wetgas.flow.Method;
import org.wetgas.flow.MethodUncertainty;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.flow.Prediction;
import org.wetgas.flow.Warning;
import org.wetgas.internal.Problem;

/** The true rates behind a reading, in kg/s. Immutable. */
public final class Correction {
    static final Correction NO_FLOW = new Correction(null, null, List.of(), List.of(), Optional::empty);

    private final @Nullable OperatingPoint point;
    private final @Nullable Prediction prediction;
    private final List<Double> otherGasMassRates;
    private final List<Warning> warnings;
    /** Found on request, since it may cost more marches, and most trials of a search are dropped. */
    private final Supplier<Optional<MethodUncertainty>> uncertainty;

    Correction(
            @Nullable OperatingPoint point,
            @Nullable Prediction prediction,
            List<Double> otherGasMassRates,
            List<Warning> warnings,
            Supplier<Optional<MethodUncertainty>> uncertainty) {
        this.point = point;
        this.prediction = prediction;
        this.otherGasMassRates = List.copyOf(otherGasMassRates);
        this.warnings = List.copyOf(warnings);
        this.uncertainty = uncertainty;
    }

    /** In kg/s. */
    public double gasMassRate() {
        return point == null ? 0 : point.gasMassRate();
    }

    /** In kg/s. */
    public double liquidMassRate() {
        return point == null ? 0 : point.liquidMassRate();
    }

    /** 1 when nothing flows. */
    public double overReading() {
        return prediction == null ? 1 : prediction.overReading();
    }

    /** The gas rate by the method's dry meter equation. */
    public double apparentGasMassRate() {
        return overReading() * gasMassRate();
    }

    /** The corrected point; empty when nothing flows. */
    public Optional<OperatingPoint> point() {
        return Optional.ofNullable(point);
    }

    /** The method's prediction at the corrected point; empty when nothing flows. */
    public Optional<Prediction> prediction() {
        return Optional.ofNullable(prediction);
    }

    /** Other gas rates that give the same reading. A warning names them. */
    public List<Double> otherGasMassRates() {
        return otherGasMassRates;
    }

    /** Reasons to trust the rates less. */
    public List<Warning> warnings() {
        return warnings;
    }

    /** The method's own relative uncertainty in gas rate at 95 %, where one is known. */
    public OptionalDouble uncertainty() {
        return uncertaintyInParts().map(own -> OptionalDouble.of(own.total())).orElse(OptionalDouble.empty());
    }

    /**
     * The same figure with its basis and parts.
     *
     * @since 0.3
     */
    public Optional<MethodUncertainty> uncertaintyInParts() {
        return uncertainty.get();
    }

    static Warning warning(Method method, Problem problem) {
        return problem.into(Warning.about(method.info().name(), "", ""));
    }

    Correction withWarnings(List<Warning> more, Supplier<Optional<MethodUncertainty>> newUncertainty) {
        List<Warning> all = new ArrayList<>(warnings);
        all.addAll(more);
        return new Correction(point, prediction, otherGasMassRates, all, newUncertainty);
    }

    /** The regime at the inlet; empty when nothing flows, or if a viscosity or the surface tension is not known. */
    public Optional<FlowRegime> flowRegime() {
        return prediction().flatMap(Prediction::flowRegime);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Correction that
                && Objects.equals(point, that.point)
                && Objects.equals(prediction, that.prediction)
                && Objects.equals(otherGasMassRates, that.otherGasMassRates)
                && Objects.equals(warnings, that.warnings)
                && uncertaintyInParts().equals(that.uncertaintyInParts());
    }

    @Override
    public int hashCode() {
        return Objects.hash(point, prediction, otherGasMassRates, warnings);
    }

    @Override
    public String toString() {
        return "gas " + brief(gasMassRate(), "kg/s") + ", liquid " + brief(liquidMassRate(), "kg/s") + ", over-reading "
                + brief(overReading()) + (warnings.isEmpty() ? "" : ", " + warnings);
    }
}
