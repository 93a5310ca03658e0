package io.github.dodosp.internal.check;

import io.github.dodosp.internal.model.rule.Strength;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;

/** Gathers an evaluation. */
final class Findings {
    private final List<Violation> broken = new ArrayList<>();
    private final List<Evaluation.Cost> costs = new ArrayList<>();

    void broken(Violation violation) {
        broken.add(violation);
    }

    /** Takes a violation that is so many units under and over, for all the workers who share it. */
    void add(Violation violation, Strength strength, long under, long over) {
        if (strength.hard()) {
            broken.add(violation);
        } else if (strength.cost(under, over) > 0) {
            costs.add(new Evaluation.Cost(violation, strength.cost(under, over)));
        }
    }

    /** @param repeats whether one violation may have been found several times */
    Evaluation evaluation(boolean repeats) {
        return new Evaluation(repeats ? List.copyOf(new LinkedHashSet<>(broken)) : broken, costs);
    }
}
