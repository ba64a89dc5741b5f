package org.wetgas.app.page;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.wetgas.app.point.Calculation;
import org.wetgas.app.point.InputReader;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Task;
import org.wetgas.flow.MethodInfo;
import org.wetgas.metering.Calibration;

/** The part of a page that shows what went into a calculation. */
public final class InputsSection {
    private InputsSection() {}

    /** Every input and model choice of a calculation; {@code varying} ones are shown as such. */
    public static Page add(Page page, Calculation calculation, Collection<Quantity> varying) {
        List<List<String>> rows = new ArrayList<>();
        List<List<String>> defaults = new ArrayList<>();
        calculation.inputs().forEach((quantity, used) -> {
            boolean varies = varying.contains(quantity);
            String source = used.source() == InputReader.Source.GIVEN || varies
                    ? ""
                    : used.source().name().toLowerCase(Locale.ROOT);
            boolean follows = !varying.isEmpty() && used.source() == InputReader.Source.COMPUTED;
            (source.equals("default") ? defaults : rows)
                    .add(List.of(
                            quantity.toString(),
                            varies ? "varies" : calculation.units().show(quantity, used.value()),
                            source + (follows ? ", for the first point" : "")));
        });
        page.heading("Inputs").table(List.of(), rows);
        if (!defaults.isEmpty()) {
            page.folded("Defaults that were used: " + defaults.size(), List.of(), defaults);
        }
        calculation.propertyAccuracy().ifPresent(accuracy -> page.text("Computed properties: " + accuracy + "."));
        if (calculation.task() != Task.FLUID) {
            addMethod(page, calculation);
        }
        return page;
    }

    /** The method's source and range. */
    static void addMethod(Page page, Calculation calculation) {
        MethodInfo info = calculation
                .point()
                .map(point -> calculation.method().info(point.meter().type()))
                .orElse(calculation.method().info());
        Optional<Calibration> calibration = calculation.chosen().calibration();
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
        calculation.uncertaintyNote().ifPresent(basis -> page.text("Its uncertainty is " + basis + "."));
    }
}
