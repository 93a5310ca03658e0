package io.github.dodosp.internal.shifts.certify;

import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.shifts.line.ExactLineSearch;
import io.github.dodosp.internal.shifts.line.LineModel;
import io.github.dodosp.internal.shifts.line.LineSearch;
import io.github.dodosp.internal.shifts.line.Prices;
import io.github.dodosp.internal.shifts.line.WorkLine;
import io.github.dodosp.internal.support.Deadline;
import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** Works out a {@link BestLine}: by the quick bound where a line reaches that, and else exactly if the line is small enough. */
public final class BestLineFinder {
    private final LineSearch search;
    private final Set<LineModel> tooLarge = Collections.newSetFromMap(new WeakHashMap<>());
    private long work;

    public BestLineFinder(Deadline deadline) {
        search = new LineSearch(deadline);
    }

    /** The steps so far, of roughly a nanosecond each. */
    public long work() {
        return work + search.work();
    }

    /** The score of a line is its price with the sign turned. */
    public BestLine best(LineModel model, Prices prices) {
        return best(model, prices, WeightedCount.NO_LINE);
    }

    /** The same, but it seeks no line if a score that is known to be reached is the best. */
    public BestLine best(LineModel model, Prices prices, long reached) {
        long bound = search.bound(model, prices);
        if (bound == LineSearch.NO_LINE) {
            return new BestLine(WeightedCount.NO_LINE, null);
        }
        if (-bound == reached) {
            return new BestLine(reached, null);
        }
        Line quick = quick(model, prices);
        if (quick != null && prices.scale == 0 && score(model, prices, quick) == -bound) {
            return new BestLine(-bound, quick);
        }
        ExactLineSearch exact = new ExactLineSearch(model, prices);
        ExactLineSearch.Cheapest cheapest = tooLarge.contains(model) ? null : exact.cheapest();
        work += exact.work();
        if (cheapest == null) {
            tooLarge.add(model);
            return new BestLine(-bound, null);
        }
        return new BestLine(cheapest.line() == null ? WeightedCount.NO_LINE : -cheapest.least(), cheapest.line());
    }

    /** A valid line that scores well, or null if none is found at once. */
    public @Nullable Line quick(LineModel model, Prices prices) {
        WorkLine line = search.first(model, prices);
        return line == null || line.broken > 0 ? null : line.line(0, model.length);
    }

    private static long score(LineModel model, Prices prices, Line line) {
        long score = 0;
        for (int cell = 0; cell < model.length; cell++) {
            score -= prices.table[cell % model.days * model.values + line.value(cell)];
        }
        return score;
    }
}
