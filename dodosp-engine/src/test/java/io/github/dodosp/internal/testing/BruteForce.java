package io.github.dodosp.internal.testing;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.WorkerRules;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.verdict.Certificate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Answers by trying everything. It reads the rules afresh, so that it can judge the checker too. */
public final class BruteForce {
    /** A test asks for the same lines again and again. */
    private static final Map<List<Object>, List<DaySet>> KNOWN_LINES = new HashMap<>();

    private final Roster roster;
    private final List<String> rows = new ArrayList<>();
    private final List<List<DaySet>> lines = new ArrayList<>();
    private final Set<List<Long>> seen = new HashSet<>();
    private final int[][] cover;

    private BruteForce(Roster roster) {
        this.roster = roster;
        rows.add(null);
        roster.groups().forEach(group -> rows.add(group.name()));
        cover = new int[rows.size()][roster.days()];
        IntStream.range(0, roster.workers()).forEach(worker -> lines.add(lines(roster, worker)));
    }

    /** Every valid line of a worker. In a rotation there is just one, the ring, and it is the first worker's. */
    public static List<DaySet> lines(Roster roster, int worker) {
        boolean rotating = roster.edges() == Edges.ROTATING;
        if (rotating && worker > 0) {
            return List.of(DaySet.EMPTY);
        }
        WorkerRules rules = roster.staff().cohortOf(worker).rules();
        if (KNOWN_LINES.size() > 200) {
            KNOWN_LINES.clear();
        }
        return KNOWN_LINES.computeIfAbsent(
                List.of(roster.horizon(), roster.edges(), rotating ? roster.workers() : 1, rules),
                key -> allLines(roster, rules));
    }

    private static List<DaySet> allLines(Roster roster, WorkerRules rules) {
        boolean rotating = roster.edges() == Edges.ROTATING;
        Meaning meaning = new Meaning(roster, rules);
        List<DaySet> lines = new ArrayList<>();
        for (long bits = 0; bits < 1L << (roster.days() * (rotating ? roster.workers() : 1)); bits++) {
            if (meaning.isValid(bits)) {
                lines.add(DaySet.copyOf(BitSet.valueOf(new long[] {bits})));
            }
        }
        return List.copyOf(lines);
    }

    /** Whether trying everything takes no more than a moment. */
    public static boolean canTry(Roster roster) {
        return roster.workers() <= 6 && (roster.edges() != Edges.ROTATING || roster.days() * roster.workers() <= 16);
    }

    /** Tries every choice of lines, visiting each partial cover once. */
    public static boolean isFeasible(Roster roster) {
        BruteForce search = new BruteForce(roster);
        return search.lines.stream().noneMatch(List::isEmpty) && search.completes(0);
    }

    private boolean completes(int worker) {
        if (!canMeet(worker) || !seen.add(key(worker))) {
            return false;
        }
        if (worker == lines.size()) {
            return true;
        }
        for (DaySet line : lines.get(worker)) {
            count(worker, line, 1);
            if (completes(worker + 1)) {
                return true;
            }
            count(worker, line, -1);
        }
        return false;
    }

    /** Each row of the cover, three bits a day. Covers that no later worker can spoil or must add to count as one. */
    private List<Long> key(int worker) {
        List<Long> key = new ArrayList<>(List.of((long) worker));
        for (int row = 0; row < cover.length; row++) {
            long packed = 0;
            int left = left(row, worker);
            for (int day = 0; day < roster.days(); day++) {
                Range range = roster.requests(rows.get(row)).range(day);
                int onDuty = cover[row][day];
                packed = 8 * packed + (onDuty >= range.min() && onDuty + left <= range.max() ? 7 : onDuty);
            }
            key.add(packed * 0x9e3779b97f4a7c15L);
        }
        return key;
    }

    /** How many can still join a row's cover when it is this worker's turn. */
    private int left(int row, int next) {
        int left = 0;
        for (int worker = next; worker < lines.size() && (next == 0 || roster.edges() != Edges.ROTATING); worker++) {
            left += belongs(roster, worker, rows.get(row)) ? 1 : 0;
        }
        return left;
    }

    private void count(int worker, DaySet line, int sign) {
        for (int row = 0; row < cover.length; row++) {
            for (int cell = line.next(0);
                    cell >= 0 && belongs(roster, worker, rows.get(row));
                    cell = line.next(cell + 1)) {
                cover[row][cell % roster.days()] += sign;
            }
        }
    }

    private boolean canMeet(int next) {
        for (int row = 0; row < cover.length; row++) {
            int left = left(row, next);
            for (int day = 0; day < roster.days(); day++) {
                Range range = roster.requests(rows.get(row)).range(day);
                if (cover[row][day] > range.max() || cover[row][day] + left < range.min()) {
                    return false;
                }
            }
        }
        return true;
    }

    private static boolean belongs(Roster roster, int worker, String group) {
        return group == null || roster.group(group).orElseThrow().members().contains(worker);
    }

    /** What the weighted requests need. */
    public static long need(Roster roster, List<Certificate.Weight> weights) {
        long need = 0;
        for (Certificate.Weight weight : weights) {
            Range range = roster.requests(weight.group()).range(weight.day());
            need += (long) weight.weight()
                    * (weight.weight() > 0 ? range.min() : Math.min(range.max(), roster.workers(weight.group())));
        }
        return need;
    }

    /** What the workers can give under the weights. Each must have a line. */
    public static long capacity(Roster roster, List<Certificate.Weight> weights) {
        return IntStream.range(0, roster.workers())
                .mapToLong(worker -> lines(roster, worker).stream()
                        .mapToLong(line -> gives(roster, worker, line, weights))
                        .max()
                        .orElseThrow())
                .sum();
    }

    /** What one line, or a ring, gives under the weights. */
    public static long gives(Roster roster, int worker, DaySet line, List<Certificate.Weight> weights) {
        return weights.stream()
                .filter(weight -> belongs(roster, worker, weight.group()))
                .mapToLong(weight -> weight.weight()
                        * line.stream()
                                .filter(cell -> cell % roster.days() == weight.day())
                                .count())
                .sum();
    }
}
