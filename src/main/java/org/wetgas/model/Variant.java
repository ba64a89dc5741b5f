package org.wetgas.model;

import java.util.List;
import java.util.Map;
import org.wetgas.closure.Atomisation;
import org.wetgas.closure.Drag;
import org.wetgas.closure.DropletSize;
import org.wetgas.closure.Entrainment;
import org.wetgas.closure.FilmFriction;
import org.wetgas.closure.GasFriction;
import org.wetgas.closure.Impaction;
import org.wetgas.closure.InterfacialShear;
import org.wetgas.closure.Wetting;
import org.wetgas.flow.MethodInfo;
import org.wetgas.flow.Parameter;
import org.wetgas.fluid.Inversion;
import org.wetgas.fluid.MixtureViscosity;
import org.wetgas.internal.NamedValues;
import org.wetgas.meter.MeterType;

/** A named flow model: its own closures, the constants in them, and where it has been checked. */
enum Variant {
    WEGMOVE(
            "wegmove",
            "balances of gas, film and droplets with the published closures",
            "Gajan, Decaudin and Couput (2013)",
            Map.of()),

    /** The constants are the output of {@code wetgas validate --fit}. */
    PHYSICS(
            "physics",
            "the same balances with a slumping film, a rough wet wall, droplet impact and saturating atomisation",
            "this project (docs/physics.md); six constants fitted to ISO/TR 11583 and Pan et al. (2019)",
            NamedValues.of(
                    List.of(
                            "droplet_size_coefficient",
                            "ripple_friction",
                            "atomisation_limit",
                            "impaction_stokes",
                            "stratification_froude",
                            "layer_wetted_share"),
                    0.159,
                    12.0,
                    0.478,
                    0.256,
                    2.73,
                    0.196));

    private final MethodInfo info;
    private final Map<String, Double> constants;

    Variant(String name, String law, String source, Map<String, Double> constants) {
        this.constants = constants;
        this.info = new MethodInfo(
                name,
                List.of(MeterType.VENTURI),
                law,
                source,
                List.of(
                        Parameter.PIPE_DIAMETER.within(0.04, 0.2),
                        Parameter.BETA.within(0.4, 0.75),
                        Parameter.DENSITY_RATIO.within(0.008, 0.1),
                        Parameter.GAS_FROUDE.within(0.5, 5.5),
                        Parameter.LOCKHART_MARTINELLI.atMost(0.3)));
    }

    MethodInfo info() {
        return info;
    }

    Map<String, Double> constants() {
        return constants;
    }

    /** The closures for values of {@link #constants}, in their order. */
    Closures closures(double[] values, double criticalWeber) {
        boolean physics = this == PHYSICS;
        return new Closures(
                Inversion.odozi(),
                MixtureViscosity.brinkman(),
                physics ? Entrainment.cioncoliniThome() : Entrainment.ishii(),
                physics ? DropletSize.weberScaled(values[0]) : DropletSize.azzopardiGovan(),
                GasFriction.haaland(),
                physics ? InterfacialShear.wetWall(values[1]) : InterfacialShear.wallis(),
                FilmFriction.laminarBlasius(),
                Drag.cliftGauvin(),
                physics ? Atomisation.saturating(criticalWeber, values[2]) : Atomisation.salque(criticalWeber),
                physics ? Wetting.stratifying(values[4], values[5]) : Wetting.full(),
                physics ? Impaction.inertial(values[3]) : Impaction.none());
    }
}
