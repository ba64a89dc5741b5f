package org.wetgas.app.table;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.app.plan.Decision;
import org.wetgas.app.plan.Decision.Stake;
import org.wetgas.app.plan.Setting;
import org.wetgas.app.vocabulary.Amounts;
import org.wetgas.app.vocabulary.Analysis;
import org.wetgas.app.vocabulary.Dimension;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Role;
import org.wetgas.app.vocabulary.Unit;
import org.wetgas.app.vocabulary.Value;

/**
 * Decides, once for a table, which columns are its gas analysis, whether their bare numbers are per cent or fractions,
 * and whether they are a whole analysis or a change to the case's.
 */
final class AnalysisLook {
    /** Sums this near to the whole show what the numbers are, even if they are too far out to be used. */
    private static final double ROUGHLY = 0.2;

    /** What rounding may leave of a sum, as a share of the whole and of the sum itself. */
    private static final double ROUNDING = 1.5e-4;

    private static final double RELATIVE_ROUNDING = 0.01;

    /** Less of the gas than this moves its density by under 0.05 %, whichever heavier alkanes it is. */
    private static final double TRACE = 3e-4;

    /** How much a case is taken to have of a component that it leaves out. */
    private static final double USUAL_MINOR = 0.002;

    /** In a log these are more often a rate, a cut or an inhibitor. */
    private static final Set<Quantity> LIQUIDS = Set.of(Quantity.WATER, Quantity.METHANOL, Quantity.AMMONIA);

    /** One that could be anything, such as C1 or CO. */
    private static final Pattern TERSE = Pattern.compile("(?i)\\s*(c\\d+|co|cos|he|ar|ne)\\s*");

    /** A column that names a component, and its first values, with 0 for a cell that has none. */
    private final class Part {
        private final int index;
        private final Quantity component;
        private final ComponentHeading heading;
        private final Value[] values;
        private final @Nullable Unit unit;

        Part(int index, Quantity component, @Nullable Unit unit) {
            this.index = index;
            this.component = component;
            this.unit = unit;
            heading = ComponentHeading.of(table.heading(index));
            values = table.sample.stream()
                    .map(row -> valueOf(Cells.at(row, index), unit))
                    .toArray(Value[]::new);
        }

        double at(int row) {
            return values[row].number() * (values[row].isBare() ? scale : 1);
        }

        boolean isBare() {
            return unit == null;
        }

        boolean isOf(Unit.Basis basis) {
            return unit != null && unit.basis() == basis;
        }

        boolean isLump() {
            return !table.isMapped(index) && heading.isLump();
        }

        double[] shares() {
            return IntStream.range(0, values.length).mapToDouble(this::at).toArray();
        }

        double largest() {
            return Arrays.stream(shares()).max().orElse(0);
        }
    }

    private final Columns table;
    private final List<Part> parts = new ArrayList<>();
    private final @Nullable Analysis ofCase;

    /** What a bare number is multiplied by. */
    private double scale = 0.01;

    private boolean addsUp;
    private boolean whole;

    AnalysisLook(Columns table) {
        this.table = table;
        List<Analysis> given = table.options.inputs().analyses();
        ofCase = given.isEmpty() ? null : given.get(0);
    }

