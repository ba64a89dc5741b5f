package org.wetgas.model.solve;

import org.wetgas.closure.LocalFlow;

/**
 * The flow where a march has got to. A velocity is 0 where that part of the flow is absent.
 *
 * @param flow which holds only until the march goes on
 * @param terms of the pressure drop so far: the acceleration of gas, droplets and film, then friction and weight
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record MarchResult(
        LocalFlow flow,
        double dropletVelocity,
        double atomisedVelocity,
        double dropletMassRate,
        double atomisedMassRate,
        double[] terms) {}
