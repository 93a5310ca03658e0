package io.github.dodosp.internal.report.certificate;

import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Horizon;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.report.words.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** Shows how a worker reaches its figure, so that the reader can try to do better. */
final class BestLines {
    private static final int MOST_LINES = 6;
    private static final int MOST_DAYS = 63;

    /** A horizon this short is shown whole, so that totals and cycles can be checked too. */
    private static final int SHORT_HORIZON = 35;

    private BestLines() {}

    /** Nothing where every figure is plain from its reason. */
    static List<Part> of(CountingProof count, List<WorkerShare> rows) {
        Roster roster = count.roster();
        Range whole = roster.days() <= SHORT_HORIZON
                ? new Range(0, roster.days() - 1)
                : weeksAround(
                        roster.horizon(),
                        count.days().next(0),
                        count.days().stream().max().orElseThrow());
        Range shown = new Range(whole.min(), Math.min(whole.max(), whole.min() + MOST_DAYS - 1));
        List<Part.Line> lines = new ArrayList<>();
        int left = 0;
        for (WorkerShare share : rows) {
            DaySet line = share.bestLine();
            Cohort cohort = share.cohorts().get(0);
            DaySet leave = cohort.rules().leave();
            for (int turn = 0; line != null && turn < (count.isRing() ? count.workers() : 1); turn++) {
                int offset = turn * roster.days();
                if (lines.size() == MOST_LINES) {
                    left++;
                    continue;
                }
                lines.add(new Part.Line(
                        rows.size() == 1 && !count.isRing()
                                ? "best line"
                                : UserText.worker(roster, cohort.first() + turn),
                        marks(shown, day -> line.contains(offset + day) ? 'X' : leave.contains(day) ? 'L' : '.')));
            }
        }
        if (lines.isEmpty()) {
            return List.of();
        }
        String lead = "Under those rules, no " + (count.isRing() ? "rotation" : "choice of days") + " does better than "
                + (lines.size() == 1 || count.isRing() ? "this" : "these") + " (X is a day on"
                + (shown.equals(whole) ? "" : "; only the start is shown")
                + (left == 0 ? "" : "; " + Words.count(left, "more line") + " not shown") + "):";
        if (count.days().size() < roster.days() || count.reading() == CountingProof.Reading.POINTS) {
            lines.add(0, counted(count, shown));
        }
        return List.of(new Part.Strip(lead, shown.min(), lines));
    }

    private static Part.Line counted(CountingProof count, Range shown) {
        if (count.reading() != CountingProof.Reading.POINTS || count.rows().size() > 1) {
            return new Part.Line("counted", marks(shown, day -> count.days().contains(day) ? '*' : ' '));
        }
        Map<Integer, Character> signs = new HashMap<>();
        count.certificate().weights().forEach(weight -> signs.put(weight.day(), weight.weight() > 0 ? '+' : '-'));
        return new Part.Line("points", marks(shown, day -> signs.getOrDefault(day, ' ')));
    }

    /** The calendar weeks that hold these days, as far as they lie in the horizon. */
    private static Range weeksAround(Horizon horizon, int first, int last) {
        return new Range(
                Math.max(0, horizon.startOfWeek(first)), Math.min(horizon.days() - 1, horizon.startOfWeek(last) + 6));
    }

    private static String marks(Range days, IntFunction<Character> mark) {
        StringBuilder marks = new StringBuilder();
        for (int day = days.min(); day <= days.max(); day++) {
            marks.append(mark.apply(day));
        }
        return marks.toString();
    }
}
