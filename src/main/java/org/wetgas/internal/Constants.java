package org.wetgas.internal;

/** Physical constants. */
public final class Constants {
    /** In m/s². The worked examples of ISO/TR 11583 need this value, not the standard 9.80665. */
    public static final double GRAVITY = 9.81;

    /** The standard atmosphere, Pa. */
    public static final double ATMOSPHERE = 101_325;

    private Constants() {}
}
