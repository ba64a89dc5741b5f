package org.wetgas.app.vocabulary;

/** What a calculation is for. */
public enum Task {
    /** From rates to a reading. */
    PREDICT,
    /** From a reading to rates. */
    CORRECT,
    /** From a composition to the fluids' properties, with no meter. */
    FLUID;

    /** What the inputs allow: a prediction if they give a gas rate, unless a reading is laid over it. */
    public static Task allowedBy(Inputs inputs) {
        Quantity rate = inputs.choose(Quantity.GAS_RATES);
        Quantity reading = inputs.flowReading();
        return inputs.has(reading) && (rate == null || inputs.overrides(reading, rate)) ? CORRECT : PREDICT;
    }

    /** Whether this task has no use for a quantity, because it is what the task works out or is checked against. */
    public boolean ignores(Quantity quantity) {
        return !quantity.role().serves(this);
    }
}
