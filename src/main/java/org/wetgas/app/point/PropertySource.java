package org.wetgas.app.point;

import org.wetgas.fluid.EquationOfState;

/** How a property was computed, and how far that can be trusted. The figures are those of validation/fluids.md. */
public record PropertySource(String method, String accuracy) {
    static final PropertySource GAS_VISCOSITY =
            new PropertySource("Lohrenz-Bray-Clark", "2 % on average for methane and nitrogen");
    static final PropertySource FLASH = new PropertySource(
            "Peng-Robinson flash, untuned",
            "liquid 8 % high on one laboratory condensate, and poor near the dew point");
    static final PropertySource OIL_DENSITY =
            new PropertySource("Peng-Robinson with a volume shift", "a few per cent; unchecked with gas dissolved");
    static final PropertySource SATURATED_OIL = new PropertySource(
            "the tank's oil saturated with the gas",
            "within 4 % of a whole stream's flash to 120 bara; unchecked against measurements");
    static final PropertySource CALORIFIC_VALUE = new PropertySource("ISO 6976:2016", "as good as the analysis");
    static final PropertySource OIL_VISCOSITY = new PropertySource("friction theory", "uncertain by a factor of two");
    static final PropertySource OIL_TENSION =
            new PropertySource("Weinaug-Katz", "5 % on pure liquids; unchecked with gas dissolved");
    static final PropertySource WATER_CONTENT = new PropertySource(
            "Bukacek", "4 % on average for methane, and 5 % for CO2; unchecked for H2S, brine or MEG");
    static final PropertySource WATER_DENSITY =
            new PropertySource("GERG-2008, Laliberte, Melinder", "0.1 %, or 0.4 % with MEG");
    static final PropertySource WATER_VISCOSITY =
            new PropertySource("IAPWS, Laliberte, Melinder", "0.2 %, or 2 to 4 % with salt or MEG");
    static final PropertySource WATER_TENSION =
            new PropertySource("IAPWS and Firoozabadi-Ramey", "unchecked under pressure, or with salt or MEG");

    static final PropertySource STEAM = new PropertySource(
            "IAPWS, at saturation", "within 0.5 % of IAPWS-95, and the steam's density within 0.1 %");
    private static final PropertySource GERG =
            new PropertySource("GERG-2008", "density about 0.1 % for natural gas in its range");
    private static final PropertySource DETAIL =
            new PropertySource("AGA 8 DETAIL", "density about 0.1 % for pipeline gas");

    static PropertySource of(EquationOfState equation) {
        return equation == EquationOfState.GERG_2008 ? GERG : DETAIL;
    }

    @Override
    public String toString() {
        return method.isEmpty() || accuracy.isEmpty() ? method + accuracy : method + ": " + accuracy;
    }
}
