package io.github.dodosp.internal.report.text;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.basic.History;
import io.github.dodosp.internal.model.basic.Horizon;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.basic.Shift;
import io.github.dodosp.internal.report.Nearest;
import io.github.dodosp.internal.report.ViolationMessage;
import io.github.dodosp.internal.report.tally.CoverRow;
import io.github.dodosp.internal.report.tally.DayColumns;
import io.github.dodosp.internal.report.tally.FaultMarks;
import io.github.dodosp.internal.report.tally.ShiftKey;
import io.github.dodosp.internal.report.tally.WorkerRow;
import io.github.dodosp.internal.report.words.DayNames;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.report.words.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;

/** Draws a schedule: a row for each worker, a column for each day, and as many whole weeks to a table as fit. */
public final class Grid {
    private static final int MOST_WORKERS = 1_000;
    private static final int NARROWEST_MARGIN = 8;
    private static final String BOLD = "1";
    private static final String DIM = "2";
    private static final String GREEN = "1;32";
    private static final String YELLOW = "33";
    private static final String RED = "1;31";
    private static final String FAULT = "!";

    private final Horizon horizon;
    private final DayNames dayNames;
    private final TerminalStyle screen;
    private final Appendable out;
    private final List<String> names = new ArrayList<>();
    private final List<WorkerRow> rows = new ArrayList<>();
    private final List<CoverRow> cover;
    private final ShiftKey key;
    private final List<String> headings;
    private final int[] totalWidths;
    private final int cell;
    private final int margin;
    private final FaultMarks faults;

    private Grid(Roster roster, Schedule schedule, FaultMarks faults, TerminalStyle screen, Appendable out) {
        this.faults = faults;
        this.screen = screen;
        this.out = out;
        horizon = roster.horizon();
        dayNames = new DayNames(horizon);
        cover = CoverRow.all(roster, schedule);
        key = new ShiftKey(roster.shifts());
        headings = WorkerRow.headings(key);
        for (int worker = 0; worker < Math.min(roster.workers(), MOST_WORKERS); worker++) {
            names.add(UserText.worker(roster, worker));
            rows.add(WorkerRow.of(roster, worker, schedule.line(worker)));
        }
        int widest = Math.max(2, DayColumns.number(horizon, horizon.days() - 1).length());
        int label = names.stream().mapToInt(UserText::width).max().orElse(0);
        for (CoverRow row : cover) {
            label = Math.max(label, UserText.width(row.label()));
            for (int day = 0; day < horizon.days(); day++) {
                widest = Math.max(widest, row.text(day).length());
            }
        }
        for (ShiftKey.Entry shift : key.entries()) {
            widest = Math.max(widest, UserText.width(shift.code()) + (faults.isEmpty() ? 0 : 1));
        }
        totalWidths = totalWidths();
        cell = widest + 1;
        margin = Math.min(
                label,
                Math.max(
                        NARROWEST_MARGIN,
                        screen.width() - Math.max(weekWidth(), totalsHeader().length())));
    }

    public static void draw(Roster roster, Schedule schedule, TerminalStyle screen, Appendable out) throws IOException {
        draw(roster, schedule, List.of(), screen, out);
    }

    /** With a mark before each cell at fault, and under each day on which a request is missed. */
    public static void draw(Roster roster, Nearest nearest, TerminalStyle screen, Appendable out) throws IOException {
        out.append('\n')
                .append(screen.paint(RED, "The nearest schedule, which is NOT VALID"))
                .append('\n');
        draw(roster, nearest.schedule(), nearest.breaches(), screen, out);
    }

    private static void draw(
            Roster roster, Schedule schedule, List<ViolationMessage> breaches, TerminalStyle screen, Appendable out)
            throws IOException {
        Grid grid = new Grid(roster, schedule, new FaultMarks(roster, breaches), screen, out);
        grid.tables();
        grid.key();
        if (roster.workers() > MOST_WORKERS) {
            out.append("The first " + MOST_WORKERS + " of " + roster.workers()
                    + " workers are shown.\nThe JSON result has them all.\n");
        }
    }

    /** Each week has a gap before it. */
    private int weekWidth() {
        return 1 + 7 * cell;
    }

