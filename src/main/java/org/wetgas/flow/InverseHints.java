package org.wetgas.flow;

import java.util.List;
import java.util.OptionalDouble;

/**
 * What a method knows about finding the gas rate from its reading. Hints speed the search and show it where to look
 * for a second solution; the residual is checked whatever they say.
 *
 * @param gasMassRate a first guess in kg/s, if the method has one
 * @param steps gas mass rates at which the reading jumps
 * @param mayTurnBack whether the reading may fall as the gas rate rises, so that the whole range must be searched
 */
public record InverseHints(OptionalDouble gasMassRate, List<Double> steps, boolean mayTurnBack) {
    /** For a reading that rises smoothly with the gas rate. */
    public static final InverseHints NONE = new InverseHints(OptionalDouble.empty(), List.of(), false);

    public InverseHints {
        steps = List.copyOf(steps);
    }
}
