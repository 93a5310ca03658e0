package io.github.dodosp.internal.engine;

import io.github.dodosp.internal.analysis.cell.Alternatives;
import io.github.dodosp.internal.analysis.conflict.Conflicts;
import io.github.dodosp.internal.analysis.conflict.SizeCertificates;
import io.github.dodosp.internal.analysis.repair.CostMinimiser;
import io.github.dodosp.internal.analysis.repair.NearestSchedule;
import io.github.dodosp.internal.analysis.repair.Repairs;
import io.github.dodosp.internal.analysis.sizing.Sizing;
import io.github.dodosp.internal.model.CommittedSchedule;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.onoff.polynomial.ComplexityTable;
import io.github.dodosp.internal.shifts.optimise.Optimiser;
import io.github.dodosp.internal.shifts.unavoidable.CostExplainer;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.verdict.Certificate;
import io.github.dodosp.internal.verdict.Complexity;
import io.github.dodosp.internal.verdict.CostListener;
import io.github.dodosp.internal.verdict.Effort;
import io.github.dodosp.internal.verdict.LowerBound;
import io.github.dodosp.internal.verdict.Outcome;
import io.github.dodosp.internal.verdict.Repair;
import io.github.dodosp.internal.verdict.Size;
import io.github.dodosp.internal.verdict.UnavoidableCost;
import io.github.dodosp.internal.verdict.Verdict;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Answers the questions that the goals and commands ask of a roster. */
public final class Engine {
    private Engine() {}

    /**
     * Decides a roster, finding its number of workers first if that is {@code minimal}.
     *
     * @param explain whether to go on from an infeasible verdict: shrink its proof, look for more conflicts, and find
     *     repairs. The deadline can cut this short but never costs the verdict.
     * @throws IllegalStateException on a fault of the engine's
     */
    public static Outcome check(Roster roster, boolean explain, Deadline deadline) {
        if (roster.staff().minimal()) {
            return sized(roster, false, explain, deadline);
        }
        Outcome decided = Outcome.of(roster, Solver.ANY.decide(roster, deadline), ComplexityTable.classify(roster));
        return explain ? explained(decided, deadline) : decided;
    }

    /** An outcome with a given number of workers, with its proof shrunk if it has one. That is the quick part of explaining it. */
    public static Outcome shortened(Outcome decided, Deadline deadline) {
        if (!(decided.verdict() instanceof Verdict.Infeasible infeasible)) {
            return decided;
        }
        Certificate shortest = Conflicts.shortest(decided.roster(), infeasible.certificate(), Solver.ANY, deadline);
        return Outcome.of(
                decided.roster(), new Verdict.Infeasible(shortest, infeasible.method()), decided.complexity());
    }

    /** Goes on from a verdict about a given number of workers, if it is infeasible. */
    static Outcome explained(Outcome decided, Deadline deadline) {
        if (!(decided.verdict() instanceof Verdict.Infeasible infeasible)) {
            return decided;
        }
        Roster roster = decided.roster();
        try (Repairs repairs = new Repairs(roster, infeasible.certificate(), Solver.ANY, Engine::cheaper, deadline)) {
            List<Certificate> conflicts = Conflicts.find(roster, infeasible.certificate(), Solver.ANY, deadline);
            return new Outcome(
                    roster,
                    new Verdict.Infeasible(conflicts.get(0), infeasible.method()),
                    decided.complexity(),
                    null,
                    conflicts.subList(1, conflicts.size()),
                    repairs.find(conflicts),
                    deadline.hasPassed());
        }
    }

    /** Makes a feasible outcome's schedule one that people would accept, and first of all close to an earlier one. */
    public static Outcome improve(
            Outcome outcome, CommittedSchedule earlier, Effort effort, Deadline deadline, CostListener listener) {
        if (!(outcome.verdict() instanceof Verdict.Feasible feasible)) {
            return outcome;
        }
        Optimiser.Result best =
                Improvement.of(outcome.roster(), feasible.schedule(), earlier, effort, deadline, listener);
        return new Outcome(
                outcome.roster(),
                new Verdict.Feasible(best.schedule(), feasible.method()),
                outcome.complexity(),
                outcome.size(),
                List.of(),
                List.of(),
                deadline.hasPassed(),
                best.lowerBound());
    }

