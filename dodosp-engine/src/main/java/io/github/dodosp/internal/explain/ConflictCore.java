package io.github.dodosp.internal.explain;

import io.github.dodosp.internal.budget.Deadline;
import io.github.dodosp.internal.budget.OutOfBudget;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Rule;
import io.github.dodosp.internal.solve.Solver;
import io.github.dodosp.internal.verdict.Certificate;
import io.github.dodosp.internal.verdict.Verdict;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Shrinks a {@code search} certificate to rules that are infeasible together and feasible without any one of them. */
final class ConflictCore {
    private static final long FIRST_STEPS = 200_000_000L;

    private final Roster roster;
    private final Deadline deadline;
    private final Map<Set<Rule>, Boolean> known = new HashMap<>();
    private long steps = FIRST_STEPS;
    private boolean doubtful;

    private ConflictCore(Roster roster, Deadline deadline) {
        this.roster = roster;
        this.deadline = deadline;
    }

    /** At the deadline it returns what it has, marked as not minimal. */
    static Certificate.Search shrink(Roster roster, Certificate.Search certificate, Deadline deadline) {
        ConflictCore core = new ConflictCore(roster, deadline);
        Pruning<Rule> pruning = new Pruning<>(certificate.rules());
        try {
            do {
                core.doubtful = false;
                pruning.run(core::isInfeasible);
                core.steps *= 4;
            } while (core.doubtful && core.steps < Long.MAX_VALUE / 4);
        } catch (OutOfBudget e) {
            core.doubtful = true;
        }
        return new Certificate.Search(pruning.kept(), !core.doubtful);
    }

    private boolean isInfeasible(List<Rule> rules) {
        Set<Rule> kept = new HashSet<>(rules);
        Boolean answer = known.get(kept);
        if (answer != null) {
            return answer;
        }
        deadline.check();
        Verdict verdict = Solver.solve(roster.keeping(kept::contains), steps, deadline);
        if (verdict instanceof Verdict.Undecided) {
            doubtful = true;
            return false;
        }
        known.put(kept, verdict instanceof Verdict.Infeasible);
        return verdict instanceof Verdict.Infeasible;
    }
}
