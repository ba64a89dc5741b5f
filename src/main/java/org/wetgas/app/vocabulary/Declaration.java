package org.wetgas.app.vocabulary;

import java.util.List;

/** What is said of one {@link Quantity}, gathered while it is declared. */
final class Declaration {
    final Role role;
    final Dimension dimension;
    final double min;
    final double max;
    final String usualUnit;
    List<String> words = List.of();

    String label = "";
    Quantity.Slider slider = new Quantity.Slider(0.25, 2.5, true);
    int rank;
    boolean takesApi;

    Declaration(Role role, Dimension dimension, double min, double max, String usualUnit) {
        this.role = role;
        this.dimension = dimension;
        this.min = min;
        this.max = max;
        this.usualUnit = usualUnit;
    }

    /** What a form calls it, if not by its name. */
    Declaration label(String text) {
        label = text;
        return this;
    }

    /** Where its slider runs, in SI. */
    Declaration slider(double from, double to) {
        slider = new Quantity.Slider(from, to, false);
        return this;
    }

    /** Its slider stays near its value. */
    Declaration steady() {
        slider = new Quantity.Slider(0.7, 1.3, true);
        return this;
    }

    /** Its slider runs down to none. */
    Declaration toNone() {
        slider = new Quantity.Slider(0, 2.5, true);
        return this;
    }

    /** In a table, its column gives way to that of an alternative with a lower rank. The others have 0. */
    Declaration rank(int place) {
        rank = place;
        return this;
    }

    /** It may be given in degrees API. */
    Declaration api() {
        takesApi = true;
        return this;
    }
}
