package org.wetgas.app.map;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.wetgas.app.output.XlsxOutput;
import org.wetgas.app.page.Version;
import org.wetgas.app.vocabulary.ResultField;
import org.wetgas.app.vocabulary.Unit;
import org.wetgas.internal.Constants;
import org.wetgas.internal.Numbers;
import org.wetgas.internal.fit.ChebyshevSeries;
import org.wetgas.internal.fit.Scale;

/** A map as a workbook with live formulas and no macros. The user types on its first sheet, and the others do the sums. */
public final class MapWorkbook {
    /** Rows are counted from 0 here, and from 1 in a formula. */
    private static final int FIRST_INPUT = 3;

    private static final int FIRST_WORKING = 5;
    private static final String INSIDE = "working!$B$1";
    private static final String PIECE = "working!$B$2";
    private static final String GAS = "working!$B$3";
    private static final String LIQUID = "working!$B$4";

    private final MappedCase mapped;
    private final Workbook book;
    private final int size;
    private final List<ChebyshevSeries> pieces;

    private MapWorkbook(MappedCase mapped, Workbook book) {
        this.mapped = mapped;
        this.book = book;
        size = mapped.ranges.size();
        pieces = mapped.polynomials.pieces();
    }

    /** Leaves the stream open. */
    public static void write(MappedCase mapped, OutputStream out) throws IOException {
        MapWorkbook writer = new MapWorkbook(mapped, new Workbook(out, "wetgas", "1.0"));
        writer.front();
        writer.working();
        writer.pieces();
        writer.terms();
        writer.record();
        writer.book.finish();
        out.flush();
    }

    private Worksheet sheet(String name, int... widths) {
        Worksheet sheet = book.newWorksheet(name);
        IntStream.range(0, widths.length).forEach(i -> sheet.width(i, widths[i]));
        return sheet;
    }

    /** A text that starts with = is still a text. */
    private static void put(Worksheet sheet, int row, List<?> cells) {
        for (int i = 0; i < cells.size(); i++) {
            if (cells.get(i) instanceof Number number) {
                sheet.value(row, i, number);
            } else if (cells.get(i) instanceof Formula formula) {
                sheet.formula(row, i, formula.text);
            } else {
                XlsxOutput.text(sheet, row, i, cells.get(i).toString());
            }
        }
    }

    /** It is written unescaped, so it must hold no less-than sign. */
    private record Formula(String text) {}

    private static void head(Worksheet sheet, int row, List<?> cells) {
        put(sheet, row, cells);
        sheet.range(row, 0, row, cells.size() - 1).style().bold().set();
    }

    private static String column(int index) {
        return String.valueOf((char) ('A' + index));
    }

    private void front() {
        Worksheet sheet = sheet("map", 32, 20, 12, 12, 12);
        head(
                sheet,
                0,
                List.of("Meter map by " + mapped.middle.methodName()
                        + (mapped.file.name().isEmpty() ? "" : ": " + mapped.file.name())));
        put(sheet, 1, List.of("Type in the shaded cells. Outside a range the rates are #N/A."));
        head(sheet, 2, List.of("Input", "Value", "Unit", "From", "To"));
        int row = FIRST_INPUT;
        for (MapRange range : mapped.ranges) {
            double from = range.typedEnd(false);
            double to = range.typedEnd(true);
            double middle = Double.parseDouble(Numbers.rounded(0.5 * (from + to), 6));
            put(sheet, row, List.of(range.quantity(), middle, range.shown().name(), from, to));
            sheet.style(row++, 1).fillColor("FFF2CC").set();
        }
        head(sheet, ++row, List.of("Result", "Value", "Unit"));
        String gas = "EXP(" + GAS + ")";
        result(sheet, ++row, ResultField.CORRECTED_GAS_MASS_RATE, gas);
        result(
                sheet,
                ++row,
                ResultField.CORRECTED_LIQUID_MASS_RATE,
                "MAX(0," + LIQUID + ")" + (mapped.liquidFollowsGas ? "*" + gas : ""));
        OptionalDouble density = mapped.survey.standardDensity();
        if (density.isPresent()) {
            result(sheet, ++row, ResultField.CORRECTED_GAS_STANDARD_RATE, gas + "/" + density.getAsDouble());
        }
        sheet.range(2, 1, row++, 4).style().horizontalAlignment("right").set();
        for (String sentence : mapped.accuracy()) {
            put(sheet, ++row, List.of(sentence));
        }
        for (String warning : mapped.warnings) {
            put(sheet, ++row, List.of("Warning. " + warning + "."));
        }
    }

    private void result(Worksheet sheet, int row, ResultField field, String inSi) {
        Unit unit = mapped.middle.units().forPeople(field);
        put(
                sheet,
                row,
                List.of(
                        field,
                        new Formula(
                                "IF(" + INSIDE + "," + inSi + (unit.scale() == 1 ? "" : "/" + unit.scale()) + ",NA())"),
                        unit.name()));
    }

