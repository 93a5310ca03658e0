package io.github.dodosp.internal.report.xlsx;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.basic.History;
import io.github.dodosp.internal.model.basic.Horizon;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.report.tally.CoverRow;
import io.github.dodosp.internal.report.tally.ShiftKey;
import io.github.dodosp.internal.report.tally.WorkerRow;
import io.github.dodosp.internal.report.words.DayNames;
import io.github.dodosp.internal.report.words.UserText;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.dhatim.fastexcel.BorderSide;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.PaperSize;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Worksheet;

/** The title, the days, a row for each worker with its totals, the cover, and a key. No cell is a formula. */
final class ScheduleSheet {
    private static final int WEEKDAYS = 1;
    private static final int DAYS = 2;
    private static final int FIRST_WORKER = 3;

    private static final int MOST_CHARACTERS = 16_000;
    private static final int CELLS_IN_MEMORY = 50_000;
    private static final int DAYS_PER_PAGE = 35;

    /** Spreadsheets disagree on the dates before this one. */
    private static final LocalDate FIRST_DATE = LocalDate.of(1900, 3, 1);

    private static final String HEADER = "E8EDF2";
    private static final String WEEKEND_HEADER = "CBD5E0";
    private static final String WEEKEND = "EEF1F4";
    private static final String ON = "B7E1C7";
    private static final String LEAVE = "FCE3A1";
    private static final String QUIET = "5F6B76";

    private final Roster roster;
    private final Horizon horizon;
    private final Schedule schedule;
    private final Worksheet sheet;
    private final List<CoverRow> cover;
    private final ShiftKey key;
    private final List<String> headings;

    ScheduleSheet(Roster roster, Schedule schedule, Worksheet sheet) {
        this.roster = roster;
        this.schedule = schedule;
        this.sheet = sheet;
        horizon = roster.horizon();
        cover = CoverRow.all(roster, schedule);
        key = new ShiftKey(roster.shifts());
        headings = WorkerRow.headings(key);
    }

    /** The rows that are not a worker's: the headers, the cover, and the key with a gap above it. */
    static int otherRows(Roster roster, Schedule schedule) {
        return FIRST_WORKER
                + CoverRow.all(roster, schedule).size()
                + 2
                + roster.shifts().declared().size();
    }

    /** The range of the cells in use, beyond which a streaming reader does not look. */
    static String dimension(Roster roster, Schedule schedule) {
        StringBuilder letters = new StringBuilder();
        for (int column = 1
                        + roster.days()
                        + WorkerRow.headings(new ShiftKey(roster.shifts())).size();
                column > 0;
                column = (column - 1) / 26) {
            letters.append((char) ('A' + (column - 1) % 26));
        }
        return "A1:" + letters.reverse() + (roster.workers() + otherRows(roster, schedule));
    }

    void fill() throws IOException {
        layOut();
        headers();
        int row = FIRST_WORKER;
        int rowsInMemory = Math.max(1, CELLS_IN_MEMORY / roster.days());
        for (int worker = 0; worker < roster.workers(); worker++) {
            worker(row++, worker);
            if ((worker + 1) % rowsInMemory == 0) {
                sheet.flush();
            }
        }
        for (CoverRow figures : cover) {
            cover(row++, figures);
        }
        for (ShiftKey.Entry shift : key.entries()) {
            row++;
            text(row, 0, shift.code())
                    .fillColor(shift.colour())
                    .horizontalAlignment("center")
                    .set();
            text(row, 1, shift.meaning()).set();
        }
        text(row + 1, 0, key.marks()).fontColor(QUIET).set();
    }

    private void layOut() {
        int label = Stream.concat(
                        roster.staff().names().stream(), cover.stream().map(CoverRow::label))
                .mapToInt(UserText::width)
                .max()
                .orElse(0);
        sheet.width(0, Math.max(10, Math.min(40, label)) + 3);
        int figure = horizon.start() == null ? 4 : isDated() ? 7 : 11;
        for (int day = 0; day < roster.days(); day++) {
            int width = figure;
            for (CoverRow row : cover) {
                width = Math.max(width, row.text(day).length() + 2);
            }
            sheet.width(day + 1, Math.max(5, width));
        }
        for (int index = 0; index < headings.size(); index++) {
            sheet.width(
                    roster.days() + 1 + index, Math.max(4, headings.get(index).length()) + 3);
        }
        sheet.freezePane(1, FIRST_WORKER);
        sheet.paperSize(PaperSize.A4_PAPER);
        sheet.pageOrientation("landscape");
        sheet.setFitToPage(true);
        sheet.fitToWidth((short) (1 + (roster.days() - 1) / DAYS_PER_PAGE));
        sheet.fitToHeight((short) 0);
        sheet.repeatRows(WEEKDAYS, DAYS);
        sheet.repeatCols(0);
    }

