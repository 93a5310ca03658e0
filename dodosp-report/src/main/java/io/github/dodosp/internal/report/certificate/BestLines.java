package io.github.dodosp.internal.report.certificate;

import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Horizon;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.report.words.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Shows how a worker reaches its figure, so that the reader can try to do better. */
final class BestLines {
    private static final int MOST_DAYS = 63;

    /** A horizon this short is shown whole, so that totals and cycles can be checked too. */
    private static final int SHORT_HORIZON = 35;

    private BestLines() {}

    /** Nothing where every figure is plain from its reason. */
    static List<Part> of(CountingProof count, List<WorkerShare> rows) {
        Roster roster = count.roster();
        Range whole = around(
                roster.horizon(),
                count.days().next(0),
                count.days().stream().max().orElseThrow());
        Range shown = start(whole);
        LineMarks marks = new LineMarks(roster);
        List<Part.Line> lines = new ArrayList<>();
        int left = 0;
        for (WorkerShare share : rows) {
            Line line = share.bestLine();
            Cohort cohort = share.cohorts().get(0);
            DaySet leave = cohort.rules().leave();
            for (int turn = 0; line != null && turn < (count.isRing() ? count.workers() : 1); turn++) {
                int offset = turn * roster.days();
                if (lines.size() == count.detail().rows) {
                    left++;
                    continue;
                }
                lines.add(new Part.Line(
                        rows.size() == 1 && !count.isRing()
                                ? "best line"
                                : UserText.worker(roster, cohort.first() + turn),
                        marks(shown, day -> marks.of(line.value(offset + day), leave.contains(day)))));
            }
        }
        if (lines.isEmpty()) {
            return List.of();
        }
        String lead = "Under those rules, no " + (count.isRing() ? "rotation" : "choice of days") + " does better than "
                + (lines.size() == 1 || count.isRing() ? "this" : "these") + " (" + marks.key()
                + (shown.equals(whole) ? "" : "; only the start is shown")
                + (left == 0 ? "" : "; " + Words.count(left, "more line") + " not shown") + "):";
        if (count.days().size() < roster.days() || count.reading() == CountingProof.Reading.POINTS) {
            lines.add(0, counted(count, shown));
        }
        return List.of(new Part.Strip(lead, shown.min(), lines));
    }

    private static Part.Line counted(CountingProof count, Range shown) {
        if (count.reading() != CountingProof.Reading.POINTS || count.rows().size() > 1 || !count.countsDaysOn()) {
            return new Part.Line("counted", marks(shown, day -> count.days().contains(day) ? '*' : ' '));
        }
        Map<Integer, Character> signs = new HashMap<>();
        count.certificate().weights().forEach(weight -> signs.put(weight.day(), weight.weight() > 0 ? '+' : '-'));
        return new Part.Line("points", marks(shown, day -> signs.getOrDefault(day, ' ')));
    }

    /** A worker's line under some words, around the days of a window or from the start. A rotation has several lines. */
    static Part.Strip ofWorker(Roster roster, int worker, Line line, int lines, @Nullable Range window, String lead) {
        Range whole =
                window == null ? new Range(0, roster.days() - 1) : around(roster.horizon(), window.min(), window.max());
        Range shown = start(whole);
        LineMarks marks = new LineMarks(roster);
        DaySet leave = roster.staff().cohortOf(worker).rules().leave();
        List<Part.Line> rows = new ArrayList<>();
        for (int turn = 0; turn < lines; turn++) {
            int offset = turn * roster.days();
            rows.add(new Part.Line(
                    UserText.worker(roster, worker + turn),
                    marks(shown, day -> marks.of(line.value(offset + day), leave.contains(day)))));
        }
        return new Part.Strip(
                lead + " (" + marks.key() + (shown.equals(whole) ? "" : "; only the start is shown") + "):",
                shown.min(),
                rows);
    }

    /** A short horizon, or else the calendar weeks that hold these days. */
    private static Range around(Horizon horizon, int first, int last) {
        return horizon.days() <= SHORT_HORIZON
                ? new Range(0, horizon.days() - 1)
                : new Range(
                        Math.max(0, horizon.startOfWeek(first)),
                        Math.min(horizon.days() - 1, horizon.startOfWeek(last) + 6));
    }

    private static Range start(Range days) {
        return new Range(days.min(), Math.min(days.max(), days.min() + MOST_DAYS - 1));
    }

    private static String marks(Range days, IntFunction<Character> mark) {
        StringBuilder marks = new StringBuilder();
        for (int day = days.min(); day <= days.max(); day++) {
            marks.append(mark.apply(day));
        }
        return marks.toString();
    }
}
