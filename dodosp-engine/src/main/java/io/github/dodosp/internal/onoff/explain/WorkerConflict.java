package io.github.dodosp.internal.onoff.explain;

import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.WorkerRules;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.measure.Measure;
import io.github.dodosp.internal.model.measure.OnOffMeasure;
import io.github.dodosp.internal.onoff.certify.Certificates;
import io.github.dodosp.internal.onoff.line.ByteLines;
import io.github.dodosp.internal.onoff.line.LineConstraints;
import io.github.dodosp.internal.onoff.line.LineProgramme;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.support.Bisection;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.support.DeletionFilter;
import io.github.dodosp.internal.verdict.Certificate;
import io.github.dodosp.internal.verdict.Limit;
import io.github.dodosp.internal.verdict.WorkerLimits;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Shrinks the proof that one worker has no line. */
public final class WorkerConflict {
    private WorkerConflict() {}

    public static Certificate.Worker shrink(Roster roster, Certificate.Worker certificate, Deadline deadline) {
        int worker = certificate.worker();
        LineProgramme programme = new LineProgramme(deadline);
        DeletionFilter<SourceRef> pruning = new DeletionFilter<>(certificate.rules());
        pruning.run(kept -> Certificates.hasNoLine(roster, worker, kept::contains, deadline));
        List<SourceRef> rules = pruning.kept();
        WorkerRules workerRules = roster.staff().cohortOf(worker).rules().keeping(rules::contains);
        List<Limit> limits = LimitedLines.needed(
                roster.withEdges(roster.edgesKeeping(rules::contains)),
                workerRules,
                constraints -> !programme.hasLine(constraints));
        List<SourceRef> own = rules.stream()
                .filter(rule -> !rule.equals(roster.edgesSource()))
                .toList();
        int alike = -1;
        for (Cohort cohort : roster.staff().cohorts()) {
            deadline.check();
            if (cohort.rules().sources().containsAll(own)
                    && Certificates.hasNoLine(roster, cohort.first(), rules::contains, deadline)) {
                alike += cohort.count();
            }
        }
        List<Limit> others = limits.stream().filter(limit -> !isTotal(limit)).toList();
        Range daysOn = others.size() < limits.size() && !Limit.hasEdges(limits, Edges.ROTATING)
                ? daysOn(programme, LimitedLines.of(roster, workerRules, others))
                : null;
        Range window = daysOn == null ? window(roster, workerRules, limits, programme) : null;
        Line nearest = daysOn == null
                ? null
                : nearest(
                        programme,
                        LimitedLines.of(roster, workerRules, others),
                        limits,
                        daysOn,
                        roster.days() - workerRules.leave().size());
        return new Certificate.Worker(worker, List.copyOf(rules), limits, daysOn, window, alike, nearest);
    }

    private static boolean isTotal(Limit limit) {
        Measure measure = limit instanceof Limit.Least least
                ? least.measure()
                : limit instanceof Limit.Most most ? most.measure() : null;
        return measure != null && (OnOffMeasure.TOTAL_ON.is(measure) || OnOffMeasure.TOTAL_OFF.is(measure));
    }

    private static Range daysOn(LineProgramme programme, LineConstraints constraints) {
        int[] prices = new int[constraints.days()];
        Arrays.fill(prices, 1);
        int fewest = programme.least(constraints, prices);
        Arrays.fill(prices, -1);
        return new Range(fewest, -programme.least(constraints, prices));
    }

    /** The line with the most days on if the totals ask for more than that, and else the one with the fewest. */
    private static @Nullable Line nearest(
            LineProgramme programme, LineConstraints others, List<Limit> limits, Range daysOn, int days) {
        Map<Measure, Range> ranges = WorkerLimits.ranges(limits);
        long least = Math.max(
                ranges.getOrDefault(OnOffMeasure.TOTAL_ON.measure(), Range.ANY).min(),
                (long) days
                        - ranges.getOrDefault(OnOffMeasure.TOTAL_OFF.measure(), Range.ANY)
                                .max());
        boolean most = least > daysOn.max();
        int[] prices = new int[others.days()];
        Arrays.fill(prices, most ? -1 : 1);
        byte[] line = new byte[prices.length];
        return programme.cheapest(others, prices, most ? -daysOn.max() : daysOn.min(), line)
                ? Line.of(ByteLines.toDays(line))
                : null;
    }

    /** The shortest stretch whose fixed days alone still clash with the other limits. */
    private static @Nullable Range window(
            Roster roster, WorkerRules workerRules, List<Limit> limits, LineProgramme programme) {
        if (limits.stream().noneMatch(Limit.FixedDays.class::isInstance)) {
            return null;
        }
        int days = roster.days();
        Predicate<Range> clashes =
                window -> !programme.hasLine(LimitedLines.of(roster, workerRules.within(window, days), limits));
        int last = Bisection.first(0, days - 1, day -> clashes.test(new Range(0, day)));
        int first = last - Bisection.first(0, last, length -> clashes.test(new Range(last - length, last)));
        return new Range(first, last);
    }
}
