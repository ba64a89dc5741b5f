package org.wetgas.app.point;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.wetgas.app.vocabulary.Dimension;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.flow.Warning;
import org.wetgas.internal.Checks;
import org.wetgas.meter.MeterType;
import org.wetgas.meter.Venturi;

/** Warns of a stated input that is outside what is usual for its meter, whether or not the method looks at it. */
final class UsualRanges {
    private static final Set<MeterType> ALL = Set.of(MeterType.values());
    private static final Set<MeterType> VENTURI = Set.of(MeterType.VENTURI);

    /** What some limits are multiples of. */
    private enum Scale {
        ONE,
        PIPE,
        THROAT,
        GAS;

        double at(OperatingPoint point) {
            return switch (this) {
                case ONE -> 1;
                case PIPE -> point.meter().pipe().diameter();
                case THROAT -> ((Venturi) point.meter()).throatDiameter();
                case GAS -> point.gas().density();
            };
        }
    }

    /** A Venturi's shape is in its calibrated C, and so counts only in wet gas. */
    private record Usual(Quantity input, Set<MeterType> meters, double min, double max, Scale scale) {
        boolean isShape() {
            return input.dimension() == Dimension.ANGLE || input.dimension() == Dimension.LENGTH;
        }
    }

    private static final List<Usual> RANGES = Stream.concat(
                    Stream.of(Quantity.DISCHARGE_COEFFICIENT, Quantity.FLOW_COMPUTER_DISCHARGE_COEFFICIENT)
                            .flatMap(own -> Stream.of(
                                    new Usual(own, VENTURI, 0.94, 1.04, Scale.ONE),
                                    new Usual(own, Set.of(MeterType.CONTOUR), 0.9, 1.04, Scale.ONE),
                                    new Usual(own, Set.of(MeterType.ORIFICE), 0.57, 0.68, Scale.ONE),
                                    new Usual(own, Set.of(MeterType.CONE), 0.72, 0.975, Scale.ONE))),
                    Stream.of(
                            new Usual(Quantity.CONVERGENT_ANGLE, VENTURI, 20, 22, Scale.ONE),
                            new Usual(Quantity.DIVERGENT_ANGLE, VENTURI, 7, 15, Scale.ONE),
                            new Usual(Quantity.UPSTREAM_TAP_DISTANCE, VENTURI, 0.25, 0.75, Scale.PIPE),
                            new Usual(Quantity.THROAT_TAP_DISTANCE, VENTURI, 0.4, 0.6, Scale.THROAT),
                            new Usual(Quantity.THROAT_LENGTH, VENTURI, 0.6, 1.2, Scale.THROAT),
                            new Usual(Quantity.DOWNSTREAM_TAP_DISTANCE, VENTURI, 5, 7, Scale.PIPE),
                            new Usual(Quantity.ROUGHNESS, ALL, 0, 1e-3, Scale.PIPE),
                            new Usual(Quantity.BLUFF_BODY_RATIO, ALL, 0.2, 0.4, Scale.ONE),
                            new Usual(Quantity.THROAT_EXPANSION, ALL, 0, 3e-5, Scale.ONE),
                            new Usual(Quantity.PIPE_EXPANSION, ALL, 0, 3e-5, Scale.ONE),
                            new Usual(Quantity.BORE_TEMPERATURE, ALL, 273.15, 323.15, Scale.ONE),
                            new Usual(Quantity.IMPULSE_LINE_DENSITY, ALL, 0, 2000, Scale.ONE),
                            new Usual(Quantity.FLOW_COMPUTER_DENSITY, ALL, 0.5, 2, Scale.GAS)))
            .toList();

    private UsualRanges() {}

    /** These warnings, and one more for each such input that none of them is about. */
    static List<Warning> added(List<Warning> warnings, Inputs inputs, OperatingPoint point) {
        List<Warning> all = warnings;
        for (Usual usual : RANGES) {
            if (!inputs.has(usual.input)
                    || !usual.meters.contains(point.meter().type())
                    || (usual.isShape() && point.isDry())) {
                continue;
            }
            String name = usual.input.toString();
            double scale = usual.scale.at(point);
            double value = inputs.number(usual.input).orElse(scale * usual.min);
            if (!Checks.isWithin(value, scale * usual.min, scale * usual.max)
                    && warnings.stream().noneMatch(other -> other.quantity().equals(name))) {
                Warning outside = Warning.outside(
                        "a usual " + point.meter().type(),
                        name,
                        value,
                        usual.input.dimension().si(),
                        scale * usual.min,
                        scale * usual.max);
                all = Stream.concat(all.stream(), Stream.of(outside)).toList();
            }
        }
        return all;
    }
}
