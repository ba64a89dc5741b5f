package org.wetgas.cases;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wetgas.app.output.TableWriter;
import org.wetgas.app.page.Page;
import org.wetgas.app.page.RunRecord;
import org.wetgas.app.page.TotalsSection;
import org.wetgas.app.totals.MeterTotals;
import org.wetgas.app.totals.PeriodSum;
import org.wetgas.app.totals.Totaliser;
import org.wetgas.app.vocabulary.LogSettings;
import org.wetgas.app.vocabulary.ResultField;
import org.wetgas.app.vocabulary.Total;
import org.wetgas.app.vocabulary.Unit;
import org.wetgas.app.vocabulary.Units;

/**
 * A log's gas and liquid for each meter and period, with the time that is covered and missing. Immutable.
 *
 * @since 0.2
 */
public final class Totals extends Output {
    private final Totaliser sums;
    private final Units units;
    private final RunRecord record;

    Totals(Totaliser sums, Units units, RunRecord record) {
        this.record = record;
        this.sums = sums;
        this.units = units;
    }

    /**
     * Each period's {@code period_start} as a text, and its totals by name in SI. A period of which nothing is
     * known has only its times. If the case has an {@code [uncertainty]}, the corrected amounts have a {@code
     * _standard_uncertainty} too. In a log of several meters, or one with a column {@code meter_id}, each meter has its own
     * periods, with its {@code meter_id}.
     */
    public List<Map<String, Object>> periods() {
        return eachPeriod().toList();
    }

    private Stream<Map<String, Object>> eachPeriod() {
        return sums.meters().stream().flatMap(meter -> meter.sums().stream().map(sum -> named(meter, sum)));
    }

    /**
     * The same over the whole log, for each meter.
     *
     * @since 0.3
     */
    public List<Map<String, Object>> meters() {
        return sums.meters().stream().map(meter -> named(meter, meter.whole())).toList();
    }

    /** The same over the whole log, with all its meters added up. */
    public Map<String, Object> whole() {
        return named(null, sums.whole());
    }

    private Map<String, Object> named(@Nullable MeterTotals meter, PeriodSum sum) {
        Map<String, Object> row = new LinkedHashMap<>();
        if (meter != null && sums.namesMeters()) {
            row.put(LogSettings.METER_ID, meter.name());
        }
        row.put("period_start", sum.start().toString());
        sums.totals().forEach(total -> sum.of(total).ifPresent(amount -> row.put(total.toString(), amount)));
        sums.uncertain()
                .forEach(total ->
                        sum.uncertaintyOf(total).ifPresent(spread -> row.put(total + ResultField.UNCERTAINTY, spread)));
        return Collections.unmodifiableMap(row);
    }

    @Override
    public List<String> notes() {
        return List.copyOf(sums.notes());
    }

    @Override
    public Report report() {
        return new Report(full -> {
            Page page = TotalsSection.add(new Page("Totals"), sums, units).notes(notes());
            return full ? record.addTo(page) : page;
        });
    }

    @Override
    Object data() {
        return periods();
    }

    @Override
    void writeAs(OutputStream out, Format format) throws IOException {
        Function<Total, Unit> unit = total -> format == Format.JSON ? Unit.SI : units.forFiles(total);
        Map<String, Unit> columns =
                new LinkedHashMap<>(sums.namesMeters() ? Map.of(LogSettings.METER_ID, Unit.SI) : Map.of());
        columns.put("period_start", Unit.SI);
        sums.totals().forEach(total -> columns.put(total.toString(), unit.apply(total)));
        sums.uncertain().forEach(total -> columns.put(total + ResultField.UNCERTAINTY, unit.apply(total)));
        TableWriter.write(format.extension(), out, columns, eachPeriod(), record.toRows());
    }

    /** The whole log in one line. */
    @Override
    public String toString() {
        PeriodSum whole = sums.whole();
        return sums.totals().stream()
                .filter(total -> whole.of(total).isPresent())
                .map(total -> total + " " + units.show(total, whole.of(total).getAsDouble()))
                .collect(Collectors.joining(
                        ", ",
                        "",
                        sums.meters().size() > 1 ? ", over " + sums.meters().size() + " meters" : ""));
    }
}
