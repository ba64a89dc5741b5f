package org.wetgas.metering.check;

import static org.wetgas.internal.Constants.HOUR;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds where a meter's permanent loss leaves what is expected of it, from one well test to the next.
 *
 * <p>It follows r = ln(measured loss/the method's), hour by hour. The first hours after the test give the meter's offset in r. A model's error
 * changes with the flow, so each new setting of the choke gets an offset of its own, provided that r steps by no more than the change of flow can
 * explain. What is left, d, goes into Page's cumulative sum, S = max(0, S + |d| − limit), for either sign. A change begins where S last left 0,
 * once S passes a threshold.
 */
final class LossChangeDetector {
    /** No smaller change is reported, however quiet the log. As a drift of the Δp it is worth 1 % of the gas. */
    private static final double LEAST_CHANGE = 0.02;

    /** The standard deviation of r where a log is too short to show it: that of 0.5 % in both readings. */
    private static final double USUAL_NOISE = 0.007;

    private static final int HOURS_FOR_NOISE = 10;

    /** Flows that are nearer than this, by {@link LossHour#distance}, share an offset. */
    private static final double SAME_FLOW = 0.05;

    /** How fast a model's error may change with that distance. Between physics and ISO/TR 11583 it is mostly under this. */
    private static final double USUAL_SLOPE = 0.3;

    /** So many choke changes show the meter's own slope. */
    private static final int CHANGES_FOR_SLOPE = 5;

    /** An offset starts from the median of the first few hours, and is the mean of twice as many. */
    private static final int FIRST_HOURS = 6;

    /** Rows that are so many hours apart are averages, and each counts alone. So few of them make an offset. */
    private static final int SPARSE = 6;

    private static final int SPARSE_ROWS = 4;

    /** Hours that have left the expected loss, with their median deviation and that of the last few. */
    record Change(List<LossHour> hours, double deviation, double latest) {}

    /** The offset at one flow, and the deviation that there was already when it was learnt. */
    private static final class Setting {
        private final LossHour at;
        private final double carried;
        private double offset;
        private int hours = 1;

        Setting(LossHour at, double offset, double carried) {
            this.at = at;
            this.offset = offset;
            this.carried = carried;
        }
    }

    private final double noise;
    private final double slope;
    private final boolean sparse;
    private final double threshold;

    /** For a meter with these hours, of which there are at least two. */
    LossChangeDetector(List<LossHour> hours) {
        List<double[]> steps = IntStream.range(1, hours.size())
                .filter(i -> hours.get(i).first.followsTestOf(hours.get(i - 1).first))
                .mapToObj(i -> new double[] {
                    hours.get(i).distance(hours.get(i - 1)),
                    Math.abs(hours.get(i).residual() - hours.get(i - 1).residual())
                })
                .toList();
        // The median size of a difference of two normal numbers is 0.954 of their standard deviation.
        noise = steps.size() < HOURS_FOR_NOISE
                ? USUAL_NOISE
                : MeanAndDeviation.median(steps.stream().mapToDouble(step -> step[1])) / 0.954;
        double[] slopes = steps.stream()
                .filter(step -> step[0] > 2 * SAME_FLOW)
                .mapToDouble(step -> step[1] / step[0])
                .toArray();
        slope = slopes.length < CHANGES_FOR_SLOPE
                ? USUAL_SLOPE
                : Math.min(2 * USUAL_SLOPE, 4 * MeanAndDeviation.median(Arrays.stream(slopes)));
        sparse = MeanAndDeviation.median(IntStream.range(1, hours.size()).mapToDouble(i -> (double)
                        (hours.get(i).first.millis() - hours.get(i - 1).first.millis())))
                >= SPARSE * HOUR;
        threshold = Math.max(LEAST_CHANGE / 4, 2 * noise);
    }

    /** The least deviation that is all but sure to be found within a day. */
    double leastSeen() {
        return limit(mostHours(), 0) + (sparse ? threshold + noise : threshold / 2);
    }

    private int mostHours() {
        return sparse ? SPARSE_ROWS : 2 * FIRST_HOURS;
    }

    /** Against an offset from so many hours, at this distance from their flow. */
    private double limit(int hours, double distance) {
        return Math.hypot(Math.max(LEAST_CHANGE, noise * (1.8 + 1.5 / Math.sqrt(hours))), slope * distance);
    }

    /** The changes in the hours that follow one test. It gives each hour its offset. */
    List<Change> after(List<LossHour> hours) {
        double[] limits = learn(hours);
        List<Change> changes = new ArrayList<>();
        int from = 0;
        while (from < hours.size()) {
            from = next(hours, limits, from, changes);
        }
        changes.removeIf(
                change -> Math.max(Math.abs(change.deviation), Math.abs(change.latest)) < limit(mostHours(), 0));
        return changes;
    }

    /** Sets the offsets, and returns each hour's limit. */
    private double[] learn(List<LossHour> hours) {
        Setting start = new Setting(hours.get(0), settled(hours, 0), 0);
        List<Setting> settings = new ArrayList<>(List.of(start));
        double[] limits = new double[hours.size()];
        Setting setting = start;
        for (int i = 0; i < limits.length; i++) {
            LossHour hour = hours.get(i);
            if (hour.distance(setting.at) > SAME_FLOW) {
                setting = Collections.min(settings, Comparator.comparingDouble(each -> hour.distance(each.at)));
            }
            double distance = hour.distance(setting.at);
            boolean fresh = distance > SAME_FLOW;
            if (fresh) {
                double carried = recentDeviation(hours, limits, i);
                double step = settled(hours, i) - carried - setting.offset;
                boolean explained = Math.abs(step) <= Math.hypot(slope * distance, (sparse ? 3.5 : 2.5) * noise);
                setting = new Setting(hour, setting.offset + (explained ? step : 0), carried);
                settings.add(setting);
            }
            hour.offset = setting.offset;
            limits[i] = limit(setting.hours, fresh ? 0 : distance);
            double excess = hour.deviation() - setting.carried;
            if (i > 0 && !fresh && setting.hours < mostHours() && Math.abs(excess) < limits[i] + noise) {
                setting.offset += excess / ++setting.hours;
            }
        }
        return limits;
    }

    /** The median r of the first hours at one flow. */
    private double settled(List<LossHour> hours, int from) {
        return MeanAndDeviation.median(hours.subList(from, hours.size()).stream()
                .limit(sparse ? 1 : FIRST_HOURS - 1)
                .takeWhile(hour -> hour.distance(hours.get(from)) <= SAME_FLOW)
                .mapToDouble(LossHour::residual));
    }

    /** What the hours before this one show beyond their noise, which a new offset must not swallow. */
    private double recentDeviation(List<LossHour> hours, double[] limits, int at) {
        double latest = hours.get(at - 1).deviation();
        int count = Math.min(at, FIRST_HOURS - 1);
        double usual = median(hours.subList(at - count, at));
        if (Math.abs(latest - usual) > limits[at - 1] + noise) {
            return latest;
        }
        return Math.abs(usual) > 3 * noise / Math.sqrt(count) ? usual : 0;
    }

    private static double median(List<LossHour> hours) {
        return MeanAndDeviation.median(hours.stream().mapToDouble(LossHour::deviation));
    }

    /** Adds the first change from an hour on, and returns the hour after it. */
    private int next(List<LossHour> hours, double[] limits, int from, List<Change> changes) {
        double[] sums = new double[2];
        int[] starts = new int[2];
        for (int i = from; i < limits.length; i++) {
            for (int side = 0; side < 2; side++) {
                int sign = 2 * side - 1;
                starts[side] = sums[side] == 0 ? i : starts[side];
                sums[side] = added(sums[side], sign * hours.get(i).deviation() - limits[i]);
                if (sums[side] > threshold) {
                    int end = end(hours, limits, i, sign);
                    List<LossHour> changed = hours.subList(starts[side], end);
                    int few = Math.min(changed.size(), sparse ? 2 : FIRST_HOURS);
                    changes.add(new Change(changed, median(changed), median(hours.subList(end - few, end))));
                    return end;
                }
            }
        }
        return limits.length;
    }

    /** A change lasts until a like sum shows that it is back within half its limit. */
    private int end(List<LossHour> hours, double[] limits, int found, int sign) {
        int last = found;
        double back = 0;
        for (int i = found + 1; i < limits.length && back <= threshold; i++) {
            back = added(back, limits[i] / 2 - sign * hours.get(i).deviation());
            last = back == 0 ? i : last;
        }
        return last + 1;
    }

    /** It takes three hours to pass the threshold, so that a spike does not. */
    private double added(double sum, double excess) {
        return Math.max(0, sum + (sparse ? excess : Math.min(excess, 0.4 * threshold)));
    }
}
