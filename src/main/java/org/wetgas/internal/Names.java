package org.wetgas.internal;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Matching of the names that users type. */
public final class Names {
    private Names() {}

    /** A name without case, spaces, underscores or hyphens. */
    public static String squeeze(String text) {
        String name = plain(text);
        StringBuilder squeezed = new StringBuilder(name.length());
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (c != '_' && c != '-' && !isBlank(c)) {
                squeezed.append(Character.toLowerCase(c));
            }
        }
        return squeezed.toString();
    }

    /** With one spelling for what Unicode writes in several ways, such as an accent or a full-width bracket. */
    public static String plain(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > '~') {
                return Normalizer.normalize(text, Normalizer.Form.NFKC);
            }
        }
        return text;
    }

    /** Text without the spaces around it, counting those that spreadsheets and web pages leave. */
    public static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isBlank(text.charAt(start))) {
            start++;
        }
        while (end > start && isBlank(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    public static boolean isBlank(char c) {
        return c <= ' ' || (c >= 0xA0 && (Character.isSpaceChar(c) || c == 0xFEFF || c == 0x200B));
    }

    /** A user's text in quotes for a message: one line, and not too long. */
    public static String quote(String text) {
        String line = text.length() > 60 ? text.substring(0, 57) + "..." : text;
        return "\"" + line.replaceAll("\\p{Cntrl}", " ") + "\"";
    }

    /** The candidate that a mistyped name most likely stands for, if any is close. */
    public static Optional<String> nearest(String typed, Collection<String> candidates) {
        String name = squeeze(typed);
        String best = null;
        double least = Double.MAX_VALUE;
        for (String candidate : candidates) {
            String other = squeeze(candidate);
            int gap = Math.abs(name.length() - other.length());
            if (gap > 30) {
                continue;
            }
            // A part counts only if it is long enough to mean something, and starts a word.
            boolean part = (other.length() > 3 && name.startsWith(other))
                    || (name.length() > 2 && other.startsWith(name))
                    || (name.length() > 3 && startsAWord(name, candidate));
            double distance = part ? Math.min(gap, 2 + 0.01 * gap) : distance(name, other);
            if (distance < least && (part || distance <= Math.max(1, name.length() / 3))) {
                least = distance;
                best = candidate;
            }
        }
        return Optional.ofNullable(best);
    }

    /**
     * The end of a message about an unknown name: the shortest name that has all its words, or the nearest, or else {@code
     * otherwise}.
     */
    public static String suggestion(String typed, Collection<String> candidates, String otherwise) {
        List<String> wanted = words(typed);
        return candidates.stream()
                .filter(name -> wanted.size() > 1 && words(name).containsAll(wanted))
                .min(Comparator.comparingInt(name -> words(name).size()))
                .or(() -> nearest(typed, candidates))
                .map(name -> "did you mean " + name + "?")
                .orElse(otherwise);
    }

    /** The end of a message about an unknown choice: all the choices, after the nearest one if any is close. */
    public static String choices(String typed, Collection<String> choices) {
        return nearest(typed, choices)
                        .map(name -> "did you mean " + name + "? The choices are ")
                        .orElse("choose from ")
                + list(choices);
    }

    private static List<String> words(String name) {
        return List.of(name.toLowerCase(Locale.ROOT).split("[_ -]+"));
    }

    /** Edits that turn one word into the other, a swap of neighbours counting as one. */
    private static int distance(String a, String b) {
        int[][] d = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    d[i][j] = i + j;
                    continue;
                }
                d[i][j] = Math.min(
                        Math.min(d[i - 1][j], d[i][j - 1]) + 1,
                        d[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
                }
            }
        }
        return d[a.length()][b.length()];
    }

    private static boolean startsAWord(String squeezed, String candidate) {
        return IntStream.range(0, candidate.length())
                .anyMatch(i -> "_-/ .".indexOf(candidate.charAt(i)) >= 0
                        && squeeze(candidate.substring(i + 1)).startsWith(squeezed));
    }

    /** With commas between them. */
    public static String list(Collection<?> names) {
        return names.stream().map(Object::toString).collect(Collectors.joining(", "));
    }
}
