package org.wetgas.app.run;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wetgas.flow.OperatingPoint;

/** The errors of one result against its measurements: their sums, and an even sample of any number of them for a chart. */
public final class Residuals {
    private static final int MOST_KEPT = 2000;

    /** One measurement and its prediction, in SI. */
    public record Point(OperatingPoint at, double measured, double predicted, boolean warned) {
        public double error() {
            return predicted / measured - 1;
        }
    }

    private final DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
    private List<Point> kept = new ArrayList<>();
    private double squares;
    private long stride = 1;

    /** A measurement of 0 has no relative error, and is left out. */
    public void add(Point point) {
        if (point.measured == 0) {
            return;
        }
        if (errors.getCount() % stride == 0) {
            kept.add(point);
        }
        errors.accept(point.error());
        squares += point.error() * point.error();
        if (kept.size() > MOST_KEPT) {
            List<Point> all = kept;
            kept = IntStream.range(0, all.size())
                    .filter(i -> i % 2 == 0)
                    .mapToObj(all::get)
                    .collect(Collectors.toCollection(ArrayList::new));
            stride *= 2;
        }
    }

    public List<Point> sample() {
        return kept;
    }

    public long count() {
        return errors.getCount();
    }

    public double bias() {
        return errors.getAverage();
    }

    public double rms() {
        return Math.sqrt(squares / Math.max(1, count()));
    }

    public double worst() {
        return count() == 0 ? 0 : Math.max(errors.getMax(), -errors.getMin());
    }
}
