package io.github.dodosp.internal.model.rule;

/**
 * Whether a rule must hold, or may be broken at a cost.
 *
 * @param under the cost of each unit below a minimum
 * @param over the cost of each unit above a maximum, and of each place where a rule without a range is broken
 */
public record Strength(boolean hard, int under, int over) {
    public static final int MOST_COST = 1_000_000;
    public static final Strength HARD = new Strength(true, 0, 0);

    public static Strength preferred(int under, int over) {
        return new Strength(false, under, over);
    }

    public long cost(long unitsUnder, long unitsOver) {
        return unitsUnder * under + unitsOver * over;
    }
}
