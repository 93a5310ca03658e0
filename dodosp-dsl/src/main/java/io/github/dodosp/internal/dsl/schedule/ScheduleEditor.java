package io.github.dodosp.internal.dsl.schedule;

import io.github.dodosp.internal.dsl.table.Row;
import io.github.dodosp.internal.dsl.text.ByteEditor;
import io.github.dodosp.internal.dsl.text.TextFile;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.basic.Line;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Puts a schedule into the file that holds an earlier one, cell by cell. Every other byte stays as it is. */
public final class ScheduleEditor {
    /** How the days of the edited file are headed. */
    public enum Headings {
        /** The old headings stay, and new ones follow their style. */
        OWN,
        /** All are written so that they can be read in only one way. */
        PLAIN
    }

    private interface Cells {
        /** The cell as it is to be written, or null to leave it as it is. */
        @Nullable
        String at(EditedColumns.Column column);
    }

    private final ScheduleTable table;
    private final Roster roster;
    private final Retention retention;
    private final Marking marking;
    private final UnaryOperator<String> asText;
    private final String text;
    private final char separator;
    private final Map<Row, Integer> starts = new HashMap<>();
    private final EditedColumns columns;
    private final MarkStyle marks;
    private final ByteEditor out;

    /** @param asText marks a name that a spreadsheet would not take for text */
    public ScheduleEditor(
            ScheduleTable table, TextFile file, Roster roster, Retention retention, UnaryOperator<String> asText) {
        this.table = table;
        this.roster = roster;
        this.retention = retention;
        this.asText = asText;
        marking = new Marking(table, roster, retention);
        text = table.sheet().source().text();
        separator = table.sheet().table().separator();
        int start = 0;
        int line = 1;
        for (Row row : table.sheet().table().rows()) {
            for (; line < row.line(); line++) {
                start = text.indexOf('\n', start) + 1;
            }
            starts.put(row, start);
        }
        columns = new EditedColumns(table, roster.horizon(), retention.removedDays());
        marks = new MarkStyle(table, this::raw, asText);
        out = new ByteEditor(file);
    }

    /** The bytes of the edited file. An editor gives them once. */
    public byte[] write(Schedule schedule, Headings headings) {
        Map<Row, ScheduleRow> lines = new HashMap<>();
        table.lines().forEach(line -> lines.put(line.row(), line));
        Row last = lastOfGrid();
        for (Row row : table.sheet().table().rows()) {
            ScheduleRow line = lines.get(row);
            if (line != null) {
                edit(line, schedule);
            } else {
                edit(row, Objects.requireNonNull(table.others().get(row)), headings);
            }
            if (row.equals(last)) {
                addRows(last, line != null && isRemoved(line), schedule);
            }
        }
        return out.finish();
    }

    /** The row that new workers follow, so that totals and notes stay below them. */
    private Row lastOfGrid() {
        if (!table.lines().isEmpty()) {
            return table.lines().get(table.lines().size() - 1).row();
        }
        ScheduleHeader header = table.header();
        Row weekdays = header.weekdays();
        return weekdays != null && weekdays.line() > header.row().line() ? weekdays : header.row();
    }

    private boolean isRemoved(ScheduleRow line) {
        return line.worker() < 0 && retention.fate(line) == Retention.Fate.REMOVED;
    }

    private void edit(ScheduleRow line, Schedule schedule) {
        RawRow raw = raw(line.row());
        int worker = line.worker();
        int names = table.nameColumn();
        if (isRemoved(line)) {
            out.copyTo(raw.start(0));
            out.skipTo(raw.end() + 1);
        } else if (worker < 0 && retention.fate(line) == Retention.Fate.COMMENT) {
            String comment = dressed(raw, names, "# " + line.row().cell(names));
            rewrite(raw, raw.width(), column -> !column.isNew() && column.old() == names ? comment : null);
        } else {
            Line planned = worker < 0 ? Line.EMPTY : schedule.line(worker);
            String name = worker < 0 || line.likeness() == Likeness.SAME ? null : nameCell(raw, worker);
            rewrite(raw, raw.width(), column -> {
                Integer day = column.day();
                if (day == null) {
                    return column.old() == names ? name : null;
                }
                int value = marking.value(line, worker, planned, day);
                return column.isNew() || marking.changes(line, column.old(), value) ? marks.cell(value) : null;
            });
        }
    }

