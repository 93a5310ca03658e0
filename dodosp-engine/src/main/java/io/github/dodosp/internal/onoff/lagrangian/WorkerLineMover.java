package io.github.dodosp.internal.onoff.lagrangian;

import io.github.dodosp.internal.onoff.compile.OnOffProblem;
import io.github.dodosp.internal.onoff.compile.SharedLine;
import io.github.dodosp.internal.onoff.compile.WorkerClass;
import io.github.dodosp.internal.onoff.line.LineProgramme;
import io.github.dodosp.internal.support.HeapGuard;
import io.github.dodosp.internal.support.SeededRandom;
import java.util.ArrayList;
import java.util.List;

/**
 * Moves the lines of a price search: it takes a batch of workers out of the cover, prices each day by what one more on
 * duty would cost, and gives the batch its cheapest line.
 *
 * <p>A batch is one worker unless there are many. Then, once the cover is as close as batches of that size can bring
 * it, half of them keep their lines for good and the others split in two. The number of lines so grows only with the
 * logarithm of the number of workers.
 */
final class WorkerLineMover implements LineMover {
    private static final int NOISE = CoverMultipliers.UNIT / 8;
    private static final double RATE = 0.3;
    private static final int RADIUS = 2;
    private static final int MOST_ROUNDS_PER_SIZE = 60;

    private final OnOffProblem problem;
    private final CoverMultipliers multipliers;
    private final LineProgramme programme;
    private final SeededRandom random;
    private final int[] prices;
    private final byte[] previous;
    private final List<SharedLine> settled = new ArrayList<>();
    private List<SharedLine> moving;
    private int batchSize;
    private int roundsAtSize;

    /** Starts from lines that are in the cover already. */
    WorkerLineMover(
            OnOffProblem problem,
            CoverMultipliers multipliers,
            List<SharedLine> sharedLines,
            int batchSize,
            LineProgramme programme,
            SeededRandom random) {
        this.problem = problem;
        this.multipliers = multipliers;
        this.programme = programme;
        this.random = random;
        this.batchSize = batchSize;
        prices = new int[problem.days()];
        previous = new byte[problem.days()];
        moving = new ArrayList<>(sharedLines);
        multipliers.setBatchSize(batchSize);
    }

    /** About {@code pool} batches move in each round. */
    static WorkerLineMover open(
            OnOffProblem problem,
            CoverMultipliers multipliers,
            long pool,
            LineProgramme programme,
            SeededRandom random) {
        long workers = problem.roster().workers();
        int batchSize = workers <= 4 * pool ? 1 : (int) (workers / pool);
        return new WorkerLineMover(
                problem,
                multipliers,
                InitialLines.build(problem, batchSize, multipliers, programme, random),
                batchSize,
                programme,
                random);
    }

    @Override
    public CoverMultipliers multipliers() {
        return multipliers;
    }

    @Override
    public List<SharedLine> sharedLines() {
        List<SharedLine> sharedLines = new ArrayList<>(moving);
        sharedLines.addAll(settled);
        return sharedLines;
    }

    @Override
    public int fineRounds() {
        return batchSize == 1 ? roundsAtSize : 0;
    }

    @Override
    public boolean hasSettledLines() {
        return !settled.isEmpty();
    }

    @Override
    public boolean round(long goal) {
        if (batchSize > 1
                && roundsAtSize > 0
                && (multipliers.widestGap() < batchSize || roundsAtSize >= MOST_ROUNDS_PER_SIZE)) {
            split();
        }
        random.shuffle(moving);
        int radius = roundsAtSize % 16 == 15 ? 6 * RADIUS : roundsAtSize % 4 == 3 ? 2 * RADIUS : RADIUS;
        for (SharedLine shared : moving) {
            WorkerClass workerClass = problem.classes().get(shared.workerClass());
            byte[] line = shared.line();
            System.arraycopy(line, 0, previous, 0, line.length);
            random.fill(prices, NOISE);
            multipliers.addPrices(workerClass, line, prices);
            multipliers.addCosts(shared.costs(), 0, prices);
            programme.near(workerClass.constraints(), prices, line, radius);
            multipliers.move(workerClass, shared.size(), previous, line);
            if (multipliers.missing() <= goal) {
                return true;
            }
        }
        multipliers.adjust(RATE);
        roundsAtSize++;
        return false;
    }

    private void split() {
        batchSize = (batchSize + 1) / 2;
        List<SharedLine> next = new ArrayList<>();
        boolean[] keepsLine = new boolean[problem.classes().size()];
        for (SharedLine shared : moving) {
            if (shared.size() <= batchSize) {
                next.add(shared);
                continue;
            }
            if (keepsLine[shared.workerClass()]) {
                settled.add(shared);
            } else {
                next.add(new SharedLine(shared.workerClass(), batchSize, shared.line()));
                next.add(new SharedLine(
                        shared.workerClass(),
                        shared.size() - batchSize,
                        shared.line().clone()));
            }
            keepsLine[shared.workerClass()] = !keepsLine[shared.workerClass()];
        }
        HeapGuard.require((problem.days() + 64L) * (settled.size() + next.size()));
        moving = next;
        multipliers.setBatchSize(batchSize);
        roundsAtSize = 0;
    }
}
