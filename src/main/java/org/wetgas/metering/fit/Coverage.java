package org.wetgas.metering.fit;

import static org.wetgas.internal.Numbers.brief;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.wetgas.InvalidInputException;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.flow.Parameter;
import org.wetgas.flow.Range;
import org.wetgas.internal.Names;

/** What a fit's test points cover. */
public final class Coverage {
    /** What a dry discharge coefficient depends on. */
    public static final List<Parameter> OF_METER = List.of(Parameter.PIPE_DIAMETER, Parameter.BETA);

    private static final List<Parameter> OF_WET_GAS = List.of(
            Parameter.PIPE_DIAMETER,
            Parameter.BETA,
            Parameter.INCLINATION,
            Parameter.DENSITY_RATIO,
            Parameter.GAS_FROUDE,
            Parameter.LOCKHART_MARTINELLI);

    private Coverage() {}

    /** The ranges of the wet points. Dry ones alone give only the meter's. */
    public static List<Range> of(List<OperatingPoint> points) {
        List<OperatingPoint> wet =
                points.stream().filter(point -> !point.isDry()).toList();
        List<Range> ranges = new ArrayList<>();
        for (Parameter parameter : wet.isEmpty() ? OF_METER : OF_WET_GAS) {
            DoubleSummaryStatistics values = (wet.isEmpty() ? points : wet)
                    .stream().mapToDouble(parameter::of).summaryStatistics();
            ranges.add(parameter.within(values.getMin(), values.getMax()));
        }
        return ranges;
    }

    /** Refuses wet points that are too few, or too alike, to fit a method's own constants to their readings. */
    public static void requireEnough(List<OperatingPoint> wet, List<String> names) {
        Estimate.requireEnough("wet-gas points", wet.size(), names);
        int needed = 2 * names.size() + 3;
        long distinct = wet.stream()
                .map(point -> OF_WET_GAS.stream()
                        .map(parameter -> brief(parameter.of(point)))
                        .toList())
                .distinct()
                .limit(needed)
                .count();
        if (distinct < needed) {
            throw new InvalidInputException(
                    "",
                    "too few different operating points: the rows have only " + distinct
                            + ", and fitting " + Names.list(names) + " needs at least "
                            + needed);
        }
    }
}
