package io.github.dodosp.internal.explain;

import io.github.dodosp.internal.budget.Deadline;
import io.github.dodosp.internal.line.LineProgramme;
import io.github.dodosp.internal.line.Track;
import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.DaySet;
import io.github.dodosp.internal.model.Edges;
import io.github.dodosp.internal.model.Fixed;
import io.github.dodosp.internal.model.Measure;
import io.github.dodosp.internal.model.Range;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Rule;
import io.github.dodosp.internal.model.Terms;
import io.github.dodosp.internal.problem.Bisection;
import io.github.dodosp.internal.proof.Certificates;
import io.github.dodosp.internal.verdict.Certificate;
import io.github.dodosp.internal.verdict.Limit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Shrinks the proof that one worker has no line. */
public final class WorkerClash {
    private WorkerClash() {}

    public static Certificate.Worker shrink(Roster roster, Certificate.Worker certificate, Deadline deadline) {
        int worker = certificate.worker();
        LineProgramme programme = new LineProgramme(deadline);
        Pruning<Rule> pruning = new Pruning<>(certificate.rules());
        pruning.run(kept -> Certificates.hasNoLine(roster, worker, kept::contains, deadline));
        List<Rule> rules = pruning.kept();
        Terms terms = roster.staff().cohortOf(worker).terms().keeping(rules::contains);
        List<Limit> limits = WorkerLimits.needed(
                roster.withEdges(roster.edgesKeeping(rules::contains)), terms, track -> !programme.hasLine(track));
        List<Rule> own =
                rules.stream().filter(rule -> !rule.equals(roster.edgesRule())).toList();
        int alike = -1;
        for (Cohort cohort : roster.staff().cohorts()) {
            deadline.check();
            if (cohort.terms().rules().containsAll(own)
                    && Certificates.hasNoLine(roster, cohort.first(), rules::contains, deadline)) {
                alike += cohort.count();
            }
        }
        List<Limit> others = limits.stream().filter(limit -> !isTotal(limit)).toList();
        Range daysOn = others.size() < limits.size() && !Limit.hasEdges(limits, Edges.ROTATING)
                ? daysOn(programme, WorkerLimits.track(roster, terms, others))
                : null;
        Range window = daysOn == null ? window(roster, terms, limits, programme) : null;
        return new Certificate.Worker(worker, List.copyOf(rules), limits, daysOn, window, alike);
    }

    private static boolean isTotal(Limit limit) {
        Measure measure = limit instanceof Limit.Least least
                ? least.measure()
                : limit instanceof Limit.Most most ? most.measure() : null;
        return measure == Measure.TOTAL_ON || measure == Measure.TOTAL_OFF;
    }

    private static Range daysOn(LineProgramme programme, Track track) {
        int[] prices = new int[track.days()];
        Arrays.fill(prices, 1);
        int fewest = programme.least(track, prices);
        Arrays.fill(prices, -1);
        return new Range(fewest, -programme.least(track, prices));
    }

    /** The shortest stretch whose fixed days alone still clash with the other limits. */
    private static @Nullable Range window(Roster roster, Terms terms, List<Limit> limits, LineProgramme programme) {
        if (limits.stream().noneMatch(Limit.FixedDays.class::isInstance)) {
            return null;
        }
        int days = roster.days();
        Predicate<Range> clashes =
                window -> !programme.hasLine(WorkerLimits.track(roster, within(terms, window, days), limits));
        int last = Bisection.first(0, days - 1, day -> clashes.test(new Range(0, day)));
        int first = last - Bisection.first(0, last, length -> clashes.test(new Range(last - length, last)));
        return new Range(first, last);
    }

    /** These terms with the fixed days outside the window set free. */
    static Terms within(Terms terms, Range window, int days) {
        List<Fixed> fixed = new ArrayList<>();
        for (Fixed line : terms.fixed()) {
            fixed.add(new Fixed(
                    line.kind(),
                    DaySet.where(days, day -> line.days().contains(day) && window.contains(day)),
                    line.rule()));
            if (line.kind() == Fixed.Kind.LEAVE) {
                fixed.add(new Fixed(Fixed.Kind.EXCUSED, line.days(), line.rule()));
            }
        }
        return terms.withFixed(fixed);
    }
}