    private void edit(Row row, RowKind kind, Headings headings) {
        if (kind == RowKind.TEXT
                || (kind == RowKind.NOTES && lastFilled(row) < table.header().firstColumn())) {
            return;
        }
        RawRow raw = raw(row);
        if (kind == RowKind.NOTES || kind == RowKind.TOTALS) {
            rewrite(raw, kind == RowKind.NOTES ? lastFilled(row) : raw.width(), column -> null);
            return;
        }
        boolean plain = kind == RowKind.HEADER && headings == Headings.PLAIN;
        if (!plain && columns.of(0).stream().noneMatch(EditedColumns.Column::isNew)) {
            rewrite(raw, raw.width(), column -> null);
            return;
        }
        HeadingStyle style = new HeadingStyle(row, table.header(), roster.horizon());
        rewrite(raw, raw.width(), column -> {
            Integer day = column.day();
            if (day == null || !(plain || column.isNew())) {
                return null;
            }
            String heading = plain
                    ? HeadingStyle.plain(roster.horizon(), day)
                    : kind == RowKind.HEADER ? style.heading(day) : style.weekday(day);
            return dressed(raw, column.old(), heading);
        });
    }

    private static int lastFilled(Row row) {
        int column = row.width() - 1;
        while (row.cell(column).isEmpty()) {
            column--;
        }
        return column;
    }

    /**
     * Writes a row in the new columns. A short row grows only as far as it has something to say.
     *
     * @param reach a new column that would be empty and lie right of this old one is left out
     */
    private void rewrite(RawRow raw, int reach, Cells cells) {
        out.copyTo(raw.start(0));
        int separators = 0;
        int reached = -1;
        for (EditedColumns.Column column : columns.of(raw.width())) {
            String cell = cells.at(column);
            boolean empty = cell == null || cell.isEmpty();
            if (column.isNew() && empty && reached >= reach) {
                continue;
            }
            reached = column.isNew() ? reached : column.old();
            boolean within = column.old() < raw.width();
            if (within || !empty) {
                out.insert(String.valueOf(separator).repeat(separators));
                separators = 0;
            }
            separators++;
            if (cell != null) {
                out.insert(cell);
            } else if (within && !column.isNew()) {
                out.skipTo(raw.start(column.old()));
                out.copyTo(raw.end(column.old()));
            }
        }
        out.skipTo(raw.end());
    }

    private void addRows(Row last, boolean lastIsRemoved, Schedule schedule) {
        Set<Integer> present = table.lines().stream().map(ScheduleRow::worker).collect(Collectors.toSet());
        RawRow model = raw(last);
        out.copyTo(model.end() + 1);
        boolean open = model.end() == text.length() && !lastIsRemoved;
        for (int worker = 0; worker < roster.workers(); worker++) {
            if (!present.contains(worker)) {
                if (open) {
                    out.insertLineEnd();
                    open = false;
                }
                out.insert(newRow(model, worker, schedule.line(worker)));
                out.insertLineEnd();
            }
        }
    }

    private String newRow(RawRow model, int worker, Line planned) {
        StringJoiner row = new StringJoiner(String.valueOf(separator));
        for (EditedColumns.Column column : columns.of(0)) {
            Integer day = column.day();
            if (day != null) {
                row.add(marks.cell(marking.value(null, worker, planned, day)));
            } else {
                row.add(column.old() == table.nameColumn() ? nameCell(model, worker) : "");
            }
        }
        return row.toString();
    }

    private String nameCell(RawRow model, int worker) {
        return dressed(model, table.nameColumn(), asText.apply(roster.staff().name(worker)));
    }

    private String dressed(RawRow model, int column, String content) {
        return RawRow.dressedLike(model.cell(column), content, separator);
    }

    private RawRow raw(Row row) {
        return new RawRow(row, text, Objects.requireNonNull(starts.get(row)), separator);
    }
}
