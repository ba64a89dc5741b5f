package org.wetgas.app.point;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.ResultField;
import org.wetgas.app.vocabulary.Task;
import org.wetgas.internal.Names;

/**
 * Names the inputs that were given but had no effect on any calculation of a run, or were displaced by others. An input has
 * an effect if it was read and, where its role says that reading proves nothing, if a {@link InputTrial} shows one.
 */
public final class UnusedInputs {
    /** A trial costs several rows. It is made on this many, and from then on ever more seldom. */
    private static final int ROWS_TRIED = 32;

    // After so many rows, one in so many counts towards a trial. A prime keeps it from following one meter of several.
    private static final int ROWS_COUNTED = 4096;
    private static final int SAMPLE = 61;

    private final Inputs inputs;
    private final List<Quantity> varying;
    /** What was given and has had no effect so far. */
    private final Set<Quantity> ineffective = new TreeSet<>();

    private final Set<Quantity> effective = new TreeSet<>();
    /** How many calculations have read each input that needs a trial. */
    private final Map<Quantity, Long> reads = new TreeMap<>();

    private final Set<String> methods = new LinkedHashSet<>();
    private final RowNotes assumed = new RowNotes();
    private @Nullable Calculation first;
    private long rows;

    /** Those without an effect that no calculation has read. */
    private Quantity[] unread = {};

    /** For a run whose rows give {@code varying} over the case's inputs. */
    public UnusedInputs(Inputs inputs, List<Quantity> varying) {
        this.inputs = inputs;
        this.varying = varying;
        ineffective.addAll(varying);
        inputs.given().forEach(ineffective::add);
    }

    /** For some calculations of the same inputs. */
    public static UnusedInputs of(Inputs inputs, List<Calculation> calculations) {
        UnusedInputs found = new UnusedInputs(inputs, List.of());
        calculations.forEach(found::add);
        return found;
    }

    /** Whether {@link #notes} names it as having no effect, or as displaced. */
    public boolean contains(Quantity quantity) {
        return first != null && ineffective.contains(quantity);
    }

    /** Counts a quantity as used, by something other than the calculation. */
    public void exempt(Quantity quantity) {
        ineffective.remove(quantity);
    }

    /** Counts a calculation. One without flow says nothing of what matters. */
    public void add(Calculation calculation) {
        if (calculation.point().isEmpty()) {
            assumed.addAll(calculation.hasSubject() ? calculation.notes() : List.of());
            return;
        }
        if (first == null) {
            first = calculation;
            assumed.addAll(FlowComputer.assumption(calculation).stream().toList());
        }
        assumed.addAll(calculation.chosen().notes());
        assumed.addAll(calculation.notes());
        if (!varying.isEmpty()
                && !calculation.results().containsKey(ResultField.METHOD_UNCERTAINTY)
                && calculation.chosen().isChanged()
                && !calculation.isBeyondUncertainty()) {
            // A single point has this on its page.
            assumed.addAll(calculation.uncertaintyNote().map(why -> "method_uncertainty is " + why).stream()
                    .toList());
        }
        // What needs a trial is tried on few rows of a long log, and the rest is only looked for.
        boolean sampled = ++rows <= ROWS_COUNTED || rows % SAMPLE == 0;
        if (!ineffective.isEmpty() && (sampled || readsAnother(calculation))) {
            methods.add(calculation.methodName());
            InputTrial trial = new InputTrial(calculation);
            for (Quantity quantity : ineffective) {
                if (hasEffect(quantity, calculation, trial)) {
                    effective.add(quantity);
                }
            }
            ineffective.removeAll(effective);
            unread = ineffective.stream()
                    .filter(quantity -> !reads.containsKey(quantity))
                    .toArray(Quantity[]::new);
        }
    }

    private boolean readsAnother(Calculation calculation) {
        for (Quantity quantity : unread) {
            if (calculation.used().containsKey(quantity)) {
                return true;
            }
        }
        return varying.contains(Quantity.METHOD);
    }

    public List<String> notes() {
        return notes("column", "rows");
    }

