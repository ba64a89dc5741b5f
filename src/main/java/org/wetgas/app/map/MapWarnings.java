package org.wetgas.app.map;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.wetgas.app.point.Calculation;
import org.wetgas.app.vocabulary.Wording;
import org.wetgas.flow.Warning;
import org.wetgas.internal.Numbers;
import org.wetgas.internal.fit.Domain;
import org.wetgas.internal.fit.Scale;

/** Says of each kind of warning in which part of a map's ranges it is given. */
final class MapWarnings {
    private static final int HALVINGS = 10;

    /** Of a range: so near its end, a warning counts as reaching it. */
    private static final double NEAR = 1e-4;

    private final List<MapRange> ranges;
    private final Domain domain;
    private final Function<double[], Calculation> solver;

    private MapWarnings(List<MapRange> ranges, Domain domain, Function<double[], Calculation> solver) {
        this.ranges = ranges;
        this.domain = domain;
        this.solver = solver;
    }

    /** The commonest first. */
    static List<String> of(
            List<MapRange> ranges,
            Domain domain,
            List<SolvedRanges.Sample> samples,
            Function<double[], Calculation> solver) {
        Map<String, List<SolvedRanges.Sample>> byKind = new LinkedHashMap<>();
        for (SolvedRanges.Sample sample : samples) {
            sample.calculation().warnings().stream()
                    .map(MapWarnings::kind)
                    .distinct()
                    .forEach(kind -> byKind.computeIfAbsent(kind, unused -> new ArrayList<>())
                            .add(sample));
        }
        MapWarnings teller = new MapWarnings(ranges, domain, solver);
        return byKind.entrySet().stream()
                .sorted(Comparator.comparingInt(kind -> -kind.getValue().size()))
                .map(kind -> teller.tell(kind.getKey(), kind.getValue(), samples))
                .toList();
    }

    /** Its words without their numbers, and the side of its range. */
    private static String kind(Warning warning) {
        return warning.message().replaceAll("-?\\d[\\d.]*(e-?\\d+)?", "#")
                + (warning.value().orElse(0) > warning.max());
    }

    private static Optional<Warning> find(String kind, Calculation calculation) {
        return calculation.warnings().stream()
                .filter(warning -> kind(warning).equals(kind))
                .findFirst();
    }

    private String tell(String kind, List<SolvedRanges.Sample> warned, List<SolvedRanges.Sample> all) {
        Calculation worst = warned.stream()
                .map(SolvedRanges.Sample::calculation)
                .max(Comparator.comparingDouble(each -> excess(find(kind, each).orElseThrow())))
                .orElseThrow();
        String words = Wording.ofWarning(find(kind, worst).orElseThrow(), worst.given())
                .toString();
        if (warned.size() == all.size()) {
            return "Throughout: " + words;
        }
        List<String> bounds = new ArrayList<>();
        for (int axis = 0; axis < ranges.size(); axis++) {
            MapRange range = ranges.get(axis);
            double low = farthest(kind, warned, axis, false);
            double high = farthest(kind, warned, axis, true);
            double near = NEAR * (range.high() - range.low());
            boolean fromLow = low < range.low() + near;
            boolean toHigh = high > range.high() - near;
            if (high - low < near) {
                bounds.add(range.quantity() + " is " + roughly(range, fromLow ? range.low() : high));
            } else if (!fromLow && !toHigh) {
                bounds.add(range.quantity() + " is between " + roughly(range, low) + " and " + roughly(range, high));
            } else if (!fromLow || !toHigh) {
                bounds.add(range.quantity()
                        + (fromLow == range.isReversed() ? " is above " : " is below ")
                        + roughly(range, fromLow ? high : low));
            }
        }
        double share = share(warned, all);
        return "In " + (share < 0.01 ? "under 1 %" : Numbers.percent(share, 0)) + " of the ranges"
                + (bounds.isEmpty() ? "" : ", only where " + String.join(" and ", bounds)) + ": " + words;
    }

    /** Of the evenly spread points. */
    static double share(List<SolvedRanges.Sample> some, List<SolvedRanges.Sample> all) {
        return (double) some.stream().filter(SolvedRanges.Sample::scattered).count()
                / all.stream().filter(SolvedRanges.Sample::scattered).count();
    }

    private static double excess(Warning warning) {
        double value = warning.value().orElse(0);
        return warning.value().isEmpty() ? 0 : Math.max(value - warning.max(), warning.min() - value);
    }

    private static String roughly(MapRange range, double value) {
        return (Numbers.rounded(range.shown().fromSi(value), 3) + " "
                        + range.shown().name())
                .strip();
    }

    /** How far along an axis the warning reaches, closed in on from the farthest points that have it. */
    private double farthest(String kind, List<SolvedRanges.Sample> warned, int axis, boolean up) {
        double side = up ? 1 : -1;
        double end = up ? ranges.get(axis).high() : ranges.get(axis).low();
        SolvedRanges.Sample outermost =
                Collections.max(warned, Comparator.comparingDouble(sample -> side * sample.values()[axis]));
        double reached = outermost.values()[axis];
        Scale scale = domain.scales().get(axis);
        // A warning usually reaches farthest along an edge, where the other inputs are at their worst.
        List<double[]> lines = new ArrayList<>(domain.ranges().with(axis, 0, 0).corners());
        lines.add(outermost.values().clone());
        for (double[] values : lines) {
            values[axis] = reached;
            double clear = reached == end || find(kind, solver.apply(values)).isEmpty() ? reached : end;
            for (int halving = 0; halving < HALVINGS && clear != reached; halving++) {
                values[axis] = domain.value(axis, 0.5 * (scale.of(reached) + scale.of(clear)));
                boolean warns = find(kind, solver.apply(values)).isPresent();
                reached = warns ? values[axis] : reached;
                clear = warns ? clear : values[axis];
            }
        }
        return reached;
    }
}
