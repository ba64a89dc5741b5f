package org.wetgas.app.table;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.wetgas.app.plan.Decision;
import org.wetgas.app.plan.FallbackInputs;
import org.wetgas.app.plan.Setting;
import org.wetgas.app.plan.UnusedColumn;
import org.wetgas.app.vocabulary.Advice;
import org.wetgas.app.vocabulary.Dimension;
import org.wetgas.app.vocabulary.Measure;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.ResultQuantity;
import org.wetgas.app.vocabulary.Role;
import org.wetgas.app.vocabulary.Task;
import org.wetgas.app.vocabulary.Unit;
import org.wetgas.internal.Names;
import org.wetgas.internal.Numbers;

/**
 * Gathers what shows whether the unused columns under one header could be inputs, for {@link FallbackInputs} to judge.
 *
 * @param inputs the columns that its rows take inputs from
 * @param interval the usual time from one row to the next, in seconds; 0 if it is not known
 * @param dated whether its rows have times
 * @param mappable false for the columns beside a tag and its value, which no mapping makes inputs
 */
record UnusedColumnDetector(Columns table, List<Column> inputs, double interval, boolean dated, boolean mappable) {
    private static final double HOUR = 3600;

    /** Puts a decision for each into the plan, given the headers of the other tables. */
    void judge(List<UnusedColumnDetector> others) {
        ReadOptions options = table.options;
        List<UnusedColumnDetector> all =
                Stream.concat(Stream.of(this), others.stream()).toList();
        boolean gauge = all.stream().anyMatch(UnusedColumnDetector::hasGauge);
        FallbackInputs fallbacks = new FallbackInputs(
                options.inputs(),
                options.log(),
                options.ignored()
                        .or(quantity -> quantity == Quantity.ATMOSPHERIC_PRESSURE
                                ? !gauge
                                : quantity == Quantity.FLOW_TIME
                                        ? options.isJoined()
                                        : quantity.role() == Role.READING && options.task() == Task.FLUID),
                all.stream().flatMap(UnusedColumnDetector::given).toList(),
                interval);
        // A well test's liquid rates would be ratios to its gas rate.
        if (options.isJoined()
                && options.task() == Task.CORRECT
                && given().anyMatch(Quantity::isLiquidRate)
                && given().noneMatch(Quantity.REFERENCES::contains)) {
            fallbacks.expect(Quantity.REFERENCES);
        }
        if (options.comparesLoss()
                && all.stream().flatMap(UnusedColumnDetector::given).noneMatch(Quantity.measuredLoss()::equals)) {
            fallbacks.expect(List.of(Quantity.measuredLoss()));
        }
        if (!options.isJoined() && options.task() == Task.CORRECT) {
            fallbacks.ofFixedReadings(dated).forEach(table.plan::add);
            tellOfAverages();
        }
        inputs.stream()
                .filter(column -> column.quantity().role() == Role.SECOND_READING && fallbacks.isDpMeter())
                .forEach(column -> tellOfDisplacedLiquid(column, others));
        for (int i : table.free(each ->
                !Names.trim(table.heading(each)).isEmpty() || !table.cells(each).isEmpty())) {
            Decision otherwise = table.passed.containsKey(i)
                    ? Decision.proved(table.line(i, ""), table.passed.get(i)).asNote()
                    : Decision.assumed(table.line(i, ""), "nothing that wetgas uses");
            boolean shared = others.stream().anyMatch(other -> other.table.headings.contains(table.heading(i)));
            Decision decision = isKnown(i) ? otherwise : fallbacks.judge(describe(i, shared), otherwise);
            table.plan.add(options.task() == Task.PREDICT ? ifMeasurement(i, decision) : decision);
        }
    }

    /** A second reading gives the liquid in place of a test's or the case's. Stating how a loss is read says that this is meant. */
    private void tellOfDisplacedLiquid(Column column, List<UnusedColumnDetector> others) {
        ReadOptions options = table.options;
        List<Quantity> displaced = Stream.concat(
                        options.inputs().given(),
                        others.stream().filter(other -> !options.isJoined()).flatMap(UnusedColumnDetector::given))
                .filter(quantity -> quantity.role().isAmount())
                .toList();
        if (displaced.isEmpty()
                || options.joinedTo().stream()
                        .flatMap(log -> log.quantities().stream())
                        .anyMatch(column.quantity().alternatives()::contains)) {
            return;
        }
        Decision used = Decision.fact(
                "the amount of liquid is found from " + column.quantity() + ", and not from " + Names.list(displaced));
        table.plan.add(
                column.quantity() == Quantity.PRESSURE_LOSS && !options.inputs().has(Quantity.LOSS)
                        ? Decision.assumed(
                                        Setting.NONE,
                                        used.why() + ". To compare the two instead, run a check of the log")
                                .ambiguous(
                                        Decision.Severity.EVERY_ROW,
                                        Setting.column(
                                                mappable ? table.heading(column.index()) : Advice.ANY_HEADING,
                                                Quantity.measuredLoss().toString()),
                                        Setting.of("loss", "iso-11583"),
                                        Setting.of("loss", "model"))
                        : used.asWarning());
    }

