package io.github.dodosp.internal.benchmark.timefold;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.cloner.SolutionCloner;
import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import io.github.dodosp.internal.benchmark.support.WorkerConditions;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.basic.Kind;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.rule.Rule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Timefold's planning solution: all cells, day by day, which is the order in which they are first filled. */
@PlanningSolution(solutionCloner = Plan.Cloner.class)
public final class Plan {

    final Roster roster;
    final List<List<Rule>> rules;

    @PlanningEntityCollectionProperty
    final List<Cell> cells = new ArrayList<>();

    @PlanningScore
    @Nullable
    HardSoftLongScore score;

    /** Timefold clones every new best solution, and its own cloner works by reflection. */
    public static final class Cloner implements SolutionCloner<Plan> {

        /** For Timefold. */
        public Cloner() {}

        @Override
        public Plan cloneSolution(Plan original) {
            Plan clone = new Plan(original.roster, original.rules);
            original.cells.forEach(cell -> clone.cells.add(cell.copy()));
            clone.score = original.score;
            return clone;
        }
    }

    private Plan(Roster roster, List<List<Rule>> rules) {
        this.roster = roster;
        this.rules = rules;
    }

    static Plan of(Roster roster) {
        if (roster.edges().wraps()) {
            throw new IllegalArgumentException("the Timefold model takes no edges that wrap");
        }
        Plan plan = new Plan(roster, WorkerConditions.of(roster, true));
        List<long[]> allowed = plan.rules.stream()
                .map(own -> WorkerConditions.allowed(roster, own))
                .toList();
        Map<Long, List<Integer>> choices = new HashMap<>();
        for (int day = 0; day < roster.days(); day++) {
            for (int worker = 0; worker < roster.workers(); worker++) {
                long values = allowed.get(worker)[day];
                plan.cells.add(new Cell(worker, day, values, choices.computeIfAbsent(values, Plan::listed)));
            }
        }
        return plan;
    }

    private static List<Integer> listed(long values) {
        return IntStream.range(0, Long.SIZE)
                .filter(value -> Kind.has(values, value))
                .boxed()
                .toList();
    }

    Cell cell(int worker, int day) {
        return cells.get(day * roster.workers() + worker);
    }

    Schedule schedule() {
        return Schedule.Lines.ofLines(IntStream.range(0, roster.workers())
                .mapToObj(worker ->
                        Line.of(roster.days(), day -> cell(worker, day).valueOrOff()))
                .toList());
    }
}
