package io.github.dodosp.internal.dsl.resolve;

import io.github.dodosp.internal.dsl.syntax.Entry;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.model.BoundedMeasure;
import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.basic.Kind;
import io.github.dodosp.internal.model.basic.Shift;
import io.github.dodosp.internal.model.measure.Assignment;
import io.github.dodosp.internal.model.measure.LineFrame;
import io.github.dodosp.internal.model.measure.Measure;
import io.github.dodosp.internal.model.measure.Never;
import io.github.dodosp.internal.model.measure.OffAfter;
import io.github.dodosp.internal.model.measure.Only;
import io.github.dodosp.internal.model.measure.Rest;
import io.github.dodosp.internal.model.rule.Condition;
import io.github.dodosp.internal.source.Code;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Warns of a shift that can run into the next day's, where no hard rule keeps a worker from having both. */
final class Overlaps {
    private Overlaps() {}

    static void warn(Roster roster, List<Statement.Block> blocks, Problems problems) {
        List<Entry.ShiftTimes> entries = blocks.stream()
                .flatMap(block -> block.entries().stream())
                .filter(Entry.ShiftTimes.class::isInstance)
                .map(Entry.ShiftTimes.class::cast)
                .toList();
        List<List<Condition>> rules = null;
        for (int first = 1; first <= entries.size(); first++) {
            Shift shift = roster.shifts().of(first);
            for (int next = 1; next <= entries.size(); next++) {
                Shift later = roster.shifts().of(next);
                if (!shift.hasTimes() || !later.hasTimes() || shift.end() <= Shift.DAY + later.start()) {
                    continue;
                }
                rules = rules == null ? rulesOnPairs(roster) : rules;
                if (isAllowed(rules, first, next, roster.days())) {
                    problems.warning(
                            Code.DOUBTFUL_RULE,
                            entries.get(first - 1).name().span(),
                            Problems.quote(shift.name()) + " ends at " + Shift.clock(shift.end())
                                    + ", after the next day's " + Problems.quote(later.name())
                                    + " begins, and no rule keeps a worker from having both; add one such as `rest: 11h..` to `bounds`");
                    break;
                }
            }
        }
    }

    /** For each different set of them that some worker has, the hard rules that can forbid two shifts in a row. */
    private static List<List<Condition>> rulesOnPairs(Roster roster) {
        Map<List<BoundedMeasure>, List<Condition>> sets = new HashMap<>();
        for (Cohort cohort : roster.staff().cohorts()) {
            List<BoundedMeasure> bounds = cohort.rules().bounds().stream()
                    .filter(each -> each.bound().isHard() && canForbidAPair(each.measure()))
                    .toList();
            sets.computeIfAbsent(bounds, first -> {
                LineFrame frame = roster.frame(cohort.rules());
                return bounds.stream().map(each -> each.rule(frame).condition()).toList();
            });
        }
        return List.copyOf(sets.values());
    }

    private static boolean canForbidAPair(Measure measure) {
        return measure instanceof Rest
                || measure instanceof OffAfter
                || measure instanceof Never
                || measure instanceof Only
                || measure instanceof Assignment;
    }

    private static boolean isAllowed(List<List<Condition>> rules, int first, int next, int days) {
        return rules.stream().anyMatch(own -> own.stream().noneMatch(rule -> forbids(rule, first, next, days)));
    }

    private static boolean forbids(Condition condition, int first, int next, int days) {
        if (condition instanceof Condition.Gap gap) {
            return gap.spacing().applies(first, 0, next)
                    && gap.spacing().amount(first, 0, next) < gap.range().min();
        }
        if (condition instanceof Condition.Sequence sequence) {
            List<Long> steps = sequence.steps();
            return steps.size() == 2
                    && sequence.lastDays().size() == days
                    && Kind.has(steps.get(0), first)
                    && Kind.has(steps.get(1), next);
        }
        return condition instanceof Condition.Cells cells
                && cells.days().size() == days
                && !(Kind.has(cells.allowed(), first) && Kind.has(cells.allowed(), next));
    }
}
