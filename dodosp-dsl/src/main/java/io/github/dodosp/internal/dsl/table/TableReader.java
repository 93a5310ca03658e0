package io.github.dodosp.internal.dsl.table;

import io.github.dodosp.internal.dsl.text.InputFiles;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.dsl.text.SourceText;
import io.github.dodosp.internal.dsl.text.SpecFiles;
import io.github.dodosp.internal.dsl.text.TextFile;
import io.github.dodosp.internal.dsl.workbook.Sheet;
import io.github.dodosp.internal.dsl.workbook.WorkbookReader;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads a CSV file, or a sheet of a workbook, as a table. A sheet is read as the CSV text that has its row n on line n,
 * and its diagnostics name the sheet and the cell.
 */
public final class TableReader {

    private TableReader() {}

    /**
     * Returns null after handing the faults of the table's text to {@code faults}.
     *
     * @param shownAs what diagnostics call the file
     * @param sheet the name of a workbook's sheet, or null for its only table
     * @param howToChoose what the user writes to name a sheet, such as {@code --sheet "NAME"}
     * @throws TextFile.Unreadable if the file gives no text, or it is not clear which sheet is meant
     */
    public static @Nullable TableFile read(
            Path path,
            String shownAs,
            @Nullable String sheet,
            String howToChoose,
            InputFiles files,
            Consumer<Problems> faults)
            throws TextFile.Unreadable {
        if (SpecFiles.isWorkbook(path)) {
            Sheet read = WorkbookReader.read(files.bytes(path), sheet, howToChoose);
            return ofSheet(path, shownAs, read.name(), text(read), faults);
        }
        if (SpecFiles.isOtherSpreadsheet(path)) {
            throw new TextFile.Unreadable(
                    "of the formats for spreadsheets, only .xlsx and CSV are read; save it as one of these");
        }
        if (sheet != null) {
            throw new TextFile.Unreadable("a sheet is named, but only an .xlsx workbook has sheets");
        }
        TextFile text = files.read(path);
        SourceText source = new SourceText(text.text());
        Problems problems = new Problems(shownAs, source);
        text.warnOfGuessedEncoding(source, problems);
        return of(path, source, Table.parse(source, problems), problems, null, faults);
    }

    static @Nullable TableFile ofText(Path path, String shownAs, String text, Consumer<Problems> faults) {
        SourceText source = new SourceText(text);
        Problems problems = new Problems(shownAs, source);
        return of(path, source, Table.parse(source, problems), problems, null, faults);
    }

    static @Nullable TableFile ofSheet(
            Path path, String shownAs, String sheet, String text, Consumer<Problems> faults) {
        SourceText source = new SourceText(text);
        Problems problems = new Problems(
                shownAs,
                source,
                (line, at) -> "sheet " + Problems.quote(sheet) + ", cell " + letters(column(line, at.column()))
                        + at.line() + ": ");
        return of(path, source, Table.split(source, ',', false, problems), problems, sheet, faults);
    }

    private static @Nullable TableFile of(
            Path path,
            SourceText source,
            @Nullable Table table,
            Problems problems,
            @Nullable String sheet,
            Consumer<Problems> faults) {
        if (table == null) {
            faults.accept(problems);
            return null;
        }
        return new TableFile(path, source, table, problems, sheet);
    }

    private static String text(Sheet sheet) {
        StringBuilder text = new StringBuilder();
        for (List<String> row : sheet.rows()) {
            for (int column = 0; column < row.size(); column++) {
                String cell = row.get(column).replace('\n', Row.LINE_BREAK);
                boolean plain = cell.indexOf(',') < 0 && cell.indexOf('"') < 0;
                text.append(column == 0 ? "" : ",").append(plain ? cell : Row.written(cell));
            }
            text.append('\n');
        }
        return text.toString();
    }

    /** The column, from 0, of the cell at a position of a sheet's line. */
    private static int column(String line, int position) {
        int column = 0;
        boolean quoted = false;
        for (int sign : line.codePoints().limit(position - 1L).toArray()) {
            quoted ^= sign == '"';
            column += sign == ',' && !quoted ? 1 : 0;
        }
        return column;
    }

    /** What a spreadsheet calls a column that is counted from 0. */
    public static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }
}