    private void working() {
        Worksheet sheet = sheet("working", 32, 16, 16, 16, 16, 16);
        String inside = IntStream.range(FIRST_INPUT + 1, FIRST_INPUT + 1 + size)
                .mapToObj(row -> "ISNUMBER(map!B#),map!B#>=map!D#,map!E#>=map!B#".replace("#", "" + row))
                .collect(Collectors.joining(",", "AND(", ")"));
        int gasTerms = mapped.polynomials.terms(0);
        String products = "terms!" + column(size + 3);
        put(sheet, 0, List.of("Inside the ranges", new Formula(inside)));
        put(sheet, 1, List.of("Piece", new Formula("MATCH(1,pieces!B2:B" + (pieces.size() + 1) + ",0)")));
        put(
                sheet,
                2,
                List.of(
                        "ln(gas in kg/s)",
                        new Formula("SUM(" + products + "2:" + column(size + 3) + (gasTerms + 1) + ")")));
        put(
                sheet,
                3,
                List.of(
                        mapped.liquidFollowsGas ? "Liquid over gas, by mass" : "Liquid in kg/s",
                        new Formula("SUM(" + products + (gasTerms + 2) + ":" + column(size + 3)
                                + (gasTerms + mapped.polynomials.terms(1) + 1) + ")")));
        head(sheet, FIRST_WORKING - 1, List.of("Input", "In SI", "Scaled", "Piece from", "Piece to", "Angle"));
        for (int i = 0; i < size; i++) {
            MapRange range = mapped.ranges.get(i);
            Scale scale = mapped.polynomials.domain().scales().get(i);
            int row = FIRST_WORKING + i + 1;
            String typed = "map!B" + (FIRST_INPUT + i + 1);
            String si = "MAX(B" + row + "," + range.low() + ")";
            String scaled = scale == Scale.LINEAR ? si : (scale == Scale.ROOT ? "SQRT(" : "LN(") + si + ")";
            // The outer faces are taken from the sheet of pieces, so that both are rounded alike.
            put(
                    sheet,
                    row - 1,
                    List.of(
                            range.quantity(),
                            new Formula(
                                    range.isReversed()
                                            ? Constants.API_WATER + "*141.5/(131.5+" + typed + ")"
                                            : typed + "*" + range.shown().scale() + "+"
                                                    + range.shown().offset()),
                            new Formula("MAX(MIN(" + faces(2 * i + 2) + "),MIN(MAX(" + faces(2 * i + 3) + ")," + scaled
                                    + "))"),
                            new Formula("INDEX(" + faces(2 * i + 2) + "," + PIECE + ")"),
                            new Formula("INDEX(" + faces(2 * i + 3) + "," + PIECE + ")"),
                            new Formula("ACOS(MAX(-1,MIN(1,(2*C#-D#-E#)/(E#-D#))))".replace("#", "" + row))));
        }
    }

    private String faces(int index) {
        return "pieces!" + column(index) + "2:" + column(index) + (pieces.size() + 1);
    }

    private void pieces() {
        Worksheet sheet = sheet("pieces");
        List<Object> headings = new ArrayList<>(List.of("Piece", "Holds the inputs"));
        mapped.ranges.forEach(range -> headings.addAll(List.of(range.quantity() + " from", range.quantity() + " to")));
        head(sheet, 0, headings);
        for (int k = 0; k < pieces.size(); k++) {
            int row = k + 2;
            String holds = IntStream.range(0, size)
                    .mapToObj(i -> "#>=%s,%s>=#"
                            .replace("#", "working!$C$" + (FIRST_WORKING + i + 1))
                            .formatted(column(2 * i + 2) + row, column(2 * i + 3) + row))
                    .collect(Collectors.joining(",", "IF(AND(", "),1,0)"));
            List<Object> cells = new ArrayList<>(List.of(k + 1, new Formula(holds)));
            for (int i = 0; i < size; i++) {
                cells.addAll(
                        List.of(pieces.get(k).box().low(i), pieces.get(k).box().high(i)));
            }
            put(sheet, k + 1, cells);
        }
    }

    /** A Chebyshev polynomial of degree n is the cosine of n times the angle. */
    private void terms() {
        Worksheet sheet = sheet("terms");
        List<Object> headings = new ArrayList<>(List.of("Of", "Piece", "Coefficient"));
        mapped.ranges.forEach(range -> headings.add("Degree in " + range.quantity()));
        headings.add("Term");
        head(sheet, 0, headings);
        int count = 1;
        for (int output = 0; output < 2; output++) {
            for (int k = 0; k < pieces.size(); k++) {
                for (ChebyshevSeries.Term term : pieces.get(k).terms(output)) {
                    int row = ++count;
                    List<Object> cells =
                            new ArrayList<>(List.of(output == 0 ? "gas" : "liquid", k + 1, term.coefficient()));
                    cells.addAll(term.degrees());
                    cells.add(new Formula(IntStream.range(0, size)
                            .mapToObj(
                                    i -> "*COS(" + column(i + 3) + row + "*working!$F$" + (FIRST_WORKING + i + 1) + ")")
                            .collect(Collectors.joining("", "IF(B" + row + "=" + PIECE + ",C" + row, ",0)"))));
                    put(sheet, row - 1, cells);
                }
            }
        }
    }

    private void record() {
        Worksheet sheet = sheet("record", 36, 100);
        List<List<Object>> rows = new ArrayList<>(List.of(
                List.of("Version", Version.text()),
                List.of("Tolerance", mapped.map.tolerance()),
                List.of("Worst error found", mapped.worstError())));
        mapped.notes().forEach(note -> rows.add(List.of("Note", note)));
        mapped.origin().ifPresent(origin -> rows.add(List.of("Case", origin)));
        mapped.caseLines().forEach((key, text) -> rows.add(List.of(key, text)));
        mapped.calibration().ifPresent(text -> text.lines().forEach(line -> rows.add(List.of("Calibration", line))));
        IntStream.range(0, rows.size()).forEach(row -> put(sheet, row, rows.get(row)));
    }
}
