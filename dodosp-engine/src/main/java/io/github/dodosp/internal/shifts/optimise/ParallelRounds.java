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

    private final Relaxation relaxation;
    private final Cores cores;
    private final Budget budget;
    private final LinePricer[] pricers;
    private long lastSteps;

    ParallelRounds(Relaxation relaxation, Cores cores, Budget budget) {
        this.relaxation = relaxation;
        this.cores = cores;
        this.budget = budget;
        pricers = new LinePricer[cores.count()];
        Arrays.setAll(pricers, core -> new LinePricer());
    }

    /** One round, whose steps it takes from the budget. */
    void run() {
        long before = work();
        List<ColumnPool> pools = relaxation.pools;
        if (lastSteps < BATCHES * LEAST_STEPS || pools.size() < 2 * BATCHES) {
            relaxation.round();
        } else {
            relaxation.random.shuffle(pools);
            int size = pools.size() / BATCHES / 2 * 2;
            for (int first = 0; first < pools.size(); first += size) {
                batch(pools.subList(first, Math.min(pools.size(), first + size)));
            }
            relaxation.settle();
        }
        lastSteps = work() - before;
        budget.spend(lastSteps);
    }

    private void batch(List<ColumnPool> pools) {
        budget.deadline.check();
        long seed = relaxation.random.below(Integer.MAX_VALUE);
        cores.run(
                pools.size(),
                (index, core) -> relaxation.generate(pools.get(index), pricers[core], new SeededRandom(seed + index)));
        pools.forEach(relaxation::step);
    }

    private long work() {
        return relaxation.work()
                + Arrays.stream(pricers).mapToLong(LinePricer::work).sum();
    }
}