    private boolean isDated() {
        LocalDate start = horizon.start();
        return start != null
                && !start.isBefore(FIRST_DATE)
                && start.plusDays(roster.days() - 1L).getYear() <= 9999;
    }

    private void headers() {
        DayNames names = new DayNames(horizon);
        String period = horizon.date(0)
                .map(start -> ", " + start + " to " + start.plusDays(roster.days() - 1L))
                .orElse("");
        text(0, 0, roster.title() + period).bold().fontSize(14).set();
        style(WEEKDAYS, 0).fillColor(HEADER).set();
        text(DAYS, 0, "worker").bold().fillColor(HEADER).set();
        for (int day = 0; day < roster.days(); day++) {
            String fill = horizon.isWeekend(day) ? WEEKEND_HEADER : HEADER;
            sheet.value(WEEKDAYS, day + 1, names.weekday(day));
            dayStyle(WEEKDAYS, day).fillColor(fill).set();
            StyleSetter style = dayStyle(DAYS, day).bold().fillColor(fill);
            LocalDate date = horizon.date(day).orElse(null);
            if (date == null) {
                sheet.value(DAYS, day + 1, day + 1);
            } else if (isDated()) {
                sheet.value(DAYS, day + 1, date);
                style.format("d mmm");
            } else {
                sheet.value(DAYS, day + 1, date.toString());
            }
            style.set();
        }
        for (int index = 0; index < headings.size(); index++) {
            int column = roster.days() + 1 + index;
            style(WEEKDAYS, column).fillColor(HEADER).set();
            text(DAYS, column, headings.get(index))
                    .bold()
                    .fillColor(HEADER)
                    .horizontalAlignment("right")
                    .set();
        }
    }

    private void worker(int row, int worker) {
        WorkerRow line = WorkerRow.of(roster, worker, schedule.line(worker));
        text(row, 0, roster.staff().name(worker)).set();
        for (int day = 0; day < roster.days(); day++) {
            int value = line.value(day);
            ShiftKey.Entry shift = key.shift(value);
            if (!line.notEmployed().contains(day)) {
                sheet.value(row, day + 1, key.code(value));
            }
            StyleSetter style = dayStyle(row, day);
            if (shift != null) {
                style.fillColor(shift.colour()).format("@");
            } else if (value != Line.OFF) {
                style.fillColor(value == History.LEAVE ? LEAVE : ON);
            } else if (horizon.isWeekend(day)) {
                style.fillColor(WEEKEND);
            }
            style.set();
        }
        int column = roster.days() + 1;
        for (int count : line.counts(key)) {
            sheet.value(row, column, count);
            style(row, column++).set();
        }
        if (key.hasShifts()) {
            sheet.value(row, column, line.minutes() / 60.0);
            style(row, column).format("0.00").set();
        }
    }

    private void cover(int row, CoverRow figures) {
        asCover(text(row, 0, figures.label()), figures).set();
        for (int day = 0; day < roster.days(); day++) {
            OptionalInt figure = figures.figures().get(day);
            if (figure.isPresent()) {
                sheet.value(row, day + 1, figure.getAsInt());
            }
            asCover(dayStyle(row, day), figures).set();
        }
    }

    private static StyleSetter asCover(StyleSetter style, CoverRow figures) {
        return figures.counted() ? style.bold().fillColor(HEADER) : style.fontColor(QUIET);
    }

    private StyleSetter dayStyle(int row, int day) {
        StyleSetter style = style(row, day + 1).horizontalAlignment("center");
        return horizon.startOfWeek(day) == day ? style.borderStyle(BorderSide.LEFT, BorderStyle.THIN) : style;
    }

    /** The format keeps it text when the cell is edited. A reader would take {@code _x0041_} for a letter unless it is escaped. */
    private StyleSetter text(int row, int column, String text) {
        sheet.inlineString(
                row, column, UserText.clipped(text, MOST_CHARACTERS).replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_"));
        return style(row, column).format("@");
    }

    private StyleSetter style(int row, int column) {
        return sheet.style(row, column).fontName("Arial").fontSize(10);
    }
}
