package org.wetgas.internal;

/**
 * Where an input came from: a file, an option, or nothing.
 *
 * @param line counted from 1; 0 if there is none
 */
public record Origin(String source, int line) {
    public static final Origin NONE = of("");

    public static Origin of(Object source) {
        return new Origin(source.toString(), 0);
    }

    @Override
    public String toString() {
        return line == 0 ? source : source + ":" + line;
    }
}
