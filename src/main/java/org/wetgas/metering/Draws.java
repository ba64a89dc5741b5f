package org.wetgas.metering;

import java.util.Arrays;

/** The spread of one output over Monte Carlo draws. Only the tails are kept, which is a tenth of the draws. */
final class Draws {
    private static final double TAIL = 0.025;

    private final int planned;
    private final Tail low;
    private final Tail high;
    private int count;
    private double mean;
    private double squares;

    Draws(int planned) {
        this.planned = planned;
        low = new Tail(rank(planned) + 1);
        high = new Tail(rank(planned) + 1);
    }

    void add(double value) {
        double step = value - mean;
        mean += step / ++count;
        squares += step * (value - mean);
        low.add(value);
        high.add(-value);
    }

    Uncertainty.Interval interval() {
        return new Uncertainty.Interval(
                Math.sqrt(squares / (count - 1)), low.at(rank(count)), -high.at(rank(count)), planned - count);
    }

    private static int rank(int count) {
        return (int) Math.round(TAIL * (count - 1));
    }

    /** The lowest values of a stream. */
    private static final class Tail {
        private final double[] values;
        private int size;
        private double limit = Double.POSITIVE_INFINITY;

        Tail(int kept) {
            values = new double[2 * kept];
        }

        void add(double value) {
            if (value < limit) {
                values[size++] = value;
                if (size == values.length) {
                    Arrays.sort(values);
                    size /= 2;
                    limit = values[size - 1];
                }
            }
        }

        double at(int rank) {
            Arrays.sort(values, 0, size);
            return values[rank];
        }
    }
}
