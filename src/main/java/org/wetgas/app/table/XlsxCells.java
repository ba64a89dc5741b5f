package org.wetgas.app.table;

import static org.wetgas.app.files.XlsxBook.attribute;

import java.io.IOException;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.app.files.CellFormat;
import org.wetgas.app.files.XlsxBook;
import org.wetgas.app.plan.Decision;
import org.wetgas.app.plan.Setting;
import org.wetgas.app.vocabulary.Advice;
import org.wetgas.app.vocabulary.NumberText;
import org.wetgas.app.vocabulary.Value;
import org.wetgas.internal.Names;
import org.wetgas.internal.Numbers;

/** The rows of one sheet of a workbook, as the person who saved it saw them. Dates become ISO text. */
final class XlsxCells implements Cells {
    private static final int MOST_COLUMNS = 16_384;

    private final XlsxBook book;
    private final ReadOptions options;
    private final Decision ofSheet;
    private XMLStreamReader xml;
    private long line;
    private boolean hiddenRows;
    private boolean scaled;

    /**
     * Reads the named sheet, or else the first visible one in which {@code recognised} finds a heading near the top.
     */
    XlsxCells(Path file, ReadOptions options, ToIntFunction<String[]> recognised) throws IOException {
        this.options = options;
        try {
            book = new XlsxBook(file);
        } catch (ZipException | XMLStreamException e) {
            throw damaged(e);
        }
        try {
            XlsxBook.Sheet sheet = options.sheet().map(this::named).orElse(null);
            xml = book.open(visible().get(0).part());
            XlsxBook.Sheet chosen = sheet == null ? choose(recognised) : sheet;
            ofSheet = decision(chosen, sheet != null);
            xml = book.open(chosen.part());
            line = 0;
            hiddenRows = false;
            scaled = false;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            book.close();
            throw e instanceof InvalidInputException refusal ? refusal : damaged(e);
        }
    }

    private List<XlsxBook.Sheet> visible() {
        if (book.sheets.isEmpty()) {
            throw new InvalidInputException("", "the workbook has no sheet of cells");
        }
        List<XlsxBook.Sheet> shown =
                book.sheets.stream().filter(sheet -> !sheet.hidden()).toList();
        return shown.isEmpty() ? book.sheets : shown;
    }

    private String names() {
        return book.sheets.stream()
                .map(sheet -> Names.quote(sheet.name()) + (sheet.hidden() ? " (hidden)" : ""))
                .collect(Collectors.joining(", "));
    }

