package org.wetgas.closure;

/** See {@link InterfacialShear#wallis()}. */
record WallisShear() implements InterfacialShear {
    @Override
    public double multiplier(double relativeThickness, double reynolds, double dryFactor) {
        return 1 + 300 * relativeThickness;
    }
}
