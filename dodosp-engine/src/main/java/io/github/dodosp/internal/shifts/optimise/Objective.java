package io.github.dodosp.internal.shifts.optimise;

import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.shifts.compile.CoverCosts;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * One weighted sum of the aims, which guides a {@link MasterProblem}. The ranking itself is the {@link Plan}'s. What a slot costs
 * is convex, and is kept as its slopes between the sums at which they change. It does not change once it is built.
 */
final class Objective {

    /** Surplus is charged by its square for so many workers, and by that slope from there on. */
    private static final int SQUARED_SURPLUS = 8;

    /** What each unit of an aim is worth. */
    record Weights(double change, double cost, double work, double surplus) {}

    final Ranking ranking;
    final CoverCosts cover;
    final Weights weights;

    /** What one unit is worth in the whole prices of a line search. */
    final double scale;

    /** The least and the greatest weight of any one thing, between which a good penalty lies. */
    final double fine;

    final double coarse;

    /** By slot: its first slope, and where its corners start. */
    private final double[] firstSlope;

    private final int[] firstCorner;

    /** By corner: its sum, and the slope after it. */
    private final double[] corner;

    private final double[] slope;

    Objective(Ranking ranking, Weights weights) {
        this.ranking = ranking;
        this.weights = weights;
        cover = ranking.cover;
        double[] sizes = DoubleStream.of(
                        weights.change(),
                        weights.cost() * ranking.units.least(),
                        weights.cost() * ranking.units.most(),
                        weights.work())
                .filter(size -> size > 0)
                .sorted()
                .toArray();
        fine = sizes[0];
        coarse = sizes[sizes.length - 1];
        scale = ranking.units.scale();
        firstSlope = new double[cover.slots()];
        firstCorner = new int[cover.slots() + 1];
        DoubleStream.Builder corners = DoubleStream.builder();
        DoubleStream.Builder slopes = DoubleStream.builder();
        for (int slot = 0; slot < cover.slots(); slot++) {
            double before = rise(slot, cover.fewest(slot));
            firstSlope[slot] = before;
            firstCorner[slot + 1] = firstCorner[slot];
            for (int sum : candidates(slot)) {
                if (sum > cover.fewest(slot) && rise(slot, sum) > before + 1e-9) {
                    before = rise(slot, sum);
                    corners.add(sum);
                    slopes.add(before);
                    firstCorner[slot + 1]++;
                }
            }
        }
        corner = corners.build().toArray();
        slope = slopes.build().toArray();
    }

    /** The sums at which the slope may change, in order. */
    private int[] candidates(int slot) {
        IntStream requests = Arrays.stream(cover.requestSlots(slot))
                .flatMap(own -> IntStream.of(cover.problem.min[own], cover.problem.max[own]));
        int need = ranking.need(slot);
        return (weights.surplus() > 0 && need < CoverCosts.OPEN
                        ? IntStream.concat(requests, IntStream.rangeClosed(need, need + SQUARED_SURPLUS))
                        : requests)
                .sorted()
                .toArray();
    }

    /** What one more than this sum adds to a slot's cost. */
    double rise(int slot, int sum) {
        int surplus = Math.min(SQUARED_SURPLUS, sum - ranking.need(slot));
        return weights.cost() * (cover.cost(slot, sum + 1) - cover.cost(slot, sum))
                + (surplus < 0 ? 0 : weights.surplus() * (2 * surplus + 1));
    }

    /** The slope of the slot's cost once it is smoothed by a penalty, at a sum that the multiplier has moved. */
    double price(int slot, double sum, double multiplier, double penalty) {
        double price = firstSlope[slot];
        for (int index = firstCorner[slot]; index < firstCorner[slot + 1]; index++) {
            double pull = multiplier + penalty * (sum - corner[index]);
            if (pull < slope[index]) {
                return pull > price ? pull : price;
            }
            price = slope[index];
        }
        return price;
    }

    /** What a value costs in a cell, beside the roster's own costs. */
    double cellCost(int line, int cell, int value) {
        return (value == Line.OFF ? 0 : weights.work()) + (ranking.isChange(line, cell, value) ? weights.change() : 0);
    }

    /** What a slot costs with a sum that need not be whole. */
    double cost(int slot, double sum) {
        int whole = (int) Math.floor(sum);
        double surplus = Math.max(0, whole - ranking.need(slot));
        return weights.cost() * cover.cost(slot, whole)
                + weights.surplus() * surplus * surplus
                + (sum - whole) * rise(slot, whole);
    }

    double value(Plan plan) {
        return weights.change() * plan.score(Aim.CHANGES)
                + weights.cost() * plan.score(Aim.COST)
                + weights.work() * plan.score(Aim.WORK)
                + weights.surplus() * plan.score(Aim.SURPLUS);
    }

    /** What one unit of a line's own costs is worth in the prices of a line search. */
    long ownScale() {
        return (long) (weights.cost() * scale);
    }

    /** A good weight for the quadratic penalty. */
    double penalty() {
        return Math.sqrt(fine * coarse);
    }

    /** The least by which its value can change. */
    double grain() {
        return DoubleStream.of(
                        weights.change(), weights.cost() * ranking.units.divisor(), weights.work(), weights.surplus())
                .filter(size -> size > 0)
                .min()
                .orElseThrow();
    }
}
