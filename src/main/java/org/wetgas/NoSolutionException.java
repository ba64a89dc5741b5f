package org.wetgas;

/** The inputs are valid, but the method has no answer for them. */
public final class NoSolutionException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Why there is no answer. Later versions may add reasons. */
    public enum Reason {
        /** The gas reaches the speed of sound in the meter. */
        CHOKED,
        /** The film or the droplets stop, or fill the pipe. */
        STALLED,
        /** A formula is at a pole or gives an impossible value. */
        UNPHYSICAL,
        /** No flow rate gives the reading. */
        NO_ROOT,
        /** An iteration used up its budget. */
        NOT_CONVERGED
    }

    private final Reason reason;

    /** The message says what was tried and what might do. */
    public NoSolutionException(Reason reason, String message) {
        super(message);
        this.reason = reason;
    }

    /** Why there is no answer. */
    public Reason reason() {
        return reason;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
