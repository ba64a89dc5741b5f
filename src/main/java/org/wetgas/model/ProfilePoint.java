package org.wetgas.model;

/**
 * The flow at one section. A velocity or thickness is 0 where that part of the flow is absent.
 *
 * @param position the distance from the upstream tap
 * @param terms the parts of the pressure drop so far, before any rescaling to a calibrated C
 */
public record ProfilePoint(
        double position,
        double bore,
        double pressure,
        double gasDensity,
        double gasVelocity,
        double dropletVelocity,
        double atomisedVelocity,
        double filmVelocity,
        double filmThickness,
        double filmMassRate,
        double dropletMassRate,
        double atomisedMassRate,
        DpTerms terms) {}
