package io.github.dodosp.internal.onoff.lagrangian;

import io.github.dodosp.internal.onoff.compile.OnOffProblem;
import io.github.dodosp.internal.onoff.compile.ScheduleAssembler;
import io.github.dodosp.internal.onoff.compile.WorkerClass;
import io.github.dodosp.internal.onoff.line.LineProgramme;
import io.github.dodosp.internal.search.Search;
import io.github.dodosp.internal.search.SolverClaim;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.support.SeededRandom;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * An augmented Lagrangian method for any on/off roster. In each round the workers in turn take their cheapest valid
 * lines, and then each day's price follows its unmet request. It ends with a schedule or with the weights of a counting
 * certificate. It is incomplete: on some rosters it finds neither.
 */
public final class PriceSearch implements Search {

    private static final int ROUNDS_BEFORE_RESTART = 300;

    /**
     * The steps charged for a round besides those of the line programme. On a tiny roster they are most of its time.
     */
    private static final long WORK_PER_ROUND = 15_000;

    private final OnOffProblem problem;
    private final Deadline deadline;
    private final LineProgramme programme;
    private final SeededRandom random = new SeededRandom(1);
    private @Nullable LineMover mover;
    private WeightRounder rounder;
    private long pool = LineMover.FIRST_POOL;
    private int rounds;
    private int nextRounding;
    private long closest = Long.MAX_VALUE;

    public PriceSearch(OnOffProblem problem, Deadline deadline) {
        this.problem = problem;
        this.deadline = deadline;
        programme = new LineProgramme(deadline);
        rounder = new WeightRounder(problem);
    }

    /** The fewest worker-days by which the lines have missed the requests after a round, once there are lines. */
    public OptionalLong closest() {
        return closest == Long.MAX_VALUE ? OptionalLong.empty() : OptionalLong.of(closest);
    }

    /** A test for weights that starts from the present lines. It is good until the search goes on. */
    public WeightTester tester() {
        return new WeightTester(
                problem, programme, mover().sharedLines(), mover().multipliers().cover());
    }

    @Override
    public @Nullable SolverClaim advance(long work) {
        long start = programme.work();
        try {
            mover();
        } catch (NoValidLine e) {
            WorkerClass first = problem.classes().stream()
                    .filter(workerClass -> !programme.hasLine(workerClass.constraints()))
                    .findFirst()
                    .orElseThrow();
            return new SolverClaim.NoLine(first.cohorts().get(0).first());
        }
        do {
            deadline.check();
            start -= WORK_PER_ROUND;
            LineMover lines = mover();
            if (lines.multipliers().missing() == 0 || lines.round(0)) {
                return new SolverClaim.Solved(ScheduleAssembler.schedule(problem, lines.sharedLines()));
            }
            closest = Math.min(closest, lines.multipliers().missing());

            if (++rounds >= nextRounding) {
                nextRounding = rounds + 1 + rounds / 4;
                int[] weights = rounder.search(lines.multipliers(), tester());
                if (weights != null) {
                    return new SolverClaim.Outweighed(weights);
                }
            }
            if (lines.hasSettledLines() && lines.fineRounds() >= ROUNDS_BEFORE_RESTART) {
                // The lines that no longer move may rule out every schedule, so it starts again with more that do.
                pool *= 2;
                mover = null;
            }
        } while (programme.work() - start < work);
        return null;
    }

    private LineMover mover() {
        if (mover == null) {
            mover = LineMover.open(problem, new CoverMultipliers(problem, Double.MAX_VALUE), pool, programme, random);
            rounder = new WeightRounder(problem);
            rounds = 0;
            nextRounding = 2;
        }
        return mover;
    }
}
