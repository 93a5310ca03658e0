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
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The smallest change of each sort that makes a whole roster feasible. The changes to the workers and to the requests are
 * sought on a second core. Each sort has trials of its own, so the result does not depend on which ends first.
 */
public final class Repairs implements AutoCloseable {
    private final Roster roster;
    private final Decider decider;
    private final Deadline deadline;
    private final BackgroundTask<List<Repair>> workers;

    /**
     * Starts on the number of workers, which need not wait for a certificate to be shrunk.
     *
     * @param roster for {@code workers minimal}, still marked so, with the number that the conflicts are about
     */
    public Repairs(Roster roster, Certificate first, Decider decider, Deadline deadline) {
        this.roster = roster;
        this.decider = decider;
        this.deadline = deadline;
        workers = aside(List.of(first), trials -> OnOffRules.fit(roster) ? WorkerRepair.find(trials, first) : null);
    }

    /**
     * Returns those found before the deadline: workers, requests, bounds, a fixed day, open edges; or a combination. There are none for a roster that the on/off solvers do not take.
     *
     * @param conflicts independent of each other, at least one
     */
    public List<Repair> find(List<Certificate> conflicts) {
        if (!OnOffRules.fit(roster)) {
            return List.of();
        }
        boolean allHaveLines = !(conflicts.get(0) instanceof Certificate.Worker);
        List<Repair> found = new ArrayList<>();
        try (BackgroundTask<List<Repair>> requests =
                aside(conflicts, trials -> allHaveLines ? RequestRepair.find(trials, List.of(), conflicts) : null)) {
            List<Repair> rules = ofRules(conflicts);
            found.addAll(workers.result());
            found.addAll(requests.result());
            found.addAll(rules);
        }
        return found.isEmpty() ? inTime(conflicts, CombinedRepair::find) : found;
    }

    @Override
    public void close() {
        workers.close();
    }

    private List<Repair> ofRules(List<Certificate> conflicts) {
        List<Repair> found = new ArrayList<>();
        try {
            RepairTrials trials = new RepairTrials(roster, conflicts, decider, deadline);
            List<Repair> bounds = BoundRepair.find(trials, conflicts);
            found.addAll(bounds);
            if (conflicts.get(0) instanceof Certificate.Worker) {
                for (Repair forAll : bounds) {
                    found.addAll(found.indexOf(forAll), listed(OwnBoundRepair.find(trials, forAll)));
                }
            }
            found.addAll(listed(DayRepair.find(trials, conflicts)));
            if (roster.edges() == Edges.CLOSED) {
                found.addAll(listed(trials.attempt(List.of(new Change.OpenEdges()))));
            }
        } catch (OutOfBudget e) {
            return found;
        }
        return found;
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
