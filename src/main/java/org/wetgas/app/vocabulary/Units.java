package org.wetgas.app.vocabulary;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.wetgas.InvalidInputException;
import org.wetgas.internal.Constants;
import org.wetgas.internal.Names;
import org.wetgas.internal.Numbers;

/**
 * The units in which results are shown and written. With none chosen, people see the usual ones and files hold SI. Immutable.
 *
 * @param set si, metric or field; empty if none was chosen
 * @param own units for single names, which win over the set
 * @param asShown whether files have the units that people see, as the workbench's downloads do
 */
public record Units(String set, Map<String, String> own, Site site, boolean asShown) {
    public static final Units USUAL = new Units(
            "", Map.of(), new Site(Constants.ATMOSPHERE, Constants.ATMOSPHERE, OptionalDouble.empty(), null), false);
    public static final List<String> SETS = List.of("si", "metric", "field");

    public Units withSet(String name) {
        String lower = Names.trim(name).toLowerCase(Locale.ROOT);
        if (!SETS.contains(lower)) {
            throw new InvalidInputException(
                    "units", "units = " + Names.quote(name) + " is unknown: " + Names.choices(name, SETS));
        }
        return new Units(lower, own, site, asShown);
    }

    public Units with(String name, String unit) {
        Measure measure = Measure.find(name)
                .orElseThrow(() -> new InvalidInputException(
                        "",
                        Names.quote(name) + " is not a result: "
                                + Names.suggestion(name, Measure.names(), "use a name from the output's headings")));
        // A share of the moles cannot be shown as one of the mass.
        if (measure.dimension().unit(unit).filter(own -> !own.isByMass()).isEmpty()) {
            throw new InvalidInputException(
                    measure.toString(),
                    measure + ": the unit " + Names.quote(unit) + " does not fit: "
                            + measure.dimension().advice(unit));
        }
        Map<String, String> more = new TreeMap<>(own);
        more.put(measure.toString(), unit);
        return new Units(set, Collections.unmodifiableMap(more), site, asShown);
    }

    Units at(Site place, UserTerms terms) {
        return new Units(set, own, place, terms == UserTerms.FIELDS);
    }

    public boolean isChosen() {
        return !set.isEmpty() || !own.isEmpty();
    }

    /** Whether some result is to be in Nm³, or for each Nm³. */
    public boolean hasNormal() {
        return own.values().stream().anyMatch(unit -> unit.matches("(?i).*nm[3³].*"));
    }

    /** A note for the units of names that are not among these. */
    public List<String> unusedNotes(Collection<?> shown) {
        Set<String> names = new TreeSet<>(own.keySet());
        shown.forEach(each -> names.remove(each.toString()));
        return names.isEmpty()
                ? List.of()
                : List.of("the unit for " + String.join(", ", names) + " has no effect: this run has no such result");
    }

    public Unit forPeople(Measure measure) {
        // Files keep micrometres in field units, since their columns are promised.
        return unit(measure, set.equals("field") && measure.usualUnit().equals("um") ? "mil" : measure.usualUnit());
    }

    /** For a difference, such as an uncertainty, of which only the scale counts. A line pressure's is neither gauge nor absolute. */
    public Unit forDifference(Measure measure) {
        if (measure.dimension() != Dimension.LINE_PRESSURE) {
            return forPeople(measure);
        }
        String name = set.equals("field") ? "psi" : set.equals("si") ? "Pa" : "bar";
        return Dimension.PRESSURE_DIFFERENCE.unit(name).orElseThrow();
    }

    /** A fraction stays a plain number unless it is asked for by name. */
    public Unit forFiles(Measure measure) {
        return asShown
                ? forPeople(measure)
                : unit(
                        measure,
                        set.isEmpty() || measure.dimension().si().isEmpty()
                                ? measure.dimension().si()
                                : measure.usualUnit());
    }

    /** The base conditions of a standard volume in its unit, as a sentence. */
    public String base(Measure volume) {
        Unit.Basis basis = forPeople(volume).basis();
        double usual = basis == Unit.Basis.CUBIC_FEET ? Constants.SIXTY_FAHRENHEIT : Site.BASE_TEMPERATURE;
        Unit pressure = forPeople(Quantity.BASE_PRESSURE);
        boolean normal = basis == Unit.Basis.NORMAL;
        return "Standard volumes are at "
                + show(
                        Quantity.BASE_TEMPERATURE,
                        normal ? 273.15 : site.baseTemperature().orElse(usual)) + " and "
                + Numbers.rounded(pressure.fromSi(normal ? Constants.ATMOSPHERE : site.basePressure()), 6) + " "
                + pressure.name() + ".";
    }

    /** A number in SI, or a word, for people. */
    public String show(Measure measure, Object value) {
        Object content = value instanceof Value given ? given.content() : value;
        return content instanceof Double number ? forPeople(measure).show(number) : content.toString();
    }

    /** A label with the unit that people see, as for a chart's axis. */
    public String axis(String label, Measure measure) {
        String name = forPeople(measure).name();
        return label + " [" + (name.isEmpty() ? "-" : name) + "]";
    }

    private Unit unit(Measure measure, String otherwise) {
        String name = own.getOrDefault(measure.toString(), measure.dimension().in(set, otherwise));
        return site.apply(measure.dimension().unit(name).orElse(Unit.SI));
    }
}
