package org.wetgas.app.vocabulary;

import com.fasterxml.jackson.core.io.NumberInput;
import com.fasterxml.jackson.core.io.NumberOutput;
import java.util.stream.DoubleStream;

/** Decimal numbers in text. Unlike Java's own parser it refuses NaN, Infinity, hexadecimal and suffixes. */
public final class NumberText {
    /** So many digits make a whole number that a double holds exactly. */
    private static final int EXACT_DIGITS = 15;

    private static final double[] TENS =
            DoubleStream.iterate(1, power -> 10 * power).limit(EXACT_DIGITS + 1).toArray();

    private NumberText() {}

    /**
     * The value of a few digits with at most one point, as most cells of a log are; -1 for any other text. It is one
     * division of exact numbers, so it is rounded as {@link #parse} rounds.
     */
    public static double plain(String text) {
        int length = text.length();
        int point = -1;
        long digits = 0;
        for (int i = 0; i < length; i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9') {
                digits = 10 * digits + (c - '0');
            } else if (c == '.' && point < 0) {
                point = i;
            } else {
                return -1;
            }
        }
        int count = point < 0 ? length : length - 1;
        return count == 0 || count > EXACT_DIGITS ? -1 : digits / TENS[point < 0 ? 0 : count - point];
    }

    /** The length of the number that the text starts with; 0 if there is none. */
    public static int length(String text) {
        int start = isSign(text, 0) ? 1 : 0;
        int end = digits(text, start);
        int count = end - start;
        if (end < text.length() && text.charAt(end) == '.') {
            int point = end + 1;
            end = digits(text, point);
            count += end - point;
        }
        if (count == 0) {
            return 0;
        }
        if (end < text.length() && (text.charAt(end) | 0x20) == 'e') {
            int exponent = isSign(text, end + 1) ? end + 2 : end + 1;
            int last = digits(text, exponent);
            return last > exponent ? last : end;
        }
        return end;
    }

    /** Whether the whole text is one number. */
    public static boolean isNumber(String text) {
        return !text.isEmpty() && length(text) == text.length();
    }

    /** The value of a text that {@link #isNumber}. */
    public static double parse(String text) {
        return NumberInput.parseDouble(text, true);
    }

    /** The shortest text that reads back as this very number. */
    public static String exact(double value) {
        return value == 0 ? "0" : NumberOutput.toString(value, true);
    }

    private static boolean isSign(String text, int at) {
        return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+');
    }

    private static int digits(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at;
    }
}
