package io.github.dodosp.internal.dsl.schedule;

import io.github.dodosp.internal.dsl.schedule.layout.Strip;
import io.github.dodosp.internal.dsl.table.Row;
import io.github.dodosp.internal.dsl.table.TableFile;
import io.github.dodosp.internal.dsl.text.ByteEditor;
import io.github.dodosp.internal.dsl.text.TextFile;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** Collects changes to the cells and rows of a CSV file, and makes them in one pass. Every other byte stays as it is. */
final class SheetEditor {
    /** The texts are cells as the file is to have them, with their quotes. */
    private static final class RowChanges {
        final Map<Integer, String> replaced = new HashMap<>();
        final BitSet removed = new BitSet();

        /** By gap: twice a column is before that column, and one more is after it. */
        final NavigableMap<Integer, List<String>> inserted = new TreeMap<>();

        final List<List<String>> rowsBefore = new ArrayList<>();
        final List<List<String>> rowsAfter = new ArrayList<>();
        boolean isRemoved;

        int width() {
            int reach = replaced.keySet().stream()
                    .mapToInt(column -> column + 1)
                    .max()
                    .orElse(0);
            return Math.max(reach, inserted.isEmpty() ? 0 : inserted.lastKey() / 2 + 1);
        }
    }

    private final TextFile file;
    private final List<Row> rows;
    private final String text;
    private final char separator;
    private final Map<Row, Integer> starts = new HashMap<>();
    private final Map<Row, RawRow> raw = new HashMap<>();
    private final Map<Row, RowChanges> changes = new HashMap<>();

    SheetEditor(TableFile sheet, TextFile file) {
        this.file = file;
        rows = sheet.table().rows();
        text = sheet.source().text();
        separator = sheet.table().separator();
        int start = 0;
        int line = 1;
        for (Row row : rows) {
            for (; line < row.line(); line++) {
                start = text.indexOf('\n', start) + 1;
            }
            starts.put(row, start);
        }
    }

    /** A cell as it is written. */
    String raw(Strip strip, int at) {
        return at < 0 ? "" : raw(strip.row(at)).cell(strip.column(at));
    }

    /** A text as a cell, with the quotes and the space of the one at this position. */
    String dressed(Strip strip, int at, String content) {
        return dressed(raw(strip, at), content);
    }

    String dressed(String model, String content) {
        return RawRow.dressedLike(model, content, separator);
    }

    void replace(Row row, int column, String cell) {
        of(row).replaced.put(column, cell);
    }

    void removeCell(Row row, int column) {
        of(row).removed.set(column);
    }

    /** A short row grows only as far as it has something to say. */
    void insertCell(Row row, int column, boolean before, String cell) {
        of(row).inserted
                .computeIfAbsent(2 * column + (before ? 0 : 1), gap -> new ArrayList<>())
                .add(cell);
    }

    void removeRow(Row row) {
        of(row).isRemoved = true;
    }

    void insertRow(Row beside, boolean before, List<String> cells) {
        (before ? of(beside).rowsBefore : of(beside).rowsAfter).add(cells);
    }

    private RowChanges of(Row row) {
        return changes.computeIfAbsent(row, first -> new RowChanges());
    }

    private RawRow raw(Row row) {
        return raw.computeIfAbsent(
                row, first -> new RawRow(row, text, Objects.requireNonNull(starts.get(row)), separator));
    }

    /** The bytes of the edited file. */
    byte[] finish() {
        ByteEditor out = new ByteEditor(file);
        for (Row row : rows) {
            RowChanges own = changes.get(row);
            if (own == null) {
                continue;
            }
            RawRow old = raw(row);
            out.copyTo(old.start(0));
            write(own.rowsBefore, out);
            if (own.isRemoved) {
                out.skipTo(old.end() + 1);
            } else {
                rewrite(old, own, out);
                out.copyTo(old.end() + 1);
                if (old.end() == text.length() && !own.rowsAfter.isEmpty()) {
                    out.insertLineEnd();
                }
            }
            write(own.rowsAfter, out);
        }
        return out.finish();
    }

    private void write(List<List<String>> added, ByteEditor out) {
        for (List<String> cells : added) {
            out.insert(String.join(String.valueOf(separator), cells));
            out.insertLineEnd();
        }
    }

    private void rewrite(RawRow old, RowChanges own, ByteEditor out) {
        int pending = 0;
        int width = Math.max(old.width(), own.width());
        for (int column = 0; column < width; column++) {
            boolean within = column < old.width();
            for (String cell : own.inserted.getOrDefault(2 * column, List.of())) {
                pending = write(cell, within, pending, out);
            }
            if (!own.removed.get(column)) {
                String cell = own.replaced.get(column);
                pending = write(cell == null ? "" : cell, within, pending, out);
                if (cell == null && within) {
                    out.skipTo(old.start(column));
                    out.copyTo(old.end(column));
                }
            }
            for (String cell : own.inserted.getOrDefault(2 * column + 1, List.of())) {
                pending = write(cell, within, pending, out);
            }
        }
        out.skipTo(old.end());
    }

    /** Returns the separators that the next cell must write first. */
    private int write(String cell, boolean within, int pending, ByteEditor out) {
        if (!within && cell.isEmpty()) {
            return pending + 1;
        }
        out.insert(String.valueOf(separator).repeat(pending) + cell);
        return 1;
    }
}
