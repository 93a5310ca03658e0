package io.github.dodosp.internal.shifts.optimise;

import io.github.dodosp.internal.shifts.line.Segment;
import io.github.dodosp.internal.shifts.line.WorkLine;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.support.SeededRandom;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Large neighbourhood search: it frees a part of a schedule, solves that part's relaxation roughly, and dives. It serves one thread. */
final class NeighbourhoodSearch {
    private static final int PASSES = 12;

    /** The rounds before a dive and in it, and its attraction. */
    private static final int ROUNDS = 7;

    private static final int DIVE_ROUNDS = 12;
    private static final double ATTRACTION = 0.3;

    /** No one setting suits all rosters, so each search draws its own, up to so many times above or below. */
    private static final double SPREAD_OF_ROUNDS = 1.6;

    private static final double SPREAD_OF_WEIGHTS = 3;

    /** While every search brings a gain, passes and rounds are cut by this share. */
    private static final double HASTE = 0.6;

    private static final double LEARNING = 0.05;

    private final Neighbourhoods neighbourhoods;
    private final Objective objective;
    private final Aim last;
    private final SeededRandom random;
    private final MasterProblem master;
    private final Rounding rounding;
    private final int[] others;

    /** A moving average of the share of searches that bring a gain. */
    private double successes;

    /** @param last the last aim that decides whether a move is made */
    NeighbourhoodSearch(Objective objective, Aim last, long seed, Deadline deadline) {
        this.objective = objective;
        this.last = last;
        random = new SeededRandom(seed);
        master = new MasterProblem(objective, random, deadline);

        rounding = new Rounding(master);
        neighbourhoods = new Neighbourhoods(objective.cover.problem, random);
        others = new int[objective.cover.slots()];
    }

    long work() {
        return master.work();
    }

    /** Searches one neighbourhood. Returns the move, if it has made one. */
    Plan.@Nullable Move step(Plan plan, RelaxedSolution root) {
        long start = work();
        double before = objective.value(plan);
        Neighbourhoods.Shape shape = neighbourhoods.next();
        List<ColumnPool> pools = new ArrayList<>();
        Arrays.setAll(others, plan::sum);
        for (Neighbourhoods.Part part : neighbourhoods.choose(shape)) {
            pools.add(pool(plan, part, root));
        }
        master.ownWork += 3_000 + others.length;
        master.start(pools, slot -> others[slot], root.multipliers, objective.penalty() * factor(SPREAD_OF_WEIGHTS));
        double care = 1 - HASTE * successes;
        master.passes = (int) Math.round(PASSES * care);
        double depth = care * factor(SPREAD_OF_ROUNDS);
        for (int round = 0; round < ROUNDS * depth; round++) {
            master.round();
        }
        Dive.run(master, (int) (DIVE_ROUNDS * depth), ATTRACTION * factor(SPREAD_OF_WEIGHTS), master::round);
        Plan.Move move = rounding.round(plan);
        boolean made = !move.lines().isEmpty() && plan.offer(move, last);
        double gain = Math.max(0, before - objective.value(plan));
        successes += LEARNING * ((gain > 0 ? 1 : 0) - successes);
        neighbourhoods.reward(shape, gain, work() - start);
        return made ? move : null;
    }

    private double factor(double spread) {
        return StrictMath.pow(spread, 2 * random.fraction() - 1);
    }

    private ColumnPool pool(Plan plan, Neighbourhoods.Part part, RelaxedSolution root) {
        WorkLine line = plan.line(part.line());
        long[] open = new long[part.length()];
        Arrays.fill(open, -1);
        Segment segment = Segment.of(objective.cover.problem.model(part.line()), line, part.from(), open, part.room());
        root.lend(part.line(), segment);
        ColumnPool pool = new ColumnPool(objective, part.line(), segment);
        Column own = pool.add(segment.path(line));
        own.weight = 1;
        for (int position = 0; position < segment.length; position++) {
            objective.cover.count(part.line(), segment.day[position], own.path.cells[position], -1, others);
        }
        master.ownWork += 2_000 + 60L * segment.length;
        return pool;
    }
}
