package org.wetgas.app.point;

import static java.util.Objects.requireNonNull;
import static org.wetgas.internal.Numbers.brief;

import java.util.List;
import org.wetgas.InvalidInputException;
import org.wetgas.app.vocabulary.NumberText;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.ResultField;
import org.wetgas.app.vocabulary.Role;
import org.wetgas.app.vocabulary.Value;
import org.wetgas.closure.Law;
import org.wetgas.fluid.Inversion;
import org.wetgas.internal.Internals;
import org.wetgas.meter.MeterType;
import org.wetgas.model.FlowModel;
import org.wetgas.model.Solver;
import org.wetgas.model.version.ModelSetup;

/** Applies a case's {@code [model]} table to a flow model. */
final class ModelChoices {
    private ModelChoices() {}

    /** The model with the case's closures, constants and solver. */
    static FlowModel apply(InputReader in, FlowModel base) {
        FlowModel.Builder builder = base.toBuilder();
        String solver = in.word(Quantity.SOLVER, "fast");
        if (in.has(Quantity.SOLVER)) {
            builder.solver(solver.equals("fast") ? Solver.FAST : Solver.REFERENCE);
        }
        base.laws().forEach((name, own) -> {
            Quantity closure = Quantity.named(name);
            Value value = in.value(closure, NumberText.isNumber(own) ? Value.of(NumberText.parse(own)) : Value.of(own));
            if (in.has(closure) || !value.isWord()) {
                builder.law(name, value.text());
            }
        });
        MeterType meter = Meters.type(in);
        builder.build().constantsInUse().forEach((name, own) -> {
            if (!Internals.of(base).version.isForOtherMeter(name, meter)) {
                builder.constant(name, in.number(constant(name), own));
            }
        });
        FlowModel model = builder.build();
        noteCutSpan(in, model);
        changedLaws(model).forEach(law -> in.note(law + " replaces the default law of " + model));
        return model;
    }

    private static Quantity constant(String name) {
        Quantity quantity = Quantity.named(name);
        if (quantity.role() != Role.MODEL
                || !quantity.isNumeric()
                || !quantity.words().isEmpty()
                || ResultField.find(name).isPresent()) {
            throw InvalidInputException.aboutCase(
                    name,
                    "a law has the constant " + name
                            + ", which is the name of another input or result: rename it in that law");
        }
        return quantity;
    }

    /** Each as {@code closure = name}, with its source if it is from outside. */
    static List<String> changedLaws(FlowModel model) {
        ModelSetup setup = Internals.of(model);
        return setup.changedLaws().entrySet().stream()
                .map(law -> law.getKey() + " = " + law.getValue()
                        + (setup.laws.get(law.getKey()) instanceof Law own && !own.isBuiltIn()
                                ? " (" + own.source() + ")"
                                : ""))
                .toList();
    }

    /** Odozi's point moves with the gas, and one that was passed in may, so no one span can be named for them. */
    private static void noteCutSpan(InputReader in, FlowModel model) {
        String point = requireNonNull(model.laws().get("inversion"));
        if (in.has(Quantity.INVERSION_WIDTH) && (NumberText.isNumber(point) || point.equals("gajan"))) {
            double room = 1 - (point.equals("gajan") ? Inversion.gajan().waterLiquidRatio(0) : NumberText.parse(point));
            if (in.number(Quantity.INVERSION_WIDTH) > room + 1e-9) {
                in.note("inversion_width is cut to " + brief(room) + ", where the liquid is pure water");
            }
        }
    }
}
