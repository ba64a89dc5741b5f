package org.wetgas.app.vocabulary;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wetgas.InvalidInputException;
import org.wetgas.internal.Names;
import org.wetgas.internal.Numbers;

/** A contour's points as text: {@code [["0 mm", "100 mm"], ["50 mm", "100 mm"]]}. The quotes may be left out. */
public final class ContourText {
    private static final Pattern PAIR = Pattern.compile("\\[([^\\[\\]]*)]");
    private static final String EXAMPLE = "as in [[\"0 mm\", \"100 mm\"], [\"150 mm\", \"60 mm\"]]";

    private ContourText() {}

    /** The same points in SI. */
    static String inSi(String text) {
        return Arrays.stream(points(text))
                .map(point -> "[" + inSi(point[0]) + ", " + inSi(point[1]) + "]")
                .collect(Collectors.joining(", ", "[", "]"));
    }

    /** Without the last digits, which are only those of a change of unit. */
    private static String inSi(double length) {
        return Numbers.rounded(length, 14);
    }

    /** Each a position and a bore, in m. */
    public static double[][] points(String text) {
        double[][] points =
                PAIR.matcher(text).results().map(pair -> point(pair.group(1))).toArray(double[][]::new);
        if (points.length < 2 || !PAIR.matcher(text).replaceAll("").matches("[\\s,\\[\\]]*")) {
            throw refusal(Names.quote(text) + " is not a list of two or more points: give each position and bore, "
                    + EXAMPLE);
        }
        return points;
    }

    private static double[] point(String pair) {
        List<String> lengths = Stream.of(pair.replaceAll("[\"']|,\\s*$", "").split(",", -1))
                .map(Names::trim)
                .toList();
        if (lengths.size() != 2) {
            throw refusal(Names.quote(pair.replace("\"", "")) + " is not a point: give a position and a bore for each, "
                    + EXAMPLE);
        }
        return lengths.stream().mapToDouble(ContourText::length).toArray();
    }

    private static double length(String text) {
        int digits = NumberText.length(text);
        String name = Names.trim(text.substring(digits));
        Optional<Unit> unit = name.isEmpty() ? Optional.of(Unit.SI) : Dimension.LENGTH.unit(name);
        if (digits == 0 || unit.isEmpty() || !Double.isFinite(NumberText.parse(text.substring(0, digits)))) {
            throw refusal(Names.quote(text) + " is not a length: give a number, in " + Dimension.LENGTH.choices());
        }
        return unit.get().toSi(NumberText.parse(text.substring(0, digits)));
    }

    private static InvalidInputException refusal(String why) {
        return new InvalidInputException("contour", "contour: " + why);
    }
}
