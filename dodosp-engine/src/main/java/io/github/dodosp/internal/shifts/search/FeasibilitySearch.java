package io.github.dodosp.internal.shifts.search;

import io.github.dodosp.internal.search.Search;
import io.github.dodosp.internal.search.SolverClaim;
import io.github.dodosp.internal.shifts.certify.WeightedCount;
import io.github.dodosp.internal.shifts.compile.ShiftProblem;
import io.github.dodosp.internal.shifts.line.LineModel;
import io.github.dodosp.internal.shifts.line.LineSearch;
import io.github.dodosp.internal.shifts.line.Prices;
import io.github.dodosp.internal.shifts.line.WorkLine;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.support.SeededRandom;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An augmented Lagrangian over the hard slots. In each round every line takes its cheapest cells, given the others and a
 * multiplier for each slot, and then the multipliers follow what is still unmet. It ends with a schedule or with the
 * weights of a counting certificate, and on some rosters never.
 */
public final class FeasibilitySearch implements Search {
    /** The price of the first worker by which a slot is missed, times two. */
    private static final int UNIT = 1 << 10;

    private static final int NOISE = UNIT / 8;
    private static final double MULTIPLIER_STEP = 0.3;
    private static final int STRETCH = 28;
    private static final int SHORTEST_STRETCH = 10;

    /** No proof is tried while those that failed have taken more than one part in so many of the steps. */
    private static final int PROOF_SHARE = 5;

    private static final int[] WEIGHT_SIZES = {1, 3, 12, 200};

    private final ShiftProblem problem;
    private final LineSearch search;
    private final Deadline deadline;
    private final SeededRandom random = new SeededRandom(16);
    private final List<WorkLine> lines = new ArrayList<>();
    private final int[] sums;
    private final double[] multipliers;
    private final Prices prices;

    /** By day, the workers by which its slots are missed. */
    private final int[] missed;

    private final BitSet suspected = new BitSet();
    private long allMissed;
    private int brokenLines;
    private long closest = Long.MAX_VALUE;
    private long ownWork;
    private long proofWork;
    private int round;
    private int nextProof = 2;

    public FeasibilitySearch(ShiftProblem problem, Deadline deadline) {
        this.problem = problem;
        this.deadline = deadline;
        search = new LineSearch(deadline);
        sums = new int[problem.slots()];
        multipliers = new double[problem.slots()];
        prices = new Prices(problem.days, problem.values);
        missed = new int[problem.days];
    }

    /** The fewest worker-days by which valid lines have missed the requests. */
    public OptionalLong closest() {
        return closest == Long.MAX_VALUE ? OptionalLong.empty() : OptionalLong.of(closest);
    }

    private long work() {
        return search.work() + ownWork;
    }

    @Override
    public @Nullable SolverClaim advance(long steps) {
        long stop = work() + steps;
        while (lines.size() < problem.lines()) {
            if (!addLine()) {
                return new SolverClaim.NoLine(lines.size());
            }
        }
        while (allMissed > 0 || brokenLines > 0) {
            if (work() >= stop) {
                return null;
            }
            SolverClaim claim = round();
            if (claim != null) {
                return claim;
            }
        }
        return new SolverClaim.Solved(problem.schedule(lines));
    }

    /** Each first line is made against its share of the requests. */
    private boolean addLine() {
        int line = lines.size();
        LineModel model = problem.model(line);
        double left = 1 - (line + 1.0) / problem.lines();
        Arrays.setAll(
                multipliers,
                slot -> left
                        * (problem.min[slot]
                                + (problem.over[slot] == ShiftProblem.HARD ? problem.max[slot] : problem.min[slot]))
                        / 2);
        price(line, 0, problem.days);
        Arrays.fill(multipliers, 0);
        WorkLine first = search.first(model, prices);
        if (first == null) {
            return false;
        }
        lines.add(first);
        problem.count(line, first.cells, 1, sums);
        brokenLines += first.broken > 0 ? 1 : 0;
        if (lines.size() == problem.lines()) {
            recount(0, problem.days);
        }
        return true;
    }

