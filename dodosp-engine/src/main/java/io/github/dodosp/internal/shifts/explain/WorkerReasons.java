package io.github.dodosp.internal.shifts.explain;

import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.WorkerRules;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.measure.Assignment;
import io.github.dodosp.internal.model.measure.Only;
import io.github.dodosp.internal.model.rule.Condition;
import io.github.dodosp.internal.model.rule.Rule;
import io.github.dodosp.internal.model.rule.Strength;
import io.github.dodosp.internal.shifts.certify.BestLine;
import io.github.dodosp.internal.shifts.certify.LineScores;
import io.github.dodosp.internal.shifts.certify.WeightedRequests.Points;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.support.Bisection;
import io.github.dodosp.internal.verdict.Certificate;
import io.github.dodosp.internal.verdict.Limit;
import io.github.dodosp.internal.verdict.WorkerLimits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the limits that hold one worker to its figure, or that leave it no line. */
final class WorkerReasons {
    private static final int[] MARGINS = {0, 2, 7};

    private final Roster roster;
    private final Roster frame;
    private final Cohort cohort;
    private final WorkerRules rules;
    private final LineScores scores;

    WorkerReasons(Roster roster, Cohort cohort, Predicate<SourceRef> cited, LineScores scores) {
        this.roster = roster;
        this.cohort = cohort;
        this.scores = scores;
        frame = roster.withEdges(roster.edgesKeeping(cited));
        rules = roster.keeping(cohort.rules(), cited);
    }

    /** @param untilWork after which no more limits are dropped */
    Certificate.Share share(List<Points> points, long untilWork) {
        BestLine cited = scores.best(frame.edges(), rules, points);
        List<Limit> limits = needed(some ->
                scores.work() < untilWork && best(some, Range.ANY, points).score() <= cited.score());
        // A reader is puzzled by an example that breaks a rule of the spec, even one that plays no part.
        BestLine whole = scores.best(roster.edges(), cohort.rules(), points);
        boolean comparable = (roster.edges() == Edges.ROTATING) == (frame.edges() == Edges.ROTATING);
        Line line = comparable && whole.score() == cited.score() && whole.line() != null ? whole.line() : cited.line();
        return new Certificate.Share(
                cohort,
                cited.score(),
                LineScores.lines(frame.edges(), cohort),
                new Certificate.Reasons(limits, line, window(limits, points, cited.score())));
    }

    /** The days with points and what lies between them, with as small a margin as will do. */
    private Range window(List<Limit> limits, List<Points> points, long score) {
        IntSummaryStatistics days = points.stream().mapToInt(Points::day).summaryStatistics();
        for (int margin :
                points.isEmpty() || limits.stream().noneMatch(WorkerReasons::fixesDays) ? new int[0] : MARGINS) {
            Range window = new Range(Math.max(0, days.getMin() - margin), days.getMax() + margin);
            if (best(limits, window, points).score() <= score) {
                return window;
            }
        }
        return Range.ANY;
    }

    /** The worker must have no line under the cited rules. */
    Certificate.Worker clash(int worker, List<SourceRef> cited, int alike) {
        List<Limit> limits = needed(some -> best(some, Range.ANY, List.of()).isNone());
        Range window = null;
        if (limits.stream().anyMatch(WorkerReasons::fixesDays)) {
            int last = Bisection.first(
                    0,
                    roster.days() - 1,
                    day -> best(limits, new Range(0, day), List.of()).isNone());
            int length = Bisection.first(
                    0,
                    last,
                    days -> best(limits, new Range(last - days, last), List.of())
                            .isNone());
            window = new Range(last - length, last);
        }
        return new Certificate.Worker(worker, cited, limits, null, window, alike, nearest(limits));
    }

    /** Lets the one rule be broken that says the most when it is: a count if there is any, and fixed days last. */
    private @Nullable Line nearest(List<Limit> limits) {
        List<Rule> lowered = new ArrayList<>(lowered(limits, Range.ANY));
        int chosen = IntStream.range(0, lowered.size())
                .boxed()
                .min(Comparator.comparingInt(index -> rank(lowered.get(index).condition())))
                .orElseThrow();
        Condition broken = lowered.get(chosen).condition();
        lowered.set(
                chosen,
                new Rule(
                        broken instanceof Condition.Count count
                                ? new Condition.Count(count.quantity(), count.windows(), 1)
                                : broken,
                        Strength.preferred(1, 1)));
        return scores.cheapest(WorkerLimits.edges(limits), lowered);
    }

    private static int rank(Condition condition) {
        if (condition instanceof Condition.Count count) {
            return count.windows().stream().anyMatch(window -> window.min() > 0) ? 0 : 1;
        }
        return condition instanceof Condition.Cells ? 3 : 2;
    }

    /** Limits on single days are the easiest to check, and are dropped last. */
    private List<Limit> needed(Predicate<List<Limit>> suffices) {
        List<Limit> all = new ArrayList<>(WorkerLimits.of(frame, rules));
        all.sort(Comparator.comparing(
                limit -> fixesDays(limit) || (limit instanceof Limit.Most most && most.measure() instanceof Only)));
        return WorkerLimits.needed(all, suffices);
    }

    private static boolean fixesDays(Limit limit) {
        return limit instanceof Limit.FixedDays
                || (limit instanceof Limit.Most most && most.measure() instanceof Assignment);
    }

    private BestLine best(List<Limit> limits, Range window, List<Points> points) {
        return scores.best(WorkerLimits.edges(limits), lowered(limits, window), points);
    }

    /** With the fixed days outside the window set free. */
    private List<Rule> lowered(List<Limit> limits, Range window) {
        return scores.lowered(
                WorkerLimits.edges(limits),
                WorkerLimits.keeping(frame, rules, limits).within(window, roster.days()));
    }
}
