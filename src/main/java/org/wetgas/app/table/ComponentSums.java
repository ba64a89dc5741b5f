package org.wetgas.app.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wetgas.app.vocabulary.Amounts;
import org.wetgas.app.vocabulary.Analysis;
import org.wetgas.app.vocabulary.Quantity;

/** What the sums of a table's components show in its first rows. */
final class ComponentSums {
    /** Sums this near to the whole show what the numbers are, even if they are too far out to be used. */
    private static final double ROUGHLY = 0.2;

    /** What rounding may leave of a sum, as a share of the whole and of the sum itself. */
    private static final double ROUNDING = 1.5e-4;

    private static final double RELATIVE_ROUNDING = 0.01;

    /** A dry analysis may be given its water afterwards, and is then this much over. */
    private static final double MOST_ADDED = 0.005;

    final List<ComponentColumn> parts = new ArrayList<>();

    private final int rows;
    private final @Nullable Analysis ofCase;

    /** What a bare number is multiplied by. */
    private double scale = 0.01;

    private boolean addsUp;

    ComponentSums(int rows, @Nullable Analysis ofCase) {
        this.rows = rows;
        this.ofCase = ofCase;
    }

    /** Finds the scale at which most rows add up. A change to the case that happens to is not taken for a whole. */
    void findScale() {
        DoublePredicate near = sum -> Math.abs(sum - 1) < ROUGHLY;
        scale = 1;
        long inFractions = count(near);
        double missInFractions = miss(this::sum);
        scale = 0.01;
        long inPerCent = count(near);
        addsUp = parts.size() > 1
                && inFractions + inPerCent > 0
                && (ofCase == null || inPerCent >= inFractions || hasMain());
        boolean perCent = addsUp
                ? inPerCent > inFractions || (inPerCent == inFractions && miss(this::sum) <= missInFractions)
                : startsLater() || isTooLargeForFractions() || (ofCase != null && ofCase.isInPerCent());
        scale = perCent ? 0.01 : 1;
    }

    double scale() {
        return scale;
    }

    boolean addsUp() {
        return addsUp;
    }

    /** Whether an analysis has columns and no values yet. If its numbers are then not per cent, their sums will show it. */
    boolean startsLater() {
        return parts.size() > 2 && count(sum -> sum > 0) == 0 && hasMain();
    }

    /** Two columns beside a case are whole only in the rows where they leave no room. */
    boolean isWhole() {
        return (addsUp || startsLater())
                && (ofCase == null || parts.size() > 2)
                && 2 * count(Amounts::isWhole) >= count(sum -> sum > 0);
    }

    boolean isTooLargeForFractions() {
        return parts.stream().anyMatch(part -> part.usual(1) > 1);
    }

    /** Whether they would be just a whole at this scale. */
    boolean wouldBeWhole(double otherScale) {
        return parts.size() > 1 && miss(row -> sum(row) * otherScale / scale) < RELATIVE_ROUNDING;
    }

    /** Whether they add up with another column as well as they do without it. */
    boolean hasRoomFor(ComponentColumn other) {
        return !parts.isEmpty() && missWith(other, 1) <= Math.min(ROUGHLY, miss(this::sum) + MOST_ADDED);
    }

    /** Whether they fall short by more than rounding, and by just another column. */
    boolean lack(Supplier<ComponentColumn> other) {
        double lacking = addsUp ? miss(this::sum) : 0;
        return lacking > ROUNDING * Math.sqrt(parts.size()) && missWith(other.get(), 1) < lacking / 10;
    }

    /**
     * The columns that one only repeats; none if it is an amount of its own. Butanes may stand beside both butanes, C6+
     * beside its split, and CO2 beside Carbon dioxide.
     */
    List<ComponentColumn> repeatedBy(ComponentColumn part) {
        int carbons = Amounts.carbons(part.component);
        List<ComponentColumn> same = others(part, other -> other.component == part.component);
        boolean group = part.mayBeAGroup() && !same.isEmpty();
        return Stream.of(
                        same,
                        others(part, other -> group && !other.isPlus() && Amounts.carbons(other.component) == carbons),
                        others(part, other -> part.isPlus() && Amounts.carbons(other.component) >= carbons))
                .filter(members -> !members.isEmpty() && isSumOf(part, members) && isBeyondChance(part))
                .findFirst()
                .orElse(List.of());
    }

    private List<ComponentColumn> others(ComponentColumn part, Predicate<ComponentColumn> wanted) {
        return parts.stream()
                .filter(other -> other != part && wanted.test(other))
                .toList();
    }

    private boolean isSumOf(ComponentColumn part, List<ComponentColumn> members) {
        long same = IntStream.range(0, rows)
                .filter(row -> {
                    double own = part.at(row, scale);
                    return own > 0
                            && Math.abs(sum(members, row) - own)
                                    <= Math.min(ROUNDING, own / 10) + RELATIVE_ROUNDING * own;
                })
                .count();
        return 2 * same > part.shares(scale).length;
    }

    /** Two amounts may be equal by chance, but then they do not vary together, and the sum needs both. */
    private boolean isBeyondChance(ComponentColumn part) {
        double miss = miss(this::sum);
        return miss > ROUGHLY
                || missWith(part, -1) < miss
                || Arrays.stream(part.shares(scale)).distinct().count() > 2;
    }

    private boolean hasMain() {
        Quantity main = ofCase == null ? Quantity.METHANE : ofCase.main();
        return parts.stream().anyMatch(part -> part.component == main);
    }

    private double sum(int row) {
        return sum(parts, row);
    }

    private double sum(List<ComponentColumn> some, int row) {
        return some.stream().mapToDouble(part -> part.at(row, scale)).sum();
    }

    private long count(DoublePredicate ofSum) {
        return IntStream.range(0, rows).mapToDouble(this::sum).filter(ofSum).count();
    }

    private double missWith(ComponentColumn other, int times) {
        return miss(row -> sum(row) + times * other.at(row, scale));
    }

    /** How far from the whole a sum usually is, in the rows that have an analysis. Of two in the middle, the worse. */
    private double miss(IntToDoubleFunction total) {
        double[] misses = IntStream.range(0, rows)
                .filter(row -> sum(row) > 0)
                .mapToDouble(row -> Math.abs(total.applyAsDouble(row) - 1))
                .sorted()
                .toArray();
        return misses.length == 0 ? 1 : misses[misses.length / 2];
    }
}
