package io.github.dodosp.internal.engine;

import io.github.dodosp.internal.model.OnOffRules;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.onoff.solve.OnOffSolver;
import io.github.dodosp.internal.shifts.solve.ShiftSolver;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.verdict.Decider;
import io.github.dodosp.internal.verdict.Verdict;

/** Hands each roster to the solver that takes it. */
public final class Solver implements Decider {
    public static final Decider ANY = new Solver();

    private Solver() {}

    @Override
    public Verdict decide(Roster roster, long steps, Deadline deadline) {
        return OnOffRules.fit(roster)
                ? OnOffSolver.solve(roster, steps, deadline)
                : ShiftSolver.solve(roster, steps, deadline);
    }
}
