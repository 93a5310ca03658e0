package io.github.dodosp.internal.report.text;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.basic.Horizon;
import io.github.dodosp.internal.report.DayMarks;
import io.github.dodosp.internal.report.tally.CoverRow;
import io.github.dodosp.internal.report.tally.DayColumns;
import io.github.dodosp.internal.report.tally.WorkerRow;
import io.github.dodosp.internal.report.words.DayNames;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.report.words.Words;
import java.io.IOException;
import java.util.ArrayList;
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

    private final Horizon horizon;
    private final DayNames dayNames;
    private final TerminalStyle screen;
    private final Appendable out;
    private final List<String> names = new ArrayList<>();
    private final List<WorkerRow> rows = new ArrayList<>();
    private final List<CoverRow> cover;
    private final int cell;
    private final int margin;

    private Grid(Roster roster, Schedule schedule, TerminalStyle screen, Appendable out) {
        this.screen = screen;
        this.out = out;
        horizon = roster.horizon();
        dayNames = new DayNames(horizon);
        cover = CoverRow.all(roster, schedule);
        for (int worker = 0; worker < Math.min(roster.workers(), MOST_WORKERS); worker++) {
            names.add(UserText.worker(roster, worker));
            rows.add(WorkerRow.of(roster, schedule, worker));
        }
        int widest = Math.max(2, DayColumns.number(horizon, horizon.days() - 1).length());
        int label = names.stream().mapToInt(UserText::width).max().orElse(0);
        for (CoverRow row : cover) {
            label = Math.max(label, UserText.width(row.label()));
            for (int day = 0; day < horizon.days(); day++) {
                widest = Math.max(widest, row.text(day).length());
            }
        }
        cell = widest + 1;
        margin = Math.min(
                label,
                Math.max(
                        NARROWEST_MARGIN,
                        screen.width() - Math.max(weekWidth(), totalsHeader().length())));
    }

    public static void draw(Roster roster, Schedule schedule, TerminalStyle screen, Appendable out) throws IOException {
        new Grid(roster, schedule, screen, out).tables();
        out.append("\nX on, . off, L leave\n");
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
                line(names.get(worker), totals(rows.get(worker).totals()));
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
            line(
                    names.get(worker),
                    cells(first, end, day -> mark(row.marks().charAt(day))) + (withTotals ? totals(row.totals()) : ""));
        }
        for (CoverRow row : cover) {
            String figures =
                    cells(first, end, day -> Words.padLeft(row.text(day), cell)).stripTrailing();
            line(row.label(), screen.paint(row.counted() ? BOLD : DIM, figures));
        }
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
        return DayColumns.isWeekend(horizon, day) ? screen.paint(BOLD, padded) : padded;
    }

    private String mark(char mark) {
        String code = mark == DayMarks.FOR_PEOPLE.on() ? GREEN : mark == DayMarks.FOR_PEOPLE.leave() ? YELLOW : DIM;
        return screen.paint(code, Words.padLeft(mark, cell));
    }

    private String totalsHeader() {
        return totals(WorkerRow.TOTALS);
    }

    private String totals(List<?> values) {
        StringBuilder text = new StringBuilder("  ");
        int digits = Integer.toString(horizon.days()).length();
        for (int index = 0; index < values.size(); index++) {
            text.append(Words.padLeft(
                    values.get(index),
                    1 + Math.max(digits, WorkerRow.TOTALS.get(index).length())));
        }
        return text.toString();
    }

    private void line(String label, String rest) throws IOException {
        out.append((Words.padRight(UserText.fitted(label, margin), margin) + rest).stripTrailing())
                .append('\n');
    }
}
