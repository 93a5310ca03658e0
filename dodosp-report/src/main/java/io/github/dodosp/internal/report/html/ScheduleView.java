package io.github.dodosp.internal.report.html;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.Wish;
import io.github.dodosp.internal.report.Breach;
import io.github.dodosp.internal.report.Result;
import io.github.dodosp.internal.report.text.CommitmentText;
import io.github.dodosp.internal.report.words.Words;
import java.util.ArrayList;
import java.util.List;

/**
 * The page of a schedule, be it one that holds or a committed one that breaks rules.
 *
 * @param alarm how many rules are broken, or empty
 */
record ScheduleView(
        String alarm,
        List<Line> breaches,
        List<Line> wishes,
        List<String> notes,
        List<Grid> grids,
        List<Chart> charts,
        List<Total> totals,
        List<Person> people) {
    private static final int MOST_LISTED = 500;

    record Grid(Period period, List<Row> rows) {
        /** In rows, by which a browser keeps room for it before it is laid out. */
        int height() {
            return rows.size();
        }
    }

    record Row(String name, String id, List<Cell> cells) {}

    record Chart(Period period, List<Cover> covers) {
        int height() {
            return 5 * covers.size();
        }
    }

    /** The shares are percentages of the most that anyone has. */
    record Total(Person person, int onShare, int weekendShare) {}

    static ScheduleView of(Result.Solved solved, Schedule schedule) {
        Roster roster = solved.roster();
        List<Wish> denied = solved.deniedWishes();
        List<Line> wishes = new ArrayList<>();
        for (Wish wish : denied) {
            wishes.add(Line.of(roster, wish.rule(), CommitmentText.wish(roster, wish, Integer.MAX_VALUE) + "."));
        }
        return of(Sheet.of(roster, schedule, denied), "", List.of(), wishes);
    }

    static ScheduleView of(Result.Violated violated) {
        List<Line> breaches = new ArrayList<>();
        int all = violated.breaches().size();
        for (Breach breach : violated.breaches().subList(0, Math.min(all, MOST_LISTED))) {
            breaches.add(Line.of(violated.roster(), breach.rule(), breach.message()));
        }
        String alarm = "The committed schedule breaks the rules in " + Words.count(all, "place") + "."
                + (all > MOST_LISTED ? " These are the first " + MOST_LISTED + "." : "");
        return of(Sheet.of(violated), alarm, breaches, List.of());
    }

    private static ScheduleView of(Sheet sheet, String alarm, List<Line> breaches, List<Line> wishes) {
        List<Person> people = sheet.people();
        List<Cover> covers = sheet.covers();
        List<Grid> grids = new ArrayList<>();
        List<Chart> charts = new ArrayList<>();
        for (Period period : sheet.periods()) {
            List<Row> rows = new ArrayList<>();
            for (Person person : people) {
                rows.add(new Row(person.name(), person.id(), person.cells().subList(period.first(), period.end())));
            }
            grids.add(new Grid(period, rows));
            List<Cover> parts = new ArrayList<>();
            for (Cover cover : covers) {
                parts.add(cover.within(period));
            }
            charts.add(new Chart(period, parts));
        }
        List<String> notes = sheet.omissions().isEmpty() ? List.of() : List.of(sheet.omissions());
        return new ScheduleView(alarm, breaches, wishes, notes, grids, charts, totals(people), people);
    }

    private static List<Total> totals(List<Person> people) {
        int mostOn = 1;
        int mostWeekends = 1;
        for (Person person : people) {
            mostOn = Math.max(mostOn, person.on());
            mostWeekends = Math.max(mostWeekends, person.weekends());
        }
        List<Total> totals = new ArrayList<>();
        for (Person person : people) {
            totals.add(new Total(person, 100 * person.on() / mostOn, 100 * person.weekends() / mostWeekends));
        }
        return totals;
    }

    boolean hasWishes() {
        return !wishes.isEmpty();
    }
}
