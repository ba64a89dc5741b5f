package org.wetgas.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One of the 60 components of ISO 6976, under every name that a laboratory or a chromatograph gives it.
 *
 * @param index its place in {@link #ALL}, which starts with the 21 of the equations of state
 * @param molarMass in kg/mol
 * @param carbons of a hydrocarbon, and otherwise 0
 * @param neighbour the one of the 21 that stands for it in those equations; empty if it is one itself
 */
public record Substance(int index, String name, double molarMass, int carbons, String neighbour) {
    /** The standard's figures, in the same order. */
    public static final List<Published> FIGURES = Published.table("iso6976_components");

    public static final List<Substance> ALL =
            IntStream.range(0, FIGURES.size()).mapToObj(Substance::read).toList();

    private static final Map<String, String> NAME_OF = spellings();

    private static Substance read(int index) {
        Published row = FIGURES.get(index);
        String name = row.text("component");
        return new Substance(
                index,
                name,
                row.number("molar_mass") / 1000,
                name.endsWith("ane") || name.endsWith("ene") ? row.whole("carbon_atoms") : 0,
                row.text("neighbour"));
    }

    /** The name of one such as i-C4H10, CO₂ or Heptanes. C6+ and C7+ are {@code c6-plus} and {@code c7-plus}. */
    public static Optional<String> nameOf(String spelling) {
        return Optional.ofNullable(NAME_OF.get(spelling)).or(() -> Optional.ofNullable(NAME_OF.get(plain(spelling))));
    }

    private static String plain(String spelling) {
        StringBuilder plain = new StringBuilder();
        for (char c : Names.squeeze(spelling).toCharArray()) {
            if (",.'’‐‑–".indexOf(c) < 0) {
                plain.append(c >= '₀' && c <= '₉' ? (char) (c - '₀' + '0') : c);
            }
        }
        return plain.toString().replace("sulph", "sulf").replace("plus", "+");
    }

    private static Map<String, String> spellings() {
        Map<String, String> names = new HashMap<>(Map.of("c6-plus", "c6-plus", "c7-plus", "c7-plus"));
        for (Substance one : ALL) {
            names.put(one.name, one.name);
            List<String> own = new ArrayList<>(
                    List.of(FIGURES.get(one.index).text("other_names").split(" ", -1)));
            own.add(plain(one.name));
            int n = one.carbons;
            // An alkane that does not say which isomer it is counts as the normal one.
            if (one.name.startsWith("n-")
                    || List.of("methane", "ethane", "propane").contains(one.name)) {
                String formula = (n == 1 ? "c" : "c" + n) + "h" + (2 * n + 2);
                for (String stem : List.of(one.name.replace("n-", ""), "c" + n, formula)) {
                    own.addAll(List.of(stem, "n" + stem, "normal" + stem));
                }
                own.add("c" + n + "s");
            }
            for (String word : own.stream().flatMap(Substance::withPlural).toList()) {
                names.put(word, one.name);
                if (one.name.equals("n-hexane") || one.name.equals("n-heptane")) {
                    names.put(word + "+", "c" + n + "-plus");
                }
            }
        }
        names.remove("");
        return names;
    }

    private static Stream<String> withPlural(String word) {
        return word.endsWith("ane") || word.endsWith("ene") ? Stream.of(word, word + "s") : Stream.of(word);
    }
}
