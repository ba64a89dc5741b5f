package org.wetgas.app.point;

import static org.wetgas.internal.Names.quote;
import static org.wetgas.internal.Numbers.brief;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.wetgas.app.vocabulary.Amounts;
import org.wetgas.app.vocabulary.Analysis;
import org.wetgas.app.vocabulary.C6Split;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Role;
import org.wetgas.app.vocabulary.Value;
import org.wetgas.flow.Warning;
import org.wetgas.fluid.Composition;
import org.wetgas.internal.Names;
import org.wetgas.internal.Numbers;
import org.wetgas.internal.Origin;
import org.wetgas.internal.Problem;
import org.wetgas.internal.Substance;

/**
 * The composition that a case and a row give between them. A whole analysis replaces any whole one below it. A few
 * components that are laid over one are kept, and the others make room. What is less than a whole below one is added to it.
 */
final class GasAnalysis {
    /** With more than this share in components that the equations lack, their neighbours may not do. */
    private static final double MOST_TRACES = 0.02;

    /** So few components may be a change to any composition, even if they are nearly all of it. */
    private static final int FEW = 2;

    private static final double ROUNDING = 1e-6;

    /** That of n-heptane. */
    private static final double PLUS_MOLAR_MASS = 0.1002;

    /** All that it reads besides the components. */
    private static final List<Quantity> SETTINGS = List.of(
            Quantity.COMPOSITION_BASIS,
            Quantity.BLANK_COMPONENTS,
            Quantity.C6_PLUS_SPLIT,
            Quantity.C7_PLUS_MOLAR_MASS,
            Quantity.C7_PLUS_DENSITY);

    private static final Map<Quantity, String> NEIGHBOURS = new HashMap<>();

    static {
        Substance.ALL.stream()
                .filter(one -> !one.neighbour().isEmpty())
                .forEach(one -> NEIGHBOURS.put(Quantity.named(one.name()), one.name() + " as " + one.neighbour()));
    }

    private final InputReader in;
    private final List<Analysis> analyses;
    private final boolean wellStream;

    private GasAnalysis(InputReader in, boolean wellStream) {
        this.in = in;
        this.wellStream = wellStream;
        analyses = in.inputs().analyses();
    }

    /** Whether two sets of inputs give one composition, in the same words. */
    static boolean isSame(Inputs first, Inputs second) {
        for (Quantity setting : SETTINGS) {
            if (!Objects.equals(first.get(setting), second.get(setting))) {
                return false;
            }
        }
        return first.analyses().equals(second.analyses());
    }

    /** A well stream's plus fraction must be described. */
    static Composition of(InputReader in, boolean wellStream) {
        GasAnalysis analysis = new GasAnalysis(in, wellStream);
        Composition composition = analysis.compose(analysis.combine());
        if (composition.fraction("c7-plus") == 0) {
            return composition;
        }
        if (!wellStream) {
            // The equations of a gas need only its molar mass.
            return composition.withPlusFraction(
                    in.number(Quantity.C7_PLUS_MOLAR_MASS, PLUS_MOLAR_MASS),
                    in.inputs().number(Quantity.C7_PLUS_DENSITY).orElse(750));
        }
        for (Quantity needed : List.of(Quantity.C7_PLUS_MOLAR_MASS, Quantity.C7_PLUS_DENSITY)) {
            if (!in.has(needed)) {
                throw MissingInputs.error(needed, "the c7-plus of a well stream needs it");
            }
        }
        return composition.withPlusFraction(
                in.number(Quantity.C7_PLUS_MOLAR_MASS), in.number(Quantity.C7_PLUS_DENSITY));
    }