    /** The same at the normal effort, and in silence. */
    public static Outcome improve(Outcome outcome, CommittedSchedule earlier, Deadline deadline) {
        return improve(outcome, earlier, Effort.NORMAL, deadline, CostListener.NONE);
    }

    /** For an outcome with a given number of workers and no schedule, see {@link NearestSchedule#find}. */
    public static @Nullable Schedule nearest(Outcome outcome, Deadline deadline) {
        return NearestSchedule.find(outcome.roster(), outcome.repairs(), Engine::cheaper, deadline);
    }

    /** For an improved outcome: a short argument for as much of its lower bound as can be, or null if none is found. */
    public static @Nullable UnavoidableCost unavoidable(Outcome outcome, Deadline deadline) {
        LowerBound bound = outcome.lowerBound();
        return bound != null && bound.value() > 0 && outcome.verdict() instanceof Verdict.Feasible feasible
                ? CostExplainer.explain(outcome.roster(), feasible.schedule(), bound, deadline)
                : null;
    }

    /** For questions about single cells of a valid schedule. No schedule of the roster costs less than {@code lowerBound}. */
    public static Alternatives alternatives(Roster roster, Schedule schedule, long lowerBound) {
        return new Alternatives(roster, schedule, lowerBound, Solver.ANY, Engine::cheaper);
    }

    /** Finds the fewest and the most workers, who must be identical. The verdict is feasible if any number works. */
    public static Outcome size(Roster roster, boolean explain, Deadline deadline) {
        return sized(roster, true, explain, deadline);
    }

    private static Outcome sized(Roster roster, boolean bothEnds, boolean explain, Deadline deadline) {
        Sizing.Answer answer = Sizing.search(roster, bothEnds, Solver.ANY, deadline);
        Size size = answer.size();
        Verdict verdict = answer.verdict();
        List<Repair> repairs = List.of();
        if (explain) {
            size = size.withRefusals(
                    SizeCertificates.shrink(size.below(), Solver.ANY, deadline),
                    SizeCertificates.shrink(size.above(), Solver.ANY, deadline));
            Size.Refusal reason = size.below() == null ? size.above() : size.below();
            if (reason != null && verdict instanceof Verdict.Infeasible infeasible) {
                verdict = new Verdict.Infeasible(reason.certificate(), infeasible.method());
                repairs = bothEnds ? List.of() : repairsOfAnySize(answer.roster(), reason.certificate(), deadline);
            }
        }
        Complexity complexity =
                ComplexityTable.classify(roster.withStaff(roster.staff().asMinimal()));
        boolean cutShort = deadline.hasPassed() && !(verdict instanceof Verdict.Undecided);
        return new Outcome(answer.roster(), verdict, complexity, size, List.of(), repairs, cutShort);
    }

    private static List<Repair> repairsOfAnySize(Roster roster, Certificate conflict, Deadline deadline) {
        try (Repairs repairs = new Repairs(
                roster.withStaff(roster.staff().asMinimal()), conflict, Solver.ANY, Engine::cheaper, deadline)) {
            return repairs.find(List.of(conflict));
        }
    }

    private static CostMinimiser.Cheapest cheaper(Roster roster, Schedule start, long steps, Deadline deadline) {
        Optimiser.Result best = new Optimiser(
                        Effort.NORMAL, Runtime.getRuntime().availableProcessors(), deadline, CostListener.NONE)
                .leastCost(roster, start, steps);
        LowerBound bound = best.lowerBound();
        return new CostMinimiser.Cheapest(best.schedule(), bound == null ? 0 : bound.value());
    }
}