    private XlsxBook.Sheet named(String wanted) {
        return book.sheets.stream()
                .filter(sheet -> sheet.name().equalsIgnoreCase(wanted))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        "",
                        "there is no sheet " + Names.quote(wanted) + ", only " + names() + ": "
                                + Names.suggestion(
                                        wanted,
                                        book.sheets.stream()
                                                .map(XlsxBook.Sheet::name)
                                                .toList(),
                                        "choose one of those")));
    }

    private XlsxBook.Sheet choose(ToIntFunction<String[]> recognised) throws IOException, XMLStreamException {
        for (XlsxBook.Sheet sheet : book.sheets.size() == 1 ? List.<XlsxBook.Sheet>of() : visible()) {
            if (hasHeader(sheet, recognised)) {
                return sheet;
            }
        }
        return visible().get(0);
    }

    /** A case's sheet is that of its log, and not of a joined table. */
    private Decision decision(XlsxBook.Sheet sheet, boolean stated) {
        Setting line = options.isJoined() ? Setting.NONE : Setting.of("sheet", sheet.name());
        if (stated || book.sheets.size() == 1) {
            return stated ? Decision.stated(line, "the sheet that is read") : Decision.fact("a workbook of one sheet");
        }
        String other = options.isJoined() ? "" : "; " + options.say(Advice.SHEET) + " chooses another";
        return Decision.assumed(line, "read only the sheet " + Names.quote(sheet.name()) + " of " + names() + other)
                .asWarning();
    }

    private boolean hasHeader(XlsxBook.Sheet sheet, ToIntFunction<String[]> recognised)
            throws IOException, XMLStreamException {
        xml = book.open(sheet.part());
        for (int i = 0; i < HEADER_SEARCH; i++) {
            String[] row = next();
            if (row == null || recognised.applyAsInt(row) > 0) {
                return row != null;
            }
        }
        return false;
    }

    @Override
    public String @Nullable [] next() {
        try {
            while (XlsxBook.nextElement(xml)) {
                if (xml.getLocalName().equals("row")) {
                    return row();
                }
            }
            return null;
        } catch (XMLStreamException | IndexOutOfBoundsException | NumberFormatException | DateTimeException e) {
            throw damaged(e);
        }
    }

    private String[] row() throws XMLStreamException {
        line = attribute(xml, "r").isEmpty() ? line + 1 : Long.parseLong(attribute(xml, "r"));
        hiddenRows |= XlsxBook.isTrue(attribute(xml, "hidden"));
        List<String> cells = new ArrayList<>();
        long length = 0;
        while (!(xml.next() == XMLStreamConstants.END_ELEMENT
                && xml.getLocalName().equals("row"))) {
            if (xml.isStartElement() && xml.getLocalName().equals("c")) {
                int column = column(attribute(xml, "r"));
                while (cells.size() < column) {
                    cells.add("");
                }
                cells.add(cell());
                length += cells.get(cells.size() - 1).length();
                if (length > ROW_LIMIT || cells.size() > MOST_COLUMNS) {
                    throw new InvalidInputException(
                            "", "row " + line + " is past the limit of 1 MB or 16384 cells for a row");
                }
            }
        }
        // Cells that have only a format are not part of the table.
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells.toArray(String[]::new);
    }

    private static int column(String reference) {
        int column = 0;
        for (int i = 0; i < Math.min(3, reference.length()) && reference.charAt(i) >= 'A'; i++) {
            column = 26 * column + (reference.charAt(i) & 0x1F);
        }
        return column - 1;
    }

    private String cell() throws XMLStreamException {
        String type = attribute(xml, "t");
        String style = attribute(xml, "s");
        String value = "";
        boolean formula = false;
        while (!(xml.next() == XMLStreamConstants.END_ELEMENT
                && xml.getLocalName().equals("c"))) {
            if (xml.isStartElement()) {
                switch (xml.getLocalName()) {
                    case "f" -> formula = true;
                    case "v" -> value = xml.getElementText();
                    case "is" -> value = XlsxBook.richText(xml);
                    default -> {}
                }
            }
        }
        // A program that cannot calculate saves nothing, or a 0, and asks for a calculation when the workbook opens.
        if (formula
                && (value.isEmpty()
                        ? book.uncalculated || !type.equals("str")
                        : book.uncalculated && value.equals("0"))) {
            return Value.UNSAVED;
        }
        if (value.isEmpty()) {
            return "";
        }
        return switch (type) {
            case "s" -> book.texts.get(Integer.parseInt(value.strip()));
            case "b" -> value.equals("1") ? "TRUE" : "FALSE";
            case "d" -> value.replace('T', ' ').strip();
            case "", "n" -> number(value.strip(), style);
            case "str" -> XlsxBook.unescaped(value);
            default -> value;
        };
    }

    private String number(String raw, String style) {
        if (!NumberText.isNumber(raw)) {
            return raw;
        }
        double number = NumberText.parse(raw);
        CellFormat format = book.format(style, number);
        String time = format.asTime(number, book.from1904);
        if (!time.isEmpty()) {
            return time;
        }
        scaled |= format.scale() < 1;
        // A workbook stores 17 digits of a number that was typed with three.
        String digits = format.scale() == 1 && raw.length() <= 16 ? raw : Numbers.rounded(number * format.scale(), 15);
        // A true number must not pass for text with a thousands separator.
        digits += options.decimal().orElse('.') == ',' && digits.matches("-?\\d{1,3}\\.\\d{3}") ? "0" : "";
        return digits + format.suffix();
    }

    private static InvalidInputException damaged(Exception e) {
        return new InvalidInputException(
                "",
                "not a readable XLSX workbook ("
                        + String.valueOf(e.getMessage()).replace('\n', ' ') + ")");
    }

    @Override
    public long line() {
        return line;
    }

    @Override
    public double progress() {
        return -1;
    }

    @Override
    public Decimals decimals(List<String> samples) {
        return Decimals.POINT;
    }

    @Override
    public List<Decision> decisions() {
        Stream<String> found = Stream.of(
                hiddenRows ? "the sheet has hidden or filtered rows, which are read like the others" : "",
                scaled ? "a format shows numbers in thousands, and they are read as they are shown" : "");
        return Stream.concat(
                        Stream.of(ofSheet),
                        found.filter(what -> !what.isEmpty())
                                .map(what -> Decision.fact(what).asWarning()))
                .toList();
    }

    @Override
    public void close() throws IOException {
        book.close();
    }
}
