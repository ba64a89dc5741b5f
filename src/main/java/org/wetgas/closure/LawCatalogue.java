package org.wetgas.closure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.internal.Names;

/**
 * Every law that a model or a case can name: this library's, those of each {@link LawProvider} on the class path, and
 * those that the program has added. A law is never removed or replaced. Thread-safe.
 *
 * @since 0.4
 */
public final class LawCatalogue {
    private record Contents(List<Law> laws, Map<String, List<String>> names, Map<String, Law.Constant> constants) {}

    private static volatile @Nullable Contents contents;

    private LawCatalogue() {}

    /**
     * Adds a law for the rest of the program. Do that before reading a case that names it.
     *
     * @throws InvalidInputException if its closure has another law of that name, or if another law has one of its
     *     constants with a different value or limits
     */
    public static synchronized void add(Law law) {
        List<Law> laws = contents().laws;
        if (!laws.contains(law)) {
            contents = index(Stream.concat(laws.stream(), Stream.of(law)).toList());
        }
    }

    /** All the laws, this library's first. */
    public static List<Law> laws() {
        return contents().laws;
    }

    /** The names of the laws, by closure. */
    public static Map<String, List<String>> names() {
        return contents().names;
    }

    /** The constants of all the laws, by name. */
    public static Map<String, Law.Constant> constants() {
        return contents().constants;
    }

    /**
     * The law of this name.
     *
     * @throws InvalidInputException if there is none, with those that there are
     */
    public static Law named(String closure, String name) {
        // A built-in law is found without the providers, which may themselves use a model.
        Predicate<Law> isIt = law -> law.closure().equals(closure) && law.name().equals(name);
        return BuiltInLaws.ALL.stream()
                .filter(isIt)
                .findFirst()
                .or(() -> laws().stream().filter(isIt).findFirst())
                .orElseThrow(() -> unknown(closure, name));
    }

    private static InvalidInputException unknown(String closure, String name) {
        List<String> known = names().get(closure);
        return new InvalidInputException(
                closure,
                known == null
                        ? closure + " is not a closure: " + Names.choices(closure, names().keySet())
                        : closure + " = " + name + " is unknown: " + Names.choices(name, known));
    }

    private static Contents contents() {
        Contents known = contents;
        return known != null ? known : load();
    }

    private static synchronized Contents load() {
        Contents known = contents;
        if (known == null) {
            List<Law> laws = new ArrayList<>(BuiltInLaws.ALL);
            try {
                ServiceLoader.load(LawProvider.class, LawCatalogue.class.getClassLoader())
                        .forEach(provider -> laws.addAll(provider.laws()));
            } catch (ServiceConfigurationError | LinkageError e) {
                throw new InvalidInputException(
                        "", "a jar of laws on the class path cannot be loaded: " + e.getMessage());
            }
            known = index(List.copyOf(laws));
            contents = known;
        }
        return known;
    }

    /** A case ignores hyphens and underscores in a name, so names that differ only in those are the same. */
    private static Contents index(List<Law> laws) {
        Map<String, List<String>> names = new LinkedHashMap<>();
        Map<String, Law.Constant> squeezed = new LinkedHashMap<>();
        BuiltInLaws.CONSTANTS.forEach(constant -> squeezed.put(Names.squeeze(constant.name()), constant));
        for (Law law : laws) {
            List<String> others = new ArrayList<>(names.getOrDefault(law.closure(), List.of()));
            if (!law.isBuiltIn() && others.stream().map(Names::squeeze).anyMatch(Names.squeeze(law.name())::equals)) {
                throw new InvalidInputException(
                        law.closure(), law + " is in the catalogue already: give the new law another name");
            }
            others.add(law.name());
            names.put(law.closure(), List.copyOf(others));
            for (Law.Constant constant : law.constants()) {
                Law.Constant other = squeezed.putIfAbsent(Names.squeeze(constant.name()), constant);
                if (other != null && !other.equals(constant)) {
                    throw new InvalidInputException(
                            constant.name(),
                            law + " has the constant " + constant.name()
                                    + ", which another law has with a different value or limits: give it another name");
                }
            }
        }
        Map<String, Law.Constant> constants = new LinkedHashMap<>();
        squeezed.values().forEach(constant -> constants.put(constant.name(), constant));
        return new Contents(laws, Collections.unmodifiableMap(names), Collections.unmodifiableMap(constants));
    }
}
