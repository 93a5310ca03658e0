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
 * A greedy start for the price search. It builds the lines one by one, each aiming at the share of the requests that
 * the workers so far should cover.
 */
final class InitialLines {
    private InitialLines() {}

    /**
     * Splits every class into batches of at most {@code batchSize}, finds a line for each, and adds it to the cover.
     * Throws {@link NoValidLine} if a worker has none.
     */
    static List<SharedLine> build(
            OnOffProblem problem,
            int batchSize,
            CoverMultipliers multipliers,
            LineProgramme programme,
            SeededRandom random) {
        int days = problem.days();
        List<SharedLine> sharedLines = new ArrayList<>();
        long[] whole = new long[problem.slots() / days];
        for (int index = 0; index < problem.classes().size(); index++) {
            WorkerClass workerClass = problem.classes().get(index);
            for (int left = workerClass.size(); left > 0; left -= batchSize) {
                HeapGuard.require((days + 64L) * sharedLines.size());
                sharedLines.add(new SharedLine(index, Math.min(left, batchSize), new byte[days]));
            }
            for (int row : workerClass.rows()) {
                whole[row / days] += workerClass.size();
            }
        }
        random.shuffle(sharedLines);
        long[] placed = new long[whole.length];
        int[] prices = new int[days];
        byte[] nobody = new byte[days];
        int limit = LineProgramme.priceLimit(days);
        for (SharedLine shared : sharedLines) {
            WorkerClass workerClass = problem.classes().get(shared.workerClass());
            random.fill(prices, CoverMultipliers.UNIT / 8);
            for (int row : workerClass.rows()) {
                placed[row / days] += shared.size();
                double share = (double) placed[row / days] / whole[row / days];
                for (int day = 0; day < days; day++) {
                    double price = prices[day]
                            + CoverMultipliers.UNIT * excess(problem, multipliers, row + day, share, batchSize);
                    prices[day] = Math.max(-limit, Math.min(limit, (int) price));
                }
            }
            if (!programme.find(workerClass.constraints(), prices, shared.line())) {
                throw new NoValidLine();
            }
            multipliers.move(workerClass, shared.size(), nobody, shared.line());
        }
        return sharedLines;
    }

    /** How far, in batches, one more batch would leave a slot above (positive) or below its share of the request. */
    private static double excess(
            OnOffProblem problem, CoverMultipliers multipliers, int slot, double share, int batchSize) {
        double cover = multipliers.cover(slot) + batchSize / 2.0;
        double over = problem.boundsAbove(slot) ? cover - share * problem.max(slot) : 0;
        double under = cover - share * problem.min(slot);
        return (over > 0 ? over : Math.min(0, under)) / batchSize;
    }
}
