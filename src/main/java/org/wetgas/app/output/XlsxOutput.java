package org.wetgas.app.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.app.vocabulary.NumberText;
import org.wetgas.internal.Names;

/** A workbook, streamed. Rows that do not fit one sheet go on in the next. */
public final class XlsxOutput implements TableWriter {
    private static final int SHEET_ROWS = 1 << 20;
    private static final int CELL_CHARACTERS = 32_767;
    private static final String RECORD_SHEET = "record";
    private static final List<Integer> RECORD_WIDTHS = List.of(36, 68, 10, 100);

    /** What a spreadsheet would take for an escaped character, and the characters that XML cannot hold. */
    private static final Pattern TO_ESCAPE =
            Pattern.compile("_(?=x[0-9A-Fa-f]{4}_)|[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F]");

    private final OutputStream out;
    private final Workbook workbook;
    private final TableShape shape;
    private Worksheet sheet;
    private int sheets;
    private int row;

    XlsxOutput(OutputStream out, TableShape shape) {
        this.out = out;
        this.workbook = new Workbook(out, "wetgas", "1.0");
        this.shape = shape;
        this.sheet = newSheet();
    }

    @Override
    public Batch prepare(List<@Nullable Object[]> rows) {
        return () -> {
            for (@Nullable Object[] cells : rows) {
                if (row == SHEET_ROWS) {
                    sheet.finish();
                    sheet = newSheet();
                }
                write(cells);
            }
            sheet.flush();
        };
    }

    private void write(@Nullable Object[] cells) {
        for (int i = 0; i < cells.length; i++) {
            if (cells[i] instanceof Double number) {
                sheet.value(row, i, number);
            } else if (cells[i] instanceof String text && !text.isEmpty()) {
                if (text.length() > CELL_CHARACTERS) {
                    throw new InvalidInputException(
                            "",
                            "a cell of " + text.length() + " characters, " + Names.quote(text)
                                    + ", is past a workbook's limit of 32767: write CSV instead");
                }
                if (shape.isNumber(i, text)) {
                    sheet.value(row, i, NumberText.parse(text));
                } else {
                    sheet.inlineString(row, i, escaped(text));
                }
            }
        }
        row++;
    }

    /** Writes a text as one, whatever it starts with, cut to what a cell holds. */
    public static void text(Worksheet sheet, int row, int column, String text) {
        sheet.inlineString(row, column, escaped(text.substring(0, Math.min(CELL_CHARACTERS, text.length()))));
    }

    private static String escaped(String text) {
        return TO_ESCAPE
                .matcher(text)
                .replaceAll(found -> String.format(
                        Locale.ROOT, "_x%04X_", (int) found.group().charAt(0)));
    }

    private Worksheet newSheet() {
        sheets++;
        Worksheet created = workbook.newWorksheet(sheets == 1 ? "results" : "results " + sheets);
        List<String> headers = shape.headers();
        created.freezePane(0, 1);
        for (int i = 0; i < headers.size(); i++) {
            created.width(i, Math.min(60, Math.max(14, headers.get(i).length() + 2)));
            created.inlineString(0, i, escaped(headers.get(i)));
            created.style(0, i).bold().set();
        }
        row = 1;
        return created;
    }

    @Override
    public void finish() throws IOException {
        workbook.finish();
        out.flush();
    }

    @Override
    public void finish(List<List<String>> record) throws IOException {
        if (!record.isEmpty()) {
            sheet.finish();
            Worksheet own = workbook.newWorksheet(RECORD_SHEET);
            for (int i = 0; i < RECORD_WIDTHS.size(); i++) {
                own.width(i, RECORD_WIDTHS.get(i));
            }
            for (int line = 0; line < record.size(); line++) {
                for (int i = 0; i < record.get(line).size(); i++) {
                    text(own, line, i, record.get(line).get(i));
                    if (line > 0 && record.get(line - 1).isEmpty()) {
                        own.style(line, i).bold().set();
                    }
                }
            }
        }
        finish();
    }
}
