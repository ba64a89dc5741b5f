package org.wetgas.app.output;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.wetgas.app.vocabulary.NumberText;

/**
 * Writes the text of {@link NumberText#exact} straight into bytes. Between 0.001 and ten million, where results lie and
 * the text has no exponent, 128-bit whole numbers find the digits exactly. The library does the rest.
 */
final class Digits {
    /** How many bytes a number may touch. */
    static final int ROOM = 26;

    private static final long HIDDEN_BIT = 1L << 52;
    private static final long LEAST_OF_17_DIGITS = 10_000_000_000_000_000L;
    private static final long[] POWERS_OF_FIVE =
            LongStream.iterate(1, power -> 5 * power).limit(20).toArray();

    private static final VarHandle INTS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);

    /** The four bytes of each number below 10,000. */
    private static final int[] FOURS =
            IntStream.range(0, 10_000).map(Digits::fourDigits).toArray();

    private Digits() {}

    /** Returns the place after the last byte. */
    static int write(double value, byte[] out, int at) {
        long bits = Double.doubleToRawLongBits(value);
        long mantissa = (bits & (HIDDEN_BIT - 1)) | HIDDEN_BIT;
        // The neighbours of a power of two are not evenly spaced.
        if (!(value >= 1e-3 && value < 1e7) || mantissa == HIDDEN_BIT) {
            byte[] text = NumberText.exact(value).getBytes(US_ASCII);
            System.arraycopy(text, 0, out, at, text.length);
            return at + text.length;
        }
        // The value is mantissa/2^twos. Times 10^decimals, its neighbours are from 1 to 10 away.
        int twos = 1075 - (int) (bits >>> 52);
        int decimals = twos * 30103 / 100_000 + 1;
        long digits = shortest(mantissa, POWERS_OF_FIVE[decimals], twos - decimals);
        return digits < LEAST_OF_17_DIGITS
                ? place(10 * digits, 16 - decimals, out, at)
                : place(digits, 17 - decimals, out, at);
    }

    /** Of the whole numbers nearer to mantissa × spacing/2^shift than to a neighbour: one that ends in 0, or else the nearest. */
    private static long shortest(long mantissa, long spacing, int shift) {
        long low = mantissa * spacing;
        long whole = (Math.multiplyHigh(mantissa, spacing) << (64 - shift)) | (low >>> shift);
        long one = 1L << shift;
        long rest = low & (one - 1);
        long last = whole % 10;
        long aboveTen = last * one + rest;
        if (2 * aboveTen < spacing) {
            return whole - last;
        }
        if (2 * (10 * one - aboveTen) < spacing) {
            return whole - last + 10;
        }
        // A tie goes to the even digit.
        return whole + ((one - 2 * rest - (whole & 1)) >>> 63);
    }

    /** Writes 17 digits with the point after so many of them, which may be none or fewer, and drops the last zeros. */
    private static int place(long digits, int beforePoint, byte[] out, int at) {
        int first = beforePoint > 0 ? at + 1 : at + 2 - beforePoint;
        for (int i = at; i < first; i++) {
            out[i] = '0';
        }
        int high = (int) (digits / 100_000_000);
        out[first] = (byte) ('0' + high / 100_000_000);
        eight(high % 100_000_000, out, first + 1);
        eight((int) (digits % 100_000_000), out, first + 9);
        for (int i = 0; i < beforePoint; i++) {
            out[at + i] = out[first + i];
        }
        int point = at + Math.max(1, beforePoint);
        out[point] = '.';
        int end = first + 17;
        while (out[end - 1] == '0' && end > point + 2) {
            end--;
        }
        return end;
    }

    private static void eight(int number, byte[] out, int at) {
        INTS.set(out, at, FOURS[number / 10_000]);
        INTS.set(out, at + 4, FOURS[number % 10_000]);
    }

    private static int fourDigits(int n) {
        return 0x30303030 + ((n / 1000) << 24) + ((n / 100 % 10) << 16) + ((n / 10 % 10) << 8) + n % 10;
    }
}
