package org.wetgas.model;

import java.util.Locale;
import org.wetgas.NoSolutionException;
import org.wetgas.internal.Numbers;

/** A straight or conical part of the meter, {@code start} metres from the upstream tap. */
record Stretch(Kind kind, double start, double length, double startBore, double endBore) {
    enum Kind {
        PIPE,
        CONVERGENT,
        THROAT,
        /** The rest of the throat, after its tap. */
        THROAT_END,
        DIVERGENT,
        DOWNSTREAM_PIPE
    }

    /** The stretch that follows this one. */
    Stretch then(Kind nextKind, double nextLength, double nextEndBore) {
        return new Stretch(nextKind, start + length, nextLength, endBore, nextEndBore);
    }

    /** dD/dz. */
    double taper() {
        return endBore != startBore ? (endBore - startBore) / length : 0;
    }

    /** The error for a march that cannot get past {@code z} in this stretch. */
    NoSolutionException failure(NoSolutionException.Reason reason, double z) {
        String where = " in the "
                + (kind == Kind.THROAT_END ? Kind.THROAT : kind)
                        .name()
                        .toLowerCase(Locale.ROOT)
                        .replace('_', ' ') + ", " + Numbers.rounded(1000 * (start + z), 3)
                + " mm after the upstream tap";
        return new NoSolutionException(
                reason,
                switch (reason) {
                    case CHOKED ->
                        "the flow is choked" + where
                                + ": the gas reaches the speed of sound. Lower the rates or raise beta";
                    case STALLED -> "the liquid stalls" + where + ": the gas is too slow to carry it";
                    default -> "the solver did not converge" + where;
                });
    }
}
