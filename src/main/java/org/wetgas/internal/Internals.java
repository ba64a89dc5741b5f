package org.wetgas.internal;

/** Reads what is behind a {@link Facade}, which then needs no public member for that. */
public final class Internals {
    private Internals() {}

    public static <T> T of(Facade<T> facade) {
        return facade.internals;
    }
}
