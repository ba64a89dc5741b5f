package org.wetgas.app.vocabulary;

import static org.wetgas.internal.Names.quote;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.wetgas.InvalidInputException;

/** How the moles of a C6+ are shared between n-hexane, n-heptane and n-octane. The shares sum to 1. */
public record C6Split(double hexane, double heptane, double octane) {
    public static final String USUAL = "60/30/10";

    private static final C6Split OF_USUAL = new C6Split(0.6, 0.3, 0.1);
    private static final Pattern BETWEEN = Pattern.compile("[\\s,;:/%\\[\\]]+");

    /** From three numbers, however they are set apart, that sum to within 3 % of 1 or 100. */
    public static C6Split parse(String text) {
        if (text.equals(USUAL)) {
            return OF_USUAL;
        }
        List<String> parts = parts(text);
        if (parts.size() == 3 && parts.stream().allMatch(NumberText::isNumber)) {
            double[] shares = parts.stream().mapToDouble(NumberText::parse).toArray();
            double sum = Arrays.stream(shares).sum();
            if (Arrays.stream(shares).allMatch(share -> share >= 0)
                    && (Amounts.isWhole(sum) || Amounts.isWhole(sum / 100))) {
                return new C6Split(shares[0] / sum, shares[1] / sum, shares[2] / sum);
            }
        }
        throw new InvalidInputException(
                "c6_plus_split",
                "c6_plus_split = " + quote(text)
                        + " is not the shares of hexane, heptane and octane: give three that sum to 100, such as \""
                        + USUAL + "\"");
    }

    /** In the one way in which it is shown. */
    static String spelt(String text) {
        parse(text);
        return String.join("/", parts(text));
    }

    private static List<String> parts(String text) {
        return BETWEEN.splitAsStream(text).filter(part -> !part.isEmpty()).toList();
    }

    /** In kg/mol. */
    public double molarMass() {
        return hexane * Amounts.molarMass(Quantity.N_HEXANE)
                + heptane * Amounts.molarMass(Quantity.N_HEPTANE)
                + octane * Amounts.molarMass(Quantity.N_OCTANE);
    }
}
