package org.wetgas.app.run;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** What a run tells its user, each thing once and as soon as it is known. The notes that need action are warnings too. */
public final class RunNotes {
    private final Set<String> told = new LinkedHashSet<>();
    private final List<String> kept = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final Consumer<String> noteReader;
    private final Consumer<String> warningReader;

    public RunNotes(Consumer<String> noteReader, Consumer<String> warningReader) {
        this.noteReader = noteReader;
        this.warningReader = warningReader;
    }

    public void add(String note) {
        mention(note);
        if (!kept.contains(note)) {
            kept.add(note);
        }
    }

    public void warn(String note) {
        add(note);
        warnOnly(note);
    }

    /** Warns of what a page and the rows show in their own ways. */
    void warnOnly(String note) {
        mention(note);
        if (!warnings.contains(note)) {
            warnings.add(note);
            warningReader.accept(note);
        }
    }

    /** Tells what is not kept, since a page shows it in its own way. */
    void mention(String note) {
        if (told.add(note)) {
            noteReader.accept(note);
        }
    }

    /** With those that are not kept. */
    public List<String> told() {
        return List.copyOf(told);
    }

    public List<String> all() {
        return List.copyOf(kept);
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }
}
