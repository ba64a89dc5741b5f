package org.wetgas.closure;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.wetgas.fluid.Inversion;
import org.wetgas.fluid.MixtureViscosity;
import org.wetgas.internal.Checks;

/** This library's laws, as the {@link LawCatalogue} lists them. A law keeps its name only while it keeps its equation. */
final class BuiltInLaws {
    private static final String GAJAN = "Gajan, Decaudin and Couput (2013)";
    private static final String PHYSICS = "this project, docs/theory/model.md";
    private static final String FROZEN = "this project, docs/reference/methods.md";
    private static final String NONE = "the effect is left out";

    /**
     * In the order in which results list them. The usual value is that of the first model that had the constant, so a law
     * that one model borrows does not change with another.
     */
    static final List<Law.Constant> CONSTANTS = List.of(
            new Law.Constant("cluster_ratio", 0.00229, 0, 0.1),
            new Law.Constant("film_tearing", 0.191, 0, 2),
            new Law.Constant("tearing_weber", 35.4, 0, 1e9),
            new Law.Constant("layer_froude", 1.44, 0, 100),
            new Law.Constant("layer_shelter", 0.0937, 0, 1000),
            new Law.Constant("onset_reynolds", 160, 0, 1e6),
            // No law reads these five. They are the rules of geometry for a cone and an orifice.
            new Law.Constant("cone_jet_length", 0.842, 0.01, 20),
            new Law.Constant("cone_tearing", 0.667, 0, 1),
            new Law.Constant("orifice_jet_length", 0.5, 0.01, 20),
            new Law.Constant("plate_capture", 1, 0, 1),
            new Law.Constant("plate_tearing", 0, 0, 1),
            new Law.Constant("stall_load", 0.000536, 1e-9, 1e6),
            new Law.Constant("droplet_bore_ratio", 0.00268, 1e-9, 0.1),
            new Law.Constant("convergent_wave_drag", 8.37, 0, 1000),
            new Law.Constant("stripping_limit", 0.22, 1e-6, 1),
            new Law.Constant("settling_froude", 2.43, 0, 100),
            new Law.Constant("spreading_froude", 0.977, 0, 100),
            new Law.Constant("ripple_drag", 0.612, 0, 1000),
            new Law.Constant("cone_loss", 0.492, 0, 100),
            new Law.Constant("stall_onset", 0.106, 1e-6, 1e6),
            new Law.Constant("film_surface_speed", 2.08, 0, 100),
            new Law.Constant("droplet_size_coefficient", 0.159, 1e-4, 100),
            new Law.Constant("ripple_friction", 12, 0, 1000),
            new Law.Constant("atomisation_limit", 0.478, 1e-6, 1),
            new Law.Constant("impaction_stokes", 0.256, 1e-9, 1e9),
            new Law.Constant("stratification_froude", 2.73, 0, 100),
            new Law.Constant("layer_wetted_share", 0.196, 0.01, 1),
            new Law.Constant("critical_weber", 0, 0, 1e6));

