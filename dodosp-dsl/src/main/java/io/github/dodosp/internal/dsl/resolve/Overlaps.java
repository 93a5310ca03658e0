package io.github.dodosp.internal.dsl.resolve;

import io.github.dodosp.internal.dsl.syntax.Entry;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.basic.Kind;
import io.github.dodosp.internal.model.basic.Shift;
import io.github.dodosp.internal.model.measure.LineFrame;
import io.github.dodosp.internal.model.rule.Condition;
import java.util.List;

/** Warns of a shift that can run into the next day's, where no hard rule keeps a worker from having both. */
final class Overlaps {
    private Overlaps() {}

    static void warn(Roster roster, List<Statement.Block> blocks, Problems problems) {
        List<Entry.ShiftTimes> entries = blocks.stream()
                .flatMap(block -> block.entries().stream())
                .filter(Entry.ShiftTimes.class::isInstance)
                .map(Entry.ShiftTimes.class::cast)
                .toList();
        for (int first = 1; first <= entries.size(); first++) {
            Shift shift = roster.shifts().of(first);
            for (int next = 1; next <= entries.size(); next++) {
                Shift later = roster.shifts().of(next);
                if (shift.hasTimes()
                        && later.hasTimes()
                        && shift.end() > Shift.DAY + later.start()
                        && isAllowed(roster, first, next)) {
                    problems.warning(
                            entries.get(first - 1).name().span(),
                            Problems.quote(shift.name()) + " ends at " + Shift.clock(shift.end())
                                    + ", after the next day's " + Problems.quote(later.name())
                                    + " begins, and no rule keeps a worker from having both; add one such as `rest: 11h..` to `bounds`");
                    break;
                }
            }
        }
    }

    private static boolean isAllowed(Roster roster, int first, int next) {
        for (Cohort cohort : roster.staff().cohorts()) {
            LineFrame frame = roster.frame(cohort.rules());
            if (cohort.rules().bounds().stream()
                    .noneMatch(each -> each.bound().isHard()
                            && forbids(each.rule(frame).condition(), first, next, roster.days()))) {
                return true;
            }
        }
        return false;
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
