package org.wetgas.app.vocabulary;

import java.util.Collections;
import java.util.List;
import java.util.Set;

/** What an input is for. That says where a form shows it, which tasks use it, and what its alternatives are. */
public enum Role {
    METER(Group.METER_DETAIL, Use.METERING),
    BORE(Group.METER, Use.METERING, Fact.BORE),
    /** What only some methods see of a meter, in some mountings. */
    SHAPE(Group.METER_DETAIL, Use.METERING),
    /** The place of a further tap. */
    TAP(Group.METER_DETAIL, Use.METERING),
    SITE(Group.SITE, Use.ALL),
    LINE_PRESSURE(Group.LINE, Use.ALL, Fact.PRESSURE),
    GAS(Group.GAS, Use.ALL),
    /** What the gas is, which counts only where a property is not given. */
    GAS_KIND(Group.GAS, Use.ALL),
    /** What only the energy rests on. */
    ENERGY(Group.GAS, Use.NOT_PREDICTING),
    COMPONENT(Group.COMPOSITION, Use.ALL),
    LIQUID(Group.LIQUID, Use.ALL),
    MIXTURE_OR_ONE(Group.LIQUID, Use.ALL, Fact.MAKE_UP),
    /** What only some methods see of a liquid, in some flows. */
    LIQUID_DETAIL(Group.LIQUID, Use.ALL),
    GAS_RATE(Group.FLOW, Use.PREDICTING, Fact.GAS_RATE),
    LIQUID_AMOUNT(Group.LIQUID, Use.METERING, Fact.OIL, Fact.WATER),
    /** From which a correction finds the liquid. */
    SECOND_READING(Group.LIQUID, Use.CORRECTING, Fact.OIL, Fact.WATER),
    OIL_AMOUNT(Group.LIQUID, Use.METERING, Fact.OIL),
    WATER_AMOUNT(Group.LIQUID, Use.METERING, Fact.WATER),
    /** The fluids need it too, where the pressure is that at the low tap. */
    READING(Group.FLOW, Use.NOT_PREDICTING, Fact.READING),
    BESIDE_READING(Group.FLOW, Use.CORRECTING),
    /** The true gas rate, which a correction is checked against. */
    REFERENCE(Group.FLOW, Use.CORRECTING, Fact.REFERENCE),
    /** A measurement of one of a prediction's results. */
    MEASURED(Group.FLOW, Use.PREDICTING),
    TIME(Group.FLOW, Use.METERING),
    METHOD(Group.METHOD, Use.METERING),
    MODEL(Group.MODEL, Use.METERING);

    /** A part of a form, and the table of a case file in which the form writes its inputs. */
    public enum Group {
        FLOW("Rate or reading", ""),
        METHOD("Method", "model"),
        METER("Meter", ""),
        METER_DETAIL("Meter details", ""),
        LINE("Line", ""),
        SITE("Site and base", ""),
        GAS("Gas", ""),
        COMPOSITION("Composition", "composition"),
        LIQUID("Liquid", ""),
        MODEL("Model", "model");

        public final String label;
        public final String table;

        Group(String label, String table) {
            this.label = label;
            this.table = table;
        }
    }

    /** What a case may settle only once. Inputs that settle the same fact are alternatives. */
    private enum Fact {
        BORE,
        PRESSURE,
        MAKE_UP,
        GAS_RATE,
        READING,
        REFERENCE,
        OIL,
        WATER
    }

    /** The tasks that use an input. */
    private static final class Use {
        static final Set<Task> ALL = Set.of(Task.values());
        static final Set<Task> METERING = Set.of(Task.PREDICT, Task.CORRECT);
        static final Set<Task> PREDICTING = Set.of(Task.PREDICT);
        static final Set<Task> CORRECTING = Set.of(Task.CORRECT);
        static final Set<Task> NOT_PREDICTING = Set.of(Task.CORRECT, Task.FLUID);
    }

    private final Group group;
    private final Set<Task> use;
    private final Set<Fact> settles;

    Role(Group group, Set<Task> use, Fact... settles) {
        this.group = group;
        this.use = use;
        this.settles = Set.of(settles);
    }

    /** Whether being read does not show that such an input mattered, so that other values must be tried. */
    public boolean needsTrial() {
        return this == SHAPE || this == GAS_KIND || this == LIQUID_DETAIL || this == MODEL;
    }

    /** Whether it tells of the gas, or of the state that the gas is in. */
    public boolean isOfGas() {
        return group == Group.GAS || group == Group.LINE || group == Group.SITE;
    }

    /** Whether it says how much liquid, oil or water there is. */
    public boolean isAmount() {
        return this == LIQUID_AMOUNT || this == OIL_AMOUNT || this == WATER_AMOUNT;
    }

    Group group() {
        return group;
    }

    boolean serves(Task task) {
        return use.contains(task);
    }

    boolean hasRivals() {
        return !settles.isEmpty();
    }

    boolean rivals(Role other) {
        return !Collections.disjoint(settles, other.settles);
    }

    /** A number with these limits in SI, and the unit that people usually see. */
    Declaration of(Dimension dimension, double min, double max, String usualUnit) {
        return new Declaration(this, dimension, min, max, usualUnit);
    }

    /** A pure number. */
    Declaration of(double min, double max) {
        return of(Dimension.NUMBER, min, max, "");
    }

    /** One of these words. A closure has those of the flow model's laws. */
    Declaration oneOf(String... words) {
        Declaration choice = of(0, 0);
        choice.words = List.of(words);
        return choice;
    }
}
