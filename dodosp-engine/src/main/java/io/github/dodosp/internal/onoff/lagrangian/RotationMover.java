package io.github.dodosp.internal.onoff.lagrangian;

import io.github.dodosp.internal.onoff.compile.OnOffProblem;
import io.github.dodosp.internal.onoff.compile.SharedLine;
import io.github.dodosp.internal.onoff.compile.WorkerClass;
import io.github.dodosp.internal.onoff.line.BoundaryRuns;
import io.github.dodosp.internal.onoff.line.LineConstraints;
import io.github.dodosp.internal.onoff.line.LineProgramme;
import io.github.dodosp.internal.support.SeededRandom;
import java.util.ArrayList;
import java.util.List;

/**
 * Moves the lines of a rotating roster, which join end to end in one ring. A step takes a few neighbouring lines, keeps
 * the runs on both sides of them, and asks the line programme for the cheapest days between. Those hold each day of the
 * roster several times, so their prices are only an estimate, and the true cost of the cover decides whether the step
 * is kept.
 */
final class RotationMover implements LineMover {
    private static final int NOISE = CoverMultipliers.UNIT / 4;
    private static final double RATE = 0.3;
    private static final double TOLERANCE = 0.25;
    private static final int RADIUS = 8;
    private static final int WINDOW_DAYS = 28;
    private static final int LEAST_STEPS_PER_ROUND = 4;

    private final WorkerClass workerClass;
    private final LineProgramme programme;
    private final CoverMultipliers multipliers;
    private final SeededRandom random;
    private final int days;
    private final int workers;
    private final SharedLine all;
    private final byte[] ring;
    private final List<LineConstraints> windows = new ArrayList<>();
    private int rounds;

    static RotationMover open(
            OnOffProblem problem, CoverMultipliers multipliers, LineProgramme programme, SeededRandom random) {
        byte[] ring = new byte[problem.lineLength()];
        int[] prices = new int[ring.length];
        random.fill(prices, multipliers.noiseWithinLimit(NOISE));
        programme.find(problem.classes().get(0).constraints(), prices, ring);
        return new RotationMover(problem, multipliers, new SharedLine(0, 1, ring), programme, random);
    }

    /** Starts from a valid ring, and adds it to the cover. */
    RotationMover(
            OnOffProblem problem,
            CoverMultipliers multipliers,
            SharedLine all,
            LineProgramme programme,
            SeededRandom random) {
        this.all = all;
        this.multipliers = multipliers;
        this.programme = programme;
        this.random = random;
        workerClass = problem.classes().get(0);
        days = problem.days();
        workers = problem.roster().workers();
        ring = all.line();
        multipliers.setBatchSize(1);
        multipliers.moveRing(new byte[ring.length], ring);
        long longestRuns = (long) workerClass.constraints().runs(0).min()
                + workerClass.constraints().runs(1).min();
        for (int lines = 1;
                lines < workers && (lines <= 2 || (long) lines * days <= Math.max(2 * WINDOW_DAYS, 6 * longestRuns));
                lines++) {
            windows.add(new LineConstraints(
                    problem.roster().withWorkers(lines),
                    workerClass.cohorts().get(0).rules()));
        }
    }

    @Override
    public CoverMultipliers multipliers() {
        return multipliers;
    }

    @Override
    public List<SharedLine> sharedLines() {
        return List.of(all);
    }

    @Override
    public int fineRounds() {
        return rounds;
    }

    @Override
    public boolean hasSettledLines() {
        return false;
    }

    @Override
    public boolean round(long goal) {
        for (int step = Math.max(LEAST_STEPS_PER_ROUND, workers / 2); step > 0; step--) {
            step();
            if (multipliers.missing() <= goal) {
                return true;
            }
        }
        multipliers.adjust(RATE);
        rounds++;
        return false;
    }

    private void step() {
        int first = random.below(workers) * days;
        boolean whole = windows.isEmpty() || random.below(2 * workers) == 0;
        LineConstraints constraints =
                whole ? workerClass.constraints() : held(windows.get(random.below(windows.size())), first);
        byte[] before = new byte[constraints.days()];
        for (int cell = 0; cell < before.length; cell++) {
            before[cell] = ring[(first + cell) % ring.length];
        }
        byte[] after = before.clone();
        int[] prices = new int[before.length];
        random.fill(prices, multipliers.noiseWithinLimit(NOISE));
        multipliers.addRingPrices(before, random.below(3), prices);
        multipliers.addCosts(all.costs(), first, prices);
        if (programme.near(constraints, prices, after, RADIUS) == LineProgramme.NONE) {
            return;
        }
        double cost = multipliers.cost()
                + multipliers.ownCost(all.costs(), first, before)
                - multipliers.ownCost(all.costs(), first, after);
        multipliers.moveRing(before, after);
        if (multipliers.missing() > 0 && multipliers.cost() > cost + TOLERANCE * random.below(4)) {
            multipliers.moveRing(after, before);
            return;
        }
        for (int cell = 0; cell < after.length; cell++) {
            ring[(first + cell) % ring.length] = after[cell];
        }
    }

    /**
     * The constraints on the window that starts at this cell, given the runs on both sides. If those are one run, they
     * are the whole ring's.
     */
    private LineConstraints held(LineConstraints window, int first) {
        int outside = ring.length - window.days();
        BoundaryRuns.Neighbour before = runFrom(first + ring.length - 1, -1, outside);
        BoundaryRuns.Neighbour after = runFrom(first + window.days(), 1, outside);
        return before.length() == outside
                ? workerClass.constraints()
                : window.withEnds(BoundaryRuns.between(window, before, after));
    }

    private BoundaryRuns.Neighbour runFrom(int cell, int direction, int most) {
        int kind = ring[cell % ring.length];
        int length = 1;
        while (length < most && ring[(cell + direction * length) % ring.length] == kind) {
            length++;
        }
        return new BoundaryRuns.Neighbour(kind, length, length);
    }
}
