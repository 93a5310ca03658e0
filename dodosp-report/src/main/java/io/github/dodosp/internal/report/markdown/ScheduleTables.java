package io.github.dodosp.internal.report.markdown;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.report.tally.CoverRow;
import io.github.dodosp.internal.report.tally.DayColumns;
import io.github.dodosp.internal.report.tally.ShiftKey;
import io.github.dodosp.internal.report.tally.WorkerRow;
import io.github.dodosp.internal.report.words.DayNames;
import io.github.dodosp.internal.report.words.Words;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A schedule in tables of two weeks, which a pull request shows without scrolling, and the totals. */
final class ScheduleTables {
    private static final int WEEKS_PER_TABLE = 2;
    private static final int MOST_WORKERS = 1_000;

    private final Roster roster;
    private final List<WorkerRow> rows;
    private final List<CoverRow> cover;
    private final ShiftKey key;
    private final Appendable out;

    ScheduleTables(Roster roster, Schedule schedule, Appendable out) {
        this.roster = roster;
        this.out = out;
        key = new ShiftKey(roster.shifts());
        rows = IntStream.range(0, Math.min(roster.workers(), MOST_WORKERS))
                .mapToObj(worker -> WorkerRow.of(roster, worker, schedule.line(worker)))
                .toList();
        cover = CoverRow.all(roster, schedule);
    }

    void write() throws IOException {
        if (rows.size() < roster.workers()) {
            out.append("\nThe first " + rows.size() + " workers are shown. The JSON result has them all.\n");
        }
        if (key.hasShifts()) {
            shifts();
        }
        int first = 0;
        while (first < roster.days()) {
            int end = DayColumns.end(roster.horizon(), first, WEEKS_PER_TABLE);
            days(first, end);
            first = end;
        }
        out.append("\n## Totals\n\n");
        List<String> headings = WorkerRow.headings(key);
        row("worker", headings.stream());
        row("---", headings.stream().map(total -> "--:"));
        for (int worker = 0; worker < rows.size(); worker++) {
            row(name(worker), rows.get(worker).totals(key).stream());
        }
    }

    /** A code has only letters and digits, and needs no escaping. */
    private void shifts() throws IOException {
        out.append('\n');
        row("code", Stream.of("shift", "hours"));
        row(":-:", Stream.of("---", "---"));
        for (ShiftKey.Entry shift : key.entries()) {
            row(shift.code(), Stream.of(Markup.text(shift.name()), shift.times()));
        }
    }

    private void days(int first, int end) throws IOException {
        DayNames names = new DayNames(roster.horizon());
        List<Integer> days = IntStream.range(first, end).boxed().toList();
        out.append("\n## " + Words.capital(names.stretch(first, end - 1)) + "\n\n");
        row(
                "worker",
                days.stream()
                        .map(day ->
                                names.weekday(day).substring(0, 2) + " " + DayColumns.number(roster.horizon(), day)));
        row("---", days.stream().map(day -> ":-:"));
        for (int worker = 0; worker < rows.size(); worker++) {
            WorkerRow own = rows.get(worker);
            row(
                    name(worker),
                    days.stream().map(day -> own.notEmployed().contains(day) ? "" : key.code(own.value(day))));
        }
        for (CoverRow figures : cover) {
            String stress = figures.counted() ? "**" : "*";
            row(
                    stress + Markup.text(figures.label().strip()) + stress,
                    days.stream().map(figures::text));
        }
    }

    private String name(int worker) {
        return Markup.text(roster.staff().name(worker));
    }

    private void row(String label, Stream<String> cells) throws IOException {
        out.append(Markup.row(label, cells)).append('\n');
    }
}
