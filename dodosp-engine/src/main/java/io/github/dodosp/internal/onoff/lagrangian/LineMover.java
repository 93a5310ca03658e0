package io.github.dodosp.internal.onoff.lagrangian;

import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.onoff.compile.OnOffProblem;
import io.github.dodosp.internal.onoff.compile.SharedLine;
import io.github.dodosp.internal.onoff.line.LineProgramme;
import io.github.dodosp.internal.support.SeededRandom;
import java.util.List;

/** Valid lines for all the workers, and the step of block coordinate descent that moves them towards the requests. */
sealed interface LineMover permits WorkerLineMover, RotationMover {
    /** About this many shared lines move in each round, unless a search asks for more. */
    int FIRST_POOL = 256;

    /** Every worker must have a line. */
    static LineMover open(
            OnOffProblem problem,
            CoverMultipliers multipliers,
            long pool,
            LineProgramme programme,
            SeededRandom random) {
        return problem.roster().edges() == Edges.ROTATING
                ? RotationMover.open(problem, multipliers, programme, random)
                : WorkerLineMover.open(problem, multipliers, pool, programme, random);
    }

    CoverMultipliers multipliers();

    List<SharedLine> sharedLines();

    /** The rounds in which single workers have moved. */
    int fineRounds();

    /** Whether some lines no longer move. */
    boolean hasSettledLines();

    /**
     * Moves each line about once, then the prices. It stops at once, and returns true, when the cover misses the requests
     * by no more than {@code goal} worker-days.
     */
    boolean round(long goal);
}
