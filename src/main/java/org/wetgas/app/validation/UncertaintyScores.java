package org.wetgas.app.validation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wetgas.app.page.Chart;
import org.wetgas.app.page.Page;
import org.wetgas.app.page.PageTable;
import org.wetgas.flow.MethodUncertainty;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.internal.Numbers;
import org.wetgas.meter.MeterType;
import org.wetgas.model.FlowModel;

/** Does the uncertainty that physics states cover its errors, and how wide is it? */
final class UncertaintyScores {
    /** The five fits that physics was fitted to, and two that it was not. */
    private static final List<Envelope> RIGS = List.of(
            Envelope.ISO,
            Envelope.PAN,
            Envelope.GRAHAM,
            Envelope.DE_LEEUW,
            Envelope.XU,
            Envelope.STEVEN,
            Envelope.HE_BAI);

    /** The ends of the bands of X. Below the first, the figure is passing to a dry meter's. */
    private static final double[] BANDS = {0.016, 0.1, 0.2, 0.3};

    private static final List<String> HEADERS = List.of("X 0.016 to 0.1", "to 0.2", "to 0.3");
    private static final int FIELD_POINTS = 600;
    private static final int DRAWN_POINTS = 120;

    /** An error in gas rate, the uncertainty that was stated for it, and the disagreement's part in that. */
    private record Trial(double x, double error, double stated, double disagreement) {
        /** With that part scaled. */
        Trial resized(double factor) {
            return new Trial(
                    x,
                    error,
                    Math.sqrt(stated * stated + (factor * factor - 1) * disagreement * disagreement),
                    factor * disagreement);
        }
    }

    private UncertaintyScores() {}

    static void add(Page page, Scores scores) {
        page.text(
                "Each cell is the share of the errors against a published fit that the stated uncertainty covers, and its median."
                        + " That is agreement with fits: the scatter of the measurements round them is in the figure, and cannot be scored."
                        + " Its disagreement part was sized on these seven rigs, so the first row is no test."
                        + " Each row after it leaves its rig out, both of the fit of the meter's constants and of that sizing.");
        Map<Envelope, List<Trial>> inUse = new LinkedHashMap<>();
        RIGS.forEach(rig -> inUse.put(rig, trials(FitScores.sample(rig), rig, FlowModel.physics())));
        List<Trial> pooled = inUse.values().stream().flatMap(List::stream).toList();
        scores.put("physics_uncertainty_size_off", Math.abs(size(pooled) - 1));
        PageTable table =
                page.table("Rig", "RMS error", HEADERS).row("all seven, as physics is", rms(inUse), cells(pooled));
        score(scores, "physics_uncertainty", pooled);

        Map<Envelope, FlowModel> refitted = PhysicsFit.fittedWithoutEach();
        Map<Envelope, List<Trial>> leftOut = new LinkedHashMap<>();
        for (Envelope rig : RIGS) {
            double factor = size(RIGS.stream()
                    .filter(other -> other != rig)
                    .flatMap(other -> requireNonNull(inUse.get(other)).stream())
                    .toList());
            List<Trial> own =
                    trials(FitScores.sample(rig), rig, refitted.getOrDefault(rig, FlowModel.physics())).stream()
                            .map(trial -> trial.resized(factor))
                            .toList();
            leftOut.put(rig, own);
            table.row(rig + " left out", rms(Map.of(rig, own)), cells(own));
        }
        List<Trial> allLeftOut = leftOut.values().stream().flatMap(List::stream).toList();
        table.row("all seven, each left out", rms(leftOut), cells(allLeftOut));
        score(scores, "physics_left_out_uncertainty", allLeftOut);

        double fitted = rms(
                refitted.entrySet(),
                entry -> FitScores.agreement(entry.getKey(), entry.getValue()).rms());
        scores.put("physics_left_out_rms", fitted);
        page.text(
                "Points without a figure, as in slugs, are not in that table. With them, the pooled error on the five fitted rigs, each left out, is "
                        + Numbers.percent(fitted, 2) + ".");
        addChart(page, inUse);
        addField(page, scores);
    }

    static void addJets(Page page, Scores scores) {
        page.text(
                "The share of these errors that the stated uncertainty covers, and its median, as in section 6. Each meter's disagreement part was sized on these same points, so this is no test.");
        PageTable table = page.table("Envelope", HEADERS);
        Map<MeterType, List<Trial>> byMeter = new EnumMap<>(MeterType.class);
        for (Envelope rig : Envelope.JETS) {
            List<Trial> own = trials(FitScores.sample(rig), rig, FlowModel.physics());
            table.row(rig, cells(own));
            byMeter.computeIfAbsent(FitScores.sample(rig).get(0).meter().type(), unused -> new ArrayList<>())
                    .addAll(own);
        }
        byMeter.forEach((meter, trials) -> {
            scores.put("physics_" + meter + "_uncertainty_size_off", Math.abs(size(trials) - 1));
            score(scores, "physics_" + meter + "_uncertainty", trials);
        });
    }

