package io.github.dodosp.internal.report.tally;

import io.github.dodosp.internal.model.basic.Horizon;
import io.github.dodosp.internal.report.Costs;
import io.github.dodosp.internal.report.ViolationMessage;
import io.github.dodosp.internal.report.words.DayNames;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A schedule's cost, taken apart by worker and by week. Parts that cost nothing are left out. */
public final class CostShares {

    /**
     * One part of the cost.
     *
     * @param name in words, and not yet made safe for any format
     */
    public record Share(String name, long cost) {}

    private CostShares() {}

    /** The dearest first. What requests charge is nobody's, and comes last. */
    public static List<Share> byWorker(Costs costs) {
        Map<String, Long> sums = new LinkedHashMap<>();
        long cover = 0;
        for (Costs.Item item : costs.items()) {
            String worker = item.breach().worker();
            if (worker == null) {
                cover += item.cost();
            } else {
                sums.merge(worker, item.cost(), Long::sum);
            }
        }
        List<Share> shares = new ArrayList<>();
        sums.forEach((worker, cost) -> shares.add(new Share(worker, cost)));
        shares.sort(Comparator.comparingLong(share -> -share.cost()));
        shares.add(new Share("the team as a whole", cover));
        shares.removeIf(share -> share.cost() == 0);
        return shares;
    }

    /** In order. A place counts in the week in which it ends; those longer than a week, such as totals, come last. */
    public static List<Share> byWeek(Horizon horizon, Costs costs) {
        Map<Integer, Long> sums = new TreeMap<>();
        long longer = 0;
        for (Costs.Item item : costs.items()) {
            ViolationMessage breach = item.breach();
            if (breach.lastDay() - breach.firstDay() >= 7) {
                longer += item.cost();
            } else {
                sums.merge(
                        horizon.startOfWeek(Math.floorMod(breach.lastDay(), horizon.days())), item.cost(), Long::sum);
            }
        }
        DayNames names = new DayNames(horizon);
        List<Share> shares = new ArrayList<>();
        sums.forEach((start, cost) -> shares.add(new Share("from " + names.day(Math.max(0, start)), cost)));
        shares.add(new Share("over longer periods", longer));
        shares.removeIf(share -> share.cost() == 0);
        return shares;
    }
}
