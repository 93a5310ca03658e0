package io.github.dodosp.internal.model.fairness;

import io.github.dodosp.internal.model.EarlierPeriod;
import io.github.dodosp.internal.model.Roster;
import java.util.ArrayList;
import java.util.List;

/**
 * By how much each worker's loads in earlier periods were above its shares. Each period is shared among the peers who worked in
 * it, by the days that each was there. So somebody who joins later neither owes nor is owed anything.
 */
public final class Balances {
    /** By worker and load. */
    private final double[][] balances;

    public Balances(Roster roster) {
        this(roster, new Loads(roster), roster.fairness().earlier().isEmpty() ? List.of() : new Peers(roster).sets);
    }

    Balances(Roster roster, Loads loads, List<List<Integer>> setsOfPeers) {
        balances = new double[roster.workers()][loads.count()];
        for (EarlierPeriod period : roster.fairness().earlier()) {
            setsOfPeers.forEach(set -> add(period, set, loads));
        }
    }

    private void add(EarlierPeriod period, List<Integer> set, Loads loads) {
        List<Integer> present = new ArrayList<>();
        List<double[]> carried = new ArrayList<>();
        List<double[]> rooms = new ArrayList<>();
        for (int worker : set) {
            EarlierPeriod.Row row = period.rows().get(worker);
            if (row != null && !row.line().on().isEmpty()) {
                present.add(worker);
                carried.add(loads.of(period.horizon(), period.namedDays(), row.line()::value));
                rooms.add(loads.room(
                        period.horizon(),
                        period.namedDays(),
                        row.away().minus(row.line().on())));
            }
        }
        for (int load = 0; load < loads.count(); load++) {
            double room = sum(rooms, load);
            double rate = room == 0 ? 0 : sum(carried, load) / room;
            for (int index = 0; index < present.size(); index++) {
                balances[present.get(index)][load] += carried.get(index)[load] - rate * rooms.get(index)[load];
            }
        }
    }

    private static double sum(List<double[]> rows, int load) {
        return rows.stream().mapToDouble(row -> row[load]).sum();
    }

    /** Negative for one who did less than its share. */
    public double of(int worker, int load) {
        return balances[worker][load];
    }
}