    /** The errors of one model, with what physics states at the points where it states something. */
    private static List<Trial> trials(List<OperatingPoint> points, Envelope rig, FlowModel model) {
        return points.stream()
                .flatMap(point -> FlowModel.physics().predict(point).uncertaintyInParts().stream()
                        .map(stated -> new Trial(
                                point.lockhartMartinelli(),
                                Math.abs(rig.error(model, point)),
                                stated.total(),
                                requireNonNull(stated.parts().get(MethodUncertainty.Part.DISAGREEMENT)))))
                .toList();
    }

    /** The factor that would make the disagreement part twice the RMS of these errors. */
    private static double size(List<Trial> trials) {
        return 2
                * rms(
                        trials.stream().filter(trial -> trial.x >= BANDS[0]).toList(),
                        each -> each.error / each.disagreement);
    }

    /** Each rig counts alike. */
    private static String rms(Map<Envelope, List<Trial>> rigs) {
        return Numbers.percent(rms(rigs.values(), trials -> rms(trials, Trial::error)), 2);
    }

    private static <T> double rms(Collection<T> items, ToDoubleFunction<T> value) {
        return Math.sqrt(items.stream()
                .mapToDouble(value)
                .map(each -> each * each)
                .average()
                .orElseThrow());
    }

    private static List<Trial> inBand(List<Trial> trials, int band) {
        return trials.stream()
                .filter(trial -> trial.x > BANDS[band] && trial.x <= BANDS[band + 1])
                .toList();
    }

    private static double uncovered(List<Trial> trials) {
        return (double) trials.stream()
                        .filter(trial -> trial.error > trial.stated)
                        .count()
                / trials.size();
    }

    private static double median(List<Trial> trials) {
        return trials.stream().mapToDouble(Trial::stated).sorted().toArray()[trials.size() / 2];
    }

    private static void score(Scores scores, String name, List<Trial> trials) {
        for (int band = 0; band < HEADERS.size(); band++) {
            scores.put(name + "_uncovered_to_" + BANDS[band + 1], uncovered(inBand(trials, band)));
            scores.put(name + "_median_to_" + BANDS[band + 1], median(inBand(trials, band)));
        }
    }

    private static Stream<String> cells(List<Trial> trials) {
        return IntStream.range(0, HEADERS.size())
                .mapToObj(band -> inBand(trials, band))
                .map(own -> own.isEmpty()
                        ? "-"
                        : Numbers.percent(1 - uncovered(own), 0) + " by " + Numbers.percent(median(own), 1));
    }

    private static void addChart(Page page, Map<Envelope, List<Trial>> rigs) {
        List<Trial> drawn = rigs.values().stream()
                .flatMap(trials -> trials.stream().limit(DRAWN_POINTS))
                .toList();
        page.chart(new Chart(
                        "Errors and uncertainty on seven rigs",
                        "Lockhart-Martinelli X [-]",
                        "Share of the gas rate [%]")
                .points("size of the error", drawn, Trial::x, trial -> 100 * trial.error)
                .points("stated uncertainty", drawn, Trial::x, trial -> 100 * trial.stated));
    }

    private static void addField(Page page, Scores scores) {
        page.text(
                "The same against the formula of ISO/TR 11583, on invented points that nothing was fitted to or sized on."
                        + " ISO claims it for the first two kinds. In the third it is itself far outside its data, so that row shows only that two extrapolations agree.");
        PageTable table = page.table("Points", "RMS error", HEADERS, "Widest", "With a figure");
        for (FieldPoints field : FieldPoints.values()) {
            List<Trial> trials = trials(field.sample(FIELD_POINTS, FitScores.SEED), Envelope.ISO, FlowModel.physics());
            String name = "physics_" + field.name().toLowerCase(Locale.ROOT);
            double widest = trials.stream().mapToDouble(Trial::stated).max().orElseThrow();
            double share = (double) trials.size() / FIELD_POINTS;
            scores.put(name + "_uncovered", uncovered(trials));
            scores.put(name + "_widest", widest);
            scores.put(name + "_without_figure", 1 - share);
            table.row(
                    field.description,
                    rms(Map.of(Envelope.ISO, trials)),
                    cells(trials),
                    Numbers.percent(widest, 1),
                    Numbers.percent(share, 0));
        }
    }
}
