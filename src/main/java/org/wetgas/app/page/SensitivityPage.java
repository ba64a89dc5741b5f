package org.wetgas.app.page;

import static org.wetgas.internal.Numbers.brief;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wetgas.app.files.JsonObject;
import org.wetgas.app.point.Calculation;
import org.wetgas.app.run.Axis;
import org.wetgas.app.run.Elasticities;
import org.wetgas.app.run.VarianceShares;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.ResultQuantity;
import org.wetgas.app.vocabulary.Units;
import org.wetgas.internal.Names;
import org.wetgas.internal.Numbers;
import org.wetgas.metering.fit.SobolIndices;

/** What a result depends on: as a page, and as rows for a file. */
public final class SensitivityPage {
    private static final int MOST_BARS = 20;

    /** A smaller elasticity is lost in the solver's error. */
    private static final double NEGLIGIBLE = 1e-4;

    private SensitivityPage() {}

    public static List<Map<String, Object>> rows(Elasticities found) {
        return found.effects.stream()
                .<Map<String, Object>>map(
                        effect -> JsonObject.of("name", effect.name().toString())
                                .with("elasticity", effect.elasticity())
                                .with("kind", effect.kind())
                                .with("value", effect.value())
                                .with("tried", effect.tried() == null ? "" : effect.tried())
                                .with(
                                        "unit",
                                        effect.kind().equals("law")
                                                ? ""
                                                : effect.name().dimension().si()))
                .toList();
    }

    /** The largest total first. */
    public static List<Map<String, Object>> rows(VarianceShares found) {
        return order(found).stream()
                .<Map<String, Object>>map(i -> {
                    JsonObject row =
                            JsonObject.of("name", found.ranges.get(i).quantity().toString());
                    BiConsumer<String, SobolIndices.Index> put = (name, index) -> row.with(name, index.value())
                            .with(name + "_low", index.low())
                            .with(name + "_high", index.high());
                    put.accept("first_order", found.indices.first().get(i));
                    put.accept("total", found.indices.total().get(i));
                    return row;
                })
                .toList();
    }

    private static List<Integer> order(VarianceShares found) {
        return IntStream.range(0, found.ranges.size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        i -> -found.indices.total().get(i).value()))
                .toList();
    }

    public static Page of(Page page, Calculation base, ResultQuantity result, Elasticities found) {
        Units units = base.units();
        List<Elasticities.Effect> felt = found.effects.stream()
                .filter(effect -> Math.abs(effect.elasticity()) >= NEGLIGIBLE)
                .toList();
        Function<Elasticities.Effect, String> tried =
                effect -> effect.tried() == null ? "" : " to " + units.show(effect.name(), effect.tried());
        page.text(
                result + " is " + base.show(result) + " by " + base.methodName()
                        + ". An elasticity of 0.5 means that it rises by 0.5 % when the value rises by 1 %."
                        + " For a law, or an input that is 0, the figure is the result's relative change when that is replaced as shown.");
        page.chart(Chart.bars(
                        "What moves " + result + " most",
                        "Elasticity [-]",
                        felt.stream().limit(MOST_BARS).toList(),
                        effect -> effect.name() + tried.apply(effect),
                        Elasticities.Effect::elasticity,
                        effect -> effect.tried() != null)
                .caption("A pale bar is the relative change when a law, or a value of 0, is replaced."));
        PageTable table = page.table("Name", "Elasticity", "Kind", "Value");
        felt.forEach(effect -> table.row(
                effect.name(),
                Numbers.rounded(effect.elasticity(), 3),
                effect.kind(),
                units.show(effect.name(), effect.value()) + tried.apply(effect)));
        List<Quantity> rest = found.effects.stream()
                .skip(felt.size())
                .map(Elasticities.Effect::name)
                .toList();
        return rest.isEmpty() ? page : page.text("Below " + brief(NEGLIGIBLE) + " here: " + Names.list(rest) + ".");
    }

    public static Page of(Page page, Calculation middle, ResultQuantity result, VarianceShares found) {
        Units units = middle.units();
        SobolIndices indices = found.indices;
        page.text("Over these ranges " + result + " by " + middle.methodName() + " has a mean of "
                + units.show(result, indices.mean())
                + " and a standard deviation of " + units.show(result, indices.standardDeviation()) + ", from "
                + indices.evaluations()
                + " points. A first-order index is the share of its variance that one input causes alone."
                + " A total index adds what that input causes together with the others. The intervals are at 95 %.");
        Function<Integer, String> name = i -> found.ranges.get(i).quantity().toString();
        page.chart(Chart.bars(
                        "Total index",
                        "Share of the variance [-]",
                        order(found),
                        name,
                        i -> indices.total().get(i).value(),
                        i -> false))
                .chart(Chart.bars(
                        "First-order index",
                        "Share of the variance [-]",
                        order(found),
                        name,
                        i -> indices.first().get(i).value(),
                        i -> false));
        PageTable table = page.table("Name", "First order", "Total", "Range");
        for (int i : order(found)) {
            Axis range = found.ranges.get(i);
            table.row(
                    range.quantity(),
                    Stream.of(indices.first().get(i), indices.total().get(i))
                            .map(each -> String.format(
                                    Locale.ROOT, "%.3f (%.3f to %.3f)", each.value(), each.low(), each.high())),
                    units.show(range.quantity(), range.first()) + " to " + units.show(range.quantity(), range.last()));
        }
        return page;
    }
}
