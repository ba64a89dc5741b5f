package org.wetgas.app.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wetgas.app.plan.Decision.Severity;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.LogSettings;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Role;
import org.wetgas.app.vocabulary.Unit;
import org.wetgas.internal.Constants;
import org.wetgas.internal.Names;

/**
 * The inputs that some rows take from the case or from a default, and the check that none of them silently takes the place of a column. An unused column warns if it could be one of them: by its unit, or with no unit by its numbers.
 */
public final class FallbackInputs {
    private static final int MOST_INPUTS_NAMED = 2;
    private static final int MOST_UNITS_OFFERED = 5;

    private static final List<Quantity> READINGS = Stream.concat(
                    Quantity.READINGS.stream(), Stream.of(Quantity.VORTEX_VOLUME_RATE, Quantity.PRESSURE_LOSS))
            .toList();

    /** Roughly what is taken where the case is silent. */
    private static final Map<Quantity, Double> DEFAULTS = Map.of(
            Quantity.ATMOSPHERIC_PRESSURE, Constants.ATMOSPHERE,
            Quantity.INCLINATION, 0.0,
            Quantity.DISCHARGE_COEFFICIENT, 0.99,
            Quantity.ISENTROPIC_EXPONENT, 1.3);

    /** These are chosen and not measured, or are in per cent as any valve is, so a unit says too little. */
    private static final Set<Quantity> ONLY_BY_NAME = Set.of(
            Quantity.BASE_PRESSURE,
            Quantity.BASE_TEMPERATURE,
            Quantity.COMBUSTION_TEMPERATURE,
            Quantity.BORE_TEMPERATURE,
            Quantity.DP_CUTOFF,
            Quantity.DP_SPAN,
            Quantity.DP_HIGH_SPAN);

    /** The same, unless the case gives them. */
    private static final Set<Quantity> SELDOM = Set.of(
            Quantity.WLR,
            Quantity.QUALITY,
            Quantity.SALINITY,
            Quantity.MEG_FRACTION,
            Quantity.ROUGHNESS,
            Quantity.CONVERGENT_ANGLE);

    private final Inputs inputs;
    private final LogSettings settings;
    private final Collection<Quantity> given;
    private final List<FallbackInput> open = new ArrayList<>();

    /**
     * Finds them.
     *
     * @param ignored the quantities that the command has no use for
     * @param given those that the rows' own columns and the joined tables give
     * @param wait the usual time from one row to the next, in seconds; 0 if the rows have no interval
     */
    public FallbackInputs(
            Inputs inputs, LogSettings settings, Predicate<Quantity> ignored, Collection<Quantity> given, double wait) {
        this.inputs = inputs;
        this.settings = settings;
        this.given = given;
        Stream.concat(Quantity.FIXED.stream(), inputs.given())
                .distinct()
                .filter(quantity -> !ignored.test(quantity) && quantity.role() != Role.COMPONENT && isOpen(quantity))
                .forEach(quantity -> consider(quantity, wait));
    }

    /** Also warns of a column that may be one of these, which the run would use if it had one. */
    public void expect(List<Quantity> wanted) {
        wanted.forEach(each -> open.add(new FallbackInput(each, Double.NaN, "", false)));
    }

    /** A wlr says how much water goes with the oil. */
    private boolean isOpen(Quantity quantity) {
        boolean oil = !Collections.disjoint(Quantity.OIL_AMOUNTS, given);
        boolean water = !Collections.disjoint(Quantity.WATER_AMOUNTS, given);
        boolean part = quantity.role() == Role.OIL_AMOUNT || quantity.role() == Role.WATER_AMOUNT;
        // A vortex meter's own reading says nothing of the liquid, unlike one beside a dp.
        boolean vortex = meter().equals("vortex");
        Stream<Quantity> rivals = quantity == Quantity.LIQUID_DENSITY
                        || (vortex && quantity == Quantity.VORTEX_VOLUME_RATE)
                ? Stream.of(quantity)
                : quantity.alternatives().stream().filter(other -> !vortex || other != Quantity.VORTEX_VOLUME_RATE);
        return rivals.noneMatch(given::contains)
                && !(vortex && quantity.role() == Role.READING)
                && !(quantity == Quantity.WLR && oil && water)
                && !(quantity.role() == Role.GAS_RATE && !Collections.disjoint(Quantity.REFERENCES, given))
                && !(part && (oil || water) && given.contains(Quantity.WLR));
    }

