package io.github.dodosp.internal.sat;

import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.support.OutOfBudget;
import java.util.BitSet;
import java.util.Optional;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.IConstr;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.ISolverService;
import org.sat4j.specs.SearchListenerAdapter;
import org.sat4j.specs.TimeoutException;

/** One attempt at a formula with Sat4j, which learns clauses and takes sums as they are. */
public final class SatSolver {
    private static final long WORK_PER_PROPAGATION = 300;
    private static final long WORK_PER_CONFLICT = 40_000;

    private final ISolver solver = SolverFactory.newDefault();
    private final Formula formula;
    private final Deadline deadline;
    private final BitSet truths = new BitSet();

    public SatSolver(Formula formula, Deadline deadline) {
        this.formula = formula;
        this.deadline = deadline;
    }

    /** Returns whether the formula can be satisfied, or nothing if this much work did not tell. Call it once. */
    public Optional<Boolean> solve(long work) {
        // A limit in conflicts, unlike the default one in seconds, starts no thread.
        solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
        solver.setSearchListener(new Meter(work, deadline));
        try {
            load();
            if (!solver.isSatisfiable()) {
                return Optional.of(false);
            }
        } catch (ContradictionException e) {
            return Optional.of(false);
        } catch (TimeoutException | OutOfBudget e) {
            return Optional.empty();
        }
        for (int literal : solver.model()) {
            truths.set(Math.abs(literal), literal > 0);
        }
        return Optional.of(true);
    }

    public boolean isTrue(int variable) {
        return truths.get(variable);
    }

    /** The solver may change the arrays that it is given, and the formula serves the next attempt too. */
    private void load() throws ContradictionException {
        solver.newVar(formula.variables());
        for (int[] clause : formula.clauses) {
            deadline.check();
            solver.addClause(new VecInt(clause.clone()));
        }
        for (Formula.Sum sum : formula.sums) {
            deadline.check();
            if (sum.min > sum.max || sum.max < 0) {
                throw new ContradictionException();
            }
            if (sum.min > 0) {
                solver.addAtLeast(new VecInt(sum.variables.clone()), sum.min);
            }
            if (sum.max < sum.variables.length) {
                solver.addAtMost(new VecInt(sum.variables.clone()), sum.max);
            }
        }
    }

    /** Counts the solver's steps, and unwinds it when they or the time run out. It cannot be asked to stop in mid-step. */
    @SuppressWarnings("serial") // Every listener is Serializable by its type, and none is ever stored.
    private static final class Meter extends SearchListenerAdapter<ISolverService> {
        private final Deadline deadline;
        private long left;

        Meter(long work, Deadline deadline) {
            this.deadline = deadline;
            left = work;
        }

        @Override
        public void propagating(int literal) {
            left -= WORK_PER_PROPAGATION;
        }

        @Override
        public void conflictFound(IConstr conflict, int level, int trailLevel) {
            left -= WORK_PER_CONFLICT;
        }

        @Override
        public void beginLoop() {
            if (left <= 0 || deadline.hasPassed()) {
                throw new OutOfBudget();
            }
        }
    }
}
