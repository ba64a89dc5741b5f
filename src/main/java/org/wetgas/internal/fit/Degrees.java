package org.wetgas.internal.fit;

/** The degrees of one term along up to 15 axes, packed in a number. */
final class Degrees {
    static final int MOST_AXES = 15;
    static final int HIGHEST = 15;

    private Degrees() {}

    static int of(long term, int axis) {
        return (int) (term >>> (4 * axis)) & HIGHEST;
    }

    /** What one more degree along an axis adds to a term. */
    static long step(int axis) {
        return 1L << (4 * axis);
    }

    /** The last axis along which a term other than the constant has a degree. */
    static int lastAxis(long term) {
        return (63 - Long.numberOfLeadingZeros(term)) / 4;
    }
}
