package io.github.dodosp.internal.exact;

import io.github.dodosp.internal.budget.Deadline;
import java.util.Arrays;
import java.util.Optional;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.SettingsBuilder;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.search.SearchState;
import org.chocosolver.solver.search.restart.LubyCutoff;
import org.chocosolver.solver.search.restart.Restarter;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.util.ESat;

/**
 * One attempt at a formula with Choco's lazy clause generation. An attempt that has been stopped is never taken up
 * again: Choco then skips the propagation that it was about to do, and returns assignments that are no solutions.
 */
final class Choco {
    private static final long WORK_PER_NODE = 2_000;
    private static final long WORK_PER_FAILURE = 30_000;

    private final Model model = new Model(SettingsBuilder.prod().setLCG(true).setWarnUser(false));
    private final BoolVar[] variables;
    private boolean contradicted;
    private boolean stopped;

    Choco(Formula formula, Deadline deadline) {
        variables = new BoolVar[formula.variables()];
        for (int index = 0; index < variables.length; index++) {
            deadline.check();
            variables[index] = model.boolVar();
        }
        for (int[] clause : formula.clauses) {
            deadline.check();
            contradicted |= !model.addClauses(select(clause, 1), select(clause, -1));
        }
        for (Formula.Sum sum : formula.sums) {
            deadline.check();
            BoolVar[] terms = select(sum.variables, 1);
            if (sum.min > sum.max || sum.max < 0) {
                contradicted = true;
                return;
            }
            if (sum.min > 0) {
                model.sum(terms, ">=", sum.min).post();
            }
            if (sum.max < terms.length) {
                model.sum(terms, "<=", sum.max).post();
            }
        }
        Solver solver = model.getSolver();
        solver.setSearch(Search.lastConflict(Search.domOverWDegSearch(variables)));
        solver.addRestarter(
                new Restarter(new LubyCutoff(100), limit -> solver.getFailCount() >= limit, Integer.MAX_VALUE, false));
    }

    private BoolVar[] select(int[] literals, int sign) {
        return Arrays.stream(literals)
                .filter(literal -> sign * literal > 0)
                .mapToObj(literal -> variables[sign * literal - 1])
                .toArray(BoolVar[]::new);
    }

    private long spent() {
        Solver solver = model.getSolver();
        return solver.getNodeCount() * (WORK_PER_NODE + variables.length * 10L)
                + solver.getFailCount() * WORK_PER_FAILURE;
    }

    /** Returns whether the formula can be satisfied, or nothing if this much work did not tell. Call it once. */
    Optional<Boolean> solve(long work, Deadline deadline) {
        if (contradicted) {
            return Optional.of(false);
        }
        Solver solver = model.getSolver();
        solver.addStopCriterion(() -> {
            stopped |= spent() >= work || deadline.hasPassed();
            return stopped;
        });
        boolean satisfied = solver.solve();
        boolean refuted = solver.getSearchState() == SearchState.TERMINATED && solver.isFeasible() == ESat.FALSE;
        return !stopped && (satisfied || refuted) ? Optional.of(satisfied) : Optional.empty();
    }

    boolean isTrue(int variable) {
        return variables[variable - 1].getValue() == 1;
    }
}
