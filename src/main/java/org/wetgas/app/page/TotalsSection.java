package org.wetgas.app.page;

import static org.wetgas.internal.Numbers.brief;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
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
    private static final Set<Total.Group> LIQUIDS = Set.of(Total.Group.OIL, Total.Group.WATER, Total.Group.LIQUID);

    private TotalsSection() {}

    public static Page add(Page page, Totaliser sums, Units units) {
        PeriodSum whole = sums.whole();
        List<PeriodSum> periods = sums.sums();
        OptionalDouble gas = whole.of(Total.GAS_MASS);
        if (periods.isEmpty() || gas.isEmpty()) {
            return page.text("There are no totals: no row has both a result and a length of time.");
        }
        Total headline = Total.GAS_MASS.givesWayIn(sums.totals()) ? Total.GAS_STANDARD_VOLUME : Total.GAS_MASS;
        List<Total> liquids = sums.totals().stream()
                .filter(total -> LIQUIDS.contains(total.group()) && !total.givesWayIn(sums.totals()))
                .toList();
        Grid figures = page.figures().row(headline.label(), show(whole, headline, units));
        boolean uncertain = !sums.uncertain().isEmpty();
        if (uncertain) {
            figures.row("Its uncertainty (95 %)", expanded(whole, headline));
        }
        liquids.forEach(total -> figures.row(total.label(), show(whole, total, units)));
        figures.row("Uncorrected, gas would read", overstated(whole))
                .row("Missing time", show(whole, Total.MISSING_TIME, units));
        if (gas.getAsDouble() > 0) {
            double excess = whole.of(Total.APPARENT_GAS_MASS).orElseThrow() / gas.getAsDouble() - 1;
            page.text("Without the correction, the liquid would have overstated the gas by "
                    + units.show(headline, whole.of(headline).orElseThrow() * excess)
                    + ". The totals cover " + show(whole, Total.COVERED_TIME, units) + " from " + whole.start()
                    + ", of which " + show(whole, Total.WARNING_TIME, units)
                    + " has a warning. Missing time is left out, not counted as no flow.");
        }
        if (sums.period() == Period.ALL) {
            return page;
        }
        List<Total> shown = Stream.of(List.of(headline), liquids, List.of(Total.COVERED_TIME, Total.MISSING_TIME))
                .flatMap(List::stream)
                .toList();
        Object[] headers = {
            "From",
            shown.stream().map(total -> units.axis(total.label(), total)),
            "Overstated",
            uncertain ? "Gas's uncertainty (95 %)" : List.of()
        };
        String which = periods.size() > MOST_FOLDED ? "The first " + MOST_FOLDED + " of " : "All ";
        page.heading("Totals by " + sums.period());
        Grid table = periods.size() <= MOST_LISTED
                ? page.table(headers)
                : page.folded(which + periods.size() + " periods", headers);
        for (PeriodSum sum : periods.subList(0, Math.min(MOST_FOLDED, periods.size()))) {
            Stream<String> amounts = shown.stream()
                    .map(total -> sum.of(total).isEmpty()
                            ? "-"
                            : brief(units.forPeople(total).fromSi(sum.of(total).getAsDouble())));
            table.row(sum.start(), amounts, overstated(sum), uncertain ? expanded(sum, headline) : List.of());
        }
        return page;
    }

    private static String show(PeriodSum sum, Total total, Units units) {
        return units.show(total, sum.of(total).orElseThrow());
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