    static final List<Law> ALL = List.of(
            law(Inversion.class, "odozi", "Odozi, as given by " + GAJAN, k -> Inversion.odozi()),
            law(Inversion.class, "gajan", PHYSICS, k -> Inversion.gajan()),
            law(MixtureViscosity.class, "brinkman", "Brinkman, as given by " + GAJAN, k -> MixtureViscosity.brinkman()),
            law(MixtureViscosity.class, "linear", GAJAN, k -> MixtureViscosity.linear()),
            law(MixtureViscosity.class, "pan", "Pan, as given by " + GAJAN, k -> MixtureViscosity.pan()),
            law(Entrainment.class, "ishii", "Ishii and Mishima, as given by " + GAJAN, k -> Entrainment.ishii()),
            law(Entrainment.class, "sawant", "Sawant, as given by Mwinyi (2025)", k -> Entrainment.sawant()),
            law(
                    Entrainment.class,
                    "cioncolini-thome",
                    "Cioncolini and Thome (2012)",
                    k -> Entrainment.cioncoliniThome()),
            law(Entrainment.class, "settling", FROZEN, k -> Entrainment.settling(k[0]), "settling_froude"),
            law(Entrainment.class, "smooth-settling", FROZEN, k -> Entrainment.smoothSettling(k[0]), "settling_froude"),
            law(
                    Entrainment.class,
                    "limiting-film",
                    PHYSICS,
                    k -> new LimitingFilmEntrainment(
                            Entrainment.smoothSettling(k[0]),
                            Checks.notNegative("layer_froude", k[1], ""),
                            Checks.notNegative("onset_reynolds", k[2], "")),
                    "settling_froude",
                    "layer_froude",
                    "onset_reynolds"),
            law(
                    DropletSize.class,
                    "azzopardi-govan",
                    "Azzopardi and Govan, as given by " + GAJAN,
                    k -> DropletSize.azzopardiGovan()),
            law(
                    DropletSize.class,
                    "azzopardi-govan-concentration",
                    "Azzopardi and Govan, as given by " + GAJAN,
                    k -> DropletSize.azzopardiGovanWithConcentration()),
            law(
                    DropletSize.class,
                    "weber-scaled",
                    FROZEN,
                    k -> DropletSize.weberScaled(k[0]),
                    "droplet_size_coefficient"),
            law(DropletSize.class, "bore-scaled", FROZEN, k -> DropletSize.boreScaled(k[0]), "droplet_bore_ratio"),
            law(DropletSize.class, "clustered", PHYSICS, k -> DropletSize.clustered(k[0]), "cluster_ratio"),
            law(GasFriction.class, "haaland", "Haaland (1983)", k -> GasFriction.haaland()),
            law(GasFriction.class, "none", NONE, k -> GasFriction.none()),
            law(InterfacialShear.class, "wallis", "Wallis, as given by " + GAJAN, k -> InterfacialShear.wallis()),
            law(InterfacialShear.class, "wet-wall", FROZEN, k -> InterfacialShear.wetWall(k[0]), "ripple_friction"),
            law(
                    InterfacialShear.class,
                    "partial-wallis",
                    FROZEN,
                    k -> InterfacialShear.partialWallis(k[0], k[1]),
                    "ripple_drag",
                    "convergent_wave_drag"),
            law(
                    InterfacialShear.class,
                    "rippled-wallis",
                    PHYSICS,
                    k -> InterfacialShear.partialWallis(k[0], 0),
                    "ripple_drag"),
            law(FilmFriction.class, "laminar-blasius", GAJAN, k -> FilmFriction.laminarBlasius()),
            law(Drag.class, "clift-gauvin", "Clift and Gauvin", k -> Drag.cliftGauvin()),
            law(
                    Atomisation.class,
                    "salque",
                    "Salque, as given by " + GAJAN,
                    k -> Atomisation.salque(k[0]),
                    "critical_weber"),
            law(
                    Atomisation.class,
                    "saturating",
                    FROZEN,
                    k -> Atomisation.saturating(k[0], k[1]),
                    "critical_weber",
                    "atomisation_limit"),
            law(
                    Atomisation.class,
                    "stripping",
                    FROZEN,
                    k -> Atomisation.stripping(k[0], k[1]),
                    "critical_weber",
                    "stripping_limit"),
            law(
                    Atomisation.class,
                    "tearing",
                    FROZEN,
                    k -> Atomisation.tearing(k[0], k[1], k[2]),
                    "critical_weber",
                    "film_tearing",
                    "tearing_weber"),
            law(
                    Atomisation.class,
                    "limited-tearing",
                    PHYSICS,
                    k -> new LimitedTearing(
                            Atomisation.tearing(k[0], k[1], k[2]),
                            Checks.notNegative("layer_shelter", k[3], ""),
                            Checks.notNegative("onset_reynolds", k[4], "")),
                    "critical_weber",
                    "film_tearing",
                    "tearing_weber",
                    "layer_shelter",
                    "onset_reynolds"),
            law(Atomisation.class, "none", NONE, k -> Atomisation.none()),
            law(Wetting.class, "full", GAJAN, k -> Wetting.full()),
            law(
                    Wetting.class,
                    "stratifying",
                    FROZEN,
                    k -> Wetting.stratifying(k[0], k[1]),
                    "stratification_froude",
                    "layer_wetted_share"),
            law(Wetting.class, "layer-to-ring", FROZEN, k -> Wetting.layerToRing(k[0]), "spreading_froude"),
            law(Wetting.class, "smooth-ring", PHYSICS, k -> Wetting.smoothRing(k[0]), "spreading_froude"),
            law(Impaction.class, "none", NONE, k -> Impaction.none()),
            law(Impaction.class, "inertial", FROZEN, k -> Impaction.inertial(k[0]), "impaction_stokes"),
            law(Flooding.class, "none", NONE, k -> Flooding.none()),
            law(Flooding.class, "waves", PHYSICS, k -> Flooding.waves()),
            law(
                    Separation.class,
                    "stall",
                    FROZEN,
                    k -> Separation.stall(k[0], k[1], k[2]),
                    "cone_loss",
                    "stall_onset",
                    "film_surface_speed"),
            law(
                    Separation.class,
                    "rain-out",
                    PHYSICS,
                    k -> Separation.rainOut(k[0], k[1], k[2]),
                    "cone_loss",
                    "stall_load",
                    "film_surface_speed"),
            law(HeatExchange.class, "none", NONE, k -> HeatExchange.none()),
            law(HeatExchange.class, "droplets", PHYSICS, k -> HeatExchange.droplets()));

    private BuiltInLaws() {}

    /** @param factory takes the values of the constants, in the order of their names */
    private static <T> Law law(
            Class<T> closure, String name, String source, Function<double[], T> factory, String... names) {
        List<Law.Constant> constants = Stream.of(names)
                .map(own -> CONSTANTS.stream()
                        .filter(each -> each.name().equals(own))
                        .findFirst()
                        .orElseThrow())
                .toList();
        return Law.builtIn(
                closure,
                name,
                source,
                constants,
                values ->
                        factory.apply(Stream.of(names).mapToDouble(values::get).toArray()));
    }
}
