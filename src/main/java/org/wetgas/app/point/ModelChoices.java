package org.wetgas.app.point;

import static java.util.Objects.requireNonNull;
import static org.wetgas.internal.Numbers.brief;

import org.wetgas.app.vocabulary.NumberText;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Value;
import org.wetgas.fluid.Inversion;
import org.wetgas.model.FlowModel;
import org.wetgas.model.Solver;

/** Applies a case's {@code [model]} table to a flow model. */
public final class ModelChoices {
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
        builder.build()
                .constantsInUse()
                .forEach((name, own) -> builder.constant(name, in.number(Quantity.named(name), own)));
        FlowModel model = builder.build();
        noteCutSpan(in, model);
        return model;
    }

    /** The inversion law of a model that has one by name or by number. */
    public static Inversion inversionOf(FlowModel model) {
        String law = requireNonNull(model.laws().get("inversion"));
        return switch (law) {
            case "odozi" -> Inversion.odozi();
            case "gajan" -> Inversion.gajan();
            default -> Inversion.at(NumberText.parse(law));
        };
    }

    /** Odozi's point moves with the gas, and one that was passed in may, so no one span can be named for them. */
    private static void noteCutSpan(InputReader in, FlowModel model) {
        String point = requireNonNull(model.laws().get("inversion"));
        if (in.has(Quantity.INVERSION_WIDTH) && (NumberText.isNumber(point) || point.equals("gajan"))) {
            double room = 1 - inversionOf(model).waterLiquidRatio(0);
            if (in.number(Quantity.INVERSION_WIDTH) > room + 1e-9) {
                in.note("inversion_width is cut to " + brief(room) + ", where the liquid is pure water");
            }
        }
    }
}
