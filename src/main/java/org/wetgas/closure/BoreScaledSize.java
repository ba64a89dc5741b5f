package org.wetgas.closure;

/** See {@link DropletSize#boreScaled}. */
record BoreScaledSize(double ratio) implements DropletSize {
    @Override
    public double diameter(PipeFlow flow, double bore, double gasDensity, double gasVelocity, double concentration) {
        return ratio * bore * bore / flow.diameter();
    }

    @Override
    public double afterBreakUp(double areaRatio) {
        return areaRatio;
    }
}
