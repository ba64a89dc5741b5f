package org.wetgas.app.form;

import java.util.ArrayList;
import java.util.List;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.internal.Numbers;
import org.wetgas.internal.Published;

/**
 * The values that a data sheet gives by name.
 *
 * @param label of the list
 * @param otherwise what the list shows for any other value
 */
record Presets(String label, String otherwise, List<Preset> all) {
    private static final List<String> SCHEDULES =
            List.of("10", "20", "30", "40", "60", "80", "100", "120", "140", "160", "STD", "XS", "XXS");

    private static final Presets PIPES = pipes();
    private static final Presets NONE = new Presets("", "", List.of());
    private static final Presets MOUNTINGS = new Presets(
            "Mounting",
            "at an angle",
            List.of(new Preset("level", "0 deg"), new Preset("upward", "90 deg"), new Preset("downward", "-90 deg")));

    /** @param value as in a case */
    record Preset(String name, String value) {}

    static Presets of(Quantity quantity) {
        return quantity == Quantity.PIPE_DIAMETER ? PIPES : quantity == Quantity.INCLINATION ? MOUNTINGS : NONE;
    }

    private static Presets pipes() {
        List<Preset> pipes = new ArrayList<>();
        for (Published size : Published.at("/org/wetgas/form/pipes.csv")) {
            for (String schedule : SCHEDULES) {
                if (size.number(schedule) > 0) {
                    pipes.add(new Preset(
                            size.text("size") + " in, sch " + schedule,
                            Numbers.brief(size.number("outside") - 2 * size.number(schedule), "in")));
                }
            }
        }
        return new Presets("Size and schedule", "by its bore", List.copyOf(pipes));
    }
}
