package org.wetgas;

/** An input is missing or impossible. The message names the quantity, its value and what would do. */
public final class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final String quantity;

    /** {@code quantity} is the name that a case file uses, or empty where no single quantity is at fault. */
    public InvalidInputException(String quantity, String message) {
        super(message);
        this.quantity = quantity;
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
