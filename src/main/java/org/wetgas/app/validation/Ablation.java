package org.wetgas.app.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.wetgas.app.page.Page;
import org.wetgas.closure.Atomisation;
import org.wetgas.closure.DropletSize;
import org.wetgas.closure.Entrainment;
import org.wetgas.closure.Impaction;
import org.wetgas.closure.InterfacialShear;
import org.wetgas.closure.Wetting;
import org.wetgas.flow.Method;
import org.wetgas.internal.Numbers;
import org.wetgas.model.FlowModel;

/** What each of the additions in {@code physics} is worth: the scores with it put back to {@code wegmove}'s law. */
final class Ablation {
    private record Addition(String name, UnaryOperator<FlowModel.Builder> undo, List<String> constants) {}

    private static final List<Envelope> SHOWN = List.of(
            Envelope.ISO,
            Envelope.PAN,
            Envelope.CEESI,
            Envelope.GRAHAM,
            Envelope.DE_LEEUW,
            Envelope.HE_BAI,
            Envelope.XU);
    private static final List<Addition> ADDITIONS = List.of(
            new Addition("nothing", builder -> builder, List.of()),
            new Addition(
                    "Cioncolini-Thome entrainment", builder -> builder.entrainment(Entrainment.ishii()), List.of()),
            new Addition(
                    "droplets that grow with the bore",
                    builder -> builder.dropletSize(DropletSize.azzopardiGovan()),
                    List.of("droplet_size_coefficient")),
            new Addition(
                    "the rough wet wall",
                    builder -> builder.interfacialShear(InterfacialShear.wallis()),
                    List.of("ripple_friction")),
            new Addition(
                    "saturating atomisation",
                    builder -> builder.atomisation(Atomisation.salque(0)),
                    List.of("atomisation_limit")),
            new Addition(
                    "impact on the convergent",
                    builder -> builder.impaction(Impaction.none()),
                    List.of("impaction_stokes")),
            new Addition(
                    "the slumping film",
                    builder -> builder.wetting(Wetting.full()),
                    List.of("stratification_froude", "layer_wetted_share")));

    private Ablation() {}

    /** With {@code refit}, the constants that remain are fitted again, which shows what no other can make up for. */
    static void add(Page page, boolean refit) {
        List<String> headers = new ArrayList<>(List.of("RMS [%] without"));
        SHOWN.forEach(envelope -> headers.add(envelope.toString()));
        headers.add("Wurtz E");
        List<List<String>> rows =
                ADDITIONS.parallelStream().map(addition -> row(addition, refit)).toList();
        page.table(headers, rows);
    }

    private static List<String> row(Addition addition, boolean refit) {
        FlowModel model = addition.undo.apply(FlowModel.physics().toBuilder()).build();
        List<String> free = model.constants().keySet().stream()
                .filter(name -> !addition.constants.contains(name))
                .toList();
        Method scored = refit ? PhysicsFit.refit(model, free) : model;
        List<String> row = new ArrayList<>(List.of(addition.name));
        SHOWN.forEach(envelope -> row.add(
                Numbers.percent(FitScores.agreement(envelope, scored).rms(), 2).replace(" %", "")));
        row.add(Numbers.rounded(FilmFlows.agreement(model).rms(), 2));
        return row;
    }
}
