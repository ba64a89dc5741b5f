package org.wetgas.flow;

import org.jspecify.annotations.Nullable;

/** How a calibration treats one of a method's {@link Method#constants constants}. Immutable. */
public final class Constant {
    /** The values that a constant can take. */
    public enum Domain {
        /** Any number. */
        REAL,
        /** Above 0. */
        POSITIVE,
        /** Between 0 and 1. */
        SHARE
    }

    private final String name;
    private final Domain domain;
    private final boolean usuallyFitted;

    private Constant(String name, Domain domain, boolean usuallyFitted) {
        this.name = name;
        this.domain = domain;
        this.usuallyFitted = usuallyFitted;
    }

    /** One that the points of a single meter can usually fix. */
    public static Constant fitted(String name, Domain domain) {
        return new Constant(name, domain, true);
    }

    /** One that is held unless it is asked for by name. */
    public static Constant held(String name, Domain domain) {
        return new Constant(name, domain, false);
    }

    /** Its key among the method's constants. */
    public String name() {
        return name;
    }

    /** The values that a fit may give it. */
    public Domain domain() {
        return domain;
    }

    /** Whether a calibration fits it without being asked. */
    public boolean isUsuallyFitted() {
        return usuallyFitted;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Constant that
                && name.equals(that.name)
                && domain == that.domain
                && usuallyFitted == that.usuallyFitted;
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
