package org.wetgas.app.table;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.app.plan.Decision;
import org.wetgas.app.plan.Decision.Severity;
import org.wetgas.app.plan.Setting;
import org.wetgas.app.vocabulary.Amounts;
import org.wetgas.app.vocabulary.Analysis;
import org.wetgas.app.vocabulary.ComponentHeading;
import org.wetgas.app.vocabulary.Dimension;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Role;
import org.wetgas.app.vocabulary.Unit;
import org.wetgas.app.vocabulary.Value;

/**
 * Decides, once for a table, which columns are its gas analysis, whether their bare numbers are per cent or fractions,
 * and whether they are a whole analysis or a change to the case's.
 */
final class AnalysisDetector {
    /** Less of the gas than this moves its density by under 0.05 %, whichever heavier alkanes it is. */
    private static final double TRACE = 3e-4;

    /** How much a case is taken to have of a component that it leaves out. */
    private static final double USUAL_MINOR = 0.002;

    /** One that could be anything, such as C1 or CO. */
    private static final Pattern TERSE = Pattern.compile("(?i)\\s*(c\\d+|co|cos|he|ar|ne)\\s*");

    private final Columns table;
    private final @Nullable Analysis ofCase;
    private final ComponentSums sums;
    private final List<ComponentColumn> parts;
    private Analysis.@Nullable Kind kind;

    AnalysisDetector(Columns table) {
        this.table = table;
        List<Analysis> given = table.options.inputs().analyses();
        ofCase = given.isEmpty() ? null : given.get(0);
        sums = new ComponentSums(table.sample.size(), ofCase);
        parts = sums.parts;
    }

    /** Takes the columns that are components. Several may give one. */
    List<Column> bind(UnitDetector units) {
        table.free().forEach(this::consider);
        passSecondBasis();
        List<ComponentColumn> liquids =
                parts.stream().filter(ComponentColumn::mayBeALiquid).toList();
        parts.removeAll(liquids);
        sums.findScale();
        passRepeats();
        parts.addAll(liquids.stream().filter(sums::hasRoomFor).toList());
        sums.findScale();
        if (!sums.addsUp() && !sums.startsLater() && ofCase == null) {
            passStrays();
        }
        kind = parts.isEmpty() ? null : sums.isWhole() ? Analysis.Kind.WHOLE : Analysis.Kind.PART;
        if (kind == Analysis.Kind.WHOLE && ofCase != null && Amounts.isWhole(ofCase.sumAlone())) {
            table.plan.add(Decision.fact("its analysis is complete, so it replaces the case's whole composition")
                    .asNote());
        }
        tellAdded();
        return parts.stream().map(part -> decide(part, units)).toList();
    }

