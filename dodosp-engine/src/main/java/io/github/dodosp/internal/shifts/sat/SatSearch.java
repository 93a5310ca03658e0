package io.github.dodosp.internal.shifts.sat;

import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.Requests;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.rule.Rule;
import io.github.dodosp.internal.sat.Formula;
import io.github.dodosp.internal.sat.SatSolver;
import io.github.dodosp.internal.search.Search;
import io.github.dodosp.internal.search.SolverClaim;
import io.github.dodosp.internal.shifts.compile.LoweredRules;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.support.HeapGuard;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Decides any roster, given time and memory. */
public final class SatSearch implements Search {
    private static final long BYTES_PER_VARIABLE = 1_500;

    private final Roster roster;
    private final Formula formula;
    private final Deadline deadline;
    private final List<CellVariables> variables = new ArrayList<>();
    private final boolean rotating;

    public SatSearch(Roster roster, Deadline deadline) {
        HeapGuard.require(BYTES_PER_VARIABLE
                * roster.days()
                * roster.workers()
                * roster.shifts().values());
        this.roster = roster;
        this.deadline = deadline;
        formula = new Formula(deadline);
        rotating = roster.edges() == Edges.ROTATING;
        for (int worker = 0; worker < roster.workers(); worker++) {
            variables.add(
                    rotating && worker > 0
                            ? variables.get(0)
                            : new CellVariables(formula, roster, rotating ? roster.workers() : 1));
        }
        for (Cohort cohort : roster.staff().cohorts()) {
            List<Rule> rules = LoweredRules.of(roster, cohort.rules(), false);
            for (int worker = cohort.first(); worker < cohort.first() + cohort.count(); worker++) {
                ConditionEncoder encoder =
                        new ConditionEncoder(formula, variables.get(worker), offset(worker), worker, variables);
                rules.forEach(rule -> rule.condition().accept(encoder));
                if (!rotating && worker > cohort.first() && countAlike(worker - 1, worker)) {
                    order(variables.get(worker - 1), variables.get(worker));
                }
            }
        }
        roster.rows().forEach(this::encode);
    }

    private int offset(int worker) {
        return rotating ? worker * roster.days() : 0;
    }

    private boolean countAlike(int one, int other) {
        return roster.rows().stream().allMatch(row -> row.counts(one) == row.counts(other));
    }

    private void encode(Requests row) {
        int[] members = IntStream.range(0, roster.workers()).filter(row::counts).toArray();
        for (int day = 0; day < roster.days(); day++) {
            Bound bound = row.at(day);
            int at = day;
            if (bound != null && bound.isHard()) {
                formula.sum(
                        Arrays.stream(members)
                                .map(worker -> variables
                                        .get(worker)
                                        .in(offset(worker) + at, row.kind().values()))
                                .toArray(),
                        bound.range().min(),
                        bound.range().max());
            }
        }
    }

    /** Identical workers can swap lines, so their lines may be required to stand in lexicographic order. */
    private void order(CellVariables first, CellVariables second) {
        int[] sameSoFar = formula.newVariables(first.days + 1);
        formula.clause(sameSoFar[0]);
        for (int day = 0; day < first.days; day++) {
            for (int value = 0; value < first.values; value++) {
                formula.clause(-sameSoFar[day], -first.is(day, value), -second.is(day, value), sameSoFar[day + 1]);
                formula.clause(-sameSoFar[day], -first.is(day, value), second.in(day, (2L << value) - 1));
            }
        }
    }

    @Override
    public @Nullable SolverClaim advance(long work) {
        SatSolver solver = new SatSolver(formula, deadline);
        return solver.solve(work)
                .<SolverClaim>map(
                        satisfied -> satisfied ? new SolverClaim.Solved(decode(solver)) : new SolverClaim.Exhausted())
                .orElse(null);
    }

    private Schedule decode(SatSolver solver) {
        return Schedule.Lines.ofLines(IntStream.range(0, roster.workers())
                .mapToObj(worker -> Line.of(
                        roster.days(),
                        day -> IntStream.range(0, roster.shifts().values())
                                .filter(value ->
                                        solver.isTrue(variables.get(worker).is(offset(worker) + day, value)))
                                .findFirst()
                                .orElseThrow()))
                .toList());
    }
}
