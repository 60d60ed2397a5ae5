package dev.redoubt.core.table;

import static dev.redoubt.core.xml.XmlInput.attribute;

import dev.redoubt.core.diagnostic.BadInputException;
import dev.redoubt.core.diagnostic.Diagnostic;
import dev.redoubt.core.diagnostic.Place;
import dev.redoubt.core.file.TextFile;
import dev.redoubt.core.xml.XmlInput;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads the values of an .xlsx workbook (ECMA-376). A formula counts as its stored result, a date as ISO 8601. */
final class Workbook {
    private static final int MOST_UNPACKED_MEBIBYTES = 256;
    private static final int MOST_CELLS = 20_000_000;
    private static final Pattern REFERENCE = Pattern.compile("([A-Z]{1,3})\\d+");
    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\\\.|\\[(?![hms]+])[^]]*]|(?i:general)");
    private static final Pattern BUILT_IN_DATE = Pattern.compile("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]");

    private final String name;
    private final Map<String, byte[]> parts = new HashMap<>();
    private final List<String> strings = new ArrayList<>();
    private final List<Boolean> dateStyles = new ArrayList<>();
    private LocalDate epoch = LocalDate.of(1899, 12, 30);
    private int cellCount;

    private Workbook(String name) {
        this.name = name;
    }

    /** The sheets by name, in the workbook's order. */
    static Map<String, CellGrid> sheets(String name, byte[] bytes) {
        Workbook workbook = new Workbook(name);
        try {
            workbook.unpack(bytes);
            return workbook.read();
        } catch (IOException
                | XMLStreamException
                | IllegalArgumentException
                | IndexOutOfBoundsException
                | DateTimeException e) {
            throw workbook.refusal("the file is damaged, or is an archive other than an .xlsx workbook");
        }
    }

    private void unpack(byte[] bytes) throws IOException {
        int room = MOST_UNPACKED_MEBIBYTES << 20;
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                byte[] content = zip.readNBytes(room + 1);
                room -= content.length;
                if (room < 0) {
                    throw refusal("the workbook unpacks to more than " + MOST_UNPACKED_MEBIBYTES + " MiB");
                }
                parts.put(entry.getName(), content);
            }
        }
    }

    private Map<String, CellGrid> read() throws XMLStreamException {
        Map<String, String> targets = new HashMap<>();
        for (XMLStreamReader xml = open("xl/_rels/workbook.xml.rels"); next(xml, ""); ) {
            String target = attribute(xml, "Target");
            String part = target.startsWith("/") ? target.substring(1) : "xl/" + target;
            String type = attribute(xml, "Type");
            if (type.endsWith("/sharedStrings")) {
                readStrings(open(part));
            } else if (type.endsWith("/styles")) {
                readStyles(open(part));
            }
            targets.put(attribute(xml, "Id"), part);
        }
        Map<String, CellGrid> sheets = new LinkedHashMap<>();
        for (XMLStreamReader xml = open("xl/workbook.xml"); next(xml, ""); ) {
            if (attribute(xml, "date1904").matches("1|true")) {
                epoch = LocalDate.of(1904, 1, 1);
            } else if (xml.getLocalName().equals("sheet")) {
                String sheet = attribute(xml, "name");
                List<CellGrid.Row> rows = rows(open(targets.getOrDefault(attribute(xml, "id"), "")));
                sheets.put(
                        sheet,
                        new CellGrid(
                                rows,
                                (row, column) ->
                                        Place.of(name + ":" + sheet + "!" + letters(column) + row.position())));
            }
        }
        return sheets;
    }

    private void readStrings(XMLStreamReader xml) throws XMLStreamException {
        while (next(xml, "")) {
            if (xml.getLocalName().equals("si")) {
                strings.add(content(xml));
            }
        }
    }

    private void readStyles(XMLStreamReader xml) throws XMLStreamException {
        Map<String, String> formats = new HashMap<>();
        while (next(xml, "") && !xml.getLocalName().equals("cellXfs")) {
            if (xml.getLocalName().equals("numFmt")) {
                formats.put(attribute(xml, "numFmtId"), attribute(xml, "formatCode"));
            }
        }
        while (next(xml, "cellXfs")) {
            if (xml.getLocalName().equals("xf")) {
                String id = attribute(xml, "numFmtId");
                String code = LITERAL.matcher(formats.getOrDefault(id, "")).replaceAll("");
                dateStyles.add(
                        formats.containsKey(id)
                                ? code.matches("(?is).*[ymdhs].*")
                                : BUILT_IN_DATE.matcher(id).matches());
            }
        }
    }

    private List<CellGrid.Row> rows(XMLStreamReader xml) throws XMLStreamException {
        List<CellGrid.Row> rows = new ArrayList<>();
        int number = 0;
        while (next(xml, "")) {
            if (xml.getLocalName().equals("row")) {
                number = attribute(xml, "r").isEmpty() ? number + 1 : Integer.parseInt(attribute(xml, "r"));
                rows.add(CellGrid.Row.trimmed(number, cells(xml)));
            }
        }
        rows.removeIf(row -> row.width() == 0);
        return rows;
    }

    private List<String> cells(XMLStreamReader xml) throws XMLStreamException {
        List<String> cells = new ArrayList<>();
        while (next(xml, "row")) {
            if (xml.getLocalName().equals("c")) {
                Matcher reference = REFERENCE.matcher(attribute(xml, "r"));
                int gap = reference.matches()
                        ? reference.group(1).chars().reduce(0, (sum, c) -> sum * 26 + c - 'A' + 1) - 1 - cells.size()
                        : 0;
                cells.addAll(Collections.nCopies(gap, ""));
                cells.add(value(xml));
                cellCount += gap + 1;
                if (cellCount > MOST_CELLS) {
                    throw refusal("the workbook has more than " + MOST_CELLS + " cells");
                }
            }
        }
        return cells;
    }

    private String value(XMLStreamReader xml) throws XMLStreamException {
        String type = attribute(xml, "t");
        int style = attribute(xml, "s").isEmpty() ? 0 : Integer.parseInt(attribute(xml, "s"));
        String value = content(xml);
        if (value.isEmpty()) {
            return value;
        }
        return switch (type) {
            case "s" -> strings.get(Integer.parseInt(value));
            case "b" -> String.valueOf(value.equals("1"));
            case "", "n" ->
                style < dateStyles.size() && dateStyles.get(style) ? date(Double.parseDouble(value)) : number(value);
            default -> value;
        };
    }

    /** A fourth decimal keeps a stored 1.234 from being read as 1234 when the user says that commas mark decimals. */
    private static String number(String stored) {
        return stored.matches("-?\\d+\\.\\d{3}") ? stored + "0" : stored;
    }

    /** Serial numbers from before March 1900 are durations or times of day, which must not pass for dates. */
    private String date(double serial) {
        long milliseconds = Math.round(serial * 86_400_000);
        if (serial < 61) {
            long seconds = milliseconds / 1000;
            return String.format(Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
        }
        return epoch.atStartOfDay().plus(Duration.ofMillis(milliseconds)).toString();
    }

    /** The text of a cell or a shared string, without its formula and phonetic guide. */
    private static String content(XMLStreamReader xml) throws XMLStreamException {
        String element = xml.getLocalName();
        StringBuilder text = new StringBuilder();
        while (next(xml, element)) {
            if (xml.getLocalName().equals("rPh")) {
                skip(xml);
            } else if (xml.getLocalName().equals("t") || xml.getLocalName().equals("v")) {
                text.append(xml.getElementText());
            }
        }
        return text.toString();
    }

    private static void skip(XMLStreamReader xml) throws XMLStreamException {
        String element = xml.getLocalName();
        boolean inside = true;
        while (inside) {
            inside = next(xml, element);
        }
    }

    /** Moves to the next start tag, unless the named element or the document ends first. */
    private static boolean next(XMLStreamReader xml, String within) throws XMLStreamException {
        while (xml.hasNext()) {
            xml.next();
            if (xml.isStartElement()
                    || (xml.isEndElement() && xml.getLocalName().equals(within))) {
                return xml.isStartElement();
            }
        }
        return false;
    }

    private XMLStreamReader open(String part) throws XMLStreamException {
        byte[] content = parts.get(part);
        if (content == null) {
            throw new XMLStreamException("no part " + part);
        }
        return XmlInput.open(TextFile.decode(name, content));
    }

    private static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    private BadInputException refusal(String message) {
        return new BadInputException(Diagnostic.error(Place.of(name), message, TableFile.CODE));
    }
}
