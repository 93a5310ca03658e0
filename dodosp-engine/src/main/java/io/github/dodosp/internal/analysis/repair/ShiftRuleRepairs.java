package io.github.dodosp.internal.analysis.repair;

import io.github.dodosp.internal.model.BoundedMeasure;
import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.Requests;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.model.basic.FixedDayRule;
import io.github.dodosp.internal.model.measure.Assignment;
import io.github.dodosp.internal.model.measure.Measure;
import io.github.dodosp.internal.model.measure.MeasureForm;
import io.github.dodosp.internal.model.measure.Only;
import io.github.dodosp.internal.model.measure.Rest;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.support.StepBudgets;
import io.github.dodosp.internal.verdict.Certificate;
import io.github.dodosp.internal.verdict.Change;
import io.github.dodosp.internal.verdict.Repair;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Repairs of one rule each, for a roster that the on/off solvers do not take. Only a rule that every conflict cites can be enough. */
final class ShiftRuleRepairs {
    private static final int MOST_RANGES = 3;
    private static final int MOST_PREFERRED = 2;

    private final RepairTrials trials;
    private final List<Certificate> conflicts;
    private final Roster roster;
    private final Set<SourceRef> cited;
    private final int mostTried;

    ShiftRuleRepairs(RepairTrials trials, List<Certificate> conflicts) {
        this.trials = trials;
        this.conflicts = conflicts;
        roster = trials.roster();
        cited = new HashSet<>(conflicts.get(0).rules());
        conflicts.forEach(conflict -> cited.retainAll(Set.copyOf(conflict.rules())));
        mostTried = StepBudgets.candidatesToRepair(roster);
    }

    /** Whether one worker may be given other rules than the rest. */
    static boolean mayDiffer(Roster roster) {
        return roster.edges() != Edges.ROTATING && !roster.staff().minimal();
    }

    /** Those that bind the most workers first. */
    private List<BoundedMeasure> citedBounds() {
        Map<SourceRef, BoundedMeasure> bounds = new LinkedHashMap<>();
        Map<SourceRef, Long> workers = new HashMap<>();
        for (Cohort cohort : roster.staff().cohorts()) {
            for (BoundedMeasure each : cohort.rules().bounds()) {
                if (each.bound().isHard() && cited.contains(each.bound().source())) {
                    bounds.putIfAbsent(each.bound().source(), each);
                    workers.merge(each.bound().source(), (long) cohort.count(), Long::sum);
                }
            }
        }
        return bounds.values().stream()
                .sorted(Comparator.comparingLong(
                        each -> -workers.getOrDefault(each.bound().source(), 0L)))
                .toList();
    }

    /** At most one for each measure. */
    void ofRanges(Consumer<Repair> found) {
        Set<Measure> mended = new HashSet<>();
        int tried = 0;
        for (BoundedMeasure each : citedBounds()) {
            if (each.measure().form().value().isRange()
                    && !mended.contains(each.measure())
                    && mended.size() < MOST_RANGES
                    && tried++ < mostTried) {
                Repair repair = new RangeRepair(trials, each).find();
                if (repair != null) {
                    mended.add(each.measure());
                    found.accept(repair);
                }
            }
        }
    }

    /** Shifts that the first conflict counts are tried first. */
    @Nullable
    Repair ofOneMoreShift() {
        List<Change.OneMoreShift> candidates = new ArrayList<>();
        for (Cohort cohort : mayDiffer(roster) ? suspects() : List.<Cohort>of()) {
            for (BoundedMeasure each : cohort.rules().bounds()) {
                for (int value = 1; value < roster.shifts().values(); value++) {
                    if (each.measure() instanceof Only only
                            && !only.allows(value)
                            && cited.contains(each.bound().source())) {
                        candidates.add(new Change.OneMoreShift(
                                cohort.first(),
                                roster.shifts().kind(value),
                                each.bound().source()));
                    }
                }
            }
        }
        List<Certificate.Weight> weights =
                conflicts.get(0) instanceof Certificate.Counting counting ? counting.weights() : List.of();
        candidates.sort(Comparator.comparing(more -> weights.stream()
                .noneMatch(weight -> weight.weight() > 0 && more.shift().name().equals(weight.shift()))));
        return first(candidates);
    }

    /** Days near the first conflict are tried first, and leave last. */
    @Nullable
    Repair ofOneDay() {
        int[] distance = DayRepair.distances(roster.days(), conflicts.get(0));
        Map<Change, Integer> ranks = new LinkedHashMap<>();
        for (Cohort cohort : suspects()) {
            @Nullable FixedDayRule[] byDay = cohort.rules().fixedByDay(roster.days());
            for (int day = roster.horizon().past(); day < roster.days() && cohort.count() == 1; day++) {
                FixedDayRule line = byDay[day];
                if (line != null && !line.notEmployed() && cited.contains(line.source())) {
                    ranks.put(
                            new Change.FreeDay(cohort.first(), day, line),
                            2 * distance[day] + (line.kind() == FixedDayRule.Kind.LEAVE ? 1 : 0));
                }
                for (BoundedMeasure each : cohort.rules().bounds()) {
                    SourceRef rule = each.bound().source();
                    if (each.measure() instanceof Assignment asked
                            && asked.days().contains(day)
                            && cited.contains(rule)) {
                        ranks.put(new Change.FreeShiftDay(cohort.first(), day, asked, rule), 2 * distance[day]);
                    }
                }
            }
        }
        return first(ranks.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList());
    }

    /** Rules without a range, which nothing else can loosen; and {@code rest}, whose range cannot allow an overlap. */
    void ofPreferring(List<Repair> ranges, Consumer<Repair> found) {
        Set<SourceRef> rules = new LinkedHashSet<>();
        for (BoundedMeasure each : citedBounds()) {
            MeasureForm form = each.measure().form();
            if (form.use() == MeasureForm.Use.ADDS || (ranges.isEmpty() && each.measure() instanceof Rest)) {
                rules.add(each.bound().source());
            }
        }
        for (Requests row : roster.rows()) {
            if (row.origin() == Requests.Origin.APART) {
                row.sources().stream().filter(cited::contains).forEach(rules::add);
            }
        }
        rules.stream()
                .filter(rule -> PreferredRules.canPrefer(roster, rule))
                .limit(mostTried)
                .map(rule -> trials.attempt(List.of(PreferredRules.preferring(roster, rule))))
                .filter(Objects::nonNull)
                .limit(MOST_PREFERRED)
                .forEach(found);
    }

    private List<Cohort> suspects() {
        return conflicts.get(0) instanceof Certificate.Worker worker
                ? List.of(roster.staff().cohortOf(worker.worker()))
                : roster.staff().cohorts();
    }

    private @Nullable Repair first(List<? extends Change> candidates) {
        // A trial on a worker who has no line ends at once.
        int most = conflicts.get(0) instanceof Certificate.Worker ? 4 * mostTried : mostTried;
        for (Change change : candidates.subList(0, Math.min(most, candidates.size()))) {
            Repair repair = trials.attempt(List.of(change));
            if (repair != null) {
                return repair;
            }
        }
        return null;
    }
}