    private @Nullable SolverClaim round() {
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, lines.size()).boxed().toList());
        random.shuffle(order);
        for (int line : order) {
            if (lines.get(line).broken > 0 && round > 1 && !suspected.get(problem.classOf(line))) {
                suspected.set(problem.classOf(line));
                if (search.bound(problem.model(line), new Prices(problem.days, problem.values)) == LineSearch.NO_LINE) {
                    return new SolverClaim.NoLine(line);
                }
            }
            move(line);
            if (allMissed == 0 && brokenLines == 0) {
                return null;
            }
        }
        closest = brokenLines == 0 ? Math.min(closest, allMissed) : closest;
        for (int slot = 0; slot < sums.length; slot++) {
            multipliers[slot] += MULTIPLIER_STEP * (outside(slot, sums[slot] + multipliers[slot]) - multipliers[slot]);
        }
        ownWork += 5L * sums.length + 200;
        deadline.check();
        if (++round < nextProof || proofWork > work() / PROOF_SHARE) {
            return null;
        }
        nextProof = round + Math.max(2, round / 2);
        long before = work();
        SolverClaim claim = proof();
        proofWork += work() - before;
        return claim;
    }

    /** Goes over the stretches of a line that have something to mend. */
    private void move(int line) {
        LineModel model = problem.model(line);
        for (int tries = 1 + model.length / STRETCH; tries > 0 && lines.get(line).broken > 0; tries--) {
            int count = Math.min(model.length, STRETCH + random.below(STRETCH));
            int from = lines.get(line).fault(random) - random.below(count);
            move(
                    line,
                    model.wraps ? Math.floorMod(from, model.length) : Math.max(0, Math.min(model.length - count, from)),
                    count);
        }
        boolean rotating = model.length > model.days;
        int length = rotating
                ? Math.min(model.length, SHORTEST_STRETCH + random.below(SHORTEST_STRETCH))
                : model.length <= STRETCH + STRETCH / 2 ? model.length : STRETCH;
        int first = model.wraps ? random.below(model.length) : 0;
        for (int cell = first; cell < first + model.length && allMissed > 0; cell++) {
            if (missed[cell % model.days] > 0) {
                // A day is far easier to mend from the middle of a stretch than from one of its ends.
                int from = cell - length / 4 - random.below(length / 2 + 1);
                from = model.wraps ? from : Math.max(0, Math.min(model.length - length, from));
                move(line, Math.floorMod(from, model.length), length);
                cell = length == model.length ? first + length : from + length - 1;
            }
        }
    }

    private void move(int line, int from, int count) {
        LineModel model = problem.model(line);
        WorkLine old = lines.get(line);
        int span = model.wraps && count < model.length && model.length <= 2 * STRETCH && model.length == model.days
                ? model.length
                : count;
        int days = Math.min(span, model.days);
        double before = penalty(from, days);
        add(line, old, from, span, -1);
        price(line, from, days);
        WorkLine found = search.improve(model, old, from, span, prices, random);
        WorkLine kept = found == null || found.broken > old.broken ? old : found;
        add(line, kept, from, span, 1);
        // Where a day comes twice in a stretch, its prices are only a guide.
        if (span > model.days && kept.broken == old.broken && penalty(from, days) > before + 1e-9) {
            add(line, kept, from, span, -1);
            kept = old;
            add(line, kept, from, span, 1);
        }
        lines.set(line, kept);
        brokenLines += Long.signum(kept.broken) - Long.signum(old.broken);
        recount(from, days);
    }

    private void add(int line, WorkLine cells, int from, int count, int times) {
        int[][] entries = problem.entries(line);
        for (int cell = from; cell < from + count; cell++) {
            for (int entry : entries[cells.cells[cell % cells.cells.length]]) {
                sums[(entry < 0 ? ~entry : entry) + cell % problem.days] += entry < 0 ? -times : times;
            }
        }
    }

    private void recount(int from, int count) {
        for (int cell = from; cell < from + count; cell++) {
            int day = cell % problem.days;
            allMissed -= missed[day];
            missed[day] = 0;
            for (int slot = day; slot < sums.length; slot += problem.days) {
                missed[day] += problem.shortOrOver(slot, sums[slot]);
            }
            allMissed += missed[day];
        }
        ownWork += 10L * count * (problem.values + sums.length / problem.days);
    }

    /** How far a sum is above its slot's range, or below it if negative. */
    private double outside(int slot, double sum) {
        return problem.under[slot] == ShiftProblem.HARD && sum < problem.min[slot]
                ? sum - problem.min[slot]
                : problem.over[slot] == ShiftProblem.HARD && sum > problem.max[slot] ? sum - problem.max[slot] : 0;
    }

    private double penalty(int from, int count) {
        double penalty = 0;
        for (int cell = from; cell < from + count; cell++) {
            for (int slot = cell % problem.days; slot < sums.length; slot += problem.days) {
                penalty += square(outside(slot, sums[slot] + multipliers[slot]));
            }
        }
        return penalty;
    }

    private static double square(double value) {
        return value * value;
    }

    /** What each value would add to half the squared distance of the slots from their ranges. */
    private void price(int line, int from, int count) {
        int[][] entries = problem.entries(line);
        for (int cell = from; cell < from + count; cell++) {
            int day = cell % problem.days;
            for (int value = 0; value < problem.values; value++) {
                double price = 0;
                for (int entry : entries[value]) {
                    int slot = (entry < 0 ? ~entry : entry) + day;
                    double sum = sums[slot] + multipliers[slot];
                    price += square(outside(slot, sum + (entry < 0 ? -1 : 1))) - square(outside(slot, sum));
                }
                prices.table[day * problem.values + value] = (int)
                                Math.max(-Prices.LARGEST / 16, Math.min(Prices.LARGEST / 16, price * UNIT / 2))
                        + random.below(NOISE);
            }
        }
    }

    /** On a roster that has a counting certificate the multipliers grow along it. */
    private @Nullable SolverClaim proof() {
        double peak = Arrays.stream(multipliers).map(Math::abs).max().orElse(0);
        for (int size : peak > 0 ? WEIGHT_SIZES : new int[0]) {
            int[] weights = Arrays.stream(multipliers)
                    .mapToInt(multiplier -> (int) Math.round(-multiplier * size / peak))
                    .toArray();
            if (new WeightedCount(problem, weights).refutes(lines, search)) {
                return new SolverClaim.Outweighed(weights);
            }
        }
        return null;
    }
}
