package io.github.dodosp.internal.onoff.sat;

import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.onoff.compile.OnOffProblem;
import io.github.dodosp.internal.onoff.compile.WorkerClass;
import io.github.dodosp.internal.sat.Formula;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/** States a roster as a formula with a variable per worker and day. */
final class RosterEncoder {
    private final OnOffProblem problem;
    private final Formula formula;
    private final int[][] cells;

    RosterEncoder(OnOffProblem problem, Formula formula) {
        this.problem = problem;
        this.formula = formula;
        Roster roster = problem.roster();
        int days = roster.days();
        cells = new int[roster.workers()][];
        Arrays.setAll(cells, worker -> formula.newVariables(days));
        List<List<Integer>> members = new ArrayList<>();
        for (int row = 0; row < problem.slots(); row += days) {
            members.add(new ArrayList<>());
        }
        boolean rotating = roster.edges() == Edges.ROTATING;
        int[] ring =
                rotating ? Arrays.stream(cells).flatMapToInt(Arrays::stream).toArray() : new int[0];
        for (WorkerClass workerClass : problem.classes()) {
            int previous = -1;
            for (Cohort cohort : workerClass.cohorts()) {
                for (int worker = cohort.first(); worker < cohort.first() + cohort.count(); worker++) {
                    int[] runCells = !rotating ? cells[worker] : worker == 0 ? ring : new int[0];
                    new LineEncoder(formula, roster, cohort.rules(), cells[worker], runCells).encode();
                    for (int row : workerClass.rows()) {
                        members.get(row / days).add(worker);
                    }
                    if (previous >= 0 && !rotating) {
                        order(cells[previous], cells[worker]);
                    }
                    previous = worker;
                }
            }
        }
        for (int slot = 0; slot < problem.slots(); slot++) {
            int day = slot % days;
            int[] terms = members.get(slot / days).stream()
                    .mapToInt(worker -> cells[worker][day])
                    .toArray();
            formula.sum(terms, problem.min(slot), problem.max(slot));
        }
    }

    /** Identical workers can swap lines, so their lines may be required to stand in order. */
    private void order(int[] first, int[] second) {
        int[] sameSoFar = formula.newVariables(first.length + 1);
        formula.clause(sameSoFar[0]);
        for (int day = 0; day < first.length; day++) {
            formula.clause(-sameSoFar[day], first[day], -second[day]);
            formula.clause(-sameSoFar[day], first[day], sameSoFar[day + 1]);
            formula.clause(-sameSoFar[day], -second[day], sameSoFar[day + 1]);
        }
    }

    Schedule decode(IntPredicate isTrue) {
        List<DaySet> lines = new ArrayList<>();
        for (int[] line : cells) {
            lines.add(DaySet.where(problem.days(), day -> isTrue.test(line[day])));
        }
        return Schedule.Lines.of(lines);
    }
}
