package io.github.dodosp.internal.report.certificate;

import io.github.dodosp.internal.model.WorkerRules;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.FixedDayRule;
import io.github.dodosp.internal.model.basic.Horizon;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.measure.OnOffMeasure;
import io.github.dodosp.internal.report.words.DayPhrases;
import io.github.dodosp.internal.report.words.Words;
import io.github.dodosp.internal.verdict.Limit;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The days that a worker covers, worked out from its fixed days and one bound in the way that a reader would. A
 * sentence may rest on it only if it comes to the engine's figure.
 *
 * @param working the step from the rule to the figure, or empty where there is none
 */
record WorkerArithmetic(long days, String working) {
    /** Returns null where the limits are too many, or of a kind that takes more than a line of arithmetic. */
    static @Nullable WorkerArithmetic of(CountingProof count, WorkerRules rules, List<Limit> limits) {
        List<OnOffMeasure> measures = LimitWords.measures(limits);
        if (measures.size() > 1 || limits.stream().anyMatch(Limit.Past.class::isInstance)) {
            return null;
        }
        Horizon horizon = count.roster().horizon();
        boolean shortage = count.reading() == CountingProof.Reading.SHORTAGE;
        @Nullable FixedDayRule[] fixed = LimitWords.fixed(limits, rules, horizon.days());
        // The days that are not fixed in the way that works against the requests.
        DaySet open = DaySet.where(horizon.days(), day -> {
            FixedDayRule line = fixed[day];
            return count.days().contains(day) && (line == null || (line.kind() == FixedDayRule.Kind.ON) == shortage);
        });
        int forced = count.days().size() - open.size();
        if (measures.isEmpty()) {
            return new WorkerArithmetic(shortage ? open.size() : forced, "");
        }
        Range range = LimitWords.range(limits, measures.get(0));
        if (shortage) {
            return most(measures.get(0), range, open, horizon, rules.leave().size());
        }
        return forced > 0 ? null : least(measures.get(0), range, open, horizon, rules.leave());
    }

    private static @Nullable WorkerArithmetic most(
            OnOffMeasure measure, Range range, DaySet days, Horizon horizon, int leave) {
        return switch (measure) {
            case CONSECUTIVE_ON -> {
                long breaks = breaks(days, range);
                yield new WorkerArithmetic(
                        days.size() - breaks, breaks > 1 ? "1 off in every " + (range.max() + 1L) : "");
            }
            case TOTAL_ON -> new WorkerArithmetic(range.max(), "");
            case TOTAL_OFF -> difference(horizon.days(), leave, range.min());
            case ON_PER_WEEK ->
                addition(
                        weeks(days, horizon).stream()
                                .map(week -> Math.min(week, range.max()))
                                .toList(),
                        "week");
            case WEEKENDS_ON -> weekends(days, range, horizon);
            case CONSECUTIVE_OFF, SPLIT_WEEKENDS -> null;
        };
    }

    private static @Nullable WorkerArithmetic least(
            OnOffMeasure measure, Range range, DaySet days, Horizon horizon, DaySet leave) {
        int others = horizon.days() - days.size();
        return switch (measure) {
            case CONSECUTIVE_OFF -> {
                long breaks = breaks(days, range);
                yield new WorkerArithmetic(breaks, breaks > 1 ? "1 in every " + (range.max() + 1L) : "");
            }
            case TOTAL_ON -> lessOthers(range.min(), others);
            case TOTAL_OFF ->
                difference(days.size(), days.stream().filter(leave::contains).count(), range.max());
            case ON_PER_WEEK -> {
                Collection<Integer> weeks = weeks(days, horizon);
                yield weeks.size() == 1
                        ? lessOthers(range.min(), 7 - days.size())
                        : addition(
                                weeks.stream()
                                        .map(week -> Math.max(0, range.min() - (7 - week)))
                                        .toList(),
                                "week");
            }
            case CONSECUTIVE_ON, WEEKENDS_ON, SPLIT_WEEKENDS -> null;
        };
    }

    /** How often a run must be broken within the stretches of these days. */
    static long breaks(DaySet days, Range run) {
        return DayPhrases.stretches(days).stream()
                .mapToLong(stretch -> (stretch.max() - stretch.min() + 1) / (run.max() + 1L))
                .sum();
    }

    /** How many of the days lie in each week that has any. */
    private static Collection<Integer> weeks(DaySet days, Horizon horizon) {
        Map<Integer, Integer> weeks = new TreeMap<>();
        days.stream().forEach(day -> weeks.merge(horizon.startOfWeek(day), 1, Integer::sum));
        return weeks.values();
    }

    private static @Nullable WorkerArithmetic weekends(DaySet days, Range range, Horizon horizon) {
        List<Integer> weekends = horizon.weekendStarts()
                .mapToObj(day -> days.count(day, day + horizon.weekend().length()))
                .sorted(Comparator.reverseOrder())
                .toList();
        if (weekends.stream().mapToInt(Integer::intValue).sum() < days.size()) {
            return null;
        }
        return addition(weekends.stream().limit(range.max()).toList(), "weekend");
    }

    private static WorkerArithmetic lessOthers(int least, int others) {
        return new WorkerArithmetic(
                least - others, others == 0 ? "" : least + " less the " + Words.count(others, "other day"));
    }

    private static WorkerArithmetic difference(long days, long leave, long off) {
        return new WorkerArithmetic(days - leave - off, days + (leave > 0 ? " - " + leave : "") + " - " + off);
    }

    private static WorkerArithmetic addition(List<Integer> amounts, String noun) {
        Map<Integer, Integer> times = new TreeMap<>(Comparator.reverseOrder());
        amounts.stream().filter(amount -> amount > 0).forEach(amount -> times.merge(amount, 1, Integer::sum));
        StringJoiner working = new StringJoiner(" + ");
        times.forEach((amount, count) -> working.add(Words.count(count, noun) + " x " + amount));
        long sum = amounts.stream().mapToLong(Integer::longValue).sum();
        return new WorkerArithmetic(sum, amounts.size() > 1 && sum > amounts.size() ? working.toString() : "");
    }
}
