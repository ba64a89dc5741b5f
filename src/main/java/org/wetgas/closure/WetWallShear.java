package org.wetgas.closure;

/**
 * The multiplier 1 + 300 δ/D + c δ⁺/(δ⁺ + 30), with δ⁺ the film thickness in the gas's wall units. A film far too thin
 * for Wallis's term still makes the wall rough once it reaches through the gas's buffer layer, at 30 wall units.
 */
record WetWallShear(double rippleFriction) implements InterfacialShear {
    @Override
    public double multiplier(double relativeThickness, double reynolds, double dryFactor) {
        double wallUnits = relativeThickness * reynolds * Math.sqrt(0.5 * dryFactor);
        return 1 + 300 * relativeThickness + rippleFriction * wallUnits / (wallUnits + 30);
    }
}
