package io.github.dodosp.internal.benchmark.timefold;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import io.github.dodosp.internal.model.basic.Line;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One worker's day. The planning variable is its shift, or {@link Line#OFF}. */
@PlanningEntity
public final class Cell {

    static final String VARIABLE = "value";

    final int worker;
    final int day;
    final long allowed;

    @ValueRangeProvider
    final List<Integer> choices;

    @PlanningVariable
    @Nullable
    Integer value;

    Cell(int worker, int day, long allowed, List<Integer> choices) {
        this.worker = worker;
        this.day = day;
        this.allowed = allowed;
        this.choices = choices;
    }

    /** A cell that the construction heuristic has not reached counts as off. */
    int valueOrOff() {
        return value == null ? Line.OFF : value;
    }

    Cell copy() {
        Cell copy = new Cell(worker, day, allowed, choices);
        copy.value = value;
        return copy;
    }
}
