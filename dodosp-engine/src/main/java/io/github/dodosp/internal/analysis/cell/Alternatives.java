package io.github.dodosp.internal.analysis.cell;

import io.github.dodosp.internal.analysis.conflict.Conflicts;
import io.github.dodosp.internal.analysis.repair.CostMinimiser;
import io.github.dodosp.internal.check.ScheduleChecker;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.support.StepBudgets;
import io.github.dodosp.internal.verdict.Alternative;
import io.github.dodosp.internal.verdict.Certificate;
import io.github.dodosp.internal.verdict.Decider;
import io.github.dodosp.internal.verdict.Verdict;
import java.util.Objects;

/**
 * Sensitivity analysis of one cell of a valid schedule. Each value is made a rule, and that roster is decided and optimised.
 * Short of the deadline, the answers are the same on any machine.
 */
public final class Alternatives {
    /** One cell changes only where the cell alone does, which is always tried. So two are the fewest of any other change. */
    private static final int SURELY_FEWEST = 2;

    /** With fewer changes than this there is less to gain, and the search for still fewer is shorter. */
    private static final int MANY_CHANGES = 32;

    private final Roster roster;
    private final Schedule current;
    private final long currentCost;
    private final long lowerBound;
    private final Decider decider;
    private final CostMinimiser minimiser;

    /**
     * For a schedule that keeps the roster's hard rules.
     *
     * @param lowerBound no schedule of the roster costs less
     */
    public Alternatives(Roster roster, Schedule current, long lowerBound, Decider decider, CostMinimiser minimiser) {
        this.roster = roster;
        this.current = current;
        this.lowerBound = lowerBound;
        this.decider = decider;
        this.minimiser = minimiser;
        currentCost = ScheduleChecker.evaluate(roster, current).cost();
    }

    /**
     * What follows from one value of a cell, which may be the one that it has.
     *
     * @throws IllegalStateException on a fault of the engine's
     */
    public Alternative of(int worker, int day, int value, Deadline deadline) {
        ForcedCell cell = new ForcedCell(worker, day, value);
        Roster forced = cell.imposedOn(roster);
        BestWithCell best = new BestWithCell(roster, current, cell);
        best.offerFromAnyLine(current);
        Swaps.of(roster, current, cell).takeWhile(any -> !deadline.hasPassed()).forEach(best::offer);
        if (best.schedule() == null) {
            Verdict verdict = decider.decide(forced, deadline);
            if (verdict instanceof Verdict.Infeasible infeasible) {
                Certificate shortest = Conflicts.shortest(forced, infeasible.certificate(), decider, deadline);
                return new Alternative.Impossible(value, forced, cell.source(roster), shortest);
            }
            if (verdict instanceof Verdict.Feasible feasible) {
                best.offerFromAnyLine(feasible.schedule());
            }
        }
        if (best.schedule() == null) {
            return new Alternative.Undecided(value);
        }
        long bound = improve(forced, best, deadline);
        if (bound > best.cost()) {
            throw new IllegalStateException("a bound of " + bound + " for a schedule that costs " + best.cost());
        }
        return new Alternative.Possible(
                value, Objects.requireNonNull(best.schedule()), best.cost() - currentCost, bound - currentCost);
    }

    /** Lowers the cost, and then the changes. Returns a lower bound on the cost. */
    private long improve(Roster forced, BestWithCell best, Deadline deadline) {
        long steps = StepBudgets.toRelax(roster);
        long bound = best.cost() <= lowerBound
                ? lowerBound
                : Math.max(lowerBound, minimise(forced, best, steps, deadline).lowerBound());
        if (best.changes() > SURELY_FEWEST && roster.edges() != Edges.ROTATING) {
            long share = steps * Math.min(best.changes(), MANY_CHANGES) / MANY_CHANGES;
            minimise(ChangeCosts.added(forced, current), best, share, deadline);
        }
        return bound;
    }

    private CostMinimiser.Cheapest minimise(Roster costed, BestWithCell best, long steps, Deadline deadline) {
        CostMinimiser.Cheapest cheapest =
                minimiser.minimise(costed, Objects.requireNonNull(best.schedule()), steps, deadline);
        best.offerFromAnyLine(cheapest.schedule());
        return cheapest;
    }
}
