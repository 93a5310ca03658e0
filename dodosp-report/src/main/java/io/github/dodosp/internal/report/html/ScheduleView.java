package io.github.dodosp.internal.report.html;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.Wish;
import io.github.dodosp.internal.model.basic.History;
import io.github.dodosp.internal.report.Costs;
import io.github.dodosp.internal.report.Nearest;
import io.github.dodosp.internal.report.Result;
import io.github.dodosp.internal.report.ViolationMessage;
import io.github.dodosp.internal.report.tally.ShiftKey;
import io.github.dodosp.internal.report.text.CommittedScheduleText;
import io.github.dodosp.internal.report.words.Words;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The page of a schedule, be it one that holds or a committed one that breaks rules.
 *
 * @param alarm how many rules are broken, or empty
 * @param shifts the key to the codes
 */
record ScheduleView(
        String alarm,
        List<QuotedLine> breaches,
        List<QuotedLine> wishes,
        List<String> notes,
        List<Grid> grids,
        List<Chart> charts,
        List<Total> totals,
        List<WorkerView> people,
        List<Swatch> shifts,
        DayCell leaveCell,
        @Nullable CostView costs) {
    private static final int MOST_LISTED = 500;

    record Grid(DayRange period, List<Row> rows) {
        /** In rows, by which a browser keeps room for it before it is laid out. */
        int height() {
            return rows.size();
        }
    }

    record Row(String name, String id, List<DayCell> cells) {}

    record Chart(DayRange period, List<CoverView> covers) {
        int height() {
            return 5 * covers.size();
        }
    }

    /** The shares are percentages of the most that anyone has. */
    record Total(WorkerView person, int onShare, int weekendShare, long hoursShare) {}

    record Swatch(DayCell cell, String name, String times) {}

    static ScheduleView of(Result.Solved solved, Schedule schedule) {
        Roster roster = solved.roster();
        List<Wish> denied = solved.deniedWishes();
        List<QuotedLine> wishes = new ArrayList<>();
        for (Wish wish : denied) {
            wishes.add(QuotedLine.of(
                    roster, wish.source(), CommittedScheduleText.wish(roster, wish, Integer.MAX_VALUE) + "."));
        }
        return of(ShownCells.of(roster, schedule, denied), "", List.of(), wishes, costs(roster, solved.costs()));
    }

    static ScheduleView of(Result.Violated violated) {
        return broken(
                "The committed schedule",
                violated.roster(),
                ShownCells.of(violated),
                violated.breaches(),
                costs(violated.roster(), violated.costs()));
    }

    static ScheduleView of(Roster roster, Nearest nearest) {
        return broken("It", roster, ShownCells.of(roster, nearest), nearest.breaches(), null);
    }

    private static ScheduleView broken(
            String subject, Roster roster, ShownCells cells, List<ViolationMessage> all, @Nullable CostView costs) {
        List<QuotedLine> breaches = new ArrayList<>();
        for (ViolationMessage breach : all.subList(0, Math.min(all.size(), MOST_LISTED))) {
            breaches.add(QuotedLine.of(roster, breach.source(), breach.message()));
        }
        String alarm = subject + " breaks the rules in " + Words.count(all.size(), "place") + "."
                + (all.size() > MOST_LISTED ? " These are the first " + MOST_LISTED + "." : "");
        return of(cells, alarm, breaches, List.of(), costs);
    }

    private static @Nullable CostView costs(Roster roster, @Nullable Costs costs) {
        return costs == null ? null : CostView.of(roster, costs);
    }

    private static ScheduleView of(
            ShownCells sheet,
            String alarm,
            List<QuotedLine> breaches,
            List<QuotedLine> wishes,
            @Nullable CostView costs) {
        List<WorkerView> people = sheet.people();
        List<CoverView> covers = sheet.covers();
        List<Grid> grids = new ArrayList<>();
        List<Chart> charts = new ArrayList<>();
        for (DayRange period : sheet.periods()) {
            List<Row> rows = new ArrayList<>();
            for (WorkerView person : people) {
                rows.add(new Row(person.name(), person.id(), person.cells().subList(period.first(), period.end())));
            }
            grids.add(new Grid(period, rows));
            List<CoverView> parts = new ArrayList<>();
            for (CoverView cover : covers) {
                parts.add(cover.within(period));
            }
            charts.add(new Chart(period, parts));
        }
        List<String> notes = sheet.omissions().isEmpty() ? List.of() : List.of(sheet.omissions());
        ShiftKey key = sheet.key();
        List<Swatch> shifts = new ArrayList<>();
        for (ShiftKey.Entry shift : key.entries()) {
            shifts.add(new Swatch(DayCell.of(key, shift.value()), shift.name(), shift.times()));
        }
        return new ScheduleView(
                alarm,
                breaches,
                wishes,
                notes,
                grids,
                charts,
                totals(people),
                people,
                shifts,
                DayCell.of(key, History.LEAVE),
                costs);
    }

    private static List<Total> totals(List<WorkerView> people) {
        int mostOn = 1;
        int mostWeekends = 1;
        long mostMinutes = 1;
        for (WorkerView person : people) {
            mostOn = Math.max(mostOn, person.on());
            mostWeekends = Math.max(mostWeekends, person.weekends());
            mostMinutes = Math.max(mostMinutes, person.minutes());
        }
        List<Total> totals = new ArrayList<>();
        for (WorkerView person : people) {
            totals.add(new Total(
                    person,
                    100 * person.on() / mostOn,
                    100 * person.weekends() / mostWeekends,
                    100 * person.minutes() / mostMinutes));
        }
        return totals;
    }

    boolean hasShifts() {
        return !shifts.isEmpty();
    }

    boolean hasPreferredCover() {
        return charts.get(0).covers().stream().anyMatch(CoverView::preferred);
    }

    boolean hasWishes() {
        return !wishes.isEmpty();
    }
}
