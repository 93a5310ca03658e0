package io.github.dodosp.internal.analysis.repair;

import io.github.dodosp.internal.onoff.certify.Certificates;
import io.github.dodosp.internal.onoff.compile.OnOffProblem;
import io.github.dodosp.internal.onoff.compile.Weights;
import io.github.dodosp.internal.onoff.line.LineProgramme;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.verdict.Certificate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Weights that refuted one roster, tried on others that differ from it a little. Most workers then give what they gave. */
final class CachedWeights {
    private final List<Certificate.Weight> weights;
    private final Map<List<Object>, Integer> leastByMeaning = new HashMap<>();

    CachedWeights(List<Certificate.Weight> weights) {
        this.weights = weights;
    }

    /** Returns null if the weights prove nothing for this problem. */
    Certificate.@Nullable Counting against(OnOffProblem problem, Deadline deadline) {
        int[] slots = Weights.of(problem, weights);
        LineProgramme programme = new LineProgramme(deadline);
        return Certificates.counting(problem, slots, workerClass -> {
            List<Object> meaning = List.of(
                    OnOffProblem.meaning(workerClass.cohorts().get(0).rules(), workerClass.rows()),
                    problem.roster().edges(),
                    problem.lineLength());
            Integer least = leastByMeaning.get(meaning);
            if (least == null) {
                least = programme.least(
                        workerClass.constraints(), workerClass.prices(slots, workerClass.constraints()));
                leastByMeaning.put(meaning, least);
            }
            return least;
        });
    }
}
