package org.wetgas.app.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.io.NumberOutput;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.wetgas.Points;

/** Expected values are Jackson's text of a number, and what FastCSV reads back. */
class CsvBytesTest {
    private static String text(List<Object[]> rows) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new CsvBytes(rows).writeTo(out);
        return out.toString(UTF_8);
    }

    private static void check(double value) {
        byte[] bytes = new byte[Digits.ROOM];
        String text = new String(bytes, 0, Digits.write(value, bytes, 0), UTF_8);
        String expected = NumberOutput.toString(value, true);
        if (!text.equals(expected)) {
            assertThat(text).isEqualTo(expected);
        }
    }

    @Test
    void aNumberHasItsShortestText() {
        Random random = new Random(1);
        for (int i = 0; i < 500_000; i++) {
            double value = Points.logUniform(random, 1e-4, 1e8);
            check(value);
            check(-value);
            // Few decimal digits; and few binary ones, which give ties.
            check((1 + random.nextInt(9_999_999)) / Math.pow(10, random.nextInt(10)));
            check(Double.longBitsToDouble(Double.doubleToLongBits(value) & (-1L << random.nextInt(53))));
        }
        for (int power = -30; power <= 30; power++) {
            for (double edge : new double[] {Math.scalb(1.0, power), Double.parseDouble("1e" + power)}) {
                check(Math.nextDown(edge));
                check(edge);
                check(Math.nextUp(edge));
            }
        }
        check(-Double.MIN_NORMAL);
    }

    @Test
    void anyTextIsReadBackAsItWas() throws IOException {
        Random random = new Random(2);
        String letters = "ab1. ,;\t\"\n\r#-+=:°µ€";
        List<Object[]> rows = new ArrayList<>();
        for (int i = 0; i < 2000; i++) {
            Object[] row = new Object[3];
            Arrays.setAll(
                    row,
                    unused -> random.ints(random.nextInt(60), 0, letters.length())
                            .collect(
                                    () -> new StringBuilder("x"),
                                    (cell, at) -> cell.append(letters.charAt(at)),
                                    StringBuilder::append)
                            .toString());
            rows.add(row);
        }
        assertThat(CsvReader.builder().ofCsvRecord(text(rows)).stream().toList())
                .zipSatisfy(
                        rows,
                        (read, row) -> assertThat(read.getFields().toArray()).isEqualTo(row));
    }

    @Test
    void whatASpreadsheetWouldRunOrSplitIsGuarded() throws IOException {
        Object[] row = {"#1", "#2", "=A1", " @x", "-1.5", "-x", "a;b", "a\tb", null, 0.0, "2025-10-26 01:30:00+02:00"};
        assertThat(text(Collections.singletonList(row)))
                .isEqualTo("\"#1\",#2,'=A1,' @x,-1.5,'-x,\"a;b\",\"a\tb\",,0,2025-10-26 01:30:00+02:00\n");
    }
}
