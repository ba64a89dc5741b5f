package org.wetgas.app.files;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.wetgas.InvalidInputException;

/**
 * The parts of a workbook that all its sheets share. Namespaces are ignored, so the strict format reads as the
 * usual one.
 */
public final class XlsxBook implements Closeable {
    private static final long UNPACKED_LIMIT = 2_000_000_000L;
    private static final int LONGEST_CELL = 1_000_000;
    private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");

    public record Sheet(String name, String part, boolean hidden) {}

    public final List<Sheet> sheets = new ArrayList<>();
    public final List<String> texts = new ArrayList<>();
    private final List<DoubleFunction<CellFormat>> styles = new ArrayList<>();
    public boolean from1904;

    /** Whether the program that wrote it left its formulas to be calculated. */
    public boolean uncalculated;

    private final ZipFile zip;

    /** The names of parts ignore case. */
    private final Map<String, ZipEntry> parts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    private final XMLInputFactory factory = XMLInputFactory.newDefaultFactory();

    public XlsxBook(Path file) throws IOException, XMLStreamException {
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        // With no DTD the only entities are escapes such as that of an ampersand, of which newer JDKs allow only
        // 100,000.
        List.of("totalEntitySizeLimit", "maxGeneralEntitySizeLimit")
                .forEach(limit -> factory.setProperty("jdk.xml." + limit, "0"));
        zip = new ZipFile(file.toFile());
        try {
            requireModest();
            zip.stream().forEach(entry -> parts.putIfAbsent(entry.getName().replace('\\', '/'), entry));
            read();
        } catch (IOException | XMLStreamException | RuntimeException e) {
            zip.close();
            throw e;
        }
    }

    /** The sizes that the archive states give a quick refusal; since they can be false, it is then unpacked once. */
    private void requireModest() throws IOException {
        List<? extends ZipEntry> entries = zip.stream().toList();
        double total = entries.stream().mapToDouble(ZipEntry::getSize).sum();
        if (total <= UNPACKED_LIMIT) {
            total = 0;
            byte[] buffer = new byte[1 << 16];
            for (ZipEntry entry : entries) {
                try (InputStream in = zip.getInputStream(entry)) {
                    long inText = 0;
                    for (int count = 0; count >= 0 && total <= UNPACKED_LIMIT; count = in.read(buffer)) {
                        total += count;
                        inText = IntStream.range(0, count).anyMatch(i -> buffer[i] == '<')
                                        || !entry.getName().endsWith(".xml")
                                ? 0
                                : inText + count;
                        requireShort(inText / 8);
                    }
                }
            }
        }
        if (total > UNPACKED_LIMIT) {
            throw new InvalidInputException(
                    "", "the workbook unpacks past the limit of 2 GB. Save the sheet as CSV, which has no limit");
        }
    }

    private static void requireShort(long characters) {
        if (characters > LONGEST_CELL) {
            throw new InvalidInputException("", "the workbook has a cell that is past the limit of 1 MB for a row");
        }
    }

    private void read() throws IOException, XMLStreamException {
        String main = links("").stream()
                .filter(link -> link.type.endsWith("/officeDocument"))
                .map(Link::target)
                .findFirst()
                .orElse("xl/workbook.xml");
        if (!parts.containsKey(main) || !main.matches("(?i)xl/.*xml|.*workbook.*xml")) {
            String other = main.endsWith(".bin") ? "a binary workbook (.xlsb)" : "a zip archive, not a workbook";
            String what = parts.containsKey("content.xml") ? "an OpenDocument file (.ods)" : other;
            throw new InvalidInputException("", "this is " + what + ". Save the table as CSV or XLSX");
        }
        List<Link> links = links(main);
        XMLStreamReader xml = open(main);
        while (nextElement(xml)) {
            switch (xml.getLocalName()) {
                case "workbookPr" -> from1904 |= isTrue(attribute(xml, "date1904"));
                case "calcPr" -> uncalculated = isTrue(attribute(xml, "fullCalcOnLoad"));
                case "sheet" ->
                    links.stream()
                            .filter(link -> link.id.equals(attribute(xml, "id")) && link.type.endsWith("/worksheet"))
                            .forEach(link -> sheets.add(new Sheet(
                                    attribute(xml, "name"),
                                    link.target,
                                    attribute(xml, "state").endsWith("idden"))));
                default -> {}
            }
        }
        for (Link link : links) {
            if (link.type.endsWith("/sharedStrings") && parts.containsKey(link.target)) {
                XMLStreamReader strings = open(link.target);
                while (nextElement(strings)) {
                    if (strings.getLocalName().equals("si")) {
                        texts.add(richText(strings));
                    }
                }
            } else if (link.type.endsWith("/styles") && parts.containsKey(link.target)) {
                readStyles(open(link.target));
            }
        }
    }

