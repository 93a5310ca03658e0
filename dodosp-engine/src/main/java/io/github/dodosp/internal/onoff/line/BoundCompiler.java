package io.github.dodosp.internal.onoff.line;

import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.OnOffRules;
import io.github.dodosp.internal.model.WorkerRules;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Horizon;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.measure.OnOffMeasure;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives each measure its meaning for the line programme: a range for runs, a range for the total, or a counter. */
final class BoundCompiler {
    final Range[] runs = {Range.ANY, Range.ANY};
    final List<PeriodCounter> counters = new ArrayList<>();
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
    BoundCompiler(Horizon horizon, int lines, WorkerRules rules, boolean[] uncounted, int leave) {
        this.horizon = horizon;
        this.lines = lines;
        this.uncounted = uncounted;
        int days = horizon.days();
        maxTotal = days;
        boolean twoDays = horizon.weekend().length() == 2;
        for (Map.Entry<OnOffMeasure, Bound> entry : OnOffRules.bounds(rules).entrySet()) {
            Range range = entry.getValue().range();
            PeriodCounter counter = switch (entry.getKey()) {
                case CONSECUTIVE_OFF -> limitRuns(0, range);
                case CONSECUTIVE_ON -> limitRuns(1, range);
                case TOTAL_ON -> limitTotal(range.min(), range.max());
                case TOTAL_OFF -> limitTotal(days - absent(0, days) - range.max(), days - leave - range.min());
                case ON_PER_WEEK -> counter(weeks(range, rules), (day, wasOn, isOn) -> isOn);
                case WEEKENDS_ON ->
                    counter(whole(range), (day, wasOn, isOn) -> endsWeekend(day) && (isOn || (twoDays && wasOn)));
                case SPLIT_WEEKENDS ->
                    counter(whole(range), (day, wasOn, isOn) -> endsWeekend(day) && twoDays && wasOn != isOn);
            };
            add(counter);
        }
        if (lines > 1) {
            add(counter(List.of(new PeriodCounter.Period(days, minTotal, maxTotal)), (day, wasOn, isOn) -> isOn));
            minTotal = 0;
            maxTotal = lines * days;
        }
    }

    private void add(@Nullable PeriodCounter counter) {
        if (counter != null && counter.binds()) {
            counters.add(counter);
        }
    }

    private @Nullable PeriodCounter limitRuns(int kind, Range range) {
        runs[kind] = range;
        return null;
    }

    /** The total is the one count that the table keeps in its innermost loop. */
    private @Nullable PeriodCounter limitTotal(int min, int max) {
        minTotal = Math.max(minTotal, min);
        maxTotal = Math.min(maxTotal, max);
        return null;
    }

    private PeriodCounter counter(List<PeriodCounter.Period> ofOneLine, PeriodCounter.Counts counts) {
        int days = horizon.days();
        List<PeriodCounter.Period> periods = new ArrayList<>();
        for (int line = 0; line < lines; line++) {
            for (PeriodCounter.Period period : ofOneLine) {
                periods.add(new PeriodCounter.Period(line * days + period.end(), period.min(), period.max()));
            }
        }
        return new PeriodCounter(lines * days, periods, (cell, wasOn, isOn) -> counts.test(cell % days, wasOn, isOn));
    }

    private List<PeriodCounter.Period> whole(Range range) {
        return List.of(new PeriodCounter.Period(horizon.days(), range.min(), range.max()));
    }

    private List<PeriodCounter.Period> weeks(Range range, WorkerRules rules) {
        DaySet worked = rules.fixedOn(horizon.past());
        List<PeriodCounter.Period> weeks = new ArrayList<>();
        for (int start = horizon.startOfWeek(0); start < horizon.days(); start += 7) {
            int first = Math.max(0, start);
            int end = Math.min(horizon.days(), start + 7);
            int min = Math.max(0, range.min() - (7 - (end - first)) - absent(first, end));
            weeks.add(
                    end <= horizon.past()
                            ? new PeriodCounter.Period(end, 0, 7)
                            : new PeriodCounter.Period(end, min, Math.max(range.max(), worked.count(first, end))));
        }
        return weeks;
    }

    private boolean endsWeekend(int day) {
        return day >= horizon.weekend().length() - 1
                && horizon.weekday(day) == horizon.weekend().last();
    }

    private int absent(int first, int end) {
        int count = 0;
        for (int day = first; day < end; day++) {
            count += uncounted[day] ? 1 : 0;
        }
        return count;
    }
}
