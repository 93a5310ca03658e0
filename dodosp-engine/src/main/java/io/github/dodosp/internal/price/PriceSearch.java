package io.github.dodosp.internal.price;

import io.github.dodosp.internal.budget.Deadline;
import io.github.dodosp.internal.line.LineProgramme;
import io.github.dodosp.internal.problem.Crew;
import io.github.dodosp.internal.problem.Dealing;
import io.github.dodosp.internal.problem.Finding;
import io.github.dodosp.internal.problem.Noise;
import io.github.dodosp.internal.problem.Problem;
import io.github.dodosp.internal.problem.Search;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * Any roster. Workers move in rounds, and after each the prices follow the unmet
 * requests. It ends with a schedule or with the weights of a counting certificate, and on some rosters never.
 */
public final class PriceSearch implements Search {

    private static final int ROUNDS_BEFORE_RESTART = 300;

    /** What a round costs besides its tables, which on a tiny roster is most of it. */
    private static final long WORK_PER_ROUND = 15_000;

    private final Problem problem;
    private final Deadline deadline;
    private final LineProgramme programme;
    private final Noise noise = new Noise(1);
    private @Nullable Lineup lineup;
    private Prospector prospector;
    private long pool = Lineup.FIRST_POOL;
    private int rounds;
    private int nextProspect;
    private long closest = Long.MAX_VALUE;

    public PriceSearch(Problem problem, Deadline deadline) {
        this.problem = problem;
        this.deadline = deadline;
        programme = new LineProgramme(deadline);
        prospector = new Prospector(problem);
    }

    /** The fewest worker-days by which the lines have missed the requests after a round, once there are lines. */
    public OptionalLong closest() {
        return closest == Long.MAX_VALUE ? OptionalLong.empty() : OptionalLong.of(closest);
    }

    /** A test for weights that starts from the present lines. It is good until the search goes on. */
    public Balance balance() {
        return new Balance(
                problem, programme, lineup().teams(), lineup().market().cover());
    }

    @Override
    public @Nullable Finding advance(long work) {
        long start = programme.work();
        try {
            lineup();
        } catch (NoOpening e) {
            Crew first = problem.crews().stream()
                    .filter(crew -> !programme.hasLine(crew.track()))
                    .findFirst()
                    .orElseThrow();
            return new Finding.NoLine(first.cohorts().get(0).first());
        }
        do {
            deadline.check();
            start -= WORK_PER_ROUND;
            Lineup lines = lineup();
            if (lines.market().missing() == 0 || lines.round(0)) {
                return new Finding.Solved(Dealing.schedule(problem, lines.teams()));
            }
            closest = Math.min(closest, lines.market().missing());

            if (++rounds >= nextProspect) {
                nextProspect = rounds + 1 + rounds / 4;
                int[] weights = prospector.search(lines.market(), balance());
                if (weights != null) {
                    return new Finding.Outweighed(weights);
                }
            }
            if (lines.hasSettledLines() && lines.fineRounds() >= ROUNDS_BEFORE_RESTART) {
                // The settled lines may be what stands in the way.
                pool *= 2;
                lineup = null;
            }
        } while (programme.work() - start < work);
        return null;
    }

    private Lineup lineup() {
        if (lineup == null) {
            lineup = Lineup.open(problem, new Market(problem, Double.MAX_VALUE), pool, programme, noise);
            prospector = new Prospector(problem);
            rounds = 0;
            nextProspect = 2;
        }
        return lineup;
    }
}
