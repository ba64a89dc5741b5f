package org.wetgas.internal;

/** Constants that several packages share. */
public final class Constants {
    /** In m/s². The worked examples of ISO/TR 11583 need this value, not the standard 9.80665. */
    public static final double GRAVITY = 9.81;

    /** The standard atmosphere, Pa. */
    public static final double ATMOSPHERE = 101_325;

    /** The base temperature of field units, K. */
    public static final double SIXTY_FAHRENHEIT = 519.67 / 1.8;

    /** Of dry air, kg/mol. */
    public static final double AIR_MOLAR_MASS = 0.02896546;

    /** The density of water at 60 °F, kg/m³, on which degrees API rest. */
    public static final double API_WATER = 999.016;

    /** How far from the whole the sum of an analysis may be, as a share. */
    public static final double SUM_SLACK = 0.03 + 1e-9;

    /** A change of law has no effect if it moves a reading by less than this share: the fast solver's own tolerance. */
    public static final double NO_EFFECT = 1e-4;

    // Lengths of time in milliseconds, in which a log's times are held.
    public static final long MINUTE = 60_000;
    public static final long HOUR = 60 * MINUTE;
    public static final long DAY = 24 * HOUR;

    private Constants() {}
}
