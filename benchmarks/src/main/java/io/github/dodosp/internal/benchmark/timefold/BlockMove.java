package io.github.dodosp.internal.benchmark.timefold;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.move.AbstractMove;
import io.github.dodosp.internal.model.basic.Kind;
import java.util.ArrayList;
import java.util.List;

/** Gives several cells new values at once. */
final class BlockMove extends AbstractMove<Plan> {

    private final List<Cell> cells = new ArrayList<>();
    private final List<Integer> values = new ArrayList<>();
    private boolean allowed = true;

    void set(Cell cell, int value) {
        allowed &= Kind.has(cell.allowed, value);
        if (value != cell.valueOrOff()) {
            cells.add(cell);
            values.add(value);
        }
    }

    void swap(Cell one, Cell other) {
        set(one, other.valueOrOff());
        set(other, one.valueOrOff());
    }

    @Override
    public boolean isMoveDoable(ScoreDirector<Plan> director) {
        return allowed && !cells.isEmpty();
    }

    @Override
    protected void doMoveOnGenuineVariables(ScoreDirector<Plan> director) {
        for (int index = 0; index < cells.size(); index++) {
            Cell cell = cells.get(index);
            director.beforeVariableChanged(cell, Cell.VARIABLE);
            cell.value = values.get(index);
            director.afterVariableChanged(cell, Cell.VARIABLE);
        }
    }

    @Override
    public List<Cell> getPlanningEntities() {
        return cells;
    }

    @Override
    public List<Integer> getPlanningValues() {
        return values;
    }
}
