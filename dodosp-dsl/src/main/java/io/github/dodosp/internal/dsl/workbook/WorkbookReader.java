package io.github.dodosp.internal.dsl.workbook;

import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.dsl.text.Spelling;
import io.github.dodosp.internal.dsl.text.TextFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Chooses a sheet of a workbook, and reads it with FastExcel. */
public final class WorkbookReader {

    private static final String SAVE_AGAIN = "save it as an Excel workbook (.xlsx) or as CSV";
    private static final int MOST_LISTED = 24;

    private final Archive archive;
    private final ReadableWorkbook workbook;
    private final Map<String, String> parts;
    private boolean from1904;

    private WorkbookReader(Archive archive, ReadableWorkbook workbook, Map<String, String> parts) {
        this.archive = archive;
        this.workbook = workbook;
        this.parts = parts;
    }

    /**
     * Reads the sheet of this name, or else the only one that is visible and looks like a table.
     *
     * @param howToChoose what the user writes to name a sheet, with {@code NAME} for its name
     */
    public static Sheet read(byte[] bytes, @Nullable String name, String howToChoose) throws TextFile.Unreadable {
        requireZip(bytes);
        try (Archive archive = new Archive(bytes)) {
            archive.requireSoundAndSmall();
            String main = archive.has("_rels/.rels") ? archive.related("").get("officeDocument") : null;
            if (main == null || main.endsWith(".bin")) {
                throw new TextFile.Unreadable("this is another kind of file than an .xlsx workbook; " + SAVE_AGAIN);
            }
            Map<String, String> parts = archive.related(main);
            ReadingOptions options = new ReadingOptions(parts.containsKey("styles"), false);
            try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(bytes), options)) {
                WorkbookReader reader = new WorkbookReader(archive, workbook, parts);
                reader.findDateSystem(main);
                Sheet sheet = name == null ? reader.onlySheet(howToChoose) : reader.named(name);
                if (sheet.unstoredFormula() != null) {
                    throw new TextFile.Unreadable("sheet " + Problems.quote(sheet.name()) + ", cell "
                            + sheet.unstoredFormula() + ": the file has this formula, but not its value; open the"
                            + " workbook in a spreadsheet program, and save it");
                }
                return sheet;
            }
        } catch (IOException | XMLStreamException | RuntimeException e) {
            // The libraries answer a damaged file with unchecked exceptions of many kinds.
            throw new TextFile.Unreadable(
                    "this workbook is damaged, or is in the format Strict Open XML; open it, and " + SAVE_AGAIN, e);
        }
    }

    private static void requireZip(byte[] bytes) throws TextFile.Unreadable {
        String start = new String(bytes, 0, Math.min(bytes.length, 4), StandardCharsets.ISO_8859_1);
        if (start.equals("\u00D0\u00CF\u0011\u00E0")) {
            String encrypted =
                    new String("EncryptedPackage".getBytes(StandardCharsets.UTF_16LE), StandardCharsets.ISO_8859_1);
            throw new TextFile.Unreadable(
                    new String(bytes, StandardCharsets.ISO_8859_1).contains(encrypted)
                            ? "this workbook is protected by a password; save a copy without one"
                            : "this workbook is in the old format .xls; " + SAVE_AGAIN);
        }
        if (!start.startsWith("PK")) {
            throw new TextFile.Unreadable(
                    "this is not a workbook, though it is named like one; if it is text, end its" + " name in .csv");
        }
    }

    private void findDateSystem(String main) throws IOException, XMLStreamException {
        archive.scan(main, element -> {
            String flag =
                    element.getLocalName().equals("workbookPr") ? element.getAttributeValue(null, "date1904") : null;
            from1904 |= "1".equals(flag) || "true".equals(flag);
        });
    }

    private Sheet named(String name) throws IOException, XMLStreamException, TextFile.Unreadable {
        List<String> names = workbook.getSheets().map(sheet -> sheet.getName()).toList();
        int index = names.indexOf(name);
        if (index < 0) {
            index = names.stream().map(WorkbookReader::key).toList().indexOf(key(name));
        }
        if (index < 0) {
            throw new TextFile.Unreadable("there is no sheet " + Problems.quote(name) + "; there "
                    + (names.size() == 1 ? "is only " : "are ") + list(names));
        }
        return sheet(index);
    }

    private static String key(String name) {
        return Spelling.key(name.strip());
    }

    private Sheet onlySheet(String howToChoose) throws IOException, XMLStreamException, TextFile.Unreadable {
        List<Integer> visible = workbook.getSheets()
                .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                .map(sheet -> sheet.getIndex())
                .toList();
        List<String> tables = new ArrayList<>();
        Sheet chosen = null;
        for (int index : visible) {
            Sheet sheet = sheet(index);
            if (sheet.looksLikeTable()) {
                tables.add(sheet.name());
            }
            if (chosen == null || chosen.rows().isEmpty() || sheet.looksLikeTable()) {
                chosen = sheet;
            }
        }
        if (chosen == null) {
            throw new TextFile.Unreadable("all of its sheets are hidden; choose one with `" + howToChoose + "`");
        }
        if (tables.size() > 1) {
            throw new TextFile.Unreadable("it has " + tables.size() + " sheets with a table, " + list(tables)
                    + "; choose one, as in `" + howToChoose.replace("NAME", tables.get(0)) + "`");
        }
        return chosen;
    }

    private Sheet sheet(int index) throws IOException, XMLStreamException, TextFile.Unreadable {
        var sheet = workbook.getSheet(index).orElseThrow();
        SheetLayout layout = new SheetLayout();
        archive.scan(parts.getOrDefault(sheet.getId(), ""), layout);
        SheetCells cells = new SheetCells(sheet.getName(), layout, from1904);
        try (Stream<Row> rows = sheet.openStream()) {
            for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
                for (Cell cell : each.next()) {
                    if (cell != null) {
                        cells.add(cell);
                    }
                }
            }
        }
        return cells.finish();
    }

    private static String list(List<String> names) {
        return names.stream().limit(MOST_LISTED).map(Problems::quote).collect(Collectors.joining(", "))
                + (names.size() > MOST_LISTED ? " and more" : "");
    }
}
