package io.github.dodosp.internal.repair;

import io.github.dodosp.internal.budget.Deadline;
import io.github.dodosp.internal.budget.OutOfBudget;
import io.github.dodosp.internal.model.Edges;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.verdict.Certificate;
import io.github.dodosp.internal.verdict.Change;
import io.github.dodosp.internal.verdict.Repair;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The smallest change of each sort that makes a whole roster feasible. */
public final class Repairs {
    private Repairs() {}

    /**
     * Returns those found before the deadline: workers, requests, bounds, a fixed day, open edges; or a combination.
     *
     * @param roster for {@code workers minimal}, still marked so, with the number that the conflicts are about
     * @param conflicts independent of each other, at least one
     */
    public static List<Repair> find(Roster roster, List<Certificate> conflicts, Deadline deadline) {
        List<Repair> found = new ArrayList<>();
        Consumer<@Nullable Repair> offer = repair -> {
            if (repair != null) {
                found.add(repair);
            }
        };
        try {
            Trials trials = new Trials(roster, conflicts, deadline);
            boolean allHaveLines = !(conflicts.get(0) instanceof Certificate.Worker);
            offer.accept(WorkerRepair.find(trials, conflicts.get(0)));
            if (allHaveLines) {
                offer.accept(RequestRepair.find(trials, List.of(), conflicts));
            }
            found.addAll(BoundRepair.find(trials, conflicts));
            offer.accept(DayRepair.find(trials, conflicts));
            if (roster.edges() == Edges.CLOSED) {
                offer.accept(trials.attempt(List.of(new Change.OpenEdges())));
            }
            if (found.isEmpty()) {
                offer.accept(Combination.find(trials));
            }
        } catch (OutOfBudget e) {
            return found;
        }
        return found;
    }
}
