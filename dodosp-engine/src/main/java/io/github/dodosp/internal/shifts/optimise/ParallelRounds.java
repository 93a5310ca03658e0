package io.github.dodosp.internal.shifts.optimise;

import io.github.dodosp.internal.shifts.line.LinePricer;
import io.github.dodosp.internal.support.Cores;
import io.github.dodosp.internal.support.SeededRandom;
import java.util.Arrays;
import java.util.List;

/**
 * Runs the rounds of one relaxation on all cores. Pools are priced in batches of a fixed size, all at the same prices, so the
 * result is the same on any number of cores.
 */
final class ParallelRounds {
    /** A batch with fewer steps is not worth handing out. */
    private static final long LEAST_STEPS = 400_000;

    private static final int BATCHES = 8;

    private final MasterProblem master;
    private final Cores cores;
    private final Budget budget;
    private final LinePricer[] pricers;
    private long lastSteps;

    ParallelRounds(MasterProblem master, Cores cores, Budget budget) {
        this.master = master;
        this.cores = cores;
        this.budget = budget;
        pricers = new LinePricer[cores.count()];
        Arrays.setAll(pricers, core -> new LinePricer());
    }

    /** One round, whose steps it takes from the budget. */
    void run() {
        long before = work();
        List<ColumnPool> pools = master.pools;
        if (lastSteps < BATCHES * LEAST_STEPS || pools.size() < 2 * BATCHES) {
            master.round();
        } else {
            master.random.shuffle(pools);
            int size = pools.size() / BATCHES / 2 * 2;
            for (int first = 0; first < pools.size(); first += size) {
                batch(pools.subList(first, Math.min(pools.size(), first + size)));
            }
            master.settle();
        }
        lastSteps = work() - before;
        budget.spend(lastSteps);
    }

    private void batch(List<ColumnPool> pools) {
        budget.deadline.check();
        long seed = master.random.below(Integer.MAX_VALUE);
        cores.run(
                pools.size(),
                (index, core) -> master.generate(pools.get(index), pricers[core], new SeededRandom(seed + index)));
        pools.forEach(master::step);
    }

    private long work() {
        return master.work()
                + Arrays.stream(pricers).mapToLong(LinePricer::work).sum();
    }
}
