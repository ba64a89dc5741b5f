package org.wetgas.metering;

import org.wetgas.flow.Method;

/**
 * Corrects readings that follow one another, as in a log. It gives what {@link Corrector} gives, but starts each search
 * from the last few, so that one prediction is usually enough. Not thread-safe.
 *
 * <p>That prediction is made within 5e-5 of the gas rate found. A step of Newton's method then takes the rates, but not the prediction, to about 1e-6.
 *
 * @since 0.2
 */
public final class LogCorrector {
    private final Method method;

    private final WarmStart warmStart = new WarmStart();

    /** For one method. It pays for a flow model; a correlation is as quick without it. */
    public LogCorrector(Method method) {
        this.method = method;
    }

    /** As {@link Corrector#correct}. */
    public Correction correct(Measurement measurement, LiquidAmount liquid) {
        return Corrector.correct(method, measurement, liquid, warmStart);
    }
}
