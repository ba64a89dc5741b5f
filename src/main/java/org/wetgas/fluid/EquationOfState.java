package org.wetgas.fluid;

import java.util.List;

/**
 * The equations for a gas of known composition. Later versions may add more.
 *
 * @since 0.2
 */
public enum EquationOfState {
    /** Kunz and Wagner (2012), which is AGA 8 part 2 and ISO 20765-2. The limits are its normal range. */
    GERG_2008("gerg-2008", List.of(new Limit("temperature", 90, 450), new Limit("pressure", 0, 35e6))),

    /** AGA 8 part 1 and ISO 12213-2. The limits are the latter's wider range, as it is usually quoted. */
    AGA8_DETAIL(
            "aga8-detail",
            List.of(
                    new Limit("temperature", 225, 350),
                    new Limit("pressure", 0, 65e6),
                    new Limit("methane", 0.5, 1),
                    new Limit("nitrogen", 0, 0.5),
                    new Limit("carbon-dioxide", 0, 0.3),
                    new Limit("ethane", 0, 0.2),
                    new Limit("propane", 0, 0.05),
                    new Limit("hydrogen", 0, 0.1)));

    /** The range of the temperature in K, the pressure in Pa, or a component's mole fraction. */
    public record Limit(String quantity, double min, double max) {}

    private final String word;
    private final List<Limit> limits;

    EquationOfState(String word, List<Limit> limits) {
        this.word = word;
        this.limits = limits;
    }

    /** Where it has been checked against measurements. */
    public List<Limit> limits() {
        return limits;
    }

    /** Its name in a case file. */
    @Override
    public String toString() {
        return word;
    }
}