    /** Takes the columns that are components. Several may give one. */
    List<Column> bind(UnitLook units) {
        table.free().forEach(this::consider);
        passSecondBasis();
        List<Part> liquids = parts.stream().filter(this::mayBeALiquid).toList();
        parts.removeAll(liquids);
        findScale();
        for (int i = parts.size() - 1; i >= 0; i--) {
            passIfRepeated(parts.get(i));
        }
        for (Part liquid : liquids) {
            if (!parts.isEmpty()
                    && miss(row -> sum(row) + liquid.at(row)) <= Math.min(ROUGHLY, miss(this::sum) + 0.005)) {
                parts.add(liquid);
            }
        }
        findScale();
        // The samples may start after the first rows. If their numbers are then not per cent, their sums will show it.
        boolean unseen = parts.size() > 2
                && count(sum -> sum > 0) == 0
                && has(ofCase == null ? Quantity.METHANE : ofCase.main());
        scale = unseen ? 0.01 : scale;
        if (!addsUp && !unseen && ofCase == null) {
            passStrays();
        }
        whole = (addsUp || unseen)
                && (ofCase == null || parts.size() > 2)
                && 2 * count(Amounts::isWhole) >= count(sum -> sum > 0);
        if (whole && ofCase != null && ofCase.layer() == Inputs.Layer.CASE && Amounts.isWhole(ofCase.sumAlone())) {
            table.plan.add(Decision.fact("its analysis is a whole one, so it replaces all of the case's")
                    .tell());
        }
        List<Column> columns = parts.stream().map(part -> decide(part, units)).toList();
        tellAdded();
        return columns;
    }

    /** Null if it has none. */
    Analysis.@Nullable Kind kind() {
        return parts.isEmpty() ? null : whole ? Analysis.Kind.WHOLE : Analysis.Kind.PART;
    }

    private void consider(int index) {
        Quantity component = table.quantity(index)
                .filter(own -> own.role() == Role.COMPONENT)
                .orElse(null);
        if (component == null) {
            return;
        }
        String heading = table.heading(index);
        String mapped = table.names.mappedUnit(heading);
        ComponentHeading own = ComponentHeading.of(heading);
        String unit = !mapped.isEmpty()
                ? mapped
                : own.unit().isEmpty() && own.component().isEmpty() ? table.names.unit(heading) : own.unit();
        try {
            if (unit.isEmpty()
                    || table.isMapped(index)
                    || component.dimension().unit(unit).isPresent()) {
                parts.add(new Part(index, component, unit.isEmpty() ? null : Value.unit(component, unit)));
            }
        } catch (InvalidInputException e) {
            table.refuse(index, e);
        }
    }

    /** Whatever its decimal mark. */
    private static Value valueOf(String cell, @Nullable Unit unit) {
        String text = cell.replace(',', '.');
        return Value.fits(Quantity.METHANE, text, unit) ? Value.parse(Quantity.METHANE, text, unit) : Value.of(0);
    }

    /** A laboratory may give each component by mole and by mass. */
    private void passSecondBasis() {
        for (Part part : List.copyOf(parts)) {
            if (part.isOf(Unit.Basis.MASS)
                    && !table.isMapped(part.index)
                    && parts.stream()
                            .anyMatch(other -> other.component == part.component && !other.isOf(Unit.Basis.MASS))) {
                pass(part, "its share of the moles is used");
            }
        }
    }

    private boolean mayBeALiquid(Part part) {
        boolean ofTheGas = part.component == Quantity.WATER
                ? table.heading(part.index).matches("(?i).*(mol|ppm|h2o|vapo).*")
                : table.heading(part.index).matches("(?i).*mol.*");
        return LIQUIDS.contains(part.component) && !ofTheGas && !table.isMapped(part.index);
    }

    /** The scale at which most rows add up. A change to the case that happens to is not taken for a whole. */
    private void findScale() {
        DoublePredicate near = sum -> Math.abs(sum - 1) < ROUGHLY;
        scale = 1;
        long inFractions = count(near);
        double missInFractions = miss(this::sum);
        scale = 0.01;
        long inPerCent = count(near);
        addsUp = parts.size() > 1
                && inFractions + inPerCent > 0
                && (ofCase == null || inPerCent >= inFractions || has(ofCase.main()));
        if (addsUp) {
            scale = inPerCent > inFractions || (inPerCent == inFractions && miss(this::sum) <= missInFractions)
                    ? 0.01
                    : 1;
        } else {
            scale = isTooLargeForFractions() || (ofCase != null && ofCase.isInPerCent()) ? 0.01 : 1;
        }
    }

    private boolean has(Quantity component) {
        return parts.stream().anyMatch(part -> part.component == component);
    }