    /** The totals stand beside a table that has all the days and leaves room, and else in a table of their own. */
    private void tables() throws IOException {
        int weeks = Math.max(1, (screen.width() - margin) / weekWidth());
        boolean beside = DayColumns.end(horizon, 0, weeks) == horizon.days()
                && margin
                                + cells(0, horizon.days(), day -> " ".repeat(cell))
                                        .length()
                                + totalsHeader().length()
                        <= screen.width();
        for (int first = 0; first < horizon.days(); first = DayColumns.end(horizon, first, weeks)) {
            table(first, DayColumns.end(horizon, first, weeks), beside);
        }
        if (!beside) {
            out.append('\n');
            line("Totals", totalsHeader());
            for (int worker = 0; worker < rows.size(); worker++) {
                line(names.get(worker), totals(rows.get(worker).totals(key)));
            }
        }
    }

    private void table(int first, int end, boolean withTotals) throws IOException {
        out.append('\n')
                .append(screen.paint(BOLD, dayNames.stretch(first, end - 1)))
                .append('\n');
        line("", cells(first, end, day -> heading(day, dayNames.weekday(day).substring(0, 2))));
        line(
                "",
                cells(first, end, day -> heading(day, DayColumns.number(horizon, day)))
                        + (withTotals ? totalsHeader() : ""));
        for (int worker = 0; worker < rows.size(); worker++) {
            WorkerRow row = rows.get(worker);
            int own = worker;
            line(
                    names.get(worker),
                    cells(
                                    first,
                                    end,
                                    day -> faults.has(own, day)
                                            ? atFault(key.code(row.value(day)))
                                            : row.notEmployed().contains(day) ? " ".repeat(cell) : mark(row.value(day)))
                            + (withTotals ? totals(row.totals(key)) : ""));
        }
        for (CoverRow row : cover) {
            String figures =
                    cells(first, end, day -> Words.padLeft(row.text(day), cell)).stripTrailing();
            line(row.label(), screen.paint(row.counted() ? BOLD : DIM, figures));
        }
        BitSet missed = faults.days();
        if (!missed.get(first, end).isEmpty()) {
            line("missed", cells(first, end, day -> missed.get(day) ? atFault("") : " ".repeat(cell)));
        }
    }

    private String atFault(String code) {
        return screen.paint(RED, padded(FAULT + code, cell));
    }

    private String cells(int first, int end, IntFunction<String> padded) {
        StringBuilder text = new StringBuilder();
        for (int day = first; day < end; day++) {
            text.append(day == first || horizon.startOfWeek(day) == day ? " " : "")
                    .append(padded.apply(day));
        }
        return text.toString();
    }

    private String heading(int day, String text) {
        String padded = Words.padLeft(text, cell);
        return horizon.isWeekend(day) ? screen.paint(BOLD, padded) : padded;
    }

    private String mark(int value) {
        ShiftKey.Entry shift = key.shift(value);
        String padded = padded(key.code(value), cell);
        if (shift != null) {
            return " " + screen.paintOn(shift.rgb(), padded.substring(1));
        }
        return screen.paint(value > Line.OFF ? GREEN : value == History.LEAVE ? YELLOW : DIM, padded);
    }

    private static String padded(String text, int columns) {
        return " ".repeat(columns - UserText.width(text)) + text;
    }

    private void key() throws IOException {
        out.append('\n');
        for (ShiftKey.Entry shift : key.entries()) {
            out.append(mark(shift.value()))
                    .append(' ')
                    .append(UserText.fitted(shift.meaning(), Math.max(NARROWEST_MARGIN, screen.width() - cell - 1)))
                    .append('\n');
        }
        out.append(key.marks())
                .append(faults.isEmpty() ? "" : "   " + FAULT + " breaks a rule")
                .append('\n');
    }

    private int[] totalWidths() {
        int[] widths = new int[headings.size()];
        Arrays.setAll(
                widths,
                index -> Math.max(Integer.toString(horizon.days()).length(), UserText.width(headings.get(index))));
        for (WorkerRow row : key.hasShifts() ? rows : List.<WorkerRow>of()) {
            widths[widths.length - 1] = Math.max(
                    widths[widths.length - 1], Shift.hours(row.minutes()).length());
        }
        return widths;
    }

    private String totalsHeader() {
        return totals(headings);
    }

    private String totals(List<String> values) {
        StringBuilder text = new StringBuilder("  ");
        for (int index = 0; index < values.size(); index++) {
            text.append(padded(values.get(index), 1 + totalWidths[index]));
        }
        return text.toString();
    }

    private void line(String label, String rest) throws IOException {
        out.append((Words.padRight(UserText.fitted(label, margin), margin) + rest).stripTrailing())
                .append('\n');
    }
}
