package org.wetgas.model;

import java.util.Locale;
import org.wetgas.NoSolutionException;
import org.wetgas.internal.Amount;
import org.wetgas.internal.Phrase;
import org.wetgas.internal.Problem;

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
        String part = (kind == Kind.THROAT_END ? Kind.THROAT : kind)
                .name()
                .toLowerCase(Locale.ROOT)
                .replace('_', ' ');
        Phrase where = Phrase.of(
                "in the {}, {} after the upstream tap",
                part,
                Amount.of("position", start + z, "m").rounded(3));
        Problem problem = switch (reason) {
            case CHOKED ->
                Problem.about("", "the flow is choked {}: the gas reaches the speed of sound", where)
                        .remedy("Lower the rates or raise beta");
            case STALLED -> Problem.about("", "the liquid stalls {}: the gas is too slow to carry it", where);
            default -> Problem.about("", "the solver did not converge {}", where);
        };
        return problem.noSolution(reason);
    }
}
