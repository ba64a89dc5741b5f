package org.wetgas.app.page;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.wetgas.app.point.InputReader;
import org.wetgas.app.point.Outcome;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Task;
import org.wetgas.flow.MethodInfo;
import org.wetgas.metering.Calibration;

/** The part of a page that shows what went into a calculation. */
public final class InputsSection {
    private InputsSection() {}

    /** Every input and model choice of an outcome; {@code varying} ones are shown as such. */
    public static Page add(Page page, Outcome outcome, Collection<Quantity> varying) {
        List<List<String>> rows = new ArrayList<>();
        List<List<String>> defaults = new ArrayList<>();
        outcome.inputs().forEach((quantity, used) -> {
            boolean varies = varying.contains(quantity);
            String source = used.source() == InputReader.Source.GIVEN || varies
                    ? ""
                    : used.source().name().toLowerCase(Locale.ROOT);
            boolean follows = !varying.isEmpty() && used.source() == InputReader.Source.COMPUTED;
            (source.equals("default") ? defaults : rows)
                    .add(List.of(
                            quantity.toString(),
                            varies ? "varies" : outcome.units().show(quantity, used.value()),
                            source + (follows ? ", for the first point" : "")));
        });
        page.heading("Inputs").table(List.of(), rows);
        if (!defaults.isEmpty()) {
            page.folded("Defaults that were used: " + defaults.size(), List.of(), defaults);
        }
        outcome.propertyAccuracy().ifPresent(accuracy -> page.text("Computed properties: " + accuracy + "."));
        if (outcome.task() != Task.FLUID) {
            addMethod(page, outcome);
        }
        return page;
    }

    /** The method's source and range. */
    static void addMethod(Page page, Outcome outcome) {
        MethodInfo info = outcome.point()
                .map(point -> outcome.method().info(point.meter().type()))
                .orElse(outcome.method().info());
        Optional<Calibration> calibration = outcome.chosen().calibration();
        page.heading("Method: " + info.name())
                .table(
                        List.of(),
                        List.of(
                                List.of(
                                        "Source",
                                        info.source()
                                                + calibration
                                                        .map(own -> "; calibrated on " + own.points() + " points to "
                                                                + MethodsPage.constants(own.constants()))
                                                        .orElse("")),
                                List.of(
                                        "Range",
                                        MethodsPage.ranges(calibration
                                                .map(Calibration::ranges)
                                                .orElse(info.ranges())))));
        outcome.uncertaintyNote().ifPresent(basis -> page.text("Its uncertainty is " + basis + "."));
    }
}