    /** Null if it has none. */
    Analysis.@Nullable Kind kind() {
        return kind;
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
                parts.add(new ComponentColumn(
                        table, index, component, unit.isEmpty() ? null : Value.unit(component, unit)));
            }
        } catch (InvalidInputException e) {
            table.refuse(index, e);
        }
    }

    /** A laboratory may give each component by mole and by mass. */
    private void passSecondBasis() {
        for (ComponentColumn part : List.copyOf(parts)) {
            if (part.isByMass()
                    && !part.mapped
                    && parts.stream().anyMatch(other -> other.component == part.component && !other.isByMass())) {
                pass(part, "the column that gives it by mole is used instead");
            }
        }
    }

    /** Of two that are alike, the later goes. */
    private void passRepeats() {
        for (int i = parts.size() - 1; i >= 0; i--) {
            List<ComponentColumn> others = parts.get(i).mapped ? List.of() : sums.repeatedBy(parts.get(i));
            if (!others.isEmpty()) {
                pass(parts.get(i), "it repeats " + listed(others));
            }
        }
    }

    private void passStrays() {
        boolean alone = parts.size() == 1;
        for (ComponentColumn part : parts.stream().filter(each -> !each.mapped).toList()) {
            if (alone && TERSE.matcher(table.heading(part.index)).matches()) {
                pass(part, "not part of a complete analysis");
            } else {
                parts.remove(part);
                warnUnused(part.index, " is not used, since it is not part of a complete analysis", part.component);
            }
        }
    }

    private void pass(ComponentColumn part, String why) {
        parts.remove(part);
        table.pass(part.index, why);
    }

    private void tellAdded() {
        parts.stream()
                .collect(Collectors.groupingBy(part -> part.component, LinkedHashMap::new, Collectors.toList()))
                .forEach((component, same) -> {
                    if (same.size() > 1) {
                        table.plan.add(Decision.fact(listed(same) + " are added up as " + component)
                                .asNote());
                    }
                });
    }

    private String listed(List<ComponentColumn> some) {
        return some.stream().map(part -> table.quoted(part.index)).collect(Collectors.joining(" and "));
    }

    private Column decide(ComponentColumn part, UnitDetector units) {
        Unit unit = part.unit == null ? unitOf(sums.scale()) : part.unit;
        Column column = new Column(part.index, part.component, unit);
        Setting line = lineOf(part, unit);
        units.decide(column, List.of());
        if (part.isLump()) {
            Decision guess = Decision.assumed(
                    line,
                    table.quoted(part.index) + " is all taken as " + part.component
                            + ", the lightest component of that group");
            table.decide(
                    part.index,
                    Arrays.stream(part.shares(sums.scale())).anyMatch(share -> share > TRACE)
                            ? guess.ambiguous(Severity.EVERY_ROW, line, table.line(part.index, Quantity.C7_PLUS))
                            : guess.asNote());
        } else if (part.unit == null && (sums.addsUp() || sums.isTooLargeForFractions())) {
            table.decide(
                    part.index,
                    Decision.proved(line, sums.addsUp() ? "the analysis adds up" : "some of its numbers are above 1"));
        } else if (part.unit == null) {
            decideByTheCase(part, line);
        } else if (unit.name().toLowerCase(Locale.ROOT).contains("vol")) {
            table.plan.add(Decision.assumed(Setting.NONE, "a fraction by volume is taken as a fraction by mole")
                    .asNote());
        }
        return column;
    }

    /** Small numbers are read as the case's are. That is ambiguous if they would be more like its own the other way. */
    private void decideByTheCase(ComponentColumn part, Setting line) {
        double scale = sums.scale();
        double other = scale == 1 ? 0.01 : 1;
        double own = Math.max(USUAL_MINOR, ofCase == null ? 0 : ofCase.shares().getOrDefault(part.component, 0.0));
        boolean likelier = part.usual(1) > 0
                && Math.abs(Math.log(part.usual(other) / own)) < Math.abs(Math.log(part.usual(scale) / own));
        Decision guess = Decision.assumed(
                line,
                table.quoted(part.index) + " has no unit, so it is read as "
                        + (scale == 1 ? "a fraction" : "per cent"));
        table.decide(
                part.index,
                likelier || sums.wouldBeWhole(other)
                        ? guess.ambiguous(Severity.EVERY_ROW, lineOf(part, unitOf(other)), line)
                        : guess.asNote());
    }

    private static Unit unitOf(double scale) {
        return Value.unit(Quantity.METHANE, scale == 1 ? "fraction" : "%");
    }

    private Setting lineOf(ComponentColumn part, Unit unit) {
        return table.line(part.index, Column.heading(part.component, unit.name()));
    }

    /** Warns of a column that is left over and looks like a component, by its heading or by what the analysis lacks. */
    void checkLeftOver(int index) {
        String heading = table.heading(index);
        ComponentHeading own = ComponentHeading.of(heading);
        Unit unit = Dimension.MOLE_FRACTION.unit(own.unit()).orElse(null);
        boolean analysed = !parts.isEmpty() || ofCase != null;
        if (table.cells(index).stream().anyMatch(HeaderRows::startsAsNumber)
                && (ComponentWords.suggest(
                                heading, own, analysed, parts.stream().anyMatch(ComponentColumn::isByMass))
                        || sums.lack(() -> new ComponentColumn(table, index, Quantity.METHANE, unit)))) {
            warnUnused(
                    index,
                    " looks like a component but is not used, so it is missing from the composition. It can be mapped to a similar component",
                    ComponentWords.nearest(heading));
        }
    }

    private void warnUnused(int index, String why, Quantity nearest) {
        Setting unused = table.line(index, "");
        if (!table.options.log().leavesOtherColumns()) {
            table.decide(
                    index,
                    Decision.assumed(unused, table.quoted(index) + why)
                            .ambiguous(Severity.EVERY_ROW, table.line(index, nearest), unused, Setting.OTHERS_UNUSED));
        }
    }
}