    private record Link(String id, String type, String target) {}

    private List<Link> links(String part) throws IOException, XMLStreamException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
        List<Link> links = new ArrayList<>();
        if (parts.containsKey(list)) {
            XMLStreamReader xml = open(list);
            while (nextElement(xml)) {
                String target = attribute(xml, "Target");
                links.add(new Link(
                        attribute(xml, "Id"),
                        attribute(xml, "Type"),
                        (target.startsWith("/") ? target.substring(1) : folder + target)
                                .replaceAll("[^/]+/\\.\\./|(?<=/)\\./", "")));
            }
        }
        return links;
    }

    private void readStyles(XMLStreamReader xml) throws XMLStreamException {
        Map<String, String> codes = new HashMap<>();
        boolean ofCells = false;
        while (nextElement(xml)) {
            switch (xml.getLocalName()) {
                case "numFmt" -> codes.putIfAbsent(attribute(xml, "numFmtId"), attribute(xml, "formatCode"));
                case "cellXfs", "cellStyleXfs" -> ofCells = xml.getLocalName().equals("cellXfs");
                case "xf" -> {
                    if (ofCells) {
                        String id = attribute(xml, "numFmtId");
                        styles.add(codes.containsKey(id) ? CellFormat.ofCode(codes.get(id)) : CellFormat.builtIn(id));
                    }
                }
                default -> {}
            }
        }
    }

    /** By the number of a cell's style, which may be empty. */
    public CellFormat format(String style, double number) {
        int index = style.isEmpty() ? styles.size() : Integer.parseInt(style);
        return index < styles.size() ? styles.get(index).apply(number) : CellFormat.GENERAL;
    }

    /** A reader of one part, which is closed with the workbook. */
    public XMLStreamReader open(String part) throws IOException, XMLStreamException {
        ZipEntry entry = parts.get(part);
        if (entry == null) {
            throw new ZipException("it lacks " + part);
        }
        return factory.createXMLStreamReader(zip.getInputStream(entry));
    }

    public static boolean nextElement(XMLStreamReader xml) throws XMLStreamException {
        while (xml.hasNext()) {
            if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
        }
        return false;
    }

    /** Empty if the element has none of this name. */
    public static String attribute(XMLStreamReader xml, String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    public static boolean isTrue(String flag) {
        return flag.equals("1") || flag.equals("true");
    }

    /** The text of the element that has just begun, without any phonetic guide. */
    public static String richText(XMLStreamReader xml) throws XMLStreamException {
        String element = xml.getLocalName();
        StringBuilder text = new StringBuilder();
        boolean phonetic = false;
        while (!(xml.next() == XMLStreamConstants.END_ELEMENT
                && xml.getLocalName().equals(element))) {
            if (xml.isStartElement()) {
                phonetic |= xml.getLocalName().equals("rPh");
                if (xml.getLocalName().equals("t") && !phonetic) {
                    requireShort(text.append(xml.getElementText()).length());
                }
            }
        }
        return unescaped(text.toString());
    }

    public static String unescaped(String text) {
        return !text.contains("_x")
                ? text
                : ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(String.valueOf((char) Integer.parseInt(code.group(1), 16))));
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
