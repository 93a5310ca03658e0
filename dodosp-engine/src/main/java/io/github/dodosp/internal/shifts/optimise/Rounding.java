package io.github.dodosp.internal.shifts.optimise;

import io.github.dodosp.internal.shifts.line.PricedPath;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Gives each pool of a relaxation its heaviest column, and then lets each in turn take its best cells given the others. A hard
 * request that is missed has a fine, which grows until it is met.
 */
final class Rounding {
    private static final int PASSES = 6;

    private final MasterProblem master;
    private final int[] sums;
    private final double[] fines;
    private final double[] adding;
    private final double[] taking;

    Rounding(MasterProblem master) {
        this.master = master;
        sums = new int[master.sums.length];
        fines = new double[sums.length];
        adding = new double[sums.length];
        taking = new double[sums.length];
    }

    /** The move from a plan's lines to the rounded ones, which may miss hard requests. It spends the master problem. */
    Plan.Move round(Plan plan) {
        List<ColumnPool> pools = master.pools;
        List<Column> chosen = new ArrayList<>();
        for (ColumnPool pool : pools) {
            Column heaviest = pool.heaviest();
            for (Column column : pool.columns) {
                master.count(column, (column.equals(heaviest) ? 1 : 0) - column.weight);
            }
            pool.attract(0);
            chosen.add(heaviest);
        }
        for (int slot : master.slots) {
            sums[slot] = (int) Math.round(master.sums[slot]);
            fines[slot] = Math.abs(master.multipliers[slot]) + master.penalty;
            price(slot);
        }
        boolean done = false;
        for (int pass = 0; pass < PASSES && !done; pass++) {
            done = true;
            for (int index = 0; index < pools.size(); index++) {
                Column better = respond(pools.get(index), chosen.get(index));
                done &= better.equals(chosen.set(index, better));
            }
            done &= raiseFines();
        }
        return move(plan, chosen);
    }

    private Column respond(ColumnPool pool, Column own) {
        count(own, -1);
        pool.price(adding, taking, master.pricer.prices(pool.segment));
        PricedPath path = pool.cheaper(own, master.pricer, MasterProblem.WIDTH, master.random);
        Column kept = path == null ? own : pool.add(path);
        count(kept, 1);
        return kept;
    }

    private void count(Column column, int times) {
        for (int slot : column.adds) {
            sums[slot] += times;
            price(slot);
        }
        for (int slot : column.takes) {
            sums[slot] -= times;
            price(slot);
        }
        master.ownWork += 25L * (column.adds.length + column.takes.length);
    }

    private void price(int slot) {
        adding[slot] = rise(slot, sums[slot]);
        taking[slot] = rise(slot, sums[slot] - 1);
    }

    private double rise(int slot, int sum) {
        return master.objective.rise(slot, sum)
                + (sum < master.low[slot] ? -fines[slot] : sum >= master.high[slot] ? fines[slot] : 0);
    }

    /** Tells whether no hard request is missed. */
    private boolean raiseFines() {
        boolean met = true;
        for (int slot : master.slots) {
            if (sums[slot] < master.low[slot] || sums[slot] > master.high[slot]) {
                fines[slot] = 2 * fines[slot] + master.objective.coarse;
                price(slot);
                met = false;
            }
        }
        return met;
    }

    private Plan.Move move(Plan plan, List<Column> chosen) {
        Map<Integer, byte[]> changed = new TreeMap<>();
        for (int index = 0; index < chosen.size(); index++) {
            ColumnPool pool = master.pools.get(index);
            byte[] old = plan.line(pool.line).cells;
            byte[] cells = chosen.get(index).path.cells;
            for (int position = 0; position < cells.length; position++) {
                if (cells[position] != old[pool.segment.cell(position)]) {
                    changed.computeIfAbsent(pool.line, line -> old.clone())[pool.segment.cell(position)] =
                            cells[position];
                }
            }
        }
        master.ownWork += 40L * changed.size() * plan.line(0).cells.length;
        return plan.move(changed);
    }
}
