package io.github.dodosp.internal.report.text;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.report.Marks;
import io.github.dodosp.internal.report.words.DayNames;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.report.words.Words;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** Draws a schedule: a row for each worker, a column for each day, and four weeks to a table. */
public final class Grid {
    private static final int DAYS_PER_TABLE = 28;
    private static final int MOST_WORKERS = 1_000;
    private static final String ON_DUTY = "on duty";

    private final Roster roster;
    private final Appendable out;
    private final List<String> names = new ArrayList<>();
    private final List<String> lines = new ArrayList<>();
    private int margin = ON_DUTY.length();

    private Grid(Roster roster, Schedule schedule, Appendable out) {
        this.roster = roster;
        this.out = out;
        for (int worker = 0; worker < Math.min(roster.workers(), MOST_WORKERS); worker++) {
            names.add(UserText.worker(roster, worker));
            lines.add(Marks.FOR_PEOPLE.line(roster, schedule, worker));
            margin = Math.max(margin, UserText.width(names.get(worker)));
        }
    }

    public static void draw(Roster roster, Schedule schedule, Appendable out) throws IOException {
        Grid grid = new Grid(roster, schedule, out);
        for (int first = 0; first < roster.days(); first += DAYS_PER_TABLE) {
            grid.table(first, Math.min(roster.days(), first + DAYS_PER_TABLE));
        }
        out.append("\nX on, . off, L leave\n");
        if (roster.workers() > MOST_WORKERS) {
            out.append("The first " + MOST_WORKERS + " of " + roster.workers()
                    + " workers are shown. The JSON result has them all.\n");
        }
    }

    private void table(int first, int end) throws IOException {
        DayNames dayNames = new DayNames(roster.horizon());
        LocalDate start = roster.horizon().start();
        List<String> weekdays = new ArrayList<>();
        List<String> numbers = new ArrayList<>();
        List<String> cover = new ArrayList<>();
        int cell = 2;
        for (int day = first; day < end; day++) {
            weekdays.add(dayNames.weekday(day).substring(0, 2));
            numbers.add(Integer.toString(
                    start == null ? day + 1 : start.plusDays(day).getDayOfMonth()));
            cover.add(Integer.toString(onDuty(day)));
            cell = Math.max(
                    cell,
                    Math.max(
                            numbers.get(day - first).length(),
                            cover.get(day - first).length()));
        }
        out.append('\n').append(dayNames.stretch(first, end - 1)).append('\n');
        row("", weekdays, cell);
        row("", numbers, cell);
        for (int worker = 0; worker < names.size(); worker++) {
            row(
                    names.get(worker),
                    List.of(lines.get(worker).substring(first, end).split("")),
                    cell);
        }
        if (names.size() == roster.workers()) {
            row(ON_DUTY, cover, cell);
        }
    }

    private int onDuty(int day) {
        int count = 0;
        for (String line : lines) {
            count += line.charAt(day) == Marks.FOR_PEOPLE.on() ? 1 : 0;
        }
        return count;
    }

    private void row(String label, List<String> cells, int cell) throws IOException {
        out.append(label).append(" ".repeat(margin - UserText.width(label)));
        for (String text : cells) {
            out.append(Words.padLeft(text, cell + 1));
        }
        out.append('\n');
    }
}
