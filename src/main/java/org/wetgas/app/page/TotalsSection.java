package org.wetgas.app.page;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.wetgas.app.totals.MeterTotals;
import org.wetgas.app.totals.Period;
import org.wetgas.app.totals.PeriodSum;
import org.wetgas.app.totals.Totaliser;
import org.wetgas.app.vocabulary.Total;
import org.wetgas.app.vocabulary.Units;
import org.wetgas.internal.Numbers;

/** The part of a log's page that gives its totals, and what the liquid would have done to them. */
public final class TotalsSection {
    private static final int MOST_LISTED = 31;
    private static final int MOST_FOLDED = 1000;
    private static final int MOST_METERS_BY_PERIOD = 50;
    private static final Set<Total.Group> BESIDE_GAS =
            Set.of(Total.Group.ENERGY, Total.Group.OIL, Total.Group.WATER, Total.Group.LIQUID);

    private TotalsSection() {}

    public static Page add(Page page, Totaliser sums, Units units) {
        PeriodSum whole = sums.whole();

        OptionalDouble gas = whole.of(Total.GAS_MASS);
        if (sums.meters().stream().allMatch(meter -> meter.sums().isEmpty()) || gas.isEmpty()) {
            return page.text("There are no totals: no row has both a result and a length of time.");
        }
        Total headline = Total.GAS_MASS.givesWayIn(sums.totals()) ? Total.GAS_STANDARD_VOLUME : Total.GAS_MASS;
        List<Total> others = sums.totals().stream()
                .filter(total -> BESIDE_GAS.contains(total.group()) && !total.givesWayIn(sums.totals()))
                .toList();
        PageTable figures = page.figures();
        if (sums.namesMeters()) {
            figures.row(
                    sums.meters().size() == 1 ? "Meter" : "Meters",
                    sums.meters().size() == 1
                            ? sums.meters().get(0).name()
                            : sums.meters().size());
        }
        figures.row(headline.label(), show(whole, headline, units));
        boolean uncertain = !sums.uncertain().isEmpty();
        if (uncertain) {
            figures.row("Its uncertainty (95 %)", expanded(whole, headline));
        }
        for (Total total : others) {
            figures.row(total.label(), show(whole, total, units));
            if (uncertain && total == Total.GAS_ENERGY) {
                figures.row("Its uncertainty (95 %)", expanded(whole, total));
            }
        }
        figures.row("Uncorrected, gas would read", overstated(whole))
                .row("Missing time", show(whole, Total.MISSING_TIME, units));
        if (gas.getAsDouble() > 0) {
            double excess = whole.of(Total.APPARENT_GAS_MASS).orElseThrow() / gas.getAsDouble() - 1;
            page.text("Without the correction, the liquid would have overstated the gas by "
                    + show(whole.of(headline).orElseThrow() * excess, headline, units)
                    + ". The totals cover " + show(whole, Total.COVERED_TIME, units)
                    + (sums.meters().size() > 1 ? " of the meters' time" : "") + " from " + whole.start()
                    + ", of which " + show(whole, Total.WARNING_TIME, units)
                    + " has a warning. Missing time is left out, not counted as no flow."
                    + (headline == Total.GAS_MASS ? "" : " " + units.base(headline)));
        }
        List<Total> shown = Stream.of(List.of(headline), others, List.of(Total.COVERED_TIME, Total.MISSING_TIME))
                .flatMap(List::stream)
                .toList();
        Function<String, List<Object>> headers = first -> List.of(
                first,
                shown.stream().map(total -> units.axis(total.label(), total)),
                "Overstated",
                uncertain ? "Gas's uncertainty (95 %)" : List.of());
        Function<PeriodSum, List<Object>> cells = sum -> List.of(
                shown.stream()
                        .map(total -> sum.of(total).isEmpty()
                                ? "-"
                                : Numbers.grouped(units.forPeople(total)
                                        .fromSi(sum.of(total).getAsDouble()))),
                overstated(sum),
                uncertain ? expanded(sum, headline) : List.of());
        List<MeterTotals> meters = sums.meters();
        if (meters.size() > 1) {
            page.heading("Totals by meter");
            PageTable table = meters.size() <= MOST_LISTED
                    ? page.table(headers.apply("Meter"))
                    : page.folded("All " + meters.size() + " meters", headers.apply("Meter"));
            meters.forEach(meter -> table.row(meter.name(), cells.apply(meter.whole())));
        }
        if (sums.period() != Period.ALL) {
            page.heading("Totals by " + sums.period());
            if (meters.size() > MOST_METERS_BY_PERIOD) {
                page.text(
                        "The totals file has all the meters. This page shows the first " + MOST_METERS_BY_PERIOD + ".");
            }
            long listed =
                    meters.stream().mapToLong(meter -> meter.sums().size()).sum();
            for (MeterTotals meter : meters.subList(0, Math.min(MOST_METERS_BY_PERIOD, meters.size()))) {
                List<PeriodSum> periods = meter.sums();
                int most = Math.max(MOST_LISTED, MOST_FOLDED / meters.size());
                String whose = meters.size() > 1 ? " of " + meter.name() : "";
                String which = (periods.size() > most ? "The first " + most + " of " : "All ") + periods.size()
                        + " periods" + whose;
                List<Object> headings = headers.apply(meters.size() > 1 ? meter.name() + ", from" : "From");
                PageTable table = listed <= MOST_LISTED ? page.table(headings) : page.folded(which, headings);
                periods.stream().limit(most).forEach(sum -> table.row(sum.start(), cells.apply(sum)));
            }
        }
        return page;
    }

    private static String show(PeriodSum sum, Total total, Units units) {
        return sum.of(total).isEmpty() ? "-" : show(sum.of(total).getAsDouble(), total, units);
    }

    private static String show(double amount, Total total, Units units) {
        return Numbers.grouped(units.forPeople(total).fromSi(amount)) + " "
                + units.forPeople(total).name();
    }

    private static String expanded(PeriodSum sum, Total total) {
        double amount = sum.of(total).orElse(0);
        OptionalDouble spread = sum.uncertaintyOf(total);
        return amount == 0 || spread.isEmpty() ? "-" : Numbers.percent(2 * spread.getAsDouble() / amount, 1);
    }

    private static String overstated(PeriodSum sum) {
        double gas = sum.of(Total.GAS_MASS).orElse(0);
        double excess = sum.of(Total.APPARENT_GAS_MASS).orElse(0) / gas - 1;
        return gas == 0 ? "-" : (excess >= 0 ? "+" : "") + Numbers.percent(excess, 1);
    }
}
