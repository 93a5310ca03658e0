package io.github.dodosp.internal.analysis.conflict;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.support.DeletionFilter;
import io.github.dodosp.internal.support.OutOfBudget;
import io.github.dodosp.internal.verdict.Certificate;
import io.github.dodosp.internal.verdict.Decider;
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
    private final Decider decider;
    private final Deadline deadline;
    private final Map<Set<SourceRef>, Boolean> known = new HashMap<>();
    private long steps = FIRST_STEPS;
    private boolean doubtful;

    private ConflictCore(Roster roster, Decider decider, Deadline deadline) {
        this.roster = roster;
        this.decider = decider;
        this.deadline = deadline;
    }

    /** At the deadline it returns what it has, marked as not minimal. */
    static Certificate.Search shrink(
            Roster roster, Certificate.Search certificate, Decider decider, Deadline deadline) {
        ConflictCore core = new ConflictCore(roster, decider, deadline);
        DeletionFilter<SourceRef> pruning = new DeletionFilter<>(certificate.rules());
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

    private boolean isInfeasible(List<SourceRef> rules) {
        Set<SourceRef> kept = new HashSet<>(rules);
        Boolean answer = known.get(kept);
        if (answer != null) {
            return answer;
        }
        deadline.check();
        Verdict verdict = decider.decide(roster.keeping(kept::contains), steps, deadline);
        if (verdict instanceof Verdict.Undecided) {
            doubtful = true;
            return false;
        }
        known.put(kept, verdict instanceof Verdict.Infeasible);
        return verdict instanceof Verdict.Infeasible;
    }
}
