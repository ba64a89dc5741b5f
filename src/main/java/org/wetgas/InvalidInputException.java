package org.wetgas;

/** An input is missing or impossible. The message names the quantity, its value and what would do. */
public final class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final String quantity;
    private final boolean aboutCase;

    /** {@code quantity} is the name that a case file uses, or empty where no single quantity is at fault. */
    public InvalidInputException(String quantity, String message) {
        this(quantity, message, false);
    }

    private InvalidInputException(String quantity, String message, boolean aboutCase) {
        super(message);
        this.quantity = quantity;
        this.aboutCase = aboutCase;
    }

    /** An error in which quantities were given, not in their values: one is missing, or two exclude each other. */
    public static InvalidInputException aboutCase(String quantity, String message) {
        return new InvalidInputException(quantity, message, true);
    }

    /** Whether other values could not mend the fault, so that every row of a table would fail alike. */
    public boolean isAboutCase() {
        return aboutCase;
    }

    /** The same error, with where the input came from before its message. */
    public InvalidInputException at(String origin) {
        return origin.isEmpty() ? this : new InvalidInputException(quantity, origin + ": " + getMessage(), aboutCase);
    }

    /** The name of the quantity at fault, or empty. */
    public String quantity() {
        return quantity;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