    private void consider(Quantity quantity, double wait) {
        Inputs.Entry entry = inputs.get(quantity);
        if (quantity == Quantity.FLOW_TIME) {
            open.addAll(wait > 0 ? List.of(new FallbackInput(quantity, wait, "", false)) : List.of());
        } else if (entry != null) {
            double usual = inputs.number(quantity).orElse(Double.NaN);
            open.add(new FallbackInput(
                    quantity,
                    usual,
                    entry.value().unit().name(),
                    ONLY_BY_NAME.contains(quantity) || quantity.isModelChoice()));
        } else if (quantity == Quantity.WLR
                && isAnywhere(Quantity.OIL_AMOUNTS)
                && !isAnywhere(Quantity.WATER_AMOUNTS)) {
            // The oil is taken to come with no water.
            open.add(new FallbackInput(quantity, 0, "", false));
        } else if (ONLY_BY_NAME.contains(quantity) || SELDOM.contains(quantity)) {
            open.add(new FallbackInput(quantity, Double.NaN, "", true));
        } else if (DEFAULTS.containsKey(quantity) || quantity == Quantity.METER || hasAnother(quantity)) {
            double bore = inputs.number(Quantity.PIPE_DIAMETER).orElse(Double.NaN);
            double orifice = quantity == Quantity.DISCHARGE_COEFFICIENT && meter().equals("orifice") ? 0.61 : 1;
            boolean narrows = quantity.role() == Role.BORE && quantity != Quantity.BETA;
            open.add(new FallbackInput(
                    quantity, orifice * DEFAULTS.getOrDefault(quantity, narrows ? 0.6 * bore : Double.NaN), "", false));
        }
    }

    private boolean isAnywhere(List<Quantity> alternatives) {
        return inputs.hasAny(alternatives) || !Collections.disjoint(alternatives, given);
    }

    public boolean isDpMeter() {
        return !meter().equals("vortex");
    }

    private String meter() {
        Inputs.Entry meter = inputs.get(Quantity.METER);
        return meter == null ? "venturi" : meter.value().word();
    }

    /** Whether the case settles this in another way, or every run needs it. */
    private boolean hasAnother(Quantity quantity) {
        boolean cone = meter().equals("cone");
        return switch (quantity.role()) {
            case LIQUID_AMOUNT, OIL_AMOUNT, WATER_AMOUNT, GAS_RATE, READING -> true;
            case BORE ->
                inputs.hasAny(Quantity.BORES) && quantity != (cone ? Quantity.THROAT_DIAMETER : Quantity.CONE_DIAMETER);

            default ->
                quantity == Quantity.PRESSURE
                        || (quantity == Quantity.TEMPERATURE
                                && !inputs.has(Quantity.GAS_DENSITY)
                                && !given.contains(Quantity.GAS_DENSITY))
                        || (quantity == Quantity.GAS_GRAVITY
                                && inputs.isAnalysed()
                                && Collections.disjoint(Quantity.COMPONENTS, given));
        };
    }

    /** Warns if a log with times takes its reading from the case. In a table of points that is only a note. An option says by itself that its value is meant. */
    public List<Decision> ofFixedReadings(boolean timed) {
        return open.stream()
                .map(FallbackInput::quantity)
                .filter(reading -> READINGS.contains(reading) && inputs.layerOf(reading) == Inputs.Layer.CASE)
                .map(reading -> "no column is " + reading + ", so every row has the case's")
                .map(what -> !timed || settings.meansFixedReading()
                        ? Decision.fact(what).asNote()
                        : Decision.assumed(
                                        Setting.NONE,
                                        what
                                                + " one value, which is unlikely in a log. Map the column that holds the readings, or confirm that one value is meant")
                                .ambiguous(Severity.EVERY_ROW, Setting.of("fixed_reading", "meant")))
                .toList();
    }