    /** From the top down, into shares of the moles. */
    private Amounts combine() {
        Amounts upper = new Amounts();
        boolean whole = false;
        for (int i = analyses.size() - 1; i >= 0; i--) {
            Analysis next = analyses.get(i);
            double scale = bareScale(i, upper.sum());
            boolean nextWhole = isWhole(next, scale);
            if (whole && nextWhole) {
                tellReplaced(next, upper);
            } else if (!whole && upper.count() > 0 && (nextWhole || i == 0)) {
                upper = layOver(upper, next, scale);
                whole = true;
            } else {
                Amounts added = read(next, scale).without(upper);
                if (whole && added.sum() > 0) {
                    in.note(source(next) + " adds " + Names.list(added.components()) + " to the analysis");
                }
                upper.fill(added, 1);
                whole |= nextWhole || upper.sum() >= 1 - ROUNDING;
            }
        }
        return checked(upper, analyses.get(analyses.size() - 1));
    }

    /** Of a table, its plan tells this. */
    private void tellReplaced(Analysis lower, Amounts upper) {
        if (analyses.get(analyses.size() - 1).kind() == Analysis.Kind.TYPED) {
            List<Quantity> dropped = new ArrayList<>(lower.shares().keySet());
            dropped.removeAll(upper.components());
            if (!dropped.isEmpty()) {
                in.note("the analysis is complete, so it replaces " + source(lower) + "'s " + Names.list(dropped)
                        + " too");
            }
        }
    }

    private static boolean isWhole(Analysis analysis, double bareScale) {
        return analysis.kind() == Analysis.Kind.WHOLE
                || (analysis.kind() == Analysis.Kind.TYPED
                        && (analysis.layer() == Inputs.Layer.CASE || analysis.entries().length > FEW)
                        && Amounts.isWhole(analysis.sum(false) + bareScale * analysis.sum(true)));
    }

    /** Bare numbers that are laid over a composition are written as that is, unless they are a whole by themselves. */
    private double bareScale(int place, double above) {
        Analysis own = analyses.get(place);
        double bare = own.sum(true);
        if (bare == 0 || bare > Analysis.MOST_FRACTIONS) {
            return 0.01;
        }
        if (Amounts.isWhole(own.sumAlone())
                && (place == 0
                        || (own.entries().length > 1
                                && own.quantities().contains(analyses.get(0).main())))) {
            return own.bareScale(1);
        }
        return place == 0 ? own.bareScale(1 - above) : analyses.get(0).isInPerCent() ? 0.01 : 1;
    }

    private Amounts layOver(Amounts upper, Analysis lower, double scale) {
        Amounts own = read(lower, scale);
        Amounts rest = lower.kind() == Analysis.Kind.WHOLE ? checked(own, lower) : own.toMoles(this::molarMass);
        rest.without(upper);
        if (rest.sum() == 0) {
            return upper;
        }
        // A small rest must not grow to hide what a poor analysis lacks.
        if (upper.count() <= FEW || rest.sum() > 0.5) {
            in.note(source(lower) + "'s other components are scaled to make room for " + listed(upper));
            return upper.makeUp(rest, this::molarMass);
        }
        in.note(source(lower) + " still gives " + listed(rest));
        return upper.fill(rest, 1);
    }

    private static String listed(Amounts amounts) {
        return Names.list(amounts.components().stream().sorted().toList());
    }

    private static String source(Analysis analysis) {
        return switch (analysis.layer()) {
            case CASE -> "the case";
            case JOINED -> "the joined table";
            default -> "the command";
        };
    }

    private Amounts read(Analysis analysis, double bareScale) {
        Amounts amounts = new Amounts();
        for (int i = 0; i < analysis.entries().length; i++) {
            Quantity component = analysis.quantities().get(i);
            if (component.role() == Role.COMPONENT) {
                Value value = analysis.entries()[i].require();
                if (value.isWord()
                        && !in.word(Quantity.BLANK_COMPONENTS, "error").equals("zero")) {
                    throw Problem.about(
                                    component,
                                    "{} {}",
                                    component,
                                    value.word().equals(Value.BLANK)
                                            ? "is blank"
                                            : "= " + quote(value.word()) + " is not a number")
                            .remedy("If that means none, set blank_components = \"zero\"")
                            .at(analysis.entries()[i].origin())
                            .invalid();
                }
                amounts.add(component, value.share(bareScale), isByMass(value));
            }
        }
        return amounts;
    }

