package io.github.dodosp.internal.price;

import io.github.dodosp.internal.line.LineProgramme;
import io.github.dodosp.internal.model.Edges;
import io.github.dodosp.internal.problem.Noise;
import io.github.dodosp.internal.problem.Problem;
import io.github.dodosp.internal.problem.Team;
import java.util.List;

/** Valid lines for all the workers, and a way to move them towards the requests. */
sealed interface Lineup permits Workforce, Ring {
    /** About this many teams move at a time, unless a search asks for more. */
    int FIRST_POOL = 256;

    /** Every worker must have a line. */
    static Lineup open(Problem problem, Market market, long pool, LineProgramme programme, Noise noise) {
        return problem.roster().edges() == Edges.ROTATING
                ? Ring.open(problem, market, programme, noise)
                : Workforce.open(problem, market, pool, programme, noise);
    }

    Market market();

    List<Team> teams();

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
