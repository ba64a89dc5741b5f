package org.wetgas.app.point;

import org.wetgas.fluid.EquationOfState;
import org.wetgas.fluid.GasComposition;
import org.wetgas.fluid.RealGas;

/** How a property was computed, and how far that can be trusted. The figures are those of validation/fluids.md. */
public record Trust(String method, String accuracy) {
    static final Trust GAS_VISCOSITY = new Trust("Lohrenz-Bray-Clark", "2 % on average for methane and nitrogen");
    static final Trust FLASH = new Trust(
            "Peng-Robinson flash, untuned",
            "liquid 8 % high on one laboratory condensate, and poor near the dew point");
    static final Trust OIL_DENSITY =
            new Trust("Peng-Robinson with a volume shift", "a few per cent; unchecked with gas dissolved");
    static final Trust OIL_VISCOSITY = new Trust("friction theory", "uncertain by a factor of two");
    static final Trust OIL_TENSION = new Trust("Weinaug-Katz", "5 % on pure liquids; unchecked with gas dissolved");
    static final Trust WATER_CONTENT =
            new Trust("Bukacek", "4 % on average for methane; unchecked for sour gas, brine or MEG");
    static final Trust WATER_DENSITY = new Trust("GERG-2008, Laliberte, Melinder", "0.1 %, or 0.4 % with MEG");
    static final Trust WATER_VISCOSITY = new Trust("IAPWS, Laliberte, Melinder", "0.2 %, or 2 to 4 % with salt or MEG");
    static final Trust WATER_TENSION =
            new Trust("IAPWS and Firoozabadi-Ramey", "unchecked under pressure, or with salt or MEG");

    private static final Trust GERG = new Trust("GERG-2008", "density about 0.1 % for natural gas in its range");
    private static final Trust DETAIL = new Trust("AGA 8 DETAIL", "density about 0.1 % for pipeline gas");

    static Trust of(GasComposition gas) {
        return gas instanceof RealGas real
                ? (real.equation() == EquationOfState.GERG_2008 ? GERG : DETAIL)
                : new Trust("", gas.accuracy());
    }

    @Override
    public String toString() {
        return method.isEmpty() ? accuracy : method + ": " + accuracy;
    }
}
