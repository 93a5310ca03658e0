package io.github.dodosp.internal.analysis.repair;

import io.github.dodosp.internal.model.OnOffRules;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.support.BackgroundTask;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.support.OutOfBudget;
import io.github.dodosp.internal.verdict.Certificate;
import io.github.dodosp.internal.verdict.Change;
import io.github.dodosp.internal.verdict.Decider;
import io.github.dodosp.internal.verdict.Repair;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The smallest change of each sort that makes a whole roster feasible. The changes to the workers and to the requests are
 * sought on a second core. Each sort has trials of its own, so the result does not depend on which ends first.
 */
public final class Repairs implements AutoCloseable {
    private final Roster roster;
    private final Decider decider;
    private final CostMinimiser minimiser;
    private final Deadline deadline;
    private final BackgroundTask<List<Repair>> workers;

    /** With shifts, the requests need not wait for the conflicts either. */
    private final @Nullable BackgroundTask<List<Repair>> relaxedRequests;

    /**
     * Starts on the number of workers, which need not wait for a certificate to be shrunk.
     *
     * @param roster for {@code workers minimal}, still marked so, with the number that the conflicts are about
     */
    public Repairs(Roster roster, Certificate first, Decider decider, CostMinimiser minimiser, Deadline deadline) {
        this.minimiser = minimiser;
        this.roster = roster;
        this.decider = decider;
        this.deadline = deadline;
        workers = aside(List.of(first), trials -> WorkerRepair.find(trials, first));
        relaxedRequests = OnOffRules.fit(roster) || first instanceof Certificate.Worker
                ? null
                : aside(List.of(first), trials -> new RelaxedRepair(trials, minimiser).ofRequests());
    }

    /**
     * Returns those found before the deadline: workers, requests, bounds, one more shift, a fixed day, open edges, a rule
     * made preferred; or a combination.
     *
     * @param conflicts independent of each other, at least one
     */
    public List<Repair> find(List<Certificate> conflicts) {
        boolean onOff = OnOffRules.fit(roster);
        boolean allHaveLines = !(conflicts.get(0) instanceof Certificate.Worker);
        List<Repair> found = new ArrayList<>();
        try (BackgroundTask<List<Repair>> requests = relaxedRequests != null
                ? relaxedRequests
                : aside(
                        conflicts,
                        trials -> onOff && allHaveLines ? RequestRepair.find(trials, List.of(), conflicts) : null)) {
            List<Repair> rules = onOff ? ofRules(conflicts) : ofRulesWithShifts(conflicts);
            found.addAll(workers.result());
            found.addAll(requests.result());
            found.addAll(rules);
        }
        if (found.isEmpty()) {
            return inTime(
                    conflicts,
                    trials -> onOff
                            ? CombinedRepair.find(trials)
                            : new RelaxedRepair(trials, minimiser).ofAnyRules(conflicts));
        }
        if (!onOff && found.stream().noneMatch(repair -> repair.changes().get(0) instanceof Change.Preferred)) {
            found.stream()
                    .map(repair -> PreferredRules.inPlaceOf(roster, repair))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .ifPresent(found::add);
        }
        return found;
    }

    @Override
    public void close() {
        workers.close();
        if (relaxedRequests != null) {
            relaxedRequests.close();
        }
    }

    private List<Repair> ofRules(List<Certificate> conflicts) {
        List<Repair> found = new ArrayList<>();
        try {
            RepairTrials trials = new RepairTrials(roster, conflicts, decider, deadline);
            found.addAll(BoundRepair.find(trials, conflicts));
            addOwnBounds(trials, conflicts, found);
            found.addAll(listed(DayRepair.find(trials, conflicts)));
            found.addAll(ofEdges(trials));
        } catch (OutOfBudget e) {
            return found;
        }
        return found;
    }

    private List<Repair> ofRulesWithShifts(List<Certificate> conflicts) {
        List<Repair> found = new ArrayList<>();
        try {
            RepairTrials trials = new RepairTrials(roster, conflicts, decider, deadline);
            ShiftRuleRepairs rules = new ShiftRuleRepairs(trials, conflicts);
            rules.ofRanges(found::add);
            List<Repair> ranges = List.copyOf(found);
            addOwnBounds(trials, conflicts, found);
            found.addAll(listed(rules.ofOneMoreShift()));
            found.addAll(listed(rules.ofOneDay()));
            found.addAll(ofEdges(trials));
            rules.ofPreferring(ranges, found::add);
        } catch (OutOfBudget e) {
            return found;
        }
        return found;
    }

    /** Puts before each widened bound the same for a few workers alone, where that is enough. */
    private static void addOwnBounds(RepairTrials trials, List<Certificate> conflicts, List<Repair> bounds) {
        if (conflicts.get(0) instanceof Certificate.Worker) {
            for (Repair forAll : List.copyOf(bounds)) {
                bounds.addAll(bounds.indexOf(forAll), listed(OwnBoundRepair.find(trials, forAll)));
            }
        }
    }

    private List<Repair> ofEdges(RepairTrials trials) {
        return roster.edges() == Edges.CLOSED ? listed(trials.attempt(List.of(new Change.OpenEdges()))) : List.of();
    }

    private BackgroundTask<List<Repair>> aside(
            List<Certificate> conflicts, Function<RepairTrials, @Nullable Repair> sort) {
        return new BackgroundTask<>(() -> inTime(conflicts, sort));
    }

    private List<Repair> inTime(List<Certificate> conflicts, Function<RepairTrials, @Nullable Repair> sort) {
        try {
            return listed(sort.apply(new RepairTrials(roster, conflicts, decider, deadline)));
        } catch (OutOfBudget e) {
            return List.of();
        }
    }

    private static List<Repair> listed(@Nullable Repair repair) {
        return repair == null ? List.of() : List.of(repair);
    }
}