    /** A reported rate in rows so far apart is an average. */
    private void tellOfAverages() {
        given().filter(rate -> rate.role() == Role.READING && rate != Quantity.DP && interval >= HOUR)
                .forEach(rate -> table.plan.add(
                        Decision.fact("each " + rate + " is corrected as a steady flow, so what happened within its "
                                        + Numbers.brief(interval / HOUR, "h")
                                        + " is left out: slugs, choke changes and shut-ins. It must be the average while the well flowed, "
                                        + (given().anyMatch(Quantity.FLOW_TIME::equals)
                                                ? "since the totals multiply it by flow_time"
                                                : "with flow_time giving the hours on stream"))
                                .asWarning()));
    }

    /** A heading that is nearly a measurement's makes the rows warn. One that only starts like it is told. */
    private Decision ifMeasurement(int index, Decision otherwise) {
        String name = Column.Heading.of(table.heading(index)).name();
        Optional<Quantity> near = ResultQuantity.ErrorOf.nearest(name);
        if (otherwise.ground() != Decision.Ground.ASSUMED) {
            return otherwise;
        }
        String what = table.quoted(index) + " is not compared with any result";
        if (near.isEmpty() || given().anyMatch(near.get()::equals)) {
            ResultQuantity.ErrorOf.advice(name)
                    .map(advice -> near.isEmpty()
                            ? advice
                            : "another column is " + near.get()
                                    + ". A measurement's uncertainty goes under [uncertainty] in the case")
                    .ifPresent(advice ->
                            table.plan.add(Decision.fact(what + ": " + advice).asWarning()));
            return otherwise;
        }
        Setting unused = table.line(index, "");
        return Decision.assumed(unused, what + ", but may be " + near.get())
                .ambiguous(Decision.Severity.EVERY_ROW, table.line(index, near.get()), unused);
    }

    /** A choke has a downstream pressure too, so one that is not mapped leaves the meter's to be looked for. */
    private Stream<Quantity> given() {
        return inputs.stream()
                .filter(column -> column.quantity() != Quantity.DOWNSTREAM_PRESSURE
                        || !mappable
                        || table.isMapped(column.index()))
                .map(Column::quantity)
                .filter(quantity -> quantity != Quantity.FLOW_TIME || !table.options.isJoined());
    }

    private boolean hasGauge() {
        return inputs.stream()
                        .anyMatch(column -> column.unit() != null
                                ? column.unit().basis() == Unit.Basis.GAUGE
                                : mappable
                                        && column.quantity().role() == Role.LINE_PRESSURE
                                        && table.unitOfCells(column.index()).endsWith("g"))
                || Quantity.PRESSURES.stream()
                        .map(table.options.inputs()::get)
                        .anyMatch(entry -> entry != null && entry.value().unit().basis() == Unit.Basis.GAUGE);
    }

    /** A result, what the command has no use for, a part of a time, or an empty column of a table that has been seen whole. */
    private boolean isKnown(int index) {
        Column.Heading parts = Column.Heading.of(table.heading(index));
        // Some results have the names of inputs.
        Optional<Quantity> input = Quantity.find(parts.name());
        return input.map(quantity -> (quantity.role() != Role.MEASURED || quantity == Quantity.measuredLoss())
                                && (table.options.ignored().test(quantity)
                                        || (quantity == Quantity.FLOW_TIME && table.options.isJoined())))
                        .orElse(Measure.find(parts.name()).isPresent())
                || (table.names.isUsualFor(table.heading(index), ColumnRole.TIME)
                        && (parts.unit().isEmpty()
                                || Dimension.DURATION.unit(parts.unit()).isPresent()))
                || (table.cells(index).isEmpty() && table.sample.size() < Exports.SAMPLE_ROWS / 2);
    }

    private UnusedColumn describe(int index, boolean shared) {
        String heading = table.heading(index);
        Column.Heading parts = Column.Heading.of(heading);
        List<String> cells = table.cells(index).stream()
                .filter(cell -> !HeaderRows.isNoValue(cell))
                .toList();
        List<Double> numbers = table.numbers(index, false);
        Optional<Quantity> own = table.names
                .quantity(heading)
                .filter(quantity ->
                        quantity.isNumeric() && quantity.words().isEmpty() && quantity.role() != Role.MEASURED);
        String ofCells = Dimension.isUnit(parts.unit()) ? "" : table.unitOfCells(index);
        return new UnusedColumn(
                Names.trim(table.names.key(heading, shared)),
                ofCells.isEmpty() ? parts.unit() : ofCells,
                cells.size() > 4L * numbers.size() ? List.of() : numbers,
                Set.copyOf(cells),
                mappable ? table.names.suggested(heading) : own.stream().toList(),
                !mappable || own.isPresent(),
                mappable && !parts.name().isEmpty() && Collections.frequency(table.headings, heading) == 1,
                table.options.isJoined());
    }
}