    private boolean isTooLargeForFractions() {
        return parts.stream()
                .flatMap(part -> Arrays.stream(part.values))
                .anyMatch(value -> value.isBare() && value.number() > 1);
    }

    private double sum(int row) {
        return sum(parts, row);
    }

    private static double sum(List<Part> some, int row) {
        return some.stream().mapToDouble(part -> part.at(row)).sum();
    }

    private IntStream rows() {
        return IntStream.range(0, table.sample.size());
    }

    private long count(DoublePredicate ofSum) {
        return rows().mapToDouble(this::sum).filter(ofSum).count();
    }

    /** How far from the whole a sum usually is, in the rows that have an analysis. Of two in the middle, the worse. */
    private double miss(IntToDoubleFunction sum) {
        double[] misses = rows().filter(row -> sum(row) > 0)
                .mapToDouble(row -> Math.abs(sum.applyAsDouble(row) - 1))
                .sorted()
                .toArray();
        return misses.length == 0 ? 1 : misses[misses.length / 2];
    }

    /** Butanes may stand beside both butanes, C6+ beside its split, and CO2 beside Carbon dioxide. */
    private void passIfRepeated(Part part) {
        if (table.isMapped(part.index) || part.largest() == 0) {
            return;
        }
        int carbons = Amounts.carbons(part.component);
        boolean plus = part.isLump() || part.component == Quantity.C6_PLUS || part.component == Quantity.C7_PLUS;
        boolean group = part.component.toString().startsWith("n-")
                && !part.heading.name().matches("(?i)n(?!on).*")
                && parts.stream().anyMatch(other -> other != part && other.component == part.component);
        List<Predicate<Part>> members = List.of(
                other -> other.component == part.component,
                other -> group
                        && Amounts.carbons(other.component) == carbons
                        && other.heading.name().matches("[^+]*"),
                other -> plus && Amounts.carbons(other.component) >= carbons);
        for (Predicate<Part> isMember : members) {
            List<Part> others = parts.stream()
                    .filter(other -> other != part && isMember.test(other))
                    .toList();
            long same = rows().filter(row ->
                            part.at(row) > 0 && Math.abs(sum(others, row) - part.at(row)) <= rounding(part.at(row)))
                    .count();
            if (!others.isEmpty()
                    && 2 * same > rows().filter(row -> part.at(row) > 0).count()
                    && isBeyondChance(part)) {
                pass(part, "it repeats " + listed(others));
                return;
            }
        }
    }

    private static double rounding(double share) {
        return Math.min(ROUNDING, share / 10) + RELATIVE_ROUNDING * share;
    }

    /** Two amounts may be equal by chance, but then they do not vary together, and the sum needs both. */
    private boolean isBeyondChance(Part part) {
        double miss = miss(this::sum);
        return miss > ROUGHLY
                || miss(row -> sum(row) - part.at(row)) < miss
                || Arrays.stream(part.shares()).distinct().count() > 3;
    }

    private String listed(List<Part> some) {
        return some.stream().map(part -> table.quoted(part.index)).collect(Collectors.joining(" and "));
    }

    private void pass(Part part, String why) {
        parts.remove(part);
        table.decide(
                part.index, Decision.proved(table.line(part.index, ""), why).tell());
    }

    private void passStrays() {
        boolean alone = parts.size() == 1;
        for (Part part : List.copyOf(parts)) {
            if (!table.isMapped(part.index)) {
                parts.remove(part);
                if (alone && TERSE.matcher(table.heading(part.index)).matches()) {
                    pass(part, "not part of a whole composition");
                } else {
                    doubtUnused(
                            part.index, " is not used, since it is not part of a whole composition", part.component);
                }
            }
        }
    }

    private void doubtUnused(int index, String why, Quantity nearest) {
        Setting unused = table.line(index, "");
        table.decide(
                index,
                Decision.assumed(unused, table.quoted(index) + why)
                        .risking(Stake.EVERY_ROW, table.line(index, nearest), unused));
    }

