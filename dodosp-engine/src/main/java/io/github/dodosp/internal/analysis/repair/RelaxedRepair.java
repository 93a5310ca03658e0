package io.github.dodosp.internal.analysis.repair;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.measure.Only;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.support.StepBudgets;
import io.github.dodosp.internal.verdict.Certificate;
import io.github.dodosp.internal.verdict.Change;
import io.github.dodosp.internal.verdict.Repair;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Repairs that are read off the cheapest schedule found for a {@link Relaxation}, and are then cut back. */
final class RelaxedRepair {
    private final RepairTrials trials;
    private final CostMinimiser minimiser;
    private final Roster roster;

    RelaxedRepair(RepairTrials trials, CostMinimiser minimiser) {
        this.trials = trials;
        this.minimiser = minimiser;
        roster = trials.roster();
    }

    /** The requests give way by as few worker-days as can be found. Null unless the other rules have a schedule. */
    @Nullable
    Repair ofRequests() {
        // Another number of workers may need less than this one does.
        return from(Relaxation.ofRequests(roster), !roster.staff().minimal());
    }

    /** Rules of any sort give way: those that the conflicts cite if that is enough, and else all. */
    @Nullable
    Repair ofAnyRules(List<Certificate> conflicts) {
        Set<SourceRef> cited = new HashSet<>();
        conflicts.forEach(conflict -> cited.addAll(conflict.rules()));
        Set<SourceRef> fixed = unchangeable();
        Repair repair = from(Relaxation.of(roster, rule -> cited.contains(rule) && !fixed.contains(rule)), false);
        return repair != null ? repair : from(Relaxation.of(roster, rule -> !fixed.contains(rule)), false);
    }

    /** Where all workers must stay alike, none can be given one more shift. */
    private Set<SourceRef> unchangeable() {
        return ShiftRuleRepairs.mayDiffer(roster)
                ? Set.of()
                : roster.staff().common().bounds().stream()
                        .filter(each -> each.measure() instanceof Only)
                        .map(each -> each.bound().source())
                        .collect(Collectors.toSet());
    }

    /** @param costIsSize whether a bound on the cost is one on the size of the repair too */
    private @Nullable Repair from(Roster relaxed, boolean costIsSize) {
        Schedule start = trials.scheduleOf(relaxed);
        if (start == null) {
            return null;
        }
        CostMinimiser.Cheapest cheapest =
                minimiser.minimise(relaxed, start, StepBudgets.toRelax(roster), trials.deadline());
        Repair repair = ScheduleFit.of(roster, cheapest.schedule());
        return repair == null ? null : cutBack(repair, Math.max(1, costIsSize ? cheapest.lowerBound() : 0));
    }

    private Repair cutBack(Repair repair, long least) {
        Repair best = repair;
        Set<Change> needed = new HashSet<>();
        for (int tries = StepBudgets.solvesToCutBack(roster); tries > 0 && size(best) > least; tries--) {
            Change change = best.changes().stream()
                    .filter(each -> !needed.contains(each))
                    .findFirst()
                    .orElse(null);
            if (change == null) {
                break;
            }
            List<Change> smaller = new ArrayList<>(best.changes());
            smaller.remove(change);
            Optional.ofNullable(oneLess(change)).ifPresent(smaller::add);
            Repair found = trials.attempt(smaller);
            Repair fitted = found == null ? null : ScheduleFit.of(roster, found.schedule());
            if (fitted == null) {
                needed.add(change);
            } else {
                best = fitted;
            }
        }
        return best;
    }

    /** Null for a change that can only be left out. */
    private static @Nullable Change oneLess(Change change) {
        if (change instanceof Change.WiderRequest request) {
            return request.withRange(request.to().oneNearer(request.from().range()));
        }
        if (change instanceof Change.WiderBound bound
                && bound.to().hasMax() == bound.from().range().hasMax()) {
            return new Change.WiderBound(
                    bound.measure(),
                    bound.from(),
                    bound.to().oneNearer(bound.from().range()));
        }
        return null;
    }

    private static long size(Repair repair) {
        return repair.changes().stream()
                .mapToLong(change -> change instanceof Change.WiderRequest request ? request.workerDays() : 2)
                .sum();
    }
}
