package org.msgames.solver.read;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.msgames.solver.InputException;
import org.msgames.solver.Place;
import org.msgames.solver.outline.Outline.Text;
import org.msgames.solver.outline.Suggestions;

/** Reads one sheet of an xlsx workbook, with the values that its formulas had when it was saved. */
final class Workbook implements Xml.Handler {
    private static final int MOST_COLUMNS = 16_384;

    private final Path file;
    private final Limits limits;
    private final List<String> shared = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();
    private final StringBuilder value = new StringBuilder();
    private List<String> cells = new ArrayList<>();
    private String type = "";
    private int row;
    private int column;
    private long held;
    private boolean phonetic;
    private boolean formula;

    private Workbook(Path file, Limits limits) {
        this.file = file;
        this.limits = limits;
    }

    /** The first sheet, unless one is named. */
    static List<Row> rows(Path file, @Nullable Text sheet, Limits limits) throws IOException {
        Workbook workbook = new Workbook(file, limits);
        try (ZipFile zip = new ZipFile(file.toFile())) {
            Map<String, String> sheets = new LinkedHashMap<>();
            Map<String, String> parts = new HashMap<>();
            workbook.elements(
                    zip,
                    "xl/workbook.xml",
                    "sheet",
                    attributes -> sheets.put(attributes.getOrDefault("name", ""), attributes.getOrDefault("id", "")));
            workbook.elements(zip, "xl/_rels/workbook.xml.rels", "Relationship", attributes -> {
                String target = attributes.getOrDefault("Target", "");
                String part = target.startsWith("/") ? target.substring(1) : "xl/" + target;
                parts.put(
                        attributes.getOrDefault("Type", "").endsWith("/sharedStrings")
                                ? ""
                                : attributes.getOrDefault("Id", "?"),
                        part);
            });
            if (parts.containsKey("")) {
                workbook.walk(zip, parts.get(""), workbook);
            }
            workbook.walk(zip, parts.getOrDefault(chosen(file, sheets, sheet), "the sheet"), workbook);
        } catch (IllegalArgumentException | IndexOutOfBoundsException damaged) {
            throw new InputException(
                    Place.inFile(file.toString(), workbook.row), "this workbook is damaged; open it and save it again");
        }
        return workbook.rows;
    }

    private static String chosen(Path file, Map<String, String> sheets, @Nullable Text wanted) {
        for (Map.Entry<String, String> sheet : sheets.entrySet()) {
            if (wanted == null || CellText.folded(wanted.text()).equals(CellText.folded(sheet.getKey()))) {
                return sheet.getValue();
            }
        }
        throw wanted == null
                ? new InputException(Place.inFile(file.toString(), 0), "this workbook has no sheet")
                : new InputException(
                        wanted.place(),
                        file.getFileName() + " has no sheet '" + wanted.text() + "' (it has "
                                + String.join(", ", sheets.keySet()) + ")"
                                + Suggestions.didYouMean(wanted.text(), sheets.keySet()));
    }

    private void elements(ZipFile zip, String part, String name, Consumer<Map<String, String>> found)
            throws IOException {
        walk(zip, part, new Xml.Handler() {
            @Override
            public void start(String element, Map<String, String> attributes, int line) {
                if (element.equals(name)) {
                    found.accept(attributes);
                }
            }

            @Override
            public void end(String element, String text) {}
        });
    }

    private void walk(ZipFile zip, String part, Xml.Handler handler) throws IOException {
        ZipEntry entry = zip.getEntry(part);
        if (entry == null) {
            throw new InputException(
                    Place.inFile(file.toString(), 0),
                    "this is a zip archive, but no xlsx workbook, as it lacks " + part
                            + "; unpack it, or save it as xlsx or CSV");
        }
        try (BufferedReader text = new BufferedReader(
                new InputStreamReader(Texts.bounded(zip.getInputStream(entry), file), StandardCharsets.UTF_8))) {
            Xml.walk(Texts.pastMark(text), file, handler);
        }
    }

    @Override
    public void start(String element, Map<String, String> attributes, int line) {
        switch (element) {
            case "row" -> {
                row = attributes.containsKey("r") ? Integer.parseInt(attributes.get("r")) : row + 1;
                cells = new ArrayList<>();
            }
            case "c" -> {
                column = columnOf(attributes.getOrDefault("r", ""));
                type = attributes.getOrDefault("t", "n");
                value.setLength(0);
                formula = false;
            }
            case "si" -> value.setLength(0);
            case "f" -> formula = true;
            case "rPh" -> phonetic = true;
            default -> {}
        }
    }

    private int columnOf(String reference) {
        int number = 0;
        for (int at = 0; at < reference.length() && reference.charAt(at) >= 'A' && number <= MOST_COLUMNS; at++) {
            number = 26 * number + reference.charAt(at) - 'A' + 1;
        }
        if (number > MOST_COLUMNS) {
            throw new IllegalArgumentException(reference);
        }
        return number == 0 ? cells.size() : number - 1;
    }

    @Override
    public void end(String element, String text) {
        switch (element) {
            case "t", "v" -> value.append(phonetic ? "" : text);
            case "rPh" -> phonetic = false;
            case "si" -> shared.add(held(value.toString()));
            case "c" -> {
                String cell = CellText.trimmed(cell());
                if (!cell.isEmpty()) {
                    held += Math.max(0, column - cells.size());
                    cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
                    cells.set(column, held(cell));
                }
            }
            case "row" -> {
                limits.poll();
                rows.add(Row.of(row, cells));
            }
            default -> {}
        }
    }

    private String held(String text) {
        held += 8 + text.length() / 8;
        limits.require(8.0 * held, Place.inFile(file.toString(), row), "this workbook");
        return text;
    }

    private String cell() {
        String text = value.toString();
        if (text.isEmpty()) {
            return formula && !type.equals("str") ? "a formula with no saved value" : "";
        }
        // Whole numbers may be stored as 1.2E+7, and may be ids.
        boolean exponent = type.equals("n") && text.matches("\\d(\\.\\d{1,15})?[eE]\\+?0?1?\\d");
        return type.equals("s")
                ? shared.get(Integer.parseInt(text.strip()))
                : exponent ? new BigDecimal(text).toPlainString() : text;
    }
}
