package io.github.dodosp.internal.shifts.optimise;

import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.verdict.LowerBound;
import org.jspecify.annotations.Nullable;

/** Chooses the question on which a relaxation's solution is split. */
final class Branching {
    /** A share this near to 0 or 1 is not split. */
    private static final double WHOLE = 0.02;

    /** What a doubt weighs: in a slot, in whether a cell is off, and in which shift it is. A high price adds to each. */
    private static final double SLOT = 0.2;

    private static final double OFF = 1;
    private static final double SHIFT = 0.6;

    private LowerBound.@Nullable Question best;
    private double bestScore;

    private Branching() {}

    /** The question that the solution is furthest from answering, or else any that is open. Null if the subset is one schedule. */
    static LowerBound.@Nullable Question choose(MasterProblem master) {
        Branching branching = new Branching();
        int days = master.objective.cover.days;
        for (int slot : master.slots) {
            int most = (int) Math.floor(master.sums[slot]);
            if (most >= master.low[slot] && most < master.high[slot]) {
                branching.consider(
                        new LowerBound.AtMost(slot / days, slot % days, most),
                        master.sums[slot] - most,
                        SLOT + Math.abs(master.prices[slot]) / master.objective.coarse);
            }
        }
        for (ColumnPool pool : master.byLine()) {
            branching.considerCells(pool, master);
        }
        return branching.best;
    }

    private void considerCells(ColumnPool pool, MasterProblem master) {
        int days = pool.segment.model.days;
        pool.mix();
        byte[] cells = pool.heaviest().path.cells;
        for (int cell = 0; cell < cells.length; cell++) {
            long open = pool.segment.allowed[cell];
            double price = 0;
            for (int slot = cell % days; slot < master.prices.length; slot += days) {
                price = Math.max(price, Math.abs(master.prices[slot]));
            }
            for (long values : new long[] {1L << Line.OFF, 1L << cells[cell]}) {
                if ((open & values) != 0 && (open & ~values) != 0) {
                    LowerBound.Question question =
                            new LowerBound.HasValue(pool.line + cell / days, cell % days, values);
                    best = best == null ? question : best;
                    consider(
                            question,
                            pool.share(cell, values),
                            (values == 1L << Line.OFF ? OFF : SHIFT) * (1 + price / master.objective.coarse));
                }
            }
        }
    }

    private void consider(LowerBound.Question question, double share, double weight) {
        double doubt = Math.min(share, 1 - share);
        if (doubt > WHOLE && doubt * weight > bestScore) {
            best = question;
            bestScore = doubt * weight;
        }
    }
}