    /** What follows from leaving a column unused. */
    public Decision judge(UnusedColumn column, Decision otherwise) {
        if (settings.leavesOtherColumns()) {
            return Decision.stated(Setting.column(column.heading(), ""), "by other_columns");
        }
        Map<FallbackInput, List<Unit>> found = new LinkedHashMap<>();
        for (FallbackInput each : column.isNoInput() ? List.<FallbackInput>of() : open) {
            List<Unit> units = column.numbers().isEmpty() && !column.texts().isEmpty()
                    ? ifWords(each.quantity(), column)
                    : each.quantity().isNumeric() ? each.unitsFor(column) : List.of();
            if (!units.isEmpty()) {
                found.put(each, units);
            }
        }
        return found.isEmpty() ? otherwise : ambiguity(column, found);
    }

    /** A column of text matters if it holds only an input's words, and not only the one that is taken. */
    private List<Unit> ifWords(Quantity quantity, UnusedColumn column) {
        Inputs.Entry entry = inputs.get(quantity);
        Set<String> words = quantity.words().stream().map(Names::squeeze).collect(Collectors.toSet());
        Set<String> texts = column.texts().stream().map(Names::squeeze).collect(Collectors.toSet());
        return !quantity.isModelChoice()
                        && words.containsAll(texts)
                        && !texts.equals(Set.of(Names.squeeze(
                                entry == null
                                        ? quantity.words().get(0)
                                        : entry.value().word())))
                ? List.of(Unit.SI)
                : List.of();
    }

    /** Names the inputs that the heading speaks for most, and of those the nearest in value. */
    private Decision ambiguity(UnusedColumn column, Map<FallbackInput, List<Unit>> found) {
        int most = found.keySet().stream()
                .mapToInt(each -> likeness(column, each.quantity()))
                .max()
                .orElseThrow();
        List<FallbackInput> likeliest = found.keySet().stream()
                .filter(each -> likeness(column, each.quantity()) == most)
                .sorted(Comparator.comparingDouble(each -> requireNonNull(found.get(each)).stream()
                        .mapToDouble(unit -> each.distance(column, unit))
                        .min()
                        .orElseThrow()))
                .limit(MOST_INPUTS_NAMED)
                .toList();
        List<Setting> choices = new ArrayList<>();
        for (FallbackInput each : likeliest) {
            // An option and a column cannot both give one input.
            if (column.mappable() && inputs.layerOf(each.quantity()) != Inputs.Layer.COMMAND) {
                requireNonNull(found.get(each)).stream()
                        .limit(MOST_UNITS_OFFERED / likeliest.size() + likeliest.size() - 1)
                        .map(unit -> unit.name().isEmpty() || unit.name().equals(column.unit())
                                ? ""
                                : " [" + unit.name() + "]")
                        .forEach(unit -> choices.add(Setting.column(column.heading(), each.quantity() + unit)));
            }
        }
        Setting unused = Setting.column(column.heading(), "");
        choices.addAll(
                column.heading().isEmpty() ? List.of(Setting.OTHERS_UNUSED) : List.of(unused, Setting.OTHERS_UNUSED));
        String names =
                likeliest.stream().map(each -> each.quantity().toString()).collect(Collectors.joining(" or "));
        return Decision.assumed(
                        unused,
                        (column.heading().isEmpty() ? "a column with no heading" : Names.quote(column.heading()))
                                + " is not used, but may be " + names + ", which "
                                + source(likeliest.get(0).quantity()))
                .ambiguous(
                        found.keySet().stream().allMatch(each -> each.quantity() == Quantity.FLOW_TIME)
                                ? Severity.TIMES
                                : Severity.EVERY_ROW,
                        choices.toArray(Setting[]::new));
    }

    private String source(Quantity quantity) {
        return inputs.layerOf(quantity) == Inputs.Layer.COMMAND
                ? "is now taken from an option for every row"
                : inputs.hasAny(quantity.alternatives())
                        ? "is now taken from the case for every row" + (inputs.has(quantity) ? "" : " in another form")
                        : "no other column gives";
    }

    /** How many of the heading's words start one of the input's name, and more if it is a name for that input. */
    private static int likeness(UnusedColumn column, Quantity quantity) {
        List<String> own = List.of(
                (quantity + " " + quantity.label()).toLowerCase(Locale.ROOT).split("\\W|_", -1));
        return (column.suggested().contains(quantity) ? 10 : 0)
                + (int) column.words().stream()
                        .filter(word -> word.length() > 2 && own.stream().anyMatch(each -> each.startsWith(word)))
                        .count();
    }
}
