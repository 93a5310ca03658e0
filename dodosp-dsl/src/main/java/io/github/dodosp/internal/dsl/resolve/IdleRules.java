package io.github.dodosp.internal.dsl.resolve;

import io.github.dodosp.internal.dsl.syntax.Entry;
import io.github.dodosp.internal.dsl.syntax.Name;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.dsl.text.Limits;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.model.BoundedMeasure;
import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.basic.Shift;
import io.github.dodosp.internal.model.measure.Assignment;
import io.github.dodosp.internal.model.measure.DayCount;
import io.github.dodosp.internal.model.measure.LongestOff;
import io.github.dodosp.internal.model.measure.Measure;
import io.github.dodosp.internal.model.measure.Only;
import io.github.dodosp.internal.model.measure.Rest;
import io.github.dodosp.internal.model.measure.Starts;
import io.github.dodosp.internal.model.measure.With;
import io.github.dodosp.internal.model.rule.Condition;
import io.github.dodosp.internal.source.Code;
import io.github.dodosp.internal.source.SourceRef;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Warns of rules that cannot apply, or can hardly be what was meant. Each still means what it says. */
final class IdleRules {
    private final Roster roster;
    private final Scope scope;
    private final Map<SourceRef, Entry.Limit> unreported = new HashMap<>();

    private IdleRules(Roster roster, Scope scope) {
        this.roster = roster;
        this.scope = scope;
    }

    static void warn(Roster roster, List<Statement.Block> blocks, Scope scope) {
        IdleRules rules = new IdleRules(roster, scope);
        for (Statement.Block block : blocks) {
            for (Entry entry : block.entries()) {
                if (entry instanceof Entry.Limit limit && scope.measures().containsKey(limit)) {
                    rules.check(limit, Objects.requireNonNull(scope.measures().get(limit)));
                }
            }
        }
        if (!rules.unreported.isEmpty()) {
            roster.staff().cohorts().forEach(rules::check);
        }
    }

    private void check(Entry.Limit limit, Measure measure) {
        Range range = limit.range().range();
        Calendar calendar = Objects.requireNonNull(scope.calendar());
        if (!limit.use().days().isEmpty()
                && calendar.days(limit.use().days()).isEmpty()
                && (range.min() > 0
                        || measure instanceof Starts
                        || !Calendar.hasName(limit.use().days()))) {
            scope.problems()
                    .warning(
                            Code.NO_EFFECT,
                            limit.excerpt().span(),
                            "this line names no day of the roster, which covers " + calendar.extent());
        } else if (measure instanceof Rest && range.min() == range.max()) {
            String atLeast = Shift.hours(range.min()) + "..";
            scope.problems()
                    .warning(
                            Code.DOUBTFUL_RULE,
                            limit.range().span(),
                            "this asks for exactly " + Shift.hours(range.min()) + " between all shifts; did you mean `"
                                    + atLeast + "`?",
                            Problems.fix(limit.range().span(), atLeast));
        } else if (measure instanceof LongestOff
                || measure instanceof With
                || measure instanceof Assignment
                || (measure instanceof DayCount && roster.shifts().areDeclared())) {
            unreported.put(limit.excerpt().rule(scope.problems().file()), limit);
        }
    }

    private void check(Cohort cohort) {
        long allowed = -1;
        for (BoundedMeasure each : cohort.rules().bounds()) {
            if (each.measure() instanceof Only && condition(each, cohort) instanceof Condition.Cells cells) {
                allowed = cells.allowed();
            }
        }
        for (BoundedMeasure each : cohort.rules().bounds()) {
            Entry.Limit limit = unreported.get(each.bound().source());
            String doubt = limit == null ? null : doubt(each, limit, cohort, allowed);
            if (limit != null && doubt != null) {
                unreported.remove(each.bound().source());
                scope.problems().warning(Code.DOUBTFUL_RULE, limit.excerpt().span(), doubt);
            }
        }
    }

    private @Nullable String doubt(BoundedMeasure each, Entry.Limit limit, Cohort cohort, long allowed) {
        Measure measure = each.measure();
        if (measure instanceof LongestOff) {
            return cohort.rules().before() == null
                            && roster.days() < Limits.WINDOW
                            && condition(each, cohort) instanceof Condition.LongestOff longest
                            && longest.windows().isEmpty()
                    ? "no whole period of this line lies inside the roster, and only whole ones are judged"
                    : null;
        }
        if (measure instanceof With && condition(each, cohort) instanceof Condition.Company company) {
            int only =
                    company.members().size() == 1 ? company.members().iterator().next() : -1;
            return only >= cohort.first() && only < cohort.first() + cohort.count()
                    ? name(only) + " is the only member of this group, so there is nobody to work with"
                    : null;
        }
        Name kind = limit.use().kind();
        boolean asksForIt = measure instanceof Assignment assignment
                ? assignment.wanted()
                : measure instanceof DayCount && limit.range().range().min() > 0;
        return kind != null && asksForIt && (scope.catalog().kind(kind).values() & allowed) == 0
                ? "this line asks " + name(cohort.first()) + " for " + Problems.quote(kind.text())
                        + ", which `only` leaves out"
                : null;
    }

    private Condition condition(BoundedMeasure each, Cohort cohort) {
        return each.rule(roster.frame(cohort.rules())).condition();
    }

    private String name(int worker) {
        return Problems.quote(roster.staff().name(worker));
    }
}
