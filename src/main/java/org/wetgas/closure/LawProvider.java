package org.wetgas.closure;

import java.util.List;

/**
 * Brings laws from a jar into the {@link LawCatalogue}. Name your class in the jar's file {@code
 * META-INF/services/org.wetgas.closure.LawProvider}, or with {@code provides} in its module.
 *
 * @since 0.4
 */
@FunctionalInterface
public interface LawProvider {
    /** The laws to add. */
    List<Law> laws();
}
