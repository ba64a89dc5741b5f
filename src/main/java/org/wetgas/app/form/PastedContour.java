package org.wetgas.app.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wetgas.InvalidInputException;
import org.wetgas.app.vocabulary.Dimension;
import org.wetgas.app.vocabulary.NumberText;
import org.wetgas.internal.Names;
import org.wetgas.internal.Numbers;

/**
 * A meter's contour as it is copied from a spreadsheet: a column of positions, and one of bores or of radii.
 *
 * @param text as a case has it
 * @param told how it was read
 */
record PastedContour(String text, String told) {
    static final String KEY = "contour";

    private static final Pattern BRACKETED = Pattern.compile("[(\\[]([^)\\]]*)[)\\]]");
    private static final String ACROSS = "(?i).*\\b(bore|dia\\w*|radi\\w*|id|d|r)\\b.*";

    /** {@code usual} is the unit of a number that neither its cell nor its heading gives one. */
    static PastedContour of(String pasted, String usual) {
        String[] headings = {"", ""};
        List<String[]> rows = new ArrayList<>();
        for (String line : pasted.lines().filter(each -> !each.isBlank()).toList()) {
            String between = line.contains("\t") ? "\t" : line.contains(";") ? ";" : ", +| +(?=[-\\d.])";
            String[] cells = Stream.of(line.strip().split(line.matches("[^\\s;]*") ? "," : between, -1))
                    .map(Names::trim)
                    .toArray(String[]::new);
            boolean numbers = Stream.of(cells).anyMatch(cell -> NumberText.length(cell) > 0);
            if (numbers && cells.length == 2) {
                rows.add(cells);
            } else if (numbers || !rows.isEmpty()) {
                throw refusal(Names.quote(line) + " is not one position and one bore: paste those two columns alone");
            } else {
                String[] heading = line.split(line.contains("\t") ? "\t" : "[;,]", -1);
                for (int i = 0; i < 2; i++) {
                    headings[i] += " " + heading[Math.min(i, heading.length - 1)].replace('_', ' ');
                }
            }
        }
        if (rows.size() < 2) {
            throw refusal("it has fewer than two points: paste a column of positions beside one of bores");
        }
        int bore = headings[0].matches(ACROSS) && !headings[1].matches(ACROSS) ? 0 : 1;
        boolean radii = headings[bore].matches("(?i).*\\b(radi\\w*|r)\\b.*");
        Optional<String> along = unitIn(headings[1 - bore]);
        Optional<String> across = unitIn(headings[bore]);
        boolean guessed = rows.stream()
                .anyMatch(row -> (along.isEmpty() && isBare(row[1 - bore])) || (across.isEmpty() && isBare(row[bore])));
        List<String> points = rows.stream()
                .map(row -> List.of(
                                length(row[1 - bore], along.orElse(usual), 1),
                                length(row[bore], across.orElse(usual), radii ? 2 : 1))
                        .toString())
                .toList();
        return new PastedContour(
                points.toString(),
                "The contour has " + rows.size() + " points, from "
                        + points.get(0).replace("\"", "") + " to "
                        + points.get(rows.size() - 1).replace("\"", "")
                        + ": each is a position from the upstream tap, and a bore."
                        + (radii ? " The radii were doubled." : "")
                        + (guessed ? " Numbers without a unit are taken as " + usual + "." : ""));
    }

    private static boolean isBare(String cell) {
        return NumberText.isNumber(cell.replace(',', '.'));
    }

    /** What is in brackets must be a unit. Outside them, "in" is one only as the last word. */
    private static Optional<String> unitIn(String heading) {
        Matcher bracketed = BRACKETED.matcher(heading);
        if (bracketed.find()) {
            String unit = Names.trim(bracketed.group(1));
            if (Dimension.LENGTH.unit(unit).isEmpty()) {
                throw refusal(Names.quote(unit) + " in its headings is not a unit of length: use "
                        + Dimension.LENGTH.choices());
            }
            return Optional.of(unit);
        }
        return Stream.of(heading.replaceAll("(?i)\\bin\\b(?=.*\\p{L})", "").split("[^\\p{L}]+", -1))
                .filter(word -> !word.isEmpty() && Dimension.LENGTH.unit(word).isPresent())
                .reduce((earlier, later) -> later);
    }

    private static String length(String cell, String unit, int factor) {
        String text = cell.replace(',', '.');
        int digits = NumberText.length(text);
        String own = Names.trim(text.substring(digits));
        if (digits == 0
                || cell.matches("[1-9]\\d{0,2},\\d{3}\\b.*")
                || !(own.isEmpty() || Dimension.LENGTH.unit(own).isPresent())) {
            throw refusal(
                    Names.quote(cell)
                            + " is not a length, or could be read in two ways: use a decimal point, and no thousands separator");
        }
        double number = factor * NumberText.parse(text.substring(0, digits));
        return '"' + Numbers.rounded(number, 12) + " " + (own.isEmpty() ? unit : own) + '"';
    }

    private static InvalidInputException refusal(String why) {
        return new InvalidInputException(KEY, "the contour was not used, since " + why);
    }
}
