package io.github.dodosp.internal.analysis.repair;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.onoff.compile.OnOffProblem;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.verdict.Certificate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tries the first weights, and the latest few, on a roster that the on/off solvers take. */
final class OnOffRefuter implements Refuter {
    private static final int MOST_REMEMBERED = 6;

    private final List<CachedWeights> known = new ArrayList<>();
    private final Deadline deadline;

    OnOffRefuter(Deadline deadline) {
        this.deadline = deadline;
    }

    @Override
    public void remember(List<Certificate.Weight> weights) {
        known.add(Math.min(1, known.size()), new CachedWeights(weights));
        if (known.size() > MOST_REMEMBERED) {
            known.remove(MOST_REMEMBERED);
        }
    }

    @Override
    public @Nullable Certificate against(Roster changed) {
        OnOffProblem problem = new OnOffProblem(changed, deadline);
        for (CachedWeights weights : known) {
            Certificate again = weights.against(problem, deadline);
            if (again != null) {
                return again;
            }
        }
        return null;
    }
}
