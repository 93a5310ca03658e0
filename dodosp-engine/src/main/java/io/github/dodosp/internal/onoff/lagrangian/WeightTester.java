package io.github.dodosp.internal.onoff.lagrangian;

import io.github.dodosp.internal.onoff.compile.OnOffProblem;
import io.github.dodosp.internal.onoff.compile.SharedLine;
import io.github.dodosp.internal.onoff.compile.Weights;
import io.github.dodosp.internal.onoff.compile.WorkerClass;
import io.github.dodosp.internal.onoff.line.ByteLines;
import io.github.dodosp.internal.onoff.line.LineProgramme;
import java.util.Arrays;
import java.util.List;

/**
 * Tests whether weights are a counting certificate. It starts from lines that nearly meet the requests, which rule out
 * most weights with one sum.
 */
public final class WeightTester {
    private static final int RADIUS = 2;

    private final OnOffProblem problem;
    private final LineProgramme programme;
    private final List<SharedLine> sharedLines;
    private final int[] cover;
    private final int[] prices;
    private final byte[] line;

    /** It must not outlive a change to the lines. */
    WeightTester(OnOffProblem problem, LineProgramme programme, List<SharedLine> sharedLines, int[] cover) {
        this.problem = problem;
        this.programme = programme;
        this.sharedLines = sharedLines;
        this.cover = cover;
        prices = new int[problem.lineLength()];
        line = new byte[problem.lineLength()];
    }

    /** The steps taken so far. */
    public long work() {
        return programme.work();
    }

    /** What one slot's weight adds to the shortfall of the lines at hand. Weights can hold only if the sum is positive. */
    public long margin(int slot, int weight) {
        return (long) weight * ((weight > 0 ? problem.min(slot) : problem.max(slot)) - cover[slot]);
    }

    /**
     * Whether the weighted requests need more than the workers' best lines give. It starts from the shortfall of the
     * lines at hand and takes off what better lines gain, so that it can say no early.
     */
    public boolean holds(int[] weights) {
        long shortfall = 0;
        for (int slot = 0; slot < weights.length; slot++) {
            shortfall += margin(slot, weights[slot]);
        }
        if (shortfall <= 0) {
            return false;
        }
        int[] best = new int[problem.classes().size()];
        int[] bounds = new int[best.length];
        Arrays.fill(best, LineProgramme.NONE);
        for (SharedLine shared : sharedLines) {
            int index = shared.workerClass();
            WorkerClass workerClass = problem.classes().get(index);
            workerClass.price(weights, prices);
            int cost = ByteLines.cost(shared.line(), prices);
            if (best[index] == LineProgramme.NONE) {
                int bound = programme.ignoringCounts(workerClass.constraints(), prices, line);
                best[index] = bound;
                if (bound < cost && !workerClass.constraints().countsHold(line)) {
                    System.arraycopy(shared.line(), 0, line, 0, line.length);
                    best[index] = programme.near(workerClass.constraints(), prices, line, RADIUS);
                }
                bounds[index] = bound;
            }
            shortfall -= (long) shared.size() * Math.max(0, cost - best[index]);
            if (shortfall <= 0) {
                return false;
            }
        }
        return holdsExactly(weights, best, bounds);
    }

    /** Each class's least cost lies between its bound and its best line, and is worked out only while that matters. */
    private boolean holdsExactly(int[] weights, int[] best, int[] bounds) {
        long atMost = Weights.need(problem, weights);
        long atLeast = atMost;
        for (int index = 0; index < best.length; index++) {
            atMost += (long) problem.classes().get(index).size() * best[index];
            atLeast += (long) problem.classes().get(index).size() * bounds[index];
        }
        for (int index = 0; index < best.length && atMost > 0 && atLeast <= 0; index++) {
            if (best[index] != bounds[index]) {
                WorkerClass workerClass = problem.classes().get(index);
                workerClass.price(weights, prices);
                int least = programme.least(workerClass.constraints(), prices);
                atMost -= (long) workerClass.size() * (best[index] - least);
                atLeast += (long) workerClass.size() * (least - bounds[index]);
            }
        }
        return atLeast > 0;
    }
}