    private Column decide(Part part, UnitLook units) {
        Column column = new Column(part.index, part.component, part.isBare() ? unitOf(scale) : part.unit);
        Setting line = lineOf(part, requireNonNull(column.unit()));
        units.decide(column);
        if (part.isLump()) {
            Decision guess = Decision.assumed(
                    line, table.quoted(part.index) + " is all taken as " + part.component + ", the lightest of it");
            table.decide(
                    part.index,
                    part.largest() > TRACE
                            ? guess.risking(Stake.EVERY_ROW, line, table.line(part.index, "c7-plus"))
                            : guess.tell());
        } else if (part.isBare() && (addsUp || isTooLargeForFractions())) {
            table.decide(
                    part.index, Decision.proved(line, addsUp ? "the analysis adds up" : "some numbers are above 1"));
        } else if (part.isBare()) {
            decideByTheCase(part, line);
        } else if (line.value().toLowerCase(Locale.ROOT).contains("vol")) {
            table.plan.add(Decision.assumed(Setting.NONE, "a share of the volume is taken as one of the moles")
                    .tell());
        }
        return column;
    }

    /** Small numbers are read as the case's are. That is in doubt if they would be more like its own the other way. */
    private void decideByTheCase(Part part, Setting line) {
        double other = scale == 1 ? 0.01 : 1;
        double own = Math.max(USUAL_MINOR, ofCase == null ? 0 : ofCase.shares().getOrDefault(part.component, 0.0));
        double largest = part.largest();
        boolean likelier =
                largest > 0 && Math.abs(Math.log(largest * other / scale / own)) < Math.abs(Math.log(largest / own));
        boolean wholeOtherwise = parts.size() > 1 && miss(row -> sum(row) * other / scale) < RELATIVE_ROUNDING;
        Decision guess = Decision.assumed(
                line,
                table.quoted(part.index) + " has no unit, so it is read as "
                        + (scale == 1 ? "a fraction" : "per cent"));
        table.decide(
                part.index,
                likelier || wholeOtherwise
                        ? guess.risking(Stake.EVERY_ROW, lineOf(part, unitOf(other)), line)
                        : guess.tell());
    }

    private static Unit unitOf(double scale) {
        return Value.unit(Quantity.METHANE, scale == 1 ? "fraction" : "%");
    }

    private Setting lineOf(Part part, Unit unit) {
        return table.line(part.index, Column.heading(part.component, unit.name()));
    }

    private void tellAdded() {
        parts.stream()
                .collect(Collectors.groupingBy(part -> part.component, LinkedHashMap::new, Collectors.toList()))
                .forEach((component, same) -> {
                    if (same.size() > 1) {
                        table.plan.add(Decision.fact(listed(same) + " are added up as " + component)
                                .tell());
                    }
                });
    }

    /** Doubts a column that is left over and looks like a component, by its heading or by what the analysis lacks. */
    void doubt(int index) {
        String heading = table.heading(index);
        ComponentHeading own = ComponentHeading.of(heading);
        if (table.cells(index).stream().noneMatch(HeaderRows::startsAsNumber)) {
            return;
        }
        Unit unit = Dimension.MOLE_FRACTION.unit(own.unit()).orElse(null);
        double[] shares = new Part(index, Quantity.METHANE, unit).shares();
        double lacking = miss(this::sum);
        boolean fillsTheGap =
                addsUp && lacking > ROUNDING * parts.size() / 3 && miss(row -> sum(row) + shares[row]) < lacking / 10;
        boolean analysed = !parts.isEmpty() || ofCase != null;
        if (!fillsTheGap
                && !ComponentWords.suggest(
                        heading, own, analysed, parts.stream().anyMatch(part -> part.isOf(Unit.Basis.MASS)))) {
            return;
        }
        doubtUnused(
                index,
                " looks like a component, but is not used, so the composition lacks it; the nearest may stand for it",
                ComponentWords.nearest(heading));
    }
}
