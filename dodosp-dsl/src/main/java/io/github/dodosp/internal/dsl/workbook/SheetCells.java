package io.github.dodosp.internal.dsl.workbook;

import io.github.dodosp.internal.dsl.text.Limits;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.dsl.text.TextFile;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellAddress;
import org.jspecify.annotations.Nullable;

/** Collects the cells of one sheet as texts. */
final class SheetCells {

    private static final Pattern ERROR = Pattern.compile("#(?:N/A|[A-Z/0_]{3,12}[!?])");
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final Pattern CONTROLS = Pattern.compile("[\\x00-\\x1F]+");

    private final String name;
    private final SheetLayout layout;
    private final boolean from1904;
    private final List<List<String>> rows = new ArrayList<>();
    private final Map<Integer, NumberFormat> formats = new HashMap<>();
    private final Set<CellAddress> weekdays = new LinkedHashSet<>();
    private @Nullable CellAddress unstored;
    private int firstColumn = Integer.MAX_VALUE;
    private int width;
    private long size;
    private boolean hasNumber;

    SheetCells(String name, SheetLayout layout, boolean from1904) {
        this.name = name;
        this.layout = layout;
        this.from1904 = from1904;
    }

    void add(Cell cell) throws TextFile.Unreadable {
        String text = text(cell);
        if (!text.isBlank()) {
            put(cell.getAddress().getRow(), cell.getColumnIndex(), text);
        }
    }

    private String text(Cell cell) {
        Object value = cell.getValue();
        if (value instanceof BigDecimal number) {
            hasNumber = true;
            Integer id = cell.getDataFormatId();
            NumberFormat format = id == null
                    ? NumberFormat.NUMBER
                    : formats.computeIfAbsent(id, first -> NumberFormat.of(id, cell.getDataFormatString()));
            String text = format.text(number.doubleValue(), from1904);
            if (format == NumberFormat.WEEKDAY && text.indexOf('-') > 0) {
                weekdays.add(cell.getAddress());
            }
            return text;
        }
        if (value instanceof Boolean truth) {
            return truth ? "TRUE" : "FALSE";
        }
        if (value == null) {
            if (unstored == null && cell.getFormula() != null && !layout.givesText(cell.getAddress())) {
                unstored = cell.getAddress();
            }
            return "";
        }
        String text = value.toString();
        // A row that starts with # would be passed over as a comment.
        return text.startsWith("#") && ERROR.matcher(text).matches() ? "error " + text : plain(text);
    }

    private static String plain(String stored) {
        String text = !stored.contains("_x")
                ? stored
                : ESCAPE.matcher(stored)
                        .replaceAll(escape ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))));
        return CONTROLS.matcher(text).replaceAll(breaks -> breaks.group().contains("\n") ? "\n" : " ");
    }

    Sheet finish() throws TextFile.Unreadable {
        boolean table = hasNumber || unstored != null || rows.stream().anyMatch(SheetCells::isOfTable);
        nameWeekdays();
        for (SheetLayout.Merge merge : layout.merges()) {
            fill(merge);
        }
        return new Sheet(name, rows, table, unstored == null ? null : unstored.toString());
    }

    private static boolean isOfTable(List<String> row) {
        return filled(row) > 1 || (!row.isEmpty() && row.get(row.size() - 1).matches("\\d.{0,20}"));
    }

    private static long filled(List<String> row) {
        return row.stream().filter(cell -> !cell.isEmpty()).count();
    }

    /** A date that shows as a weekday stays a date, unless the same date stands beside it. */
    private void nameWeekdays() throws TextFile.Unreadable {
        for (CellAddress at : weekdays) {
            int row = at.getRow();
            int column = at.getColumn();
            String date = get(row, column);
            if (List.of(get(row - 1, column), get(row + 1, column), get(row, column - 1), get(row, column + 1))
                    .contains(date)) {
                put(row, column, NumberFormat.name(LocalDate.parse(date).getDayOfWeek()));
            }
        }
    }

    /** Gives each cell of a merged range its text. A title, which has its row to itself, stays one cell. */
    private void fill(SheetLayout.Merge merge) throws TextFile.Unreadable {
        String text = get(merge.top(), merge.left());
        if (text.isEmpty()
                || (merge.left() == firstColumn
                        && merge.right() > merge.left()
                        && filled(rows.get(merge.top())) == 1)) {
            return;
        }
        for (int row = merge.top(); row <= Math.min(merge.bottom(), rows.size() - 1); row++) {
            for (int column = merge.left(); column <= Math.min(merge.right(), width - 1); column++) {
                put(row, column, text);
            }
        }
    }

    private String get(int row, int column) {
        return row < 0
                        || row >= rows.size()
                        || column < 0
                        || column >= rows.get(row).size()
                ? ""
                : rows.get(row).get(column);
    }

    private void put(int row, int column, String text) throws TextFile.Unreadable {
        size += text.length();
        while (rows.size() <= row && ++size <= Limits.MEGABYTES << 20 && row < Sheet.MOST_ROWS) {
            rows.add(new ArrayList<>(0));
        }
        size += row < rows.size() ? Math.max(0, column + 1 - rows.get(row).size()) : 0;
        if (row >= rows.size() || size > Limits.MEGABYTES << 20) {
            throw new TextFile.Unreadable("as text, the sheet " + Problems.quote(name) + " is larger than the limit of "
                    + Limits.MEGABYTES + " MB");
        }
        List<String> cells = rows.get(row);
        while (cells.size() <= column) {
            cells.add("");
        }
        cells.set(column, text);
        firstColumn = Math.min(firstColumn, column);
        width = Math.max(width, column + 1);
    }
}
