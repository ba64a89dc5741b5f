package org.wetgas.app.point;

import java.util.AbstractMap;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wetgas.app.vocabulary.ResultField;
import org.wetgas.app.vocabulary.ResultQuantity;
import org.wetgas.model.FlowPrediction;
import org.wetgas.model.InletState;

/** The results of a flow model. Those of the film and the droplets, which a log leaves out, are found when they are asked for. */
final class FlowResults extends AbstractMap<ResultQuantity, Object> {
    static final Set<ResultField> DETAIL =
            EnumSet.copyOf(Stream.of(ResultField.Group.LIQUID_STATE, ResultField.Group.DP_TERM)
                    .flatMap(group -> ResultField.in(group).stream())
                    .toList());

    private final Map<ResultField, Object> others;
    private final Supplier<FlowPrediction> inFull;
    private final Map<ResultQuantity, Double> taps;

    FlowResults(Map<ResultField, Object> others, Supplier<FlowPrediction> inFull, Map<ResultQuantity, Double> taps) {
        this.taps = taps;
        this.others = others;
        this.inFull = inFull;
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return DETAIL.contains(key) || others.containsKey(key) || (key != null && taps.containsKey(key));
    }

    @Override
    public @Nullable Object get(@Nullable Object key) {
        Object value = key instanceof ResultQuantity.AtTap ? taps.get(key) : others.get(key);
        return value == null && key instanceof ResultField field && DETAIL.contains(field)
                ? (Object) detail(field)
                : value;
    }

    @Override
    public Set<Map.Entry<ResultQuantity, Object>> entrySet() {
        Map<ResultField, Object> all = new EnumMap<>(others);
        DETAIL.forEach(field -> all.put(field, detail(field)));
        Map<ResultQuantity, Object> withTaps = new LinkedHashMap<>(all);
        withTaps.putAll(taps);
        return Collections.unmodifiableMap(withTaps).entrySet();
    }

    private double detail(ResultField field) {
        FlowPrediction flow = inFull.get();
        InletState inlet = flow.inlet();
        return switch (field) {
            case INLET_HOLDUP -> inlet.holdup();
            case INLET_PRESSURE_GRADIENT -> flow.inletPressureGradient();
            case ENTRAINED_FRACTION -> inlet.entrainedFraction();
            case INLET_FILM_THICKNESS -> inlet.filmThickness();
            case INLET_DROPLET_DIAMETER -> inlet.dropletDiameter();
            case CONVERGENT_END_FILM_THICKNESS -> flow.convergentEndFilmThickness();
            case ATOMISED_FRACTION -> flow.atomisedFraction();
            case ATOMISED_DROPLET_DIAMETER -> flow.atomisedDropletDiameter();
            case DEVELOPMENT_LENGTH -> inlet.flow().developmentLength();
            case DP_GAS_ACCELERATION -> flow.terms().gasAcceleration();
            case DP_DROPLET_ACCELERATION -> flow.terms().dropletAcceleration();
            case DP_FILM_ACCELERATION -> flow.terms().filmAcceleration();
            case DP_WALL_FRICTION -> flow.terms().wallFriction();
            case DP_HYDROSTATIC -> flow.terms().hydrostatic();
            default -> throw new IllegalArgumentException(field + " is not of the film or the droplets");
        };
    }
}
