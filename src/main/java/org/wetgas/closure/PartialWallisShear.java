package org.wetgas.closure;

/** See {@link InterfacialShear#partialWallis}. */
record PartialWallisShear(double rippleDrag, double convergentDrag) implements InterfacialShear {
    @Override
    public double multiplier(double relativeThickness, double reynolds, double dryFactor) {
        return multiplier(relativeThickness, reynolds, dryFactor, 1, 0);
    }

    @Override
    public double multiplier(
            double relativeThickness, double reynolds, double dryFactor, double wettedShare, double contraction) {
        double wallUnits = relativeThickness * reynolds * Math.sqrt(0.5 * dryFactor);
        return 1
                + (300 * wettedShare * relativeThickness + rippleDrag * wallUnits / (wallUnits + 70))
                        * (1 + convergentDrag * contraction);
    }
}
