package org.wetgas.app.validation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.wetgas.app.page.Page;
import org.wetgas.app.page.PageTable;
import org.wetgas.closure.DropletSize;
import org.wetgas.closure.PipeFlow;
import org.wetgas.internal.Numbers;
import org.wetgas.model.FlowModel;

/**
 * What each mechanism of {@code physics} is worth: the scores with it taken out, and the other constants fitted again.
 */
final class Ablation {
    private record Mechanism(String name, UnaryOperator<FlowModel.Builder> undo) {}

    private static final List<Mechanism> MECHANISMS = List.of(
            new Mechanism("nothing", builder -> builder),
            new Mechanism("settling droplets", builder -> builder.constant("settling_froude", 0)),
            new Mechanism("a layer that gravity holds down", builder -> builder.constant("layer_froude", 0)),
            new Mechanism("the onset of waves", builder -> builder.constant("onset_reynolds", 0)),
            new Mechanism("layer to ring", builder -> builder.law("wetting", "full")),
            new Mechanism("ripples", builder -> builder.constant("ripple_drag", 0)),
            new Mechanism("the effective diameter for the lag", builder -> builder.constant("cluster_ratio", 0)),
            new Mechanism("break-up", Ablation::withoutBreakUp),
            new Mechanism("tearing in the convergent", builder -> builder.constant("film_tearing", 0)),
            new Mechanism("the hold of surface tension on the waves", builder -> builder.constant("tearing_weber", 0)),
            new Mechanism("a thick layer's shelter from tearing", builder -> builder.constant("layer_shelter", 0)),
            new Mechanism("heat from the droplets", builder -> builder.law("heat_exchange", "none")),
            new Mechanism("flooding waves", builder -> builder.law("flooding", "none")));

    private Ablation() {}

    /** A law that is passed in has no constant to fit, so this one keeps the effective diameter that physics has. */
    private static FlowModel.Builder withoutBreakUp(FlowModel.Builder builder) {
        DropletSize own = DropletSize.clustered(
                requireNonNull(FlowModel.physics().constants().get("cluster_ratio")));
        return builder.dropletSize(new DropletSize() {
            @Override
            public double diameter(
                    PipeFlow flow, double bore, double gasDensity, double gasVelocity, double concentration) {
                return own.diameter(flow, bore, gasDensity, gasVelocity, concentration);
            }

            @Override
            public double clusterDiameter(PipeFlow flow, double dropletLoad) {
                return own.clusterDiameter(flow, dropletLoad);
            }
        });
    }

    static void add(Page page) {
        PageTable table = page.table(
                "Without",
                PipeScores.FITTED.stream().map(PipeScores.DataSet::name),
                PhysicsFit.RIGS.stream().map(rig -> rig.envelope() + " [%]"));
        MECHANISMS.parallelStream().map(Ablation::row).forEachOrdered(table::row);
    }

    private static List<String> row(Mechanism mechanism) {
        // A positive constant that is 0 stays there in a fit.
        FlowModel model = PhysicsFit.meter(
                PhysicsFit.inlet(
                        mechanism.undo.apply(FlowModel.physics().toBuilder()).build()),
                PhysicsFit.RIGS);
        List<String> row = new ArrayList<>(List.of(mechanism.name));
        PipeScores.FITTED.forEach(series -> row.add(Numbers.rounded(series.rms(model), 2)));
        PhysicsFit.RIGS.forEach(rig -> row.add(
                Numbers.rounded(100 * FitScores.agreement(rig.envelope(), model).rms(), 3)));
        return row;
    }
}
