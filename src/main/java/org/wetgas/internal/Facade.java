package org.wetgas.internal;

/** A promised type whose inner workings {@link Internals} shows to this project's other packages. */
public abstract class Facade<T> {
    final T internals;

    protected Facade(T internals) {
        this.internals = internals;
    }
}
