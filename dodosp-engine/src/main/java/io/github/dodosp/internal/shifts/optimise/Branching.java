package io.github.dodosp.internal.shifts.optimise;

import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.verdict.LowerBound;
import org.jspecify.annotations.Nullable;

/** Chooses the question on which a relaxation's solution is split. */
final class Branching {
    private static final double CELLS = 1;
    private static final double WHOLE = 0.02;
    private static final double SLOTS = 0.5;

    private LowerBound.@Nullable Question best;
    private double bestScore;

    private Branching() {}

    /** The question that the solution is furthest from answering, or else any that is open. Null if the subset is one schedule. */
    static LowerBound.@Nullable Question choose(Relaxation relaxation) {
        Branching branching = new Branching();
        int days = relaxation.objective.cover.days;
        for (int slot : relaxation.slots) {
            int most = (int) Math.floor(relaxation.sums[slot]);
            if (most >= relaxation.low[slot] && most < relaxation.high[slot]) {
                branching.consider(
                        new LowerBound.AtMost(slot / days, slot % days, most),
                        relaxation.sums[slot] - most,
                        SLOTS * (0.2 + Math.abs(relaxation.prices[slot]) / relaxation.objective.coarse));
            }
        }
        for (ColumnPool pool : relaxation.byLine()) {
            branching.considerCells(pool, relaxation);
        }
        return branching.best;
    }

    private void considerCells(ColumnPool pool, Relaxation relaxation) {
        int days = pool.segment.model.days;
        pool.mix();
        byte[] cells = pool.heaviest().path.cells;
        for (int cell = 0; cell < cells.length; cell++) {
            long open = pool.segment.allowed[cell];
            double price = 0;
            for (int slot = cell % days; slot < relaxation.prices.length; slot += days)
                price = Math.max(price, Math.abs(relaxation.prices[slot]));
            for (long values : new long[] {1L << Line.OFF, 1L << cells[cell]}) {
                if ((open & values) != 0 && (open & ~values) != 0) {
                    LowerBound.Question question =
                            new LowerBound.HasValue(pool.line + cell / days, cell % days, values);
                    best = best == null ? question : best;
                    consider(
                            question,
                            pool.share(cell, values),
                            (values == 1 ? 1 : 0.6) * (CELLS + price / relaxation.objective.coarse));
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