    private boolean isByMass(Value value) {
        return (value.unit().isShare() || value.isWord() || !in.has(Quantity.COMPOSITION_BASIS))
                ? value.unit().isByMass()
                : in.word(Quantity.COMPOSITION_BASIS, "").equals("mass");
    }

    private Amounts checked(Amounts amounts, Analysis source) {
        double sum = amounts.sum();
        if (!Amounts.isWhole(sum)) {
            throw Problem.about("composition", "the composition sums to {}", brief(100 * sum, "%"))
                    .remedy("it must be from 97 to 103 %, as fractions or per cent")
                    .at(source.layer() == Inputs.Layer.JOINED ? source.entries()[0].origin() : Origin.NONE)
                    .invalid();
        }
        if (Math.abs(sum - 1) > ROUNDING) {
            in.note(
                    (analyses.size() == 1 && source.kind() == Analysis.Kind.TYPED)
                            ? "the composition sums to " + brief(100 * sum, "%") + ", and is normalised"
                            : "a composition that does not sum to 100 % is normalised");
        }
        return amounts.toMoles(this::molarMass);
    }

    private double molarMass(Quantity component) {
        return switch (component.toString()) {
            case "c6-plus" -> split().molarMass();
            case "c7-plus" -> in.number(Quantity.C7_PLUS_MOLAR_MASS, PLUS_MOLAR_MASS);
            default -> Amounts.molarMass(component);
        };
    }

    private C6Split split() {
        if (!in.has(Quantity.C6_PLUS_SPLIT)) {
            in.note(
                    "c6-plus is taken as 60 % hexane, 30 % heptane and 10 % octane, unless c6_plus_split says otherwise");
        }
        return C6Split.parse(in.word(Quantity.C6_PLUS_SPLIT, C6Split.USUAL));
    }

    private Composition compose(Amounts amounts) {
        Map<String, Double> fractions = new HashMap<>();
        double sum = amounts.sum();
        double total = 0;
        double traces = 0;
        List<String> stoodFor = new ArrayList<>();
        for (Quantity component : amounts.components()) {
            double fraction = in.rescaled(component, amounts.share(component) / sum);
            total += fraction;
            if (component != Quantity.C6_PLUS) {
                fractions.merge(component.toString(), fraction, Double::sum);
            } else if (fraction != 0) {
                share(fraction, fractions);
            }
            if (NEIGHBOURS.containsKey(component)) {
                traces += fraction;
                stoodFor.add(NEIGHBOURS.get(component));
            }
        }
        if (traces > 0) {
            in.note("the equation of state takes " + String.join(", ", stoodFor));
        }
        if (traces > MOST_TRACES) {
            in.warn(
                    Warning.about(
                            "",
                            "composition",
                            Numbers.percent(traces, 1)
                                    + " of the composition is components that the equation of state does not have. It treats them as similar ones, which is accurate only for traces. Give gas_density if you know it"));
        }
        double all = total;
        fractions.replaceAll((name, fraction) -> fraction / all);
        return Composition.of(fractions);
    }

    private void share(double lump, Map<String, Double> fractions) {
        C6Split split = split();
        fractions.merge("n-hexane", lump * split.hexane(), Double::sum);
        fractions.merge("n-heptane", lump * split.heptane(), Double::sum);
        fractions.merge("n-octane", lump * split.octane(), Double::sum);
        if (wellStream) {
            in.warn(
                    "peng-robinson",
                    Quantity.C6_PLUS,
                    "c6-plus ends at octane, which is too light for a well stream's condensate: give n-hexane and c7-plus");
        }
    }
}
