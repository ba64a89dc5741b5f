package org.wetgas.app.page;

import static org.wetgas.internal.Numbers.brief;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.wetgas.app.run.Period;
import org.wetgas.app.run.PeriodSum;
import org.wetgas.app.run.Totaliser;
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
        List<List<String>> figures = new ArrayList<>();
        Stream.concat(Stream.of(headline), liquids.stream())
                .forEach(total -> figures.add(List.of(total.label(), show(whole, total, units))));
        boolean uncertain = !sums.uncertain().isEmpty();
        if (uncertain) {
            figures.add(1, List.of("Its uncertainty (95 %)", expanded(whole, headline)));
        }
        figures.add(List.of("Uncorrected, gas would read", overstated(whole)));
        figures.add(List.of("Missing time", show(whole, Total.MISSING_TIME, units)));
        page.figures(figures);
        if (gas.getAsDouble() > 0) {
            page.text("Without the correction, the liquid would have overstated the gas by "
                    + units.show(
                            headline,
                            whole.of(headline).orElseThrow()
                                    * (whole.of(Total.APPARENT_GAS_MASS).orElseThrow() / gas.getAsDouble() - 1))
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
        List<String> headers = new ArrayList<>(List.of("From"));
        shown.forEach(total -> headers.add(units.axis(total.label(), total)));
        headers.add("Overstated");
        if (uncertain) {
            headers.add("Gas's uncertainty (95 %)");
        }
        List<List<String>> rows = periods.stream()
                .limit(MOST_FOLDED)
                .map(sum -> {
                    List<String> row = new ArrayList<>(List.of(sum.start().toString()));
                    shown.forEach(total -> row.add(
                            sum.of(total).isEmpty()
                                    ? "-"
                                    : brief(units.forPeople(total)
                                            .fromSi(sum.of(total).getAsDouble()))));
                    row.add(overstated(sum));
                    if (uncertain) {
                        row.add(expanded(sum, headline));
                    }
                    return List.copyOf(row);
                })
                .toList();
        page.heading("Totals by " + sums.period());
        return periods.size() <= MOST_LISTED
                ? page.table(headers, rows)
                : page.folded(
                        periods.size() > MOST_FOLDED
                                ? "The first " + MOST_FOLDED + " of " + periods.size() + " periods"
                                : "All " + periods.size() + " periods",
                        headers,
                        rows);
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
