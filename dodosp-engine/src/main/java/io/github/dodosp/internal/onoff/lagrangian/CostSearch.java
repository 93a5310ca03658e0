package io.github.dodosp.internal.onoff.lagrangian;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.onoff.compile.OnOffProblem;
import io.github.dodosp.internal.onoff.compile.SharedLine;
import io.github.dodosp.internal.onoff.compile.WorkerClass;
import io.github.dodosp.internal.onoff.line.LineProgramme;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.support.SeededRandom;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The price search with a cost on each worker's days, using strategic oscillation. Whenever the requests are met, the
 * weight of the costs rises, which moves workers to cheaper lines and breaks some requests. It then falls until the
 * requests are met again, which gives the next schedule. It is a heuristic, and cannot tell when it has the best.
 */
public final class CostSearch {

    /** The cost that counts as much as a worker missing from a request. */
    public static final int UNIT = CoverMultipliers.UNIT;

    private static final double FIRST_COST_WEIGHT = 1;
    private static final double MOST_COST_WEIGHT = 1;
    private static final double RISE = 2;
    private static final double FADE = 0.95;
    private static final double LEAST_COST_WEIGHT = 0.002;
    private static final int NOISE = UNIT / 16;
    private static final int STEPS_PER_CELL = 12;

    private final OnOffProblem problem;
    private final LineProgramme programme;
    private final CoverMultipliers multipliers;
    private final List<SharedLine> sharedLines;
    private final LineMover mover;
    private final double spread;
    private double costWeight = FIRST_COST_WEIGHT;
    private long rounds;

    private CostSearch(
            OnOffProblem problem,
            List<SharedLine> sharedLines,
            double spread,
            LineProgramme programme,
            SeededRandom random) {
        this.problem = problem;
        this.sharedLines = sharedLines;
        this.spread = spread;
        this.programme = programme;
        multipliers = new CoverMultipliers(problem, Double.MAX_VALUE);
        if (problem.roster().edges() == Edges.ROTATING) {
            mover = new RotationMover(problem, multipliers, sharedLines.get(0), programme, random);
        } else {
            byte[] nobody = new byte[problem.days()];
            sharedLines.forEach(
                    shared -> multipliers.move(problem.classes().get(shared.workerClass()), 1, nobody, shared.line()));
            mover = new WorkerLineMover(problem, multipliers, sharedLines, 1, programme, random);
        }
    }

    /**
     * Starts from each worker's line, or from a valid one close to it. Returns null if a worker has none.
     *
     * @param costs for each worker and day
     * @param spread the cost, in units, of the square of each day's cover above its minimum
     */
    public static @Nullable CostSearch from(
            OnOffProblem problem,
            List<byte[]> lines,
            List<int[]> costs,
            double spread,
            SeededRandom random,
            Deadline deadline) {
        LineProgramme programme = new LineProgramme(deadline);
        Roster roster = problem.roster();
        int joined = problem.lineLength() / problem.days();
        List<SharedLine> sharedLines = new ArrayList<>();
        Map<WorkerClass, Integer> indexes = new HashMap<>();
        problem.classes().forEach(workerClass -> indexes.put(workerClass, indexes.size()));
        int[] prices = new int[problem.lineLength()];
        for (int first = 0; first < lines.size(); first += joined) {
            byte[] line = new byte[prices.length];
            int[] own = new int[prices.length];
            for (int part = 0; part < joined; part++) {
                System.arraycopy(lines.get(first + part), 0, line, part * problem.days(), problem.days());
                System.arraycopy(costs.get(first + part), 0, own, part * problem.days(), problem.days());
            }
            int scale = Math.min(UNIT, LineProgramme.priceLimit(prices.length) / 2);
            random.fill(prices, Math.min(NOISE, scale / 8));
            Arrays.setAll(prices, cell -> prices[cell] + scale * (1 - 2 * line[cell]));
            WorkerClass workerClass = problem.classOf(roster.staff().cohortOf(first));
            if (!programme.find(workerClass.constraints(), prices, line)) {
                return null;
            }
            sharedLines.add(new SharedLine(Objects.requireNonNull(indexes.get(workerClass)), 1, line, own));
        }
        return new CostSearch(problem, sharedLines, spread, programme, random);
    }

    /** The steps taken so far. */
    public long work() {
        return programme.work()
                + rounds * STEPS_PER_CELL * problem.days() * problem.roster().workers();
    }

    /** Moves every line about once. Returns the workers' lines if they then meet the requests, and else null. */
    public @Nullable List<byte[]> round() {
        boolean met = multipliers.missing() == 0;
        if (rounds++ > 0 || !met) {
            costWeight = met
                    ? Math.min(MOST_COST_WEIGHT, costWeight * RISE)
                    : Math.max(LEAST_COST_WEIGHT, costWeight * FADE);
            multipliers.setCostWeight(costWeight, spread);
            mover.round(met ? -1 : 0);
        }
        if (multipliers.missing() > 0) {
            return null;
        }
        List<byte[]> lines = new ArrayList<>();
        for (SharedLine shared : sharedLines) {
            for (int first = 0; first < shared.line().length; first += problem.days()) {
                lines.add(Arrays.copyOfRange(shared.line(), first, first + problem.days()));
            }
        }
        return lines;
    }
}
