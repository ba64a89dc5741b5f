package org.wetgas.app.table;

import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wetgas.app.vocabulary.ComponentHeading;
import org.wetgas.app.vocabulary.NumberText;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Unit;
import org.wetgas.app.vocabulary.Value;
import org.wetgas.internal.Names;

/** A column that may be a component's, and its first values, with 0 for a cell that has none. */
final class ComponentColumn {
    /** In a log these are more often a rate, a cut or an inhibitor. */
    private static final Set<Quantity> LIQUIDS = Set.of(Quantity.WATER, Quantity.METHANOL, Quantity.AMMONIA);

    final int index;
    final Quantity component;
    final @Nullable Unit unit;
    final boolean mapped;

    private final String text;
    private final ComponentHeading heading;
    private final Value[] values;

    ComponentColumn(Columns table, int index, Quantity component, @Nullable Unit unit) {
        this.index = index;
        this.component = component;
        this.unit = unit;
        mapped = table.isMapped(index);
        text = table.heading(index);
        heading = ComponentHeading.of(text);
        values = table.sample.stream().map(row -> valueOf(Cells.at(row, index))).toArray(Value[]::new);
    }

    /** Whatever its decimal mark. */
    private Value valueOf(String cell) {
        String number = cell.replace(',', '.');
        // Most that are too large are turned away here, which saves an exception for each.
        boolean tooLarge = unit == null && NumberText.isNumber(number) && !component.allows(NumberText.parse(number));
        return !tooLarge && HeaderRows.startsAsNumber(Names.trim(number)) && Value.fits(component, number, unit)
                ? Value.parse(component, number, unit)
                : Value.of(0);
    }

    /** As a fraction, if a bare number is to be multiplied by this. */
    double at(int row, double bareScale) {
        return values[row].share(bareScale);
    }

    /** Those that are not 0, from the smallest up. */
    double[] shares(double bareScale) {
        return IntStream.range(0, values.length)
                .mapToDouble(row -> at(row, bareScale))
                .filter(share -> share > 0)
                .sorted()
                .toArray();
    }

    /** Their median; 0 if there are none. */
    double usual(double bareScale) {
        double[] shares = shares(bareScale);
        return shares.length == 0 ? 0 : shares[shares.length / 2];
    }

    boolean isByMass() {
        return unit != null && unit.isByMass();
    }

    /** Whether it is such as C9+, and stands for its lightest member. */
    boolean isLump() {
        return !mapped && heading.isLump();
    }

    boolean isPlus() {
        return isLump() || component == Quantity.C6_PLUS || component == Quantity.C7_PLUS;
    }

    /** Whether it is such as Butanes or C4, which may mean all the isomers. */
    boolean mayBeAGroup() {
        return component.toString().startsWith("n-") && !heading.name().matches("(?i)n(?!on).*");
    }

    boolean mayBeALiquid() {
        return LIQUIDS.contains(component)
                && !mapped
                && !text.matches(component == Quantity.WATER ? "(?i).*(mol|ppm|h2o|vapo).*" : "(?i).*mol.*");
    }
}
