package io.github.dodosp.internal.repair;

import io.github.dodosp.internal.budget.Deadline;
import io.github.dodosp.internal.line.LineProgramme;
import io.github.dodosp.internal.problem.Problem;
import io.github.dodosp.internal.problem.Weights;
import io.github.dodosp.internal.proof.Certificates;
import io.github.dodosp.internal.verdict.Certificate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Weights that refuted one roster, tried on others that differ from it a little. Most workers then give what they gave. */
final class Refuter {
    private final List<Certificate.Weight> weights;
    private final Map<List<Object>, Integer> leastByMeaning = new HashMap<>();

    Refuter(List<Certificate.Weight> weights) {
        this.weights = weights;
    }

    /** Returns null if the weights prove nothing for this problem. */
    Certificate.@Nullable Counting against(Problem problem, Deadline deadline) {
        int[] slots = Weights.of(problem, weights);
        LineProgramme programme = new LineProgramme(deadline);
        return Certificates.counting(problem, slots, crew -> {
            List<Object> meaning = List.of(
                    Problem.meaning(crew.cohorts().get(0).terms(), crew.rows()),
                    problem.roster().edges(),
                    problem.lineLength());
            Integer least = leastByMeaning.get(meaning);
            if (least == null) {
                least = programme.least(crew.track(), crew.prices(slots, crew.track()));
                leastByMeaning.put(meaning, least);
            }
            return least;
        });
    }
}
