package io.github.dodosp.internal.benchmark.timefold;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.calculator.IncrementalScoreCalculator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The score as an incremental calculator on arrays, which is Timefold's fastest kind. Soft is minus the cost. */
public final class PlanScoreCalculator implements IncrementalScoreCalculator<Plan, HardSoftLongScore> {

    private Penalty penalty = new Penalty();
    private List<WorkerScore> workers = List.of();
    private @Nullable CoverScore cover;

    /** For Timefold. */
    public PlanScoreCalculator() {}

    @Override
    public void resetWorkingSolution(Plan plan) {
        penalty = new Penalty();
        workers = plan.rules.stream()
                .map(rules -> new WorkerScore(plan.roster.days(), rules, penalty))
                .toList();
        cover = new CoverScore(plan.roster, penalty);
        plan.cells.forEach(cell -> afterVariableChanged(cell, Cell.VARIABLE));
    }

    /** The old value is kept here, so there is nothing to retract beforehand. */
    @Override
    public void beforeVariableChanged(Object entity, String variable) {}

    @Override
    public void afterVariableChanged(Object entity, String variable) {
        Cell cell = (Cell) entity;
        WorkerScore worker = workers.get(cell.worker);
        int old = worker.value(cell.day);
        int value = cell.valueOrOff();
        if (value != old) {
            worker.set(cell.day, value);
            Objects.requireNonNull(cover).add(cell.worker, cell.day, old, -1);
            cover.add(cell.worker, cell.day, value, 1);
        }
    }

    @Override
    public HardSoftLongScore calculateScore() {
        return HardSoftLongScore.of(-penalty.hard, -penalty.soft);
    }

    @Override
    public void beforeEntityAdded(Object entity) {
        throw fixedCells();
    }

    @Override
    public void afterEntityAdded(Object entity) {
        throw fixedCells();
    }

    @Override
    public void beforeEntityRemoved(Object entity) {
        throw fixedCells();
    }

    @Override
    public void afterEntityRemoved(Object entity) {
        throw fixedCells();
    }

    private static UnsupportedOperationException fixedCells() {
        return new UnsupportedOperationException("cells are neither added nor removed");
    }
}
