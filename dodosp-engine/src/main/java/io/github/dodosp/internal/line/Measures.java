package io.github.dodosp.internal.line;

import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.DaySet;
import io.github.dodosp.internal.model.Horizon;
import io.github.dodosp.internal.model.Measure;
import io.github.dodosp.internal.model.Range;
import io.github.dodosp.internal.model.Terms;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives each measure its meaning for the line programme: a range for runs, a range for the total, or a tally. */
final class Measures {
    final Range[] runs = {Range.ANY, Range.ANY};
    final List<Tally> tallies = new ArrayList<>();
    int minTotal;
    int maxTotal;

    private final Horizon horizon;
    private final int lines;
    private final boolean[] uncounted;

    /**
     * @param lines how many lines stand one after another; what counts days holds for each of them
     * @param uncounted the days of leave, whether or not their rule has been dropped
     * @param leave those of them that must be off
     */
    Measures(Horizon horizon, int lines, Terms terms, boolean[] uncounted, int leave) {
        this.horizon = horizon;
        this.lines = lines;
        this.uncounted = uncounted;
        int days = horizon.days();
        maxTotal = days;
        for (Map.Entry<Measure, Bound> entry : terms.bounds().entrySet()) {
            Range range = entry.getValue().range();
            Tally tally = switch (entry.getKey()) {
                case CONSECUTIVE_OFF -> limitRuns(0, range);
                case CONSECUTIVE_ON -> limitRuns(1, range);
                case TOTAL_ON -> limitTotal(range.min(), range.max());
                case TOTAL_OFF -> limitTotal(days - absent(0, days) - range.max(), days - leave - range.min());
                case ON_PER_WEEK -> tally(weeks(range, terms), (day, wasOn, isOn) -> isOn);
                case WEEKENDS_ON -> tally(whole(range), (day, wasOn, isOn) -> endsWeekend(day) && (wasOn || isOn));
                case SPLIT_WEEKENDS -> tally(whole(range), (day, wasOn, isOn) -> endsWeekend(day) && wasOn != isOn);
            };
            add(tally);
        }
        if (lines > 1) {
            add(tally(List.of(new Tally.Period(days, minTotal, maxTotal)), (day, wasOn, isOn) -> isOn));
            minTotal = 0;
            maxTotal = lines * days;
        }
    }

    private void add(@Nullable Tally tally) {
        if (tally != null && tally.binds()) {
            tallies.add(tally);
        }
    }

    private @Nullable Tally limitRuns(int kind, Range range) {
        runs[kind] = range;
        return null;
    }

    /** The total is the one count that the table keeps in its innermost loop. */
    private @Nullable Tally limitTotal(int min, int max) {
        minTotal = Math.max(minTotal, min);
        maxTotal = Math.min(maxTotal, max);
        return null;
    }

    private Tally tally(List<Tally.Period> ofOneLine, Tally.Counts counts) {
        int days = horizon.days();
        List<Tally.Period> periods = new ArrayList<>();
        for (int line = 0; line < lines; line++) {
            for (Tally.Period period : ofOneLine) {
                periods.add(new Tally.Period(line * days + period.end(), period.min(), period.max()));
            }
        }
        return new Tally(lines * days, periods, (cell, wasOn, isOn) -> counts.test(cell % days, wasOn, isOn));
    }

    private List<Tally.Period> whole(Range range) {
        return List.of(new Tally.Period(horizon.days(), range.min(), range.max()));
    }

    private List<Tally.Period> weeks(Range range, Terms terms) {
        DaySet worked = terms.fixedOn(horizon.past());
        List<Tally.Period> weeks = new ArrayList<>();
        for (int start = horizon.startOfWeek(0); start < horizon.days(); start += 7) {
            int first = Math.max(0, start);
            int end = Math.min(horizon.days(), start + 7);
            int min = Math.max(0, range.min() - (7 - (end - first)) - absent(first, end));
            weeks.add(
                    end <= horizon.past()
                            ? new Tally.Period(end, 0, 7)
                            : new Tally.Period(end, min, Math.max(range.max(), worked.count(first, end))));
        }
        return weeks;
    }

    private boolean endsWeekend(int day) {
        return day > 0 && horizon.weekday(day) == DayOfWeek.SUNDAY;
    }

    private int absent(int first, int end) {
        int count = 0;
        for (int day = first; day < end; day++) {
            count += uncounted[day] ? 1 : 0;
        }
        return count;
    }
}
