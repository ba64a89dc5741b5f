package org.wetgas.app.table;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.internal.Names;
import org.wetgas.internal.Numbers;

/** The rows of one sheet of a workbook. Dates become ISO text, and a percentage keeps its sign. */
final class XlsxCells implements Cells {
    static final long UNPACKED_LIMIT = 2_000_000_000L;

    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");
    private static final Pattern DATE = Pattern.compile("[ydhs]", Pattern.CASE_INSENSITIVE);

    private enum Shown {
        NUMBER,
        PERCENT,
        DATE
    }

    private final String name;
    private final ReadableWorkbook workbook;
    private final Stream<Row> stream;
    private final Iterator<Row> rows;
    private final List<String> notes = new ArrayList<>();
    private final Map<String, Shown> formats = new HashMap<>();

    /** Reads the named sheet, or else the first in which {@code recognised} finds a quantity near the top. */
    XlsxCells(String name, Path file, Optional<String> wanted, ToIntFunction<String[]> recognised) throws IOException {
        this.name = name;
        try {
            requireModest(file);
            workbook = new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true));
        } catch (ZipException | ExcelReaderException | NoSuchElementException e) {
            throw damaged(e);
        }
        try {
            stream = choose(wanted, recognised).openStream();
        } catch (IOException | RuntimeException e) {
            workbook.close();
            throw e instanceof InvalidInputException refusal ? refusal : damaged(e);
        }
        rows = stream.iterator();
    }

    /** The sizes that the archive states give a quick refusal; since they can be false, it is then unpacked once. */
    private void requireModest(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            List<? extends ZipEntry> entries = zip.stream().toList();
            double total = entries.stream().mapToDouble(ZipEntry::getSize).sum();
            if (total <= UNPACKED_LIMIT) {
                total = 0;
                byte[] buffer = new byte[1 << 16];
                for (ZipEntry entry : entries) {
                    try (InputStream in = zip.getInputStream(entry)) {
                        for (int count = 0; count >= 0 && total <= UNPACKED_LIMIT; count = in.read(buffer)) {
                            total += count;
                        }
                    }
                }
            }
            if (total > UNPACKED_LIMIT) {
                throw new InvalidInputException(
                        "",
                        name
                                + ": the workbook unpacks past the limit of 2 GB. Save the sheet as CSV, which has no limit");
            }
        }
    }

    private Sheet choose(Optional<String> wanted, ToIntFunction<String[]> recognised) throws IOException {
        List<Sheet> sheets = workbook.getSheets().toList();
        String names =
                sheets.stream().map(sheet -> Names.quote(sheet.getName())).collect(Collectors.joining(", "));
        if (wanted.isPresent()) {
            return workbook.findSheet(wanted.get())
                    .orElseThrow(() -> new InvalidInputException(
                            "", name + ": there is no sheet " + Names.quote(wanted.get()) + ", only " + names));
        }
        for (Sheet sheet : sheets) {
            try (Stream<Row> top = sheet.openStream()) {
                if (top.limit(HEADER_SEARCH).anyMatch(row -> recognised.applyAsInt(texts(row)) > 0)) {
                    if (sheets.size() > 1) {
                        notes.add("read only the sheet " + Names.quote(sheet.getName()) + " of " + names
                                + "; --sheet chooses another");
                    }
                    return sheet;
                }
            }
        }
        return workbook.getFirstSheet();
    }

    @Override
    public String @Nullable [] next() {
        try {
            return rows.hasNext() ? texts(rows.next()) : null;
        } catch (ExcelReaderException | NoSuchElementException | IndexOutOfBoundsException | NumberFormatException e) {
            throw damaged(e);
        }
    }

    private String[] texts(Row row) {
        String[] texts = new String[row.getCellCount()];
        long length = 0;
        for (int i = 0; i < texts.length; i++) {
            texts[i] = row.getOptionalCell(i).map(this::text).orElse("");
            length += texts[i].length();
        }
        if (length > ROW_LIMIT) {
            throw new InvalidInputException(
                    "", name + ": row " + row.getRowNum() + " is past the limit of 1 MB for a row");
        }
        return texts;
    }

    private String text(Cell cell) {
        if (!(cell.getValue() instanceof BigDecimal number)) {
            return cell.getValue() != null ? cell.getText() : Objects.requireNonNullElse(cell.getRawValue(), "");
        }
        Shown shown = shown(cell);
        if (shown == Shown.DATE && Math.abs(number.doubleValue()) < 3e6) {
            LocalDateTime time = cell.asDate();
            return time.format(
                            number.doubleValue() < 1
                                    ? DateTimeFormatter.ISO_LOCAL_TIME
                                    : DateTimeFormatter.ISO_LOCAL_DATE_TIME)
                    .replace('T', ' ');
        }
        // A workbook stores 17 digits of a number that was typed with three.
        String digits = Numbers.rounded(number.doubleValue() * (shown == Shown.PERCENT ? 100 : 1), 15);
        return shown == Shown.PERCENT ? digits + "%" : number.precision() <= 15 ? cell.getRawValue() : digits;
    }

    private Shown shown(Cell cell) {
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        if ((id >= 14 && id <= 22) || (id >= 45 && id <= 47)) {
            return Shown.DATE;
        }
        String format = cell.getDataFormatString();
        if (id == 9 || id == 10 || format == null) {
            return id == 9 || id == 10 ? Shown.PERCENT : Shown.NUMBER;
        }
        return formats.computeIfAbsent(format, text -> {
            String codes = LITERALS.matcher(text).replaceAll("");
            return codes.contains("%") ? Shown.PERCENT : DATE.matcher(codes).find() ? Shown.DATE : Shown.NUMBER;
        });
    }

    private InvalidInputException damaged(Exception e) {
        return new InvalidInputException("", name + ": not a readable XLSX workbook (" + e.getMessage() + ")");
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
    public List<String> notes() {
        return notes;
    }

    @Override
    public void close() throws IOException {
        stream.close();
        workbook.close();
    }
}
