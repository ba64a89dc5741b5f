package org.wetgas.flow;

/** What a {@link Method} needs and can do. Later versions may add more. */
public enum Trait {
    /** It needs viscosities and surface tension, and uses the wall's roughness and the meter's inner shape. */
    NEEDS_DETAIL,
    /** It includes the weight of the liquid between the taps, so no hydrostatic correction applies to it. */
    HOLDS_HEAD,
    /**
     * It marches through the meter: its predictions have a film, droplets and a profile, and cost more than a formula.
     */
    RESOLVES_FLOW
}