    /** With the words for what varies a quantity, and for the calculations. */
    public List<String> notes(String source, String calculations) {
        return Stream.concat(assumed.all().stream(), unheeded(source, calculations, true).stream())
                .toList();
    }

    /** Those of the notes that need action. A case may well hold more than one method reads, unlike an option or a column. */
    public List<String> urgent() {
        return Stream.concat(
                        Stream.ofNullable(first).flatMap(row -> FlowComputer.assumption(row).stream()),
                        unheeded("column", "rows", false).stream())
                .toList();
    }

    private List<String> unheeded(String source, String calculations, boolean all) {
        List<String> notes = new ArrayList<>();
        if (first == null) {
            return notes;
        }
        List<Quantity> unused = new ArrayList<>();
        for (Quantity quantity : ineffective) {
            Optional<Quantity> winner = (quantity == Quantity.WLR
                            ? Stream.concat(quantity.alternatives().stream(), Quantity.WATER_AMOUNTS.stream())
                            : quantity.alternatives().stream())
                    .filter(effective::contains)
                    .findFirst();
            if (winner.isPresent() && !first.task().ignores(quantity)) {
                notes.add(winner.get() + " replaces "
                        + (varying.contains(quantity) ? "the " + source + " of " : "the case's ") + quantity);
            } else {
                unused.add(quantity);
            }
        }
        if (unused.stream().anyMatch(quantity -> all || isChanged(quantity))) {
            notes.add(Names.list(unused) + (unused.size() == 1 ? " has" : " have") + " no effect on this "
                    + (first.task() == Task.PREDICT ? "prediction" : "correction")
                    + (methods.size() == 1 ? " by " + methods.iterator().next() : "")
                    + (unused.stream().anyMatch(each -> reads.getOrDefault(each, 0L) > ROWS_TRIED)
                            ? ", in a sample of its " + calculations
                            : ""));
        }
        addFixedProperties(notes);
        for (String constant : first.chosen()
                .calibration()
                .map(fitted -> fitted.constants().keySet())
                .orElse(Set.of())) {
            if (Quantity.find(constant)
                    .filter(effective::contains)
                    .map(first.given()::layerOf)
                    .filter(layer -> layer != Inputs.Layer.STUDY)
                    .isPresent()) {
                notes.add(constant + " replaces the calibration's own, so its stated uncertainty may not hold");
            }
        }
        return notes;
    }

    /** A state that is changed over the case does not move a property that the case fixes. */
    private void addFixedProperties(List<String> notes) {
        String changed = Stream.of(Quantity.PRESSURE, Quantity.DOWNSTREAM_PRESSURE, Quantity.TEMPERATURE)
                .filter(this::isChanged)
                .map(Quantity::toString)
                .collect(Collectors.joining(" or "));
        for (Quantity fixed : List.of(Quantity.GAS_DENSITY, Quantity.COMPRESSIBILITY)) {
            if (!changed.isEmpty() && effective.contains(fixed) && !isChanged(fixed)) {
                notes.add(fixed + " is fixed by the case, so it does not follow the " + changed
                        + "; give gas in its place to have it computed");
            }
        }
    }

    private boolean isChanged(Quantity quantity) {
        return varying.contains(quantity) || inputs.layerOf(quantity) == Inputs.Layer.COMMAND;
    }

    private boolean hasEffect(Quantity quantity, Calculation calculation, InputTrial trial) {
        InputReader.Used used = calculation
                .used()
                .getOrDefault(quantity, calculation.chosen().used().get(quantity));
        if (used == null || used.source() != InputReader.Source.GIVEN) {
            return false;
        }
        if (!quantity.role().needsTrial()) {
            return true;
        }
        long count = reads.merge(quantity, 1L, Long::sum);
        long stride = count <= ROWS_TRIED ? 1 : Long.highestOneBit(count) / 4;
        // A case describes both its liquids, though the gas may meet only one. That is told only of a change.
        return count % stride == 0 && trial.matters(quantity, used.value(), !isChanged(quantity));
    }
}
