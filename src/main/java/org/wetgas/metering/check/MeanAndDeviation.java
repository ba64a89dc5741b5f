package org.wetgas.metering.check;

import java.util.stream.DoubleStream;

/** The mean and the standard deviation of some numbers. */
final class MeanAndDeviation {
    private long count;
    private double sum;
    private double squares;

    void add(double value) {
        count++;
        sum += value;
        squares += value * value;
    }

    void add(MeanAndDeviation other) {
        count += other.count;
        sum += other.sum;
        squares += other.squares;
    }

    void clear() {
        count = 0;
        sum = 0;
        squares = 0;
    }

    long count() {
        return count;
    }

    double mean() {
        return sum / (double) count;
    }

    double deviation() {
        return Math.sqrt(Math.max(0, squares / (double) count - mean() * mean()));
    }

    /** Of at least one. */
    static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
    }
}
